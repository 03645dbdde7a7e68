//! In a long text, errors are found by sprints and cuts, and the parser leaps over the stretches between
//! them. Recovery of external tokens has none of these, so it shows what the result must be.

use std::ops::Range;

use fastrand::Rng;

/// An error's span, and the tokens that it expected.
type Place = (Range<usize>, Vec<&'static str>);

fn place(error: &ll1::Error) -> Place {
    (error.span().range(), error.expected().to_vec())
}

#[derive(Debug, PartialEq)]
struct Outcome {
    value: Option<String>,
    errors: Vec<Place>,
    /// The span of each `1` whose action ran.
    log: Vec<Range<usize>>,
    /// The error of a parse that does not recover.
    first_error: Option<Place>,
}

/// One language with several heads. `$input` makes the parser's input from a text.
macro_rules! language {
    ($module:ident, $input:expr, [$($head:tt)*], [$($settings:tt)*], [$($equation:tt)*]) => {
        pub mod $module {
            use crate::long_inputs::{Outcome, place};

            ll1::grammar! {
                $($head)*
                params(log: &mut Vec<std::ops::Range<usize>>);

                Block: String -> items:Item* => { items.join(" ") };
                #[recover(|span| format!("<{:?}>", span.range()))]
                $($settings)*
                Item: String ->
                    | $($equation)* "=" Sum ";"
                    | "{" block:Block "}" => { format!("{{{block}}}") }
                    | "!" Empty           => { "!".into() }
                    // No text has this. Only a grammar of some size lets laps be cut from a text.
                    | "?" "?" "?" "?" "?" "?" "?" "?" "?" "?" "?" "?" => { "?".into() }
                    | Sum ";";
                #[recover]
                Empty: () -> ε;
                #[recover(|span| format!("[{:?}]", span.range()))]
                Sum: String ->
                    | #[left(1)] a:Sum "/" b:Sum => { format!("({a}/{b})") }
                    | "(" Sum ")"
                    | "x"         => { "x".into() }
                    | "f"         => { Err("failed")? }
                    | "1"         => |span| { log.push(span.range()); "1".into() };
            }

            pub fn outcome(text: &str) -> Outcome {
                let first_error = parse($input(text), &mut Vec::new()).err().as_ref().map(place);
                let mut log = Vec::new();
                let parsed = Parser::new($input(text), &mut log).recovering().parse();
                let errors = parsed.errors.iter().map(place).collect();
                Outcome { value: parsed.value, errors, log, first_error }
            }
        }
    };
}

fn bytes(text: &str) -> impl Iterator<Item = (u8, Range<usize>)> {
    text.bytes().zip(0..).filter(|&(byte, _)| byte != b' ').map(|(byte, at)| (byte, at..at + 1))
}

macro_rules! with_each_head {
    ($module:ident, $settings:tt, $equation:tt) => {
        mod $module {
            language!(plain, std::convert::identity, [], $settings, $equation);
            language!(contextual, std::convert::identity, [#![contextual]], $settings, $equation);
            language!(external, crate::long_inputs::bytes, [
                extern u8;
                token "{" = b'{'; token "}" = b'}'; token "(" = b'('; token ")" = b')';
                token "!" = b'!'; token ";" = b';'; token "/" = b'/'; token "=" = b'=';
                token "x" = b'x'; token "f" = b'f'; token "1" = b'1'; token "?" = b'?';
            ], $settings, $equation);

            pub const PARSERS: [fn(&str) -> super::Outcome; 3] =
                [external::outcome, plain::outcome, contextual::outcome];
        }
    };
}
with_each_head!(deciding_at_once, [], []);
with_each_head!(peeking, [#[lookahead(2)]], ["x"]);

/// About 3,000 tokens: too few for any race of repairs to be cut short. Some actions fail, and some
/// tokens are wrong.
fn text(random: &mut Rng, equation: &str) -> String {
    let pieces = ["{", "}", "!", "1;", "x/1;", "1/(x/(1))/1;", equation];
    let (mut text, mut open) = (String::new(), 0);
    let rarity = random.usize(200..2000);
    while text.len() < 3000 {
        let piece = match random.usize(..rarity) {
            0 => "1/f/1;",
            _ => pieces[random.usize(..pieces.len())],
        };
        if piece != "}" || open > 0 {
            open = open + usize::from(piece == "{") - usize::from(piece == "}");
            text += piece;
        }
    }
    text += &"}".repeat(open);
    for _ in 0..random.usize(..4) {
        let (at, stray) = (random.usize(..text.len()), random.choice(*b"{}()!;/=x1").unwrap());
        text.replace_range(at..at + random.usize(..2), &char::from(stray).to_string());
    }
    text.chars().flat_map(|token| [' ', ' ', ' ', token]).collect()
}

#[test]
fn a_long_text_gives_what_its_tokens_give() {
    let mut random = Rng::with_seed(15);
    let mut errors = 0;
    for (parsers, equation) in [(deciding_at_once::PARSERS, "=1;"), (peeking::PARSERS, "x=1;")] {
        for case in 0..60 {
            let text = text(&mut random, equation);
            let [external, plain, contextual] = parsers.map(|outcome| outcome(&text));
            assert!(
                plain == external,
                "case {case} of {equation}: {:?}",
                [plain.errors, external.errors]
            );
            assert!(contextual == external, "case {case} of {equation}, contextual");
            errors += external.errors.len();
        }
    }
    assert!(errors > 200, "only {errors} errors");
}
