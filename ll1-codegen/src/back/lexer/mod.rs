//! Arranges a [`Lexer`] for speed, and writes it as an implementation of the run time's `Lexer`
//! trait.
//!
//! The lexer is written twice. As code ([`routine`]) it is fast; as [`tables`] it serves errors,
//! recovery, and the few tokens that the code leaves undecided. [`plan`] and [`pairs`] arrange for
//! the code to know most tokens by their first byte or two.

mod contexts;
pub mod data;
mod entrances;
mod exits;
mod inlining;
mod keywords;
mod names;
mod pairs;
mod plan;
mod routine;
mod tables;

use std::collections::BTreeSet;

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use self::inlining::TokenUses;
use self::pairs::PairTable;
use self::plan::{AnnouncedToken, LexerPlan};
use crate::ir::lexer::Lexer;
use crate::ir::lexer::label::Label;
use crate::ir::model::Model;
use crate::ir::program::Program;

/// Items that define `__ll1Lexer`. They belong in a block from which the paths in `#[scan]`
/// resolve.
pub fn emit(model: &Model, program: &Program, lexer: &Lexer) -> TokenStream {
    let krate = &model.krate;
    let plan = LexerPlan::new(lexer);
    let writer = LexerWriter {
        lexer,
        token_count: model.tokens.len(),
        pairs: plan.modes.iter().map(|mode| PairTable::new(lexer, &plan, mode)).collect(),
        plan,
        uses: TokenUses::count(model),
        is_small: program.is_small(),
        runtime: quote!(#krate::__private),
    };
    writer.items()
}

struct LexerWriter<'a> {
    lexer: &'a Lexer,
    plan: LexerPlan,
    token_count: usize,
    /// For each mode.
    pairs: Vec<Option<PairTable>>,
    uses: TokenUses,
    /// See [`Program::is_small`].
    is_small: bool,
    /// The path of `ll1::__private`.
    runtime: TokenStream,
}

impl LexerWriter<'_> {
    fn items(&self) -> TokenStream {
        let Self { lexer, plan, runtime, .. } = self;
        let implementation = self.implementation();
        let tables = tables::write(lexer, runtime);
        let contexts = lexer.contextual.as_ref().map(|contextual| self.contexts(contextual));
        let scans = lexer.scans.iter().map(|(label, path)| {
            let name = names::scan_constant(*label);
            quote!(const #name: #runtime::Scan = #path;)
        });
        let shared_routine = routine::shared(&format_ident!("__ll1_shared"), plan, runtime);
        // A literal needs no routine: it is compared whole.
        let with_routines = plan.announced.iter().filter(|(_, token)| token.literal.is_none());
        let token_routines = with_routines.map(|(&label, token)| {
            let inline = self.uses.inline_attribute(label);
            let routine = routine::announced(&names::token_routine(label), token, plan, runtime);
            quote!(#inline #routine)
        });
        let keyword_functions =
            lexer.hosted.iter().map(|(&host, words)| keywords::function(host, words, runtime));
        quote! {
            #implementation
            #tables
            #contexts
            #(#scans)*
            #[inline]
            #shared_routine
            #(#token_routines)*
            #(#keyword_functions)*
        }
    }

    /// The type `__ll1Lexer`, and its implementation of the trait.
    fn implementation(&self) -> TokenStream {
        let Self { runtime, is_small, .. } = self;
        let (constants, longest) = match &self.lexer.contextual {
            Some(contextual) => (None, self.contextual_items(contextual)),
            None => (Some(self.plain_constants()), self.longest()),
        };
        let uses_tables = self.plan.uses_tables();
        let blanks = Literal::u128_unsuffixed(self.plan.blanks);
        let token_end = self.token_end();
        quote! {
            #[allow(non_camel_case_types)]
            struct __ll1Lexer;

            impl #runtime::Lexer for __ll1Lexer {
                const AUTOMATON: &'static #runtime::Automaton = &__LL1_AUTOMATON;
                #constants
                const USES_TABLES: ::core::primitive::bool = #uses_tables;
                const IS_SMALL: ::core::primitive::bool = #is_small;

                #[cfg_attr(not(debug_assertions), inline(always))]
                fn blanks_end(
                    __ll1_bytes: &[::core::primitive::u8],
                    __ll1_start: ::core::primitive::usize,
                ) -> ::core::primitive::usize {
                    #runtime::pass_blanks::<#blanks>(__ll1_bytes, __ll1_start)
                }

                #longest
                #token_end
            }
        }
    }

    /// `FIRST` and `PAIRS`, for a lexer with no contexts.
    fn plain_constants(&self) -> TokenStream {
        let (runtime, first_bytes) = (&self.runtime, self.first_bytes(0));
        let pairs = self.pairs[0].iter().map(|pairs| self.pairs_value(pairs));
        quote! {
            const FIRST: &'static [#runtime::Label; 256] = &[#(#first_bytes),*];
            #(const PAIRS: ::core::option::Option<&'static #runtime::Pairs> = ::core::option::Option::Some(&#pairs);)*
        }
    }

    /// What each byte says as the first of a token, where the pairs then correct it.
    fn first_bytes(&self, mode: usize) -> [Label; 256] {
        let mut labels = self.plan.first_bytes(&self.plan.modes[mode]);
        for &(byte, single) in self.pairs[mode].iter().flat_map(|pairs| &pairs.singles) {
            labels[usize::from(byte)] = single;
        }
        labels
    }

    fn pairs_value(&self, PairTable { pairs, .. }: &PairTable) -> TokenStream {
        let runtime = &self.runtime;
        let places = Literal::byte_string(&pairs.places);
        let changes = pairs.changes.map(Literal::u16_unsuffixed);
        quote!(#runtime::Pairs { places: *#places, changes: [#(#changes),*] })
    }

    /// The method that finds the longest match at a shared byte. It runs the shared routine, and
    /// then any scan function or search for keywords that the match calls for.
    fn longest(&self) -> TokenStream {
        let runtime = &self.runtime;
        let scans = self.lexer.scans.iter().map(|&(label, _)| {
            let scanned = self.scan_call(label);
            quote!((#label, __ll1_end) => #scanned,)
        });
        let keywords = self.lexer.hosted.keys().map(|&host| {
            let function = names::keyword_function(host);
            quote! {
                (#host, __ll1_end) => (#function(&__ll1_input.as_bytes()[__ll1_start..__ll1_end]), __ll1_end),
            }
        });
        quote! {
            #[inline]
            fn longest(
                __ll1_input: &::core::primitive::str,
                __ll1_start: ::core::primitive::usize,
            ) -> (#runtime::Label, ::core::primitive::usize) {
                match __ll1_shared(__ll1_input, __ll1_start) {
                    #(#scans)*
                    #(#keywords)*
                    __ll1_found => __ll1_found,
                }
            }
        }
    }

    /// The method that reads a token which is known only by its first bytes, when the parser takes
    /// it.
    fn token_end(&self) -> TokenStream {
        let runtime = &self.runtime;
        let announced =
            self.plan.announced.iter().map(|(&label, token)| self.announced_arm(label, token));
        // Several modes may pair the same literal.
        let mut seen = BTreeSet::new();
        let paired = self.pairs.iter().flatten().flat_map(|pairs| &pairs.lengths).filter(|(label, _)| seen.insert(label)).map(|(label, length)| {
            quote!(#label => ::core::option::Option::Some(__ll1_start + #length),)
        });
        quote! {
            // The kind is a constant at nearly every call, where only its own arm remains.
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn token_end(
                __ll1_kind: #runtime::TokenKind,
                __ll1_input: &::core::primitive::str,
                __ll1_start: ::core::primitive::usize,
                __ll1_known_end: ::core::primitive::usize,
            ) -> ::core::option::Option<::core::primitive::usize> {
                match __ll1_kind {
                    #(#announced)*
                    #(#paired)*
                    _ => ::core::option::Option::Some(__ll1_known_end),
                }
            }
        }
    }

    /// The arm of `token_end` for one announced token.
    fn announced_arm(&self, label: Label, token: &AnnouncedToken) -> TokenStream {
        let runtime = &self.runtime;
        let end = match token.literal.as_ref().map(String::as_bytes) {
            Some([_]) => quote!(::core::option::Option::Some(__ll1_start + 1)),
            Some(text) => {
                let text = Literal::byte_string(text);
                quote!(#runtime::pass_literal(__ll1_input, __ll1_start, #text))
            }
            None => {
                let name = names::token_routine(label);
                let mut end = quote!(#runtime::end_of(#name(__ll1_input, __ll1_start)));
                if self.lexer.scans.iter().any(|&(scanned, _)| scanned == label) {
                    let scanned = self.scan_call(label);
                    end = quote!({ let __ll1_end = #end?; #runtime::end_of(#scanned) });
                }
                end
            }
        };
        let end = if self.lexer.is_whole_word(label) {
            quote!(#runtime::whole_word(__ll1_input, #end))
        } else {
            end
        };
        let unread = token.is_also_shared.then(|| quote!(if __ll1_known_end <= __ll1_start));
        quote!(#label #unread => #end,)
    }

    /// An expression that lets the pattern's scan function extend its match, which ends at
    /// `__ll1_end`. Its value is the label and the new end.
    fn scan_call(&self, pattern: Label) -> TokenStream {
        let (runtime, scan) = (&self.runtime, names::scan_constant(pattern));
        // A `skip` has a label of its own only in order to find its scan function.
        let label = if pattern.is_token() { pattern } else { Label::SKIP };
        quote!(#runtime::pass_scanned(#scan, #label, __ll1_input, __ll1_start, __ll1_end))
    }
}
