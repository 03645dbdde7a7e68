//! The recognisers: further parsers that make the same decisions as the main one, and run no action.
//!
//! One builds the syntax tree. Another lets `recovering()` find out that a text is valid, before any
//! action has run, so that it need not check each token against the tables.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::Emitter;
use super::api::allowed_lints;
use super::names::entry_method;
use crate::ir::flow::Unit;
use crate::ir::lexer::Lexer;
use crate::ir::model::{Model, Params};
use crate::ir::program::{Program, Purpose};

/// A program that runs no action, and its units.
pub struct Recogniser {
    pub program: Program,
    pub units: Vec<Unit>,
}

impl Emitter<'_> {
    /// A recogniser stands in a block of its own, with a context that has none of the user's `params`.
    /// So its names are apart from the parser's, and it is compiled once whatever the generics.
    pub(super) fn recogniser(
        &self,
        Recogniser { program, units }: &Recogniser,
        lexer: &Lexer,
    ) -> TokenStream {
        let private = &self.private;
        let model = Model { params: Params::default(), ..self.model.clone() };
        let emitter =
            Emitter { is_large: self.is_large, contexts: self.contexts, ..Emitter::new(&model) };
        let units =
            units.iter().enumerate().map(|(index, unit)| emitter.unit(program, index, unit));
        let entries = match program.purpose {
            Purpose::SyntaxTree => self.tree_functions(program, lexer),
            _ => Some(self.validators(program)),
        };
        quote! {
            const _: () = {
                #[allow(unused_imports)]
                use #private::Source as _;

                #[allow(non_camel_case_types, dead_code)]
                struct __ll1Context<'input> {
                    __ll1_max_depth: ::core::primitive::usize,
                    __ll1_input: ::core::marker::PhantomData<&'input ()>,
                }

                #entries
                #(#units)*
            };
        }
    }

    /// For each entry point, a function of the lexer that says whether a text is valid.
    fn validators(&self, program: &Program) -> TokenStream {
        let (private, allowed) = (&self.private, allowed_lints());
        let functions = program.entries.iter().enumerate().map(|(entry, &start)| {
            let (name, method, follow) = (validator(entry), entry_method(start), self.entry_follow(start));
            let context = self.entry_context(entry);
            quote! {
                fn #name(__ll1_input: &::core::primitive::str, __ll1_max_depth: ::core::primitive::usize) -> ::core::primitive::bool {
                    let mut __ll1_context = __ll1Context { __ll1_max_depth, __ll1_input: ::core::marker::PhantomData };
                    let mut __ll1_aside = #private::Aside::new();
                    let mut __ll1_cursor = #private::Cursor::in_context(__ll1_input, &mut __ll1_aside, #context);
                    __ll1_context.#method(&mut __ll1_cursor #follow).is_some() && __ll1_cursor.is_at_end()
                }
            }
        });
        quote!(#allowed impl __ll1Lexer { #(#functions)* })
    }
}

/// The function of the lexer that says whether a text is valid from an entry point.
pub fn validator(entry: usize) -> Ident {
    format_ident!("__ll1_is_valid{entry}")
}
