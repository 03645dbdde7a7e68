//! Cuts a yacc file into lexemes, up to its epilogue.

use crate::notation::cursor::{Cursor, LINE_ENDS, check_count, is_blank, is_in_word};
use crate::notation::{Message, Place};

/// The name of a rule is looked up for each of its alternatives.
const LONGEST_NAME: usize = 1_000;

pub struct Lexeme<'a> {
    pub kind: Kind<'a>,
    pub place: Place,
}

#[derive(PartialEq)]
pub enum Kind<'a> {
    Name(&'a str),
    Number(&'a str),
    /// `%token`, without the `%`.
    Directive(&'a str),
    /// `'+'`
    Character(String),
    /// `"+"`
    String(String),
    /// `_("number")`
    Translated(String),
    /// `<type>`
    Tag,
    /// `{ … }`
    Code,
    Mark(char),
}

/// The lexemes, and the comments among the rules. Named references such as `[left]` are dropped.
pub fn scan(text: &str) -> Result<(Vec<Lexeme<'_>>, Vec<Message>), Message> {
    let (mut lexemes, mut comments) = (Vec::<Lexeme<'_>>::new(), Vec::new());
    let (mut cursor, mut has_rules) = (Cursor::new(text), false);
    loop {
        cursor.take_while(is_blank);
        let start = cursor.offset;
        let Some(first) = cursor.peek() else { break };
        check_count(lexemes.len() + comments.len(), &(start..start + first.len_utf8()))?;
        if let Some(comment) = cursor.take_comment()? {
            comments.push(comment);
        } else if cursor.eat("%%") {
            if has_rules {
                break;
            }
            comments.clear();
            lexemes.push(Lexeme { kind: Kind::Mark(';'), place: cursor.since(start) });
        } else if cursor.rest().starts_with("%{") {
            cursor.take_between("%{", "%}")?;
        } else if !take_reference(&mut cursor) {
            let kind = take_lexeme(&mut cursor, first)?;
            if matches!(kind, Kind::Name(name) if name.len() > LONGEST_NAME) {
                let text = format!("a name can have {LONGEST_NAME} bytes");
                return Err(Message::new(cursor.since(start), text));
            }
            has_rules |= kind == Kind::Mark(':');
            lexemes.push(Lexeme { kind, place: cursor.since(start) });
        }
    }
    Ok((lexemes, comments))
}

fn is_in_name(character: char) -> bool {
    is_in_word(character) || matches!(character, '.' | '-')
}

fn take_reference(cursor: &mut Cursor<'_>) -> bool {
    let mut after = *cursor;
    let is_there = after.eat("[")
        && !after.take_while(|it| is_in_name(it) || it == ' ').is_empty()
        && after.eat("]");
    if is_there {
        *cursor = after;
    }
    is_there
}

fn take_lexeme<'a>(cursor: &mut Cursor<'a>, first: char) -> Result<Kind<'a>, Message> {
    if cursor.rest().starts_with("_(\"") {
        cursor.take(2);
        let text = take_quoted(cursor, '"')?;
        cursor.eat(")");
        return Ok(Kind::Translated(text));
    }
    if ["->", "::=", "→"].iter().any(|arrow| cursor.eat(arrow)) {
        return Ok(Kind::Mark(':'));
    }
    Ok(match first {
        '\'' => Kind::Character(take_quoted(cursor, first)?),
        '"' => Kind::String(take_quoted(cursor, first)?),
        '<' => take_tag(cursor).map(|()| Kind::Tag)?,
        '{' => take_code(cursor).map(|()| Kind::Code)?,
        '%' => {
            cursor.take(1);
            Kind::Directive(cursor.take_while(|it| is_in_name(it) || it == '?'))
        }
        _ if first.is_ascii_digit() => Kind::Number(cursor.take_while(is_in_word)),
        _ if is_in_word(first) || first == '.' => Kind::Name(cursor.take_while(is_in_name)),
        _ => {
            cursor.take_character();
            Kind::Mark(first)
        }
    })
}

fn take_quoted(cursor: &mut Cursor<'_>, quote: char) -> Result<String, Message> {
    let (start, mut text) = (cursor.offset, String::new());
    cursor.take(1);
    loop {
        let here = cursor.offset;
        match cursor.take_character().filter(|next| !LINE_ENDS.contains(next)) {
            None => {
                return Err(Message::new(start..start + 1, "this quote is not closed on its line"));
            }
            Some(next) if next == quote => return Ok(text),
            Some('\\') => {
                let escaped = take_escape(cursor);
                text.push(
                    escaped
                        .ok_or_else(|| Message::new(cursor.since(here), "C has no such escape"))?,
                );
            }
            Some(next) => text.push(next),
        }
    }
}

/// Takes what follows a backslash, as C does.
fn take_escape(cursor: &mut Cursor<'_>) -> Option<char> {
    let (radix, most) = match cursor.peek()? {
        '0'..='7' => (8, 3),
        _ if cursor.eat("x") || cursor.eat("U") => (16, 8),
        _ if cursor.eat("u") => (16, 4),
        _ => {
            let position = "abfnrtv\\'\"?".find(cursor.take_character()?)?;
            return "\x07\x08\x0C\n\r\t\x0B\\'\"?".chars().nth(position);
        }
    };
    let length = cursor.rest().chars().take(most).take_while(|it| it.is_digit(radix)).count();
    char::from_u32(u32::from_str_radix(cursor.take(length), radix).ok()?)
}

/// Tags nest, as in `<std::vector<int>>`.
fn take_tag(cursor: &mut Cursor<'_>) -> Result<(), Message> {
    let (opening, mut depth) = (*cursor, 0_usize);
    loop {
        cursor.eat("->");
        match cursor.take_character().ok_or_else(|| opening.unclosed("<", ">"))? {
            '<' => depth += 1,
            '>' if depth == 1 => return Ok(()),
            '>' => depth -= 1,
            _ => {}
        }
    }
}

/// Braces in strings, characters and comments do not count.
fn take_code(cursor: &mut Cursor<'_>) -> Result<(), Message> {
    let (opening, mut depth) = (*cursor, 0_usize);
    loop {
        if cursor.take_comment()?.is_some() {
            continue;
        }
        let before = *cursor;
        match cursor.take_character().ok_or_else(|| opening.unclosed("{", "}"))? {
            '{' => depth += 1,
            '}' if depth == 1 => return Ok(()),
            '}' => depth -= 1,
            '"' => skip_string(cursor).ok_or_else(|| before.unclosed("\"", "\""))?,
            '\'' => skip_character(cursor),
            _ => {}
        }
    }
}

fn skip_string(cursor: &mut Cursor<'_>) -> Option<()> {
    loop {
        match cursor.take_character()? {
            '"' => return Some(()),
            '\\' => drop(cursor.take_character()),
            _ => {}
        }
    }
}

/// Takes the rest of `'x'` or `'\x7f'`. The quote of a lifetime, or of `1'000`, has no rest.
fn skip_character(cursor: &mut Cursor<'_>) {
    let mut after = *cursor;
    let is_escape = after.eat("\\");
    after.take_character();
    if is_escape {
        after.take_while(is_in_word);
    }
    if after.eat("'") {
        *cursor = after;
    }
}
