//! Random token sets, compiled by the macro, against a lexer that is simple enough to trust.
//!
//! `token_sets.rs` is written by `random.rs`. After changing that, run the tests with `LL1_BLESS=1`.

mod random;
mod reference;
#[rustfmt::skip]
mod token_sets;

use std::ops::Range;
use std::sync::LazyLock;

use fastrand::Rng;
use ll1::{Error, ErrorKind};

use self::reference::TokenSet;

/// The index of a token's pattern, and where it stands.
type Lexed = (usize, Range<usize>);

/// Defines a function that lexes with these tokens.
macro_rules! token_set {
    ($name:ident { $($declaration:tt)* } $($index:literal: $token:tt)*) => {
        pub fn $name(input: &str) -> Result<Vec<super::Lexed>, ll1::Error> {
            ll1::grammar! {
                $($declaration)*
                Tokens: Vec<super::Lexed> -> Token*;
                Token: super::Lexed -> $(| token:$token => { ($index, token.span().range()) })*;
            }
            parse(input)
        }
    };
}
use token_set;

type Lex = fn(&str) -> Result<Vec<Lexed>, Error>;

static SETS: LazyLock<Vec<TokenSet>> = LazyLock::new(random::token_sets);

#[test]
fn the_compiled_token_sets_are_those_of_the_generator() {
    let source = random::source(&SETS);
    if std::env::var_os("LL1_BLESS").is_some() {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/lexer/differential/token_sets.rs");
        std::fs::write(path, source).unwrap();
    } else {
        assert!(source.lines().eq(include_str!("token_sets.rs").lines()), "run with LL1_BLESS=1");
    }
}

#[test]
fn generated_lexers_find_the_longest_matches() {
    let mut random = Rng::with_seed(7);
    let (mut tokens, mut errors) = (0, 0);
    for (index, (set, lex)) in SETS.iter().zip(token_sets::ALL).enumerate() {
        for _ in 0..40 {
            let input = random::input(set, &mut random);
            let cut = input.char_indices().map(|(offset, _)| offset);
            let cut = random.choice(cut.collect::<Vec<_>>()).unwrap_or(0);
            for input in [&input, &input[..cut]] {
                match check(index, set, *lex, input) {
                    Ok(count) => tokens += count,
                    // An error hides the tokens before it, so they get an input of their own.
                    Err(start) => {
                        errors += 1;
                        tokens += check(index, set, *lex, &input[..start]).unwrap_or(0);
                    }
                }
            }
        }
    }
    assert!(tokens > 10_000 && errors > 500, "only {tokens} tokens and {errors} errors");
}

/// Gives the number of tokens, or where the error starts.
fn check(index: usize, set: &TokenSet, lex: Lex, input: &str) -> Result<usize, usize> {
    let found = lex(input).map_err(|error| {
        assert_eq!(error.kind(), ErrorKind::InvalidToken, "set {index} on {input:?}");
        (error.span().range(), error.is_incomplete())
    });
    match (&found, set.lex(input)) {
        // The reference does not look back for an unterminated token that the failure lies in.
        (Err((open, true)), Err((flaw, _))) if open.start < flaw.start => {
            assert_eq!(open.end, input.len(), "set {index} on {input:?}");
        }
        (_, wanted) => assert_eq!(found, wanted, "set {index} on {input:?}"),
    }
    found.map(|tokens| tokens.len()).map_err(|(range, _)| range.start)
}
