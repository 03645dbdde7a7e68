//! Reading a text file as people save it.

// Each example uses its own part of this module.
#![allow(dead_code)]

use std::path::{Path, PathBuf};
use std::{fmt, fs, io};

pub use ll1_core::encoding::decode;
use ll1_core::encoding::{Encoding, EncodingError};

/// Reads a file that must be Unicode text.
pub fn read_text(path: impl AsRef<Path>) -> Result<String, ReadError> {
    read_with(path.as_ref(), decode)
}

/// Reads a file that may hold any bytes. Each byte that is not UTF-8 becomes one character from
/// U+10FF80 to U+10FFFF, so the grammar decides where it is allowed. See [`original_bytes`].
pub fn read_text_with_stand_ins(path: impl AsRef<Path>) -> Result<String, ReadError> {
    read_with(path.as_ref(), decode_with_stand_ins)
}

/// What [`read_text_with_stand_ins`] makes of a file's bytes.
pub fn decode_with_stand_ins(bytes: &[u8]) -> Result<String, EncodingError> {
    Ok(match Encoding::detect(bytes) {
        (encoding, bytes) if encoding.is_utf8() => with_stand_ins(bytes),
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

/// The start of the last 256 code points, which are set aside for private use.
const STAND_IN_BASE: u32 = 0x10_FF00;

fn read_with(
    path: &Path,
    decode: fn(&[u8]) -> Result<String, EncodingError>,
) -> Result<String, ReadError> {
    let bytes = fs::read(path).map_err(|error| ReadError::Io(path.to_owned(), error))?;
    decode(&bytes).map_err(|error| ReadError::Encoding(path.to_owned(), error))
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

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(path, error) => write!(formatter, "{}: {error}", path.display()),
            Self::Encoding(path, error) => write!(formatter, "{}:{error}", path.display()),
        }
    }
}

impl std::error::Error for ReadError {}
