//! Writes the run time's `Automaton`.

use ll1_core::lean::CollectVec;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::scan_name;
use crate::lexer::Lexer;
use crate::lexer::dfa::Labels;

/// Defines `__LL1_AUTOMATON`. Its row 0 is the dead state, so each state's row is one past its id.
pub fn write(lexer: &Lexer, runtime: &TokenStream) -> TokenStream {
    let Lexer { alphabet, dfa, .. } = lexer;
    let numbers = |values: Vec<u16>| {
        let bytes: Vec<u8> = values.into_iter().flat_map(u16::to_le_bytes).collect_vec();
        let bytes = Literal::byte_string(&bytes);
        quote!(#runtime::Numbers(#bytes))
    };

    let class_count = alphabet.classes.len();
    let ascii_classes: Vec<u8> =
        alphabet.ascii.iter().map(|class| class.index() as u8).collect_vec();
    let ascii_classes = Literal::byte_string(&ascii_classes);
    let range_starts =
        alphabet.ranges.iter().flat_map(|&(start, _)| u32::from(start).to_le_bytes());
    let range_starts = Literal::byte_string(&range_starts.collect_vec());
    let range_classes =
        numbers(alphabet.ranges.iter().map(|(_, class)| class.index() as u16).collect_vec());
    let transitions = numbers(transitions(lexer));
    let matched = numbers(label_column(&dfa.labels));
    let reading = numbers(label_column(&dfa.sole_labels()));
    let keywords = numbers(
        lexer.reserved.iter().flat_map(|(literal, regex)| [literal.0, regex.0]).collect_vec(),
    );
    let scans = lexer.scans.iter().map(|&(label, _)| {
        let scan = scan_name(label);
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

fn transitions(Lexer { alphabet, dfa, .. }: &Lexer) -> Vec<u16> {
    let width = alphabet.classes.len();
    let mut cells = vec![0; (dfa.edges.len() + 1) * width];
    for (row, edges) in cells.chunks_mut(width).skip(1).zip(dfa.edges.iter()) {
        for edge in edges {
            for class in &edge.classes {
                row[class.index()] = edge.target.index() as u16 + 1;
            }
        }
    }
    cells
}

fn label_column(labels: &Labels) -> Vec<u16> {
    [None].iter().chain(labels.iter()).map(|label| label.map_or(0, |label| label.0)).collect_vec()
}
