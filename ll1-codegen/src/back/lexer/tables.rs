//! Prints the lexer's data as the run time's `Automaton`.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::data::AutomatonData;
use super::names;
use crate::ir::lexer::Lexer;

/// Defines `__LL1_AUTOMATON`.
pub fn write(lexer: &Lexer, runtime: &TokenStream) -> TokenStream {
    let data = AutomatonData::new(lexer);
    let class_count = data.class_count;
    let ascii_classes = Literal::byte_string(&data.ascii_classes);
    let range_starts = Literal::byte_string(&data.range_starts);
    let [range_classes, transitions, matched, reading, keywords] =
        [data.range_classes, data.transitions, data.matched, data.reading, data.keywords]
            .map(|bytes| numbers(&bytes, runtime));
    let scans = lexer.scans.iter().map(|&(label, _)| {
        let scan = names::scan_constant(label);
        quote!((#label, #scan))
    });
    quote! {
        static __LL1_AUTOMATON: #runtime::Automaton = #runtime::Automaton {
            class_count: #class_count,
            ascii_classes: #ascii_classes,
            range_starts: #range_starts,
            range_classes: #range_classes,
            transitions: #transitions,
            matched: #matched,
            reading: #reading,
            scans: &[#(#scans),*],
            keywords: #keywords,
        };
    }
}

/// The run time's `Numbers`: a byte string, which rustc reads far more quickly than an array.
fn numbers(bytes: &[u8], runtime: &TokenStream) -> TokenStream {
    let bytes = Literal::byte_string(bytes);
    quote!(#runtime::Numbers(#bytes))
}

pub fn byte_string(bytes: impl Iterator<Item = u8>) -> Literal {
    Literal::byte_string(&bytes.collect::<Vec<_>>())
}
