//! winnow, as its page on performance advises: over bytes, with `dispatch!` and an empty error.

use winnow::combinator::{
    alt, delimited, dispatch, fail, opt, peek, repeat, separated, separated_pair, terminated,
};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::stream::AsChar;
use winnow::token::{any, one_of, take_while};

use super::Json;

type Parsed<T> = Result<T, EmptyError>;

pub fn parse(text: &str) -> Option<Json<'_>> {
    delimited(space, value, space).parse(text.as_bytes()).ok()
}

fn value<'a>(input: &mut &'a [u8]) -> Parsed<Json<'a>> {
    dispatch! { peek(any);
        b'"' => string.map(Json::String),
        b'-' | b'0'..=b'9' => number.map(Json::Number),
        b'{' => object.map(Json::Object),
        b'[' => array.map(Json::Array),
        b'n' => "null".map(|_| Json::Null),
        b't' => "true".map(|_| Json::Bool(true)),
        b'f' => "false".map(|_| Json::Bool(false)),
        _ => fail,
    }
    .parse_next(input)
}

fn array<'a>(input: &mut &'a [u8]) -> Parsed<Vec<Json<'a>>> {
    let items = separated(0.., terminated(value, space), (b',', space));
    delimited((b'[', space), items, b']').parse_next(input)
}

fn object<'a>(input: &mut &'a [u8]) -> Parsed<Vec<(&'a str, Json<'a>)>> {
    let member = separated_pair(string, (space, b':', space), value);
    let members = separated(0.., terminated(member, space), (b',', space));
    delimited((b'{', space), members, b'}').parse_next(input)
}

fn string<'a>(input: &mut &'a [u8]) -> Parsed<&'a str> {
    let plain = || take_while(0.., |byte| !matches!(byte, b'"' | b'\\' | 0..=0x1F));
    let unicode = (b'u', take_while(4, AsChar::is_hex_digit));
    let escape = (b'\\', alt((one_of(b"\"\\/bfnrt").void(), unicode.void())));
    let rest = repeat::<_, _, (), _, _>(0.., (escape, plain()));
    let bytes = (b'"', plain(), rest, b'"').take().parse_next(input)?;
    // SAFETY: the bytes are part of a `str`, and begin and end with an ASCII character.
    Ok(unsafe { str::from_utf8_unchecked(bytes) })
}

fn number<'a>(input: &mut &'a [u8]) -> Parsed<&'a str> {
    let digits = || take_while(1.., AsChar::is_dec_digit);
    let whole = alt((b'0'.void(), digits().void()));
    let exponent = (one_of(b"eE"), opt(one_of(b"+-")), digits());
    let bytes =
        (opt(b'-'), whole, opt((b'.', digits())), opt(exponent)).take().parse_next(input)?;
    // SAFETY: the bytes are all ASCII.
    Ok(unsafe { str::from_utf8_unchecked(bytes) })
}

fn space(input: &mut &[u8]) -> Parsed<()> {
    take_while(0.., |byte| matches!(byte, b' ' | b'\t' | b'\n' | b'\r')).void().parse_next(input)
}
