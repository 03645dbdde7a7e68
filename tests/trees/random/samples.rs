//! The inputs for each compiled grammar.

use fastrand::Rng;
use test_support::earley::Earley;
use test_support::random::{mutated, sentence};
use test_support::trees::TreeGrammar;
use test_support::written::derivation::{self, Derivation, MAX_TOKENS};

use super::case::{Case, Mode, Outcome};
use super::compiled::CASES;
use super::log::Log;
use super::texts::{self, Spelled};
use super::view::View;

/// A text for one entry point of one grammar.
pub struct Sample<'a> {
    pub case: &'a Case,
    pub grammar: &'a TreeGrammar,
    pub entry: usize,
    pub text: &'a str,
}

/// Checks valid texts, each with the tokens that it was made of and their derivation.
pub fn for_each_sentence(mut check: impl FnMut(&Sample, &Spelled, &Derivation)) {
    for case in CASES {
        let mut count = 0;
        for_each_spelled(case, 0, |sample, input, is_sentence, _| {
            let derive =
                || derivation::derive(&sample.grammar.written, sample.entry, &input.tokens);
            // It fails where an operator chains that may not.
            if let Some(Ok(derivation)) = is_sentence.then(derive) {
                check(sample, input, &derivation);
                count += 1;
            }
        });
        assert!(count >= 5, "only {count} sentences for {:?}", case.recipe);
    }
}

/// Checks valid texts, and texts with wrong tokens and wrong characters.
pub fn for_each_text(mut check: impl FnMut(&Sample)) {
    for case in CASES {
        for_each_spelled(case, 2, |sample, _, _, rng| {
            check(sample);
            check(&Sample { text: &texts::with_typo(sample.text, rng), ..*sample });
        });
    }
}

/// Each sentence is followed by so many mutations, one on top of the other. The more of those, the
/// fewer sentences, because recovery is slow in a debug build.
fn for_each_spelled(
    case: &Case,
    mutations: usize,
    mut check: impl FnMut(&Sample, &Spelled, bool, &mut Rng),
) {
    let grammar = &case.recipe.grammar();
    let rng = &mut Rng::with_seed(case.recipe.seed);
    for entry in grammar.written.entries() {
        let bnf = &grammar.written.bnf(entry);
        let earley = Earley::new(bnf);
        for choices in (0..30).step_by(mutations + 1) {
            let mut terminals = sentence(bnf, rng, choices).unwrap();
            terminals.truncate(MAX_TOKENS);
            for _ in 0..=mutations {
                if let Some(input) = texts::spell(grammar, &earley, &terminals, rng) {
                    let sample = Sample { case, grammar, entry, text: &input.text };
                    check(&sample, &input, earley.accepts(&terminals), rng);
                }
                terminals = mutated(bnf, rng, &terminals);
            }
        }
    }
}

impl Sample<'_> {
    /// Also gives the numbers of the actions that ran.
    pub fn ordinary(&self, mode: Mode) -> (Outcome, Vec<usize>) {
        let log = Log::default();
        ((self.case.ordinary)(self.entry, self.text, &log, mode), log.0.take())
    }

    /// Also gives the numbers of the actions that ran.
    pub fn arena(&self, mode: Mode) -> (Outcome, Vec<usize>) {
        let log = Log::default();
        ((self.case.arena)(self.entry, self.text, &log, mode), log.0.take())
    }

    pub fn syntax_tree(&self, max_depth: usize) -> View {
        let log = Log::default();
        let view = (self.case.syntax_tree)(self.entry, self.text, &log, max_depth);
        assert!(log.0.take().is_empty(), "an action ran");
        view
    }
}

/// Shows the grammar and the text if anything panics, generated code included.
impl Drop for Sample<'_> {
    fn drop(&mut self) {
        let Self { case, grammar, entry, text } = self;
        if std::thread::panicking() {
            eprintln!(
                "{:?}, from R{entry}, on {text:?}:\n{}",
                case.recipe,
                grammar.ordinary_text()
            );
        }
    }
}
