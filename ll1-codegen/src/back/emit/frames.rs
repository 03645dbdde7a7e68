//! The frames of the machine: an enum variant for each point that a call returns to.
//!
//! Wherever an enum is made or matched, rustc works through all its variants and the types in them. To keep
//! that linear the variants are split into *sheaves*, and the enum on the stack holds one of each sheaf in a
//! `ManuallyDrop`, which rustc does not look into.

use ll1_core::index::IdVec;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::generics::Split;
use super::units::{UnitEmitter, fields, listed, variant};
use crate::back::flow::{BlockId, Exit, Unit};

/// A sheaf with this many frames takes no more. The frames of one procedure are never parted.
const FULL_SHEAF: usize = 32;

pub struct Sheaves {
    /// The blocks that the frames of each sheaf resume.
    members: Vec<Vec<BlockId>>,
    sheaf: IdVec<BlockId, usize>,
}

impl Sheaves {
    pub fn new(unit: &Unit) -> Self {
        let mut members = vec![Vec::new()];
        let mut sheaf = IdVec::<BlockId, usize>::repeat(0, unit.blocks.len());
        for block in unit.blocks.iter() {
            let Exit::Return { resumes, .. } = &block.exit else { continue };
            if members[members.len() - 1].len() >= FULL_SHEAF && !resumes.is_empty() {
                members.push(Vec::new());
            }
            let last = members.len() - 1;
            for &resume in resumes {
                members[last].push(resume);
                sheaf[resume] = last;
            }
        }
        Self { members, sheaf }
    }

    /// Whether there is no frame in any.
    pub fn is_empty(&self) -> bool {
        self.members[0].is_empty()
    }

    /// The enum that has the frame for this block.
    pub fn of(&self, resume: BlockId) -> Ident {
        sheaf_name(self.sheaf[resume])
    }
}

impl UnitEmitter<'_> {
    pub fn frames(&self) -> TokenStream {
        let private = &self.emitter.private;
        let Split { declared, arguments, bounds } = &self.emitter.generics.all;
        let (mut sheaves, mut variants, mut discards) = (quote!(), quote!(), quote!());
        for (position, members) in self.sheaves.members.iter().enumerate() {
            let name = sheaf_name(position);
            sheaves.extend(self.sheaf(&name, members));
            variants.extend(quote!(#name(__ll1Held<#name<#(#arguments),*>>),));
            discards.extend(quote! {
                Self::#name(__ll1_frame) => { let _ = __ll1Held::into_inner(__ll1_frame); }
            });
        }
        quote! {
            #sheaves
            #[allow(dead_code, non_camel_case_types, clippy::all, clippy::pedantic)]
            enum __ll1Frame<#(#declared),*> #bounds { #variants }
            #[allow(clippy::all, clippy::pedantic)]
            impl<#(#declared),*> #private::Frame for __ll1Frame<#(#arguments),*> #bounds {
                fn discard(self) { match self { #discards } }
            }
        }
    }

    fn sheaf(&self, name: &Ident, members: &[BlockId]) -> TokenStream {
        let Split { declared, arguments, bounds } = &self.emitter.generics.all;
        let mut variants = Vec::new();
        for &resume in members {
            let types = self.types(&self.unit.blocks[resume].saved());
            variants.push(fields(&variant(resume), listed(&types)));
        }
        let (declaration, stack) = (self.declare_enum(name, &variants), self.stack_type());
        let attributes = quote!(#[cfg_attr(not(debug_assertions), inline(always))]);
        quote! {
            #declaration
            #[allow(dead_code, unreachable_patterns, clippy::all, clippy::pedantic)]
            impl<#(#declared),*> #name<#(#arguments),*> #bounds {
                #attributes
                fn __ll1_push(self, __ll1_stack: &mut #stack) {
                    __ll1_stack.push(__ll1Frame::#name(__ll1Held::new(self)));
                }
                #attributes
                fn __ll1_push_uncounted(self, __ll1_stack: &mut #stack) {
                    __ll1_stack.push_uncounted(__ll1Frame::#name(__ll1Held::new(self)));
                }
                #attributes
                fn __ll1_pop(__ll1_stack: &mut #stack) -> ::core::option::Option<Self> {
                    match __ll1_stack.pop() {
                        __ll1Some(__ll1Frame::#name(__ll1_frame)) => __ll1Some(__ll1Held::into_inner(__ll1_frame)),
                        _ => __ll1None,
                    }
                }
            }
        }
    }
}

fn sheaf_name(position: usize) -> Ident {
    format_ident!("__ll1Sheaf{position}")
}
