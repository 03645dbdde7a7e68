//! The branch, jump, call or return that ends each block, as [`Blocks`] asks for it.

use ll1_core::TerminalId;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::locals::binding;
use super::{UnitEmitter, block_variant};
use crate::back::emit::fragments::{number, stop, token_kind, variant};
use crate::back::nesting::{Blocks, tuple};
use crate::back::tables::kind_set;
use crate::ir::builder::Guard;
use crate::ir::flow::{Block, BlockId, CallKind, Exit, Operation};
use crate::ir::model::Input;

/// Gives the code that goes to a block with these values: see [`Blocks::exit`].
pub(super) type WriteJump<'a> = &'a dyn Fn(BlockId, Vec<TokenStream>) -> TokenStream;

impl Blocks for UnitEmitter<'_> {
    fn pattern(&self, block: BlockId) -> Option<TokenStream> {
        if self.nesting.is_in_place(block) {
            return None;
        }
        let carried = self.unit.blocks[block].carried();
        tuple(carried.map(|variable| binding(self.unit, block, variable)).collect())
    }

    fn statements(&self, block: BlockId) -> TokenStream {
        self.bodies[block].statements.clone()
    }

    fn exit(&self, block: BlockId, jump: WriteJump<'_>) -> TokenStream {
        let go_to = |target| self.edge(block, target, jump);
        let code = |variable| self.bodies[block].locals.get(variable).code;
        match &self.unit.blocks[block].exit {
            Exit::Stop => stop(),
            Exit::Jump(to) => go_to(to.target),
            Exit::Match { distance, arms, otherwise, passed } => {
                let unread = self.bodies[block].unread.last().copied();
                let next = deciding_kind(*distance, unread, passed);
                // Where the decision fails to pass a token, the parser must stop, and not take the
                // `otherwise` arm.
                let may_refuse = otherwise.is_some() && (unread.is_some() || !passed.is_empty());
                let refused = may_refuse.then(|| {
                    let (private, stop) = (&self.emitter.private, stop());
                    quote!(#private::REFUSED => { #stop })
                });
                let arms = arms.iter().map(|(tokens, arm)| {
                    let (kinds, arm) = (any_of(tokens), go_to(*arm));
                    quote!(#kinds => { #arm })
                });
                let otherwise = otherwise.map_or_else(stop, go_to);
                quote!(match #next { #(#arms)* #refused _ => { #otherwise } })
            }
            Exit::Gate { levels, floor, admitted, refused } => {
                let arms = levels.iter().map(|(tokens, level)| {
                    let kinds = any_of(tokens);
                    quote!(#kinds => #level,)
                });
                let (floor, admitted, refused) = (code(*floor), go_to(*admitted), go_to(*refused));
                quote!(if #floor > match __ll1_source.kind() { #(#arms)* _ => 0 } { #refused } #admitted)
            }
            Exit::Guard { guard, floor, banned, admitted, refused } => {
                let Guard { level, non_associative } = guard;
                let (floor, banned, stop) = (code(*floor), code(*banned), stop());
                let check_ban = non_associative.then(|| quote!(if #banned == #level { #stop }));
                let (admitted, refused) = (go_to(*admitted), go_to(*refused));
                quote!(if #floor > #level { #refused } #check_ban #admitted)
            }
            Exit::Call { callee, resume, kind } => {
                let sheaf = self.sheaves.enum_for(*resume);
                let saved = self.unit.blocks[*resume].saved().map(code);
                let frame = variant(&block_variant(*resume), saved);
                let push = match kind {
                    CallKind::Recursive => quote!(#sheaf::#frame.__ll1_push(__ll1_stack);),
                    CallKind::Uncounted => {
                        quote!(#sheaf::#frame.__ll1_push_uncounted(__ll1_stack);)
                    }
                    CallKind::ForStandIn => quote! {
                        if __ll1_stack.takes_stand_ins(__ll1_source) { #sheaf::#frame.__ll1_push_uncounted(__ll1_stack); }
                    },
                };
                let callee = go_to(callee.target);
                quote!(#push #callee)
            }
            Exit::Return { value, resumes } => self.pop_and_resume(block, *value, resumes, jump),
        }
    }

    fn dispatch(&self, root: BlockId, values: Vec<TokenStream>) -> TokenStream {
        if self.is_called[root] {
            let (function, shared) = (self.region_name(root), self.shared_arguments());
            return quote!(return self.#function(#shared #(#values),*););
        }
        let field = self.payload(root).pack(tuple(values));
        let (state, next) = (self.state_enum(), variant(&block_variant(root), field));
        quote!(return #state::#next;)
    }
}

impl UnitEmitter<'_> {
    /// The code that goes from one block to another. A block in place sees the locals of the one
    /// before, and any other is handed all that is live there.
    pub(super) fn edge(&self, from: BlockId, to: BlockId, jump: WriteJump<'_>) -> TokenStream {
        if self.nesting.is_in_place(to) {
            return jump(to, Vec::new());
        }
        let locals = self.bodies[from].locals.after_edge(self.unit, from, to);
        let values = self.unit.blocks[to].carried().map(|variable| locals.get(variable).code);
        if !self.reads_before(to) {
            return jump(to, values.collect());
        }
        // The values are built first, so that their parts need not outlive the call of the lexer.
        let carried = tuple(values.collect());
        let jump = jump(to, Vec::from_iter(carried.as_ref().map(|_| quote!(__ll1_carried))));
        let bind = carried.map(|values| quote!(let __ll1_carried = #values;));
        quote!(#bind __ll1_source.kind(); #jump)
    }

    /// Whether the block begins a loop whose first step is to read an `extern` token. Each way into it then
    /// does that, so that the loop need not ask in each round whether the token has been read.
    fn reads_before(&self, mut block: BlockId) -> bool {
        let is_extern = matches!(self.emitter.model.input, Input::Extern(_));
        if !is_extern || self.program.is_large() || !self.nesting.is_loop(block) {
            return false;
        }
        loop {
            let Block { statements, exit, .. } = &self.unit.blocks[block];
            let mut operations = statements.iter().map(|statement| &statement.operation);
            match (operations.find(|it| !matches!(it, Operation::CheckDepth { .. })), exit) {
                (Some(first), _) => {
                    return matches!(first, Operation::Token(_) | Operation::NextStart);
                }
                (None, Exit::Jump(jump)) => block = jump.target,
                (None, _) => return matches!(exit, Exit::Match { .. } | Exit::Gate { .. }),
            }
        }
    }
}

/// The expression for the kind of token that a decision branches on.
///
/// In a large grammar the same call may pass tokens: first one that the block has left `unread`,
/// and then the token that it decides on, if that is one of `passed`.
fn deciding_kind(
    distance: usize,
    unread: Option<TerminalId>,
    passed: &[TerminalId],
) -> TokenStream {
    if let Some(unread) = unread {
        let (first, passed) = (token_kind(unread), bit_set(passed));
        quote!(__ll1_source.decide_after(#first, #passed))
    } else if !passed.is_empty() {
        let passed = bit_set(passed);
        quote!(__ll1_source.decide(#passed))
    } else if distance == 0 {
        quote!(__ll1_source.kind())
    } else {
        let distance = number(distance);
        quote!(__ll1_source.peek(#distance))
    }
}

/// A byte string with a bit set for the kind of each of these tokens.
fn bit_set(tokens: &[TerminalId]) -> Literal {
    Literal::byte_string(&kind_set(tokens.iter().copied()))
}

/// A pattern for the kinds of these tokens.
fn any_of(tokens: &[TerminalId]) -> TokenStream {
    let kinds = tokens.iter().copied().map(token_kind);
    quote!(#(#kinds)|*)
}
