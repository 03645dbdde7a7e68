//! The functions of a unit: one for each entry, and with several regions, one for each of those
//! and a dispatcher.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::locals::{Local, binding};
use super::states::finished_variant;
use super::{UnitEmitter, block_variant};
use crate::back::emit::fragments::{none, number, option_type, some, until_stop, variant};
use crate::back::emit::names::{entry_method, stand_in_method};
use crate::back::nesting::tuple;
use crate::ir::flow::{BlockId, Entry};
use crate::ir::model::{Input, Ty};
use crate::ir::program::Purpose;

/// The most regions that the optimiser may inline into the dispatcher. With more, that one function
/// would take too long to compile.
const MAX_INLINED_REGIONS: usize = 64;

impl UnitEmitter<'_> {
    pub(super) fn functions(&self) -> TokenStream {
        let entries = self.unit.entries.iter().map(|entry| self.entry(entry));
        if !self.has_states() {
            return entries.collect();
        }
        let (dispatcher, roots) = (self.dispatcher(), &self.nesting.roots);
        let attribute = (roots.len() > MAX_INLINED_REGIONS).then(|| quote!(#[inline(never)]));
        let regions = roots.iter().map(|&root| self.region(root));
        quote!(#(#entries)* #dispatcher #(#attribute #regions)*)
    }

    /// The function that parses the entry's nonterminal. It gives `None` if the parser stops.
    fn entry(&self, entry: &Entry) -> TokenStream {
        let ty = self.stack_type();
        let stack = self
            .has_frames()
            .then(|| quote!(let __ll1_stack = &mut <#ty>::new(self.__ll1_max_depth);));
        let start = &self.unit.blocks[entry.start];
        let parameter =
            start.parameters.first().map(|_| quote!(__ll1_follow: ::core::primitive::u16));
        let follow = start.carried().next().map(|_| quote!(__ll1_follow));
        let body = if self.has_states() {
            let (state, start) = (self.state_enum(), variant(&block_variant(entry.start), follow));
            let (dispatch, shared) = (self.dispatcher_name(), self.shared_arguments());
            let payload = self.payload(entry.returning);
            let finished = variant(&finished_variant(entry.returning), payload.pattern());
            let value = some(&payload.unpack().unwrap_or_else(|| quote!(())));
            quote! {
                match self.#dispatch(#shared #state::#start) {
                    #state::#finished => #value,
                    #state::Stopped => __ll1None,
                    _ => ::core::unreachable!(),
                }
            }
        } else {
            until_stop(&self.nesting.write(entry.start, follow, self), &none())
        };
        let output =
            option_type(&self.emitter.ty(&self.program.nonterminals[entry.nonterminal].ty));
        // A machine has one caller for each source, which can stay in registers if the machine is inlined
        // there. It is often too large for the optimiser to do that unasked.
        let is_inlined = self.has_frames() && !self.has_states();
        let attribute =
            is_inlined.then(|| quote!(#[cfg_attr(not(debug_assertions), inline(always))]));
        let function = self.function(
            &entry_method(entry.nonterminal),
            &quote!(#parameter),
            &output,
            &quote!(#stack #body),
        );
        quote!(#attribute #function)
    }

    /// The function that runs regions until the parser has finished or stopped.
    fn dispatcher(&self) -> TokenStream {
        let (state, shared) = (self.state_enum(), self.shared_arguments());
        let arms = self.dispatched_roots().map(|root| {
            let (function, field) = (self.region_name(root), self.payload(root).pattern());
            let pattern = variant(&block_variant(root), field.clone());
            quote!(#state::#pattern => self.#function(#shared #field))
        });
        let recover = self.recovery_arm();
        let body = quote! {
            loop {
                __ll1_next = match __ll1_next { #(#arms,)* #recover _ => return __ll1_next };
            }
        };
        let (stack, state) = (self.stack_parameter(), self.state_type());
        let parameters = quote!(#stack mut __ll1_next: #state);
        self.function(&self.dispatcher_name(), &parameters, &state, &body)
    }

    /// The dispatcher's arm for a stop, where there are `#[recover]` rules. The innermost one that
    /// is open returns its stand-in, and the parser goes on.
    fn recovery_arm(&self) -> Option<TokenStream> {
        if self.unit.recovering_rules.is_empty() {
            return None;
        }
        let state = self.state_enum();
        let arms = self.unit.recovering_rules.iter().enumerate().map(|(position, recovering)| {
            let (position, stand_in) = (number(position), stand_in_method(recovering.rule));
            let payload = self.payload(recovering.returning);
            let value = (!payload.is_empty()).then(|| quote!(__ll1_value));
            let next = variant(&block_variant(recovering.returning), payload.pack(value));
            quote! {
                __ll1Some((#position, __ll1_span)) => { let __ll1_value = self.#stand_in(__ll1_span); #state::#next }
            }
        });
        Some(quote! {
            #state::Stopped => match __ll1_stack.recover(__ll1_source) { #(#arms)* _ => return #state::Stopped },
        })
    }

    /// The function that runs a region, and gives the next state.
    fn region(&self, root: BlockId) -> TokenStream {
        let (parameters, value) = if self.is_called[root] {
            // Each variable is a parameter, under the name that the root uses. So only a loop,
            // which binds them anew in each round, needs them as a value.
            let block = &self.unit.blocks[root];
            let patterns = block.carried().map(|variable| binding(self.unit, root, variable));
            let types = block.carried().map(|variable| self.variable_type(variable));
            let values = block.carried().map(|variable| Local::named(root, variable).code);
            let value = if self.nesting.is_loop(root) { tuple(values.collect()) } else { None };
            (Some(quote!(#(#patterns: #types),*)), value)
        } else {
            let payload = self.payload(root);
            let pattern = payload.pattern();
            (self.payload_type(&payload).map(|ty| quote!(#pattern: #ty)), payload.unpack())
        };
        let (stack, state) = (self.stack_parameter(), self.state_enum());
        let body = until_stop(&self.nesting.write(root, value, self), &quote!(#state::Stopped));
        let parameters = quote!(#stack #parameters);
        self.function(&self.region_name(root), &parameters, &self.state_type(), &body)
    }

    /// A method that is generic over its source of tokens, and takes that before `parameters`.
    fn function(
        &self,
        name: &Ident,
        parameters: &TokenStream,
        output: &TokenStream,
        body: &TokenStream,
    ) -> TokenStream {
        let (krate, private) = (self.emitter.krate, &self.emitter.private);
        if self.program.purpose != Purpose::Values {
            let source = if self.program.purpose == Purpose::SyntaxTree {
                quote!(Recorder)
            } else {
                quote!(Cursor)
            };
            let source = quote!(#private::#source<'_, '_, __ll1Lexer>);
            return quote!(fn #name(&mut self, __ll1_source: &mut #source, #parameters) -> #output { #body });
        }
        let token = match &self.emitter.model.input {
            Input::Text(_) => self.emitter.ty(&Ty::Token),
            Input::Extern(ty) => quote!((#ty, #krate::Span)),
        };
        let source = quote!(__ll1Source: #private::Source<Value = #token>);
        quote!(fn #name<#source>(&mut self, __ll1_source: &mut __ll1Source, #parameters) -> #output { #body })
    }

    fn stack_parameter(&self) -> Option<TokenStream> {
        let ty = self.stack_type();
        self.has_frames().then(|| quote!(__ll1_stack: &mut #ty,))
    }

    fn dispatcher_name(&self) -> Ident {
        format_ident!("__ll1_dispatch{}", self.index)
    }
}
