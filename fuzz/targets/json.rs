//! The `json` example, beside `serde_json`.

#![no_main]

#[path = "../../examples/json/grammar.rs"]
mod grammar;
mod invariants;
#[path = "../../tests/json_value/mod.rs"]
mod json_value;
#[path = "../../examples/json/scalars.rs"]
mod scalars;

use grammar::Parser;
use json_value::to_serde;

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
