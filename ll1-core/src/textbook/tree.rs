//! The parse tree that a table-driven parser's derivation stands for.

use std::fmt;
use std::ops::Range;

use super::spelling::Spelling;
use crate::{Grammar, ProductionId, RuleId, Symbol};

/// A parse tree. It is stored flat, so no depth makes its drop, clone or display recurse.
///
/// It displays as an outline, one node a line.
#[derive(Clone, Debug)]
pub struct ParseTree<'a> {
    grammar: &'a Grammar,
    nodes: Vec<TreeNode>,
}

/// One node of a [`ParseTree`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TreeNode {
    /// The rule, or for a leaf the token.
    pub symbol: Symbol,
    /// The production that a rule's node was expanded by.
    pub production: Option<ProductionId>,
    /// Its children's positions in [`ParseTree::nodes`], which are all after its own.
    pub children: Range<usize>,
    /// The number of its ancestors.
    pub depth: usize,
}

/// Which rule of a sentential form a derivation expands next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Order {
    Leftmost,
    Rightmost,
}

/// Deeper levels of the outline are numbered instead of indented, which keeps its size linear.
const MAX_INDENT: usize = 40;

impl<'a> ParseTree<'a> {
    /// Every node, the root first.
    pub fn nodes(&self) -> &[TreeNode] {
        &self.nodes
    }

    /// The positions of the nodes in reading order, each before its children.
    pub fn preorder(&self) -> impl Iterator<Item = usize> {
        let mut pending = vec![0];
        std::iter::from_fn(move || {
            let node = pending.pop()?;
            pending.extend(self.nodes[node].children.clone().rev());
            Some(node)
        })
    }

    /// The tree of a derivation from `start`, whose productions expand rules in this `order`.
    pub(super) fn derive(
        grammar: &'a Grammar,
        start: RuleId,
        derivation: impl Iterator<Item = ProductionId>,
        order: Order,
    ) -> Self {
        let leaf = |symbol, depth| TreeNode { symbol, production: None, children: 0..0, depth };
        let mut nodes = vec![leaf(Symbol::Rule(start), 0)];
        let mut unexpanded = vec![0];
        for production in derivation {
            let Some(parent) = unexpanded.pop() else { break };
            let (first, depth) = (nodes.len(), nodes[parent].depth + 1);
            let symbols = &grammar.production(production).symbols;
            nodes.extend(symbols.iter().map(|&symbol| leaf(symbol, depth)));
            nodes[parent].production = Some(production);
            nodes[parent].children = first..nodes.len();

            let rules = (first..nodes.len()).filter(|&child| nodes[child].symbol.rule().is_some());
            match order {
                Order::Leftmost => unexpanded.extend(rules.rev()),
                Order::Rightmost => unexpanded.extend(rules),
            }
        }
        Self { grammar, nodes }
    }
}

impl fmt::Display for ParseTree<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let spelling = Spelling::new(self.grammar);
        // For each ancestor of the node in hand, the position after its last child.
        let mut ends = Vec::new();
        let mut margins = Vec::new();
        for position in self.preorder() {
            let node = &self.nodes[position];
            ends.truncate(node.depth);
            margins.truncate(node.depth.saturating_sub(1));
            if let Some(&end) = ends.last() {
                let is_last = position + 1 == end;
                if node.depth > MAX_INDENT {
                    write!(formatter, "(depth {}) ", node.depth)?;
                } else {
                    margins.iter().try_for_each(|&margin| formatter.write_str(margin))?;
                    formatter.write_str(if is_last { "└─ " } else { "├─ " })?;
                }
                margins.push(if is_last { "   " } else { "│  " });
            }
            ends.push(node.children.end);
            let is_empty = node.production.is_some() && node.children.is_empty();
            let suffix = if is_empty { " ─ ε" } else { "" };
            writeln!(formatter, "{}{suffix}", spelling.symbol(node.symbol))?;
        }
        Ok(())
    }
}
