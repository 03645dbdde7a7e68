//! How big a grammar may be. Later passes take more than linear time, so a huge one is refused here.

use std::collections::BTreeSet;

use crate::diagnostic::Diagnostics;
use crate::front::ast::{Alternative, Atom, Expansion, File, TokenName};

/// The most rules in a grammar.
pub const MAX_RULES: usize = 4_000;

/// The most tokens, declared or literal, and `skip`s.
const MAX_TOKENS: usize = 4_000;

/// The most items, with those in groups. An empty alternative counts as one.
pub const MAX_ITEMS: usize = 20_000;

/// The most arguments and generics in `params`, and the most parameters of a rule.
const MAX_PARAMETERS: usize = 64;

/// How many unknown names get a "did you mean", each of which costs a look at every known name.
pub const MAX_SUGGESTIONS: usize = 32;

/// Reports a grammar that is too big, and cuts it down to a stub of its first rule.
pub fn enforce(file: &mut File, diagnostics: &mut Diagnostics) {
    let Some((what, count, limit)) =
        sizes(file).into_iter().find(|(_, count, limit)| count > limit)
    else {
        return;
    };
    diagnostics
        .error(file.place, format!("this grammar is too big: it has {count} {what}"))
        .note(format!("the limit is {limit}"));
    file.tokens.clear();
    file.skips.clear();
    for params in &mut file.params {
        params.arguments.truncate(MAX_PARAMETERS);
    }
    file.definitions.retain(|rule| rule.parameters.is_empty());
    file.definitions.truncate(1);
    for start in &mut file.definitions {
        start.alternatives = vec![Alternative::unreadable(start.name.place)];
    }
}

/// For each thing that is limited: its name, how many there are, and how many there may be.
fn sizes(file: &File) -> [(&'static str, usize, usize); 4] {
    let rules: BTreeSet<_> = file.definitions.iter().map(|rule| &rule.name.text).collect();
    let (mut literals, mut items) = (BTreeSet::new(), 0);
    let empty =
        |alternatives: &[Alternative]| alternatives.iter().filter(|it| it.items.is_empty()).count();
    for rule in &file.definitions {
        items += empty(&rule.alternatives);
        for atom in rule.atoms() {
            items += 1;
            match atom {
                Atom::Literal(literal) => _ = literals.insert(&literal.text),
                Atom::Group(alternatives, _) | Atom::Expansion(Expansion { alternatives, .. }) => {
                    items += empty(alternatives)
                }
                Atom::Name(_) | Atom::Use(_) | Atom::Invalid => {}
            }
        }
    }
    let mut tokens = file.skips.len();
    for token in &file.tokens {
        match &token.name {
            TokenName::Name(_) => tokens += 1,
            TokenName::Literal(literal) => _ = literals.insert(&literal.text),
        }
    }
    let parameters =
        file.params.iter().map(|it| it.arguments.len() + it.generics.parameters.len()).sum();
    let of_rules = file.definitions.iter().map(|rule| rule.parameters.len());
    let parameters = of_rules.fold(parameters, usize::max);
    [
        ("rules", rules.len(), MAX_RULES),
        ("tokens", tokens + literals.len(), MAX_TOKENS),
        ("items", items, MAX_ITEMS),
        ("parameters", parameters, MAX_PARAMETERS),
    ]
}
