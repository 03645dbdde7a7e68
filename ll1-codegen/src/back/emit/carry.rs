//! The values that a state carries.
//!
//! Those that may need dropping are *held* in a `ManuallyDrop`, for the reason given in `frames`. A state is
//! always taken apart at once, so it needs no way to be discarded.

use ll1_core::lean::SliceExt;
use proc_macro2::TokenStream;
use quote::quote;

use super::units::UnitEmitter;
use crate::back::flow::{BlockId, Holds, VariableId};
use crate::back::nesting::tuple;
use crate::ir::model::Ty;

/// The one field of a variant, if it has any.
pub struct Load {
    variables: Vec<VariableId>,
    is_held: bool,
}

impl UnitEmitter<'_> {
    /// What the state that enters the block carries: all that is live there.
    pub fn state_load(&self, block: BlockId) -> Load {
        let variables = self.unit.blocks[block].carried();
        let is_held = variables.iter().any(|&variable| {
            let holds = &self.unit.variables[variable];
            matches!(holds, Holds::Value(ty) if !matches!(ty, Ty::Token | Ty::Span))
        });
        Load { variables, is_held }
    }

    /// The type of the field.
    pub fn load_type(&self, load: &Load) -> Option<TokenStream> {
        let ty = tuple(self.types(&load.variables))?;
        Some(if load.is_held { quote!(__ll1Held<#ty>) } else { ty })
    }

    pub fn types(&self, variables: &[VariableId]) -> Vec<TokenStream> {
        variables.map_vec(|&variable| match &self.unit.variables[variable] {
            Holds::Value(ty) => self.emitter.ty(ty),
            Holds::Offset => quote!(::core::primitive::usize),
            Holds::Level => quote!(::core::primitive::u16),
        })
    }
}

impl Load {
    /// The field for a value.
    pub fn pack(&self, value: Option<TokenStream>) -> Option<TokenStream> {
        value.map(|value| if self.is_held { quote!(__ll1Held::new(#value)) } else { value })
    }

    /// A pattern for the field.
    pub fn pattern(&self) -> Option<TokenStream> {
        (!self.variables.is_empty()).then(|| quote!(__ll1_load))
    }

    /// The value in the field that [`pattern`](Self::pattern) has matched.
    pub fn unpack(&self) -> Option<TokenStream> {
        self.pattern()
            .map(|field| if self.is_held { quote!(__ll1Held::into_inner(#field)) } else { field })
    }
}
