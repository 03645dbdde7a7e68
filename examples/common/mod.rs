//! Reading a text file as people save it.
//!
//! UTF-8, UTF-16 and UTF-32 are told apart by their byte-order mark, which is removed. Without a
//! mark a file is UTF-8, unless it is plainly UTF-16. Nothing else is guessed, and line ends are
//! left as they are.

// Each example uses its own part of this module.
#![allow(dead_code)]

use std::path::{Path, PathBuf};
use std::{fmt, fs, io};

/// Reads a file that must be Unicode text.
pub fn read_text(path: impl AsRef<Path>) -> Result<String, ReadError> {
    read_with(path.as_ref(), decode)
}

/// Reads a file that may hold any bytes. Each byte that is not UTF-8 becomes one character from
/// U+10FF80 to U+10FFFF, so the grammar decides where it is allowed. See [`original_bytes`].
pub fn read_text_with_stand_ins(path: impl AsRef<Path>) -> Result<String, ReadError> {
    read_with(path.as_ref(), decode_with_stand_ins)
}

/// What [`read_text`] makes of a file's bytes.
pub fn decode(bytes: &[u8]) -> Result<String, EncodingError> {
    let (encoding, bytes) = Encoding::detect(bytes);
    match encoding {
        Encoding::Utf8 => decode_utf8(bytes),
        Encoding::Utf16(order) => decode_utf16(bytes, order),
        Encoding::Utf32(order) => decode_utf32(bytes, order),
    }
}

/// What [`read_text_with_stand_ins`] makes of a file's bytes.
pub fn decode_with_stand_ins(bytes: &[u8]) -> Result<String, EncodingError> {
    Ok(match Encoding::detect(bytes) {
        (Encoding::Utf8, bytes) => with_stand_ins(bytes),
        _ => with_stand_ins(decode(bytes)?.as_bytes()),
    })
}

/// The byte that a character stands in for, if it is a stand-in.
pub fn original_byte(character: char) -> Option<u8> {
    let byte = u8::try_from(u32::from(character).checked_sub(STAND_IN_BASE)?).ok()?;
    (!byte.is_ascii()).then_some(byte)
}

/// The text as UTF-8, with each stand-in turned back into its byte.
pub fn original_bytes(text: &str) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(text.len());
    for character in text.chars() {
        match original_byte(character) {
            Some(byte) => bytes.push(byte),
            None => bytes.extend(character.encode_utf8(&mut [0; 4]).bytes()),
        }
    }
    bytes
}

/// A file that could not be read as text. Its message begins with the path.
#[derive(Debug)]
pub enum ReadError {
    Io(PathBuf, io::Error),
    Encoding(PathBuf, EncodingError),
}

/// The first place where a file's bytes are not text.
#[derive(Debug, PartialEq, Eq)]
pub struct EncodingError {
    line: usize,
    column: usize,
    problem: String,
}

const FIX: &str = "save the file as UTF-8";

/// The start of the last 256 code points, which are set aside for private use.
const STAND_IN_BASE: u32 = 0x10_FF00;

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16(ByteOrder),
    Utf32(ByteOrder),
}

#[derive(Clone, Copy)]
enum ByteOrder {
    Little,
    Big,
}

impl Encoding {
    /// The encoding, and the bytes after its mark.
    fn detect(bytes: &[u8]) -> (Self, &[u8]) {
        match bytes {
            [0xEF, 0xBB, 0xBF, rest @ ..] => (Self::Utf8, rest),
            [0xFF, 0xFE, 0, 0, rest @ ..] => (Self::Utf32(ByteOrder::Little), rest),
            [0, 0, 0xFE, 0xFF, rest @ ..] => (Self::Utf32(ByteOrder::Big), rest),
            [0xFF, 0xFE, rest @ ..] => (Self::Utf16(ByteOrder::Little), rest),
            [0xFE, 0xFF, rest @ ..] => (Self::Utf16(ByteOrder::Big), rest),
            _ => {
                let mut orders = [ByteOrder::Little, ByteOrder::Big].into_iter();
                let order = orders.find(|&order| is_plainly_utf16(bytes, order));
                (order.map_or(Self::Utf8, Self::Utf16), bytes)
            }
        }
    }
}

impl ByteOrder {
    /// The whole code units of `width` bytes.
    fn units(self, bytes: &[u8], width: usize) -> impl Iterator<Item = u32> {
        let append = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
        bytes.chunks_exact(width).map(move |unit| match self {
            Self::Little => unit.iter().rfold(0, append),
            Self::Big => unit.iter().fold(0, append),
        })
    }
}

/// Most characters are ASCII beside a zero byte, which no text in UTF-8 or a code page looks like.
fn is_plainly_utf16(bytes: &[u8], order: ByteOrder) -> bool {
    let units = || order.units(bytes, 2);
    bytes.contains(&0)
        && units().all(|unit| unit != 0)
        && units().filter(|&unit| unit < 0x80).count() * 2 > bytes.len().div_ceil(2)
}

fn read_with(
    path: &Path,
    decode: fn(&[u8]) -> Result<String, EncodingError>,
) -> Result<String, ReadError> {
    let bytes = fs::read(path).map_err(|error| ReadError::Io(path.to_owned(), error))?;
    decode(&bytes).map_err(|error| ReadError::Encoding(path.to_owned(), error))
}

fn decode_utf8(bytes: &[u8]) -> Result<String, EncodingError> {
    let Some(chunk) = bytes.utf8_chunks().next() else { return Ok(String::new()) };
    let (before, problem) = match (chunk.valid().split_once('\0'), chunk.invalid()) {
        (Some((before, _)), _) => (before, "byte 0x00 is not text; remove it, or".to_owned()),
        (None, [byte, ..]) => (chunk.valid(), format!("byte 0x{byte:02X} is not UTF-8;")),
        (None, []) => return Ok(chunk.valid().to_owned()),
    };
    Err(EncodingError::after(before, format!("cannot tell the file's encoding: {problem} {FIX}")))
}

fn decode_utf16(bytes: &[u8], order: ByteOrder) -> Result<String, EncodingError> {
    let characters = char::decode_utf16(order.units(bytes, 2).map(|unit| unit as u16))
        .map(|character| character.map_err(|error| error.unpaired_surrogate().into()));
    collect("UTF-16", characters, bytes.chunks_exact(2).remainder())
}

fn decode_utf32(bytes: &[u8], order: ByteOrder) -> Result<String, EncodingError> {
    let characters = order.units(bytes, 4).map(|unit| char::from_u32(unit).ok_or(unit));
    collect("UTF-32", characters, bytes.chunks_exact(4).remainder())
}

fn collect(
    encoding: &str,
    characters: impl Iterator<Item = Result<char, u32>>,
    left_over: &[u8],
) -> Result<String, EncodingError> {
    let broken = |before: &str, problem: String| {
        EncodingError::after(before, format!("the file begins as {encoding}, but {problem}; {FIX}"))
    };
    let mut text = String::new();
    for character in characters {
        let not_text = |unit| broken(&text, format!("0x{unit:04X} is not a character"));
        text.push(character.map_err(not_text)?);
    }
    match left_over {
        [] => Ok(text),
        [byte, ..] => Err(broken(&text, format!("ends inside a character, at byte 0x{byte:02X}"))),
    }
}

fn with_stand_ins(bytes: &[u8]) -> String {
    let stand_in = |byte: u8| char::from_u32(STAND_IN_BASE + u32::from(byte));
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            // A reserved character that the file really holds is spelled out, so it too maps back.
            if original_byte(character).is_some() {
                text.extend(character.encode_utf8(&mut [0; 4]).bytes().filter_map(stand_in));
            } else {
                text.push(character);
            }
        }
        text.extend(chunk.invalid().iter().copied().filter_map(stand_in));
    }
    text
}

impl EncodingError {
    fn after(before: &str, problem: String) -> Self {
        let line_ends = before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
        let in_line = before.chars().rev().take_while(|next| !matches!(next, '\n' | '\r')).count();
        Self { line: line_ends + 1, column: in_line + 1, problem }
    }
}

impl fmt::Display for EncodingError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { line, column, problem } = self;
        write!(formatter, "{line}:{column}: {problem}")
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(path, error) => write!(formatter, "{}: {error}", path.display()),
            Self::Encoding(path, error) => write!(formatter, "{}:{error}", path.display()),
        }
    }
}

impl std::error::Error for EncodingError {}

impl std::error::Error for ReadError {}
