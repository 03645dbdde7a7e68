//! The variants of generated enums.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::Ident;
use syn::ext::IdentExt;

use super::{Resolver, naming};
use crate::front::ast::Name;
use crate::ir::model::{Atom, Sequence};

/// The variant that `#[recover]` adds.
const ERROR: &str = "Error";

impl Resolver<'_> {
    /// Checks the labels of one rule's alternatives, leaving out those that cannot be used.
    pub(super) fn labels(
        &mut self,
        written: &[Option<Name>],
        recovers: bool,
    ) -> Vec<Option<Ident>> {
        let mut seen = BTreeSet::new();
        let check = |label: &Option<Name>| {
            let label = label.as_ref()?;
            let ident = self.rust_ident(label, "variant")?;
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
        written.iter().map(check).collect()
    }

    /// A distinct name for each alternative: its label, or else its [stem](Self::stem). A stem that is
    /// not unique gets the number of its alternative: `"a" X | "b" | "a" Y` gives `A1`, `B` and `A3`.
    pub(super) fn variants(
        &self,
        alternatives: &[(&Sequence, Option<Ident>)],
        recovers: bool,
    ) -> Vec<Ident> {
        let (mut taken, mut counts) = (BTreeSet::new(), BTreeMap::<String, usize>::new());
        if recovers {
            taken.insert(ERROR.to_owned());
        }
        for (sequence, label) in alternatives {
            match label {
                Some(label) => _ = taken.insert(label.unraw().to_string()),
                None => *counts.entry(self.stem(sequence)).or_default() += 1,
            }
        }
        let unique: BTreeSet<_> = counts
            .into_iter()
            .filter(|(stem, count)| *count == 1 && !taken.contains(stem))
            .map(|(stem, _)| stem)
            .collect();
        taken.extend(unique.iter().cloned());

        let variant = |((sequence, label), number): (&(&Sequence, Option<Ident>), usize)| {
            if let Some(label) = label {
                return label.clone();
            }
            let mut name = self.stem(sequence);
            // `naming::generated` spells the keyword `Self` as `Self_`.
            if !unique.contains(&name) || name == "Self" && taken.contains("Self_") {
                name += &number.to_string();
                while !taken.insert(name.clone()) {
                    name.push('_');
                }
            }
            naming::generated(&name, sequence.place.first)
        };
        alternatives.iter().zip(1..).map(variant).collect()
    }

    /// The name that an alternative takes from its first item, such as `Plus` for `"+" E`.
    fn stem(&self, sequence: &Sequence) -> String {
        let Some(first) = sequence.items.first() else { return "Empty".to_owned() };
        let stem = match first.atom {
            Atom::Token(token) => naming::of_text(&self.spellings[token].text),
            Atom::Rule(rule) => naming::of_rule(&self.model.rules[rule].name.word()),
            Atom::Group(group) => {
                match (&self.model.groups[group].used, &self.model.groups[group].alternatives[..]) {
                    (Some(used), _) => naming::of_rule(&used.name.word()),
                    (None, [only]) => self.stem(only),
                    _ => "Group".to_owned(),
                }
            }
            Atom::Invalid => "Invalid".to_owned(),
        };
        if stem.is_ascii() {
            return stem;
        }
        // rustc puts identifiers into Unicode normal form, so two stems that differ here might be one
        // name there. Making an `Ident` applies the same form.
        Ident::new(&stem, first.place.first).to_string()
    }
}
