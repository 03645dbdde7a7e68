//! Writes a graph of blocks and jumps as Rust, which has no `goto`.
//!
//! A block with one way in is written in place, a jump forward leaves a labelled block, and a jump back
//! continues a loop. What cannot nest so (a loop with two ways in, or too much code for one function)
//! is cut into *regions*, between which the caller dispatches.

use ll1_core::graph::Graph;
use ll1_core::index::IdVec;
use ll1_core::index_type;
use ll1_core::lean::{PushAll, SliceExt, sort};
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::Lifetime;

use crate::back::dominators::Dominators;

index_type! { pub struct BlockId; }

/// The code of the blocks.
pub trait Blocks {
    /// The pattern for the [`tuple`] of values that the block is entered with, if it needs any.
    fn pattern(&self, block: BlockId) -> Option<TokenStream>;

    /// The statements before its exit.
    fn statements(&self, block: BlockId) -> TokenStream;

    /// Code that leaves the block on every path. It must call `jump` once for each edge in the graph,
    /// with values exactly if the target has a pattern. `jump` gives statements that never finish.
    fn exit(
        &self,
        block: BlockId,
        jump: &dyn Fn(BlockId, Vec<TokenStream>) -> TokenStream,
    ) -> TokenStream;

    /// Statements that leave for another region.
    fn dispatch(&self, root: BlockId, values: Vec<TokenStream>) -> TokenStream;
}

pub struct Nesting {
    /// The first block of each region. The entries come first, as given.
    pub roots: Vec<BlockId>,
    dominators: Dominators<BlockId>,
    region: IdVec<BlockId, Option<BlockId>>,
    is_loop: IdVec<BlockId, bool>,
    is_join: IdVec<BlockId, bool>,
    /// For each block, the blocks with several ways in that are written after it, in order.
    joins: Graph<BlockId>,
}

impl Nesting {
    /// `limit` bounds the `weight` of a region, and so the depth to which its code nests.
    pub fn new(
        graph: &Graph<BlockId>,
        entries: &[BlockId],
        weight: &dyn Fn(BlockId) -> usize,
        limit: usize,
    ) -> Self {
        let mut roots = entries.to_vec();
        let dominators = loop {
            let dominators = Dominators::new(graph, &roots);
            let mut cuts = tangled(graph, &dominators, &roots);
            if cuts.is_empty() {
                cuts = overweight(graph, &dominators, weight, limit);
            }
            if cuts.is_empty() {
                break dominators;
            }
            roots.push_copies(&cuts);
        };

        let mut region = IdVec::<BlockId, Option<BlockId>>::repeat(None, graph.len());
        let mut is_loop = IdVec::repeat(false, graph.len());
        let mut is_join = IdVec::repeat(false, graph.len());
        let mut is_entered = IdVec::<BlockId, bool>::repeat(false, graph.len());
        let mut joins = Graph::repeat(Vec::new(), graph.len());
        for &block in &dominators.order {
            let parent = dominators.parent(block);
            region[block] = parent.map_or(Some(block), |parent| region[parent]);
            if let Some(parent) = parent.filter(|_| is_join[block]) {
                joins[parent].push(block);
            }
            for &next in &graph[block] {
                if dominators.is_forward(block, next) {
                    is_join[next] |= std::mem::replace(&mut is_entered[next], true);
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

    pub fn is_loop(&self, block: BlockId) -> bool {
        self.is_loop[block]
    }

    /// Whether the block is written where its one way in leaves, and so sees all that is in scope there.
    pub fn is_in_place(&self, block: BlockId) -> bool {
        self.region[block] != Some(block) && !self.is_join[block] && !self.is_loop[block]
    }

    /// The statements of a region, which never finish. `value` is what its root is entered with; a root
    /// that is no loop needs none if the names in its pattern are already bound.
    pub fn write(
        &self,
        root: BlockId,
        value: Option<TokenStream>,
        blocks: &dyn Blocks,
    ) -> TokenStream {
        self.enter(root, value, blocks)
    }

    fn enter(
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
                Some(_) => self.enter(join, Some(quote!(#label: { #code })), blocks),
                None => {
                    let rest = self.enter(join, None, blocks);
                    quote!(#label: { #code } #rest)
                }
            };
        }

        let statements = blocks.statements(block);
        let pattern = blocks.pattern(block);
        let (label, carried) = (label("loop", block), carried(block));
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
            let (label, carried) = (label("loop", to), carried(to));
            let carry = value.map(|value| quote!(#carried = #value;));
            quote!(#carry continue #label;)
        } else if self.is_join[to] {
            let label = label("join", to);
            quote!(break #label #value;)
        } else {
            self.enter(to, value, blocks)
        }
    }
}

/// Nothing, the one member, or a tuple.
pub fn tuple(mut members: Vec<TokenStream>) -> Option<TokenStream> {
    if members.len() > 1 { Some(quote!((#(#members),*))) } else { members.pop() }
}

/// The blocks that two regions lead to, and the second ways into loops.
fn tangled(
    graph: &Graph<BlockId>,
    dominators: &Dominators<BlockId>,
    roots: &[BlockId],
) -> Vec<BlockId> {
    let mut cut = IdVec::<BlockId, bool>::repeat(false, graph.len());
    for &block in &dominators.order {
        cut[block] |= dominators.parent(block).is_none();
        for &next in &graph[block] {
            cut[next] |= !dominators.is_forward(block, next) && !dominators.dominates(next, block);
        }
    }
    for &root in roots {
        cut[root] = false;
    }
    cut.marked()
}

/// The blocks to cut off, heaviest first, so that no region outweighs `limit`.
fn overweight(
    graph: &Graph<BlockId>,
    dominators: &Dominators<BlockId>,
    weight: &dyn Fn(BlockId) -> usize,
    limit: usize,
) -> Vec<BlockId> {
    let mut children = IdVec::<BlockId, Vec<(usize, BlockId)>>::repeat(Vec::new(), graph.len());
    let mut cuts = Vec::new();
    for &block in dominators.order.iter().rev() {
        let mut below = std::mem::take(&mut children[block]);
        sort::by_key(&mut below, |&(weight, _)| weight);
        let mut total = weight(block) + below.total(|&(weight, _)| weight);
        while let Some((weight, child)) = below.pop().filter(|_| total > limit) {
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

fn carried(block: BlockId) -> proc_macro2::Ident {
    format_ident!("__ll1_loop{}", block.index())
}
