//! Writes a graph of blocks and jumps as Rust, which has no `goto`.
//!
//! - A block with one way in is written *in place*, where the jump to it would be.
//! - A *join*, a block that several jumps go forward to, follows a labelled block that they leave.
//! - A block that a jump goes back to begins a `loop`.
//!
//! So the edges `0 → 1 → 3`, `0 → 2 → 3` and `3 → 0` become:
//!
//! ```text
//! 'loop0: loop {
//!     'join3: {
//!         if … { /* 1 */ break 'join3; } else { /* 2 */ break 'join3; }
//!     }
//!     /* 3 */ continue 'loop0;
//! }
//! ```
//!
//! What cannot nest so (a loop with two ways in, or too much code for one function) is cut into
//! *regions*. Each is entered only at its first block, its *root*. How to get from one region to
//! another is up to the caller: see [`Blocks::dispatch`].

use std::mem;

use ll1_core::graph::Graph;
use ll1_core::index::IdVec;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use syn::Lifetime;

use crate::back::dominators::Dominators;
use crate::ir::flow::BlockId;

/// The code of the blocks. The parser's emitter and the lexer's each implement this.
pub trait Blocks {
    /// The pattern for the [`tuple()`] of values that the block is entered with, if it needs any.
    fn pattern(&self, block: BlockId) -> Option<TokenStream>;

    /// The statements before its exit.
    fn statements(&self, block: BlockId) -> TokenStream;

    /// Code that leaves the block on every path.
    ///
    /// It must call `jump` once for each edge in the graph, with values exactly if the target has a
    /// pattern. `jump` gives statements that diverge: nothing after them runs.
    fn exit(
        &self,
        block: BlockId,
        jump: &dyn Fn(BlockId, Vec<TokenStream>) -> TokenStream,
    ) -> TokenStream;

    /// Statements that leave for the region with this root.
    fn dispatch(&self, root: BlockId, values: Vec<TokenStream>) -> TokenStream;
}

/// Where each block of a graph is written.
pub struct Nesting {
    /// The first block of each region. The entries come first, as given.
    pub roots: Vec<BlockId>,
    dominators: Dominators<BlockId>,
    /// The root of each block's region; `None` for a block that nothing reaches.
    region: IdVec<BlockId, Option<BlockId>>,
    is_loop: IdVec<BlockId, bool>,
    is_join: IdVec<BlockId, bool>,
    /// For each block, the joins that are written after it, in order: those whose nearest
    /// dominator it is.
    joins: Graph<BlockId>,
}

impl Nesting {
    /// `limit` bounds the total `weight` of a region's blocks, and so how deep its code nests.
    pub fn new(
        graph: &Graph<BlockId>,
        entries: &[BlockId],
        weight: impl Fn(BlockId) -> usize,
        limit: usize,
    ) -> Self {
        // A new root changes what dominates what, which may call for further cuts.
        let mut roots = entries.to_vec();
        let dominators = loop {
            let dominators = Dominators::new(graph, &roots);
            let mut cuts = cuts_for_structure(graph, &dominators, &roots);
            if cuts.is_empty() {
                cuts = cuts_for_weight(graph, &dominators, &weight, limit);
            }
            if cuts.is_empty() {
                break dominators;
            }
            roots.extend(cuts);
        };

        let mut region = IdVec::<BlockId, Option<BlockId>>::repeat(None, graph.len());
        let mut is_loop = IdVec::repeat(false, graph.len());
        let mut is_join = IdVec::repeat(false, graph.len());
        let mut is_entered = IdVec::<BlockId, bool>::repeat(false, graph.len());
        let mut joins = Graph::repeat(Vec::new(), graph.len());
        for &block in &dominators.order {
            let parent = dominators.parent(block);
            region[block] = parent.map_or(Some(block), |parent| region[parent]);
            if let Some(parent) = parent
                && is_join[block]
            {
                joins[parent].push(block);
            }
            for &next in &graph[block] {
                if dominators.is_forward(block, next) {
                    is_join[next] |= is_entered[next];
                    is_entered[next] = true;
                } else {
                    is_loop[next] |= region[next] == region[block];
                }
            }
        }
        Self { roots, dominators, region, is_loop, is_join, joins }
    }

    /// The blocks that are written, each after all that dominate it.
    pub fn order(&self) -> &[BlockId] {
        &self.dominators.order
    }

    /// The root of the region that the block is written in.
    pub fn region(&self, block: BlockId) -> BlockId {
        self.region[block].unwrap_or(block)
    }

    /// Whether the block begins a `loop`.
    pub fn is_loop(&self, block: BlockId) -> bool {
        self.is_loop[block]
    }

    /// Whether the block is written in place of the one jump to it, and so sees all that is in
    /// scope there.
    pub fn is_in_place(&self, block: BlockId) -> bool {
        self.region[block] != Some(block) && !self.is_join[block] && !self.is_loop[block]
    }

    /// The code of a block and of all that it dominates: for a root, its whole region. The
    /// statements diverge.
    ///
    /// `value` is what the block is entered with. One that is no loop needs none if the names in
    /// its pattern are already bound.
    pub fn write(
        &self,
        block: BlockId,
        value: Option<TokenStream>,
        blocks: &dyn Blocks,
    ) -> TokenStream {
        let mut code =
            blocks.exit(block, &|target, values| self.jump(block, target, values, blocks));
        for &join in &self.joins[block] {
            let label = label("join", join);
            code = match blocks.pattern(join) {
                Some(_) => self.write(join, Some(quote!(#label: { #code })), blocks),
                None => {
                    let rest = self.write(join, None, blocks);
                    quote!(#label: { #code } #rest)
                }
            };
        }

        let statements = blocks.statements(block);
        let pattern = blocks.pattern(block);
        let (label, carried) = (label("loop", block), loop_variable(block));
        match (self.is_loop[block], pattern) {
            (false, Some(pattern)) if value.is_some() => {
                quote!(let #pattern = #value; #statements #code)
            }
            (false, _) => quote!(#statements #code),
            (true, None) => quote!(#label: loop { #statements #code }),
            (true, Some(pattern)) => quote! {
                let mut #carried = #value;
                #label: loop { let #pattern = #carried; #statements #code }
            },
        }
    }

    fn jump(
        &self,
        from: BlockId,
        to: BlockId,
        values: Vec<TokenStream>,
        blocks: &dyn Blocks,
    ) -> TokenStream {
        if self.region[from] != self.region[to] {
            return blocks.dispatch(to, values);
        }
        let value = tuple(values);
        if !self.dominators.is_forward(from, to) {
            let (label, carried) = (label("loop", to), loop_variable(to));
            let carry = value.map(|value| quote!(#carried = #value;));
            quote!(#carry continue #label;)
        } else if self.is_join[to] {
            let label = label("join", to);
            quote!(break #label #value;)
        } else {
            self.write(to, value, blocks)
        }
    }
}

/// Values, patterns or types as one: nothing, `a`, or `(a, b, …)`.
pub fn tuple(mut members: Vec<TokenStream>) -> Option<TokenStream> {
    if members.len() > 1 { Some(quote!((#(#members),*))) } else { members.pop() }
}

/// The blocks that must become roots because they cannot nest: those that two regions lead to,
/// and those that a jump goes back to from outside their loop.
fn cuts_for_structure(
    graph: &Graph<BlockId>,
    dominators: &Dominators<BlockId>,
    roots: &[BlockId],
) -> Vec<BlockId> {
    let mut is_cut = IdVec::<BlockId, bool>::repeat(false, graph.len());
    for &block in &dominators.order {
        is_cut[block] |= dominators.parent(block).is_none();
        for &next in &graph[block] {
            is_cut[next] |= dominators.closes_tangle(block, next);
        }
    }
    for &root in roots {
        is_cut[root] = false;
    }
    graph.ids().filter(|&block| is_cut[block]).collect()
}

/// The blocks to make roots of, so that no region outweighs `limit`. Wherever a block and all that
/// it dominates are too heavy, its heaviest children are cut off.
fn cuts_for_weight(
    graph: &Graph<BlockId>,
    dominators: &Dominators<BlockId>,
    weight: impl Fn(BlockId) -> usize,
    limit: usize,
) -> Vec<BlockId> {
    // For each block, its children so far, each with the weight of all that stays beneath it.
    let mut children = IdVec::<BlockId, Vec<(usize, BlockId)>>::repeat(Vec::new(), graph.len());
    let mut cuts = Vec::new();
    for &block in dominators.order.iter().rev() {
        let mut below = mem::take(&mut children[block]);
        below.sort_by_key(|&(weight, _)| weight);
        let mut total = weight(block) + below.iter().map(|&(weight, _)| weight).sum::<usize>();
        while total > limit
            && let Some((weight, child)) = below.pop()
        {
            total -= weight;
            cuts.push(child);
        }
        if let Some(parent) = dominators.parent(block) {
            children[parent].push((total, block));
        }
    }
    cuts
}

fn label(purpose: &str, block: BlockId) -> Lifetime {
    Lifetime::new(&format!("'{purpose}{}", block.index()), Span::mixed_site())
}

/// The variable that carries values from one round of a loop to the next.
fn loop_variable(block: BlockId) -> Ident {
    format_ident!("__ll1_loop{}", block.index())
}
