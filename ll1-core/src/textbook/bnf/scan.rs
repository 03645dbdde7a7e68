//! Cuts the text of a grammar into lexemes: names, quoted terminals, arrows, bars and semicolons.

use std::ops::Range;

use super::remark::RawRemark;
use super::transcript::Place;

pub(super) struct Scanned<'a> {
    pub(super) lexemes: Vec<BnfLexeme>,
    /// Each `//` comment that interrupts a rule: its offset and what follows the slashes.
    pub(super) trailing_comments: Vec<(usize, &'a str)>,
    /// All comments, each with what it says.
    pub(super) comments: Vec<(Place, String)>,
}

#[derive(Debug)]
pub(super) struct BnfLexeme {
    pub(super) kind: LexemeKind,
    /// Without quotes or escapes, and with every prime as `'`.
    pub(super) text: String,
    pub(super) offset: usize,
    pub(super) end: usize,
    /// If it is the first on its line, the width of the white space before it.
    pub(super) indent: Option<usize>,
    /// Whether it touches the lexeme before.
    pub(super) is_attached: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum LexemeKind {
    /// Unquoted text without white space, which may hold several symbols: `E`, `E+T`, `aABb`.
    Bare,
    /// `<name>`.
    Angle,
    Quoted {
        is_double: bool,
        ignores_case: bool,
    },
    Arrow,
    Bar,
    Semicolon,
}

impl BnfLexeme {
    pub(super) fn is_bare(&self, text: &str) -> bool {
        self.kind == LexemeKind::Bare && self.text == text
    }

    pub(super) fn is_name(&self) -> bool {
        matches!(self.kind, LexemeKind::Bare | LexemeKind::Angle)
    }

    pub(super) fn place(&self) -> Place {
        self.offset..self.end
    }

    /// The place of some bytes of its text, or all of it if that is spelled in another way.
    pub(super) fn place_of(&self, part: Range<usize>) -> Place {
        if self.text.len() == self.place().len() {
            self.offset + part.start..self.offset + part.end
        } else {
            self.place()
        }
    }

    pub(super) fn starts_line(&self) -> bool {
        self.indent.is_some()
    }

    pub(super) fn remark(&self, message: impl Into<String>) -> RawRemark {
        RawRemark::new(self.offset, message)
    }
}

const ARROWS: [&str; 5] = ["->", "→", "::=", "-->", "⟶"];
const LINE_ENDS: [char; 5] = ['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}'];
// Word processors curl quotes, and often the wrong way.
const DOUBLE_QUOTES: [char; 4] = ['"', '“', '”', '„'];
const SINGLE_QUOTES: [char; 3] = ['\'', '‘', '’'];
const PRIMES: [char; 5] = ['\'', '’', '′', '″', '´'];

pub(super) fn scan(text: &str) -> Result<Scanned<'_>, RawRemark> {
    let mut scanned =
        Scanned { lexemes: Vec::new(), trailing_comments: Vec::new(), comments: Vec::new() };
    let (mut indent, mut is_attached) = (Some(0), false);
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let offset = text.len() - rest.len();
        let after_semicolon =
            scanned.lexemes.last().is_some_and(|last| last.kind == LexemeKind::Semicolon);
        let is_between_rules = indent.is_some() || after_semicolon;
        let was_attached = std::mem::take(&mut is_attached);
        if is_blank(first) {
            let width = if first == '\t' { 8 } else { usize::from(first.is_whitespace()) };
            indent = if LINE_ENDS.contains(&first) { Some(0) } else { indent.map(|at| at + width) };
            rest = &rest[first.len_utf8()..];
        } else if rest.starts_with("//") || (first == '#' && is_between_rules) {
            let comment;
            (comment, rest) = rest.split_at(rest.find(LINE_ENDS).unwrap_or(rest.len()));
            scanned.trailing_comments.extend((!is_between_rules).then(|| (offset, &comment[2..])));
            let said = comment.trim_start_matches(['/', '#']).to_owned();
            scanned.comments.push((offset..text.len() - rest.len(), said));
        } else if let Some(inside) = rest.strip_prefix("/*") {
            let unclosed =
                || RawRemark::new(offset, "this comment has no `*/`; quote a terminal `/*`");
            let comment;
            (comment, rest) = inside.split_once("*/").ok_or_else(unclosed)?;
            scanned.comments.push((offset..text.len() - rest.len(), comment.to_owned()));
            indent = if comment.contains(LINE_ENDS) { Some(0) } else { indent };
        } else {
            let (kind, spelled) =
                lexeme(&mut rest, first).map_err(|why| RawRemark::new(offset, why))?;
            let indent = indent.take();
            scanned.lexemes.push(BnfLexeme {
                kind,
                text: spelled,
                offset,
                end: text.len() - rest.len(),
                indent,
                is_attached: was_attached,
            });
            is_attached = true;
        }
    }
    Ok(scanned)
}

/// Whether the character can be part of a name such as `expr_1`, `É` or `E'`.
pub(super) fn is_word_character(character: char) -> bool {
    let is_accent = ('\u{300}'..='\u{36F}').contains(&character);
    character.is_alphanumeric() || is_accent || matches!(character, '_' | '\'')
}

/// Whether the character can stand between the brackets of `<name>`.
pub(super) fn is_angle_character(character: char) -> bool {
    is_word_character(character) || matches!(character, ' ' | '-' | '.' | '’' | '′' | '\u{A0}')
}

/// Files joined together have byte-order marks in the middle, and web pages zero-width spaces.
pub(super) fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{FEFF}' | '\u{200B}')
}

/// Takes one lexeme off `rest`, which begins with `first`.
fn lexeme(rest: &mut &str, first: char) -> Result<(LexemeKind, String), String> {
    if first.is_control() {
        Err(format!("a control character, U+{:04X}, is here; remove it", u32::from(first)))
    } else if DOUBLE_QUOTES.contains(&first) || SINGLE_QUOTES.contains(&first) {
        quoted(rest, first)
    } else if let Some((kind, length)) = punctuation(rest) {
        Ok((kind, take(rest, length).to_owned()))
    } else if let Some(length) = angle_length(rest) {
        let name = with_plain_primes(take(rest, length)).replace('⟨', "<").replace('⟩', ">");
        let words: Vec<_> = name.split_whitespace().collect();
        Ok((LexemeKind::Angle, words.join(" ")))
    } else {
        Ok((LexemeKind::Bare, with_plain_primes(take(rest, bare_length(rest)))))
    }
}

fn take<'a>(rest: &mut &'a str, length: usize) -> &'a str {
    let taken;
    (taken, *rest) = rest.split_at(length);
    taken
}

/// The kind and length of the bar, semicolon or arrow that begins `rest`.
fn punctuation(rest: &str) -> Option<(LexemeKind, usize)> {
    match rest.chars().next()? {
        bar @ ('|' | '∣' | '│') => Some((LexemeKind::Bar, bar.len_utf8())),
        ';' => Some((LexemeKind::Semicolon, 1)),
        _ => ARROWS
            .iter()
            .find(|&arrow| rest.starts_with(arrow))
            .map(|arrow| (LexemeKind::Arrow, arrow.len())),
    }
}

/// The length of the `<name>` that begins `rest`, with any primes after it.
fn angle_length(rest: &str) -> Option<usize> {
    let inside = rest.strip_prefix(['<', '⟨'])?;
    let name = &inside[..inside.find(|next| !is_angle_character(next))?];
    let after = inside[name.len()..].strip_prefix(['>', '⟩'])?;
    let is_name = name.starts_with(is_word_character) && !name.ends_with([' ', '-']);
    // In `<a>'+'` the quote opens a terminal.
    let after_primes = after.trim_start_matches(PRIMES);
    let has_primes =
        after_primes.chars().next().is_none_or(is_blank) || punctuation(after_primes).is_some();
    is_name.then(|| rest.len() - if has_primes { after_primes.len() } else { after.len() })
}

/// The length of the unquoted text that begins `rest`, up to where another lexeme could begin.
fn bare_length(rest: &str) -> usize {
    let mut in_word = false;
    for (at, character) in rest.char_indices() {
        let here = &rest[at..];
        let is_prime = in_word && PRIMES.contains(&character);
        let begins_another = is_blank(character)
            || character.is_control()
            || DOUBLE_QUOTES.contains(&character)
            || (SINGLE_QUOTES.contains(&character) && !is_prime)
            || here.starts_with("//")
            || here.starts_with("/*")
            || punctuation(here).is_some()
            || angle_length(here).is_some();
        if begins_another && at > 0 {
            return at;
        }
        in_word = is_prime || is_word_character(character);
    }
    rest.len()
}

fn with_plain_primes(name: &str) -> String {
    name.replace('″', "''").replace(PRIMES, "'")
}

/// Takes a quoted terminal off `rest`, which begins with the quote `opening`.
fn quoted(rest: &mut &str, opening: char) -> Result<(LexemeKind, String), String> {
    let is_double = DOUBLE_QUOTES.contains(&opening);
    let closing: &[char] = match opening {
        '"' | '\'' => &[opening],
        _ if is_double => &DOUBLE_QUOTES,
        _ => &SINGLE_QUOTES,
    };
    let mut characters = rest[opening.len_utf8()..].chars();
    let mut text = String::new();
    loop {
        match characters.next().filter(|next| !matches!(next, '\n' | '\r')) {
            Some(next) if closing.contains(&next) => break,
            Some('\\') => text.push(escape(&mut characters)?),
            Some(next) => text.push(next),
            None => {
                return Err(r#"this quote is not closed on its line; as terminals, the quotes and the backslash are written "\"", "'" and "\\""#.to_owned());
            }
        }
    }
    *rest = characters.as_str();
    let after_suffix = rest.strip_prefix('i').filter(|after| !after.starts_with(is_word_character));
    *rest = after_suffix.unwrap_or(rest);
    Ok((LexemeKind::Quoted { is_double, ignores_case: after_suffix.is_some() }, text))
}

/// Reads what follows a backslash, as Rust does.
fn escape(characters: &mut std::str::Chars<'_>) -> Result<char, &'static str> {
    let kind = characters.next();
    let rest = characters.as_str();
    let mut by_number = |split: Option<(&str, _)>| {
        let (digits, after): (_, &str) = split?;
        *characters = after.chars();
        u32::from_str_radix(digits, 16).ok().and_then(char::from_u32)
    };
    let escaped = match kind {
        Some('n') => Some('\n'),
        Some('r') => Some('\r'),
        Some('t') => Some('\t'),
        Some('0') => Some('\0'),
        Some('\\' | '"' | '\'') => kind,
        Some('x') => by_number(rest.split_at_checked(2)),
        Some('u') => by_number(rest.strip_prefix('{').and_then(|rest| rest.split_once('}'))),
        _ => None,
    };
    escaped.ok_or(r#"this terminal has an unknown escape; write \\ for a backslash, or one of \" \' \n \r \t \0 \x7f \u{3b5}"#)
}
