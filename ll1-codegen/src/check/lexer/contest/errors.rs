//! Reports ties, patterns that never win, and each `#[prefer]` that settles nothing.

use std::collections::BTreeSet;

use ll1_core::index::IdVec;

use super::Contest;
use crate::check::lexer::contender::{Contender, ContenderId, ContenderKind};
use crate::diagnostic::Diagnostics;
use crate::ir::lexer::dfa::StateId;

impl Contest<'_> {
    pub fn report(&self, diagnostics: &mut Diagnostics) {
        self.report_ties(diagnostics);
        self.report_losers(diagnostics);
        // A regex that is missing may be the very one that a `#[prefer]` is meant to beat.
        if self.contenders.is_complete {
            self.report_idle_preferences(diagnostics);
        }
    }

    /// Only regexes can tie here: `resolve` refuses literals that do.
    ///
    /// A regex is reported once, for the shortest text on which it ties with one declared before
    /// it.
    fn report_ties(&self, diagnostics: &mut Diagnostics) {
        let all = &self.contenders.all;
        let mut reported = BTreeSet::new();
        for (state, leaders) in self.leaders.entries().filter(|(_, leaders)| leaders.len() > 1) {
            let mut tied = leaders.clone();
            tied.sort_by_key(|&id| all[id].place.order);
            for &later in &tied[1..] {
                if reported.insert(later) {
                    self.report_tie(&all[tied[0]], &all[later], state, diagnostics);
                }
            }
        }
    }

    fn report_tie(
        &self,
        first: &Contender,
        second: &Contender,
        state: StateId,
        diagnostics: &mut Diagnostics,
    ) {
        let example = self.example(state);
        let message = format!("{} and {} both match {example}", first.name, second.name);
        let error = diagnostics.error(second.place, message);
        error.related(first.place, format!("{} also matches {example}", first.name));
        if second.prefer().is_some() {
            error
                .note("both have #[prefer], so it settles nothing")
                .help("keep it only on the one that should win");
        } else {
            error.note("the longest match wins, but these are equally long").help(
                "put #[prefer] on the one that should win, or change one so that they differ",
            );
        }
    }

    /// Reports the patterns that lose wherever they match.
    fn report_losers(&self, diagnostics: &mut Diagnostics) {
        let mut defeats =
            IdVec::<ContenderId, Vec<StateId>>::repeat(Vec::new(), self.contenders.all.len());
        for (state, matches) in self.subsets.matches.entries() {
            for &id in matches {
                if !self.ever_leads[id] {
                    defeats[id].push(state);
                }
            }
        }
        for (id, loser) in self.contenders.all.entries() {
            if matches!(loser.kind, ContenderKind::Regex { .. }) && !self.ever_leads[id] {
                self.report_loser(loser, &defeats[id], diagnostics);
            }
        }
    }

    /// `defeats` are the states in which `loser` matches.
    fn report_loser(&self, loser: &Contender, defeats: &[StateId], diagnostics: &mut Diagnostics) {
        const SHOWN: usize = 3;
        let verdict =
            if loser.label.is_token() { "can never be produced" } else { "never applies" };
        let error = diagnostics.error(loser.place, format!("{} {verdict}", loser.name));
        if defeats.is_empty() {
            error.note("its regex matches no text at all");
            return;
        }

        let mut note = "every text that it matches is something else:".to_owned();
        let mut winners = BTreeSet::new();
        for &state in defeats {
            let id = self.leaders[state][0];
            if winners.insert(id) && winners.len() <= SHOWN {
                let winner = &self.contenders.all[id];
                let reason = if winner.is_literal() {
                    "a literal, which beats a regex".to_owned()
                } else {
                    format!("{}, which has #[prefer]", winner.name)
                };
                note += &format!("\n  {} is {reason}", self.example(state));
            }
        }
        if winners.len() > SHOWN {
            note += &format!("\n  and {} more", winners.len() - SHOWN);
        }
        error.note(note);
        if winners.iter().any(|&winner| !self.contenders.all[winner].is_literal()) {
            error.help("move #[prefer] to this one, or remove this one");
        } else if loser.label.is_token() {
            error.help("make it a rule whose alternatives are those literals");
        } else {
            error.help("remove it");
        }
    }

    /// A `#[prefer]` is idle if its regex wins only where nothing else matches.
    fn report_idle_preferences(&self, diagnostics: &mut Diagnostics) {
        let mut is_idle = self.ever_leads.clone();
        for (state, leaders) in self.leaders.entries() {
            for &id in leaders {
                is_idle[id] &= self.subsets.matches[state].len() == 1;
            }
        }
        for (id, contender) in self.contenders.all.entries() {
            if is_idle[id]
                && let Some(place) = contender.prefer()
            {
                diagnostics
                    .error(place, format!("#[prefer] on {} settles nothing", contender.name))
                    .note("it decides between regexes that match the same text, and no other ties with this one")
                    .help("remove it: a longer match, or a literal of the same length, wins regardless");
            }
        }
    }

    /// A shortest text that leads to `state`, in quotes, and cut short if it is long.
    fn example(&self, state: StateId) -> String {
        const SHOWN: usize = 60;
        let text = self.subsets.example(state, self.classification);
        match text.char_indices().nth(SHOWN) {
            Some((cut, _)) => format!("{:?}…", &text[..cut]),
            None => format!("{text:?}"),
        }
    }
}
