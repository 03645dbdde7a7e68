//! The cheapest way to finish each choice, and to get to it.
//!
//! A cost counts tokens, characters and productions, so it bounds both a text and the work to make it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use ll1_codegen::tools::outline::TokenId;
use ll1_core::index::IdVec;

use super::rules::{ChoiceId, ProductionId, Rules, Symbol};

pub type Cost = u64;

/// What a token costs besides its characters. A character and a production each cost 1.
pub const TOKEN_COST: Cost = 16;

/// No text costs more, but for its random part.
pub const MAX_COST: Cost = 1 << 19;

/// `None` stands for what needs a token that cannot be had.
pub struct Costs {
    pub of_choices: IdVec<ChoiceId, Option<Cost>>,
    pub of_productions: IdVec<ProductionId, Option<Cost>>,
    routes: IdVec<ChoiceId, Option<Route>>,
}

/// The cheapest way from the start to a choice.
#[derive(Clone, Copy)]
struct Route {
    /// The cost of all that is around the choice.
    cost: Cost,
    /// `None` for the start.
    last_step: Option<Step>,
}

/// A production, and the position of the symbol in it that leads on.
pub type Step = (ProductionId, usize);

impl Costs {
    /// `length` gives the fewest characters of each token that can be had.
    pub fn new(rules: &Rules, length: impl Fn(TokenId) -> Option<u64>) -> Self {
        let mut costs = Self {
            of_choices: rules.choices.map(|_| None),
            of_productions: rules.productions.map(|_| None),
            routes: rules.choices.map(|_| None),
        };
        costs.find_cheapest(rules, length);
        costs.find_routes(rules);
        costs
    }

    /// Knuth's generalisation of Dijkstra's algorithm: a production is priced once all its symbols are.
    fn find_cheapest(&mut self, rules: &Rules, length: impl Fn(TokenId) -> Option<u64>) {
        let mut uses = rules.choices.map(|_| Vec::new());
        let mut sums = rules.productions.map(|_| 1 as Cost);
        let mut unpriced = rules.productions.map(|production| production.symbols.len());
        let mut priced = BinaryHeap::new();
        for (id, production) in rules.productions.entries() {
            for &symbol in &production.symbols {
                match symbol {
                    Symbol::Choice(choice) => uses[choice].push(id),
                    Symbol::Token(token) => {
                        let Some(length) = length(token) else { continue };
                        sums[id] = sums[id].saturating_add(length).saturating_add(TOKEN_COST);
                        unpriced[id] -= 1;
                    }
                }
            }
            if unpriced[id] == 0 {
                priced.push(Reverse((sums[id], id)));
            }
        }
        while let Some(Reverse((cost, id))) = priced.pop() {
            self.of_productions[id] = Some(cost);
            let choice = rules.productions[id].choice;
            if self.of_choices[choice].is_some() {
                continue;
            }
            self.of_choices[choice] = Some(cost);
            for &user in &uses[choice] {
                sums[user] = sums[user].saturating_add(cost);
                unpriced[user] -= 1;
                if unpriced[user] == 0 {
                    priced.push(Reverse((sums[user], user)));
                }
            }
        }
    }

    fn find_routes(&mut self, rules: &Rules) {
        let mut pending = BinaryHeap::from([Reverse((0 as Cost, rules.start, None))]);
        while let Some(Reverse((cost, choice, last_step))) = pending.pop() {
            if self.routes[choice].is_some() {
                continue;
            }
            self.routes[choice] = Some(Route { cost, last_step });
            for &id in &rules.choices[choice] {
                let Some(whole) = self.of_productions[id] else { continue };
                for (position, &symbol) in rules.productions[id].symbols.iter().enumerate() {
                    if let Symbol::Choice(next) = symbol
                        && let Some(own) = self.of_choices[next]
                    {
                        let around = cost.saturating_add(whole - own);
                        pending.push(Reverse((around, next, Some((id, position)))));
                    }
                }
            }
        }
    }

    /// The cost of the cheapest text that uses a production.
    pub fn of_text_with(&self, rules: &Rules, id: ProductionId) -> Option<Cost> {
        let route = self.routes[rules.productions[id].choice]?;
        Some(route.cost.saturating_add(self.of_productions[id]?))
    }

    /// The steps that lead to a choice, from the last to the first.
    pub fn steps_to(&self, rules: &Rules, choice: ChoiceId) -> Vec<Step> {
        let step_to = |choice: ChoiceId| self.routes[choice]?.last_step;
        std::iter::successors(step_to(choice), |&(id, _)| step_to(rules.productions[id].choice))
            .collect()
    }
}
