//! What can come after a few tokens: Earley's method, started in the middle of an unknown input.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::budget::{Budget, Spent};
use crate::index::IdVec;
use crate::lean::{PushAll, SliceExt};
use crate::{Grammar, ProductionId, RuleId, Sets, Symbol, TerminalId, TerminalSet, index_type};

index_type! {
    /// A position in a production: before one of its symbols, or at its end.
    struct PlaceId;
}

/// Every position in every production.
#[derive(Debug)]
pub(super) struct Places<'a> {
    grammar: &'a Grammar,
    sets: &'a Sets,
    ahead: IdVec<PlaceId, Ahead>,
    starts: IdVec<ProductionId, PlaceId>,
    /// The places just after each call of a rule.
    returns: IdVec<RuleId, Vec<PlaceId>>,
}

#[derive(Clone, Copy, Debug)]
enum Ahead {
    Terminal(TerminalId),
    Call(RuleId),
    EndOf(RuleId),
}

/// Where the calls of each rule return.
type Calls = BTreeMap<RuleId, Vec<Item>>;

/// All the ways to have read some tokens.
pub(super) struct Prefix<'a> {
    places: &'a Places<'a>,
    /// For each token read, the calls that began with it.
    calls: Vec<Rc<Calls>>,
    /// Where reading goes on.
    items: Vec<Item>,
    next: TerminalSet,
    whole: bool,
}

#[derive(Clone, Copy)]
struct Item {
    place: PlaceId,
    caller: Caller,
}

#[derive(Clone, Copy)]
enum Caller {
    /// Whichever called the rule when this many tokens had been read.
    At(usize),
    /// Any production that names the rule: this is what makes the analysis strong.
    Anyone,
    Nobody,
}

impl<'a> Places<'a> {
    pub(super) fn new(grammar: &'a Grammar, sets: &'a Sets) -> Self {
        let mut ahead = IdVec::<PlaceId, _>::default();
        let mut starts = IdVec::default();
        let mut returns = IdVec::<RuleId, Vec<_>>::repeat(Vec::new(), grammar.rules().len());
        for production in grammar.all_productions() {
            starts.push(PlaceId(ahead.len()));
            for &symbol in &production.symbols {
                let place = ahead.push(match symbol {
                    Symbol::Terminal(terminal) => Ahead::Terminal(terminal),
                    Symbol::Rule(rule) => Ahead::Call(rule),
                });
                if let Symbol::Rule(rule) = symbol {
                    returns[rule].push(PlaceId(place.0 + 1));
                }
            }
            ahead.push(Ahead::EndOf(production.rule));
        }
        Self { grammar, sets, ahead, starts, returns }
    }

    fn entries(&self, rule: RuleId, caller: Caller) -> Vec<Item> {
        let entry = |&production: &ProductionId| Item { place: self.starts[production], caller };
        self.grammar.alternatives(rule).map_vec(entry)
    }

    fn exits(&self, rule: RuleId) -> Vec<Item> {
        self.returns[rule].map_vec(|&place| Item { place, caller: Caller::Anyone })
    }
}

impl<'a> Prefix<'a> {
    /// The start of a production, with anything after it that can follow its rule.
    pub(super) fn of_production(places: &'a Places<'a>, production: ProductionId) -> Self {
        let item = Item { place: places.starts[production], caller: Caller::Anyone };
        Self::new(places, Vec::new(), vec![item])
    }

    /// The start of a rule, with nothing after it.
    pub(super) fn of_rule(places: &'a Places<'a>, rule: RuleId) -> Self {
        Self::new(places, Vec::new(), places.entries(rule, Caller::Nobody))
    }

    /// The end of a rule, wherever it was called.
    pub(super) fn after_rule(places: &'a Places<'a>, rule: RuleId) -> Self {
        let mut prefix = Self::new(places, Vec::new(), places.exits(rule));
        prefix.next.insert_all(places.sets.follow(rule));
        prefix
    }

    /// The tokens that can come next.
    pub(super) fn next(&self) -> &TerminalSet {
        &self.next
    }

    /// Whether the tokens read are all of the rule given to [`of_rule`](Self::of_rule).
    pub(super) fn is_whole(&self) -> bool {
        self.whole
    }

    /// This prefix and one more token. Only rules that can supply that token are entered.
    pub(super) fn then(&self, token: TerminalId, budget: &mut Budget) -> Result<Self, Spent> {
        let Places { sets, ahead, returns, .. } = self.places;
        let mut agenda = Agenda::new(self.places, self.items.clone());
        let mut entered = IdVec::<RuleId, bool>::repeat(false, returns.len());
        let mut left = entered.clone();
        let mut calls = Calls::new();
        let mut past_token = Vec::new();
        while let Some(item) = agenda.pop() {
            match (ahead[item.place], item.caller) {
                (Ahead::Terminal(terminal), _) if terminal == token => past_token.push(item.step()),
                (Ahead::Call(rule), _) => {
                    if sets.first(rule).contains(token) {
                        calls.entry(rule).or_default().push(item.step());
                        if !std::mem::replace(&mut entered[rule], true) {
                            let here = Caller::At(self.calls.len());
                            agenda.pending.push_copies(&self.places.entries(rule, here));
                        }
                    }
                    if sets.is_nullable(rule) {
                        agenda.pending.push(item.step());
                    }
                }
                (Ahead::EndOf(rule), Caller::Anyone)
                    if !left[rule] && sets.follow(rule).contains(token) =>
                {
                    left[rule] = true;
                    agenda.pending.push_copies(&self.places.exits(rule));
                }
                _ => {}
            }
        }
        let mut all_calls = self.calls.clone();
        all_calls.push(Rc::new(calls));
        let longer = Self::new(self.places, all_calls, past_token);
        budget.spend(agenda.steps + longer.items.len())?;
        Ok(longer)
    }

    /// Returns from each call that `items` can finish without another token.
    fn new(places: &'a Places<'a>, calls: Vec<Rc<Calls>>, items: Vec<Item>) -> Self {
        let mut agenda = Agenda::new(places, items);
        let mut prefix =
            Self { places, calls, items: Vec::new(), next: TerminalSet::new(), whole: false };
        while let Some(item) = agenda.pop() {
            prefix.items.push(item);
            match (places.ahead[item.place], item.caller) {
                (Ahead::Terminal(terminal), _) => prefix.next.insert(terminal),
                (Ahead::Call(rule), _) => {
                    prefix.next.insert_all(places.sets.first(rule));
                    if places.sets.is_nullable(rule) {
                        agenda.pending.push(item.step());
                    }
                }
                (Ahead::EndOf(rule), Caller::At(position)) => {
                    if let Some(callers) = prefix.calls[position].get(&rule) {
                        agenda.pending.push_copies(callers);
                    }
                }
                (Ahead::EndOf(rule), Caller::Anyone) => {
                    prefix.next.insert_all(places.sets.follow(rule));
                }
                (Ahead::EndOf(_), Caller::Nobody) => prefix.whole = true,
            }
        }
        prefix
    }
}

impl Item {
    fn step(self) -> Self {
        Self { place: PlaceId(self.place.0 + 1), ..self }
    }
}

/// Items to visit, each once.
struct Agenda {
    pending: Vec<Item>,
    /// For each place, one bit for each caller that it has been seen with.
    seen: IdVec<PlaceId, u8>,
    steps: usize,
}

impl Agenda {
    fn new(places: &Places<'_>, pending: Vec<Item>) -> Self {
        Self { pending, seen: IdVec::repeat(0, places.ahead.len()), steps: 0 }
    }

    fn pop(&mut self) -> Option<Item> {
        loop {
            let item = self.pending.pop()?;
            self.steps += 1;
            let bit = match item.caller {
                Caller::Anyone => 1,
                Caller::Nobody => 2,
                Caller::At(position) => 4 << position,
            };
            if self.seen[item.place] & bit == 0 {
                self.seen[item.place] |= bit;
                return Some(item);
            }
        }
    }
}
