//! Guesses the notation of a file. In doubt it is BNF, whose reader says what it was unsure of.

use std::path::Path;

use ll1_core::textbook::read_bnf;

use super::cursor::LINE_ENDS;
use super::ebnf::evidence;
use super::ebnf::scan::{self, Kind};
use super::{MAX_BYTES, Notation, ebnf, yacc};

const BNF_ARROWS: [&str; 5] = ["-->", "->", "→", "::=", "⟶"];
const YACC_LINES: [&str; 7] = ["%%", "%{", "%token", "%start", "%left", "%right", "%nonassoc"];
/// What an action or a directive has, and a bracket of EBNF does not.
const YACC_SIGNS: [&str; 6] = ["$$", "$1", "%empty", "%prec", "; }", ";}"];

/// The notation that the file's name, or else its text, speaks for.
pub fn guess(path: &Path, text: &str) -> Notation {
    match path.extension().and_then(|it| it.to_str()).map(str::to_ascii_lowercase).as_deref() {
        Some("y" | "yy" | "ypp" | "yxx" | "yacc" | "bison") => Notation::Yacc,
        Some("ebnf") => Notation::Ebnf,
        // Many files that end in `.bnf` hold EBNF.
        _ => guess_by_text(text),
    }
}

fn guess_by_text(text: &str) -> Notation {
    let is_yacc_line = |line: &str| YACC_LINES.iter().any(|it| line.trim_start().starts_with(it));
    if text.split(LINE_ENDS).any(is_yacc_line) {
        return Notation::Yacc;
    }
    if text.len() > MAX_BYTES {
        // Either reader would refuse it.
        return Notation::Bnf;
    }
    let lexemes = scan::scan(text).lexemes;
    let first_arrow = lexemes.iter().find_map(|lexeme| match lexeme.kind {
        Kind::Arrow(arrow) => Some(arrow),
        _ => None,
    });
    let is_ebnf = match (read_bnf(text), first_arrow) {
        (_, None) => false,
        // What `GRAMMAR` and `write_bnf` write is always of this kind.
        (Ok(reading), Some("->")) if reading.notes.is_empty() => false,
        (Ok(_), _) => evidence::is_clear(text, &lexemes),
        (Err(_), Some(":")) => {
            let has_brackets =
                lexemes.iter().any(|it| matches!(it.kind, Kind::Mark('[' | '{') | Kind::Class(_)));
            let has_signs = YACC_SIGNS.iter().any(|sign| text.contains(sign));
            if has_signs || (!has_brackets && yacc::read(text).is_ok()) {
                return Notation::Yacc;
            }
            true
        }
        (Err(_), Some(arrow)) => {
            let has_quotes = lexemes.iter().any(|it| matches!(it.kind, Kind::Literal(_)));
            !BNF_ARROWS.contains(&arrow)
                || evidence::is_clear(text, &lexemes)
                || ((has_quotes || evidence::has_group(&lexemes)) && ebnf::read(text).is_ok())
        }
    };
    if is_ebnf { Notation::Ebnf } else { Notation::Bnf }
}
