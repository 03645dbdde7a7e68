//! Writes part of the automaton as one function, a *routine*, in which the state is the place in
//! the code.
//!
//! A routine takes the input and an offset, and gives the label and the end of the longest match
//! there. Each state is a block that looks at one byte and jumps; `nesting` turns the jumps into
//! Rust. In the code, `__ll1_at` is the offset of the next byte, and `__ll1_last` the last match
//! that was passed.

use std::collections::BTreeMap;

use ll1_core::graph::Graph;
use ll1_core::index::{Id, IdVec};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::entrances::entrances;
use super::exits::{Exits, NonAscii, bytes_in};
use super::plan::{AnnouncedToken, LexerPlan};
use crate::back::nesting::{Blocks, Nesting};
use crate::ir::flow::BlockId;
use crate::ir::lexer::alphabet::AsciiSet;
use crate::ir::lexer::dfa::StateId;
use crate::ir::lexer::label::Label;

/// The most [`Exits::weight`] in one region, which bounds how deep the code nests.
const MAX_REGION_WEIGHT: usize = 200;

/// From this many arms on, a `match` lists single bytes and no ranges, or rustc would not make it a
/// jump table.
const JUMP_TABLE_ARMS: usize = 5;

/// A function that reads a token whose first byte has announced it.
pub fn announced(
    name: &Ident,
    token: &AnnouncedToken,
    plan: &LexerPlan,
    runtime: &TokenStream,
) -> TokenStream {
    Routine::new(&[(token.start.clone(), None)], plan, runtime).write(name, None)
}

/// A function that finds the longest match at a shared byte. With several modes it takes one more
/// argument: the number of one of their [`entrances`].
pub fn shared(name: &Ident, plan: &LexerPlan, runtime: &TokenStream) -> TokenStream {
    let otherwise = if plan.is_partial { Label::UNDECIDED } else { Label::INVALID };
    let firsts: Vec<_> = match &plan.modes[..] {
        [only] => vec![(only.shared.clone(), Some(otherwise))],
        _ => entrances(plan)
            .into_iter()
            .map(|exits| {
                let needs_test = exits.ascii.is_empty();
                (exits, needs_test.then_some(otherwise))
            })
            .collect(),
    };
    // The caller passes it even if no byte is shared, and so there is only one to choose from.
    let entrance = (plan.modes.len() > 1).then(|| quote!(__ll1_entrance: ::core::primitive::u16,));
    Routine::new(&firsts, plan, runtime).write(name, entrance)
}

struct Routine<'a> {
    plan: &'a LexerPlan,
    runtime: &'a TokenStream,
    blocks: IdVec<BlockId, StateBlock>,
    /// The block of each state that the routine can reach.
    ids: BTreeMap<StateId, BlockId>,
    /// The blocks that the first one chooses among by `__ll1_entrance`. Empty if it has edges itself.
    entrances: Vec<BlockId>,
}

/// The code of one state.
struct StateBlock {
    /// `None` for a block at the start of the routine, which has only some of a start state's edges.
    state: Option<StateId>,
    /// For such a block, the result if the byte has no edge; `None` if it must have one.
    otherwise: Option<Label>,
    /// The ASCII bytes that lead back to this state. A run of them is passed many bytes at a time.
    looping_ascii: AsciiSet,
    /// Whether all other characters lead back too, and so are part of such a run.
    loops_on_non_ascii: bool,
    /// The remaining edges.
    exits: Exits,
}

impl StateBlock {
    fn first((exits, otherwise): (Exits, Option<Label>)) -> Self {
        Self { state: None, otherwise, looping_ascii: 0, loops_on_non_ascii: false, exits }
    }

    fn new(state: StateId, mut exits: Exits) -> Self {
        let looping_ascii = exits.take_ascii(state);
        let loops_on_non_ascii =
            matches!(exits.non_ascii, NonAscii::All(target) if target == state);
        if loops_on_non_ascii {
            exits.non_ascii = NonAscii::Nowhere;
        }
        Self { state: Some(state), otherwise: None, looping_ascii, loops_on_non_ascii, exits }
    }
}

impl<'a> Routine<'a> {
    /// `firsts` are the ways in: some edges out of a start state, and the result if none fits.
    fn new(
        firsts: &[(Exits, Option<Label>)],
        plan: &'a LexerPlan,
        runtime: &'a TokenStream,
    ) -> Self {
        let mut blocks = IdVec::default();
        let chooser =
            (firsts.len() > 1).then(|| blocks.push(StateBlock::first(Default::default())));
        let mut entrances: Vec<_> =
            firsts.iter().map(|first| blocks.push(StateBlock::first(first.clone()))).collect();
        entrances.retain(|_| chooser.is_some());
        let mut ids = BTreeMap::new();
        let mut pending: Vec<_> = firsts.iter().flat_map(|(exits, _)| exits.targets()).collect();
        while let Some(state) = pending.pop() {
            ids.entry(state).or_insert_with(|| {
                pending.extend(plan.states[state].targets());
                blocks.push(StateBlock::new(state, plan.states[state].clone()))
            });
        }
        Self { plan, runtime, blocks, ids, entrances }
    }

    fn write(&self, name: &Ident, further_parameter: Option<TokenStream>) -> TokenStream {
        let successors =
            |block: &StateBlock| block.exits.targets().map(|target| self.ids[&target]).collect();
        let weight = |block| self.blocks[block].exits.weight();
        let first = BlockId::at(0);
        let mut graph: Graph<BlockId> = self.blocks.map(successors);
        graph[first].extend(&self.entrances);
        let nesting = Nesting::new(&graph, &[first], weight, MAX_REGION_WEIGHT);
        let entry = nesting.write(first, None, self);
        let regions = nesting.roots[1..].iter().map(|&root| {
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
                #further_parameter
            ) -> (#runtime::Label, ::core::primitive::usize) {
                let __ll1_bytes = __ll1_input.as_bytes();
                let mut __ll1_at = __ll1_start;
                let mut __ll1_last: (#runtime::Label, _) = (#invalid, __ll1_start);
                #body
            }
        }
    }

    /// The statement that returns when the next character has no edge; `None` if it must have one.
    fn stop(&self, block: &StateBlock) -> Option<TokenStream> {
        let runtime = self.runtime;
        let Some(state) = block.state else {
            return block.otherwise.map(|label| quote!(return (#label, __ll1_start);));
        };
        Some(match self.plan.labels[state] {
            Some(label) => quote!(return (#label, __ll1_at);),
            None if self.plan.is_far[state] => {
                quote!(return #runtime::fall_back(__ll1_last, __ll1_at);)
            }
            None => quote!(return __ll1_last;),
        })
    }

    /// The arm for the first bytes of characters outside ASCII.
    fn non_ascii_arm(
        &self,
        block: &StateBlock,
        jump: impl Fn(StateId) -> TokenStream,
    ) -> Option<TokenStream> {
        let runtime = self.runtime;
        let step = |target| {
            let jump = jump(target);
            quote!({ __ll1_at += #runtime::char_width(__ll1_bytes, __ll1_at); #jump })
        };
        let code = match &block.exits.non_ascii {
            NonAscii::Nowhere => return None,
            NonAscii::All(target) => step(*target),
            NonAscii::ByClass(edges) => {
                let arms = edges.iter().map(|(classes, target)| {
                    let classes: Vec<_> = classes.iter().map(|class| class.index()).collect();
                    let (pattern, step) = (range_pattern(&classes), step(*target));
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
        let StateBlock { state, looping_ascii, loops_on_non_ascii, ref exits, .. } =
            self.blocks[block];
        let (runtime, labels) = (self.runtime, &self.plan.labels);
        let run = (looping_ascii != 0 || loops_on_non_ascii).then(|| {
            let ascii = Literal::u128_unsuffixed(looping_ascii);
            quote!(__ll1_at = #runtime::pass_while::<#ascii, #loops_on_non_ascii>(__ll1_bytes, __ll1_at);)
        });
        // A match need be remembered only if reading on can lead to a state that has none.
        let may_fall_back = exits.targets().any(|target| labels[target].is_none());
        let label = state.and_then(|state| labels[state]).filter(|_| may_fall_back);
        let remember = label.map(|label| quote!(__ll1_last = (#label, __ll1_at);));
        quote!(#run #remember)
    }

    fn exit(
        &self,
        block: BlockId,
        jump: &dyn Fn(BlockId, Vec<TokenStream>) -> TokenStream,
    ) -> TokenStream {
        if let ([none, others @ ..], 0) = (&self.entrances[..], block.index()) {
            let arms = others.iter().zip(1_u16..).map(|(&entrance, number)| {
                let jump = jump(entrance, Vec::new());
                quote!(#number => { #jump })
            });
            let none = jump(*none, Vec::new());
            return quote!(match __ll1_entrance { #(#arms)* _ => { #none } });
        }
        let block = &self.blocks[block];
        let jump = |target: StateId| jump(self.ids[&target], Vec::new());
        let step = |target| {
            let jump = jump(target);
            quote!(__ll1_at += 1; #jump)
        };
        let mut edges = &block.exits.ascii[..];
        // Where some edge must fit, the last needs no test.
        let otherwise =
            self.stop(block).or_else(|| edges.split_off_last().map(|&(_, target)| step(target)));
        let non_ascii = self.non_ascii_arm(block, jump);
        if edges.is_empty() && non_ascii.is_none() {
            return quote!(#otherwise);
        }

        let arms = edges.iter().map(|&(ascii, target)| {
            let bytes: Vec<_> = bytes_in(ascii).collect();
            let pattern = if edges.len() < JUMP_TABLE_ARMS {
                range_pattern(&bytes)
            } else {
                list_pattern(&bytes)
            };
            let step = step(target);
            quote!(#pattern => { #step })
        });
        let runtime = self.runtime;
        quote!(match #runtime::byte_at(__ll1_bytes, __ll1_at) { #(#arms)* #non_ascii _ => { #otherwise } })
    }

    fn dispatch(&self, root: BlockId, _: Vec<TokenStream>) -> TokenStream {
        let number = root.position();
        quote!(__ll1_region = #number; continue '__ll1_dispatch;)
    }
}

/// A pattern for ascending numbers, with a range for each row of consecutive ones: `1..=3 | 7`.
fn range_pattern(numbers: &[usize]) -> TokenStream {
    let rows = numbers.chunk_by(|one, next| one + 1 == *next).map(|row| match *row {
        [first, _, .., last] => {
            let (first, last) = (Literal::usize_unsuffixed(first), Literal::usize_unsuffixed(last));
            quote!(#first..=#last)
        }
        _ => list_pattern(row),
    });
    quote!(#(#rows)|*)
}

/// A pattern that lists every number: `1 | 2 | 3 | 7`.
fn list_pattern(numbers: &[usize]) -> TokenStream {
    let numbers = numbers.iter().copied().map(Literal::usize_unsuffixed);
    quote!(#(#numbers)|*)
}
