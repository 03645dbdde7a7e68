//! The `json` example, beside `serde_json`.

#![no_main]

// An example cannot be a dependency, and this must run exactly its grammar: hence `#[path]`.
#[path = "../../examples/json/grammar.rs"]
mod grammar;
mod invariants;
#[path = "../../examples/json/scalars.rs"]
mod scalars;

use grammar::{Parser, Value};
use scalars::Number;

test_support::define_to_serde!(Value, Number);

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = &*String::from_utf8_lossy(bytes);
    let (plain, recovered) = (grammar::parse(text), Parser::new(text).recovering().parse());
    invariants::check(text, &plain, &recovered);

    // `serde_json` takes no byte-order mark, and at most 128 levels.
    let theirs = serde_json::from_str(text.strip_prefix('\u{feff}').unwrap_or(text));
    if !theirs.as_ref().is_err_and(|error| error.to_string().starts_with("recursion limit")) {
        assert_eq!(plain.as_ref().ok().map(to_serde), theirs.ok());
        assert!(plain.is_err() || plain.ok() == recovered.value);
    }
});
