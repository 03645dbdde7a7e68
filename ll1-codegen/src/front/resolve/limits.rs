//! How big a grammar may be. Later passes take more than linear time, so a huge one is refused here.

use std::collections::BTreeSet;

use ll1_core::lean::{PushAll, SliceExt};

use crate::diagnostic::Diagnostics;
use crate::front::syntax::{Alternative, Atom, File, TokenName};

/// The most rules in a grammar.
const MAX_RULES: usize = 4_000;

/// The most tokens, declared or literal, and `skip`s.
const MAX_TOKENS: usize = 4_000;

/// The most items, with those in groups. An empty alternative counts as one.
const MAX_ITEMS: usize = 20_000;

/// The most arguments and generics in `params`.
const MAX_PARAMETERS: usize = 64;

/// How many unknown names get a "did you mean", each of which costs a look at every known name.
pub const MAX_SUGGESTIONS: usize = 32;

/// Reports a grammar that is too big, and cuts it down to a stub of its first rule.
pub fn enforce(file: &mut File, diagnostics: &mut Diagnostics) {
    let Some(&(what, count, limit)) = sizes(file).iter().find(|&(_, count, limit)| count > limit)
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
    file.definitions.truncate(1);
    for start in &mut file.definitions {
        start.alternatives = vec![Alternative::unreadable(start.name.place)];
    }
}

fn sizes(file: &File) -> [(&'static str, usize, usize); 4] {
    let (mut rules, mut literals, mut items) = (BTreeSet::new(), BTreeSet::new(), 0);
    let mut pending = Vec::new();
    for rule in &file.definitions {
        rules.insert(rule.name.text.clone());
        pending.push_all(&rule.alternatives);
    }
    while let Some(alternative) = pending.pop() {
        items += usize::from(alternative.items.is_empty());
        for item in &alternative.items {
            for &atom in &item.atoms() {
                items += 1;
                match atom {
                    Atom::Literal(literal) => _ = literals.insert(literal.text.clone()),
                    Atom::Group(alternatives, _) => pending.push_all(alternatives),
                    Atom::Name(_) | Atom::Invalid => {}
                }
            }
        }
    }
    let mut tokens = file.skips.len();
    for token in &file.tokens {
        match &token.name {
            TokenName::Name(_) => tokens += 1,
            TokenName::Literal(literal) => _ = literals.insert(literal.text.clone()),
        }
    }
    let parameters = file.params.total(|it| it.arguments.len() + it.generics.parameters.len());
    [
        ("rules", rules.len(), MAX_RULES),
        ("tokens", tokens + literals.len(), MAX_TOKENS),
        ("items", items, MAX_ITEMS),
        ("parameters", parameters, MAX_PARAMETERS),
    ]
}
