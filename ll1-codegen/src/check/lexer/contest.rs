//! Decides whether the patterns that match the same text have a winner, and reports ties, patterns
//! that never win, and each `#[prefer]` that settles nothing.
//!
//! A literal beats a regex, and a regex with `#[prefer]` beats one without. The *leaders* of an
//! encounter are the patterns of the highest rank in it. One leader is the winner; two or more are a
//! tie, which is an error.

use std::collections::BTreeSet;

use ll1_core::index::IdVec;

use super::classify::Classification;
use super::contender::{Contender, ContenderId, ContenderKind, Contenders};
use super::subsets::Subsets;
use crate::diagnostic::Diagnostics;
use crate::ir::lexer::dfa::StateId;

/// Patterns that compete, and all match the text that leads to a state.
pub struct Encounter {
    pub state: StateId,
    pub matches: Vec<ContenderId>,
    /// Under `#![contextual]`, where they compete: "at the start of the input", say.
    pub place: Option<String>,
}

/// What a contest has reported, for the sake of advice.
#[derive(Default)]
pub struct Verdicts {
    /// Each tie that has an error, with the position of that error.
    pub reported_ties: Vec<([ContenderId; 2], usize)>,
    /// The leaders of every encounter that has several.
    pub ties: Vec<Vec<ContenderId>>,
    /// The patterns whose `#[prefer]` settles nothing.
    pub idle: Vec<ContenderId>,
}

/// How the patterns fare against each other.
pub struct Contest<'a> {
    contenders: &'a Contenders,
    classification: &'a Classification,
    subsets: &'a Subsets,
    /// Each with its leaders, those with the shortest texts first.
    encounters: Vec<(Encounter, Vec<ContenderId>)>,
    /// For each pattern, whether it is a leader in any encounter.
    ever_leads: IdVec<ContenderId, bool>,
}

impl<'a> Contest<'a> {
    pub fn new(
        contenders: &'a Contenders,
        classification: &'a Classification,
        subsets: &'a Subsets,
        mut encounters: Vec<Encounter>,
    ) -> Self {
        encounters.sort_by_key(|encounter| encounter.state);
        let mut ever_leads = IdVec::repeat(false, contenders.all.len());
        let with_leaders = |encounter: Encounter| {
            let leaders = contenders.highest_ranked(&encounter.matches);
            for &id in &leaders {
                ever_leads[id] = true;
            }
            (encounter, leaders)
        };
        let encounters = encounters.into_iter().map(with_leaders).collect();
        Self { contenders, classification, subsets, encounters, ever_leads }
    }

    /// A pattern that never `competes` is not blamed for never winning.
    pub fn report(
        &self,
        competes: impl Fn(ContenderId) -> bool,
        diagnostics: &mut Diagnostics,
    ) -> Verdicts {
        let mut verdicts = self.report_ties(diagnostics);
        self.report_losers(competes, diagnostics);
        // A regex that is missing may be the very one that a `#[prefer]` is meant to beat.
        if self.contenders.is_complete {
            verdicts.idle = self.report_idle_preferences(diagnostics);
        }
        verdicts
    }

    /// Only regexes can tie here: `resolve` refuses literals that do.
    ///
    /// A regex is reported once, for the shortest text on which it ties with one declared before it.
    fn report_ties(&self, diagnostics: &mut Diagnostics) -> Verdicts {
        let all = &self.contenders.all;
        let (mut verdicts, mut reported) = (Verdicts::default(), BTreeSet::new());
        for (encounter, leaders) in self.encounters.iter().filter(|(_, leaders)| leaders.len() > 1)
        {
            let mut tied = leaders.clone();
            tied.sort_by_key(|&id| all[id].place.order);
            for &later in &tied[1..] {
                if reported.insert(later) {
                    verdicts.reported_ties.push(([tied[0], later], diagnostics.errors.len()));
                    self.report_tie(&all[tied[0]], &all[later], encounter, diagnostics);
                }
            }
            verdicts.ties.push(tied);
        }
        verdicts
    }

    fn report_tie(
        &self,
        first: &Contender,
        second: &Contender,
        encounter: &Encounter,
        diagnostics: &mut Diagnostics,
    ) {
        let example = self.example(encounter.state);
        let message = format!("{} and {} both match {example}", first.name, second.name);
        let error = diagnostics.error(second.place, message);
        error.related(first.place, format!("{} also matches {example}", first.name));
        if let Some(place) = &encounter.place {
            error.note(format!("both can come {place}"));
        }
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
    fn report_losers(&self, competes: impl Fn(ContenderId) -> bool, diagnostics: &mut Diagnostics) {
        let mut defeats =
            IdVec::<ContenderId, Vec<_>>::repeat(Vec::new(), self.contenders.all.len());
        for (encounter, leaders) in &self.encounters {
            for &id in encounter.matches.iter().filter(|&&id| !self.ever_leads[id]) {
                defeats[id].push((encounter.state, leaders[0]));
            }
        }
        for (id, loser) in self.contenders.all.entries() {
            if matches!(loser.kind, ContenderKind::Regex { .. })
                && !self.ever_leads[id]
                && competes(id)
            {
                self.report_loser(loser, &defeats[id], diagnostics);
            }
        }
    }

    /// `defeats` are the states in which `loser` matches, each with the pattern that wins there.
    fn report_loser(
        &self,
        loser: &Contender,
        defeats: &[(StateId, ContenderId)],
        diagnostics: &mut Diagnostics,
    ) {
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
        for &(state, id) in defeats {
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
    fn report_idle_preferences(&self, diagnostics: &mut Diagnostics) -> Vec<ContenderId> {
        let mut is_idle = self.ever_leads.clone();
        for (encounter, leaders) in &self.encounters {
            for &id in leaders {
                is_idle[id] &= encounter.matches.len() == 1;
            }
        }
        let mut idle = Vec::new();
        for (id, contender) in self.contenders.all.entries() {
            if is_idle[id]
                && let Some(place) = contender.prefer()
            {
                diagnostics
                    .error(place, format!("#[prefer] on {} settles nothing", contender.name))
                    .note("it decides between regexes that match the same text, and no other ties with this one")
                    .help("remove it: a longer match, or a literal of the same length, wins regardless");
                idle.push(id);
            }
        }
        idle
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
