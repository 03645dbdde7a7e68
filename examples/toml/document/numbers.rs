//! The values of integers and floats. The lexer has already checked their form.

pub fn integer(text: &str) -> Result<i64, &'static str> {
    let (sign, radix, digits) = match text.as_bytes() {
        [b'0', b'x', digits @ ..] => (1, 16, digits),
        [b'0', b'o', digits @ ..] => (1, 8, digits),
        [b'0', b'b', digits @ ..] => (1, 2, digits),
        [b'-', digits @ ..] => (-1, 10, digits),
        digits => (1, 10, digits),
    };
    // This leaves out `+` and `_`.
    let mut digits = digits.iter().filter_map(|&byte| char::from(byte).to_digit(radix));
    // Each digit has the sign, because the least integer has no positive twin.
    let append = |value: i64, digit: u32| {
        value.checked_mul(radix.into())?.checked_add(sign * i64::from(digit))
    };
    digits.try_fold(0, append).ok_or("the integer does not fit in 64 bits")
}

pub fn float(text: &str) -> Result<f64, &'static str> {
    // Underscores are rare, so they are looked for only once they have got in the way.
    match text.parse::<f64>().or_else(|_| text.replace('_', "").parse()) {
        Ok(float) if !float.is_infinite() || text.ends_with("inf") => Ok(float),
        _ => Err("the float is too large"),
    }
}
