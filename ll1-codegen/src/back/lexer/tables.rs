//! Writes the lexer as data: the run time's `Automaton`.

use std::iter;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::names;
use crate::ir::lexer::Lexer;
use crate::ir::lexer::dfa::Labels;

/// Defines `__LL1_AUTOMATON`. Its row 0 is the *dead* state, from which nothing can match, so each
/// state's row is one past its id.
pub fn write(lexer: &Lexer, runtime: &TokenStream) -> TokenStream {
    let Lexer { alphabet, dfa, .. } = lexer;
    let class_count = alphabet.classes.len();
    let ascii_classes = byte_string(alphabet.ascii.iter().map(|class| class.index() as u8));
    let ranges = &alphabet.ranges;
    let range_starts =
        byte_string(ranges.iter().flat_map(|&(start, _)| u32::from(start).to_le_bytes()));
    let range_classes = numbers(ranges.iter().map(|(_, class)| class.index() as u16), runtime);
    let transitions = numbers(transitions(lexer), runtime);
    let matched = numbers(label_column(&dfa.labels), runtime);
    let reading = numbers(label_column(&dfa.sole_labels()), runtime);
    let keywords =
        numbers(lexer.reserved.iter().flat_map(|(literal, regex)| [literal.0, regex.0]), runtime);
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

/// For each row and then each class, the row of the next state.
fn transitions(Lexer { alphabet, dfa, .. }: &Lexer) -> Vec<u16> {
    let width = alphabet.classes.len();
    let mut cells = vec![0; (dfa.edges.len() + 1) * width];
    for (state, edges) in dfa.edges.entries() {
        let row = &mut cells[(state.index() + 1) * width..];
        for edge in edges {
            for class in &edge.classes {
                row[class.index()] = edge.target.index() as u16 + 1;
            }
        }
    }
    cells
}

/// The label of each row, or 0 for none.
fn label_column(labels: &Labels) -> impl Iterator<Item = u16> {
    iter::once(&None).chain(labels.iter()).map(|label| label.map_or(0, |label| label.0))
}

/// The run time's `Numbers`: a byte string, which rustc reads far more quickly than an array.
fn numbers(values: impl IntoIterator<Item = u16>, runtime: &TokenStream) -> TokenStream {
    let bytes = byte_string(values.into_iter().flat_map(u16::to_le_bytes));
    quote!(#runtime::Numbers(#bytes))
}

fn byte_string(bytes: impl Iterator<Item = u8>) -> Literal {
    Literal::byte_string(&bytes.collect::<Vec<_>>())
}
