//! The bodies of the methods that parse. Each makes a source of tokens, runs the parser on it, and
//! has the run time turn the outcome into a value or errors.

use ll1_tables::Context;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::Emitter;
use super::fragments::{number, option_type};
use super::names::{entry_method, stand_in_method};
use super::recogniser::validator;
use crate::ir::lowered::NonterminalId;
use crate::ir::model::Input;
use crate::ir::program::Program;

/// What a `Parser` does on an error.
#[derive(Clone, Copy)]
pub enum ErrorMode {
    /// It ends the parse.
    Strict,
    /// It goes on, as it does after `recovering()`.
    Recovering,
}

impl Emitter<'_> {
    /// The body of the method of `Parser` for the entry point at this position.
    pub(super) fn entry_body(
        &self,
        program: &Program,
        entry: usize,
        mode: ErrorMode,
    ) -> TokenStream {
        let private = &self.private;
        let (function, reader) = (entry_method(program.entries[entry]), reader_method(entry));
        let follow = self.entry_follow(program.entries[entry]);
        let finish_recovering = match program.nonterminals[program.entries[entry]].recover {
            Some(rule) => {
                let stand_in = stand_in_method(rule);
                let stand_in = quote!(|__ll1_span| self.__ll1_context.#stand_in(__ll1_span));
                quote!(__ll1_source.finish_recovering_or(__ll1_value, #stand_in))
            }
            None => quote!(__ll1_source.finish_recovering(__ll1_value)),
        };
        let (is_valid, context) = (validator(entry), self.entry_context(entry));
        let entry = number(entry);
        let (tables, limit) = (quote!(&__LL1_TABLES, #entry), quote!(self.__ll1_mode.0));
        let tokens = self.external_tokens();

        let by_strict_parser = self.text_entry_body(
            &reader,
            &quote!(finish_text_recovering),
            &quote!(#tables, #limit),
        );
        match (&self.model.input, mode) {
            (Input::Text(_), ErrorMode::Strict) => {
                self.text_entry_body(&reader, &quote!(finish_text), &tables)
            }
            // With no stand-ins there is no value after the first error. So the strict parser
            // serves, and the run time finds the other errors by itself.
            (Input::Text(_), ErrorMode::Recovering) if !program.has_stand_ins() => by_strict_parser,
            (Input::Text(_), ErrorMode::Recovering) => {
                // Only a failed action gives a valid text a stand-in. Going too deep ends the parse in
                // both parsers alike.
                let shortcut = (!self.model.has_fallible_action())
                    .then(|| quote!(if __ll1_is_valid { return { #by_strict_parser }; }));
                quote! {
                    let __ll1_is_valid = __ll1Lexer::#is_valid(self.__ll1_input, self.__ll1_context.__ll1_max_depth);
                    #shortcut
                    let mut __ll1_aside = #private::Aside::new();
                    let mut __ll1_source = #private::Reserve::new::<__ll1Lexer>(self.__ll1_input, #tables, #limit);
                    let __ll1_cursor = #private::Cursor::<__ll1Lexer>::in_context(self.__ll1_input, &mut __ll1_aside, #context);
                    let mut __ll1_text = #private::RecoveringText::new(__ll1_cursor, &mut __ll1_source, __ll1_is_valid);
                    let __ll1_value = self.__ll1_context.#function(&mut __ll1_text #follow);
                    let __ll1Some(__ll1_source) = __ll1_source.into_repaired() else {
                        return #private::without_errors(__ll1_value);
                    };
                    #finish_recovering
                }
            }
            (Input::Extern(_), ErrorMode::Strict) => quote! {
                let mut __ll1_reader = #private::ExternReader::new(#tokens, #tables);
                self.__ll1_context.#reader(&mut __ll1_reader)
            },
            (Input::Extern(_), ErrorMode::Recovering) => quote! {
                let mut __ll1_source = #private::recovering_external(#tokens, #tables, #limit);
                let __ll1_value = self.__ll1_context.#function(&mut __ll1_source);
                #finish_recovering
            },
        }
    }

    /// The context in which the first token of an entry point is read.
    pub(super) fn entry_context(&self, entry: usize) -> Context {
        self.contexts.map_or(0, |contexts| contexts.entries[entry])
    }

    /// The further argument of an entry point's function, if that needs a follow.
    pub(super) fn entry_follow(&self, start: NonterminalId) -> Option<TokenStream> {
        self.contexts.filter(|contexts| contexts.needs_follow[start]).map(|_| quote!(, 0))
    }

    /// A body that reads text through one of the [`text_readers`](Self::text_readers), and hands the
    /// outcome to the run time's function `finish`.
    fn text_entry_body(
        &self,
        reader: &Ident,
        finish: &TokenStream,
        settings: &TokenStream,
    ) -> TokenStream {
        let private = &self.private;
        quote! {
            let mut __ll1_aside = #private::Aside::new();
            let __ll1_value = self.__ll1_context.#reader(self.__ll1_input, &mut __ll1_aside);
            #private::#finish::<_, __ll1Lexer>(self.__ll1_input, __ll1_aside, __ll1_value, #settings)
        }
    }

    /// For each entry point, a method that runs the parser on text.
    ///
    /// The strict and the recovering body share it, so the parser has only one caller with a cursor.
    /// The optimiser then inlines it there, and keeps the cursor in registers.
    pub(super) fn text_readers(&self, program: &Program) -> TokenStream {
        let private = &self.private;
        let readers = program.entries.iter().enumerate().map(|(entry, &start)| {
            let (reader, function) = (reader_method(entry), entry_method(start));
            let follow = self.entry_follow(start);
            let new = match self.contexts.map(|contexts| contexts.entries[entry]) {
                Some(context) => quote!(in_context(__ll1_input, __ll1_aside, #context)),
                None => quote!(new(__ll1_input, __ll1_aside)),
            };
            let output = option_type(&self.ty(&program.nonterminals[start].ty));
            quote! {
                #[allow(dead_code, clippy::all, clippy::pedantic)]
                fn #reader(
                    &mut self,
                    __ll1_input: &'input ::core::primitive::str,
                    __ll1_aside: &mut #private::Aside,
                ) -> #output {
                    let mut __ll1_cursor = #private::Cursor::<__ll1Lexer>::#new;
                    let __ll1_value = self.#function(&mut __ll1_cursor #follow);
                    if __ll1_cursor.is_at_end() { __ll1_value } else { __ll1None }
                }
            }
        });
        self.context_impl(&readers.collect())
    }

    /// For each entry point, a method that runs the strict parser on `extern` tokens of this type.
    ///
    /// It is not inlined, so the user's lexer is behind a pointer. On the parser's own stack, some
    /// processors guess that a call leaves the lexer's fields as they were, and stall when it does not.
    pub(super) fn extern_readers(&self, program: &Program, token: &impl ToTokens) -> TokenStream {
        let Self { krate, private, is_large, .. } = self;
        let readers = program.entries.iter().enumerate().map(|(entry, &start)| {
            let (reader, function) = (reader_method(entry), entry_method(start));
            let value = self.ty(&program.nonterminals[start].ty);
            quote! {
                #[allow(dead_code, clippy::all, clippy::pedantic)]
                #[inline(never)]
                fn #reader(
                    &mut self,
                    __ll1_reader: &mut #private::ExternReader<
                        impl ::core::iter::Iterator<Item: #private::ExternItem<#token>>,
                        #token,
                        impl ::core::ops::Fn(&#token) -> #private::TokenKind,
                    >,
                ) -> ::core::result::Result<#value, #krate::Error> {
                    let mut __ll1_source = #private::CheckedSource::<_, _, _, __ll1Grammar>::new(__ll1_reader);
                    let __ll1_value = self.#function(&mut __ll1_source);
                    __ll1_source.finish(__ll1_value)
                }
            }
        });
        let readers = self.context_impl(&readers.collect());
        quote! {
            #[allow(non_camel_case_types)]
            struct __ll1Grammar;

            impl #private::ExternGrammar for __ll1Grammar {
                const TABLES: &'static #private::Tables = &__LL1_TABLES;
                const IS_LARGE: ::core::primitive::bool = #is_large;
            }

            #readers
        }
    }
}

fn reader_method(entry: usize) -> Ident {
    format_ident!("__ll1_read{entry}")
}
