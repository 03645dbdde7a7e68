//! Finds every definition and use of a name, for an editor.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;

use super::ast::{Atom, Attribute, AttributeKind, Definition, Ending, Name, TokenName, Use};
use super::syntax;
use crate::diagnostic::Diagnostics;
use crate::ir::name_index::{Declared, DeclaredKind, NameIndex, TemplateHead};

/// To complete a word, rust-analyzer expands the macro once more with this put in at the cursor.
const CURSOR: &str = "raCompletionMarker";

pub fn index(grammar: &TokenStream) -> NameIndex {
    let file = syntax::parse(grammar.clone(), &mut Diagnostics::default());
    let mut indexer = Indexer { index: NameIndex::default(), punctuation: BTreeMap::new() };
    for (order, tree) in syntax::in_order(grammar.clone()).enumerate() {
        match tree {
            TokenTree::Punct(mark) => _ = indexer.punctuation.insert(order, mark.span()),
            TokenTree::Group(group) => {
                _ = indexer.index.neighbours.insert(order, group.span_open())
            }
            TokenTree::Ident(_) | TokenTree::Literal(_) => {}
        }
    }

    let templates: Vec<_> = file.definitions.iter().map(|it| indexer.declare_rule(it)).collect();
    for token in &file.tokens {
        if let TokenName::Name(name) = &token.name {
            let pattern =
                token.pattern.as_ref().map_or("…".to_owned(), |it| it.tokens.to_string());
            let is_regex = token.pattern.as_ref().is_some_and(|it| it.string.is_some());
            let pattern =
                if is_regex { pattern } else { pattern.replace(" :: ", "::").replace(" (", "(") };
            let notation = format!("token {name} = {pattern};\n");
            indexer.declare(name, DeclaredKind::Token, &token.attributes, &notation);
        }
    }
    for skip in &file.skips {
        if let (Some(name), Some((regex, _))) = (&skip.name, &skip.regex) {
            let notation = format!("skip {name} = {regex:?};\n");
            indexer.declare(name, DeclaredKind::Skip, &skip.attributes, &notation);
        }
    }

    for (definition, template) in file.definitions.iter().zip(templates) {
        indexer.body(definition, template);
    }
    for name in &file.lost_words {
        indexer.mention(name, None);
    }
    indexer.index
}

struct Indexer {
    index: NameIndex,
    /// By its order.
    punctuation: BTreeMap<usize, Span>,
}

impl Indexer {
    /// Gives its position among the templates, if it has parameters.
    fn declare_rule(&mut self, definition: &Definition) -> Option<usize> {
        let Definition { name, parameters, alternatives, .. } = definition;
        let template = (!parameters.is_empty()).then_some(self.index.templates.len());
        let mut head = name.to_string();
        if template.is_some() {
            let written: Vec<_> = parameters.iter().map(Name::to_string).collect();
            head += &format!("<{}>", written.join(", "));
            self.index.templates.push(TemplateHead {
                parameters: parameters.iter().filter_map(rust_name).collect(),
                ty: definition
                    .ty
                    .as_ref()
                    .and_then(|ty| Some(ty.parsed.as_ref()?.tokens().clone())),
                mentions: Vec::new(),
            });
        }
        for parameter in parameters {
            self.note_neighbour(parameter, true);
        }
        let body: Vec<_> = alternatives.iter().map(ToString::to_string).collect();
        let kind = template.map_or(DeclaredKind::Rule, DeclaredKind::Template);
        self.declare(
            name,
            kind,
            &definition.attributes,
            &format!("{head} -> {};\n", body.join(" | ")),
        );
        self.note_cursor(name, None);
        template
    }

    fn declare(
        &mut self,
        name: &Name,
        kind: DeclaredKind,
        attributes: &[Attribute],
        notation: &str,
    ) {
        let Some(ident) = rust_name(name) else { return };
        let is_again = self.index.declared.contains_key(&name.text);
        let declared = self.index.declared.entry(name.text.clone()).or_insert(Declared {
            name: ident.clone(),
            kind,
            docs: Vec::new(),
            notation: String::new(),
            mentions: Vec::new(),
        });
        for attribute in attributes {
            if let AttributeKind::Doc(doc) = &attribute.kind {
                declared.docs.push(doc.clone());
            }
        }
        declared.notation += notation;
        declared.mentions.extend(is_again.then_some(ident));
        self.note_neighbour(name, true);
    }

    fn body(&mut self, definition: &Definition, template: Option<usize>) {
        for alternative in &definition.alternatives {
            if let Some(Ending::Label(_)) = alternative.ending {
                self.index.labelled.insert(alternative.place.order);
            }
        }
        for atom in definition.atoms() {
            let (Atom::Name(name) | Atom::Use(Use { name, .. })) = atom else { continue };
            match template.filter(|_| definition.parameter(name).is_some()) {
                Some(template) => {
                    self.index.templates[template].mentions.extend(rust_name(name));
                    self.note_neighbour(name, false);
                }
                None => self.mention(name, template),
            }
        }
    }

    fn mention(&mut self, name: &Name, template: Option<usize>) {
        self.note_cursor(name, template);
        let declared = self.index.declared.get_mut(&name.text);
        if let Some(declared) = declared.filter(|it| it.kind != DeclaredKind::Skip) {
            declared.mentions.extend(rust_name(name));
            self.note_neighbour(name, false);
        }
    }

    fn note_cursor(&mut self, name: &Name, template: Option<usize>) {
        if name.text.contains(CURSOR) {
            self.index.being_typed = Some((name.ident.clone(), template));
        }
    }

    /// Looks after a definition and before a use, so as to stay within the alternative or rule.
    fn note_neighbour(&mut self, name: &Name, is_definition: bool) {
        let order = name.place.order;
        let found = if is_definition {
            self.punctuation.range(order..).next()
        } else {
            self.punctuation.range(..order).next_back()
        };
        self.index.neighbours.insert(order, found.map_or_else(Span::call_site, |(_, &span)| span));
    }
}

/// The name as Rust can have it, which for a keyword is raw. `None` if it cannot be raw.
fn rust_name(name: &Name) -> Option<Ident> {
    if matches!(&*name.text, "_" | "self" | "Self" | "super" | "crate") {
        return None;
    }
    if name.ident != "gen" && syn::parse2::<Ident>(name.ident.to_token_stream()).is_ok() {
        return Some(name.ident.clone());
    }
    // rust-analyzer cannot search for a keyword. This span makes it refuse a rename, which would
    // otherwise miss every use.
    Some(Ident::new_raw(&name.text, Span::call_site().located_at(name.ident.span())))
}
