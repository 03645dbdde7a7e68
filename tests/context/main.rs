//! Tokens in context: `#![contextual]`, `#[raw]` and `#[except]`.

mod competition;
mod long_input;
mod random;
mod raw;
mod words;

/// Where the error starts, and what it expects.
fn failure<T>(result: Result<T, ll1::Error>) -> (usize, String) {
    let error = result.err().expect("an error");
    (error.span().start, error.expected().join(" "))
}
