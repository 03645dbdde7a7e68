//! The lexer's tables as data, which the macro prints and the command `ll1` runs as it is.

use std::iter;

use ll1_core::{TerminalId, TerminalSet};
use ll1_tables::{Automaton, DEAD_STATE, LexerState, NO_LABEL, Numbers, START_STATE};

use crate::back::tables::kind_set;
use crate::ir::lexer::Lexer;
use crate::ir::lexer::contextual::ContextualLexer;
use crate::ir::lexer::dfa::{Labels, StateId};
use crate::ir::lexer::label::Label;

/// The fields of an [`Automaton`], encoded, but for its scan functions.
pub struct AutomatonData {
    pub class_count: usize,
    pub ascii_classes: [u8; 128],
    pub range_starts: Vec<u8>,
    pub range_classes: Vec<u8>,
    pub transitions: Vec<u8>,
    pub matched: Vec<u8>,
    pub reading: Vec<u8>,
    pub keywords: Vec<u8>,
}

/// The lexer's fields of [`ll1_tables::Contexts`], encoded, but for those that only generated code reads.
pub struct ContextData {
    pub sets: Vec<u8>,
    pub set_length: usize,
    pub raw: Vec<u8>,
    pub keywords: Vec<u8>,
    pub literals: LexerState,
    pub regexes: Vec<(Label, LexerState)>,
    pub rows: Vec<u8>,
}

impl AutomatonData {
    pub fn new(lexer: &Lexer) -> Self {
        let Lexer { alphabet, dfa, reserved, .. } = lexer;
        let ranges = &alphabet.ranges;
        let range_starts = Automaton::encode_range_starts(ranges.iter().map(|&(start, _)| start));
        Self {
            class_count: alphabet.classes.len(),
            ascii_classes: std::array::from_fn(|byte| alphabet.ascii[byte].index() as u8),
            range_starts: range_starts.collect(),
            range_classes: numbers(ranges.iter().map(|(_, class)| class.index() as u16)),
            transitions: numbers(transitions(lexer)),
            matched: numbers(label_column(&dfa.labels)),
            reading: numbers(label_column(&dfa.sole_labels())),
            keywords: numbers(reserved.iter().flat_map(|(literal, regex)| [literal.0, regex.0])),
        }
    }
}

impl ContextData {
    pub fn new(lexer: &Lexer, contextual: &ContextualLexer, token_count: usize) -> Self {
        // The bit of the end of input says whether text is skipped.
        let end: TerminalSet = [TerminalId::END].into_iter().collect();
        let set_length = token_count / 8 + 1;
        let sets = contextual.contexts.iter().flat_map(|context| {
            let tokens = &context.tokens;
            let set = if context.skips { tokens.union(&end) } else { tokens.difference(&end) };
            let mut bytes = kind_set(set.iter());
            bytes.resize(set_length, 0);
            bytes
        });
        let starts = &lexer.dfa.starts;
        let regex_starts = starts[1..].iter().map(|&start| state_number(start));
        Self {
            sets: sets.collect(),
            set_length,
            raw: kind_set(contextual.raw.iter()),
            keywords: kind_set(contextual.whole_words.iter()),
            literals: state_number(starts[0]),
            regexes: contextual.regexes.iter().copied().zip(regex_starts).collect(),
            rows: numbers(contextual.plan.iter().flat_map(|plan| &plan.rows).copied()),
        }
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
fn state_number(state: StateId) -> LexerState {
    START_STATE + state.index() as LexerState
}

/// The label of each state, beginning with the dead one.
fn label_column(labels: &Labels) -> impl Iterator<Item = u16> {
    iter::once(&None).chain(labels.iter()).map(|label| label.map_or(NO_LABEL, |label| label.0))
}

fn numbers(values: impl IntoIterator<Item = u16>) -> Vec<u8> {
    Numbers::encode(values).collect()
}
