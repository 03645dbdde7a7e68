//! The variants of generated enums.

use ll1_core::lean::{CollectVec, SortedMap, SortedSet};
use proc_macro2::Ident;
use syn::ext::IdentExt;

use super::{Resolver, naming};
use crate::model::{Atom, Sequence};
use crate::syntax::Name;

/// The variant that `#[recover]` adds.
const ERROR: &str = "Error";

impl Resolver<'_> {
    /// Checks the labels of one rule's alternatives, leaving out those that cannot be used.
    pub(super) fn labels(
        &mut self,
        written: Vec<Option<Name>>,
        recovers: bool,
    ) -> Vec<Option<Ident>> {
        let mut seen = SortedSet::new();
        let check = |label: Option<Name>| {
            let label = label?;
            let ident = self.local(&label, "variant")?;
            if recovers && label.text == ERROR {
                self.error(label.place, "the variant `Error` is taken by `#[recover]`")
                    .help("choose another label");
                return None;
            }
            if !seen.insert(label.text.clone()) {
                self.error(label.place, format!("two alternatives are labelled `{label}`"))
                    .help("each is a variant of the rule's enum, so give each its own label");
                return None;
            }
            Some(ident)
        };
        written.into_iter().map(check).collect_vec()
    }

    /// A distinct name for each alternative: its label, or else one taken from its first item.
    pub(super) fn variants(
        &self,
        alternatives: &[(&Sequence, Option<Ident>)],
        recovers: bool,
    ) -> Vec<Ident> {
        let labels = alternatives.iter().filter_map(|(_, label)| label.as_ref());
        let mut taken: SortedSet<_> = labels.map(|label| label.unraw().to_string()).collect();
        taken.extend(recovers.then(|| ERROR.to_owned()));

        let stems = alternatives.iter().map(|(sequence, _)| self.stem(sequence)).collect_vec();
        let mut counts = SortedMap::<&String, usize>::new();
        for (stem, _) in stems.iter().zip(alternatives).filter(|(_, (_, label))| label.is_none()) {
            *counts.entry(stem).or_default() += 1;
        }
        let unique: SortedSet<_> = counts
            .into_iter()
            .filter_map(|(stem, count)| (count == 1 && taken.insert(stem.clone())).then_some(stem))
            .collect();

        let mut variants = Vec::new();
        for (at, ((sequence, label), stem)) in alternatives.iter().zip(&stems).enumerate() {
            variants.push(label.clone().unwrap_or_else(|| {
                let mut name = stem.clone();
                if !unique.contains(stem) || stem == "Self" && taken.contains("Self_") {
                    name += &(at + 1).to_string();
                    while !taken.insert(name.clone()) {
                        name.push('_');
                    }
                }
                naming::generated(&name, sequence.place.first)
            }));
        }
        variants
    }

    fn stem(&self, sequence: &Sequence) -> String {
        let Some(first) = sequence.items.first() else { return "Empty".to_owned() };
        let stem = match first.atom {
            Atom::Token(token) => naming::of_text(&self.spellings[token].text),
            Atom::Rule(rule) => naming::of_rule(&self.model.rules[rule].name.unraw().to_string()),
            Atom::Group(group) => match self.model.groups[group].alternatives.as_slice() {
                [only] => self.stem(only),
                _ => "Group".to_owned(),
            },
            Atom::Invalid => "Invalid".to_owned(),
        };
        if stem.is_ascii() {
            return stem;
        }
        // The compiler normalises names, so two that differ here might be one there.
        Ident::new(&stem, first.place.first).to_string()
    }
}
