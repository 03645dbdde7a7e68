//! Makes random texts that a grammar accepts.
//!
//! Each text aims at one production of the [`rules`] that no text has used yet. A [`derivation`] takes the
//! cheapest route there and fills in the rest at random, and a [`draft`] spells its tokens. Only what the
//! interpreter then accepts is given out, and counts as used.

mod costs;
mod derivation;
mod draft;
mod obstacles;
mod pattern;
mod rules;
mod vocabulary;

use fastrand::Rng;
use ll1_core::index::IdVec;

use self::costs::{Cost, Costs, MAX_COST, TOKEN_COST};
use self::derivation::Deriver;
use self::draft::Draft;
use self::obstacles::Obstacles;
use self::pattern::Pattern;
use self::rules::{ProductionId, Rules};
use self::vocabulary::Vocabulary;
use crate::failure::{Failure, Outcome};
use crate::interpreter::Interpreter;

/// The most that a text costs beyond what it must: about 40 tokens.
const MAX_ALLOWANCE: Cost = 48 * TOKEN_COST;

/// How many derivations are tried for one text, and how many of them aim at a production.
const MAX_ATTEMPTS: usize = 512;
const AIMED_ATTEMPTS: usize = 64;

/// How many productions may be derived, and bytes read, for one text.
const FUEL: usize = 8 * MAX_COST as usize;

/// How often a production is aimed at in vain before it is left to chance.
const MAX_MISSES: u8 = 24;

/// What follows each text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    Line,
    Nul,
}

impl Ending {
    pub fn character(self) -> char {
        match self {
            Self::Line => '\n',
            Self::Nul => '\0',
        }
    }

    /// The characters that no text may hold.
    fn banned(self) -> &'static [char] {
        match self {
            Self::Line => &['\0', '\n', '\u{b}', '\u{c}', '\r', '\u{85}', '\u{2028}', '\u{2029}'],
            Self::Nul => &['\0'],
        }
    }
}

pub struct Generator<'a> {
    vocabulary: Vocabulary<'a>,
    rules: Rules,
    costs: Costs,
    ending: Ending,
    random: Rng,
    /// The productions that a text can use, as far as the rules tell.
    targets: Vec<ProductionId>,
    /// Those that no text has used, and that have not been given up.
    wanted: IdVec<ProductionId, bool>,
    /// For each production that no text has used, how often it was aimed at.
    misses: IdVec<ProductionId, Option<u8>>,
    last_text: Option<String>,
}

impl<'a> Generator<'a> {
    pub fn new(interpreter: &'a Interpreter, ending: Ending, seed: u64) -> Outcome<Self> {
        let mut random = Rng::with_seed(seed);
        let vocabulary = Vocabulary::new(interpreter, ending, &mut random);
        let rules = Rules::new(&interpreter.grammar.outline, interpreter.grammar.start);
        let lengths = vocabulary.patterns.map(|it| it.as_ref().ok().map(Pattern::min_length));
        let costs = Costs::new(&rules, |token| lengths[token]);
        let wanted = IdVec::from_fn(rules.productions.len(), |id| {
            costs.of_text_with(&rules, id).is_some_and(|cost| cost <= MAX_COST)
        });
        let generator = Self {
            targets: wanted.ids().filter(|&id| wanted[id]).collect(),
            misses: wanted.map(|_| Some(0)),
            last_text: None,
            vocabulary,
            rules,
            costs,
            ending,
            random,
            wanted,
        };
        match generator.obstacles().refusal() {
            Some(refusal) => Err(Failure::Fault(refusal)),
            None => Ok(generator),
        }
    }

    /// A sentence for each reason for which alternatives are left out.
    pub fn omissions(&self) -> Vec<String> {
        self.obstacles().omissions()
    }

    /// Says which alternatives were tried and given up, if any were.
    pub fn shortfall(&self) -> Option<String> {
        let given_up = self.misses.ids().filter(|&id| self.misses[id] == Some(MAX_MISSES));
        let rules = self.obstacles().rule_names(given_up)?;
        Some(format!("no text was found for some alternatives in {rules}{}", self.hint()))
    }

    /// It fails only for the first text. After that, one that is hard to find is given again.
    pub fn next_text(&mut self) -> Outcome<&str> {
        let mut fuel = FUEL;
        for attempt in 0..MAX_ATTEMPTS {
            // Some fuel is kept for the texts that are easiest to find.
            let is_aimed = attempt < AIMED_ATTEMPTS && fuel > FUEL / 2;
            let target = if is_aimed { self.choose_target() } else { None };
            // A shorter text has fewer places in which to be refused.
            let allowance = self.random.u64(..=MAX_ALLOWANCE >> (attempt % 4));
            if let Some(text) = self.attempt(target, allowance, &mut fuel) {
                self.last_text = Some(text);
                break;
            }
            if fuel == 0 {
                break;
            }
        }
        self.last_text.as_deref().ok_or_else(|| {
            Failure::Fault(format!(
                "no valid text was found: the parser refused all that were derived, or their tokens \
                 ran together{}",
                self.hint()
            ))
        })
    }

    /// Once all are used it is any one with a short text, so that those far from the start keep coming.
    fn choose_target(&mut self) -> Option<ProductionId> {
        let targets = self.targets.iter().copied();
        let mut candidates: Vec<_> = targets.clone().filter(|&id| self.wanted[id]).collect();
        if candidates.is_empty() {
            let limit = self.costs.of_choices[self.rules.start]? + MAX_ALLOWANCE;
            let is_short = |id| self.costs.of_text_with(&self.rules, id) <= Some(limit);
            candidates.extend(targets.filter(|&id| self.misses[id].is_none() && is_short(id)));
        }
        (!candidates.is_empty()).then(|| *pick(&candidates, &mut self.random))
    }

    fn attempt(
        &mut self,
        target: Option<ProductionId>,
        allowance: Cost,
        fuel: &mut usize,
    ) -> Option<String> {
        let Self { vocabulary, rules, costs, random, wanted, misses, .. } = self;
        let derivation = Deriver { rules, costs, target, wanted, allowance }.derive(random);
        let text = Draft::new(vocabulary, &derivation.tokens, random).finish(fuel, random);
        *fuel = fuel.saturating_sub(derivation.productions.len());
        if text.is_some() {
            for id in derivation.productions {
                (wanted[id], misses[id]) = (false, None);
            }
        } else if let Some(target) = target
            && let Some(count) = &mut misses[target]
        {
            *count += 1;
            wanted[target] = *count < MAX_MISSES;
        }
        text
    }

    /// What may help where texts are refused.
    fn hint(&self) -> &'static str {
        let is_unseparated = self.vocabulary.gaps.len() == 1;
        let lacks_line_breaks = self.ending == Ending::Line
            && (is_unseparated && !self.vocabulary.interpreter.grammar.skips.is_empty()
                || self.obstacles().has_line_breaks());
        if lacks_line_breaks { "; `-0` allows line breaks, which may be needed" } else { "" }
    }

    fn obstacles(&self) -> Obstacles<'_> {
        Obstacles { rules: &self.rules, costs: &self.costs, vocabulary: &self.vocabulary }
    }
}

/// One of `items`, which are not empty. A `usize` would be drawn differently on a 32-bit machine.
fn pick<'a, T>(items: &'a [T], random: &mut Rng) -> &'a T {
    &items[random.u64(..items.len() as u64) as usize]
}
