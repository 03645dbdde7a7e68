//! The exits of a unit's blocks, and what each hands to the next.

use ll1_core::TerminalId;
use ll1_core::lean::SliceExt;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::locals::{Local, Locals, binding};
use super::statements::Writer;
use super::units::{UnitEmitter, fields, finished, listed, variant};
use super::{kind, number, stop};
use crate::back::flow::{BlockId, Exit, Jump, VariableId};
use crate::back::nesting::{Blocks, tuple};
use crate::ir::builder::Guard;

type Jumper<'a> = &'a dyn Fn(BlockId, Vec<TokenStream>) -> TokenStream;

impl Blocks for UnitEmitter<'_> {
    fn pattern(&self, block: BlockId) -> Option<TokenStream> {
        if self.nesting.is_in_place(block) {
            return None;
        }
        tuple(self.bindings(block, &self.unit.blocks[block].carried()))
    }

    fn statements(&self, block: BlockId) -> TokenStream {
        self.bodies[block].statements.clone()
    }

    fn exit(&self, block: BlockId, jump: Jumper<'_>) -> TokenStream {
        let locals = &self.bodies[block].locals;
        let go = |target| self.go(block, target, jump);
        let code = |variable| locals.get(variable).code;
        match &self.unit.blocks[block].exit {
            Exit::Stop => stop(),
            Exit::Jump(to) => go(to.target),
            Exit::Match { distance, arms, otherwise, passed } => {
                let unread = self.bodies[block].unread.last().copied();
                let next = lookahead(*distance, unread, passed);
                let may_refuse = otherwise.is_some() && (unread.is_some() || !passed.is_empty());
                let refused = may_refuse.then(|| {
                    let (private, stop) = (&self.emitter.private, stop());
                    quote!(#private::REFUSED => { #stop })
                });
                let arms = arms.map_vec(|(tokens, arm)| {
                    let (kinds, arm) = (any_of(tokens), go(*arm));
                    quote!(#kinds => { #arm })
                });
                let otherwise = otherwise.map_or_else(stop, go);
                quote!(match #next { #(#arms)* #refused _ => { #otherwise } })
            }
            Exit::Gate { levels, floor, admitted, refused } => {
                let arms = levels.map_vec(|(tokens, level)| {
                    let kinds = any_of(tokens);
                    quote!(#kinds => #level,)
                });
                let (floor, admitted, refused) = (code(*floor), go(*admitted), go(*refused));
                quote!(if #floor > match __ll1_source.kind() { #(#arms)* _ => 0 } { #refused } #admitted)
            }
            Exit::Guard {
                guard: Guard { level, non_associative },
                floor,
                banned,
                admitted,
                refused,
            } => {
                let (floor, banned, stop) = (code(*floor), code(*banned), stop());
                let unchained = non_associative.then(|| quote!(if #banned == #level { #stop }));
                let (admitted, refused) = (go(*admitted), go(*refused));
                quote!(if #floor > #level { #refused } #unchained #admitted)
            }
            Exit::Call { callee, resume, is_recursive } => {
                let saved = codes(locals, &self.unit.blocks[*resume].saved());
                let (sheaf, frame) =
                    (self.sheaves.of(*resume), fields(&variant(*resume), listed(&saved)));
                let push =
                    if *is_recursive { quote!(__ll1_push) } else { quote!(__ll1_push_uncounted) };
                let callee = go(callee.target);
                quote!(#sheaf::#frame.#push(__ll1_stack); #callee)
            }
            Exit::Return { value, resumes } => self.resume(block, *value, resumes, jump),
        }
    }

    fn dispatch(&self, root: BlockId, values: Vec<TokenStream>) -> TokenStream {
        if self.is_called[root] {
            let (function, shared) = (self.region_name(root), self.shared_arguments());
            return quote!(return self.#function(#shared #(#values),*););
        }
        let load = self.state_load(root).pack(tuple(values));
        let (state, next) = (self.state_enum(), fields(&variant(root), load));
        quote!(return #state::#next;)
    }
}

impl UnitEmitter<'_> {
    /// Writes the statements of every block. One that is in place takes over the locals of the one before.
    pub fn write_bodies(&mut self) {
        for &id in self.nesting.order() {
            let mut body = std::mem::take(&mut self.bodies[id]);
            if !self.nesting.is_in_place(id) {
                body.locals = named(id, &self.unit.blocks[id].carried());
            }
            self.bodies[id] = Writer::finish(self, id, body);
            for &target in &self.unit.blocks[id].exit.targets() {
                if self.nesting.is_in_place(target) {
                    self.bodies[target].locals = self.arrival(id, target);
                    if let Exit::Jump(_) = self.unit.blocks[id].exit {
                        self.bodies[target].unread = std::mem::take(&mut self.bodies[id].unread);
                    }
                }
            }
        }
    }

    /// What stands for the variables that are live at `to`, on the way from `from`.
    fn arrival(&self, from: BlockId, to: BlockId) -> Locals {
        let (locals, target) = (&self.bodies[from].locals, &self.unit.blocks[to]);
        let exit = &self.unit.blocks[from].exit;
        let mut arrival = Locals::default();
        for &variable in &target.live {
            let parameter = target.parameters.iter().position(|&parameter| parameter == variable);
            let local = match (exit, parameter) {
                (Exit::Return { value, .. }, Some(_)) => locals.get(*value),
                (Exit::Return { .. }, None) => Local::named(to, variable),
                (
                    Exit::Jump(Jump { arguments, .. })
                    | Exit::Call { callee: Jump { arguments, .. }, .. },
                    Some(position),
                ) => locals.get(arguments[position]),
                _ => locals.get(variable),
            };
            arrival.set(variable, local);
        }
        arrival
    }

    fn go(&self, from: BlockId, to: BlockId, jump: Jumper<'_>) -> TokenStream {
        if self.nesting.is_in_place(to) {
            return jump(to, Vec::new());
        }
        jump(to, codes(&self.arrival(from, to), &self.unit.blocks[to].carried()))
    }

    pub fn bindings(&self, block: BlockId, variables: &[VariableId]) -> Vec<TokenStream> {
        variables.map_vec(|&variable| binding(self.unit, block, variable))
    }

    fn resume(
        &self,
        block: BlockId,
        value: VariableId,
        resumes: &[BlockId],
        jump: Jumper<'_>,
    ) -> TokenStream {
        let otherwise = if self.unit.entries.iter().any(|entry| entry.finish == block) {
            let code = self.bodies[block].locals.get(value).code;
            if self.has_states() {
                let load = self.state_load(block).pack(self.unit.has_value(value).then_some(code));
                let (state, next) = (self.state_enum(), fields(&finished(block), load));
                quote!(return #state::#next;)
            } else {
                quote!(return __ll1Some(#code);)
            }
        } else {
            quote!(::core::unreachable!())
        };
        let Some(&first) = resumes.first() else { return otherwise };
        let (sheaf, mut arms) = (self.sheaves.of(first), TokenStream::new());
        for &target in resumes {
            let saved = self.bindings(target, &self.unit.blocks[target].saved());
            let (frame, resume) =
                (fields(&variant(target), listed(&saved)), self.go(block, target, jump));
            arms.extend(quote!(__ll1Some(#sheaf::#frame) => { #resume }));
        }
        // The stack is empty in the last arm. Code to drop a frame there would keep all out of registers.
        quote! {
            match #sheaf::__ll1_pop(__ll1_stack) {
                #arms
                __ll1_none => { ::core::mem::forget(__ll1_none); #otherwise }
            }
        }
    }
}

/// The kind that a decision branches on. It first passes an `unread` token, and then the next if that is one
/// of `passed`.
fn lookahead(distance: usize, unread: Option<TerminalId>, passed: &[TerminalId]) -> TokenStream {
    let mut bits = vec![0; passed.greatest(|token| token.index() / 8 + 1)];
    for token in passed {
        bits[token.index() / 8] |= 1 << (token.index() % 8);
    }
    match (unread.map(kind), Literal::byte_string(&bits), number(distance)) {
        (Some(first), bits, _) => quote!(__ll1_source.decide_after(#first, #bits)),
        (None, bits, _) if !passed.is_empty() => quote!(__ll1_source.decide(#bits)),
        _ if distance == 0 => quote!(__ll1_source.kind()),
        (.., distance) => quote!(__ll1_source.peek(#distance)),
    }
}

fn named(block: BlockId, variables: &[VariableId]) -> Locals {
    let mut locals = Locals::default();
    for &variable in variables {
        locals.set(variable, Local::named(block, variable));
    }
    locals
}

fn codes(locals: &Locals, variables: &[VariableId]) -> Vec<TokenStream> {
    variables.map_vec(|&variable| locals.get(variable).code)
}

/// A pattern for the kinds of these tokens.
fn any_of(tokens: &[TerminalId]) -> TokenStream {
    let kinds = tokens.map_vec(|&token| kind(token));
    quote!(#(#kinds)|*)
}
