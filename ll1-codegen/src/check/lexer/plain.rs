//! The lexer of a grammar whose tokens are the same in every context.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::index::IdVec;

use super::classify::Classification;
use super::contender::{ContenderId, Contenders};
use super::contest::{Contest, Encounter, Verdicts};
use super::minimise::minimise;
use super::subsets::Subsets;
use crate::diagnostic::Diagnostics;
use crate::ir::lexer::dfa::{Labels, StateId};
use crate::ir::lexer::label::Label;
use crate::ir::lexer::{HostedLiteral, Lexer};

/// For each contender that is a [`HostedLiteral`], its host.
type Hosts = IdVec<ContenderId, Option<ContenderId>>;

/// Holds the contest between all the patterns, in each state of their automaton.
pub fn check(
    contenders: &Contenders,
    classification: &Classification,
    subsets: &Subsets,
    diagnostics: &mut Diagnostics,
) -> Verdicts {
    let encounters = subsets
        .matches
        .entries()
        .filter(|(_, matches)| !matches.is_empty())
        .map(|(state, matches)| Encounter { state, matches: matches.clone(), place: None })
        .collect();
    Contest::new(contenders, classification, subsets, encounters).report(|_| true, diagnostics)
}

/// The lexer, once [`check`] has found nothing wrong.
pub fn lexer(contenders: &Contenders, classification: Classification, subsets: &Subsets) -> Lexer {
    let by_state =
        subsets.matches.map(|matches| contenders.highest_ranked(matches).first().copied());
    let winners = Winners { contenders, subsets, by_state };
    let hosts = winners.keyword_hosts();
    Lexer {
        dfa: minimise(subsets, &winners.labels(|winner| contenders.all[winner].label)),
        dfa_without_hosted: minimise(
            subsets,
            &winners
                .labels(|winner| contenders.all[hosts[winner].unwrap_or(winner)].label_in_code()),
        ),
        hosted: winners.hosted(&hosts),
        exact_literals: contenders.exact_literals(),
        scans: contenders.scans(),
        word_tokens: contenders.word_tokens(),
        starts_named_skip: contenders.starts_named_skip(),
        reserved: winners.reserved(),
        alphabet: classification.alphabet,
        contextual: None,
    }
}

struct Winners<'a> {
    contenders: &'a Contenders,
    subsets: &'a Subsets,
    by_state: IdVec<StateId, Option<ContenderId>>,
}

impl Winners<'_> {
    /// A label for each state that has a winner.
    fn labels(&self, label_of: impl Fn(ContenderId) -> Label) -> Labels {
        self.by_state.map(|winner| winner.map(&label_of))
    }

    /// A literal has a host if, without the literal, the same regex token would win each of its
    /// spellings. That token must have no `#[scan]`, which could make its match longer.
    fn keyword_hosts(&self) -> Hosts {
        let all = &self.contenders.all;
        let mut hosts = Hosts::repeat(None, all.len());
        let mut seen = BTreeSet::new();
        for (literal, beaten) in self.literal_wins() {
            let host = match self.contenders.highest_ranked(&beaten)[..] {
                [host] if all[host].label.is_token() && all[host].scan().is_none() => Some(host),
                _ => None,
            };
            // A literal that ignores case may win in several states, which must all agree.
            let agrees = seen.insert(literal) || hosts[literal] == host;
            hosts[literal] = host.filter(|_| agrees && all[literal].as_hosted().is_some());
        }
        hosts
    }

    /// The literals of each host.
    fn hosted(&self, hosts: &Hosts) -> BTreeMap<Label, Vec<HostedLiteral>> {
        let all = &self.contenders.all;
        let mut keywords = BTreeMap::<Label, Vec<HostedLiteral>>::new();
        for (id, contender) in all.entries() {
            if let Some(host) = hosts[id] {
                keywords.entry(all[host].label).or_default().extend(contender.as_hosted());
            }
        }
        keywords
    }

    /// Each pair of a literal and a regex token that matches its text too, in order.
    fn reserved(&self) -> Vec<(Label, Label)> {
        let label = |id: ContenderId| self.contenders.all[id].label;
        let mut pairs = BTreeSet::new();
        for (literal, beaten) in self.literal_wins() {
            let tokens = beaten.into_iter().map(label).filter(|label| label.is_token());
            pairs.extend(tokens.map(|token| (label(literal), token)));
        }
        pairs.into_iter().collect()
    }

    /// For each state that a literal wins: that literal, and the patterns that it beats there.
    fn literal_wins(&self) -> impl Iterator<Item = (ContenderId, Vec<ContenderId>)> {
        self.by_state.entries().filter_map(|(state, winner)| {
            let literal = winner.filter(|&id| self.contenders.all[id].is_literal())?;
            let beaten = self.subsets.matches[state].iter().copied().filter(|&id| id != literal);
            Some((literal, beaten.collect()))
        })
    }
}
