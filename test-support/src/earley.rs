//! Earley's recogniser, which handles any context-free grammar.

use std::collections::{BTreeSet, HashMap, HashSet};

use ll1_core::{Grammar, ProductionId, RuleId, Symbol, TerminalId};

/// A recogniser for the sentences of one rule.
pub struct Earley<'a> {
    grammar: &'a Grammar,
    start: RuleId,
    /// By rule, the productions that derive some string. With only those, every item can be finished,
    /// so a prefix is viable exactly when its column has an item.
    usable: Vec<Vec<ProductionId>>,
}

/// Why an input is not a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rejection {
    /// The index of the first token that no sentence has there; the input's length if it ends early.
    pub position: usize,
    /// Exactly what could have come there, with [`TerminalId::END`] for the end of input.
    pub expected: BTreeSet<TerminalId>,
}

/// A production whose first `dot` symbols match the input from the token `origin` on.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct EarleyItem {
    production: ProductionId,
    dot: usize,
    origin: usize,
}

/// The items that end at one place in the input.
type Column = Vec<EarleyItem>;

/// A recogniser that is given one token at a time.
#[derive(Clone)]
pub struct Reader<'a> {
    earley: &'a Earley<'a>,
    chart: Vec<Column>,
}

impl Reader<'_> {
    /// Exactly what can come next.
    pub fn expected(&self) -> BTreeSet<TerminalId> {
        self.earley.expected_in(self.column())
    }

    /// Reads a token, which must be expected.
    pub fn push(&mut self, token: TerminalId) {
        let scanned = self.earley.advance(self.column(), Symbol::Terminal(token));
        assert!(!scanned.is_empty(), "the token is not expected");
        self.chart.push(self.earley.close(scanned, &self.chart));
    }

    /// For each production that may have taken the last token: its rule, and its symbols after it.
    pub fn remainders(&self) -> impl Iterator<Item = (RuleId, &[Symbol])> {
        self.column().iter().filter_map(|item| {
            let production = self.earley.grammar.production(item.production);
            let (read, rest) = production.symbols.split_at(item.dot);
            matches!(read.last(), Some(Symbol::Terminal(_))).then_some((production.rule, rest))
        })
    }

    fn column(&self) -> &Column {
        &self.chart[self.chart.len() - 1]
    }
}

impl<'a> Earley<'a> {
    /// Recognises the grammar's first rule.
    pub fn new(grammar: &'a Grammar) -> Self {
        Self::starting_at(grammar, grammar.starts()[0])
    }

    /// Recognises `start`.
    pub fn starting_at(grammar: &'a Grammar, start: RuleId) -> Self {
        Self { grammar, start, usable: usable_productions(grammar) }
    }

    /// A reader at the start of the input.
    pub fn reader(&self) -> Reader<'_> {
        Reader { earley: self, chart: self.chart(&[]) }
    }

    /// Whether the input is a sentence.
    pub fn accepts(&self, input: &[TerminalId]) -> bool {
        self.check(input).is_ok()
    }

    /// Whether some sentence starts with `prefix`.
    pub fn is_viable(&self, prefix: &[TerminalId]) -> bool {
        !self.expected_after(prefix).is_empty()
    }

    /// Accepts the input, or says where it first goes wrong.
    pub fn check(&self, input: &[TerminalId]) -> Result<(), Rejection> {
        let chart = self.chart(input);
        let position = chart.len() - 1;
        let expected = self.expected_in(&chart[position]);
        if position == input.len() && expected.contains(&TerminalId::END) {
            return Ok(());
        }
        Err(Rejection { position, expected })
    }

    /// Exactly what can come after `prefix`; nothing if it is not viable.
    pub fn expected_after(&self, prefix: &[TerminalId]) -> BTreeSet<TerminalId> {
        let chart = self.chart(prefix);
        chart.get(prefix.len()).map(|column| self.expected_in(column)).unwrap_or_default()
    }

    /// The number of parse trees of the input: 0, 1, or 2 for two or more.
    pub fn count_parses(&self, input: &[TerminalId]) -> usize {
        let chart = self.chart(input);
        let Some(last) = chart.get(input.len()) else { return 0 };
        let mut counts = HashMap::new();
        for (position, column) in chart.iter().enumerate() {
            // Items of one column can depend on each other in a cycle. Counts only rise, up to 2.
            let mut changed = true;
            while changed {
                changed = false;
                for &item in column {
                    let count = self.count_item(item, position, column, &counts).min(2);
                    changed |= counts.insert((position, item), count) != Some(count);
                }
            }
        }
        let sentences = last.iter().filter(|&&item| self.is_sentence(item));
        sentences.map(|&item| counts[&(input.len(), item)]).sum::<usize>().min(2)
    }

    fn count_item(
        &self,
        item: EarleyItem,
        position: usize,
        column: &Column,
        counts: &HashMap<(usize, EarleyItem), usize>,
    ) -> usize {
        let Some(dot) = item.dot.checked_sub(1) else { return 1 };
        let before = EarleyItem { dot, ..item };
        let count = |position, item| counts.get(&(position, item)).copied().unwrap_or(0);
        match self.next(before) {
            Some(Symbol::Rule(rule)) => column
                .iter()
                .filter(|&&child| self.finished_rule(child) == Some(rule))
                .map(|&child| count(child.origin, before) * count(position, child))
                .sum(),
            _ => count(position - 1, before),
        }
    }

    /// One column for the start, and one for each token up to the first that does not fit.
    fn chart(&self, input: &[TerminalId]) -> Vec<Column> {
        let mut chart = Vec::new();
        chart.push(self.close(self.predict(self.start, 0).collect(), &chart));
        for &token in input {
            let scanned = self.advance(&chart[chart.len() - 1], Symbol::Terminal(token));
            if scanned.is_empty() {
                break;
            }
            chart.push(self.close(scanned, &chart));
        }
        chart
    }

    fn close(&self, mut column: Column, chart: &[Column]) -> Column {
        let here = chart.len();
        let mut seen: HashSet<EarleyItem> = column.iter().copied().collect();
        let mut matched_nothing = HashSet::new();
        let mut done = 0;
        while let Some(&item) = column.get(done) {
            done += 1;
            let mut found = Vec::new();
            if let Some(rule) = self.finished_rule(item) {
                if item.origin == here {
                    matched_nothing.insert(rule);
                }
                found = self.advance(chart.get(item.origin).unwrap_or(&column), Symbol::Rule(rule));
            } else if let Some(Symbol::Rule(rule)) = self.next(item) {
                found.extend(self.predict(rule, here));
                if matched_nothing.contains(&rule) {
                    found.push(EarleyItem { dot: item.dot + 1, ..item });
                }
            }
            column.extend(found.into_iter().filter(|&item| seen.insert(item)));
        }
        column
    }

    fn predict(&self, rule: RuleId, origin: usize) -> impl Iterator<Item = EarleyItem> {
        self.usable[rule.index()].iter().map(move |&production| EarleyItem {
            production,
            dot: 0,
            origin,
        })
    }

    fn advance(&self, column: &Column, over: Symbol) -> Column {
        let waiting = column.iter().filter(|&&item| self.next(item) == Some(over));
        waiting.map(|&item| EarleyItem { dot: item.dot + 1, ..item }).collect()
    }

    fn expected_in(&self, column: &Column) -> BTreeSet<TerminalId> {
        let expected = |&item| match self.next(item) {
            Some(Symbol::Terminal(terminal)) => Some(terminal),
            _ => self.is_sentence(item).then_some(TerminalId::END),
        };
        column.iter().filter_map(expected).collect()
    }

    fn next(&self, item: EarleyItem) -> Option<Symbol> {
        self.grammar.production(item.production).symbols.get(item.dot).copied()
    }

    fn finished_rule(&self, item: EarleyItem) -> Option<RuleId> {
        self.next(item).is_none().then(|| self.grammar.production(item.production).rule)
    }

    fn is_sentence(&self, item: EarleyItem) -> bool {
        item.origin == 0 && self.finished_rule(item) == Some(self.start)
    }
}

/// By rule, the productions that derive some string of terminals.
pub fn usable_productions(grammar: &Grammar) -> Vec<Vec<ProductionId>> {
    let mut usable = vec![Vec::new(); grammar.rules().len()];
    let mut changed = true;
    while changed {
        changed = false;
        for id in grammar.productions() {
            let production = grammar.production(id);
            let mut callees = production.symbols.iter().filter_map(|symbol| symbol.rule());
            if callees.all(|rule| !usable[rule.index()].is_empty())
                && !usable[production.rule.index()].contains(&id)
            {
                usable[production.rule.index()].push(id);
                changed = true;
            }
        }
    }
    usable
}
