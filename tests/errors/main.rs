//! What a generated parser makes of invalid input: errors, their snippets, and recovery.
//!
//! Errors in a grammar, which the compiler reports, are in `tests/ui`.

mod chosen_span;
mod cut_laps;
mod expected_tokens;
mod first_error;
mod long_inputs;
mod recovery;
mod recovery_operands;
mod recovery_random;
mod recovery_ties;
mod recovery_valid_text;
mod render;
mod rule_names;
mod unterminated;
