//! Finds the literals that take their text from a regex token, as `"if"` does from a name.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::index::IdVec;

use super::{Contest, highest_ranked};
use crate::check::lexer::contender::{ContenderId, ContenderKind};
use crate::ir::lexer::Keyword;
use crate::ir::lexer::label::Label;

/// For each contender that is a [`Keyword`], its host.
pub type Hosts = IdVec<ContenderId, Option<ContenderId>>;

impl Contest<'_> {
    /// A literal has a host if, without the literal, the same regex token would win each of its
    /// spellings. That token must have no `#[scan]`, which could make its match longer.
    pub fn keyword_hosts(&self) -> Hosts {
        let all = &self.contenders.all;
        let mut hosts = Hosts::repeat(None, all.len());
        let mut seen = BTreeSet::new();
        for (literal, beaten) in self.literal_wins() {
            // The generated code can ignore the case of ASCII letters only.
            let is_comparable = !matches!(
                &all[literal].kind,
                ContenderKind::Literal { text, ignore_case: true } if !text.is_ascii()
            );
            let host = match highest_ranked(self.contenders, &beaten)[..] {
                [host] if all[host].label.is_token() && all[host].scan().is_none() => Some(host),
                _ => None,
            };
            // A literal that ignores case may win in several states, which must all agree.
            let agrees = seen.insert(literal) || hosts[literal] == host;
            hosts[literal] = host.filter(|_| is_comparable && agrees);
        }
        hosts
    }

    /// The keywords of each host.
    pub fn keywords(&self, hosts: &Hosts) -> BTreeMap<Label, Vec<Keyword>> {
        let all = &self.contenders.all;
        let mut keywords = BTreeMap::<Label, Vec<Keyword>>::new();
        for (id, contender) in all.entries() {
            if let Some(host) = hosts[id]
                && let ContenderKind::Literal { ref text, ignore_case } = contender.kind
            {
                let keyword = Keyword { label: contender.label, text: text.clone(), ignore_case };
                keywords.entry(all[host].label).or_default().push(keyword);
            }
        }
        keywords
    }

    /// Each pair of a literal and a regex token that matches its text too, in order.
    pub fn reserved(&self) -> Vec<(Label, Label)> {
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
        self.leaders.entries().filter_map(|(state, leaders)| {
            let &literal = leaders.first().filter(|&&id| self.contenders.all[id].is_literal())?;
            let beaten = self.subsets.matches[state].iter().copied().filter(|&id| id != literal);
            Some((literal, beaten.collect()))
        })
    }
}
