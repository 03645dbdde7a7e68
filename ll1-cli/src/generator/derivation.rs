//! Derives a random row of tokens from the rules.

use std::ops::Range;

use fastrand::Rng;
use ll1_codegen::tools::outline::TokenId;
use ll1_core::index::IdVec;

use super::costs::{Cost, Costs};
use super::pick;
use super::rules::{ChoiceId, ProductionId, Rules, Symbol};

pub struct Derivation {
    pub tokens: Vec<TokenId>,
    pub productions: Vec<ProductionId>,
}

/// Makes derivations, as these fields steer it.
pub struct Deriver<'a> {
    pub rules: &'a Rules,
    pub costs: &'a Costs,
    /// A production that it must use.
    pub target: Option<ProductionId>,
    /// The productions that it takes where it can.
    pub wanted: &'a IdVec<ProductionId, bool>,
    /// How much more than the cheapest it may cost.
    pub allowance: Cost,
}

/// A derivation tree in the making. The root is the first node.
struct Tree<'a> {
    rules: &'a Rules,
    /// Each symbol, with the positions of its children.
    nodes: Vec<(Symbol, Range<usize>)>,
    productions: Vec<ProductionId>,
}

impl Deriver<'_> {
    pub fn derive(&self, random: &mut Rng) -> Derivation {
        let rules = self.rules;
        let root = (Symbol::Choice(rules.start), 0..0);
        let mut tree = Tree { rules, nodes: vec![root], productions: Vec::new() };
        let mut open = vec![0];
        if let Some(target) = self.target {
            let (mut node, steps) =
                (0, self.costs.steps_to(rules, rules.productions[target].choice));
            open.clear();
            for &(production, position) in steps.iter().rev() {
                let children = tree.expand(node, production);
                node = children.start + position;
                open.extend(children.filter(|&child| child != node));
            }
            open.extend(tree.expand(node, target));
        }

        // In random order, or else the start of the text would use up the whole allowance.
        let mut spare = self.allowance;
        while !open.is_empty() {
            let node = open.swap_remove(random.u64(..open.len() as u64) as usize);
            if let Symbol::Choice(choice) = tree.nodes[node].0 {
                let (production, extra) = self.choose(choice, spare, random);
                spare -= extra;
                open.extend(tree.expand(node, production));
            }
        }
        Derivation { tokens: tree.tokens(), productions: tree.productions }
    }

    /// A production, and how much more it costs than the cheapest. With nothing to spare, each is cheaper
    /// than the one above it, so the derivation ends.
    fn choose(&self, choice: ChoiceId, spare: Cost, random: &mut Rng) -> (ProductionId, Cost) {
        let extra = |id| Some(self.costs.of_productions[id]? - self.costs.of_choices[choice]?);
        let affordable: Vec<_> = (self.rules.choices[choice].iter())
            .filter_map(|&id| Some((id, extra(id).filter(|&extra| extra <= spare)?)))
            .collect();
        let wanted: Vec<_> =
            affordable.iter().copied().filter(|&(id, _)| self.wanted[id]).collect();
        // Not always, since what is wanted may be refused, or keep a list from ending.
        if !wanted.is_empty() && random.u8(..4) > 0 {
            return *pick(&wanted, random);
        }
        // A text would mostly end at once, so the dearer of two wins while much is left.
        let (one, other) = (*pick(&affordable, random), *pick(&affordable, random));
        if spare > self.allowance / 2 && other.1 > one.1 { other } else { one }
    }
}

impl Tree<'_> {
    /// Gives the new nodes.
    fn expand(&mut self, node: usize, production: ProductionId) -> Range<usize> {
        let symbols = &self.rules.productions[production].symbols;
        let children = self.nodes.len()..self.nodes.len() + symbols.len();
        self.nodes.extend(symbols.iter().map(|&symbol| (symbol, 0..0)));
        self.nodes[node].1 = children.clone();
        self.productions.push(production);
        children
    }

    fn tokens(&self) -> Vec<TokenId> {
        let (mut tokens, mut pending) = (Vec::new(), vec![0]);
        while let Some(node) = pending.pop() {
            match &self.nodes[node] {
                (Symbol::Token(token), _) => tokens.push(*token),
                (Symbol::Choice(_), children) => pending.extend(children.clone().rev()),
            }
        }
        tokens
    }
}
