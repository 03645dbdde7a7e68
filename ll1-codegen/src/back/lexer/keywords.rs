//! Writes the functions that tell keywords from their host by comparing text.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::names;
use crate::ir::lexer::HostedLiteral;
use crate::ir::lexer::label::Label;

/// A function from text that was read as a `host` token to its true label: a keyword's, or else
/// `host`.
pub fn function(host: Label, keywords: &[HostedLiteral], runtime: &TokenStream) -> TokenStream {
    let (any_case, exact): (Vec<_>, Vec<_>) =
        keywords.iter().partition(|keyword| keyword.ignore_case);

    // Each `match` falls back on the code so far, so the exact keywords are tried first.
    let mut body = quote!(#host);
    if let Some(longest) = any_case.iter().map(|keyword| keyword.text.len()).max() {
        let arms = any_case.into_iter().map(arm);
        body = quote! {
            match #runtime::lowercase(__ll1_text, &mut [0; #longest]) { #(#arms)* _ => #body }
        };
    }
    if !exact.is_empty() {
        let arms = exact.into_iter().map(arm);
        body = quote!(match __ll1_text { #(#arms)* _ => #body });
    }
    let name = names::keyword_function(host);
    quote! {
        #[inline]
        fn #name(__ll1_text: &[::core::primitive::u8]) -> #runtime::Label { #body }
    }
}

fn arm(HostedLiteral { label, text, ignore_case }: &HostedLiteral) -> TokenStream {
    let text = if *ignore_case { &text.to_ascii_lowercase() } else { text };
    let text = Literal::byte_string(text.as_bytes());
    quote!(#text => #label,)
}
