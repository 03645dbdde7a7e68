//! Text files as people save them. The command and the examples share this; it may change in any release.
//!
//! UTF-8, UTF-16 and UTF-32 are told apart by their byte-order mark, which is removed. Without a
//! mark a file is UTF-8, unless it is plainly UTF-16. Nothing else is guessed, and line ends are
//! left as they are.

use std::fmt;

/// The text of a file.
pub fn decode(bytes: &[u8]) -> Result<String, EncodingError> {
    let (encoding, bytes) = Encoding::detect(bytes);
    match encoding.form {
        Form::Utf8 => decode_utf8(bytes),
        Form::Utf16(order) => decode_utf16(bytes, order),
        Form::Utf32(order) => decode_utf32(bytes, order),
    }
}

/// The first place where a file's bytes are not text.
#[derive(Debug, PartialEq, Eq)]
pub struct EncodingError {
    line: usize,
    column: usize,
    problem: String,
}

const FIX: &str = "save the file as UTF-8";

/// How a file is saved.
#[derive(Clone, Copy)]
pub struct Encoding {
    form: Form,
    has_mark: bool,
}

#[derive(Clone, Copy)]
enum Form {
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
    /// The encoding of a file, and the bytes after its mark.
    pub fn detect(bytes: &[u8]) -> (Self, &[u8]) {
        let (form, text) = match bytes {
            [0xEF, 0xBB, 0xBF, rest @ ..] => (Form::Utf8, rest),
            [0xFF, 0xFE, 0, 0, rest @ ..] => (Form::Utf32(ByteOrder::Little), rest),
            [0, 0, 0xFE, 0xFF, rest @ ..] => (Form::Utf32(ByteOrder::Big), rest),
            [0xFF, 0xFE, rest @ ..] => (Form::Utf16(ByteOrder::Little), rest),
            [0xFE, 0xFF, rest @ ..] => (Form::Utf16(ByteOrder::Big), rest),
            _ => {
                let mut orders = [ByteOrder::Little, ByteOrder::Big].into_iter();
                let order = orders.find(|&order| is_plainly_utf16(bytes, order));
                (order.map_or(Form::Utf8, Form::Utf16), bytes)
            }
        };
        (Self { form, has_mark: text.len() < bytes.len() }, text)
    }

    /// Whether it is UTF-8, with or without a mark.
    pub fn is_utf8(self) -> bool {
        matches!(self.form, Form::Utf8)
    }

    /// The bytes of a file that holds `text`.
    pub fn encode(self, text: &str) -> Vec<u8> {
        let text = format!("{}{text}", if self.has_mark { "\u{FEFF}" } else { "" });
        match self.form {
            Form::Utf8 => text.into_bytes(),
            Form::Utf16(ByteOrder::Little) => {
                text.encode_utf16().flat_map(u16::to_le_bytes).collect()
            }
            Form::Utf16(ByteOrder::Big) => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Form::Utf32(ByteOrder::Little) => {
                text.chars().map(u32::from).flat_map(u32::to_le_bytes).collect()
            }
            Form::Utf32(ByteOrder::Big) => {
                text.chars().map(u32::from).flat_map(u32::to_be_bytes).collect()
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

impl std::error::Error for EncodingError {}
