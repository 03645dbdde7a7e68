//! One-token mutations of real files, made without the lexer under test.

use std::ops::Range;
use std::path::{Path, PathBuf};

use fastrand::Rng;

/// The files under `folder` with this extension, in order.
pub fn files(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            found.extend(files(&path, extension));
        } else if path.extension().is_some_and(|found| found == extension) {
            found.push(path);
        }
    }
    found.sort();
    found
}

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
    pub fn add(&mut self, errors: &[ll1::Error]) {
        self.broken += usize::from(!errors.is_empty());
        self.with_one_error += usize::from(errors.len() == 1);
    }

    pub fn assert_nine_in_ten(&self, language: &str) {
        let Self { broken, with_one_error } = *self;
        let share = 100.0 * with_one_error as f64 / broken as f64;
        println!(
            "{language}: {with_one_error} of {broken} broken files gave one error ({share:.1}%)"
        );
        assert!(broken >= 1000 && share >= 90.0);
    }
}
