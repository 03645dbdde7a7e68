//! What the generated code finds in each state of the modes' automaton.
//!
//! That code knows the mode, but the context only once it has a match. It then checks a keyword, and
//! leaves the text to the tables in the rare case that it cannot tell what else would have matched.

use std::collections::{BTreeMap, BTreeSet};

use super::patterns::Patterns;
use crate::check::lexer::contender::{ContenderId, ContenderKind};
use crate::check::lexer::subsets::Subsets;
use crate::ir::lexer::HostedLiteral;
use crate::ir::lexer::dfa::Labels;
use crate::ir::lexer::label::Label;

/// The fields are those of the same name in the lexer.
#[derive(Default)]
pub struct CodeLabels {
    pub labels: Labels,
    pub hosted: BTreeMap<Label, Vec<HostedLiteral>>,
    pub hiding: BTreeSet<Label>,
    pub excepted: BTreeSet<(Label, Label)>,
}

impl CodeLabels {
    pub fn new(patterns: &Patterns<'_>, subsets: &Subsets) -> Self {
        let mut labeller = Labeller { patterns, found: Self::default(), can_host: BTreeMap::new() };
        let labels = subsets.matches.map(|matches| labeller.label(matches));
        Self { labels, ..labeller.found }
    }
}

struct Labeller<'a> {
    patterns: &'a Patterns<'a>,
    found: CodeLabels,
    /// The answers of [`hosts`](Self::hosts) so far.
    can_host: BTreeMap<(ContenderId, ContenderId), bool>,
}

impl Labeller<'_> {
    fn label(&mut self, matches: &[ContenderId]) -> Option<Label> {
        let contenders = self.patterns.contenders;
        let all = &contenders.all;
        let (keyword, others): (Vec<_>, Vec<_>) =
            contenders.without_excepted(matches).into_iter().partition(|&id| all[id].is_keyword());
        // What the text is, where it is not the keyword.
        let otherwise = contenders
            .highest_ranked(&others)
            .first()
            .copied()
            .or_else(|| self.excepting_host(matches));
        let has_regex = matches.iter().any(|&id| all[id].is_regex());

        match (keyword.first(), otherwise) {
            (Some(&keyword), Some(host)) if self.hosts(host, keyword) => Some(all[host].label),
            (Some(&keyword), _) => {
                self.found.hiding.extend(has_regex.then_some(all[keyword].label));
                Some(all[keyword].label)
            }
            (None, Some(winner)) => Some(all[winner].label_in_code()),
            // The match is excepted, and a shorter one of another pattern may win.
            (None, None) => has_regex.then_some(Label::UNDECIDED),
        }
    }

    /// A regex that matches here but for its `#[except(keywords)]`, and can see to that as a host.
    /// Its automaton then needs no states for the keywords.
    fn excepting_host(&mut self, matches: &[ContenderId]) -> Option<ContenderId> {
        let all = &self.patterns.contenders.all;
        matches.iter().find_map(|&word| {
            let ContenderKind::Excepted { owner, keyword: Some(keyword) } = all[word].kind else {
                return None;
            };
            self.hosts(owner, keyword).then(|| {
                self.found.excepted.insert((all[owner].label, all[keyword].label));
                owner
            })
        })
    }

    /// Makes `host` look for `keyword` in its text, if it matches every spelling of that.
    fn hosts(&mut self, host: ContenderId, keyword: ContenderId) -> bool {
        let all = &self.patterns.contenders.all;
        *self.can_host.entry((host, keyword)).or_insert_with(|| {
            let fits = all[host].is_regex()
                && all[host].label.is_token()
                && self.patterns.compare(keyword, host).matches_all;
            let Some(keyword) = all[keyword].as_hosted().filter(|_| fits) else { return false };
            self.found.hosted.entry(all[host].label).or_default().push(keyword);
            true
        })
    }
}
