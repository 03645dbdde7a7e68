//! The functions and enums of one unit.
//!
//! A unit of one region is just a function. Any other has a function for each region, which returns
//! the next *state*, and a loop that dispatches on that. No region calls another.

use ll1_core::RuleId as NonterminalId;
use ll1_core::lean::sort;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::actions::stand_in_name;
use super::generics::Split;
use super::{Emitter, none, number, option, some};
use crate::flow::{BlockId, Entry, Holds, Unit, VariableId};
use crate::model::{Input, Ty};
use crate::nesting::Nesting;
use crate::program::Program;

/// The most blocks and statements in one function. rustc's time and a debug build's stack frame both
/// grow faster than a function does.
const MAX_REGION: usize = 400;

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
        let mut roots: Vec<_> = unit.entries.iter().map(|entry| entry.start).collect();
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
            methods.extend(self.nesting.roots.iter().map(|&root| self.region(root)));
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
        let variants = self.unit.resumes().map(|resume| {
            let (name, types) =
                (variant(resume), self.unit.blocks[resume].saved().map(|id| self.type_of(id)));
            quote!(#name(#(#types),*))
        });
        self.declare_enum(&quote!(__ll1Frame), variants)
    }

    fn states(&self) -> TokenStream {
        let regions = self.nesting.roots.iter().map(|&root| {
            let (name, ty) = (variant(root), self.carried_type(root));
            quote!(#name(#ty))
        });
        let mut finishes: Vec<_> =
            self.unit.entries.iter().map(|entry| (entry.finish, entry.nonterminal)).collect();
        sort::ascending(&mut finishes);
        finishes.dedup_by_key(|(finish, _)| *finish);
        let finishes = finishes.into_iter().map(|(finish, nonterminal)| {
            let (name, ty) =
                (finished(finish), self.emitter.ty(&self.program.nonterminals[nonterminal].ty));
            quote!(#name(#ty))
        });
        let name = self.state_enum();
        self.declare_enum(&quote!(#name), regions.chain(finishes))
    }

    /// The last variant can never be made. It uses every generic, which the others may not.
    fn declare_enum(
        &self,
        name: &TokenStream,
        variants: impl Iterator<Item = TokenStream>,
    ) -> TokenStream {
        let Split { declared, arguments, bounds } = &self.emitter.generics.all;
        let variants: Vec<_> = variants.collect();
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
            let value = some(&quote!(__ll1_value));
            quote! {
                match self.#dispatch(#shared #state::#start())? {
                    #state::#finish(__ll1_value) => #value,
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
            let carried = self.carried_type(root).map(|_| quote!(__ll1_carried));
            quote!(#state::#name(#carried) => self.#function(#shared #carried))
        });
        let (finish, next, stopped) =
            (some(&quote!(__ll1_state)), some(&quote!(__ll1_next)), none());
        let recover = self.recover();
        let body = quote! {
            loop {
                let __ll1_next = match __ll1_state { #(#arms,)* __ll1_state => return #finish };
                __ll1_state = match __ll1_next { #next => __ll1_next, #stopped => #recover };
            }
        };
        let (stack, state) = (self.stack_parameter(), self.state_type());
        self.function(
            &self.dispatcher_name(),
            &quote!(#stack mut __ll1_state: #state),
            &state,
            &body,
        )
    }

    /// The state after a stop: the innermost open rule with a stand-in returns that.
    fn recover(&self) -> TokenStream {
        if self.unit.catches.is_empty() {
            let stopped = none();
            return quote!(return #stopped);
        }
        let state = self.state_enum();
        let arms = self.unit.catches.iter().enumerate().map(|(position, &(rule, returning))| {
            let (position, name, stand_in) = (number(position), variant(returning), stand_in_name(rule));
            let value = self.carried_type(returning).map(|_| quote!(__ll1_value));
            quote!((#position, __ll1_span) => { let __ll1_value = self.#stand_in(__ll1_span); #state::#name(#value) })
        });
        quote!(match __ll1_stack.recover(__ll1_source)? { #(#arms)* _ => ::core::unreachable!() })
    }

    fn region(&self, root: BlockId) -> TokenStream {
        let ty = self.carried_type(root);
        let carried = ty.as_ref().map(|_| quote!(__ll1_carried));
        let (stack, parameter) = (self.stack_parameter(), ty.map(|ty| quote!(__ll1_carried: #ty)));
        let body = self.nesting.write(root, carried, self);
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

    fn carried_type(&self, root: BlockId) -> Option<TokenStream> {
        tuple(self.unit.blocks[root].live.iter().map(|&id| self.type_of(id)))
    }

    fn type_of(&self, variable: VariableId) -> TokenStream {
        match &self.unit.variables[variable] {
            Holds::Value(ty) => self.emitter.ty(ty),
            Holds::Offset => quote!(::core::primitive::usize),
            Holds::Level => quote!(::core::primitive::u16),
        }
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

/// Nothing, the one member, or a tuple.
pub fn tuple(members: impl Iterator<Item = TokenStream>) -> Option<TokenStream> {
    let mut members: Vec<_> = members.collect();
    if members.len() > 1 { Some(quote!((#(#members),*))) } else { members.pop() }
}
