//! What only rust-analyzer is given, so that it understands the names in a grammar.
//!
//! It knows a word in a macro's input by the generated tokens that have its span. So each rule and
//! token gets a Rust definition at its name, and each use a mention of that. For a tree rule the
//! definition is its type. The others are associated types, which can hide none of the user's names:
//!
//! ```text
//! trait __ll1Rules<'input> { type Sum = i64; }
//! trait __ll1Mentions<'input>: __ll1Rules<'input> { fn all() { let _: Self::Sum; } }
//! ```
//!
//! rustc never sees this code, which is not all stable Rust.

mod namesakes;
mod sets;

use std::collections::BTreeMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use self::namesakes::Namesakes;
use super::Emitter;
use super::docs::{TypeSets, with_definition};
use super::generics::SplitGenerics;
use crate::ir::lowered::Lowered;
use crate::ir::model::{Model, Ty};
use crate::ir::name_index::{Declared, DeclaredKind, NameIndex, TemplateHead};

/// The most uses of a rule with parameters whose sets are shown.
const MAX_INSTANCES: usize = 8;

/// How long a word can be completed. The cursor's offset must fall within what stands in for it.
const MAX_TYPED: usize = 100;

/// What `expand` makes of the model, with the definitions and mentions around it. A rule gets its
/// sets from the first of the `lowerings` that has it.
pub fn for_editor(
    model: &Model,
    index: &NameIndex,
    lowerings: &[&Lowered<'_>],
    expand: impl FnOnce(&Model, TypeSets) -> TokenStream,
) -> TokenStream {
    let mut model = model.clone();
    let namesakes = namesakes::place(&mut model, index);
    let sets = sets::by_notation(&model, lowerings);
    let of_rules = model.rules.entries().filter_map(|(id, rule)| {
        Some((Ty::Tree(id), sets.get(&rule.name.to_string().replace("r#", ""))?.clone()))
    });
    let code = expand(&model, of_rules.collect());

    let rules = model.rules.iter().map(|rule| (rule.name.to_string(), &rule.ty));
    let tokens = model.tokens.iter().map(|token| (token.notation.clone(), &token.ty));
    let types = tokens.chain(rules).map(|(name, ty)| (name.replace("r#", ""), ty)).collect();
    let writer = NameWriter { emitter: Emitter::new(&model), index, namesakes, sets, types };
    let (slots, mentions, (rules, tokens)) =
        (writer.slots(), writer.mentions(), writer.definitions());
    // Completion looks at one offset in the expansions with and without the cursor, so all before
    // the cursor's word must be the same in both. A hover shows first what comes first.
    quote! {
        #[allow(non_camel_case_types, non_snake_case, unused)]
        const _: () = { #slots #mentions };
        #rules
        #code
        #tokens
    }
}

/// Its maps are by names without `r#`.
struct NameWriter<'a> {
    emitter: Emitter<'a>,
    index: &'a NameIndex,
    namesakes: Namesakes,
    sets: BTreeMap<String, String>,
    types: BTreeMap<String, &'a Ty>,
}

impl NameWriter<'_> {
    /// A trait in which `Self::` leads to every rule and token.
    fn scope(&self, name: &Ident, items: &TokenStream) -> TokenStream {
        let SplitGenerics { declared, arguments, bounds } = &self.emitter.generics.all;
        quote!(trait #name<#(#declared),*>: __ll1Rules<#(#arguments),*> #bounds { #items })
    }

    /// Where the word at the cursor goes: a path for the plain rules, and one for each template,
    /// which offers its parameters too.
    fn slots(&self) -> TokenStream {
        let slot = |template: Option<usize>, parameters: &[Ident]| {
            let typed = self.index.being_typed.as_ref().filter(|(_, within)| *within == template);
            let word = typed.map_or_else(
                || format_ident!("__ll1_{}", "x".repeat(MAX_TYPED)),
                |(word, _)| word.clone(),
            );
            let parameters = parameters.iter().map(|it| at(it, Span::call_site()));
            let name = format_ident!("__ll1Slot{}", template.map_or(0, |position| position + 1));
            self.scope(&name, &quote!(#(type #parameters;)* fn slot() { let _: Self::#word; }))
        };
        let mut slots = slot(None, &[]);
        for (position, head) in self.index.templates.iter().enumerate() {
            slots.extend(slot(Some(position), &head.parameters));
        }
        slots
    }

    fn mentions(&self) -> TokenStream {
        let mut functions = TokenStream::new();
        for (position, (name, declared)) in self.index.declared.iter().enumerate() {
            let path = match (self.own_type(name), declared.kind) {
                (_, DeclaredKind::Skip) => continue,
                (Some(_), _) => quote!(),
                (None, _) => quote!(Self::),
            };
            let arguments = match (self.own_type(name), self.head(declared)) {
                (Some(ty), _) => self.emitter.generics.arguments(ty),
                (None, head) => vec![quote!(()); head.map_or(0, |it| it.parameters.len())],
            };
            let (arguments, mentions) = (quote!(<#(#arguments),*>), &declared.mentions);
            let imports = self.namesakes.imports(name, mentions);
            let function = format_ident!("name{position}");
            functions
                .extend(quote!(fn #function() { #(let _: #path #mentions #arguments;)* #imports }));
        }
        for (position, head) in self.index.templates.iter().enumerate() {
            let TemplateHead { parameters, ty, mentions } = head;
            let (function, ty) = (format_ident!("template{position}"), ty.iter());
            functions.extend(quote! {
                fn #function<#(#parameters),*>(#(_: #ty)*) { #(let _: #mentions;)* }
            });
        }
        self.scope(&format_ident!("__ll1Mentions"), &functions)
    }

    /// The trait of the rules; and those of the tokens and `skip`s, whose docs show patterns.
    fn definitions(&self) -> (TokenStream, TokenStream) {
        let [mut rules, mut tokens, mut skips] = <[TokenStream; 3]>::default();
        for (name, declared) in &self.index.declared {
            let list = match declared.kind {
                DeclaredKind::Rule | DeclaredKind::Template(_) => &mut rules,
                DeclaredKind::Token => &mut tokens,
                DeclaredKind::Skip => &mut skips,
            };
            list.extend(self.definition(name, declared));
        }
        let SplitGenerics { declared, arguments, bounds } = &self.emitter.generics.all;
        let (declared, allowed) =
            (quote!(<#(#declared),*>), quote!(#[allow(non_camel_case_types)]));
        let rules = quote! {
            #allowed trait __ll1Rules #declared: __ll1Lexicon<#(#arguments),*> #bounds { #rules }
        };
        // No rule can use a `skip`, so those are kept from completion.
        let tokens = quote! {
            #allowed trait __ll1Lexicon #declared #bounds { #tokens }
            #allowed trait __ll1Skips { #skips }
        };
        (rules, tokens)
    }

    fn definition(&self, name: &str, declared: &Declared) -> TokenStream {
        let head = self.head(declared);
        let parameters = head.iter().flat_map(|head| &head.parameters);
        let known = self.types.get(name).filter(|ty| ***ty != Ty::Unknown);
        let ty = head.map_or_else(|| known.map(|ty| self.emitter.ty(ty)), |head| head.ty.clone());
        let ty = ty.iter();
        // A rule that its own type stands for is here only to be offered.
        let span = self.own_type(name).map_or(declared.name.span(), |_| Span::call_site());
        let ident = at(&declared.name, span);

        let mut text = declared.notation.clone();
        text.extend(self.sets.get(name).map(|sets| format!("\n{sets}")));
        let prefix = format!("{name}<");
        let instances =
            self.sets.range(prefix.clone()..).take_while(|(it, _)| it.starts_with(&prefix));
        text.extend(
            instances.take(MAX_INSTANCES).map(|(used, sets)| format!("\n{used}\n{sets}\n")),
        );
        let docs = with_definition(&declared.docs, &text);
        quote!(#docs type #ident<#(#parameters),*> #(= #ty)*;)
    }

    /// The type of a tree rule, if that is spelled like the rule.
    fn own_type(&self, name: &str) -> Option<&Ty> {
        let is_own = |ty: &&Ty| matches!(ty, Ty::Tree(_)) && self.emitter.type_name(ty) == name;
        self.types.get(name).copied().filter(is_own)
    }

    fn head(&self, declared: &Declared) -> Option<&TemplateHead> {
        let DeclaredKind::Template(position) = declared.kind else { return None };
        Some(&self.index.templates[position])
    }
}

/// The same word with another span.
fn at(word: &Ident, span: Span) -> Ident {
    let mut moved = word.clone();
    moved.set_span(span);
    moved
}
