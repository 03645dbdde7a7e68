//! The tokens that can come next at each position of each production.
//!
//! They are FIRST sets, but taken from the parser's decisions, so they heed `#[prefer]`. Floors are
//! left out: an operator that one call refuses is taken by a call further out.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::graph::{self, Graph};
use ll1_core::index::{Id, IdVec};
use ll1_core::lookahead::Decision;
use ll1_core::{ProductionId, Symbol, TerminalId, TerminalSet};

use crate::ir::lowered::NonterminalId;
use crate::ir::program::{PlannedNonterminal, Program};

/// What some symbols do with each token that may be next.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Next {
    /// They read these.
    pub taken: TerminalSet,
    /// They match nothing, and leave these to whatever follows.
    pub passed: TerminalSet,
}

impl Next {
    /// The tokens that can come next, if `follow` can come after the symbols.
    pub fn given(&self, follow: &TerminalSet) -> TerminalSet {
        self.passed.intersection(follow).union(&self.taken)
    }

    /// These symbols, and then `later`.
    pub fn then(&self, later: &Self) -> Self {
        Self { taken: self.given(&later.taken), passed: self.passed.intersection(&later.passed) }
    }

    /// The same, for these tokens only.
    pub fn only(&self, tokens: &TerminalSet) -> Self {
        Self { taken: self.taken.intersection(tokens), passed: self.passed.intersection(tokens) }
    }

    /// Adds another way in which the parser may go on.
    pub fn add(&mut self, other: &Self) {
        self.taken.insert_all(&other.taken);
        self.passed.insert_all(&other.passed);
    }
}

/// A point in a production, after so many of its tokens and calls.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Position {
    pub production: ProductionId,
    pub index: usize,
}

impl Position {
    pub fn advanced(self) -> Self {
        Self { index: self.index + 1, ..self }
    }
}

pub struct NextTokens<'a> {
    pub program: &'a Program,
    pub symbols: IdVec<ProductionId, Vec<Symbol>>,
    /// What no symbols do: they pass every token.
    pub empty: Next,
    pub of_nonterminal: IdVec<NonterminalId, Next>,
    /// For each position, the end included, what the rest of its production does.
    rests: IdVec<ProductionId, Vec<Next>>,
    /// The position of each call of each nonterminal.
    pub calls: IdVec<NonterminalId, Vec<Position>>,
    /// The tokens that follow each nonterminal for one caller or another: its FOLLOW set.
    pub possible_follow: IdVec<NonterminalId, TerminalSet>,
}

impl<'a> NextTokens<'a> {
    pub fn new(program: &'a Program, token_count: usize) -> Self {
        let count = program.nonterminals.len();
        let mut next = Self {
            program,
            symbols: program.productions.map(|production| production.symbols().collect()),
            empty: Next {
                taken: TerminalSet::new(),
                passed: (0..=token_count).map(TerminalId::at).collect(),
            },
            of_nonterminal: IdVec::repeat(Next::default(), count),
            rests: IdVec::default(),
            calls: IdVec::repeat(Vec::new(), count),
            possible_follow: IdVec::repeat(TerminalSet::new(), count),
        };
        for id in graph::postorder_of_all(&next.leading_calls()) {
            next.of_nonterminal[id] = next.decide(&program.nonterminals[id]);
        }
        for (production, symbols) in next.symbols.entries() {
            let mut rests = vec![next.empty.clone(); symbols.len() + 1];
            for (index, &symbol) in symbols.iter().enumerate().rev() {
                rests[index] = next.of_symbol(symbol).then(&rests[index + 1]);
                if let Symbol::Rule(callee) = symbol {
                    next.calls[callee].push(Position { production, index });
                }
            }
            next.rests.push(rests);
        }
        next.find_possible_follows();
        next
    }

    /// What the rest of a production does, from this position on.
    pub fn at(&self, position: Position) -> &Next {
        &self.rests[position.production][position.index]
    }

    /// The symbol at a position; `None` at the end.
    pub fn symbol(&self, position: Position) -> Option<Symbol> {
        self.symbols[position.production].get(position.index).copied()
    }

    pub fn head(&self, position: Position) -> NonterminalId {
        self.program.productions[position.production].nonterminal
    }

    /// Every position in the nonterminal's productions, their ends included.
    pub fn positions(&self, id: NonterminalId) -> impl Iterator<Item = Position> {
        self.program.nonterminals[id].productions.iter().flat_map(|&production| {
            (0..=self.symbols[production].len()).map(move |index| Position { production, index })
        })
    }

    /// Each call in the nonterminal's productions: its callee, and its position.
    pub fn calls_from(&self, id: NonterminalId) -> impl Iterator<Item = (NonterminalId, Position)> {
        self.positions(id).filter_map(|position| Some((self.symbol(position)?.rule()?, position)))
    }

    fn of_symbol(&self, symbol: Symbol) -> Next {
        match symbol {
            Symbol::Terminal(token) => {
                Next { taken: [token].into_iter().collect(), passed: TerminalSet::new() }
            }
            Symbol::Rule(callee) => self.of_nonterminal[callee].clone(),
        }
    }

    /// The symbols that may get the production's first token.
    fn leading(&self, production: ProductionId) -> &[Symbol] {
        let symbols = &self.symbols[production];
        let can_be_empty = |symbol: &Symbol| {
            symbol.rule().is_some_and(|id| self.program.nonterminals[id].default.is_some())
        };
        symbols
            .iter()
            .position(|symbol| !can_be_empty(symbol))
            .map_or(symbols, |last| &symbols[..=last])
    }

    /// It has no cycle, since that would be a left recursion.
    fn leading_calls(&self) -> Graph<NonterminalId> {
        self.program.nonterminals.map(|nonterminal| {
            let leading =
                nonterminal.productions.iter().flat_map(|&production| self.leading(production));
            leading.filter_map(|symbol| symbol.rule()).collect()
        })
    }

    /// Each production contributes for the tokens on which it may be taken.
    fn decide(&self, nonterminal: &PlannedNonterminal) -> Next {
        let listed: TerminalSet = nonterminal.decisions.iter().map(|&(token, _)| token).collect();
        let mut chosen_on: BTreeMap<ProductionId, TerminalSet> = BTreeMap::new();
        chosen_on.extend(
            nonterminal.default.map(|default| (default, self.empty.passed.difference(&listed))),
        );
        for (token, decision) in &nonterminal.decisions {
            for production in candidates(decision, &[]) {
                chosen_on.entry(production).or_default().insert(*token);
            }
        }
        let mut next = Next::default();
        for (production, tokens) in chosen_on {
            let leading = self.leading(production).iter();
            next.add(&leading.fold(self.empty.only(&tokens), |so_far, &symbol| {
                so_far.then(&self.of_symbol(symbol))
            }));
        }
        next
    }

    fn find_possible_follows(&mut self) {
        let mut follows = std::mem::take(&mut self.possible_follow);
        for &entry in &self.program.entries {
            follows[entry].insert(TerminalId::END);
        }
        let mut pending: BTreeSet<_> = follows.ids().collect();
        while let Some(caller) = pending.pop_first() {
            for (callee, call) in self.calls_from(caller) {
                let grown =
                    self.at(call.advanced()).given(&follows[caller]).union(&follows[callee]);
                if grown != follows[callee] {
                    follows[callee] = grown;
                    pending.insert(callee);
                }
            }
        }
        self.possible_follow = follows;
    }
}

/// The productions that a decision may take, if the tokens after the next begin with `known`.
pub fn candidates(decision: &Decision, known: &[TerminalId]) -> BTreeSet<ProductionId> {
    match decision {
        Decision::Take(production) => BTreeSet::from([*production]),
        Decision::Peek(branches) => branches
            .iter()
            .filter(|(token, _)| known.first().is_none_or(|first| first == token))
            .flat_map(|(_, branch)| candidates(branch, known.get(1..).unwrap_or_default()))
            .collect(),
    }
}
