//! Seeded random grammars. Many have conflicts or ties: the tests of `ll1-codegen` pick the others.
//!
//! Their rules have several callers and end in optional parts, because that is where the tokens
//! that can come next differ from a FOLLOW set.

use fastrand::Rng;

use super::vocabulary::{self, HEX, NAME, NEWLINE, PUNCTUATION, literal};
use super::{Overlapping, Pattern, Token};
use crate::written::{
    Atom, Ending, Fixity, Repeat, RuleKind, Written, WrittenAlternative, WrittenItem, WrittenRule,
    joined,
};

/// What a random grammar is sure to try. Any may have `#[except]`, `#[recover]` and entry points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    /// Nothing more.
    Plain,
    /// `#[raw]` tokens.
    Raw,
    /// A regex with `#[prefer]`.
    Preferring,
    /// A line break that is a token where one can come, and else is skipped.
    Lines,
    /// Operators, and a dangling option.
    Operators,
    /// Left recursion and shared starts, under `#![rewrite]`.
    Rewritten,
    /// Shared starts, under `#[lookahead]`.
    Lookahead,
    /// Raw tokens and operators, in the shorter code that a large grammar gets.
    Padded,
    /// Punctuation, and two regexes that tie.
    Tying,
}

/// The text of `tests/context/random/compiled.rs`, for these families and seeds.
pub fn source(cases: &[(Family, u64)]) -> String {
    let mut source =
        "// Written by the tests of `ll1-codegen`: see `mod.rs`.\nsuper::cases! {\n".to_owned();
    for (index, &(family, seed)) in cases.iter().enumerate() {
        let grammar = grammar(family, seed);
        let method = |rule| if rule == 0 { "parse".into() } else { format!("parse_r{rule}") };
        let entries = grammar.written.entries().map(|at| format!("{at}: {}", method(at)));
        let entries = joined(entries, " ");
        source += &format!("case{index} {family:?} {seed} [{entries}] {{\n{grammar}}}\n");
    }
    source + "}\n"
}

/// The same family and seed always give the same grammar.
pub fn grammar(family: Family, seed: u64) -> Overlapping {
    let mut rng = Rng::with_seed(seed ^ (family as u64) << 32);
    let skips = match family {
        Family::Lines => vocabulary::LINE_SKIPS,
        Family::Tying => &[None],
        _ => vocabulary::SKIPS,
    };
    let skips = skips[rng.usize(..skips.len())];
    let (pool, rules) = (pool(family, &mut rng), rng.usize(2..=4));
    let mut generator = Generator { rng, family, rules, pool, used: Vec::new() };
    let rules = (0..rules).map(|index| generator.rule(index)).collect();
    let written = Written {
        rewrite: family == Family::Rewritten,
        is_padded: family == Family::Padded,
        is_external: false,
        tokens: generator.used.len(),
        rules,
    };
    Overlapping { written, tokens: generator.used, skips }
}

/// The tokens that one grammar may use.
fn pool(family: Family, rng: &mut Rng) -> Vec<Token> {
    if family == Family::Tying {
        return [PUNCTUATION, &[NAME, HEX]].concat();
    }
    let mut pool = rng.choose_multiple(PUNCTUATION.iter().copied(), 2);
    for &token in rng.choose_multiple(vocabulary::RIVALS.iter().copied(), 2).concat().iter() {
        if !pool.contains(&token) {
            pool.push(token);
        }
    }
    let has_raw = matches!(family, Family::Raw | Family::Padded);
    if has_raw || rng.u8(..4) == 0 {
        let count = rng.usize(1..=2);
        pool.extend(rng.choose_multiple(vocabulary::RAW.iter().copied(), count));
    }
    if family == Family::Lines {
        pool.push(NEWLINE);
    }
    for token in &mut pool {
        let Pattern::Regex { name, .. } = token.pattern else { continue };
        token.is_preferred |= family == Family::Preferring && rng.u8(..3) == 0;
        if matches!(name, "NAME" | "WORD" | "TEXT") && rng.bool() {
            token.exceptions = vocabulary::EXCEPTIONS[rng.usize(..vocabulary::EXCEPTIONS.len())];
        }
    }
    pool
}

struct Generator {
    rng: Rng,
    family: Family,
    rules: usize,
    pool: Vec<Token>,
    used: Vec<Token>,
}

impl Generator {
    fn rule(&mut self, index: usize) -> WrittenRule {
        let mut bodies = self.bodies(index);
        let shares_start =
            matches!(self.family, Family::Rewritten | Family::Lookahead) && self.chance(50);
        if shares_start {
            let sibling = &bodies[self.rng.usize(..bodies.len())];
            let mut items = sibling[..self.rng.usize(1..=sibling.len().min(2))].to_vec();
            items.push(self.token());
            items.extend(self.chance(40).then(|| self.token()));
            bodies.push(items);
        }
        if self.family == Family::Rewritten && self.chance(30) {
            bodies.push(vec![call(index), self.token()]);
        }
        let mut alternatives: Vec<_> =
            bodies.into_iter().map(|items| alternative(items, None)).collect();
        if matches!(self.family, Family::Operators | Family::Padded) && index == 1 {
            alternatives.extend(self.operators(index));
        }
        let kind = if self.chance(30) { RuleKind::Tree } else { RuleKind::Unit };
        if kind == RuleKind::Tree && alternatives.len() > 1 {
            for (number, alternative) in alternatives.iter_mut().enumerate() {
                alternative.ending = Ending::Label(number);
            }
        }
        let looks_ahead = shares_start && self.family == Family::Lookahead;
        WrittenRule {
            kind,
            is_entry: index == 0 || self.chance(20),
            lookahead: looks_ahead.then(|| self.rng.usize(2..=4)),
            recovers: self.chance(15),
            alternatives,
        }
    }

    /// Alternatives that start differently. Two of them call the next rule, and follow it with rivals.
    fn bodies(&mut self, rule: usize) -> Vec<Vec<WrittenItem>> {
        let is_last = rule + 1 == self.rules;
        let count = self.rng.usize(2..=3) - usize::from(is_last);
        let starts = self.rng.choose_multiple(self.pool.iter().copied(), count);
        let followers = self.rivals();
        let mut bodies = Vec::new();
        for (position, start) in starts.into_iter().enumerate() {
            let mut items = vec![WrittenItem::once(Atom::Token(self.number(start)))];
            if !is_last && position < 2 {
                if position == 0 && self.chance(20) {
                    items.insert(0, call(rule + 1));
                } else {
                    items.push(call(rule + 1));
                    if self.chance(85) {
                        items
                            .push(WrittenItem::once(Atom::Token(self.number(followers[position]))));
                    }
                }
            } else if position > 0 && self.chance(50) {
                // The first alternative calls only later rules, so every rule derives some string.
                items.push(call(self.rng.usize(..self.rules)));
                items.extend(self.chance(70).then(|| self.token()));
            }
            if self.chance(if is_last { 60 } else { 25 }) {
                items.push(self.optional_part(rule));
            }
            bodies.push(items);
        }
        bodies
    }

    /// Two tokens, which mostly want the same text if the pool has such a pair.
    fn rivals(&mut self) -> [Token; 2] {
        let pairs =
            self.pool.iter().flat_map(|&one| self.pool.iter().map(move |&other| [one, other]));
        let mut pairs: Vec<_> = pairs.filter(|[one, other]| one != other).collect();
        self.rng.shuffle(&mut pairs);
        let insists = self.family != Family::Tying && self.chance(85);
        let found = pairs.iter().find(|[one, other]| {
            let others = other.pattern.samples();
            let shares_text = one.pattern.samples().iter().any(|sample| others.contains(sample));
            insists && (shares_text || one.is_raw != other.is_raw)
        });
        *found.unwrap_or(&pairs[0])
    }

    fn optional_part(&mut self, rule: usize) -> WrittenItem {
        let first = self.token();
        let atom = match self.rng.u8(..6) {
            0 => Atom::Group(vec![vec![first, self.token()]]),
            1 => Atom::Group(vec![vec![first], vec![self.token()]]),
            2 => {
                Atom::Group(vec![vec![first, call(self.rng.usize(rule..self.rules)), self.token()]])
            }
            _ => first.atom,
        };
        let repeat = if self.chance(60) {
            Repeat::Optional
        } else {
            let separator = self.chance(30).then(|| self.any_token());
            let trailing = separator.is_some() && self.rng.bool();
            Repeat::List { at_least_one: false, separator, trailing }
        };
        WrittenItem { repeat, ..WrittenItem::once(atom) }
    }

    /// None is `#[nonassoc]`, of which Earley's recogniser knows nothing.
    fn operators(&mut self, rule: usize) -> Vec<WrittenAlternative> {
        let mut alternatives = Vec::new();
        for level in 0..self.rng.usize(1..=3) {
            let fixities = [Fixity::Left, Fixity::Right, Fixity::Prefix, Fixity::Postfix];
            let fixity = fixities[self.rng.usize(..4)];
            let mut items = Vec::from_iter((fixity != Fixity::Prefix).then(|| call(rule)));
            items.push(self.token());
            items.extend((fixity != Fixity::Postfix).then(|| call(rule)));
            alternatives.push(alternative(items, Some((fixity, level))));
        }
        if self.chance(30) {
            // Nothing else uses these keywords, so the preference loses no sentence.
            let [when, otherwise] = ["do", "else"]
                .map(|word| WrittenItem::once(Atom::Token(self.number(literal(word)))));
            let atom = Atom::Group(vec![vec![otherwise, call(rule)]]);
            let tail =
                WrittenItem { atom, repeat: Repeat::Optional, is_bound: false, is_preferred: true };
            alternatives.push(alternative(vec![when, call(rule), tail], None));
        }
        alternatives
    }

    fn token(&mut self) -> WrittenItem {
        WrittenItem::once(Atom::Token(self.any_token()))
    }

    fn any_token(&mut self) -> usize {
        let token = self.pool[self.rng.usize(..self.pool.len())];
        self.number(token)
    }

    /// Tokens are numbered as they are first used, so that none is declared in vain.
    fn number(&mut self, token: Token) -> usize {
        self.used.iter().position(|&used| used == token).unwrap_or_else(|| {
            self.used.push(token);
            self.used.len() - 1
        })
    }

    fn chance(&mut self, percent: u8) -> bool {
        self.rng.u8(..100) < percent
    }
}

fn call(rule: usize) -> WrittenItem {
    WrittenItem::once(Atom::Rule(rule))
}

fn alternative(items: Vec<WrittenItem>, operator: Option<(Fixity, usize)>) -> WrittenAlternative {
    WrittenAlternative { items, operator, ending: Ending::Nothing }
}
