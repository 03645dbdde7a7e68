//! Lua's long brackets, and the values of its numerals and strings.

use std::borrow::Cow;

use super::common::{original_byte, original_bytes};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    Integer(i64),
    Float(f64),
}

/// How much of `rest` belongs to the comment that `--` began.
pub fn rest_of_comment(_dashes: &str, rest: &str) -> Option<usize> {
    let level =
        rest.strip_prefix('[').map(|rest| rest.bytes().take_while(|&byte| byte == b'=').count());
    if let Some(level) = level.filter(|&level| rest.as_bytes().get(level + 1) == Some(&b'[')) {
        let (opening, rest) = rest.split_at(level + 2);
        return Some(opening.len() + rest_of_long_bracket(opening, rest)?);
    }
    Some(rest.bytes().position(|byte| byte == b'\n' || byte == b'\r').unwrap_or(rest.len()))
}

/// How much of `rest` belongs to the long bracket with this `opening`, such as `[==[`.
pub fn rest_of_long_bracket(opening: &str, rest: &str) -> Option<usize> {
    let level = opening.len() - 2;
    rest.match_indices(']').find_map(|(at, _)| {
        let after = &rest.as_bytes()[at + 1..];
        let signs = after.iter().take_while(|&&byte| byte == b'=').count();
        (signs == level && after.get(signs) == Some(&b']')).then_some(at + opening.len())
    })
}

pub fn number(numeral: &str) -> Result<Number, &'static str> {
    let number = match numeral.strip_prefix("0x").or_else(|| numeral.strip_prefix("0X")) {
        Some(digits) => hexadecimal(digits),
        None => numeral
            .parse()
            .map(Number::Integer)
            .or_else(|_| numeral.parse().map(Number::Float))
            .ok(),
    };
    number.ok_or("malformed number")
}

/// A hexadecimal integer wraps around, where a decimal one would become a float.
fn hexadecimal(numeral: &str) -> Option<Number> {
    let (mantissa, exponent) = numeral.split_once(['p', 'P']).unwrap_or((numeral, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = || whole.chars().chain(fraction.chars()).map(|digit| digit.to_digit(16));
    digits().next()?;
    if whole == numeral {
        let append = |value: i64, digit: Option<u32>| {
            Some(value.wrapping_mul(16).wrapping_add(digit?.into()))
        };
        return digits().try_fold(0, append).map(Number::Integer);
    }
    if !exponent.trim_start_matches(['+', '-']).bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }

    // Digits beyond a float's precision only move the point, so no numeral overflows on the way.
    let (mut value, mut scale) = (0.0, exponent.parse::<f64>().ok()? - 4.0 * fraction.len() as f64);
    for digit in digits() {
        let digit = f64::from(digit?);
        if value < 1e30 { value = value * 16.0 + digit } else { scale += 4.0 }
    }
    let half = (scale / 2.0).floor();
    Some(Number::Float(if value == 0.0 {
        0.0
    } else {
        value * half.exp2() * (scale - half).exp2()
    }))
}

/// The bytes between the brackets. A first line end is dropped, and any other becomes `\n`.
pub fn long_string(bracketed: &str) -> Cow<'_, [u8]> {
    let bracket = 2 + bracketed[1..].bytes().take_while(|&byte| byte == b'=').count();
    let text = &bracketed[bracket..bracketed.len() - bracket];
    let bytes = source_bytes(&text[line_end(text.as_bytes())..]);
    if !bytes.contains(&b'\r') {
        return bytes;
    }
    let (mut rest, mut value) = (&bytes[..], Vec::with_capacity(bytes.len()));
    while let [first, ..] = *rest {
        value.push(if first == b'\r' { b'\n' } else { first });
        rest = &rest[line_end(rest).max(1)..];
    }
    Cow::Owned(value)
}

/// The bytes between the quotes, with each escape replaced.
pub fn short_string(quoted: &str) -> Result<Cow<'_, [u8]>, &'static str> {
    let bytes = source_bytes(&quoted[1..quoted.len() - 1]);
    if !bytes.contains(&b'\\') {
        return Ok(bytes);
    }
    let (mut rest, mut value) = (&bytes[..], Vec::with_capacity(bytes.len()));
    while let [first, after @ ..] = rest {
        rest = after;
        if *first == b'\\' { rest = escape(rest, &mut value)? } else { value.push(*first) }
    }
    Ok(Cow::Owned(value))
}

/// Appends the escape whose backslash stood before `text`, and gives the text after it.
fn escape<'a>(text: &'a [u8], value: &mut Vec<u8>) -> Result<&'a [u8], &'static str> {
    const INVALID: &str = "invalid escape sequence";
    let (byte, rest) = match text {
        [b'a', rest @ ..] => (0x07, rest),
        [b'b', rest @ ..] => (0x08, rest),
        [b'f', rest @ ..] => (0x0C, rest),
        [b'n', rest @ ..] => (b'\n', rest),
        [b'r', rest @ ..] => (b'\r', rest),
        [b't', rest @ ..] => (b'\t', rest),
        [b'v', rest @ ..] => (0x0B, rest),
        [itself @ (b'\\' | b'"' | b'\''), rest @ ..] => (*itself, rest),
        [b'\n' | b'\r', ..] => (b'\n', &text[line_end(text)..]),
        [b'z', rest @ ..] => {
            return Ok(&rest
                [rest.iter().take_while(|byte| matches!(byte, b' ' | b'\t'..=b'\r')).count()..]);
        }
        [b'x', high, low, rest @ ..] => match digits(&[*high, *low], 16, 2) {
            Some((code, [])) => (code as u8, rest),
            _ => return Err(INVALID),
        },
        [b'u', b'{', rest @ ..] => {
            let Some((code @ ..0x8000_0000, [b'}', rest @ ..])) = digits(rest, 16, usize::MAX)
            else {
                return Err(INVALID);
            };
            push_utf8(code, value);
            return Ok(rest);
        }
        _ => {
            let (code, rest) = digits(text, 10, 3).ok_or(INVALID)?;
            (u8::try_from(code).map_err(|_| "decimal escape too large")?, rest)
        }
    };
    value.push(byte);
    Ok(rest)
}

/// Reads from one to `most` digits.
fn digits(text: &[u8], radix: u32, most: usize) -> Option<(u32, &[u8])> {
    let count =
        text.iter().take(most).take_while(|&&byte| char::from(byte).is_digit(radix)).count();
    let (digits, rest) = text.split_at(count);
    Some((u32::from_str_radix(str::from_utf8(digits).ok()?, radix).ok()?, rest))
}

/// UTF-8 as first defined, for 31 bits.
fn push_utf8(code: u32, value: &mut Vec<u8>) {
    let Some(trailing) =
        (1..=5).find(|trailing| code >> (5 * trailing + 6) == 0).filter(|_| code >= 0x80)
    else {
        return value.push(code as u8);
    };
    value.push(!(0x7F >> trailing) | (code >> (6 * trailing)) as u8);
    value.extend((0..trailing).rev().map(|group| 0x80 | (code >> (6 * group)) as u8 & 0x3F));
}

/// The length of the line end that `text` starts with, or 0.
fn line_end(text: &[u8]) -> usize {
    match text {
        [b'\r', b'\n', ..] | [b'\n', b'\r', ..] => 2,
        [b'\r' | b'\n', ..] => 1,
        _ => 0,
    }
}

/// The bytes as they were in the file, where those that were not UTF-8 have stand-ins here.
fn source_bytes(text: &str) -> Cow<'_, [u8]> {
    if text.is_ascii() || text.chars().all(|character| original_byte(character).is_none()) {
        Cow::Borrowed(text.as_bytes())
    } else {
        Cow::Owned(original_bytes(text))
    }
}
