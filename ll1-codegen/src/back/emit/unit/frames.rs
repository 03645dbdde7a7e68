//! The frames of the machine: an enum variant for each point that a call returns to, which holds
//! the values that the caller needs there.
//!
//! Wherever an enum is made or matched, rustc works through all its variants and the types in them.
//! With one enum for all frames, that would take quadratic time. So the frames are split among
//! small enums, called *sheaves*. The enum on the stack has a variant for each sheaf, in a
//! `ManuallyDrop`, which rustc does not look into:
//!
//! ```text
//! enum Sheaf0 { Block4(Token), Block9(List<Value>, usize), … }
//! enum Frame { Sheaf0(ManuallyDrop<Sheaf0>), Sheaf1(ManuallyDrop<Sheaf1>), … }
//! ```

use std::mem;

use ll1_core::index::IdVec;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{UnitEmitter, block_variant};
use crate::back::emit::fragments::variant;
use crate::back::emit::generics::SplitGenerics;
use crate::ir::flow::{BlockId, Unit};
use crate::ir::program::Purpose;

/// A sheaf with this many frames takes no more. It may end up with more than this, because all the
/// frames that one returning block may pop go into the same sheaf.
const FULL_SHEAF: usize = 32;

/// Which sheaf each frame is in. A frame is known by the block that it resumes.
pub struct Sheaves {
    /// The frames of each sheaf. There is always a first one, even if it is empty.
    members: Vec<Vec<BlockId>>,
    /// For each frame, the position of its sheaf.
    positions: IdVec<BlockId, usize>,
}

impl Sheaves {
    pub fn new(unit: &Unit) -> Self {
        let (mut members, mut current) = (Vec::new(), Vec::new());
        let mut positions = IdVec::<BlockId, usize>::repeat(0, unit.blocks.len());
        for resumes in unit.blocks.iter().map(|block| block.exit.resumes()) {
            if current.len() >= FULL_SHEAF && !resumes.is_empty() {
                members.push(mem::take(&mut current));
            }
            for &resume in resumes {
                current.push(resume);
                positions[resume] = members.len();
            }
        }
        members.push(current);
        Self { members, positions }
    }

    /// Whether there are no frames at all.
    pub fn is_empty(&self) -> bool {
        self.members.iter().all(Vec::is_empty)
    }

    /// The name of the sheaf that has the frame for this block.
    pub fn enum_for(&self, resume: BlockId) -> Ident {
        sheaf_name(self.positions[resume])
    }
}

impl UnitEmitter<'_> {
    /// The type of the stack on the heap.
    pub(super) fn stack_type(&self) -> TokenStream {
        let (private, arguments) = (&self.emitter.private, &self.emitter.generics.all.arguments);
        quote!(#private::Frames<__ll1Frame<#(#arguments),*>>)
    }

    /// Whether a return looks at the top frame, and then pops it in an arm of its own. So only the values
    /// of that frame are copied, and not as many bytes as the largest has. It takes longer to compile,
    /// and a recogniser's frames are all small.
    pub(super) fn looks_before_popping(&self) -> bool {
        !self.program.is_large() && self.program.purpose == Purpose::Values
    }

    /// The sheaves, and `__ll1Frame`, the enum on the stack.
    pub(super) fn declare_frames(&self) -> TokenStream {
        let private = &self.emitter.private;
        let SplitGenerics { declared, arguments, bounds } = &self.emitter.generics.all;
        let names: Vec<_> = (0..self.sheaves.members.len()).map(sheaf_name).collect();
        let sheaves = names
            .iter()
            .zip(&self.sheaves.members)
            .map(|(name, members)| self.declare_sheaf(name, members));
        let variants = names.iter().map(|name| quote!(#name(__ll1Held<#name<#(#arguments),*>>)));
        let discards = names.iter().map(|name| {
            quote!(Self::#name(__ll1_frame) => { let _ = __ll1Held::into_inner(__ll1_frame); })
        });
        quote! {
            #(#sheaves)*
            #[allow(dead_code, non_camel_case_types, clippy::all, clippy::pedantic)]
            enum __ll1Frame<#(#declared),*> #bounds { #(#variants,)* }
            #[allow(clippy::all, clippy::pedantic)]
            impl<#(#declared),*> #private::Frame for __ll1Frame<#(#arguments),*> #bounds {
                fn discard(self) { match self { #(#discards)* } }
            }
        }
    }

    /// One sheaf, with the methods that push and pop its frames.
    fn declare_sheaf(&self, name: &Ident, members: &[BlockId]) -> TokenStream {
        let SplitGenerics { declared, arguments, bounds } = &self.emitter.generics.all;
        let declare = |&resume: &BlockId| {
            let types = self.unit.blocks[resume].saved().map(|saved| self.variable_type(saved));
            variant(&block_variant(resume), types)
        };
        let variants: Vec<_> = members.iter().map(declare).collect();
        let (declaration, stack) = (self.declare_enum(name, &variants), self.stack_type());
        let attributes = quote!(#[cfg_attr(not(debug_assertions), inline(always))]);
        let top = self.looks_before_popping().then(|| quote! {
                #attributes
                fn __ll1_top<'__ll1_stack>(__ll1_stack: &'__ll1_stack #stack) -> ::core::option::Option<&'__ll1_stack Self> {
                    match __ll1_stack.top() {
                        __ll1Some(__ll1Frame::#name(__ll1_frame)) => __ll1Some(&**__ll1_frame),
                        _ => __ll1None,
                    }
                }
        });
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
                #top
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
