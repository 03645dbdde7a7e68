//! Random grammars, compiled by the macro, against Earley's recogniser and a parser of the grammar as
//! written.
//!
//! Only the compiler knows which grammars it takes, so one of its own tests writes `compiled.rs`:
//!
//! ```text
//! LL1_BLESS=1 cargo test -p ll1-codegen --lib random
//! ```
//!
//! For a bigger hunt, add `LL1_TIMES=20` for twenty times the grammars, and `LL1_SEED` for others.

#[rustfmt::skip]
#[deny(warnings)]
mod compiled;
mod log;
mod reference;

use std::ops::Range;

use fastrand::Rng;
use ll1::Error;
use ll1_core::{Grammar, TerminalId};
use test_support::earley::Earley;
use test_support::written::random::{self, Family};
use test_support::written::{Fixity, Written};

use crate::log::Log;

struct Case {
    family: Family,
    seed: u64,
    /// Parses from the rule of this number, with recovery or without.
    run: fn(usize, &str, &Log, bool) -> ParseResult,
}

/// The value, if there is one, and the errors.
type ParseResult = (Option<Vec<String>>, Vec<Error>);

macro_rules! cases {
    ($($name:ident $family:ident $seed:literal [$($rule:literal: $method:ident)*] $grammar:tt)*) => {
        pub const CASES: &[crate::Case] = &[
            $(crate::Case { family: crate::Family::$family, seed: $seed, run: $name::run }),*
        ];
        $(mod $name {
            use crate::log::*;
            ll1::grammar! $grammar

            pub fn run(
                entry: usize,
                input: &str,
                log: &Log,
                recovers: bool,
            ) -> (Option<Vec<String>>, Vec<ll1::Error>) {
                let parser = Parser::new(crate::input!($family, input), log);
                match entry {
                    $($rule if recovers => {
                        let recovered = parser.recovering().$method();
                        (recovered.value.map(|value| essence(&value)), recovered.errors)
                    }
                    $rule => match parser.$method() {
                        Ok(value) => (Some(essence(&value)), Vec::new()),
                        Err(error) => (None, vec![error]),
                    })*
                    _ => unreachable!(),
                }
            }
        })*
    };
}
use cases;

/// What the parser of a family reads for a text.
macro_rules! input {
    (External, $text:expr) => {
        crate::numbered_tokens($text)
    };
    ($family:ident, $text:expr) => {
        $text
    };
}
use input;

#[test]
fn the_compiled_grammars_are_those_of_the_generator() {
    let cases: Vec<_> = compiled::CASES.iter().map(|case| (case.family, case.seed)).collect();
    let source = random::source(&cases);
    assert!(source.lines().eq(include_str!("compiled.rs").lines()), "write `compiled.rs` again");
}

#[test]
fn plain_bnf() {
    check_family(Family::Bnf);
}

#[test]
fn groups_options_and_lists() {
    check_family(Family::Ebnf);
}

#[test]
fn rewriting_keeps_language_tree_spans_and_order_of_actions() {
    check_family(Family::Rewritten);
}

#[test]
fn lookahead() {
    check_family(Family::Lookahead);
}

#[test]
fn operator_tables() {
    check_family(Family::Operators);
}

#[test]
fn all_attributes_together() {
    check_family(Family::Mixed);
}

#[test]
fn the_shorter_code_of_large_grammars() {
    check_family(Family::Padded);
}

#[test]
fn external_tokens() {
    check_family(Family::External);
}

#[test]
fn machines_of_many_regions() {
    check_family(Family::Large);
}

#[test]
fn more_than_256_rules_and_tokens() {
    let written = random::grammar(Family::Huge, 0);
    assert!(written.rules.len() > 256 && written.tokens > 256);
    check_family(Family::Huge);
}

fn check_family(family: Family) {
    let (mut valid, mut invalid) = (0, 0);
    for case in compiled::CASES.iter().filter(|case| case.family == family) {
        let written = &random::grammar(family, case.seed);
        let mut rng = Rng::with_seed(case.seed);
        for entry in written.entries() {
            let bnf = &written.bnf(entry);
            let subject = Subject { case, written, entry, bnf, earley: Earley::new(bnf) };
            for choices in 0..40 {
                let mut input = test_support::random::sentence(bnf, &mut rng, choices).unwrap();
                input.truncate(reference::MAX_TOKENS);
                for _ in 0..4 {
                    *if subject.check(&input) { &mut valid } else { &mut invalid } += 1;
                    input = test_support::random::mutated(bnf, &mut rng, &input);
                }
            }
        }
    }
    assert!(valid >= 30 && invalid >= 30, "only {valid} valid and {invalid} invalid inputs");
}

struct Subject<'a> {
    case: &'a Case,
    written: &'a Written,
    entry: usize,
    bnf: &'a Grammar,
    earley: Earley<'a>,
}

impl Subject<'_> {
    /// Gives whether the input is valid.
    fn check(&self, input: &[TerminalId]) -> bool {
        let tokens: Vec<_> = input.iter().map(|terminal| terminal.index() - 1).collect();
        let about = About(self, text(&tokens));
        let (plain, recovering) = (Log::default(), Log::default());
        let (value, errors) = (self.case.run)(self.entry, &about.1, &plain, false);
        let recovered = (self.case.run)(self.entry, &about.1, &recovering, true);
        assert_eq!(errors.first(), recovered.1.first());

        let found = errors.first().map(|error| (place(&about.1, error), error.expected()));
        // With so much space between the tokens, any lap of a loop is long enough to be cut.
        let wide = about.1.replace(' ', &" ".repeat(1100));
        let (_, wide_errors) = (self.case.run)(self.entry, &wide, &Log::default(), false);
        assert_eq!(wide_errors.first().map(|error| (place(&wide, error), error.expected())), found);

        let verdict = self.earley.check(input);
        match verdict.map(|()| reference::parse(self.written, self.entry, &tokens)) {
            Ok(Ok((wanted, actions))) => {
                assert_eq!(errors, []);
                // An `extern` token has no text to show, but only its span.
                assert!(
                    self.written.is_external || value.as_ref() == Some(&wanted),
                    "{value:?} is not {wanted:?}"
                );
                assert_eq!(plain.0.take(), actions);
                assert_eq!((recovered.0, recovering.0.take()), (value, actions));
            }
            // With lookahead, its first tokens may also begin an operator that is allowed there.
            Ok(Err(chained)) => {
                let lookahead = self.written.rules.iter().filter_map(|rule| rule.lookahead).max();
                let places = chained..chained + lookahead.unwrap_or(1);
                assert!(found.is_some_and(|(place, _)| places.contains(&place)), "{found:?}");
            }
            // Earley's recogniser does not know that some operators do not chain.
            Err(rejection) if self.has_non_associative() => {
                assert!(found.is_some_and(|(place, _)| place <= rejection.position));
            }
            Err(rejection) => {
                let (place, expected) = found.expect("an error");
                assert_eq!(place, rejection.position);
                assert_eq!(expected, self.names(rejection.expected));
            }
        }
        if let Some((place, expected)) = found.filter(|_| self.has_non_associative()) {
            let viable = self.earley.expected_after(&input[..place]).into_iter();
            let taken = viable.filter(|&next| self.takes(&tokens[..place], next));
            assert_eq!(expected, self.names(taken));
        }
        errors.is_empty()
    }

    fn has_non_associative(&self) -> bool {
        let mut alternatives = self.written.rules.iter().flat_map(|rule| &rule.alternatives);
        alternatives.any(|one| matches!(one.operator, Some((Fixity::NonAssoc, _))))
    }

    /// Whether the generated parser gets past `next`.
    fn takes(&self, prefix: &[usize], next: TerminalId) -> bool {
        let input = text(prefix) + &text(next.index().checked_sub(1).as_slice());
        let (_, errors) = (self.case.run)(self.entry, &input, &Log::default(), false);
        errors.iter().all(|error| place(&input, error) > prefix.len())
    }

    fn names(&self, terminals: impl IntoIterator<Item = TerminalId>) -> Vec<String> {
        let name = |terminal| match terminal {
            TerminalId::END => "end of input".to_owned(),
            _ => format!("{:?}", self.bnf.terminal_name(terminal)),
        };
        let mut names: Vec<_> = terminals.into_iter().map(name).collect();
        names.sort();
        names
    }
}

/// Shows the grammar and the input if anything panics, generated code included.
struct About<'a>(&'a Subject<'a>, String);

impl Drop for About<'_> {
    fn drop(&mut self) {
        let Self(Subject { case, written, entry, .. }, input) = self;
        if std::thread::panicking() {
            eprintln!("{:?} {}, from R{entry}, on {input:?}:\n{written}", case.family, case.seed);
        }
    }
}

/// A space follows each token.
fn text(tokens: &[usize]) -> String {
    tokens.iter().map(|token| format!("t{token} ")).collect()
}

/// The tokens of a [`text`], for a grammar whose tokens are `extern`.
fn numbered_tokens(text: &str) -> Vec<(usize, Range<usize>)> {
    let token = |(start, _)| {
        let word = text[start..].split(' ').next().unwrap();
        (word[1..].parse().unwrap(), start..start + word.len())
    };
    text.match_indices('t').map(token).collect()
}

/// How many tokens come before the error.
fn place(input: &str, error: &Error) -> usize {
    input[..error.span().start].split_whitespace().count()
}
