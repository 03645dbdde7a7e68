//! Decides which generated items a name in the grammar stands for.
//!
//! A *namesake* is made from a name and begins with it, as `Value::Block`, `SyntaxKind::Block` and
//! `BlockGroup1` do with `Block`. rust-analyzer renames those along with the word under the cursor,
//! so each is defined at the name's definition and mentioned at all its uses. Whatever else would
//! stand at a name is moved beside it.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use super::at;
use crate::diagnostic::Place;
use crate::ir::model::{Atom, GroupValue, Input, Model, Sequence, Skipping, Value};
use crate::ir::name_index::NameIndex;

/// The most namesakes of one name, which keeps the mentions linear in the grammar.
const MAX_NAMESAKES: usize = 32;

/// For each name: its namesakes, each with its enum if it is a variant.
#[derive(Default)]
pub struct Namesakes(BTreeMap<String, Vec<(Option<Ident>, Ident)>>);

impl Namesakes {
    /// Items that name each namesake at each of the `mentions`.
    pub fn imports(&self, name: &str, mentions: &[Ident]) -> TokenStream {
        let mut imports = TokenStream::new();
        for (owner, item) in self.0.get(name).into_iter().flatten() {
            let owner = owner.as_ref().map(|owner| quote!(#owner::));
            let items = mentions.iter().map(|mention| at(item, mention.span()));
            imports.extend(quote!(#(use #owner #items as _;)*));
        }
        imports
    }
}

/// Changes the spans in `model`, and nothing else.
pub fn place(model: &mut Model, index: &NameIndex) -> Namesakes {
    let written = &model.clone();
    let mut placer =
        Placer { written, index, namesakes: Namesakes::default(), declared_at: BTreeMap::new() };
    for rule in model.rules.iter_mut() {
        rule.place = index.off_name(rule.place);
        if let Some(tree) = &mut rule.tree {
            let declared = index.declared.get(&tree.name.to_string());
            let own = declared.filter(|_| tree.name == rule.name.word());
            placer.declared_at.extend(own.map(|it| ((None, tree.name.clone()), it.name.span())));
            tree.name.set_span(made_at(rule.place));
        }
        if let Some(method) = &mut rule.method {
            method.set_span(made_at(rule.place));
        }
    }
    for alternative in model.alternatives.iter_mut() {
        let tree = written.rules[alternative.rule].tree.as_ref().filter(|tree| tree.is_enum);
        let is_labelled = index.labelled.contains(&alternative.sequence.place.order);
        if let (Some(tree), Value::Variant(variant), false) =
            (tree, &mut alternative.value, is_labelled)
        {
            placer.variant(&tree.name, variant, &alternative.sequence);
        }
        placer.items(&mut alternative.sequence);
        // What is generated at the whole block would be a meaning of every word in it.
        if let Value::Action { block, .. } = &mut alternative.value {
            block.set_span(block.span_open());
        }
    }
    for group in model.groups.iter_mut() {
        if let GroupValue::Enum { name, variants } = &mut group.value {
            placer.item(None, name, &written.rules[group.rule].name.word(), group.place);
            for (variant, sequence) in variants.iter_mut().zip(&group.alternatives) {
                placer.variant(name, variant, sequence);
            }
        }
        for sequence in &mut group.alternatives {
            placer.items(sequence);
        }
    }
    placer.syntax_kinds(model);
    model.declared_at = placer.declared_at;
    placer.namesakes
}

struct Placer<'a> {
    /// The model before any span was changed.
    written: &'a Model,
    index: &'a NameIndex,
    namesakes: Namesakes,
    /// See [`Model::declared_at`].
    declared_at: BTreeMap<(Option<Ident>, Ident), Span>,
}

impl Placer<'_> {
    /// Places an `item` that was made from the name `source` for what stands at `place`.
    fn item(&mut self, owner: Option<&Ident>, item: &mut Ident, source: &str, place: Place) {
        item.set_span(made_at(self.index.off_name(place)));
        let Some(declared) = self.index.declared.get(source) else { return };
        let namesakes = self.namesakes.0.entry(source.to_owned()).or_default();
        if item.to_string().starts_with(source) && namesakes.len() < MAX_NAMESAKES {
            // With a span that is not wholly the user's, the macro's call would be a second definition.
            self.declared_at.insert((owner.cloned(), item.clone()), declared.name.span());
            namesakes.push((owner.map(|it| at(it, Span::call_site())), item.clone()));
        }
    }

    fn variant(&mut self, owner: &Ident, variant: &mut Ident, sequence: &Sequence) {
        self.item(Some(owner), variant, &self.first_word(sequence), sequence.place);
    }

    /// What the variant for a sequence is named after, as the grammar writes it.
    fn first_word(&self, sequence: &Sequence) -> String {
        match sequence.items.first().map(|item| item.atom) {
            Some(Atom::Token(token)) => self.written.tokens[token].notation.clone(),
            Some(Atom::Rule(rule)) => self.written.rules[rule].name.word(),
            Some(Atom::Group(group)) => {
                let group = &self.written.groups[group];
                match (&group.used, &group.alternatives[..]) {
                    (Some(used), _) => used.name.word(),
                    (None, [only]) => self.first_word(only),
                    (None, _) => String::new(),
                }
            }
            Some(Atom::Invalid) | None => String::new(),
        }
    }

    /// Checks of types are emitted at the places of items.
    fn items(&self, sequence: &mut Sequence) {
        for item in &mut sequence.items {
            item.place = self.index.off_name(item.place);
        }
    }

    fn syntax_kinds(&mut self, model: &mut Model) {
        let (Some(kinds), written) = (&mut model.syntax_kinds, self.written) else { return };
        let tokens = written.tokens.entries().map(|(id, it)| (id.terminal().index(), it.place));
        let mut places: BTreeMap<_, _> = tokens.collect();
        places.extend(written.rules.entries().map(|(id, rule)| (kinds.of_rules[id], rule.place)));
        if let Input::Text(Skipping::Declared(skips)) = &written.input {
            let skips = kinds.of_skips.iter().zip(skips);
            places.extend(skips.filter_map(|(&kind, it)| Some((kind, it.skip_name.as_ref()?.1))));
        }
        for (kind, place) in places {
            let variant = &mut kinds.variants[kind];
            self.item(Some(&format_ident!("SyntaxKind")), &mut variant.ident, &variant.name, place);
        }
    }
}

/// The span for a name that the macro made up.
fn made_at(place: Place) -> Span {
    Span::call_site().located_at(place.first)
}
