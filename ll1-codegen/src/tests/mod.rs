//! Which grammars the whole pipeline takes. What their parsers do is tested in the crate `ll1`.

mod classroom;
mod editor;
mod overlapping_tokens;
mod random_grammars;
mod regions;
mod sizes;
mod slips;
mod trees;

use crate::Compiled;

fn compile(grammar: &str) -> Compiled {
    crate::compile(grammar.parse().expect("Rust tokens"))
}

/// The first line of each error.
fn errors(grammar: &str) -> Vec<String> {
    compile(grammar).errors.into_iter().map(|error| error.message).collect()
}
