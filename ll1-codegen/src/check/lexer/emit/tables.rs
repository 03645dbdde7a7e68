//! Writes the run time's `Automaton`.

use ll1_core::lean::{PushAll, SliceExt};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::scan_name;
use crate::check::lexer::Lexer;
use crate::check::lexer::dfa::Labels;

/// Defines `__LL1_AUTOMATON`. Its row 0 is the dead state, so each state's row is one past its id.
pub fn write(lexer: &Lexer, runtime: &TokenStream) -> TokenStream {
    let Lexer { alphabet, dfa, .. } = lexer;
    let numbers = |values: Vec<u16>| {
        let mut bytes = Vec::new();
        for value in &values {
            bytes.push_copies(&value.to_le_bytes());
        }
        let bytes = Literal::byte_string(&bytes);
        quote!(#runtime::Numbers(#bytes))
    };

    let class_count = alphabet.classes.len();
    let ascii_classes: Vec<u8> = alphabet.ascii.map_vec(|class| class.index() as u8);
    let ascii_classes = Literal::byte_string(&ascii_classes);
    let mut range_starts = Vec::new();
    for &(start, _) in &alphabet.ranges {
        range_starts.push_copies(&u32::from(start).to_le_bytes());
    }
    let range_starts = Literal::byte_string(&range_starts);
    let range_classes = numbers(alphabet.ranges.map_vec(|(_, class)| class.index() as u16));
    let transitions = numbers(transitions(lexer));
    let matched = numbers(label_column(&dfa.labels));
    let reading = numbers(label_column(&dfa.sole_labels()));
    let mut keywords = Vec::new();
    for (literal, regex) in &lexer.reserved {
        keywords.push_copies(&[literal.0, regex.0]);
    }
    let keywords = numbers(keywords);
    let scans = lexer.scans.map_vec(|&(label, _)| {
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

fn label_column(labels: &Labels) -> Vec<u16> {
    let mut column = labels.map_vec(|label| label.map_or(0, |label| label.0));
    column.insert(0, 0);
    column
}
