//! Which tokens can come after a few given ones.
//!
//! This is Earley's recogniser, started in the middle of an unknown input. For `A -> x B | x y` it
//! can start at either production, read `x`, and tell which tokens each allows next. What came
//! before is not known, so at the end of `A` it goes on after every call of `A` in the grammar.

use std::collections::HashMap;
use std::mem;
use std::rc::Rc;

use crate::budget::{Budget, OutOfSteps};
use crate::index::IdVec;
use crate::{Grammar, ProductionId, RuleId, Sets, Symbol, TerminalId, TerminalSet, index_type};

index_type! {
    /// A position in a production: before one of its symbols, or at its end. The places of one
    /// production have consecutive ids.
    struct PlaceId;
}

/// Every position in every production.
#[derive(Debug)]
pub(super) struct Places<'a> {
    grammar: &'a Grammar,
    sets: &'a Sets,
    ahead: IdVec<PlaceId, Ahead>,
    /// The first place of each production.
    starts: IdVec<ProductionId, PlaceId>,
    /// The places just after each call of a rule.
    returns: IdVec<RuleId, Vec<PlaceId>>,
}

/// What comes straight after a place.
#[derive(Clone, Copy, Debug)]
enum Ahead {
    Terminal(TerminalId),
    Call(RuleId),
    EndOf(RuleId),
}

/// For each rule that was called at one point of the input, where those calls return.
type Calls = HashMap<RuleId, Vec<EarleyItem>>;

/// A few tokens that have been read, as all the ways in which the grammar can have read them.
pub(super) struct Prefix<'a> {
    places: &'a Places<'a>,
    /// For each token read, the calls that began with it.
    calls: Vec<Rc<Calls>>,
    /// Every place from which reading can go on.
    items: Vec<EarleyItem>,
    next_tokens: TerminalSet,
    is_whole: bool,
}

/// A place in a production, and where to return at the end of that production.
#[derive(Clone, Copy)]
struct EarleyItem {
    place: PlaceId,
    caller: Caller,
}

#[derive(Clone, Copy)]
enum Caller {
    /// The items that called the rule when this many tokens had been read.
    At(usize),
    /// Any production that names the rule. Not knowing the real caller is what makes this *strong*
    /// LL(k).
    Anyone,
    /// The rule is read on its own, so nothing comes after it.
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

    /// An item at the start of each alternative of `rule`.
    fn starts_of(&self, rule: RuleId, caller: Caller) -> impl Iterator<Item = EarleyItem> {
        let alternatives = self.grammar.alternatives(rule).iter();
        alternatives.map(move |&production| EarleyItem { place: self.starts[production], caller })
    }

    /// An item after each call of `rule` in the grammar.
    fn returns_from(&self, rule: RuleId) -> impl Iterator<Item = EarleyItem> {
        self.returns[rule].iter().map(|&place| EarleyItem { place, caller: Caller::Anyone })
    }
}

impl<'a> Prefix<'a> {
    /// The start of a production, with anything after it that can follow its rule.
    pub(super) fn of_production(places: &'a Places<'a>, production: ProductionId) -> Self {
        let item = EarleyItem { place: places.starts[production], caller: Caller::Anyone };
        Self::new(places, Vec::new(), vec![item])
    }

    /// The start of a rule, with nothing after it.
    pub(super) fn of_rule(places: &'a Places<'a>, rule: RuleId) -> Self {
        Self::new(places, Vec::new(), places.starts_of(rule, Caller::Nobody).collect())
    }

    /// The end of a rule, wherever it was called.
    pub(super) fn after_rule(places: &'a Places<'a>, rule: RuleId) -> Self {
        let mut prefix = Self::new(places, Vec::new(), places.returns_from(rule).collect());
        prefix.next_tokens.insert_all(places.sets.follow(rule));
        prefix
    }

    /// The tokens that can come next.
    pub(super) fn next_tokens(&self) -> &TerminalSet {
        &self.next_tokens
    }

    /// Whether the tokens read are all of the rule given to [`of_rule`](Self::of_rule).
    pub(super) fn is_whole(&self) -> bool {
        self.is_whole
    }

    /// This prefix and one more token. Only rules that can supply that token are entered.
    pub(super) fn followed_by(
        &self,
        token: TerminalId,
        budget: &mut Budget,
    ) -> Result<Self, OutOfSteps> {
        let Places { sets, ahead, returns, .. } = self.places;
        let mut agenda = Agenda::new(self.places, self.items.clone());
        let mut entered = IdVec::<RuleId, bool>::repeat(false, returns.len());
        let mut returned_from = entered.clone();
        let mut calls = Calls::new();
        let mut past_token = Vec::new();
        while let Some(item) = agenda.pop() {
            match (ahead[item.place], item.caller) {
                (Ahead::Terminal(terminal), _) if terminal == token => {
                    past_token.push(item.advanced())
                }
                (Ahead::Call(rule), _) => {
                    if sets.first(rule).contains(token) {
                        calls.entry(rule).or_default().push(item.advanced());
                        if !mem::replace(&mut entered[rule], true) {
                            let here = Caller::At(self.calls.len());
                            agenda.pending.extend(self.places.starts_of(rule, here));
                        }
                    }
                    if sets.is_nullable(rule) {
                        agenda.pending.push(item.advanced());
                    }
                }
                (Ahead::EndOf(rule), Caller::Anyone)
                    if !returned_from[rule] && sets.follow(rule).contains(token) =>
                {
                    returned_from[rule] = true;
                    agenda.pending.extend(self.places.returns_from(rule));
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

    /// The prefix at `items`, and at all that they lead to without another token: past a nullable
    /// rule, or back to the caller of a finished one.
    fn new(places: &'a Places<'a>, calls: Vec<Rc<Calls>>, items: Vec<EarleyItem>) -> Self {
        let mut agenda = Agenda::new(places, items);
        let mut prefix = Self {
            places,
            calls,
            items: Vec::new(),
            next_tokens: TerminalSet::new(),
            is_whole: false,
        };
        while let Some(item) = agenda.pop() {
            prefix.items.push(item);
            match (places.ahead[item.place], item.caller) {
                (Ahead::Terminal(terminal), _) => prefix.next_tokens.insert(terminal),
                (Ahead::Call(rule), _) => {
                    prefix.next_tokens.insert_all(places.sets.first(rule));
                    if places.sets.is_nullable(rule) {
                        agenda.pending.push(item.advanced());
                    }
                }
                (Ahead::EndOf(rule), Caller::At(position)) => {
                    if let Some(callers) = prefix.calls[position].get(&rule) {
                        agenda.pending.extend(callers);
                    }
                }
                (Ahead::EndOf(rule), Caller::Anyone) => {
                    prefix.next_tokens.insert_all(places.sets.follow(rule));
                }
                (Ahead::EndOf(_), Caller::Nobody) => prefix.is_whole = true,
            }
        }
        prefix
    }
}

impl EarleyItem {
    /// The item one symbol further on.
    fn advanced(self) -> Self {
        Self { place: PlaceId(self.place.0 + 1), ..self }
    }
}

/// Items to visit, each once.
struct Agenda {
    pending: Vec<EarleyItem>,
    /// For each place, one bit for each caller that it has been seen with.
    seen: IdVec<PlaceId, u8>,
    /// How many items have been taken, repeats included, which is what the budget is charged.
    steps: usize,
}

impl Agenda {
    fn new(places: &Places<'_>, pending: Vec<EarleyItem>) -> Self {
        Self { pending, seen: IdVec::repeat(0, places.ahead.len()), steps: 0 }
    }

    fn pop(&mut self) -> Option<EarleyItem> {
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
