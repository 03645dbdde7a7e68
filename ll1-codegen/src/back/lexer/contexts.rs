//! Writes what a contextual lexer has besides a plain one: its `Contexts`, and how it checks keywords.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::data::ContextData;
use super::entrances::entrance_tables;
use super::tables::byte_string;
use super::{LexerWriter, names};
use crate::ir::lexer::contextual::ContextualLexer;
use crate::ir::lexer::label::Label;

impl LexerWriter<'_> {
    /// Defines `__LL1_CONTEXTS`. It is a constant, so that the optimiser sees through it.
    pub(super) fn contexts(&self, contextual: &ContextualLexer) -> TokenStream {
        let runtime = &self.runtime;
        let modes = entrance_tables(&self.plan).into_iter().enumerate().map(|(mode, entrances)| {
            let (first, entrances) = (self.first_bytes(mode), entrances.map(Literal::u16_unsuffixed));
            let pairs = self.pairs[mode].as_ref().map_or_else(|| quote!(#runtime::Pairs::EMPTY), |pairs| self.pairs_value(pairs));
            quote!(#runtime::Mode { first: [#(#first),*], pairs: #pairs, entrances: [#(#entrances),*] })
        });
        let mode_of = byte_string(
            contextual.contexts.iter().map(|it| it.mode.map_or(0, |mode| mode.index() as u8)),
        );

        let ContextData { sets, set_length, raw, keywords, literals, regexes, rows } =
            ContextData::new(self.lexer, contextual, self.token_count);
        let [sets, raw, keywords, rows] =
            [sets, raw, keywords, rows].map(|bytes| Literal::byte_string(&bytes));
        let regexes = regexes.iter().map(|(label, start)| quote!((#label, #start)));
        let (instructions, peeks) = match contextual.plan {
            Some(_) => (quote!(__LL1_INSTRUCTION_CONTEXTS), quote!(__LL1_PEEK_CONTEXTS)),
            None => (quote!(&[]), quote!(&[])),
        };
        quote! {
            const __LL1_CONTEXTS: &#runtime::Contexts = &#runtime::Contexts {
                modes: &[#(#modes),*],
                mode_of: #mode_of,
                sets: #sets,
                set_length: #set_length,
                raw: #runtime::KindSet(#raw),
                keywords: #runtime::KindSet(#keywords),
                literals: #literals,
                regexes: &[#(#regexes),*],
                rows: #rows,
                instructions: #instructions,
                peeks: #peeks,
            };
        }
    }

    /// The items of the `Lexer` trait that differ from those of a plain lexer.
    pub(super) fn contextual_items(&self, contextual: &ContextualLexer) -> TokenStream {
        let runtime = &self.runtime;
        let pairs = self.pairs.iter().any(Option::is_some).then(|| {
            quote! {
                const PAIRS: ::core::option::Option<&'static #runtime::Pairs> =
                    ::core::option::Option::Some(&__LL1_CONTEXTS.modes[0].pairs);
            }
        });
        let keeps_peeked = contextual.plan.as_ref().is_some_and(|plan| !plan.peeks.is_empty());
        let longest_in = self.longest_in(contextual);
        quote! {
            const CONTEXTS: ::core::option::Option<&'static #runtime::Contexts> =
                ::core::option::Option::Some(__LL1_CONTEXTS);
            const KEEPS_PEEKED: ::core::primitive::bool = #keeps_peeked;
            const FIRST: &'static [#runtime::Label; 256] = &__LL1_CONTEXTS.modes[0].first;
            #pairs

            fn longest(
                __ll1_input: &::core::primitive::str,
                __ll1_start: ::core::primitive::usize,
            ) -> (#runtime::Label, ::core::primitive::usize) {
                Self::longest_in(__ll1_input, __ll1_start, 0)
            }

            #longest_in
        }
    }

    /// As `longest` of a plain lexer, except that a keyword must stand in the context.
    fn longest_in(&self, contextual: &ContextualLexer) -> TokenStream {
        let (runtime, lexer, undecided) = (&self.runtime, self.lexer, Label::UNDECIDED);
        let entrance = (self.plan.modes.len() > 1).then(|| {
            quote!(
                __LL1_CONTEXTS.mode(__ll1_context).entrances
                    [__ll1_input.as_bytes()[__ll1_start] as ::core::primitive::usize]
            )
        });
        let stands = quote!(#runtime::keyword_stands(__LL1_CONTEXTS, __ll1_context, __ll1_keyword, __ll1_input, __ll1_end));
        let hosts = lexer.hosted.keys().map(|&host| {
            let function = names::keyword_function(host);
            let excepted = contextual.excepted.iter().filter(|(owner, _)| *owner == host).map(|(_, keyword)| keyword);
            let itself = if lexer.scans.iter().any(|&(scanned, _)| scanned == host) { self.scan_call(host) } else { quote!((#host, __ll1_end)) };
            quote! {
                (#host, __ll1_end) => match #function(&__ll1_input.as_bytes()[__ll1_start..__ll1_end]) {
                    __ll1_keyword if __ll1_keyword != #host && #stands => (__ll1_keyword, __ll1_end),
                    #(#excepted => (#undecided, __ll1_end),)*
                    _ => #itself,
                },
            }
        });
        let scans = lexer.scans.iter().filter(|(label, _)| !lexer.hosted.contains_key(label)).map(
            |&(label, _)| {
                let scanned = self.scan_call(label);
                quote!((#label, __ll1_end) => #scanned,)
            },
        );
        let unhosted = (!contextual.whole_words.is_empty()).then(|| {
            quote! {
                (__ll1_keyword, __ll1_end) if __LL1_CONTEXTS.keywords.contains(__ll1_keyword) && !#stands => {
                    (#undecided, __ll1_end)
                }
            }
        });
        quote! {
            #[inline]
            fn longest_in(
                __ll1_input: &::core::primitive::str,
                __ll1_start: ::core::primitive::usize,
                __ll1_context: #runtime::Context,
            ) -> (#runtime::Label, ::core::primitive::usize) {
                match __ll1_shared(__ll1_input, __ll1_start, #entrance) {
                    #(#hosts)*
                    #(#scans)*
                    #unhosted
                    __ll1_found => __ll1_found,
                }
            }
        }
    }
}
