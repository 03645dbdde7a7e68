//! Writes part of the automaton as one function, in which the state is the place in the code.

use std::collections::BTreeMap;

use ll1_core::index::{Id, IdVec};
use ll1_core::lean::{PushAll, SliceExt};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use crate::back::nesting::{BlockId, Blocks, Nesting};
use crate::check::lexer::dfa::StateId;
use crate::check::lexer::fused::{self, Ascii, Exits, Fused, Others, Own};
use crate::check::lexer::label::Label;

/// The most weight in one region, which bounds how deep the code nests.
const REGION_LIMIT: usize = 200;

/// From this many arms on, a `match` lists single bytes: only so does it become a jump table.
const JUMP_TABLE_ARMS: usize = 5;

/// A function that reads a token whose first byte is known to be one of its own.
pub fn own(name: &Ident, own: &Own, fused: &Fused, runtime: &TokenStream) -> TokenStream {
    Routine::new(&own.entry, None, fused, runtime).write(name)
}

/// A function that finds the longest match at a shared byte.
pub fn shared(name: &Ident, fused: &Fused, runtime: &TokenStream) -> TokenStream {
    let otherwise = if fused.is_partial { Label::UNDECIDED } else { Label::INVALID };
    Routine::new(&fused.shared, Some(otherwise), fused, runtime).write(name)
}

struct Routine<'a> {
    fused: &'a Fused,
    runtime: &'a TokenStream,
    blocks: IdVec<BlockId, Block>,
    ids: BTreeMap<StateId, BlockId>,
    /// The result if the first byte has no edge; `None` if it must have one.
    otherwise: Option<Label>,
}

struct Block {
    /// `None` for the entry.
    state: Option<StateId>,
    /// The bytes that lead back to this state, and are passed many at a time: ASCII, and all others.
    run: (Ascii, bool),
    /// The remaining edges.
    exits: Exits,
}

impl Block {
    fn new(state: StateId, mut exits: Exits) -> Self {
        let ascii = exits.take_ascii(state);
        let others = matches!(exits.others, Others::All(target) if target == state);
        if others {
            exits.others = Others::Nowhere;
        }
        Self { state: Some(state), run: (ascii, others), exits }
    }
}

impl<'a> Routine<'a> {
    fn new(
        entry: &Exits,
        otherwise: Option<Label>,
        fused: &'a Fused,
        runtime: &'a TokenStream,
    ) -> Self {
        let mut blocks = IdVec::default();
        blocks.push(Block { state: None, run: (0, false), exits: entry.clone() });
        let mut ids = BTreeMap::new();
        let mut pending = entry.targets();
        while let Some(state) = pending.pop() {
            ids.entry(state).or_insert_with(|| {
                pending.push_copies(&fused.states[state].targets());
                blocks.push(Block::new(state, fused.states[state].clone()))
            });
        }
        Self { fused, runtime, blocks, ids, otherwise }
    }

    fn write(&self, name: &Ident) -> TokenStream {
        let successors = |block: &Block| block.exits.targets().map_vec(|target| self.ids[target]);
        let weight = |block| self.blocks[block].exits.weight();
        let first = BlockId::at(0);
        let nesting = Nesting::new(&self.blocks.map(successors), &[first], &weight, REGION_LIMIT);
        let entry = nesting.write(first, None, self);
        let regions = nesting.roots[1..].map_vec(|&root| {
            let (number, code) = (root.position(), nesting.write(root, None, self));
            quote!(#number => { #code })
        });
        let body = match nesting.roots.len() {
            1 => entry,
            _ => quote! {
                let mut __ll1_region = 0;
                '__ll1_dispatch: loop {
                    match __ll1_region { #(#regions)* _ => { #entry } }
                }
            },
        };

        let (runtime, invalid) = (self.runtime, Label::INVALID);
        quote! {
            fn #name(
                __ll1_input: &::core::primitive::str,
                __ll1_start: ::core::primitive::usize,
            ) -> (#runtime::Label, ::core::primitive::usize) {
                let __ll1_bytes = __ll1_input.as_bytes();
                let mut __ll1_at = __ll1_start;
                let mut __ll1_last: (#runtime::Label, _) = (#invalid, __ll1_start);
                #body
            }
        }
    }

    /// The statement for when no edge fits; `None` if one must.
    fn stop(&self, block: &Block) -> Option<TokenStream> {
        let runtime = self.runtime;
        let Some(state) = block.state else {
            return self.otherwise.map(|label| quote!(return (#label, __ll1_start);));
        };
        Some(match self.fused.labels[state] {
            Some(label) => quote!(return (#label, __ll1_at);),
            None if self.fused.is_far[state] => {
                quote!(return #runtime::fall_back(__ll1_last, __ll1_at);)
            }
            None => quote!(return __ll1_last;),
        })
    }

    /// The arm for the first bytes of characters outside ASCII.
    fn others_arm(
        &self,
        block: &Block,
        jump: &dyn Fn(StateId) -> TokenStream,
    ) -> Option<TokenStream> {
        let runtime = self.runtime;
        let step = |target| {
            let jump = jump(target);
            quote!({ __ll1_at += #runtime::char_width(__ll1_bytes, __ll1_at); #jump })
        };
        let code = match &block.exits.others {
            Others::Nowhere => return None,
            Others::All(target) => step(*target),
            Others::ByClass(edges) => {
                let arms = edges.map_vec(|(classes, target)| {
                    let (pattern, step) =
                        (ranges(&classes.map_vec(|class| class.index())), step(*target));
                    quote!(#pattern => #step)
                });
                let stop = self.stop(block);
                quote!(match __LL1_AUTOMATON.class_at(__ll1_input, __ll1_at) { #(#arms)* _ => { #stop } })
            }
        };
        Some(quote!(0x80..=0xF7 => #code))
    }
}

impl Blocks for Routine<'_> {
    fn pattern(&self, _: BlockId) -> Option<TokenStream> {
        None
    }

    fn statements(&self, block: BlockId) -> TokenStream {
        let Block { state, run: (ascii, others), ref exits } = self.blocks[block];
        let (runtime, labels) = (self.runtime, &self.fused.labels);
        let run = (ascii != 0 || others).then(|| {
            let ascii = Literal::u128_unsuffixed(ascii);
            quote!(__ll1_at = #runtime::pass_while::<#ascii, #others>(__ll1_bytes, __ll1_at);)
        });
        let may_fall_back = exits.targets().iter().any(|&target| labels[target].is_none());
        let label = state.and_then(|state| labels[state]).filter(|_| may_fall_back);
        let remember = label.map(|label| quote!(__ll1_last = (#label, __ll1_at);));
        quote!(#run #remember)
    }

    fn exit(
        &self,
        block: BlockId,
        jump: &dyn Fn(BlockId, Vec<TokenStream>) -> TokenStream,
    ) -> TokenStream {
        let block = &self.blocks[block];
        let jump = |target: StateId| jump(self.ids[&target], Vec::new());
        let step = |target| {
            let jump = jump(target);
            quote!(__ll1_at += 1; #jump)
        };
        let mut edges = &block.exits.ascii[..];
        let otherwise =
            self.stop(block).or_else(|| edges.split_off_last().map(|&(_, target)| step(target)));
        let others = self.others_arm(block, &jump);
        if edges.is_empty() && others.is_none() {
            return quote!(#otherwise);
        }

        let arms = edges.map_vec(|&(ascii, target)| {
            let bytes = fused::members(ascii);
            let pattern =
                if edges.len() < JUMP_TABLE_ARMS { ranges(&bytes) } else { singles(&bytes) };
            let step = step(target);
            quote!(#pattern => { #step })
        });
        let runtime = self.runtime;
        quote!(match #runtime::byte_at(__ll1_bytes, __ll1_at) { #(#arms)* #others _ => { #otherwise } })
    }

    fn dispatch(&self, root: BlockId, _: Vec<TokenStream>) -> TokenStream {
        let number = root.position();
        quote!(__ll1_region = #number; continue '__ll1_dispatch;)
    }
}

/// A pattern for ascending numbers, with a range for each row of consecutive ones.
fn ranges(numbers: &[usize]) -> TokenStream {
    let rows = numbers.chunk_by(|one, next| one + 1 == *next).map(|row| match *row {
        [first, _, .., last] => {
            let (first, last) = (Literal::usize_unsuffixed(first), Literal::usize_unsuffixed(last));
            quote!(#first..=#last)
        }
        _ => singles(row),
    });
    quote!(#(#rows)|*)
}

fn singles(numbers: &[usize]) -> TokenStream {
    let numbers = numbers.map_vec(|&number| Literal::usize_unsuffixed(number));
    quote!(#(#numbers)|*)
}
