//! The values that a frame or a state carries.
//!
//! Those that may need dropping are *held* in a `ManuallyDrop`, for the reason given at the run time's
//! `Frame`. A state is always taken apart at once, so it needs no way to be discarded.

use ll1_core::lean::CollectVec;
use proc_macro2::TokenStream;
use quote::quote;

use super::units::UnitEmitter;
use crate::flow::{Holds, VariableId};
use crate::model::Ty;

/// The one field of a variant, if it has any.
pub struct Load {
    pub ty: Option<TokenStream>,
    is_held: bool,
}

impl UnitEmitter<'_> {
    pub fn load(&self, variables: &[VariableId]) -> Load {
        let holds = variables.iter().map(|&variable| &self.unit.variables[variable]);
        let is_held = holds
            .clone()
            .any(|holds| matches!(holds, Holds::Value(ty) if !matches!(ty, Ty::Token | Ty::Span)));
        let ty = tuple(holds.map(|holds| match holds {
            Holds::Value(ty) => self.emitter.ty(ty),
            Holds::Offset => quote!(::core::primitive::usize),
            Holds::Level => quote!(::core::primitive::u16),
        }));
        Load { ty: ty.map(|ty| if is_held { quote!(__ll1Held<#ty>) } else { ty }), is_held }
    }
}

impl Load {
    /// The field for a value.
    pub fn pack(&self, value: Option<TokenStream>) -> Option<TokenStream> {
        value.map(|value| if self.is_held { quote!(__ll1Held::new(#value)) } else { value })
    }

    /// A pattern for the field.
    pub fn pattern(&self) -> Option<TokenStream> {
        self.ty.as_ref().map(|_| quote!(__ll1_load))
    }

    /// The value in the field that [`pattern`](Self::pattern) has matched.
    pub fn unpack(&self) -> Option<TokenStream> {
        self.pattern()
            .map(|field| if self.is_held { quote!(__ll1Held::into_inner(#field)) } else { field })
    }
}

/// Nothing, the one member, or a tuple.
pub fn tuple(members: impl Iterator<Item = TokenStream>) -> Option<TokenStream> {
    let mut members = members.collect_vec();
    if members.len() > 1 { Some(quote!((#(#members),*))) } else { members.pop() }
}
