//! The functions and enums of one unit.
//!
//! A unit of one region is just a function. Any other has a function for each region, which returns
//! the next *state*, and a loop that dispatches on that. No region calls another.

use ll1_core::RuleId as NonterminalId;
use ll1_core::lean::CollectVec;
use ll1_core::lean::sort;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::actions::stand_in_name;
use super::carry::Load;
use super::generics::Split;
use super::{Emitter, number, option, some};
use crate::flow::{BlockId, Entry, Unit};
use crate::model::{Input, Ty};
use crate::nesting::Nesting;
use crate::program::Program;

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
    pub nesting: Nesting<BlockId>,
    index: usize,
}

impl Emitter<'_> {
    pub(super) fn unit(&self, program: &Program, index: usize, unit: &Unit) -> TokenStream {
        let mut roots = unit.entries.iter().map(|entry| entry.start).collect_vec();
        roots.extend(unit.catches.iter().map(|&(_, returning)| returning));
        sort::ascending(&mut roots);
        roots.dedup();
        let weight = |id: BlockId| 1 + unit.blocks[id].statements.len();
        let nesting = Nesting::new(&unit.graph(), &roots, weight, MAX_REGION);
        UnitEmitter { emitter: self, program, unit, nesting, index }.code()
    }
}

impl UnitEmitter<'_> {
    pub fn has_states(&self) -> bool {
        self.nesting.roots.len() > 1
    }

    pub fn state_enum(&self) -> Ident {
        format_ident!("__ll1State{}", self.index)
    }

    fn has_frames(&self) -> bool {
        !self.unit.catches.is_empty() || self.unit.resumes().next().is_some()
    }

    fn code(&self) -> TokenStream {
        let frames = self.has_frames().then(|| self.frames());
        let entries = self.unit.entries.iter().map(|entry| self.entry(entry));
        let mut methods: TokenStream = entries.collect();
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
            #[allow(dead_code, unused_labels, unreachable_code, unreachable_patterns, clippy::all, clippy::pedantic)]
            #methods
        }
    }

    fn frames(&self) -> TokenStream {
        let (mut variants, mut discards) = (Vec::new(), Vec::new());
        for resume in self.unit.resumes() {
            let (name, load) = (variant(resume), self.frame_load(resume));
            let (ty, pattern) = (&load.ty, load.pattern());
            variants.push(quote!(#name(#ty)));
            discards.extend(
                load.unpack().map(|values| quote!(Self::#name(#pattern) => { let _ = #values; })),
            );
        }
        let private = &self.emitter.private;
        let Split { declared, arguments, bounds } = &self.emitter.generics.all;
        let frames = self.declare_enum(&quote!(__ll1Frame), &variants);
        quote! {
            #frames
            #[allow(unreachable_patterns, clippy::all, clippy::pedantic)]
            impl<#(#declared),*> #private::Frame for __ll1Frame<#(#arguments),*> #bounds {
                fn discard(self) { match self { #(#discards)* _ => {} } }
            }
        }
    }

    fn states(&self) -> TokenStream {
        let mut finishes = self.unit.entries.iter().map(|entry| entry.finish).collect_vec();
        sort::ascending(&mut finishes);
        finishes.dedup();
        let declare = |name: Ident, block| {
            let ty = self.state_load(block).ty;
            quote!(#name(#ty))
        };
        let mut variants =
            self.nesting.roots.iter().map(|&root| declare(variant(root), root)).collect_vec();
        variants.extend(finishes.into_iter().map(|finish| declare(finished(finish), finish)));
        let name = self.state_enum();
        self.declare_enum(&quote!(#name), &variants)
    }

    /// The last variant can never be made. It uses every generic, which the others may not.
    fn declare_enum(&self, name: &TokenStream, variants: &[TokenStream]) -> TokenStream {
        let Split { declared, arguments, bounds } = &self.emitter.generics.all;
        // A tag of its own is read at once; one packed into a field must be decoded before each branch.
        let tag = if variants.len() <= usize::from(u8::MAX) { quote!(u8) } else { quote!(u32) };
        quote! {
            #[allow(dead_code, clippy::all, clippy::pedantic)]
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
            let (pattern, value) = (load.pattern(), some(&load.unpack().unwrap_or(quote!(()))));
            quote! {
                match self.#dispatch(#shared #state::#start())? {
                    #state::#finish(#pattern) => #value,
                    _ => ::core::unreachable!(),
                }
            }
        } else {
            self.nesting.write(entry.start, None, self)
        };
        let output = self.emitter.ty(&self.program.nonterminals[entry.nonterminal].ty);
        self.function(&rule_function(entry.nonterminal), &quote!(), &output, &quote!(#stack #body))
    }

    fn dispatcher(&self) -> TokenStream {
        let (state, shared) = (self.state_enum(), self.shared_arguments());
        let arms = self.nesting.roots.iter().map(|&root| {
            let (name, function) = (variant(root), self.region_name(root));
            let pattern = self.state_load(root).pattern();
            quote!(__ll1Some(#state::#name(#pattern)) => self.#function(#shared #pattern))
        });
        let recover = self.recover();
        let body = quote! {
            let mut __ll1_next = __ll1Some(__ll1_start);
            loop {
                __ll1_next = match __ll1_next { #(#arms,)* #recover _ => return __ll1_next };
            }
        };
        let (stack, state) = (self.stack_parameter(), self.state_type());
        self.function(&self.dispatcher_name(), &quote!(#stack __ll1_start: #state), &state, &body)
    }

    /// The arm for a stop: the innermost open rule with a stand-in returns that.
    fn recover(&self) -> TokenStream {
        if self.unit.catches.is_empty() {
            return TokenStream::new();
        }
        let state = self.state_enum();
        let arms = self.unit.catches.iter().enumerate().map(|(position, &(rule, returning))| {
            let (position, name, stand_in) = (number(position), variant(returning), stand_in_name(rule));
            let load = self.state_load(returning);
            let value = load.pack(load.ty.as_ref().map(|_| quote!(__ll1_value)));
            quote!((#position, __ll1_span) => { let __ll1_value = self.#stand_in(__ll1_span); #state::#name(#value) })
        });
        quote! {
            __ll1None => __ll1Some(match __ll1_stack.recover(__ll1_source)? { #(#arms)* _ => ::core::unreachable!() }),
        }
    }

    fn region(&self, root: BlockId) -> TokenStream {
        let load = self.state_load(root);
        let (stack, pattern) = (self.stack_parameter(), load.pattern());
        let parameter = load.ty.as_ref().map(|ty| quote!(#pattern: #ty));
        let body = self.nesting.write(root, load.unpack(), self);
        self.function(
            &self.region_name(root),
            &quote!(#stack #parameter),
            &self.state_type(),
            &body,
        )
    }

    /// A method that reads tokens, and gives `None` to stop the parser.
    fn function(
        &self,
        name: &Ident,
        parameters: &TokenStream,
        output: &TokenStream,
        body: &TokenStream,
    ) -> TokenStream {
        let Emitter { model, krate, private, .. } = self.emitter;
        let token = match &model.input {
            Input::Text(_) => self.emitter.ty(&Ty::Token),
            Input::Extern(ty) => quote!((#ty, #krate::Span)),
        };
        let output = option(output);
        quote! {
            fn #name<__ll1Source: #private::Source<Value = #token>>(
                &mut self, __ll1_source: &mut __ll1Source, #parameters
            ) -> #output { #body }
        }
    }

    fn shared_arguments(&self) -> TokenStream {
        let stack = self.has_frames().then(|| quote!(__ll1_stack,));
        quote!(__ll1_source, #stack)
    }

    fn stack_parameter(&self) -> Option<TokenStream> {
        let ty = self.stack_type();
        self.has_frames().then(|| quote!(__ll1_stack: &mut #ty,))
    }

    fn stack_type(&self) -> TokenStream {
        let (private, arguments) = (&self.emitter.private, &self.emitter.generics.all.arguments);
        quote!(#private::Frames<__ll1Frame<#(#arguments),*>>)
    }

    fn state_type(&self) -> TokenStream {
        let (state, arguments) = (self.state_enum(), &self.emitter.generics.all.arguments);
        quote!(#state<#(#arguments),*>)
    }

    /// What the state that enters the block carries: all that is live there.
    pub fn state_load(&self, block: BlockId) -> Load {
        self.load(&self.unit.blocks[block].live.iter().copied().collect_vec())
    }

    pub fn frame_load(&self, resume: BlockId) -> Load {
        self.load(&self.unit.blocks[resume].saved().collect_vec())
    }

    fn dispatcher_name(&self) -> Ident {
        format_ident!("__ll1_dispatch{}", self.index)
    }

    fn region_name(&self, root: BlockId) -> Ident {
        format_ident!("__ll1_region{}_{}", self.index, root.index())
    }
}

/// The state that enters the block, or the frame that resumes it.
pub fn variant(block: BlockId) -> Ident {
    format_ident!("Block{}", block.index())
}

/// The state in which the block has returned an entry's value.
pub fn finished(block: BlockId) -> Ident {
    format_ident!("Finished{}", block.index())
}
