//! Names the variants of `SyntaxKind`, for `#![syntax_tree]`.

use std::collections::BTreeMap;

use super::{Resolver, naming};
use crate::diagnostic::Place;
use crate::ir::model::{Input, KindVariant, Skipping, SyntaxKinds};

/// Something that needs a variant.
struct Claim {
    /// As the grammar writes it.
    name: String,
    variant: String,
    /// What the variant is called if another claims the same name.
    fallback: Option<String>,
    /// `None` for the two that every grammar has.
    place: Option<Place>,
}

impl Resolver<'_> {
    /// `setting` is the place of `#![syntax_tree]`.
    pub(super) fn name_syntax_kinds(&mut self, setting: Place) {
        let skips = match &self.model.input {
            Input::Text(Skipping::Declared(skips)) => &skips[..],
            Input::Text(Skipping::WhiteSpace) => &[],
            Input::Extern(_) => {
                self.error(setting, "`#![syntax_tree]` cannot be used with `extern`")
                    .note("a syntax tree holds all of the text, and only your lexer sees that")
                    .help("remove it, and use `#![spans]` for positions");
                return;
            }
        };

        let fixed = |name: &str| Claim {
            name: name.to_owned(),
            variant: name.to_owned(),
            fallback: None,
            place: None,
        };
        let mut claims = vec![fixed("Skipped")];
        for (token, spelling) in self.model.tokens.iter().zip(self.spellings.iter()) {
            let stem = naming::of_text(&spelling.text);
            let fallback = spelling.is_literal.then(|| format!("{stem}Literal"));
            let name = token.notation.trim_start_matches("r#").to_owned();
            claims.push(Claim {
                name,
                variant: format!("{stem}Token"),
                fallback,
                place: Some(token.place),
            });
        }
        claims.push(fixed("Error"));
        let mut add = |claim| {
            claims.push(claim);
            claims.len() - 1
        };
        let of_skips = skips
            .iter()
            .map(|skip| {
                let Some((name, place)) = &skip.skip_name else { return 0 };
                add(Claim {
                    name: name.clone(),
                    variant: naming::of_text(name) + "Token",
                    fallback: None,
                    place: Some(*place),
                })
            })
            .collect();
        // The instances of one rule share a variant.
        let mut numbers = BTreeMap::new();
        let of_rules = self.model.rules.map(|rule| {
            let name = rule.name.word();
            let variant = naming::of_rule(&name);
            *numbers.entry(name.clone()).or_insert_with(|| {
                add(Claim {
                    name,
                    fallback: Some(format!("{variant}Rule")),
                    variant,
                    place: Some(rule.place),
                })
            })
        });

        let variants = self.settle_claims(claims, setting);
        self.model.syntax_kinds = Some(SyntaxKinds { variants, of_skips, of_rules });
    }

    /// Gives each claim its name or its fallback, and reports those that clash even so.
    fn settle_claims(&mut self, claims: Vec<Claim>, setting: Place) -> Vec<KindVariant> {
        let mut counts = BTreeMap::<&str, usize>::new();
        for claim in &claims {
            *counts.entry(&claim.variant).or_default() += 1;
        }
        let mut owners = BTreeMap::<String, &Claim>::new();
        let mut variants = Vec::new();
        for claim in &claims {
            let place = claim.place.unwrap_or(setting);
            let fallback = claim.fallback.as_ref().filter(|_| counts[&*claim.variant] > 1);
            let mut ident = naming::generated(fallback.unwrap_or(&claim.variant), place.first);
            if let Some(other) = owners.insert(ident.to_string(), claim) {
                let (one, two) = (&other.name, &claim.name);
                let error = self.error(
                    place,
                    format!("`{one}` and `{two}` would both be `SyntaxKind::{ident}`"),
                );
                let are_literals = one.starts_with('"') && two.starts_with('"');
                error.help(if are_literals {
                    "declare one of them as a token with a name and a regex"
                } else {
                    "rename one of them"
                });
                if let Some(place) = other.place {
                    error.related(place, format!("the first `{ident}` is generated for this"));
                }
                ident = naming::generated(&format!("__ll1_clash_{}", variants.len()), place.first);
            }
            variants.push(KindVariant { ident, name: claim.name.clone() });
        }
        variants
    }
}
