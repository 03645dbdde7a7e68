//! Writes a graph of blocks and jumps as Rust, which has no `goto`.
//!
//! A block with one way in is written in place, a jump forward leaves a labelled block, and a jump back
//! continues a loop. What cannot nest so (a loop with two ways in, or too much code for one function)
//! is cut into *regions*, between which the caller dispatches.

use ll1_core::graph::Graph;
use ll1_core::index::{Id, IdVec};
use ll1_core::lean::{CollectVec, sort};
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::Lifetime;

use crate::dominators::Dominators;

/// The code of the blocks.
pub trait Blocks<N> {
    /// The pattern for the [`tuple`] of values that the block is entered with, if it needs any.
    fn pattern(&self, block: N) -> Option<TokenStream>;

    /// The statements before its exit.
    fn statements(&self, block: N) -> TokenStream;

    /// Code that leaves the block on every path. It must call `jump` once for each edge in the graph,
    /// with values exactly if the target has a pattern. `jump` gives statements that never finish.
    fn exit(&self, block: N, jump: &dyn Fn(N, Vec<TokenStream>) -> TokenStream) -> TokenStream;

    /// Statements that leave for another region.
    fn dispatch(&self, root: N, values: Vec<TokenStream>) -> TokenStream;
}

pub struct Nesting<N> {
    /// The first block of each region. The entries come first, as given.
    pub roots: Vec<N>,
    dominators: Dominators<N>,
    region: IdVec<N, Option<N>>,
    is_loop: IdVec<N, bool>,
    is_join: IdVec<N, bool>,
    /// For each block, the blocks with several ways in that are written after it, in order.
    joins: Graph<N>,
}

impl<N: Id + Eq> Nesting<N> {
    /// `limit` bounds the `weight` of a region, and so the depth to which its code nests.
    pub fn new(graph: &Graph<N>, entries: &[N], weight: impl Fn(N) -> usize, limit: usize) -> Self {
        let mut roots = entries.to_vec();
        let dominators = loop {
            let dominators = Dominators::new(graph, &roots);
            let mut cuts = tangled(graph, &dominators, &roots);
            if cuts.is_empty() {
                cuts = overweight(graph, &dominators, &weight, limit);
            }
            if cuts.is_empty() {
                break dominators;
            }
            roots.extend(cuts);
        };

        let mut region = IdVec::<N, Option<N>>::repeat(None, graph.len());
        let mut is_loop = IdVec::repeat(false, graph.len());
        let mut is_join = IdVec::repeat(false, graph.len());
        let mut is_entered = IdVec::<N, bool>::repeat(false, graph.len());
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
    pub fn order(&self) -> &[N] {
        &self.dominators.order
    }

    /// The root of the region that the block is written in.
    pub fn region(&self, block: N) -> N {
        self.region[block].unwrap_or(block)
    }

    pub fn is_loop(&self, block: N) -> bool {
        self.is_loop[block]
    }

    /// Whether the block is written where its one way in leaves, and so sees all that is in scope there.
    pub fn is_in_place(&self, block: N) -> bool {
        self.region[block] != Some(block) && !self.is_join[block] && !self.is_loop[block]
    }

    /// The statements of a region, which never finish. `value` is what its root is entered with; a root
    /// that is no loop needs none if the names in its pattern are already bound.
    pub fn write(
        &self,
        root: N,
        value: Option<TokenStream>,
        blocks: &impl Blocks<N>,
    ) -> TokenStream {
        self.enter(root, value, blocks)
    }

    fn enter(&self, block: N, value: Option<TokenStream>, blocks: &impl Blocks<N>) -> TokenStream {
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
        from: N,
        to: N,
        values: Vec<TokenStream>,
        blocks: &impl Blocks<N>,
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
fn tangled<N: Id + Eq>(graph: &Graph<N>, dominators: &Dominators<N>, roots: &[N]) -> Vec<N> {
    let mut cut = IdVec::<N, bool>::repeat(false, graph.len());
    for &block in &dominators.order {
        cut[block] |= dominators.parent(block).is_none();
        for &next in &graph[block] {
            cut[next] |= !dominators.is_forward(block, next) && !dominators.dominates(next, block);
        }
    }
    for &root in roots {
        cut[root] = false;
    }
    cut.ids().filter(|&block| cut[block]).collect_vec()
}

/// The blocks to cut off, heaviest first, so that no region outweighs `limit`.
fn overweight<N: Id>(
    graph: &Graph<N>,
    dominators: &Dominators<N>,
    weight: impl Fn(N) -> usize,
    limit: usize,
) -> Vec<N> {
    let mut children = IdVec::<N, Vec<(usize, N)>>::repeat(Vec::new(), graph.len());
    let mut cuts = Vec::new();
    for &block in dominators.order.iter().rev() {
        let mut below = std::mem::take(&mut children[block]);
        sort::by_key(&mut below, |&(weight, _)| weight);
        let mut total = weight(block) + below.iter().map(|&(weight, _)| weight).sum::<usize>();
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

fn label(purpose: &str, block: impl Id) -> Lifetime {
    Lifetime::new(&format!("'{purpose}{}", block.position()), Span::mixed_site())
}

fn carried(block: impl Id) -> proc_macro2::Ident {
    format_ident!("__ll1_loop{}", block.position())
}
