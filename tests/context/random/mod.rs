//! Random grammars with overlapping tokens, compiled by the macro, against an independent model.
//!
//! Only the compiler knows which grammars it takes, so one of its own tests writes `compiled.rs`:
//!
//! ```text
//! LL1_BLESS=1 cargo test -p ll1-codegen --lib overlapping_tokens
//! ```
//!
//! For a bigger hunt, add `LL1_TIMES=10` for ten times the grammars, and `LL1_SEED` for others.

#[rustfmt::skip]
#[deny(warnings)]
#[allow(deprecated, reason = "some of the grammars skip a line break that is also a token")]
mod compiled;
mod model;
mod texts;

use fastrand::Rng;
use ll1::{Error, Trace};
use ll1_core::TerminalId;
use test_support::overlapping::random::{self, Family};
use test_support::overlapping::{Overlapping, Pattern};
use test_support::random::{mutated, sentence};

use self::model::{Context, Model};
use self::texts::Spacing;

struct Case {
    family: Family,
    seed: u64,
    /// Parses from the rule of this number.
    parse: fn(usize, &str) -> Option<Error>,
    /// The same with recovery: whether there is a value, and the errors.
    recover: fn(usize, &str) -> (bool, Vec<Error>),
    trace: fn(&str) -> Trace,
}

macro_rules! cases {
    ($($name:ident $family:ident $seed:literal [$($rule:literal: $method:ident)*] $grammar:tt)*) => {
        pub const CASES: &[super::Case] = &[$(super::Case {
            family: super::Family::$family,
            seed: $seed,
            parse: |entry, text| match entry {
                $($rule => $name::Parser::new(text).$method().err(),)*
                _ => unreachable!(),
            },
            recover: |entry, text| match entry {
                $($rule => {
                    let recovered = $name::Parser::new(text).recovering().$method();
                    (recovered.value.is_some(), recovered.errors)
                })*
                _ => unreachable!(),
            },
            trace: |text| $name::Parser::new(text).trace(),
        }),*];
        $(mod $name { ll1::grammar! $grammar })*
    };
}
use cases;

#[test]
fn the_compiled_grammars_are_those_of_the_generator() {
    let cases: Vec<_> = compiled::CASES.iter().map(|case| (case.family, case.seed)).collect();
    let source = random::source(&cases);
    assert!(source.lines().eq(include_str!("compiled.rs").lines()), "write `compiled.rs` again");
}

#[test]
fn parsers_agree_with_the_model_also_where_follow_sets_would_not() {
    let mut follow_is_wrong = 0;
    for family in compiled::CASES.chunk_by(|one, next| one.family == next.family) {
        let mut counts = Counts::default();
        family.iter().for_each(|case| check_case(case, &mut counts));
        println!("{:?}: {counts:?}", family[0].family);
        assert!(counts.valid >= 30 && counts.invalid >= 30, "too few texts of one kind");
        assert!(counts.follow_is_wrong > 0, "no text needs the exact context");
        follow_is_wrong += counts.follow_is_wrong;
    }
    assert!(follow_is_wrong >= 10 * compiled::CASES.len(), "only {follow_is_wrong}");
}

#[derive(Debug, Default)]
struct Counts {
    valid: usize,
    invalid: usize,
    /// Texts on which a lexer that goes by FOLLOW sets gives another verdict or place.
    follow_is_wrong: usize,
    /// Those of them that are valid.
    follow_refuses: usize,
}

fn check_case(case: &Case, counts: &mut Counts) {
    let grammar = &random::grammar(case.family, case.seed);
    let rng = &mut Rng::with_seed(case.seed);
    for entry in grammar.written.entries() {
        let bnf = &grammar.written.bnf(entry);
        let subject = Subject { case, grammar, entry, model: Model::new(grammar, bnf) };
        for round in 0..30 {
            let tokens = sentence(bnf, rng, round).unwrap();
            for spacing in [Spacing::Tight, Spacing::Spaced, Spacing::Mixed] {
                let text = texts::spell(grammar, &tokens, spacing, rng);
                subject.check(&text, counts);
                subject.check(&texts::with_typo(&text, rng), counts);
                let tokens = mutated(bnf, rng, &tokens);
                subject.check(&texts::spell(grammar, &tokens, spacing, rng), counts);
            }
            subject.check(&texts::junk(rng), counts);
        }
    }
}

struct Subject<'a> {
    case: &'a Case,
    grammar: &'a Overlapping,
    entry: usize,
    model: Model<'a>,
}

impl Subject<'_> {
    fn check(&self, text: &str, counts: &mut Counts) {
        let _about = About(self, text);
        let verdict = self.model.check(text, Context::Exact);
        let error = (self.case.parse)(self.entry, text);
        let found = error.as_ref().map(|error| (error.span().start, error.expected().join(" ")));
        let wanted = verdict.as_ref().err().map(|it| (it.place, self.names(it.expected.iter())));
        match (&error, &wanted) {
            // The model does not look back for a comment that the failure lies in.
            (Some(error), Some((place, _))) if is_open_comment(error, text) => {
                assert!(error.span().start <= *place, "{error:?}");
            }
            _ => assert_eq!(found, wanted, "{error:?}"),
        }

        let (has_value, errors) = (self.case.recover)(self.entry, text);
        assert_eq!(errors.first(), error.as_ref(), "with recovery");
        assert!(has_value || error.is_some());
        assert!(errors.is_sorted_by_key(|error| error.span().start), "{errors:?}");
        assert!(errors.iter().all(|error| text.get(error.span().range()).is_some()), "{errors:?}");
        if self.entry == 0 {
            assert_eq!((self.case.trace)(text).error(), error.as_ref(), "in a trace");
        }

        *if verdict.is_ok() { &mut counts.valid } else { &mut counts.invalid } += 1;
        if self.model.check(text, Context::Follow) != verdict {
            counts.follow_is_wrong += 1;
            counts.follow_refuses += usize::from(verdict.is_ok());
        }
    }

    fn names<'t>(&self, terminals: impl Iterator<Item = &'t TerminalId>) -> String {
        let name = |&terminal: &TerminalId| match terminal {
            TerminalId::END => "end of input".to_owned(),
            _ => match self.grammar.tokens[terminal.index() - 1].pattern {
                Pattern::Literal(literal) => format!("{:?}", literal.text),
                Pattern::Regex { name, .. } => name.to_owned(),
            },
        };
        let mut names: Vec<_> = terminals.map(name).collect();
        names.sort();
        names.join(" ")
    }
}

/// Whether the error is a `/= … =/` that never ends.
fn is_open_comment(error: &Error, text: &str) -> bool {
    let body = text[error.span().start..].strip_prefix("/=");
    error.is_incomplete()
        && error.span().end == text.len()
        && body.is_some_and(|body| !body.contains("=/"))
}

/// Shows the grammar and the text if anything panics, generated code included.
struct About<'a>(&'a Subject<'a>, &'a str);

impl Drop for About<'_> {
    fn drop(&mut self) {
        let Self(Subject { case, grammar, entry, .. }, text) = self;
        if std::thread::panicking() {
            eprintln!("{:?} {}, from R{entry}, on {text:?}:\n{grammar}", case.family, case.seed);
        }
    }
}
