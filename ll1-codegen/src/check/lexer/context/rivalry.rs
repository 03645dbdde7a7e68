//! Which tokens can take text from which.

use std::collections::{BTreeMap, HashSet};

use ll1_core::index::IdVec;
use ll1_core::{TerminalId, TerminalSet};
use unicode_ident::is_xid_continue;

use super::limits::{Budget, TooManyContexts};
use super::patterns::{Comparison, Patterns};
use crate::check::lexer::contender::{Contender, ContenderId};
use crate::ir::lexer::alphabet::{Alphabet, ClassId};

/// Which tokens *steal* from which: where both match, the thief's match may be the longer one, or
/// else it may win the tie. In doubt it says that they do, which costs only a mode.
pub struct Rivalry {
    /// For each token, those that steal from it.
    thieves: BTreeMap<TerminalId, TerminalSet>,
    /// For each token, those that it steals from.
    victims: BTreeMap<TerminalId, TerminalSet>,
    /// The tokens that steal from a `skip`.
    thieves_of_skips: TerminalSet,
    pub raw: TerminalSet,
    pub keywords: TerminalSet,
}

impl Rivalry {
    pub fn new(patterns: &Patterns<'_>, budget: &mut Budget) -> Result<Self, TooManyContexts> {
        let all = &patterns.contenders.all;
        let mut rivalry = Self {
            thieves: BTreeMap::new(),
            victims: BTreeMap::new(),
            thieves_of_skips: TerminalSet::new(),
            raw: patterns.tokens_where(Contender::is_raw),
            keywords: patterns.tokens_where(Contender::is_keyword),
        };
        // A keyword does not match where the word goes on, so nothing can be stolen from it there.
        let ends_word = classes_that_end_a_word(&patterns.classification.alphabet);
        let can_follow = |literal: ContenderId, classes: &[ClassId]| {
            !all[literal].is_keyword() || classes.iter().any(|&class| ends_word[class])
        };

        let mut by_first_class = BTreeMap::<ClassId, Vec<ContenderId>>::new();
        for literal in all.ids().filter(|&id| all[id].is_literal()) {
            budget.spend(patterns.regexes.len())?;
            for &regex in &patterns.regexes {
                let Comparison { matches_prefix, matches_some, ends, .. } =
                    patterns.compare(literal, regex);
                if matches_prefix || matches_some {
                    rivalry.note(&all[literal], &all[regex]);
                }
                if ends
                    .iter()
                    .flat_map(|&state| &patterns.dfa.edges[state])
                    .any(|edge| can_follow(literal, &edge.classes))
                {
                    rivalry.note(&all[regex], &all[literal]);
                }
            }
            for &class in patterns.spelling(literal).next().unwrap_or_default() {
                by_first_class.entry(class).or_default().push(literal);
            }
        }
        for alike in by_first_class.values() {
            budget.spend(alike.len() * alike.len() / 8)?;
            for (&short, &long) in
                alike.iter().flat_map(|short| alike.iter().map(move |long| (short, long)))
            {
                let mut rest = patterns.spelling(long);
                let is_prefix = patterns.spelling(short).all(|classes| {
                    rest.next().is_some_and(|others| others.iter().any(|it| classes.contains(it)))
                });
                if is_prefix && rest.next().is_some_and(|classes| can_follow(short, classes)) {
                    rivalry.note(&all[long], &all[short]);
                }
            }
        }
        for (position, &one) in patterns.regexes.iter().enumerate() {
            for &other in &patterns.regexes[..position] {
                rivalry.compare_regexes(patterns, [one, other], budget)?;
            }
        }
        Ok(rivalry)
    }

    /// Whether nothing is skipped where these tokens can come next.
    pub fn is_raw(&self, tokens: &TerminalSet) -> bool {
        !self.raw.is_disjoint(tokens)
    }

    /// Whether the lexer could find something else among `tokens` if `token` were one of them.
    pub fn disturbs(&self, token: TerminalId, tokens: &TerminalSet) -> bool {
        self.raw.contains(token)
            || self.thieves_of_skips.contains(token)
            || self.victim_of(token, tokens).is_some()
    }

    /// One of `tokens` that `token` steals from.
    pub fn victim_of(&self, token: TerminalId, tokens: &TerminalSet) -> Option<TerminalId> {
        self.victims.get(&token)?.intersection(tokens).iter().next()
    }

    /// Whether `token` disturbs one of `tokens`, or the other way round.
    pub fn is_contested(&self, token: TerminalId, tokens: &TerminalSet) -> bool {
        self.disturbs(token, tokens)
            || self.thieves.get(&token).is_some_and(|thieves| !thieves.is_disjoint(tokens))
    }

    /// The other tokens that steal from these, or from a `skip` if text is skipped beside them.
    pub fn outside_thieves(&self, tokens: &TerminalSet) -> TerminalSet {
        let mut thieves =
            if self.is_raw(tokens) { TerminalSet::new() } else { self.thieves_of_skips.clone() };
        for known in tokens.iter().filter_map(|token| self.thieves.get(&token)) {
            thieves.insert_all(known);
        }
        thieves.difference(tokens)
    }

    /// Runs two regexes side by side, on every text that both can start.
    fn compare_regexes(
        &mut self,
        patterns: &Patterns<'_>,
        pair: [ContenderId; 2],
        budget: &mut Budget,
    ) -> Result<(), TooManyContexts> {
        let (dfa, regexes) = (&patterns.dfa, pair.map(|id| &patterns.contenders.all[id]));
        let mut pending = vec![pair.map(|id| patterns.start_of(id))];
        let (mut seen, mut steals) = (HashSet::new(), [false; 2]);
        while let Some(states) = pending.pop().filter(|_| steals != [true; 2]) {
            for (thief, victim) in [(0, 1), (1, 0)] {
                let wins_tie = dfa.labels[states[thief]].is_some()
                    && regexes[thief].rank() >= regexes[victim].rank();
                let goes_on = !dfa.edges[states[thief]].is_empty();
                steals[thief] |= dfa.labels[states[victim]].is_some() && (wins_tie || goes_on);
            }
            let [ones, others] = states.map(|state| &dfa.edges[state]);
            budget.spend(1 + ones.len() * others.len())?;
            for (one, other) in
                ones.iter().flat_map(|one| others.iter().map(move |other| (one, other)))
            {
                let targets = [one.target, other.target];
                if one.classes.iter().any(|class| other.classes.contains(class))
                    && seen.insert(targets)
                {
                    pending.push(targets);
                }
            }
        }
        for (thief, victim) in [(0, 1), (1, 0)].into_iter().filter(|&(thief, _)| steals[thief]) {
            self.note(regexes[thief], regexes[victim]);
        }
        Ok(())
    }

    /// What a `skip` steals is of no interest: it competes in every context that is not raw.
    fn note(&mut self, thief: &Contender, victim: &Contender) {
        match (thief.terminal(), victim.terminal()) {
            (Some(thief), Some(victim)) => {
                self.thieves.entry(victim).or_default().insert(thief);
                self.victims.entry(thief).or_default().insert(victim);
            }
            (Some(thief), None) => self.thieves_of_skips.insert(thief),
            (None, _) => {}
        }
    }
}

/// For each class, whether it has a character that could not continue a name.
fn classes_that_end_a_word(alphabet: &Alphabet) -> IdVec<ClassId, bool> {
    let mut ends_word = IdVec::repeat(false, alphabet.classes.len());
    for (character, &class) in ('\0'..).zip(&alphabet.ascii) {
        ends_word[class] |= !is_xid_continue(character);
    }
    let ends = alphabet.ranges.iter().skip(1).map(|&(start, _)| start).chain([char::MAX]);
    for (&(start, class), end) in alphabet.ranges.iter().zip(ends) {
        ends_word[class] = ends_word[class] || !(start..end).all(is_xid_continue);
    }
    ends_word
}
