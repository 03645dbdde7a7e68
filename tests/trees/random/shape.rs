//! The nodes and tokens of a syntax tree as one line: read from the tree, or worked out from a
//! derivation. Skipped text and `Error` nodes are left out.

use test_support::trees::TreeGrammar;
use test_support::written::derivation::{Derivation, Match};

use super::texts::Spelled;
use super::view::Subtree;

pub fn read(Subtree { element, children }: &Subtree) -> String {
    if element.is_skipped() || element.kind == "Error" {
        String::new()
    } else if element.is_token {
        format!("{}@{:?} ", element.name, element.span)
    } else {
        assert_eq!(element.kind, element.name);
        format!("{}( {}) ", element.name, children.iter().map(read).collect::<String>())
    }
}

pub fn expected(grammar: &TreeGrammar, input: &Spelled, derivation: &Derivation) -> String {
    let token = |place: usize| {
        format!("{}@{:?} ", grammar.token_name(input.tokens[place]), input.spans[place])
    };
    let mut line = format!("R{}( ", derivation.rule);
    let mut place = derivation.places.start;
    for child in derivation.matches.iter().flat_map(outermost_rules) {
        line.extend((place..child.places.start).map(token));
        line += &expected(grammar, input, child);
        place = child.places.end;
    }
    line.extend((place..derivation.places.end).map(token));
    line + ") "
}

/// Groups, options and lists make no nodes.
fn outermost_rules<'m, 'g>(matched: &'m Match<'g>) -> Vec<&'m Derivation<'g>> {
    match matched {
        Match::Token(_) | Match::Optional(None) => Vec::new(),
        Match::Rule(derivation) => vec![derivation],
        Match::Optional(Some(inner)) => outermost_rules(inner),
        Match::Group { matches, .. } | Match::List(matches) => {
            matches.iter().flat_map(outermost_rules).collect()
        }
    }
}
