//! Decides which pattern wins where several match the same text, and reports what nothing decides.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::index::IdVec;
use ll1_core::lean::{SliceExt, sort};

use super::alphabet::Alphabet;
use super::contender::{Contender, ContenderId, Contenders, Form};
use super::dfa::{Labels, StateId};
use super::label::Label;
use super::subsets::Subsets;
use crate::diagnostic::Diagnostics;

pub struct Outcome {
    pub winners: Labels,
    /// By regex token, the literals that it covers, which can be told from it by their text afterwards.
    pub keywords: BTreeMap<Label, Vec<Keyword>>,
    /// As `winners`, with that regex token in place of each such literal.
    pub winners_but_for_keywords: Labels,
    /// Pairs of a literal and a regex token that matches its text too.
    pub reserved: Vec<(Label, Label)>,
}

pub struct Keyword {
    pub label: Label,
    pub text: String,
    /// Only if the text is ASCII.
    pub ignore_case: bool,
}

pub fn judge(
    contenders: &Contenders,
    alphabet: &Alphabet,
    subsets: &Subsets,
    diagnostics: &mut Diagnostics,
) -> Outcome {
    let all = &contenders.all;
    let leaders = subsets.matches.map(|matches| leaders(all, matches));
    let mut ever_leads = IdVec::repeat(false, all.len());
    for leaders in leaders.iter() {
        for &id in leaders {
            ever_leads[id] = true;
        }
    }
    let contest = Contest { all, alphabet, subsets, leaders, ever_leads };
    contest.report_ties(diagnostics);
    contest.report_losers(diagnostics);
    if contenders.complete {
        contest.report_idle_preferences(diagnostics);
    }
    contest.outcome()
}

/// Those of the highest rank. Two or more are a tie.
fn leaders(all: &IdVec<ContenderId, Contender>, matches: &[ContenderId]) -> Vec<ContenderId> {
    let rank = |&id: &ContenderId| match all[id].form {
        Form::Literal { .. } => 3,
        Form::Regex { prefer: Some(_), .. } => 2,
        Form::Regex { prefer: None, .. } => 1,
        // Whatever meets this has been reported for starting with white space.
        Form::DefaultSkip | Form::Rejected => 0,
    };
    let highest = matches.greatest(rank);
    matches.filter_vec(|id| rank(id) == highest)
}

struct Contest<'a> {
    all: &'a IdVec<ContenderId, Contender>,
    alphabet: &'a Alphabet,
    subsets: &'a Subsets,
    leaders: IdVec<StateId, Vec<ContenderId>>,
    ever_leads: IdVec<ContenderId, bool>,
}

impl Contest<'_> {
    /// Only regexes tie: `resolve` refuses literals that do. Each is reported once,
    /// against the first that it ties with on its shortest tie.
    fn report_ties(&self, diagnostics: &mut Diagnostics) {
        let mut reported = BTreeSet::new();
        for &state in &self.leaders.ids_where(|state| self.leaders[state].len() > 1) {
            let mut tied = self.leaders[state].clone();
            sort::by_key(&mut tied, |&id| self.all[id].place.order);
            for &later in &tied[1..] {
                if reported.insert(later) {
                    self.report_tie(&self.all[tied[0]], &self.all[later], state, diagnostics);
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
        let mut defeats = IdVec::<ContenderId, Vec<StateId>>::repeat(Vec::new(), self.all.len());
        for (state, matches) in self.subsets.matches.entries() {
            for &id in matches {
                if !self.ever_leads[id] {
                    defeats[id].push(state);
                }
            }
        }
        for (id, loser) in self.all.entries() {
            if matches!(loser.form, Form::Regex { .. }) && !self.ever_leads[id] {
                self.report_loser(loser, &defeats[id], diagnostics);
            }
        }
    }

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
            let winner = &self.all[self.leaders[state][0]];
            if winners.insert(self.leaders[state][0]) && winners.len() <= SHOWN {
                let reason = match winner.is_literal() {
                    true => "a literal, which beats a regex".to_owned(),
                    false => format!("{}, which has #[prefer]", winner.name),
                };
                note += &format!("\n  {} is {reason}", self.example(state));
            }
        }
        if winners.len() > SHOWN {
            note += &format!("\n  and {} more", winners.len() - SHOWN);
        }
        error.note(note);
        if winners
            .iter()
            .cloned()
            .collect::<Vec<_>>()
            .iter()
            .any(|&winner| !self.all[winner].is_literal())
        {
            error.help("move #[prefer] to this one, or remove this one");
        } else if loser.label.is_token() {
            error.help("make it a rule whose alternatives are those literals");
        } else {
            error.help("remove it");
        }
    }

    fn report_idle_preferences(&self, diagnostics: &mut Diagnostics) {
        let mut is_idle = self.ever_leads.clone();
        for (state, leaders) in self.leaders.entries() {
            for &id in leaders {
                is_idle[id] &= self.subsets.matches[state].len() == 1;
            }
        }
        for &id in &is_idle.marked() {
            if let Some(place) = self.all[id].prefer() {
                diagnostics
                    .error(place, format!("#[prefer] on {} settles nothing", self.all[id].name))
                    .note("it decides between regexes that match the same text, and no other ties with this one")
                    .help("remove it: a longer match, or a literal of the same length, wins regardless");
            }
        }
    }

    fn example(&self, state: StateId) -> String {
        const SHOWN: usize = 60;
        let text = self.subsets.example(state, self.alphabet);
        match text.char_indices().nth(SHOWN) {
            Some((cut, _)) => format!("{:?}…", &text[..cut]),
            None => format!("{text:?}"),
        }
    }

    fn outcome(&self) -> Outcome {
        let hosts = self.keyword_hosts();
        let mut keywords = BTreeMap::<Label, Vec<Keyword>>::new();
        for (id, contender) in self.all.entries() {
            if let Some(host) = hosts[id]
                && let Contender { label, form: Form::Literal { ref text, ignore_case }, .. } =
                    *contender
            {
                let keyword = Keyword { label, text: text.clone(), ignore_case };
                keywords.entry(self.all[host].label).or_default().push(keyword);
            }
        }
        let label = |id: ContenderId| self.all[id].label;
        let host_label = |id: ContenderId| label(hosts[id].unwrap_or(id));
        Outcome {
            winners: self.leaders.map(|leaders| Some(label(*leaders.first()?))),
            keywords,
            winners_but_for_keywords: self
                .leaders
                .map(|leaders| Some(host_label(*leaders.first()?))),
            reserved: self.reserved(),
        }
    }

    /// For a literal, the one plain regex token that its every spelling would otherwise be, if there is one.
    fn keyword_hosts(&self) -> IdVec<ContenderId, Option<ContenderId>> {
        let (mut hosts, mut seen) = (IdVec::repeat(None, self.all.len()), BTreeSet::new());
        for &(literal, ref others) in &self.literal_wins() {
            let is_comparable = !matches!(
                &self.all[literal].form,
                Form::Literal { text, ignore_case: true } if !text.is_ascii()
            );
            let host = match leaders(self.all, others)[..] {
                [host] if self.all[host].label.is_token() && self.all[host].scan().is_none() => {
                    Some(host)
                }
                _ => None,
            };
            let agrees = seen.insert(literal) || hosts[literal] == host;
            hosts[literal] = host.filter(|_| is_comparable && agrees);
        }
        hosts
    }

    fn reserved(&self) -> Vec<(Label, Label)> {
        let mut pairs = BTreeSet::new();
        for (literal, others) in &self.literal_wins() {
            for &other in others {
                if self.all[other].label.is_token() {
                    pairs.insert((self.all[*literal].label, self.all[other].label));
                }
            }
        }
        pairs.iter().cloned().collect::<Vec<_>>()
    }

    /// For each state that a literal wins: that literal, and the others that match there.
    fn literal_wins(&self) -> Vec<(ContenderId, Vec<ContenderId>)> {
        let mut wins = Vec::new();
        for (state, leaders) in self.leaders.entries() {
            if let [literal, ..] = leaders[..]
                && self.all[literal].is_literal()
            {
                wins.push((literal, self.subsets.matches[state].filter_vec(|&id| id != literal)));
            }
        }
        wins
    }
}
