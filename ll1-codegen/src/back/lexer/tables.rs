//! Writes the lexer as data: the run time's `Automaton`.

use std::iter;

use ll1_tables::{Automaton, DEAD_STATE, LexerState, NO_LABEL, Numbers, START_STATE};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::names;
use crate::ir::lexer::Lexer;
use crate::ir::lexer::dfa::{Labels, StateId};

/// Defines `__LL1_AUTOMATON`.
pub fn write(lexer: &Lexer, runtime: &TokenStream) -> TokenStream {
    let Lexer { alphabet, dfa, .. } = lexer;
    let class_count = alphabet.classes.len();
    let ascii_classes = byte_string(alphabet.ascii.iter().map(|class| class.index() as u8));
    let ranges = &alphabet.ranges;
    let range_starts =
        byte_string(Automaton::encode_range_starts(ranges.iter().map(|&(start, _)| start)));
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

/// The next state for each state and class.
fn transitions(Lexer { alphabet, dfa, .. }: &Lexer) -> Vec<LexerState> {
    let width = alphabet.classes.len();
    let mut cells = vec![DEAD_STATE; (usize::from(START_STATE) + dfa.edges.len()) * width];
    for (state, edges) in dfa.edges.entries() {
        for edge in edges {
            for class in &edge.classes {
                let cell = Automaton::transition_index(width, state_number(state), class.index());
                cells[cell] = state_number(edge.target);
            }
        }
    }
    cells
}

/// The run time's number for a state. The limit on states sees to it that it fits.
pub fn state_number(state: StateId) -> LexerState {
    START_STATE + state.index() as LexerState
}

/// The label of each state, beginning with the dead one.
fn label_column(labels: &Labels) -> impl Iterator<Item = u16> {
    iter::once(&None).chain(labels.iter()).map(|label| label.map_or(NO_LABEL, |label| label.0))
}

/// The run time's `Numbers`: a byte string, which rustc reads far more quickly than an array.
fn numbers(values: impl IntoIterator<Item = u16>, runtime: &TokenStream) -> TokenStream {
    let bytes = byte_string(Numbers::encode(values));
    quote!(#runtime::Numbers(#bytes))
}

pub fn byte_string(bytes: impl Iterator<Item = u8>) -> Literal {
    Literal::byte_string(&bytes.collect::<Vec<_>>())
}
