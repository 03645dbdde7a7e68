//! chumsky, set up for speed as its own benchmark is: over bytes, with an empty error, never boxed.

use chumsky::prelude::*;

use super::Json;

/// Putting the parser together takes one small allocation, which is timed with the rest.
pub fn parse(text: &str) -> Option<Json<'_>> {
    space().ignore_then(value()).parse(text.as_bytes()).into_result().ok()
}

/// A value and the white space after it.
fn value<'a>() -> impl Parser<'a, &'a [u8], Json<'a>> {
    recursive(|value| {
        let mark = |byte: u8| just(byte).then(space());
        let member = string().then_ignore(space()).then_ignore(mark(b':')).then(value.clone());
        let members = member.separated_by(mark(b',')).collect();
        let items = value.separated_by(mark(b',')).collect();
        choice((
            string().map(Json::String),
            number().map(Json::Number),
            members.delimited_by(mark(b'{'), just(b'}')).map(Json::Object),
            items.delimited_by(mark(b'['), just(b']')).map(Json::Array),
            just(b"null").map(|_| Json::Null),
            just(b"true").map(|_| Json::Bool(true)),
            just(b"false").map(|_| Json::Bool(false)),
        ))
        .then_ignore(space())
    })
}

fn string<'a>() -> impl Parser<'a, &'a [u8], &'a str> + Clone {
    let plain = byte(|byte| !matches!(byte, b'"' | b'\\' | 0..=0x1F)).repeated();
    let unicode = just(b'u').then(byte(u8::is_ascii_hexdigit).repeated().exactly(4));
    let escape = just(b'\\').then(one_of(b"\"\\/bfnrt").ignored().or(unicode.ignored()));
    let inside = plain.then(escape.then(plain).repeated());
    let quoted = inside.delimited_by(just(b'"'), just(b'"')).to_slice();
    // SAFETY: the bytes are part of a `str`, and begin and end with an ASCII character.
    quoted.map(|bytes| unsafe { str::from_utf8_unchecked(bytes) })
}

fn number<'a>() -> impl Parser<'a, &'a [u8], &'a str> + Clone {
    let digit = byte(u8::is_ascii_digit);
    let digits = digit.then(digit.repeated());
    let whole = just(b'0').ignored().or(digits.ignored());
    let fraction = just(b'.').then(digits);
    let exponent = one_of(b"eE").then(one_of(b"+-").or_not()).then(digits);
    let number = just(b'-').or_not().then(whole).then(fraction.or_not()).then(exponent.or_not());
    // SAFETY: the bytes are all ASCII.
    number.to_slice().map(|bytes| unsafe { str::from_utf8_unchecked(bytes) })
}

fn space<'a>() -> impl Parser<'a, &'a [u8], ()> + Copy {
    byte(|byte| matches!(byte, b' ' | b'\t' | b'\n' | b'\r')).repeated()
}

fn byte<'a>(test: impl Fn(&u8) -> bool + Copy) -> impl Parser<'a, &'a [u8], u8> + Copy {
    any().filter(test)
}
