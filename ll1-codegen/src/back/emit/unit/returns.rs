//! The return from a procedure: popping a frame, and going on in the caller.

use proc_macro2::TokenStream;
use quote::quote;

use super::exits::WriteJump;
use super::locals::{Local, binding};
use super::states::finished_variant;
use super::{UnitEmitter, block_variant};
use crate::back::emit::fragments::variant;
use crate::ir::flow::{BlockId, VariableId};

impl UnitEmitter<'_> {
    /// The code for a block that returns: a `match` on the topmost frame.
    pub(super) fn pop_and_resume(
        &self,
        block: BlockId,
        value: VariableId,
        resumes: &[BlockId],
        jump: WriteJump<'_>,
    ) -> TokenStream {
        let finish = self.finish_entry(block, value);
        let Some(&first) = resumes.first() else { return finish };
        let sheaf = self.sheaves.enum_for(first);
        let patterns = |target: BlockId| {
            self.unit.blocks[target].saved().map(move |saved| binding(self.unit, target, saved))
        };
        let frame = |target| {
            let frame = variant(&block_variant(target), patterns(target));
            quote!(__ll1Some(#sheaf::#frame))
        };
        // The last arm only ever sees `None`, but rustc would add code to drop a frame there. That
        // would keep every popped frame out of registers, hence the `forget`.
        let pop = |arms: TokenStream, otherwise: &TokenStream| {
            quote! {
                match #sheaf::__ll1_pop(__ll1_stack) {
                    #arms
                    __ll1_none => { ::core::mem::forget(__ll1_none); #otherwise }
                }
            }
        };
        if !self.looks_before_popping() {
            let arms = resumes.iter().map(|&target| {
                let (frame, resume) = (frame(target), self.edge(block, target, jump));
                quote!(#frame => { #resume })
            });
            return pop(arms.collect(), &finish);
        }
        // The caller's code comes after the inner `match`. Inside it, each jump away would have to test
        // whether the rest of the frame needs dropping, and that would keep the frame in memory too.
        let arms = resumes.iter().map(|&target| {
            let names =
                self.unit.blocks[target].saved().map(|saved| Local::named(target, saved).code);
            let (frame, patterns) = (frame(target), patterns(target));
            let popped = pop(quote!(#frame => (#(#names,)*),), &quote!(::core::unreachable!()));
            let (name, resume) = (block_variant(target), self.edge(block, target, jump));
            quote!(__ll1Some(#sheaf::#name { .. }) => { let (#(#patterns,)*) = #popped; #resume })
        });
        quote! {
            match #sheaf::__ll1_top(__ll1_stack) {
                #(#arms)*
                _ => { #finish }
            }
        }
    }

    /// What a returning block does when no frame is left: it gives the value of an entry.
    fn finish_entry(&self, block: BlockId, value: VariableId) -> TokenStream {
        if !self.unit.entries.iter().any(|entry| entry.returning == block) {
            return quote!(::core::unreachable!());
        }
        let code = self.bodies[block].locals.get(value).code;
        if !self.has_states() {
            return quote!(return __ll1Some(#code););
        }
        let field = self.payload(block).pack(self.unit.has_value(value).then_some(code));
        let (state, next) = (self.state_enum(), variant(&finished_variant(block), field));
        quote!(return #state::#next;)
    }
}
