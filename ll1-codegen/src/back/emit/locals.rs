//! What stands for each variable at one point in a region.
//!
//! rustc's time goes by the number of `let`s, so a variable gets a name only where it must. A copy is
//! the name that it copies, and a value that is built just before its use is written there.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

use crate::back::flow::{BlockId, Unit, VariableId};

/// The most builders that are written one inside another, since rustc recurses on them.
const MAX_FOLDED: usize = 8;

#[derive(Clone, Default)]
pub struct Locals(Vec<(VariableId, Local)>);

#[derive(Clone)]
pub struct Local {
    pub code: TokenStream,
    pub form: Form,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Name,
    /// It may be written any number of times, or never.
    Constant,
    /// An expression, of builders nested this deep, that has not run yet.
    Folded(usize),
}

impl Local {
    pub fn constant(code: TokenStream) -> Self {
        Self { code, form: Form::Constant }
    }

    /// The variable as `block` binds it. A block may be a copy of another, and bind the same variables.
    pub fn named(block: BlockId, variable: VariableId) -> Self {
        Self { code: name(block, variable).into_token_stream(), form: Form::Name }
    }

    pub fn depth(&self) -> usize {
        if let Form::Folded(depth) = self.form { depth } else { 0 }
    }

    pub fn is_too_deep(&self) -> bool {
        self.depth() >= MAX_FOLDED
    }
}

impl Locals {
    pub fn set(&mut self, variable: VariableId, local: Local) {
        self.0.push((variable, local));
    }

    /// A value typed `()` is never stored.
    pub fn get(&self, variable: VariableId) -> Local {
        match self.position(variable) {
            Some(position) => self.0[position].1.clone(),
            None => Local::constant(quote!(())),
        }
    }

    /// As [`get`](Self::get), for the use that runs a folded expression.
    pub fn take(&mut self, variable: VariableId) -> Local {
        match self.position(variable) {
            Some(position) if self.0[position].1.depth() > 0 => self.0.remove(position).1,
            _ => self.get(variable),
        }
    }

    /// Statements that run the folded expressions, and name their values.
    pub fn settle(&mut self, unit: &Unit, block: BlockId) -> TokenStream {
        let mut statements = TokenStream::new();
        for (variable, local) in &mut self.0 {
            if local.depth() > 0 {
                let (pattern, code) = (binding(unit, block, *variable), &local.code);
                statements.extend(quote!(let #pattern = #code;));
                *local = Local::named(block, *variable);
            }
        }
        statements
    }

    fn position(&self, variable: VariableId) -> Option<usize> {
        self.0.iter().rposition(|(known, _)| *known == variable)
    }
}

/// The pattern that gives [`Local::named`] its value.
pub fn binding(unit: &Unit, block: BlockId, variable: VariableId) -> TokenStream {
    let name = name(block, variable);
    if unit.is_list(variable) { quote!(mut #name) } else { name.into_token_stream() }
}

fn name(block: BlockId, variable: VariableId) -> Ident {
    format_ident!("__ll1_{}_{}", block.index(), variable.index())
}
