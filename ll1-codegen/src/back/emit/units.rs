//! The functions and enums of one unit.
//!
//! A unit of one region is just a function. Any other has a function for each region, which returns
//! the next *state*, and a loop that dispatches on that. In a large grammar most regions are called
//! instead: see `links`.

use ll1_core::index::IdVec;
use ll1_core::lean::{PushAll, SliceExt, sort};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::actions::stand_in_name;
use super::frames::Sheaves;
use super::generics::Split;
use super::locals::Local;
use super::statements::Body;
use super::{Emitter, links, none, number, option, some, until_stop};
use crate::back::flow::{BlockId, Entry, Unit};
use crate::back::nesting::{Nesting, tuple};
use crate::ir::lowered::NonterminalId;
use crate::ir::model::{Input, Ty};
use crate::ir::program::Program;

/// The most blocks and statements in one function. rustc's time and a debug build's stack frame both
/// grow faster than a function does.
const MAX_REGION: usize = 400;

/// The most regions that the optimiser may merge into the dispatcher, for the same reason.
const MAX_MERGED: usize = 64;

pub fn rule_function(id: NonterminalId) -> Ident {
    format_ident!("__ll1_rule{}", id.index())
}

pub struct UnitEmitter<'a> {
    pub emitter: &'a Emitter<'a>,
    pub program: &'a Program,
    pub unit: &'a Unit,
    pub nesting: Nesting,
    pub bodies: IdVec<BlockId, Body>,
    /// Whether the region with this root is called, and so has no state.
    pub is_called: IdVec<BlockId, bool>,
    pub sheaves: Sheaves,
    /// The generic parameter of each function, for its source of tokens.
    reader: TokenStream,
    index: usize,
}

impl Emitter<'_> {
    pub(super) fn unit(&self, program: &Program, index: usize, unit: &Unit) -> TokenStream {
        let mut roots = unit.entries.map_vec(|entry| entry.start);
        roots.push_copies(&unit.catches.map_vec(|&(_, returning)| returning));
        let roots = sort::distinct(roots);
        let weight = |id: BlockId| unit.blocks[id].weight();
        let nesting = Nesting::new(&unit.graph(), &roots, &weight, MAX_REGION);
        let is_called = if program.is_large {
            links::called_regions(unit, &nesting, roots.len())
        } else {
            IdVec::repeat(false, unit.blocks.len())
        };
        let Self { krate, private, .. } = self;
        let token = match &self.model.input {
            Input::Text(_) => self.ty(&Ty::Token),
            Input::Extern(ty) => quote!((#ty, #krate::Span)),
        };
        let reader = quote!(__ll1Source: #private::Source<Value = #token>);
        let sheaves = Sheaves::new(unit);
        let bodies = IdVec::repeat(Body::default(), unit.blocks.len());
        let mut emitter = UnitEmitter {
            emitter: self,
            program,
            unit,
            nesting,
            bodies,
            is_called,
            sheaves,
            reader,
            index,
        };
        emitter.write_bodies();
        emitter.code()
    }
}

impl UnitEmitter<'_> {
    pub fn has_states(&self) -> bool {
        self.nesting.roots.len() > 1
    }

    pub fn state_enum(&self) -> Ident {
        format_ident!("__ll1State{}", self.index)
    }

    /// The roots of the regions that have a state.
    fn dispatched(&self) -> Vec<BlockId> {
        self.nesting.roots.filter_vec(|&root| !self.is_called[root])
    }

    fn has_frames(&self) -> bool {
        !self.unit.catches.is_empty() || !self.sheaves.is_empty()
    }

    fn code(&self) -> TokenStream {
        let frames = self.has_frames().then(|| self.frames());
        let entries = self.unit.entries.map_vec(|entry| self.entry(entry));
        let mut methods = quote!(#(#entries)*);
        let states = self.has_states().then(|| {
            methods.extend(self.dispatcher());
            let apart = (self.nesting.roots.len() > MAX_MERGED).then(|| quote!(#[inline(never)]));
            for &root in &self.nesting.roots {
                let region = self.region(root);
                methods.extend(quote!(#apart #region));
            }
            self.states()
        });
        let methods = self.emitter.methods(&methods);
        quote! {
            #frames
            #states
            #[allow(dead_code, unused_labels, unused_mut, unreachable_code, unreachable_patterns, clippy::all, clippy::pedantic)]
            #methods
        }
    }

    fn states(&self) -> TokenStream {
        let finishes = sort::distinct(self.unit.entries.map_vec(|entry| entry.finish));
        let declare = |name: Ident, block| {
            let ty = self.load_type(&self.state_load(block));
            fields(&name, ty)
        };
        let mut variants = self.dispatched().map_vec(|&root| declare(variant(root), root));
        variants.append(&mut finishes.map_vec(|&finish| declare(finished(finish), finish)));
        variants.push(quote!(Stopped));
        self.declare_enum(&self.state_enum(), &variants)
    }

    /// The last variant can never be made. It uses every generic, which the others may not.
    pub fn declare_enum(&self, name: &Ident, variants: &[TokenStream]) -> TokenStream {
        let Split { declared, arguments, bounds } = &self.emitter.generics.all;
        // A tag of its own is read at once; one packed into a field must be decoded before each branch.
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

    fn entry(&self, entry: &Entry) -> TokenStream {
        let ty = self.stack_type();
        let stack = self
            .has_frames()
            .then(|| quote!(let __ll1_stack = &mut <#ty>::new(self.__ll1_max_depth);));
        let body = if self.has_states() {
            let (state, start, finish) =
                (self.state_enum(), variant(entry.start), finished(entry.finish));
            let (dispatch, shared) = (self.dispatcher_name(), self.shared_arguments());
            let load = self.state_load(entry.finish);
            let finish = fields(&finish, load.pattern());
            let value = some(&load.unpack().unwrap_or(quote!(())));
            quote! {
                match self.#dispatch(#shared #state::#start) {
                    #state::#finish => #value,
                    #state::Stopped => __ll1None,
                    _ => ::core::unreachable!(),
                }
            }
        } else {
            until_stop(&self.nesting.write(entry.start, None, self), &none())
        };
        let output = option(&self.emitter.ty(&self.program.nonterminals[entry.nonterminal].ty));
        self.function(&rule_function(entry.nonterminal), &quote!(), &output, &quote!(#stack #body))
    }

    fn dispatcher(&self) -> TokenStream {
        let (state, shared) = (self.state_enum(), self.shared_arguments());
        let arms = self.dispatched().map_vec(|&root| {
            let (name, function) = (variant(root), self.region_name(root));
            let pattern = self.state_load(root).pattern();
            let name = fields(&name, pattern.clone());
            quote!(#state::#name => self.#function(#shared #pattern))
        });
        let recover = self.recover();
        let body = quote! {
            loop {
                __ll1_next = match __ll1_next { #(#arms,)* #recover _ => return __ll1_next };
            }
        };
        let (stack, state) = (self.stack_parameter(), self.state_type());
        self.function(
            &self.dispatcher_name(),
            &quote!(#stack mut __ll1_next: #state),
            &state,
            &body,
        )
    }

    /// The arm for a stop: the innermost open rule with a stand-in returns that.
    fn recover(&self) -> TokenStream {
        if self.unit.catches.is_empty() {
            return TokenStream::new();
        }
        let state = self.state_enum();
        let mut arms = TokenStream::new();
        for (position, &(rule, returning)) in self.unit.catches.iter().enumerate() {
            let (position, name, stand_in) =
                (number(position), variant(returning), stand_in_name(rule));
            let load = self.state_load(returning);
            let name = fields(&name, load.pack(load.pattern().map(|_| quote!(__ll1_value))));
            arms.extend(quote! {
                __ll1Some((#position, __ll1_span)) => { let __ll1_value = self.#stand_in(__ll1_span); #state::#name }
            });
        }
        quote! {
            #state::Stopped => match __ll1_stack.recover(__ll1_source) { #arms _ => return #state::Stopped },
        }
    }

    fn region(&self, root: BlockId) -> TokenStream {
        let mut parameters = self.stack_parameter().unwrap_or_default();
        let value = if self.is_called[root] {
            let variables = self.unit.blocks[root].carried();
            let (patterns, types) = (self.bindings(root, &variables), self.types(&variables));
            parameters.extend(quote!(#(#patterns: #types),*));
            let value = |&variable| Local::named(root, variable).code;
            tuple(variables.map_vec(value)).filter(|_| self.nesting.is_loop(root))
        } else {
            let load = self.state_load(root);
            let pattern = load.pattern();
            parameters.extend(self.load_type(&load).map(|ty| quote!(#pattern: #ty)));
            load.unpack()
        };
        let state = self.state_enum();
        let body = until_stop(&self.nesting.write(root, value, self), &quote!(#state::Stopped));
        self.function(&self.region_name(root), &parameters, &self.state_type(), &body)
    }

    /// A method that reads tokens.
    fn function(
        &self,
        name: &Ident,
        parameters: &TokenStream,
        output: &TokenStream,
        body: &TokenStream,
    ) -> TokenStream {
        let reader = &self.reader;
        quote!(fn #name<#reader>(&mut self, __ll1_source: &mut __ll1Source, #parameters) -> #output { #body })
    }

    pub fn shared_arguments(&self) -> TokenStream {
        let stack = self.has_frames().then(|| quote!(__ll1_stack,));
        quote!(__ll1_source, #stack)
    }

    fn stack_parameter(&self) -> Option<TokenStream> {
        let ty = self.stack_type();
        self.has_frames().then(|| quote!(__ll1_stack: &mut #ty,))
    }

    pub fn stack_type(&self) -> TokenStream {
        let (private, arguments) = (&self.emitter.private, &self.emitter.generics.all.arguments);
        quote!(#private::Frames<__ll1Frame<#(#arguments),*>>)
    }

    fn state_type(&self) -> TokenStream {
        let (state, arguments) = (self.state_enum(), &self.emitter.generics.all.arguments);
        quote!(#state<#(#arguments),*>)
    }

    fn dispatcher_name(&self) -> Ident {
        format_ident!("__ll1_dispatch{}", self.index)
    }

    pub fn region_name(&self, root: BlockId) -> Ident {
        format_ident!("__ll1_region{}_{}", self.index, root.index())
    }
}

/// A variant with these fields, if it has any. Without brackets it is less work for rustc.
pub fn fields(variant: &Ident, fields: Option<TokenStream>) -> TokenStream {
    match fields {
        Some(fields) => quote!(#variant(#fields)),
        None => quote!(#variant),
    }
}

/// The members with commas between, if there are any.
pub fn listed(members: &[TokenStream]) -> Option<TokenStream> {
    (!members.is_empty()).then(|| quote!(#(#members),*))
}

/// The state that enters the block, or the frame that resumes it.
pub fn variant(block: BlockId) -> Ident {
    format_ident!("Block{}", block.index())
}

/// The state in which the block has returned an entry's value.
pub fn finished(block: BlockId) -> Ident {
    format_ident!("Finished{}", block.index())
}
