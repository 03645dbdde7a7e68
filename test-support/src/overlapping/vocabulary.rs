//! The tokens and `skip`s that random grammars draw on.

use super::{Exception, Literal, Pattern, Token};

/// Within each group, tokens take text from each other or from a `skip`.
pub const RIVALS: &[&[Token]] = &[
    &[literal("if"), literal("i"), caseless("as"), NAME],
    &[literal("if"), caseless("in"), NAME, regex("WORD", "[a-zA-Zé]+", &["If", "é", "as", "aB"])],
    &[literal(">"), literal(">>"), literal(">="), literal("=")],
    &[literal(">"), literal(">>"), literal("-"), literal("->")],
    &[NUMBER, regex("REAL", r"[0-9]+\.[0-9]*", &["1.", "2.5"]), literal("."), literal("..")],
    &[NUMBER, HEX, NAME, literal("0")],
    &[literal("/"), literal("/="), regex("REGEX", r"/[^/\n]+/", &["/a/", "/ 1 /", "/=/"])],
    &[regex("ROW", "-+>", &["->", "--->"]), literal("-"), literal("--")],
];

pub const RAW: &[Token] = &[
    raw(regex("TEXT", "[^();,>]+", &["a b", " ", " if", "1", "// é\n"])),
    raw(regex("SUFFIX", "[a-z][0-9]?", &["a", "i", "f1"])),
    raw(regex("INDENT", " +", &[" ", "  "])),
];

/// They overlap with little or nothing.
pub const PUNCTUATION: &[Token] = &[literal("("), literal(")"), literal(";"), literal(",")];

/// It ties with the `skip`s of [`LINE_SKIPS`].
pub const NEWLINE: Token = Token { is_preferred: true, ..regex("NEWLINE", r"\n", &["\n"]) };

pub const NAME: Token = regex("NAME", "[a-z]+", &["a", "if", "as", "fi", "iffy", "in", "else"]);

pub const HEX: Token = regex("HEX", "[0-9a-f]+", &["a", "1", "1f", "0"]);

const NUMBER: Token = regex("NUMBER", "[0-9]+", &["0", "1", "12"]);

pub const EXCEPTIONS: &[&[Exception]] = &[
    &[Exception::Keywords],
    &[Exception::Word(Literal { text: "if", ignores_case: false })],
    &[Exception::Word(Literal { text: "AS", ignores_case: true }), Exception::Keywords],
];

pub const SKIPS: &[Option<&[&str]>] = &[
    None,
    None,
    Some(&[]),
    Some(&[r"[ \n]+", r"//[^\n]*"]),
    Some(&[r"[ \n]", r"--[a-z]*"]),
    Some(&[r"[ \n]+", r"/=[^=]*=/", r"\.\.\."]),
];

pub const LINE_SKIPS: &[Option<&[&str]>] = &[Some(&[" +", r"\n"]), Some(&[r"[ \n]+"])];

pub const fn literal(text: &'static str) -> Token {
    plain(Pattern::Literal(Literal { text, ignores_case: false }))
}

const fn caseless(text: &'static str) -> Token {
    plain(Pattern::Literal(Literal { text, ignores_case: true }))
}

const fn regex(name: &'static str, regex: &'static str, samples: &'static [&'static str]) -> Token {
    plain(Pattern::Regex { name, regex, samples })
}

const fn raw(token: Token) -> Token {
    Token { is_raw: true, ..token }
}

const fn plain(pattern: Pattern) -> Token {
    Token { pattern, is_raw: false, is_preferred: false, exceptions: &[] }
}
