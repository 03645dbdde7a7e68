//! The Rust code that stands for each variable, at one point in a region.
//!
//! rustc's time goes by the number of `let`s, so a variable gets a name only where it must. A copy
//! of a variable reuses its name. And a value that is built just before its use is *folded* into
//! that use: `let a = Some(x); let b = Pair(a, y);` is written `let b = Pair(Some(x), y);`.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

use crate::ir::flow::{BlockId, Exit, Unit, VariableId};

/// The most builders that are folded one inside another, since rustc recurses on them.
const MAX_FOLDED: usize = 8;

/// The variables in scope, in the order in which they were set. Of two for the same variable, the
/// later one counts.
#[derive(Clone, Default)]
pub struct Locals(Vec<(VariableId, Local)>);

/// An expression for the value of a variable.
#[derive(Clone)]
pub struct Local {
    pub code: TokenStream,
    pub form: LocalForm,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LocalForm {
    /// A name that a pattern has bound.
    Name,
    /// It may be written any number of times, or never.
    Constant,
    /// An expression, of builders nested this deep, that has not run yet. It moves its operands,
    /// so it may be written only once.
    Folded(usize),
}

impl Local {
    pub fn constant(code: TokenStream) -> Self {
        Self { code, form: LocalForm::Constant }
    }

    /// The variable under the name that `block` gives it.
    pub fn named(block: BlockId, variable: VariableId) -> Self {
        Self { code: name(block, variable).into_token_stream(), form: LocalForm::Name }
    }

    /// How deep the builders in it nest; 0 unless it is folded.
    pub fn depth(&self) -> usize {
        if let LocalForm::Folded(depth) = self.form { depth } else { 0 }
    }

    pub fn is_too_deep(&self) -> bool {
        self.depth() >= MAX_FOLDED
    }

    fn is_folded(&self) -> bool {
        matches!(self.form, LocalForm::Folded(_))
    }
}

impl Locals {
    /// The locals at the start of a block that is not in place, whose pattern names all that is live.
    pub fn named_by(unit: &Unit, block: BlockId) -> Self {
        let carried = unit.blocks[block].carried();
        Self(carried.map(|variable| (variable, Local::named(block, variable))).collect())
    }

    /// What stands for each variable that is live at `to`, if these are the locals at the exit of
    /// `from`. A parameter is whatever stands for its argument.
    pub fn after_edge(&self, unit: &Unit, from: BlockId, to: BlockId) -> Self {
        let (exit, target) = (&unit.blocks[from].exit, &unit.blocks[to]);
        let local = |variable| {
            let position = target.parameters.iter().position(|&parameter| parameter == variable);
            match (exit, position) {
                (Exit::Return { value, .. }, Some(_)) => self.get(*value),
                // The pattern for the frame has bound it.
                (Exit::Return { .. }, None) => Local::named(to, variable),
                (Exit::Jump(jump) | Exit::Call { callee: jump, .. }, Some(position)) => {
                    self.get(jump.arguments[position])
                }
                _ => self.get(variable),
            }
        };
        Self(target.carried().map(|variable| (variable, local(variable))).collect())
    }

    pub fn set(&mut self, variable: VariableId, local: Local) {
        self.0.push((variable, local));
    }

    /// A variable typed `()` is never set, so one that is not found is `()`.
    pub fn get(&self, variable: VariableId) -> Local {
        match self.position(variable) {
            Some(position) => self.0[position].1.clone(),
            None => Local::constant(quote!(())),
        }
    }

    /// As [`get`](Self::get), but a folded expression is removed, since the caller will write it.
    pub fn take(&mut self, variable: VariableId) -> Local {
        match self.position(variable) {
            Some(position) if self.0[position].1.is_folded() => self.0.remove(position).1,
            _ => self.get(variable),
        }
    }

    /// Names each folded expression, and gives the `let`s that do so.
    pub fn bind_folded(&mut self, unit: &Unit, block: BlockId) -> TokenStream {
        let mut statements = TokenStream::new();
        for (variable, local) in self.0.iter_mut().filter(|(_, local)| local.is_folded()) {
            let (pattern, code) = (binding(unit, block, *variable), &local.code);
            statements.extend(quote!(let #pattern = #code;));
            *local = Local::named(block, *variable);
        }
        statements
    }

    fn position(&self, variable: VariableId) -> Option<usize> {
        self.0.iter().rposition(|(known, _)| *known == variable)
    }
}

/// The pattern that gives [`Local::named`] its value. A list is `mut`, to be pushed to in place.
pub fn binding(unit: &Unit, block: BlockId, variable: VariableId) -> TokenStream {
    let name = name(block, variable);
    if unit.is_list(variable) { quote!(mut #name) } else { name.into_token_stream() }
}

/// The block is part of the name because several blocks may bind one variable: a block and its
/// copy, for example.
fn name(block: BlockId, variable: VariableId) -> Ident {
    format_ident!("__ll1_{}_{}", block.index(), variable.index())
}
