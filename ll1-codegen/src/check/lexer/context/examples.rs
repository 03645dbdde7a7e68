//! Finds an input that leads to a context, for the errors about it.

use std::cell::OnceCell;
use std::collections::BTreeSet;

use ll1_core::index::{Id, IdVec};
use ll1_core::{Symbol, TerminalId};

use super::follows::{ContextOrigin, FollowId, Follows, Point};
use super::next::{NextTokens, Position};
use super::peeks::Peek;
use crate::diagnostic::Diagnostics;
use crate::ir::lowered::NonterminalId;
use crate::ir::model::{Model, Token, TokenId};

/// The most tokens that an example shows.
const SHOWN: usize = 16;

/// The length of some input, and its last few tokens. The whole may be exponentially long.
#[derive(Clone, Default)]
struct Input {
    length: usize,
    last: Vec<TerminalId>,
}

pub struct Examples<'a> {
    model: &'a Model,
    tokens: &'a NextTokens<'a>,
    follows: &'a Follows,
    /// The shortest input of each nonterminal, worked out at the first error.
    shortest: OnceCell<IdVec<NonterminalId, Option<Input>>>,
}

impl<'a> Examples<'a> {
    pub fn new(model: &'a Model, tokens: &'a NextTokens<'a>, follows: &'a Follows) -> Self {
        Self { model, tokens, follows, shortest: OnceCell::new() }
    }

    /// Where a context arises, as in "after `x =`".
    pub fn place_of(&self, origin: &ContextOrigin) -> String {
        let (entry, input) = match *origin {
            ContextOrigin::Start(entry) => (entry, Input::default()),
            ContextOrigin::Inside(id, follow, Point::At(position)) => {
                let (entry, before) = self.input_before(id, follow);
                (entry, before.then(&self.up_to(position)))
            }
            ContextOrigin::Inside(id, follow, Point::Peek(ref seen)) => {
                let (entry, before) = self.input_before(id, follow);
                (entry, before.then(&Input { length: seen.len(), last: seen.clone() }))
            }
        };
        let mut words: Vec<_> =
            input.last.iter().map(|&token| self.token(token).sample()).collect();
        if input.length > words.len() {
            words.insert(0, "…");
        }
        let place = if words.is_empty() {
            "at the start of the input".to_owned()
        } else {
            format!("after `{}`", words.join(" "))
        };
        let program = self.tokens.program;
        if entry == program.entries[0] {
            return place;
        }
        format!("{place}, when `{}` is parsed by itself", program.nonterminals[entry].name)
    }

    /// Reports the first inexact peek of each rule.
    pub fn report_inexact(&self, peeks: &[Peek], diagnostics: &mut Diagnostics) {
        let mut reported = BTreeSet::new();
        for Peek { nonterminal, seen, doubt, .. } in peeks {
            let rule = self.tokens.program.nonterminals[*nonterminal].rule;
            let Some((token, victim)) = doubt.filter(|_| reported.insert(rule)) else { continue };
            let rule = &self.model.rules[rule];
            let follow = self.follows.usages[*nonterminal].follows.keys().next().copied();
            let origin = ContextOrigin::Inside(
                *nonterminal,
                follow.unwrap_or(FollowId::at(0)),
                Point::Peek(seen.clone()),
            );
            let effect = match victim {
                Some(victim) => format!("it would take text from {}", self.token(victim).quoted()),
                None => "it would change what is skipped".to_owned(),
            };
            diagnostics
                .error(
                    rule.lookahead.map_or(rule.place, |(_, place)| place),
                    format!(
                        "`#[lookahead]` in `{}` cannot tell which tokens compete further on",
                        rule.name
                    ),
                )
                .note(format!(
                    "{}, {} can come for some uses of `{}` and not for others,\nand {effect}",
                    self.place_of(&origin),
                    self.token(token).quoted(),
                    rule.name,
                ))
                .help("give those uses a rule each, or make the two tokens differ");
        }
    }

    /// The entry point and the input that lead to a call with this follow.
    fn input_before(&self, mut id: NonterminalId, mut follow: FollowId) -> (NonterminalId, Input) {
        let mut input = Input::default();
        while let Some(&Some((call, outer))) = self.follows.usages[id].follows.get(&follow) {
            input = self.up_to(call).then(&input);
            (id, follow) = (self.tokens.head(call), outer);
        }
        (id, input)
    }

    fn up_to(&self, position: Position) -> Input {
        let symbols = &self.tokens.symbols[position.production][..position.index];
        Input::of(symbols, self.shortest.get_or_init(|| self.find_shortest())).unwrap_or_default()
    }

    fn find_shortest(&self) -> IdVec<NonterminalId, Option<Input>> {
        let tokens = self.tokens;
        let mut shortest = tokens.calls.map(|_| None::<Input>);
        let mut pending: BTreeSet<_> = tokens.symbols.ids().collect();
        while let Some(production) = pending.pop_last() {
            let head = tokens.program.productions[production].nonterminal;
            if let Some(input) = Input::of(&tokens.symbols[production], &shortest)
                && shortest[head].as_ref().is_none_or(|known| input.length < known.length)
            {
                shortest[head] = Some(input);
                pending.extend(tokens.calls[head].iter().map(|call| call.production));
            }
        }
        shortest
    }

    fn token(&self, terminal: TerminalId) -> &Token {
        &self.model.tokens[TokenId::of(terminal)]
    }
}

impl Input {
    fn of(symbols: &[Symbol], shortest: &IdVec<NonterminalId, Option<Self>>) -> Option<Self> {
        symbols.iter().try_fold(Self::default(), |input, &symbol| match symbol {
            Symbol::Terminal(token) => Some(input.then(&Self { length: 1, last: vec![token] })),
            Symbol::Rule(id) => Some(input.then(shortest[id].as_ref()?)),
        })
    }

    fn then(mut self, later: &Self) -> Self {
        self.last.extend(&later.last);
        self.last.drain(..self.last.len().saturating_sub(SHOWN));
        Self { length: self.length.saturating_add(later.length), ..self }
    }
}
