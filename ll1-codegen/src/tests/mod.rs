//! Which grammars the whole pipeline takes. What their parsers do is tested in the crate `ll1`.

mod classroom;
#[path = "../../../tests/random_grammars/random.rs"]
mod random;
mod random_grammars;
mod sizes;
#[path = "../../../ll1-core/tests/support/mod.rs"]
pub(crate) mod support;
#[path = "../../../tests/random_grammars/written.rs"]
mod written;

use crate::diagnostic::Diagnostics;

/// The first line of each error.
fn errors(grammar: &str) -> Vec<String> {
    let mut diagnostics = Diagnostics::default();
    crate::expand(grammar.parse().expect("Rust tokens"), &mut diagnostics);
    diagnostics.errors.into_iter().map(|error| error.message).collect()
}
