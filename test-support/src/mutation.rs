//! One-token mutations of real files, made without the lexer under test.

use std::ops::Range;

use fastrand::Rng;

/// Deletes, inserts or replaces one of the `tokens` of `text`, each equally often. A new token comes
/// from `vocabulary`, and is set off by spaces so that it joins no neighbour.
pub fn mutate(text: &str, tokens: &[Range<usize>], vocabulary: &[&str], rng: &mut Rng) -> String {
    let Range { start, end } = tokens[rng.usize(..tokens.len())];
    let new = vocabulary[rng.usize(..vocabulary.len())];
    let (new, end) = [("", end), (new, start), (new, end)][rng.usize(..3)];
    format!("{} {new} {}", &text[..start], &text[end..])
}

/// Counts how many errors recovery reports for inputs with one mistake.
#[derive(Default)]
pub struct Tally {
    broken: usize,
    with_one_error: usize,
}

impl Tally {
    /// Records an input that gave this many errors.
    pub fn add(&mut self, errors: usize) {
        self.broken += usize::from(errors > 0);
        self.with_one_error += usize::from(errors == 1);
    }

    /// Asserts that at least 1000 inputs were broken, and that 90% of them gave exactly one error.
    pub fn assert_nine_in_ten(&self, language: &str) {
        let Self { broken, with_one_error } = *self;
        let share = 100.0 * with_one_error as f64 / broken as f64;
        println!(
            "{language}: {with_one_error} of {broken} broken files gave one error ({share:.1}%)"
        );
        assert!(broken >= 1000 && share >= 90.0);
    }
}
