//! The items that the user calls: `Parser`, `parse` and `GRAMMAR`.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::docs::Docs;
use super::entries::ErrorMode;
use super::generics::SplitGenerics;
use super::names::param_field;
use crate::ir::model::{Input, Param, RuleId};
use crate::ir::program::Program;

/// The parts of the signatures that differ between text and external tokens.
struct InputType {
    ty: TokenStream,
    /// External tokens come from any iterator, so their type is a generic parameter. This is its
    /// name and a comma; for text it is empty.
    generic: TokenStream,
    /// The same, with its bound.
    declared: TokenStream,
}

impl Emitter<'_> {
    /// `GRAMMAR`, `parse` and the struct `Parser`.
    pub(super) fn api_items(&self, docs: &Docs<'_>) -> TokenStream {
        let private = &self.private;
        let SplitGenerics { declared, arguments, bounds } = &self.generics.all;
        let InputType { ty: input, declared: declared_input, .. } = self.input_type();
        let (parser_docs, listing, parse) =
            (docs.of_parser(), &docs.listing, self.parse_function(docs));
        let allowed = allowed_lints();
        quote! {
            /// The plain BNF that was analysed, a production on each line. `ll1-core` reads it.
            #allowed
            pub const GRAMMAR: &::core::primitive::str = #listing;

            #parse

            #parser_docs
            #allowed
            #[must_use = "a parser does nothing until `parse` is called"]
            pub struct Parser<#(#declared,)* #declared_input __ll1Mode = #private::Strict> #bounds {
                __ll1_input: #input,
                __ll1_context: __ll1Context<#(#arguments),*>,
                __ll1_mode: __ll1Mode,
            }
        }
    }

    /// The methods of `Parser`. Without a `program`, those that parse have no working bodies.
    pub(super) fn api_methods(&self, docs: &Docs<'_>, program: Option<&Program>) -> TokenStream {
        let private = &self.private;
        let SplitGenerics { declared, arguments, bounds } = &self.generics.all;
        let InputType { generic, declared: declared_input, .. } = self.input_type();
        let (new, trace, allowed) =
            (self.new_method(), self.trace_method(program), allowed_lints());
        let strict = self.entry_methods(docs, program, ErrorMode::Strict);
        let recovering = self.entry_methods(docs, program, ErrorMode::Recovering);
        let declared = quote!(#(#declared,)* #declared_input);
        let parser = |mode| quote!(Parser<#(#arguments,)* #generic #mode>);
        let any_parser = parser(quote!(__ll1Mode));
        let strict_parser = parser(quote!(#private::Strict));
        let recovering_parser = parser(quote!(#private::Recovering));
        quote! {
            #allowed
            impl<#declared> #strict_parser #bounds {
                #new
                #strict
                #trace

                /// Makes the parser go on after an error, and report them all.
                pub fn recovering(self) -> #recovering_parser {
                    Parser {
                        __ll1_input: self.__ll1_input,
                        __ll1_context: self.__ll1_context,
                        __ll1_mode: #private::Recovering(#private::DEFAULT_MAX_ERRORS),
                    }
                }
            }

            #allowed
            impl<#declared> #recovering_parser #bounds {
                #recovering

                /// Stops after this many errors. The default is 100.
                pub fn max_errors(mut self, __ll1_limit: ::core::primitive::usize) -> Self {
                    self.__ll1_mode.0 = __ll1_limit;
                    self
                }
            }

            #allowed
            impl<#declared __ll1Mode> #any_parser #bounds {
                /// Refuses input that nests deeper than this, as `TooDeep`. The default is 10,000,000.
                pub fn max_depth(mut self, __ll1_limit: ::core::primitive::usize) -> Self {
                    self.__ll1_context.__ll1_max_depth = __ll1_limit;
                    self
                }
            }

            #allowed
            impl<#declared __ll1Mode> ::core::fmt::Debug for #any_parser #bounds {
                fn fmt(&self, __ll1_formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    __ll1_formatter.debug_struct("Parser").finish_non_exhaustive()
                }
            }
        }
    }

    fn input_type(&self) -> InputType {
        let private = &self.private;
        match &self.model.input {
            Input::Text(_) => InputType {
                ty: quote!(&'input ::core::primitive::str),
                generic: quote!(),
                declared: quote!(),
            },
            Input::Extern(token) => InputType {
                ty: quote!(__ll1Tokens),
                generic: quote!(__ll1Tokens,),
                declared: quote!(__ll1Tokens: ::core::iter::IntoIterator<Item: #private::ExternItem<#token>>,),
            },
        }
    }

    /// The input and the `params`, as a function declares them.
    fn parameters(&self) -> TokenStream {
        let input = self.input_type().ty;
        let arguments =
            self.model.params.arguments.iter().map(|Param { name, ty, .. }| quote!(#name: #ty));
        quote!(__ll1_input: #input, #(#arguments),*)
    }

    /// `parse`, the short way to run a `Parser` on the first rule.
    fn parse_function(&self, docs: &Docs<'_>) -> Option<TokenStream> {
        let start = *self.model.entry_points().first()?;
        let SplitGenerics { declared, bounds, .. } = &self.generics.all;
        let InputType { generic, declared: declared_input, .. } = self.input_type();
        let (parameters, explicit, allowed) =
            (self.parameters(), self.generics.explicit(), allowed_lints());
        let names = self.model.params.arguments.iter().map(|param| &param.name);
        let (docs, output) = (docs.of_entry(start, ""), self.result_type(start, ErrorMode::Strict));
        Some(quote! {
            #docs
            #allowed
            pub fn parse<#(#declared,)* #declared_input>(#parameters) -> #output #bounds {
                Parser::<#(#explicit,)* #generic>::new(__ll1_input, #(#names),*).parse()
            }
        })
    }

    fn new_method(&self) -> TokenStream {
        let (private, parameters) = (&self.private, self.parameters());
        let fields = self.model.params.arguments.iter().enumerate().map(|(position, param)| {
            let (field, name) = (param_field(position), &param.name);
            quote!(#field: #name)
        });
        let pools = self.empty_pools();
        quote! {
            /// A parser for this input, with the default settings.
            pub fn new(#parameters) -> Self {
                Self {
                    __ll1_input,
                    __ll1_context: __ll1Context {
                        __ll1_max_depth: #private::DEFAULT_MAX_DEPTH,
                        #(#fields,)*
                        #pools
                        __ll1_types: ::core::marker::PhantomData,
                    },
                    __ll1_mode: #private::Strict,
                }
            }
        }
    }

    /// `parse` for the first rule, and a method for each `pub` rule.
    fn entry_methods(
        &self,
        docs: &Docs<'_>,
        program: Option<&Program>,
        mode: ErrorMode,
    ) -> TokenStream {
        let manner = match mode {
            ErrorMode::Strict => "",
            ErrorMode::Recovering => ", going on after errors",
        };
        let mut methods = TokenStream::new();
        for (entry, &rule) in self.model.entry_points().iter().enumerate() {
            let (docs, output) = (docs.of_entry(rule, manner), self.result_type(rule, mode));
            let body =
                program.map_or_else(stub_body, |program| self.entry_body(program, entry, mode));
            let mut add =
                |name| methods.extend(quote!(#docs pub fn #name(mut self) -> #output { #body }));
            if entry == 0 {
                add(quote!(parse));
            }
            if let Some(name) = &self.model.rules[rule].method {
                add(quote!(#name));
            }
        }
        methods
    }

    /// What parsing the rule returns.
    fn result_type(&self, rule: RuleId, mode: ErrorMode) -> TokenStream {
        let (krate, ty) = (self.krate, self.ty(&self.model.rules[rule].ty));
        match mode {
            ErrorMode::Strict => quote!(::core::result::Result<#ty, #krate::Error>),
            ErrorMode::Recovering => quote!(#krate::Recovered<#ty>),
        }
    }

    fn trace_method(&self, program: Option<&Program>) -> TokenStream {
        let Self { krate, private, .. } = self;
        let settings =
            quote!(&__LL1_TABLES, __LL1_SYMBOL_NAMES, self.__ll1_context.__ll1_max_depth);
        let tokens = self.external_tokens();
        let body = match (program, &self.model.input) {
            (None, _) => stub_body(),
            (_, Input::Text(_)) => {
                quote!(#private::trace_text::<__ll1Lexer>(self.__ll1_input, #settings))
            }
            (_, Input::Extern(_)) => quote!(#private::trace_external(#tokens, #settings)),
        };
        quote! {
            /// The steps of a table-driven parse of the input. No action runs.
            pub fn trace(self) -> #krate::Trace { #body }
        }
    }
}

/// A grammar with errors does not compile, so this never runs.
pub(super) fn stub_body() -> TokenStream {
    quote!(::core::unreachable!())
}

pub(super) fn allowed_lints() -> TokenStream {
    quote!(#[allow(dead_code, private_interfaces, private_bounds, unreachable_pub, unused_mut, clippy::all, clippy::pedantic)])
}
