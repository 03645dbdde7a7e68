//! The `lua` example.

#![no_main]

// An example cannot be a dependency, and this must run exactly its grammar: hence `#[path]`.
#[path = "../../examples/common/mod.rs"]
mod common;
#[path = "../../examples/lua/grammar.rs"]
mod grammar;
mod invariants;
#[path = "../../examples/lua/literals.rs"]
mod literals;

/// Comparing trees uses the call stack, and a longer input can nest too deeply for it.
const MAX_COMPARED: usize = 1024;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let text = grammar::without_shebang(&text);
    let plain = grammar::parse(text);
    let recovered = grammar::Parser::new(text).recovering().parse();
    invariants::check(text, &plain, &recovered);
    assert!(plain.is_err() || text.len() > MAX_COMPARED || plain.ok() == recovered.value);
});
