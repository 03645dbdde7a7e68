//! Writes a lexer as an implementation of the run time's `Lexer` trait.

mod routine;
mod tables;

use ll1_core::lean::SliceExt;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::Lexer;
use super::contest::Keyword;
use super::fused::Own;
use super::label::Label;
use super::pairs::Pairs;

/// A token that the rules name at most so often is read in place, whatever its size.
const FEW_USES: usize = 3;

/// With at most so many uses of all tokens together, blanks are passed in place too.
const SMALL_GRAMMAR: usize = 24;

impl Lexer {
    /// Items that define `__ll1Lexer`. They belong in a block from which the scan paths resolve.
    pub fn emit(&self, krate: &TokenStream) -> TokenStream {
        let runtime = &quote!(#krate::__private);
        let tables = tables::write(self, runtime);
        let scans = self.scans.map_vec(|(label, path)| {
            let name = scan_name(*label);
            quote!(const #name: #runtime::Scan = #path;)
        });
        let mut first_bytes = self.fused.first_bytes();
        for &(byte, single) in self.pairs.as_ref().map_or(&[][..], |pairs| &pairs.singles) {
            first_bytes[usize::from(byte)] = single;
        }
        let pairs = self.pairs.as_ref().map(|Pairs { places, changes, .. }| {
            let (places, changes) = (Literal::byte_string(places), changes.map_vec(|&change| Label(change)));
            quote! {
                const PAIRS: ::core::option::Option<&'static #runtime::Pairs> =
                    ::core::option::Option::Some(&#runtime::Pairs { places: *#places, changes: [#(#changes),*] });
            }
        });
        let uses_tables = self.fused.uses_tables();
        let uses = self.uses.clone().into_values().collect::<Vec<_>>().total(|&uses| uses);
        let is_small = uses <= SMALL_GRAMMAR;
        let blanks = Literal::u128_unsuffixed(self.fused.blanks);
        let longest = self.longest(runtime);
        let token_end = self.token_end(runtime);
        let mut own_routines = TokenStream::new();
        for (&label, own) in &self.fused.own {
            if own.literal.is_none() {
                own_routines.extend(match self.uses.get(&label) {
                    Some(&uses) if uses > FEW_USES => quote!(#[inline]),
                    _ => quote!(#[cfg_attr(not(debug_assertions), inline(always))]),
                });
                own_routines.extend(routine::own(&own_name(label), own, &self.fused, runtime));
            }
        }
        let shared_routine = routine::shared(&format_ident!("__ll1_shared"), &self.fused, runtime);
        let mut keyword_functions = TokenStream::new();
        for (&host, keywords) in &self.fused.keywords {
            keyword_functions.extend(keyword_function(host, keywords, runtime));
        }

        quote! {
            #[allow(non_camel_case_types)]
            struct __ll1Lexer;

            impl #runtime::Lexer for __ll1Lexer {
                const AUTOMATON: &'static #runtime::Automaton = &__LL1_AUTOMATON;
                const FIRST: &'static [#runtime::Label; 256] = &[#(#first_bytes),*];
                #pairs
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

            #tables
            #(#scans)*
            #[inline]
            #shared_routine
            #own_routines
            #keyword_functions
        }
    }

    fn longest(&self, runtime: &TokenStream) -> TokenStream {
        let scans = self.scans.map_vec(|&(label, _)| {
            let scanned = scanned(label, runtime);
            quote!((#label, __ll1_end) => #scanned,)
        });
        let keywords = self.fused.keywords.keys().cloned().collect::<Vec<_>>().map_vec(|&host| {
            let function = keyword_name(host);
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

    fn token_end(&self, runtime: &TokenStream) -> TokenStream {
        let mut arms = TokenStream::new();
        for (&label, own) in &self.fused.own {
            arms.extend(self.own_arms(label, own, runtime));
        }
        for (label, length) in self.pairs.as_ref().map_or(&[][..], |pairs| &pairs.lengths) {
            arms.extend(quote!(#label => ::core::option::Option::Some(__ll1_start + #length),));
        }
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
                    #arms
                    _ => ::core::option::Option::Some(__ll1_known_end),
                }
            }
        }
    }

    fn own_arms(&self, label: Label, own: &Own, runtime: &TokenStream) -> TokenStream {
        let end = match own.literal.as_ref().map(String::as_bytes) {
            Some([_]) => quote!(::core::option::Option::Some(__ll1_start + 1)),
            Some(text) => {
                let text = Literal::byte_string(text);
                quote!(#runtime::pass_literal(__ll1_input, __ll1_start, #text))
            }
            None => {
                let name = own_name(label);
                let mut end = quote!(#runtime::end_of(#name(__ll1_input, __ll1_start)));
                if self.scans.iter().any(|&(scanned, _)| scanned == label) {
                    let scanned = scanned(label, runtime);
                    end = quote!({ let __ll1_end = #end?; #runtime::end_of(#scanned) });
                }
                end
            }
        };
        let unread = own.is_also_shared.then(|| quote!(if __ll1_known_end <= __ll1_start));
        quote!(#label #unread => #end,)
    }
}

/// The label and end of a match up to `__ll1_end`, once its scan function has had its say.
fn scanned(label: Label, runtime: &TokenStream) -> TokenStream {
    let scan = scan_name(label);
    let result = label.min(Label::SKIP);
    quote!(#runtime::pass_scanned(#scan, #result, __ll1_input, __ll1_start, __ll1_end))
}

/// A function from the text of a `host` token to its true kind.
fn keyword_function(host: Label, keywords: &[Keyword], runtime: &TokenStream) -> TokenStream {
    let (mut any_case, mut exact, mut longest) = (TokenStream::new(), TokenStream::new(), 0);
    for Keyword { label, text, ignore_case } in keywords {
        let (arms, text) = if *ignore_case {
            longest = text.len().max(longest);
            (&mut any_case, text.to_ascii_lowercase())
        } else {
            (&mut exact, text.clone())
        };
        let text = Literal::byte_string(text.as_bytes());
        arms.extend(quote!(#text => #label,));
    }
    let mut kind = quote!(#host);
    if !any_case.is_empty() {
        kind = quote!(match #runtime::lowercase(__ll1_text, &mut [0; #longest]) { #any_case _ => #kind });
    }
    if !exact.is_empty() {
        kind = quote!(match __ll1_text { #exact _ => #kind });
    }
    let name = keyword_name(host);
    quote! {
        #[inline]
        fn #name(__ll1_text: &[::core::primitive::u8]) -> #runtime::Label { #kind }
    }
}

fn own_name(label: Label) -> Ident {
    format_ident!("__ll1_token{}", label.0)
}

fn keyword_name(host: Label) -> Ident {
    format_ident!("__ll1_keyword{}", host.0)
}

fn scan_name(label: Label) -> Ident {
    format_ident!("__LL1_SCAN{}", label.0)
}
