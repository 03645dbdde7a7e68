//! Cuts EBNF into lexemes.

use regex_syntax::hir::ClassUnicode;

use super::class::{self, Habits};
use super::quotes;
use crate::notation::cursor::{Cursor, LINE_ENDS, check_count, is_blank, is_in_word};
use crate::notation::regex::class_of;
use crate::notation::{Message, Place};

/// Those that begin with another come first.
const ARROWS: [&str; 8] = ["::=", ":=", "-->", "->", "→", "⟶", "=", ":"];
const ELLIPSES: [&str; 3] = ["...", "..", "…"];
/// The most bytes in a class, a special sequence or the like. It bounds the search for their ends.
const LONGEST_ENCLOSED: usize = 1_000;

pub struct Scanned {
    /// All that come before the refusal.
    pub lexemes: Vec<Lexeme>,
    pub comments: Vec<Message>,
    pub refusal: Option<Message>,
}

pub struct Lexeme {
    pub kind: Kind,
    pub place: Place,
    pub starts_line: bool,
    /// Whether it touches the lexeme before.
    pub is_attached: bool,
}

#[derive(PartialEq)]
pub enum Kind {
    Word,
    /// `<name>`
    Angle,
    Literal(String),
    /// `[a-z]` or `#x20`
    Class(ClassUnicode),
    /// `? words ?`
    Special,
    /// `[ wfc: words ]`
    Constraint,
    Arrow(&'static str),
    Ellipsis,
    Mark(char),
}

impl Kind {
    pub fn is_name(&self) -> bool {
        matches!(self, Self::Word | Self::Angle)
    }

    pub fn ends_operand(&self) -> bool {
        self.is_name()
            || matches!(
                self,
                Self::Literal(_) | Self::Class(_) | Self::Special | Self::Mark(')' | ']' | '}')
            )
    }
}

pub fn scan(text: &str) -> Scanned {
    let scanned = Scanned { lexemes: Vec::new(), comments: Vec::new(), refusal: None };
    let mut scanner =
        Scanner { cursor: Cursor::new(text), habits: Habits::of(text), arrow: None, scanned };
    scanner.scanned.refusal = scanner.run().err();
    scanner.scanned
}

struct Scanner<'a> {
    cursor: Cursor<'a>,
    habits: Habits<'a>,
    /// That of the first rule.
    arrow: Option<&'static str>,
    scanned: Scanned,
}

impl<'a> Scanner<'a> {
    fn run(&mut self) -> Result<(), Message> {
        let mut starts_line = true;
        loop {
            starts_line |= self.cursor.take_while(is_blank).contains(LINE_ENDS);
            let start = self.cursor.offset;
            let Some(first) = self.cursor.peek() else { return Ok(()) };
            let count = self.scanned.lexemes.len() + self.scanned.comments.len();
            check_count(count, &(start..start + first.len_utf8()))?;
            if let Some(comment) = self.take_comment(starts_line)? {
                starts_line |= comment.text.contains(LINE_ENDS);
                self.scanned.comments.push(comment);
            } else if !(starts_line && self.take_production_number()) {
                let is_attached =
                    self.scanned.lexemes.last().is_some_and(|it| it.place.end == start);
                let kind = self.take_lexeme(first, is_attached)?;
                let place = self.cursor.since(start);
                self.scanned.lexemes.push(Lexeme { kind, place, starts_line, is_attached });
                starts_line = false;
            }
        }
    }

    fn take_comment(&mut self, starts_line: bool) -> Result<Option<Message>, Message> {
        let (opening, cursor) = (self.cursor, &mut self.cursor);
        let text = if starts_line && !class::starts_with_code(cursor.rest()) && cursor.eat("#") {
            cursor.take_line()
        } else if cursor.eat("(*") {
            let mut depth = 1_usize;
            while depth > 0 {
                if cursor.eat("(*") {
                    depth += 1;
                } else if cursor.eat("*)") {
                    depth -= 1;
                } else if cursor.take_character().is_none() {
                    return Err(opening.unclosed("(*", "*)"));
                }
            }
            &cursor.text[opening.offset + 2..cursor.offset - 2]
        } else {
            return cursor.take_comment();
        };
        Ok(Some(Message::new(cursor.since(opening.offset), text)))
    }

    /// Takes the `[4a]` of `[4a] NameChar ::= …`.
    fn take_production_number(&mut self) -> bool {
        let mut after = self.cursor;
        let is_number = after.eat("[")
            && after.take_while(is_in_word).starts_with(|it: char| it.is_ascii_digit())
            && after.eat("]");
        if !is_number {
            return false;
        }
        let mut head = after;
        head.take_while(|it| is_in_word(it) || is_blank(it) || matches!(it, '<' | '>' | '-'));
        let is_head = head.rest().starts_with([':', '=', '→'])
            || self.cursor.text[head.since(after.offset)].contains("->");
        if is_head {
            self.cursor = after;
        }
        is_head
    }

    /// What stands between the next character and `closing`, if that is on the same line.
    fn enclosed(&self, closing: char) -> Option<&'a str> {
        let inside = &self.cursor.rest()[self.cursor.peek()?.len_utf8()..];
        let near =
            (0..=LONGEST_ENCLOSED.min(inside.len())).rev().find_map(|end| inside.get(..end))?;
        let (inside, _) = near.split_once(closing)?;
        LINE_ENDS.iter().all(|&end| !inside.contains(end)).then_some(inside)
    }

    fn take_lexeme(&mut self, first: char, is_attached: bool) -> Result<Kind, Message> {
        let start = self.cursor.offset;
        if let Some(closing) = quotes::closing(first) {
            return quotes::take(&mut self.cursor, closing).map(Kind::Literal);
        }
        if is_in_word(first) {
            self.take_word();
            return Ok(Kind::Word);
        }
        if let Some(arrow) = ARROWS.into_iter().find(|arrow| self.cursor.eat(arrow)) {
            self.arrow.get_or_insert(arrow);
            return Ok(Kind::Arrow(arrow));
        }
        if ELLIPSES.iter().any(|ellipsis| self.cursor.eat(ellipsis)) {
            return Ok(Kind::Ellipsis);
        }
        let kind = match first {
            '#' if class::starts_with_code(self.cursor.rest()) => {
                class::take_code(&mut self.cursor).map(|it| Some(Kind::Class(class_of(it, it))))
            }
            '[' => self.take_square_brackets(),
            '<' | '⟨' => Ok(self.take_angle_name(if first == '<' { '>' } else { '⟩' })),
            '?' => Ok(self.take_special(is_attached)),
            _ => Ok(None),
        };
        Ok(kind.map_err(|why| Message::new(self.cursor.since(start), why))?.unwrap_or_else(|| {
            self.cursor.take_character();
            Kind::Mark(if matches!(first, '∣' | '│') { '|' } else { first })
        }))
    }

    /// A hyphen within a word is part of it, and so are primes at its end.
    fn take_word(&mut self) {
        let cursor = &mut self.cursor;
        cursor.take_while(is_in_word);
        while cursor.rest().strip_prefix('-').is_some_and(|rest| rest.starts_with(is_in_word)) {
            cursor.take(1);
            cursor.take_while(is_in_word);
        }
        let mut after = *cursor;
        after.take_while(|it| it == '\'');
        // In `a'+'` the quote opens a terminal.
        if after.peek().is_some_and(is_blank) || after.rest().chars().nth(1) != Some('\'') {
            *cursor = after;
        }
    }

    fn take_angle_name(&mut self, closing: char) -> Option<Kind> {
        let belongs = |it: char| is_in_word(it) || " -./'’".contains(it);
        let inside = self.enclosed(closing).filter(|inside| {
            inside.starts_with(is_in_word)
                && !inside.ends_with([' ', '-'])
                && inside.chars().all(belongs)
        })?;
        self.cursor.take(inside.len() + 2 * closing.len_utf8());
        Some(Kind::Angle)
    }

    /// After an operand, `?` is a suffix, except in a grammar with ISO's `=` and spaces.
    fn take_special(&mut self, is_attached: bool) -> Option<Kind> {
        let follows_operand = self.scanned.lexemes.last().is_some_and(|last| {
            last.kind.ends_operand()
                || matches!(last.kind, Kind::Mark('*' | '+' | '?')) && is_attached
        });
        if follows_operand && (is_attached || self.arrow != Some("=")) {
            return None;
        }
        let inside = self.enclosed('?').filter(|inside| inside.contains(is_in_word))?;
        self.cursor.take(inside.len() + 2);
        Some(Kind::Special)
    }

    /// Takes a class or a constraint, and leaves an option.
    fn take_square_brackets(&mut self) -> Result<Option<Kind>, &'static str> {
        let Some(inside) = self.enclosed(']') else { return Ok(None) };
        let mut after = self.cursor;
        after.take(inside.len() + 2);
        let label = inside.split_once(':').map(|(label, _)| label.trim().to_ascii_lowercase());
        if matches!(label.as_deref(), Some("wfc" | "vc" | "nsc")) {
            self.cursor = after;
            Ok(Some(Kind::Constraint))
        } else if self.habits.is_class(inside, after.rest()) {
            self.cursor = after;
            class::read(inside).map(|class| Some(Kind::Class(class)))
        } else {
            Ok(None)
        }
    }
}
