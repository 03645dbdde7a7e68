//! Seeded random grammars. Many have conflicts: the tests of `ll1-codegen` pick those that have none.

use fastrand::Rng;

use super::{
    Atom, Ending, Fixity, Repeat, RuleKind, Written, WrittenAlternative, WrittenItem, WrittenRule,
    joined,
};

/// Which features of the notation a random grammar uses.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    /// Only tokens and rules.
    Bnf,
    /// Groups, options and lists too.
    Ebnf,
    /// Left recursion and shared starts, under `#![rewrite]`.
    Rewritten,
    /// Shared starts, under `#[lookahead]`.
    Lookahead,
    /// Operators of every fixity.
    Operators,
    /// All of the above, and dangling options.
    Mixed,
    /// The same, in the shorter code that a large grammar gets.
    Padded,
    /// Some of the above by turns, over `extern` tokens.
    External,
    /// Too big for one function, with tangles of tail calls.
    Large,
    /// More rules and tokens than a byte counts.
    Huge,
}

/// The text of `tests/random_grammars/compiled.rs`, for these families and seeds.
pub fn source(cases: &[(Family, u64)]) -> String {
    let mut source =
        "// Written by the tests of `ll1-codegen`: see `main.rs`.\ncrate::cases! {\n".to_owned();
    for (index, &(family, seed)) in cases.iter().enumerate() {
        let written = grammar(family, seed);
        let method = |rule| if rule == 0 { "parse".into() } else { format!("parse_r{rule}") };
        let entries = joined(written.entries().map(|at| format!("{at}: {}", method(at))), " ");
        source += &format!("case{index} {family:?} {seed} [{entries}] {{\n{written}}}\n");
    }
    source + "}\n"
}

/// The same family and seed always give the same grammar.
pub fn grammar(family: Family, seed: u64) -> Written {
    if family == Family::Padded {
        return Written { is_padded: true, ..grammar(Family::Mixed, !seed) };
    }
    if family == Family::External {
        let families = [Family::Ebnf, Family::Lookahead, Family::Mixed, Family::Padded];
        let like = families[seed as usize % families.len()];
        return Written { is_external: true, ..grammar(like, seed.rotate_left(32)) };
    }
    let mut rng = Rng::with_seed(seed);
    let rules = match family {
        Family::Operators => rng.usize(1..=2),
        Family::Large => rng.usize(15..=30),
        Family::Huge => 260,
        _ => rng.usize(2..=5),
    };
    let mut generator = Generator { rng, family, rules, tokens: 0, numbers: 0 };
    let mut rules: Vec<_> = (0..rules).map(|index| generator.rule(index)).collect();
    generator.connect(&mut rules);
    let kinds: Vec<_> = rules.iter().map(|rule| rule.kind).collect();
    for rule in &mut rules {
        generator.add_values(rule, &kinds);
    }
    let rewrite = matches!(family, Family::Rewritten | Family::Mixed);
    Written { rewrite, is_padded: false, is_external: false, tokens: generator.tokens, rules }
}

struct Generator {
    rng: Rng,
    family: Family,
    rules: usize,
    tokens: usize,
    numbers: usize,
}

impl Generator {
    fn rule(&mut self, index: usize) -> WrittenRule {
        let count = self.rng.usize(1..=if self.family == Family::Huge { 2 } else { 4 });
        let mut alternatives = Vec::new();
        for _ in 0..count {
            let items = self.alternative(index, &alternatives);
            alternatives.push(WrittenAlternative { items, ..WrittenAlternative::default() });
        }
        let is_mixed = self.family == Family::Mixed;
        if self.family == Family::Operators || is_mixed && self.chance(25) {
            alternatives.extend(self.operators(index));
        } else if is_mixed && self.chance(20) {
            alternatives.push(self.dangling(index));
        }
        let looks_ahead = self.family == Family::Lookahead || is_mixed && self.chance(40);
        let kinds = [RuleKind::Unit, RuleKind::Tree, RuleKind::Typed, RuleKind::Typed];
        let is_unit = self.is_big() && self.chance(50);
        WrittenRule {
            kind: if is_unit { RuleKind::Unit } else { kinds[self.rng.usize(..4)] },
            is_entry: index == 0 || self.rng.usize(..self.rules.max(4)) == 0,
            lookahead: looks_ahead.then(|| self.rng.usize(2..=4)),
            recovers: self.family != Family::Bnf && self.rng.usize(..self.rules.max(6)) == 0,
            alternatives,
        }
    }

    fn alternative(&mut self, rule: usize, earlier: &[WrittenAlternative]) -> Vec<WrittenItem> {
        // The first alternative calls only later rules, so every rule derives some string.
        let first_callee = if earlier.is_empty() { rule + 1 } else { 0 };
        let mut items = self.sequence(first_callee, 0);
        let Some(sibling) = self.rng.choice(earlier) else { return items };
        let rewrites = matches!(self.family, Family::Rewritten | Family::Mixed);
        if (rewrites || self.family == Family::Lookahead) && self.chance(35) {
            let shared = self.rng.usize(1..=3);
            items.splice(..0, sibling.items.iter().take(shared).cloned());
        } else if rewrites && self.chance(35) {
            let callee = if self.chance(50) { rule } else { self.rng.usize(..=rule) };
            items.splice(..0, [WrittenItem::once(Atom::Rule(callee)), self.fresh()]);
        }
        items
    }

    fn sequence(&mut self, first_callee: usize, depth: usize) -> Vec<WrittenItem> {
        if !self.is_big() && self.family != Family::Operators && self.chance(10) {
            return Vec::new();
        }
        let mut items = Vec::new();
        if self.is_big() || self.family == Family::Operators || self.chance(50) {
            items.push(self.fresh());
        }
        let most = if self.family == Family::Huge { 1 } else { 3 - depth };
        for _ in 0..self.rng.usize(usize::from(items.is_empty())..=most) {
            let item = self.item(first_callee, depth);
            let is_open = item.repeat != Repeat::Once;
            items.push(item);
            if is_open && (self.is_big() || self.chance(40)) {
                items.push(self.fresh());
            }
        }
        items
    }

    fn item(&mut self, first_callee: usize, depth: usize) -> WrittenItem {
        let is_extended = !matches!(self.family, Family::Bnf | Family::Huge);
        let atom = if is_extended && depth < 2 && self.chance(15) {
            let alternatives = 0..self.rng.usize(1..=3);
            Atom::Group(alternatives.map(|_| self.sequence(first_callee, depth + 1)).collect())
        } else if first_callee < self.rules && self.chance(55) {
            Atom::Rule(self.rng.usize(first_callee..self.rules))
        } else {
            Atom::Token(self.token())
        };
        let repeat = match self.rng.u8(..12) {
            0 if is_extended => Repeat::Optional,
            1 | 2 if is_extended => {
                let separator = self.chance(60).then(|| self.token());
                let trailing = separator.is_some() && self.rng.bool();
                Repeat::List { at_least_one: self.rng.bool(), separator, trailing }
            }
            _ => Repeat::Once,
        };
        WrittenItem { repeat, ..WrittenItem::once(atom) }
    }

    fn operators(&mut self, rule: usize) -> Vec<WrittenAlternative> {
        let binary = [Fixity::Left, Fixity::Left, Fixity::Right, Fixity::NonAssoc];
        let levels = [(); 4].map(|()| binary[self.rng.usize(..4)]);
        let operand = || WrittenItem::once(Atom::Rule(rule));
        let operator = |generator: &mut Self| {
            let level = generator.rng.usize(..levels.len());
            let fixities = [Fixity::Prefix, Fixity::Postfix, levels[level], levels[level]];
            let fixity = fixities[generator.rng.usize(..4)];
            let mut items = Vec::from_iter((fixity != Fixity::Prefix).then(operand));
            items.push(WrittenItem::once(Atom::Token(generator.token())));
            if generator.chance(25) {
                items.extend([generator.item(0, 1), generator.fresh()]);
            }
            items.extend((fixity != Fixity::Postfix).then(operand));
            WrittenAlternative { items, operator: Some((fixity, level)), ending: Ending::Nothing }
        };
        (0..self.rng.usize(1..=7)).map(|_| operator(self)).collect()
    }

    /// The dangling else: a preference that loses no sentence.
    fn dangling(&mut self, rule: usize) -> WrittenAlternative {
        let branch = WrittenItem::once(Atom::Rule(rule));
        let otherwise = Atom::Group(vec![vec![self.fresh(), branch.clone()]]);
        let otherwise = WrittenItem {
            repeat: Repeat::Optional,
            is_preferred: true,
            ..WrittenItem::once(otherwise)
        };
        WrittenAlternative {
            items: vec![self.fresh(), branch, otherwise],
            ..WrittenAlternative::default()
        }
    }

    /// Calls each rule from an earlier one, so that all are reachable.
    fn connect(&mut self, rules: &mut [WrittenRule]) {
        for callee in 1..rules.len() {
            let caller = &mut rules[self.rng.usize(callee / 3..=callee / 2)];
            let mut items = vec![WrittenItem::once(Atom::Rule(callee))];
            if self.is_big() || self.chance(40) {
                items.insert(0, self.fresh());
            }
            if self.chance(40) {
                items.push(self.fresh());
            }
            caller.alternatives.push(WrittenAlternative { items, ..WrittenAlternative::default() });
        }
    }

    fn add_values(&mut self, rule: &mut WrittenRule, kinds: &[RuleKind]) {
        let is_enum = rule.alternatives.len() > 1;
        for WrittenAlternative { items, ending, .. } in &mut rule.alternatives {
            self.numbers += 1;
            let mut kept = items.iter().filter(|item| !item.is_bare_literal());
            let can_pass_on = matches!(
                (kept.next(), kept.next()),
                (Some(&WrittenItem { atom: Atom::Rule(callee), repeat: Repeat::Once, .. }), None)
                    if kinds[callee] == RuleKind::Typed
            );
            *ending = match rule.kind {
                RuleKind::Unit => continue,
                RuleKind::Typed if can_pass_on && self.chance(70) => continue,
                RuleKind::Typed => Ending::Action {
                    number: self.numbers,
                    takes_span: self.chance(60),
                    can_fail: self.chance(15),
                },
                RuleKind::Tree if is_enum => Ending::Label(self.numbers),
                RuleKind::Tree => Ending::Nothing,
            };
            if rule.kind == RuleKind::Typed || self.chance(30) {
                for item in items {
                    item.is_bound = self.chance(if item.is_bare_literal() { 30 } else { 85 });
                }
            }
        }
    }

    /// A token that may stand elsewhere too.
    fn token(&mut self) -> usize {
        if self.tokens > 0 && !self.is_big() && self.chance(30) {
            return self.rng.usize(..self.tokens);
        }
        self.tokens += 1;
        self.tokens - 1
    }

    fn fresh(&mut self) -> WrittenItem {
        self.tokens += 1;
        WrittenItem::once(Atom::Token(self.tokens - 1))
    }

    /// A big grammar would never be free of conflicts by luck, so it is built to have none.
    fn is_big(&self) -> bool {
        matches!(self.family, Family::Large | Family::Huge)
    }

    fn chance(&mut self, percent: u8) -> bool {
        self.rng.u8(..100) < percent
    }
}
