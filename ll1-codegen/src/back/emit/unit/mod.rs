//! The functions and enums of one [`Unit`].
//!
//! [`Nesting`] cuts the unit's blocks into regions. A unit of one region is just a function. Any
//! other has a function for each region, which returns a *state*: a variant of an enum that says
//! which region comes next, with the values that it needs. A *dispatcher* loops over them:
//!
//! ```text
//! loop {
//!     next = match next {
//!         State::Block0 => self.region0(source, stack),
//!         State::Block7(values) => self.region7(source, stack, values),
//!         _ => return next, // finished or stopped
//!     };
//! }
//! ```
//!
//! | File | Has |
//! | --- | --- |
//! | `functions` | The entries, the dispatcher and the regions |
//! | `exits`, `returns` | The branch, jump, call or return that ends a block |
//! | `statements` | What comes before that in a block |
//! | `locals` | The code that stands for each variable |
//! | `states`, `frames` | The enums that carry values between regions, and across calls |
//! | `called_regions` | Which regions of a large grammar bypass the dispatcher |

mod called_regions;
mod exits;
mod frames;
mod functions;
mod locals;
mod returns;
mod statements;
mod states;

use ll1_core::index::IdVec;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use self::called_regions::called_regions;
use self::frames::Sheaves;
use self::statements::BlockBody;
use super::Emitter;
use super::generics::SplitGenerics;
use crate::back::nesting::Nesting;
use crate::back::regions;
use crate::ir::flow::{BlockId, Unit, VariableId, VariableType};
use crate::ir::program::Program;

impl Emitter<'_> {
    /// `index` tells the unit's names from those of the others.
    pub(super) fn unit(&self, program: &Program, index: usize, unit: &Unit) -> TokenStream {
        UnitEmitter::new(self, program, index, unit).items()
    }
}

struct UnitEmitter<'a> {
    emitter: &'a Emitter<'a>,
    program: &'a Program,
    index: usize,
    unit: &'a Unit,
    nesting: Nesting,
    bodies: IdVec<BlockId, BlockBody>,
    /// Whether the region with this root is called directly, and so has no state.
    is_called: IdVec<BlockId, bool>,
    sheaves: Sheaves,
}

impl<'a> UnitEmitter<'a> {
    fn new(emitter: &'a Emitter<'a>, program: &'a Program, index: usize, unit: &'a Unit) -> Self {
        let nesting = regions::nest(unit);
        let is_called = if program.is_large() {
            called_regions(unit, &nesting, unit.entrances().len())
        } else {
            IdVec::repeat(false, unit.blocks.len())
        };
        let bodies = statements::write_bodies(emitter, program, unit, &nesting);
        let sheaves = Sheaves::new(unit);
        Self { emitter, program, index, unit, nesting, bodies, is_called, sheaves }
    }

    fn items(&self) -> TokenStream {
        let frames = self.has_frames().then(|| self.declare_frames());
        let states = self.has_states().then(|| self.declare_states());
        let methods = self.emitter.context_impl(&self.functions());
        quote! {
            #frames
            #states
            #[allow(dead_code, unused_labels, unused_mut, unreachable_code, unreachable_patterns, clippy::all, clippy::pedantic)]
            #methods
        }
    }

    /// Whether there are several regions, and so a dispatcher.
    fn has_states(&self) -> bool {
        self.nesting.roots.len() > 1
    }

    /// Whether there is a stack on the heap. That also keeps track of open `#[recover]` rules.
    fn has_frames(&self) -> bool {
        !self.unit.recovering_rules.is_empty() || !self.sheaves.is_empty()
    }

    /// The roots of the regions that have a state.
    fn dispatched_roots(&self) -> impl Iterator<Item = BlockId> {
        self.nesting.roots.iter().copied().filter(|&root| !self.is_called[root])
    }

    fn region_name(&self, root: BlockId) -> Ident {
        format_ident!("__ll1_region{}_{}", self.index, root.index())
    }

    /// The arguments that every call of a region or of the dispatcher begins with.
    fn shared_arguments(&self) -> TokenStream {
        let stack = self.has_frames().then(|| quote!(__ll1_stack,));
        quote!(__ll1_source, #stack)
    }

    fn variable_type(&self, variable: VariableId) -> TokenStream {
        match &self.unit.variables[variable] {
            VariableType::Value(ty) => self.emitter.ty(ty),
            VariableType::Offset | VariableType::Mark => quote!(::core::primitive::usize),
            VariableType::Level | VariableType::Context => quote!(::core::primitive::u16),
        }
    }

    /// An enum of states or of frames.
    ///
    /// It gets one more variant, which can never be made. That uses every generic parameter, as
    /// rustc demands and the other variants may not.
    fn declare_enum(&self, name: &Ident, variants: &[TokenStream]) -> TokenStream {
        let SplitGenerics { declared, arguments, bounds } = &self.emitter.generics.all;
        // Without a `repr`, rustc may pack the tag into a field, and each branch must decode it.
        let tag = if variants.len() <= usize::from(u8::MAX) { quote!(u8) } else { quote!(u32) };
        quote! {
            #[allow(dead_code, non_camel_case_types, clippy::all, clippy::pedantic)]
            #[repr(#tag)]
            enum #name<#(#declared),*> #bounds {
                #(#variants,)*
                Never(::core::convert::Infallible, ::core::marker::PhantomData<__ll1Context<#(#arguments),*>>),
            }
        }
    }
}

/// The variant for the state that enters the block, or for the frame that resumes it.
fn block_variant(block: BlockId) -> Ident {
    format_ident!("Block{}", block.index())
}
