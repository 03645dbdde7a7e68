//! The enum that a region returns to the dispatcher, and the values that it carries.
//!
//! Values that may need dropping are *held* in a `ManuallyDrop`, which spares rustc work as it does
//! for `frames`. Nothing leaks, since a state is always taken apart at once.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{UnitEmitter, block_variant};
use crate::back::emit::fragments::variant;
use crate::back::nesting::tuple;
use crate::ir::flow::{BlockId, VariableId, VariableType};
use crate::ir::model::Ty;

/// The values that a state carries, as the one field of its variant. With no values there is no
/// field, and the methods give `None`.
pub struct Payload {
    variables: Vec<VariableId>,
    /// Whether the field is a `ManuallyDrop`.
    is_held: bool,
}

impl UnitEmitter<'_> {
    /// The enum has a variant for each dispatched region, one for each block that returns the value
    /// of an entry, and `Stopped`.
    pub(super) fn declare_states(&self) -> TokenStream {
        let declare = |name, block| variant(&name, self.payload_type(&self.payload(block)));
        let returning: BTreeSet<_> =
            self.unit.entries.iter().map(|entry| entry.returning).collect();
        let variants: Vec<_> = self
            .dispatched_roots()
            .map(|root| declare(block_variant(root), root))
            .chain(returning.into_iter().map(|block| declare(finished_variant(block), block)))
            .chain([quote!(Stopped)])
            .collect();
        self.declare_enum(&self.state_enum(), &variants)
    }

    pub(super) fn state_enum(&self) -> Ident {
        format_ident!("__ll1State{}", self.index)
    }

    /// The enum with its generic arguments.
    pub(super) fn state_type(&self) -> TokenStream {
        let (state, arguments) = (self.state_enum(), &self.emitter.generics.all.arguments);
        quote!(#state<#(#arguments),*>)
    }

    /// What a state for this block carries: all that is live there.
    pub(super) fn payload(&self, block: BlockId) -> Payload {
        let variables: Vec<_> = self.unit.blocks[block].carried().collect();
        let is_held = variables.iter().any(|&variable| match &self.unit.variables[variable] {
            VariableType::Value(ty) => !matches!(ty, Ty::Token | Ty::Span | Ty::Siblings),
            VariableType::Offset
            | VariableType::Mark
            | VariableType::Level
            | VariableType::Context => false,
        });
        Payload { variables, is_held }
    }

    /// The type of the field.
    pub(super) fn payload_type(&self, payload: &Payload) -> Option<TokenStream> {
        let types = payload.variables.iter().map(|&variable| self.variable_type(variable));
        let ty = tuple(types.collect())?;
        Some(if payload.is_held { quote!(__ll1Held<#ty>) } else { ty })
    }
}

impl Payload {
    pub fn is_empty(&self) -> bool {
        self.variables.is_empty()
    }

    /// The field, made from the tuple of values.
    pub fn pack(&self, value: Option<TokenStream>) -> Option<TokenStream> {
        value.map(|value| if self.is_held { quote!(__ll1Held::new(#value)) } else { value })
    }

    /// A pattern that binds the field.
    pub fn pattern(&self) -> Option<TokenStream> {
        (!self.is_empty()).then(|| quote!(__ll1_load))
    }

    /// The tuple of values in the field that [`pattern`](Self::pattern) has bound.
    pub fn unpack(&self) -> Option<TokenStream> {
        self.pattern()
            .map(|field| if self.is_held { quote!(__ll1Held::into_inner(#field)) } else { field })
    }
}

/// The variant for the state in which the block has returned the value of an entry.
pub fn finished_variant(block: BlockId) -> Ident {
    format_ident!("Finished{}", block.index())
}
