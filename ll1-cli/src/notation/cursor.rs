//! Steps through a text, for the readers.

use super::source::MAX_ITEMS;
use super::{Message, Place};

pub const LINE_ENDS: [char; 2] = ['\n', '\r'];
/// The most characters of the file that a message quotes.
const EXCERPT_LENGTH: usize = 56;

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub text: &'a str,
    pub offset: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, offset: 0 }
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub fn take_character(&mut self) -> Option<char> {
        self.peek().inspect(|next| self.offset += next.len_utf8())
    }

    pub fn take(&mut self, length: usize) -> &'a str {
        self.offset += length;
        &self.text[self.offset - length..self.offset]
    }

    pub fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest().find(|next| !belongs(next)).unwrap_or(self.rest().len()))
    }

    /// Takes the rest of the line, without its end.
    pub fn take_line(&mut self) -> &'a str {
        self.take_while(|next| !LINE_ENDS.contains(&next))
    }

    /// Takes `prefix` if it comes next.
    pub fn eat(&mut self, prefix: &str) -> bool {
        let comes = self.rest().starts_with(prefix);
        self.offset += if comes { prefix.len() } else { 0 };
        comes
    }

    /// Takes what stands between `opening`, which comes next, and `closing`, along with both.
    pub fn take_between(&mut self, opening: &str, closing: &str) -> Result<&'a str, Message> {
        let inside = &self.rest()[opening.len()..];
        let length = inside.find(closing).ok_or_else(|| self.unclosed(opening, closing))?;
        self.offset += opening.len() + length + closing.len();
        Ok(&inside[..length])
    }

    /// Takes a `//` or `/*` comment, if one comes next.
    pub fn take_comment(&mut self) -> Result<Option<Message>, Message> {
        let start = self.offset;
        let text = if self.eat("//") {
            self.take_line()
        } else if self.rest().starts_with("/*") {
            self.take_between("/*", "*/")?
        } else {
            return Ok(None);
        };
        Ok(Some(Message::new(self.since(start), text)))
    }

    pub fn since(&self, start: usize) -> Place {
        start..self.offset
    }

    /// The refusal of `opening`, which comes next.
    pub fn unclosed(&self, opening: &str, closing: &str) -> Message {
        let place = self.offset..self.offset + opening.len();
        Message::new(place, format!("this `{opening}` has no `{closing}`"))
    }
}

/// Files joined together have byte-order marks in the middle, and web pages zero-width spaces.
pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{FEFF}' | '\u{200B}')
}

pub fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// Refuses a file at `place` if `count` symbols have come before, and that is too many.
pub fn check_count(count: usize, place: &Place) -> Result<(), Message> {
    if count <= MAX_ITEMS {
        return Ok(());
    }
    let text = format!("the grammar is too large: it has more than {MAX_ITEMS} symbols by here");
    Err(Message::new(place.clone(), text))
}

/// `text` as one line, with nothing in it that steers a terminal or that rustc refuses in a comment.
pub fn one_line(text: &str) -> String {
    let is_safe = |it: char| {
        !it.is_control() && !matches!(it, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
    };
    text.split_whitespace().collect::<Vec<_>>().join(" ").replace(|it| !is_safe(it), "\u{FFFD}")
}

/// The same, cut short if it is long.
pub fn excerpt(text: &str) -> String {
    let line = one_line(text);
    match line.char_indices().nth(EXCERPT_LENGTH) {
        Some((cut, _)) => format!("{}…", &line[..cut]),
        None => line,
    }
}
