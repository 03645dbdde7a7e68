//! A `macro_rules!` fragment stays in one piece wherever a grammar has Rust.

#![deny(warnings)]

use std::fmt::Display;

#[test]
fn in_stand_ins() {
    #[derive(Clone, Copy)]
    struct Wrapped {
        value: i8,
    }
    macro_rules! check {
        ($expected:literal, $($stand_in:tt)*) => {{
            ll1::grammar! {
                Start: i8 -> "(" Inner ")";
                #[recover($($stand_in)*)]
                Inner: i8 -> "x" => { 0 };
            }
            assert_eq!(Parser::new("()").recovering().parse().value, Some($expected));
        }};
    }
    macro_rules! forward {
        ($expected:literal, $whole:expr) => {
            check!($expected, $whole)
        };
    }
    macro_rules! all {
        ($e:expr, $negative:literal, $less:expr, $ty:ty, $path:path) => {
            check!(6, $e * 2);
            check!(7, 10 - $e);
            check!(6, |_| $e * 2);
            check!(9, |span| $e * $e + i8::from(span.start > 9));
            check!(2, $negative.abs());
            check!(1, $less as i8);
            check!(6, <$ty>::from([$e])[0] * 2);
            check!(3, $path { value: $e }.value);
            forward!(6, $e * 2);
            forward!(6, |_| $e * 2);
        };
    }
    all!(1 + 2, -2_i8, 1 < 2, Vec<i8>, Wrapped);
}

#[test]
fn in_actions_patterns_guards_and_values() {
    macro_rules! numbers {
        ($e:expr, $either:pat, $low:literal) => {
            ll1::grammar! {
                extern i8;
                token TYPED: i8 = n if n == $e * 2 => { n + $e * 2 };
                token UNTYPED = n if *n == $e * 3;
                token EITHER: i8 = n @ $either => { n };
                token LOW = $low..=0;
                Start: i8 -> TYPED | EITHER | UNTYPED => { $e * 10 } | LOW => $e;
            }
        };
    }
    numbers!(1 + 2, 1 | 2, -3);
    let values = [6, 9, 2, -1, 5, 7].map(|token| parse([(token, 0..1)]).ok());
    assert_eq!(values, [Some(12), Some(30), Some(2), Some(3), None, None]);
}

#[test]
fn in_the_lengths_of_arrays() {
    macro_rules! arrays {
        ($e:expr) => {
            ll1::grammar! {
                params(words: [&str; $e * 2]);
                Start -> Six Five;
                Six: [u8; $e * 2] -> "a" => { words.map(|word| word.len() as u8) };
                Five: [u8; 1 + 2 * 2] -> "b" => { [0; 5] };
            }
        };
    }
    arrays!(1 + 2);
    assert_eq!(parse("a b", ["x"; 6]), Ok(Start([1; 6], [0; 5])));
}

#[test]
fn in_types_with_several_bounds() {
    macro_rules! objects {
        ($t:ty) => {
            ll1::grammar! {
                params<'a, F: Fn(&$t) -> String + Copy>(
                    a: &$t, b: &'a $t, c: &mut $t, d: (&$t, u8), show: F,
                ) where *const $t: Sized;
                Start: String -> e:Object => { format!("{a}{b}{c}{}{}", d.0, show(e)) };
                Object: &'a $t -> "x" => { b };
            }
        };
    }
    objects!(dyn Display + Send);
    assert_eq!(parse("x", &1, &2, &mut 3, (&4, 0), |it| it.to_string()).unwrap(), "12342");
}

#[test]
fn in_attributes() {
    #[expect(clippy::extra_unused_type_parameters, reason = "the test is of how `T` is written")]
    fn skip<const N: usize, T>(_: &str, _: &str) -> Option<usize> {
        Some(N)
    }
    macro_rules! attributes {
        ($e:expr, $t:ty, $text:expr) => {
            ll1::grammar! {
                #[scan(skip::<{ $e * 2 }, &$t>)]
                token A = "a";
                #[attr(doc = $text)]
                Start -> A;
            }
        };
    }
    attributes!(1 + 2, dyn Display + Send, concat!("The ", "root."));
    assert_eq!(parse("a123456").unwrap().0.text(), "a123456");
}
