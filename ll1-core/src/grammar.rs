//! A grammar in plain BNF, and the ids of its parts.

use std::collections::HashMap;
use std::fmt;

use crate::graph::Graph;
use crate::index::IdVec;
use crate::index_type;

index_type! {
    /// A terminal of one [`Grammar`], or the end of input.
    pub struct TerminalId;
}

index_type! {
    /// A rule (a nonterminal) of one [`Grammar`].
    pub struct RuleId;
}

index_type! {
    /// A production (one alternative of a rule) of one [`Grammar`].
    pub struct ProductionId;
}

impl TerminalId {
    /// The end of input, which every grammar has under the name `$`.
    pub const END: Self = Self(0);
}

impl ProductionId {
    /// Its number as textbooks count, from 1.
    pub const fn number(self) -> usize {
        self.0 + 1
    }
}

/// One element of a production.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    /// A token of the input.
    Terminal(TerminalId),
    /// Anything that the rule derives.
    Rule(RuleId),
}

impl Symbol {
    /// The rule, if this is one.
    pub fn rule(self) -> Option<RuleId> {
        match self {
            Self::Rule(rule) => Some(rule),
            Self::Terminal(_) => None,
        }
    }
}

/// `rule -> symbols`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Production {
    /// The rule on the left.
    pub rule: RuleId,
    /// The right side; empty for ε.
    pub symbols: Vec<Symbol>,
}

/// A context-free grammar in plain BNF.
///
/// Ids belong to the grammar that gave them out: a method given an id of another grammar may panic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grammar {
    terminals: IdVec<TerminalId, String>,
    rules: IdVec<RuleId, RuleDefinition>,
    productions: IdVec<ProductionId, Production>,
    starts: Vec<RuleId>,
}

#[derive(Clone, PartialEq, Eq)]
struct RuleDefinition {
    name: String,
    productions: Vec<ProductionId>,
}

// Not derived, because the name `Rule` is part of the public `Debug` output of `Grammar`.
impl fmt::Debug for RuleDefinition {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, productions } = self;
        formatter
            .debug_struct("Rule")
            .field("name", name)
            .field("productions", productions)
            .finish()
    }
}

impl Grammar {
    /// A grammar with no rules, and no terminal but [`TerminalId::END`].
    pub fn new() -> Self {
        Self {
            terminals: vec!["$".to_owned()].into(),
            rules: IdVec::default(),
            productions: IdVec::default(),
            starts: Vec::new(),
        }
    }

    /// Builds a grammar from `(head, body)` pairs. The first head is the start symbol, and a name
    /// that heads no production is a terminal.
    pub fn from_productions<'a, Body>(
        productions: impl IntoIterator<Item = (&'a str, Body)>,
    ) -> Self
    where
        Body: IntoIterator<Item = &'a str>,
    {
        let mut grammar = Self::new();
        let mut rules = HashMap::new();
        // A body can name a rule that is defined later, so all the heads are declared first.
        let productions: Vec<_> = productions
            .into_iter()
            .map(|(head, body)| {
                (*rules.entry(head).or_insert_with(|| grammar.add_rule(head)), body)
            })
            .collect();
        let mut terminals = HashMap::new();
        for (rule, body) in productions {
            let symbols = body.into_iter().map(|name| match rules.get(name) {
                Some(&rule) => Symbol::Rule(rule),
                None => Symbol::Terminal(
                    *terminals.entry(name).or_insert_with(|| grammar.add_terminal(name)),
                ),
            });
            let symbols = symbols.collect();
            grammar.add_production(rule, symbols);
        }
        grammar
    }

    /// Adds a terminal. Names are for display only, and need not be distinct.
    pub fn add_terminal(&mut self, name: impl Into<String>) -> TerminalId {
        self.terminals.push(name.into())
    }

    /// Adds a rule, as yet without productions. The first rule is a start symbol.
    pub fn add_rule(&mut self, name: impl Into<String>) -> RuleId {
        let rule = self.rules.push(RuleDefinition { name: name.into(), productions: Vec::new() });
        if self.starts.is_empty() {
            self.starts.push(rule);
        }
        rule
    }

    /// Adds an alternative to `rule`.
    pub fn add_production(&mut self, rule: RuleId, symbols: Vec<Symbol>) -> ProductionId {
        let production = self.productions.push(Production { rule, symbols });
        self.rules[rule].productions.push(production);
        production
    }

    /// Makes `rule` one more start symbol, so that the end of input can follow it.
    pub fn add_start(&mut self, rule: RuleId) {
        if !self.starts.contains(&rule) {
            self.starts.push(rule);
        }
    }

    /// The start symbols: the first rule, then those added.
    pub fn starts(&self) -> &[RuleId] {
        &self.starts
    }

    /// Every terminal, [`TerminalId::END`] first.
    pub fn terminals(
        &self,
    ) -> impl DoubleEndedIterator<Item = TerminalId> + ExactSizeIterator + use<> {
        self.terminals.ids()
    }

    /// Every rule, in the order added.
    pub fn rules(&self) -> impl DoubleEndedIterator<Item = RuleId> + ExactSizeIterator + use<> {
        self.rules.ids()
    }

    /// Every production, in the order added.
    pub fn productions(
        &self,
    ) -> impl DoubleEndedIterator<Item = ProductionId> + ExactSizeIterator + use<> {
        self.productions.ids()
    }

    /// The alternatives of `rule`, in the order added.
    pub fn alternatives(&self, rule: RuleId) -> &[ProductionId] {
        &self.rules[rule].productions
    }

    /// The production with this id.
    pub fn production(&self, production: ProductionId) -> &Production {
        &self.productions[production]
    }

    /// The productions, in order of id.
    #[doc(hidden)]
    pub fn all_productions(&self) -> &[Production] {
        &self.productions
    }

    /// The name of a terminal.
    pub fn terminal_name(&self, terminal: TerminalId) -> &str {
        &self.terminals[terminal]
    }

    /// The name of a rule.
    pub fn rule_name(&self, rule: RuleId) -> &str {
        &self.rules[rule].name
    }

    /// The name of a terminal or a rule.
    pub fn symbol_name(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Terminal(terminal) => self.terminal_name(terminal),
            Symbol::Rule(rule) => self.rule_name(rule),
        }
    }

    /// The first terminal with this name. The end of input is never found.
    pub fn find_terminal(&self, name: &str) -> Option<TerminalId> {
        self.terminals().skip(1).find(|&terminal| self.terminal_name(terminal) == name)
    }

    /// The first rule with this name.
    pub fn find_rule(&self, name: &str) -> Option<RuleId> {
        self.rules().find(|&rule| self.rule_name(rule) == name)
    }

    /// An edge from each rule to every rule that its productions name.
    #[doc(hidden)]
    pub fn call_graph(&self) -> Graph<RuleId> {
        let mut graph = Graph::repeat(Vec::new(), self.rules.len());
        for Production { rule, symbols } in self.all_productions() {
            graph[*rule].extend(symbols.iter().filter_map(|symbol| symbol.rule()));
        }
        graph
    }
}

impl Default for Grammar {
    fn default() -> Self {
        Self::new()
    }
}
