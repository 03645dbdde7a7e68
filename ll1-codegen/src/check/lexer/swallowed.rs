//! Warns of a token of white space that a `skip` takes whenever a blank stands before it.

use std::collections::BTreeSet;

use super::classify::Classification;
use super::contender::{ContenderId, ContenderKind, Contenders};
use super::subsets::Subsets;
use crate::diagnostic::{Diagnostics, Warning};
use crate::ir::lexer::dfa::StateId;

/// The texts that regexes are tried on. A literal is tried on its own.
const SAMPLES: [&str; 4] = ["\n", "\r\n", "\r", "\t"];

/// What may stand unseen before such a token.
const BLANKS: [&str; 2] = [" ", "\t"];

/// Warns once for each token, among the patterns that compete at each start of `subsets`.
pub fn warn(
    contenders: &Contenders,
    classification: &Classification,
    subsets: &Subsets,
    diagnostics: &mut Diagnostics,
) {
    // A tie has no winner, and has had its error.
    if diagnostics.has_errors() {
        return;
    }
    let literals = contenders.all.iter().filter_map(|contender| match &contender.kind {
        ContenderKind::Literal { text, .. } if text.trim().is_empty() => Some(text.as_str()),
        _ => None,
    });
    let texts: Vec<_> = SAMPLES.into_iter().chain(literals).collect();
    let is_skip = |&id: &ContenderId| !contenders.all[id].label.is_token();
    let mut warned = BTreeSet::new();
    for &start in &subsets.starts {
        let winner = |text: &str| {
            let state = state_after(subsets, classification, start, text)?;
            let matches = contenders.without_excepted(&subsets.matches[state]);
            contenders.highest_ranked(&matches).first().copied()
        };
        for text in &texts {
            let Some(token) = winner(text).filter(|id| !is_skip(id)) else { continue };
            let swallowed = BLANKS.into_iter().find_map(|blank| {
                winner(blank).filter(is_skip)?;
                let input = format!("{blank}{text}");
                Some((winner(&input).filter(is_skip)?, input))
            });
            if let Some((skip, input)) = swallowed
                && warned.insert(token)
            {
                let message = format!(
                    "this `skip` takes all of {input:?}, so the token {} in it is lost: the \
                     longest match wins; leave {text:?} out of this regex",
                    contenders.all[token].name
                );
                diagnostics.warnings.push(Warning { place: contenders.all[skip].place, message });
            }
        }
    }
}

/// The state that `text`, if it is ASCII, leads to from `start`.
fn state_after(
    subsets: &Subsets,
    classification: &Classification,
    start: StateId,
    text: &str,
) -> Option<StateId> {
    text.chars().try_fold(start, |state, character| {
        let class = classification.alphabet.ascii.get(character as usize)?;
        let edge = subsets.edges[state].iter().find(|edge| edge.classes.contains(class))?;
        Some(edge.target)
    })
}
