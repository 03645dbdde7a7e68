//! How the names of generated types, variants and methods are spelled.

use heck::{ToSnakeCase, ToUpperCamelCase};
use proc_macro2::{Ident, Span};
use unicode_ident::{is_xid_continue, is_xid_start};

/// An identifier that we made up. Errors about it point at `source`, but it counts as the macro's own, so
/// the user's lints leave it alone.
pub fn generated(name: &str, source: Span) -> Ident {
    let name = if name == "Self" { "Self_" } else { name };
    Ident::new(name, Span::call_site().located_at(source))
}

/// A rule's name in UpperCamelCase. One that already is, such as `AB`, stays as it is.
pub fn of_rule(name: &str) -> String {
    let is_camel = name.starts_with(char::is_uppercase) && !name.contains('_');
    if is_camel { name.to_owned() } else { of_text(name) }
}

/// `parse_if_statement` for `IfStatement`.
pub fn method_of_rule(name: &str) -> String {
    format!("parse_{}", snake_case(name))
}

/// `if_statement` for `IfStatement`, to follow a prefix.
pub fn snake_case(name: &str) -> String {
    name.to_snake_case().replace(|letter| !is_xid_continue(letter), "")
}

/// Any text as a name, with words in UpperCamelCase and punctuation spelled out: `ElseIf` for `else if`,
/// and `LtEq` for `<=`.
pub fn of_text(text: &str) -> String {
    let has_words = text.contains(is_letter_or_digit);
    let mut name = String::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let word_length = rest.find(|next| !is_letter_or_digit(next)).unwrap_or(rest.len());
        if word_length > 0 {
            name += &rest[..word_length].to_upper_camel_case();
        } else if !(has_words && matches!(first, ' ' | '_')) {
            name += &spelled_out(first);
        }
        rest = &rest[word_length.max(first.len_utf8())..];
    }
    name.retain(is_xid_continue);
    if !name.starts_with(is_xid_start) {
        name.insert_str(0, "Number");
    }
    name
}

fn is_letter_or_digit(character: char) -> bool {
    character.is_alphanumeric() && is_xid_continue(character)
}

fn spelled_out(character: char) -> String {
    let name = match character {
        '+' => "Plus",
        '-' => "Minus",
        '*' => "Star",
        '/' => "Slash",
        '\\' => "Backslash",
        '%' => "Percent",
        '^' => "Caret",
        '&' => "Amp",
        '|' => "Pipe",
        '~' => "Tilde",
        '!' => "Bang",
        '?' => "Question",
        '=' => "Eq",
        '<' => "Lt",
        '>' => "Gt",
        '(' => "LParen",
        ')' => "RParen",
        '[' => "LBracket",
        ']' => "RBracket",
        '{' => "LBrace",
        '}' => "RBrace",
        '.' => "Dot",
        ',' => "Comma",
        ':' => "Colon",
        ';' => "Semicolon",
        '@' => "At",
        '#' => "Hash",
        '$' => "Dollar",
        '_' => "Underscore",
        '\'' => "Quote",
        '"' => "DoubleQuote",
        '`' => "Backtick",
        ' ' => "Space",
        '\t' => "Tab",
        '\n' => "Newline",
        '\r' => "CarriageReturn",
        _ => return format!("U{:04X}", u32::from(character)),
    };
    name.to_owned()
}
