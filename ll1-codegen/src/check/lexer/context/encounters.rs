//! Lists the patterns that match one text in one context.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use ll1_core::{TerminalSet, graph};

use super::follows::ExactId;
use super::modes::Modes;
use crate::check::lexer::contender::{ContenderId, Contenders};
use crate::check::lexer::contest::Encounter;
use crate::check::lexer::subsets::Subsets;
use crate::ir::lexer::dfa::{self, StateId};

/// Each different encounter that bears on a verdict, once. `subsets` has a start for each mode, and
/// `place_of` words where a context arises.
pub fn all(
    contenders: &Contenders,
    subsets: &Subsets,
    modes: &Modes,
    place_of: impl Fn(ExactId) -> Option<String>,
) -> Vec<Encounter> {
    let (all, successors) = (&contenders.all, dfa::successors(&subsets.edges));
    let (mut encounters, mut seen) = (Vec::new(), HashSet::new());
    for (mode, &start) in modes.all.iter().zip(&subsets.starts) {
        // The patterns of the mode that match one text, with the first state in which they do.
        let mut groups = BTreeMap::<Vec<ContenderId>, StateId>::new();
        for state in graph::postorder(&successors, &[start]) {
            let first =
                groups.entry(contenders.without_excepted(&subsets.matches[state])).or_insert(state);
            *first = state.min(*first);
        }

        // A pattern that has a text to itself wins in every context. Hundreds of keywords may take
        // other texts from it, and there is no need to go through their combinations.
        let mut alone = BTreeSet::<ContenderId>::new();
        for (matches, &state) in groups.iter().filter(|(matches, _)| matches.len() == 1) {
            alone.extend(matches);
            encounters.push(Encounter { state, matches: matches.clone(), place: None });
        }
        let mut groups = Vec::from_iter(groups);
        groups.retain(|(matches, _)| {
            let regexes: Vec<_> = matches.iter().filter(|&&id| all[id].is_regex()).collect();
            regexes.len() > 1 || regexes.iter().any(|id| !alone.contains(id))
        });
        groups.sort_by_key(|&(_, state)| state);

        let involved: TerminalSet = groups
            .iter()
            .flat_map(|(matches, _)| matches)
            .filter_map(|&id| all[id].terminal())
            .collect();
        let mut contexts: Vec<_> =
            mode.exact.iter().map(|(id, tokens)| (*id, tokens.intersection(&involved))).collect();
        contexts.sort_by_key(|&(id, _)| id);
        let mut different = HashSet::new();
        for (context, tokens) in contexts.iter().filter(|(_, tokens)| different.insert(tokens)) {
            for &(ref matches, state) in &groups {
                let competes =
                    |&id: &ContenderId| all[id].terminal().is_none_or(|it| tokens.contains(it));
                let matches: Vec<_> = matches.iter().copied().filter(competes).collect();
                if !matches.is_empty() && seen.insert(matches.clone()) {
                    let is_tie = contenders.highest_ranked(&matches).len() > 1;
                    let place = is_tie.then(|| place_of(*context)).flatten();
                    encounters.push(Encounter { state, matches, place });
                }
            }
        }
    }
    encounters
}
