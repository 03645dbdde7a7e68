//! Dates and times, as RFC 3339 has them. The lexer has already checked their form.

use std::iter;
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Date {
    pub year: u16,
    pub month: u8,
    pub day: u8,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Time {
    pub hour: u8,
    pub minute: u8,
    /// 60 is a leap second.
    pub second: u8,
    pub nanosecond: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DateTime {
    pub date: Date,
    pub time: Time,
    /// Minutes ahead of UTC. A local date-time has none.
    pub offset: Option<i16>,
}

/// Reads `1979-05-27`.
pub fn date(text: &str) -> Result<Date, String> {
    let year = decimal(text[..4].bytes()) as u16;
    let month = field("month", &text[5..7], 1..=12)?;
    let is_leap_year = year.is_multiple_of(if year.is_multiple_of(100) { 400 } else { 4 });
    let days = match month {
        2 => 28 + u8::from(is_leap_year),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    };
    Ok(Date { year, month, day: field("day", &text[8..10], 1..=days)? })
}

/// Reads `07:32:00` or `07:32:00.5`. Digits beyond nanoseconds are cut off.
pub fn time(text: &str) -> Result<Time, String> {
    let fraction = text.get(9..).unwrap_or("");
    Ok(Time {
        hour: field("hour", &text[..2], 0..=23)?,
        minute: field("minute", &text[3..5], 0..=59)?,
        second: field("second", &text[6..8], 0..=60)?,
        nanosecond: decimal(fraction.bytes().chain(iter::repeat(b'0')).take(9)),
    })
}

/// Reads a date, one separator, a time, and perhaps an offset.
pub fn date_time(text: &str) -> Result<DateTime, String> {
    let rest = &text[11..];
    let (clock, zone) = rest.split_at(rest.find(['Z', 'z', '+', '-']).unwrap_or(rest.len()));
    Ok(DateTime { date: date(&text[..10])?, time: time(clock)?, offset: offset(zone)? })
}

/// Reads `-07:00`, `Z` or nothing.
fn offset(text: &str) -> Result<Option<i16>, String> {
    let sign = match text.bytes().next() {
        None => return Ok(None),
        Some(b'+') => 1,
        Some(b'-') => -1,
        Some(_) => return Ok(Some(0)),
    };
    let hours = field("offset's hour", &text[1..3], 0..=23)?;
    let minutes = field("offset's minute", &text[4..6], 0..=59)?;
    Ok(Some(sign * (60 * i16::from(hours) + i16::from(minutes))))
}

/// Reads two digits.
fn field(name: &str, digits: &str, range: RangeInclusive<u8>) -> Result<u8, String> {
    let value = decimal(digits.bytes()) as u8;
    if !range.contains(&value) {
        let (least, most) = range.into_inner();
        return Err(format!("the {name} must be from {least:02} to {most}, not {digits}"));
    }
    Ok(value)
}

fn decimal(digits: impl Iterator<Item = u8>) -> u32 {
    digits.fold(0, |value, digit| 10 * value + u32::from(digit - b'0'))
}
