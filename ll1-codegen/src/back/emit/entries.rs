//! How an entry point makes its source of tokens, runs the parser on it and finishes.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::units::rule_function;
use super::{Emitter, number, option};
use crate::ir::model::Input;
use crate::ir::program::Program;

#[derive(Clone, Copy)]
pub enum Mode {
    Strict,
    Recovering,
}

impl Emitter<'_> {
    /// With no stand-ins, recovery needs no value after the first error, so the fast parser serves.
    pub(super) fn run(&self, program: &Program, entry: usize, mode: Mode) -> TokenStream {
        let private = &self.private;
        let (function, reader) = (rule_function(program.entries[entry]), text_reader(entry));
        let entry = number(entry);
        let has_stand_ins =
            program.nonterminals.iter().any(|nonterminal| nonterminal.recover.is_some());
        let (tables, limit) = (quote!(&__LL1_TABLES, #entry), quote!(self.__ll1_mode.0));
        let tokens = self.external_tokens();
        let (source, finish) = match (&self.model.input, mode) {
            (Input::Text(_), Mode::Strict) => {
                return self.run_on_text(&reader, &quote!(finish_text), &tables);
            }
            (Input::Text(_), Mode::Recovering) if !has_stand_ins => {
                let finish = quote!(finish_text_recovering);
                return self.run_on_text(&reader, &finish, &quote!(#tables, #limit));
            }
            (Input::Text(_), Mode::Recovering) => (
                quote!(#private::Guided::text::<__ll1Lexer>(self.__ll1_input, #tables, #limit)),
                quote!(__ll1_source.finish_recovering(__ll1_value)),
            ),
            (Input::Extern(_), Mode::Strict) => (
                quote!(#private::Guided::external(#tokens, #tables)),
                quote!(__ll1_source.finish(__ll1_value)),
            ),
            (Input::Extern(_), Mode::Recovering) => (
                quote!(#private::Guided::external_recovering(#tokens, #tables, #limit)),
                quote!(__ll1_source.finish_recovering(__ll1_value)),
            ),
        };
        quote! {
            let mut __ll1_source = #source;
            let __ll1_value = self.__ll1_context.#function(&mut __ll1_source);
            #finish
        }
    }

    fn run_on_text(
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

    /// For each entry point, the one place where a cursor is made. So the optimiser inlines the parser
    /// there, and keeps the cursor in registers.
    pub(super) fn text_readers(&self, program: &Program) -> TokenStream {
        let (private, mut readers) = (&self.private, TokenStream::new());
        for (entry, &start) in program.entries.iter().enumerate() {
            let (reader, function) = (text_reader(entry), rule_function(start));
            let output = option(&self.ty(&program.nonterminals[start].ty));
            readers.extend(quote! {
                #[allow(dead_code, clippy::all, clippy::pedantic)]
                fn #reader(
                    &mut self,
                    __ll1_input: &'input ::core::primitive::str,
                    __ll1_aside: &mut #private::Aside,
                ) -> #output {
                    let mut __ll1_cursor = #private::Cursor::<__ll1Lexer>::new(__ll1_input, __ll1_aside);
                    let __ll1_value = self.#function(&mut __ll1_cursor);
                    if __ll1_cursor.is_at_end() { __ll1_value } else { __ll1None }
                }
            });
        }
        self.methods(&readers)
    }

    pub(super) fn external_tokens(&self) -> TokenStream {
        let arguments = &self.generics.all.arguments;
        quote!(::core::iter::IntoIterator::into_iter(self.__ll1_input), <__ll1Context<#(#arguments),*>>::__ll1_kind)
    }
}

fn text_reader(entry: usize) -> Ident {
    format_ident!("__ll1_text{entry}")
}
