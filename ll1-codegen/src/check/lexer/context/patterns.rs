//! Each pattern as an automaton of its own.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use ll1_core::TerminalSet;

use crate::check::lexer::classify::Classification;
use crate::check::lexer::contender::{Contender, ContenderId, ContenderKind, Contenders};
use crate::check::lexer::expression::Expression;
use crate::check::lexer::minimise::minimise;
use crate::check::lexer::nfa::Nfa;
use crate::check::lexer::subsets::Subsets;
use crate::diagnostic::{Diagnostics, Warning};
use crate::ir::lexer::alphabet::ClassId;
use crate::ir::lexer::dfa::{Dfa, StateId};
use crate::ir::lexer::label::Label;

pub struct Patterns<'a> {
    pub contenders: &'a Contenders,
    pub classification: Classification,
    pub nfa: Nfa,
    /// It has the starts that [`starts_apart`] lists.
    pub dfa: Dfa,
    /// Those that win ties come first.
    pub regexes: Vec<ContenderId>,
}

/// The patterns of each start state: all the literals, and then each regex with its excepted words.
pub fn starts_apart(contenders: &Contenders) -> Vec<Vec<ContenderId>> {
    let all = &contenders.all;
    let with_words = |regex| {
        let is_part = |&id: &ContenderId| {
            id == regex
                || matches!(all[id].kind, ContenderKind::Excepted { owner, .. } if owner == regex)
        };
        all.ids().filter(is_part).collect()
    };
    let literals = all.ids().filter(|&id| all[id].is_literal()).collect();
    std::iter::once(literals).chain(regexes(contenders).into_iter().map(with_words)).collect()
}

fn regexes(contenders: &Contenders) -> Vec<ContenderId> {
    let mut regexes: Vec<_> =
        contenders.all.ids().filter(|&id| contenders.all[id].is_regex()).collect();
    regexes.sort_by_key(|&id| Reverse(contenders.all[id].rank()));
    regexes
}

/// How a regex fares on the spellings of a literal.
#[derive(Default)]
pub struct Comparison {
    pub matches_prefix: bool,
    pub matches_some: bool,
    pub matches_all: bool,
    /// The states that it is in afterwards.
    pub ends: BTreeSet<StateId>,
}

impl<'a> Patterns<'a> {
    /// `apart` has the starts that [`starts_apart`] lists.
    pub fn new(
        contenders: &'a Contenders,
        classification: Classification,
        nfa: Nfa,
        apart: &Subsets,
    ) -> Self {
        let all = &contenders.all;
        let labels = apart.matches.map(|matches| match contenders.without_excepted(matches)[..] {
            [only, ..] => Some(all[only].label),
            [] => matches.iter().any(|&id| all[id].is_regex()).then_some(Label::EXCEPTED),
        });
        Self {
            contenders,
            classification,
            nfa,
            dfa: minimise(apart, &labels),
            regexes: regexes(contenders),
        }
    }

    pub fn tokens_where(&self, keep: impl Fn(&Contender) -> bool) -> TerminalSet {
        self.contenders.all.iter().filter(|it| keep(it)).filter_map(Contender::terminal).collect()
    }

    /// The patterns of these tokens with their excepted words, and those of the `skip`s if it `skips`.
    pub fn among(&self, tokens: &TerminalSet, skips: bool) -> Vec<ContenderId> {
        let all = &self.contenders.all;
        all.ids()
            .filter(|&id| all[id].terminal().map_or(skips, |token| tokens.contains(token)))
            .collect()
    }

    /// Each pair of a literal and a regex token that matches its text too, in order.
    pub fn reserved(&self) -> Vec<(Label, Label)> {
        let all = &self.contenders.all;
        let tokens = || self.regexes.iter().copied().filter(|&id| all[id].label.is_token());
        all.ids()
            .filter(|&id| all[id].is_keyword())
            .flat_map(|literal| tokens().map(move |regex| (literal, regex)))
            .filter(|&(literal, regex)| self.compare(literal, regex).matches_some)
            .map(|(literal, regex)| (all[literal].label, all[regex].label))
            .collect()
    }

    /// A word that the regex would not match anyway is probably misspelt.
    pub fn warn_of_idle_exceptions(&self, diagnostics: &mut Diagnostics) {
        for (word, Contender { kind, name, place, .. }) in self.contenders.all.entries() {
            if let ContenderKind::Excepted { owner, keyword: None } = *kind
                && self.contenders.all[owner].is_regex()
                && !self.compare(word, owner).matches_some
            {
                let message = format!("{name} never matches this word, so it needs no exception");
                diagnostics.warnings.push(Warning { place: *place, message });
            }
        }
    }

    /// Runs `regex` on the text of `literal`. A match that is excepted counts too.
    pub fn compare(&self, literal: ContenderId, regex: ContenderId) -> Comparison {
        let mut states = BTreeSet::from([self.start_of(regex)]);
        let (mut matches_prefix, mut has_stopped) = (false, false);
        let matches = |&state: &StateId| self.dfa.labels[state].is_some();
        for classes in self.spelling(literal) {
            matches_prefix |= states.iter().any(matches);
            let steps = states
                .iter()
                .flat_map(|&state| classes.iter().map(move |&class| self.dfa.next(state, class)));
            states = steps.inspect(|next| has_stopped |= next.is_none()).flatten().collect();
            if states.is_empty() {
                break;
            }
        }
        Comparison {
            matches_prefix,
            matches_some: states.iter().any(matches),
            matches_all: !has_stopped && states.iter().all(matches),
            ends: states,
        }
    }

    pub fn start_of(&self, regex: ContenderId) -> StateId {
        let position = self.regexes.iter().position(|&id| id == regex).expect("it is a regex");
        self.dfa.starts[1 + position]
    }

    /// For each character of a literal, the classes of its spellings.
    pub fn spelling(&self, literal: ContenderId) -> impl Iterator<Item = &[ClassId]> {
        let characters = match &self.contenders.all[literal].expression {
            Expression::Sequence(characters) => &characters[..],
            _ => &[],
        };
        characters.iter().filter_map(|character| match *character {
            Expression::Character(set) => Some(&self.classification.members[set][..]),
            _ => None,
        })
    }
}
