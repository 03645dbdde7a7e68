//! Advice for a token that is declared with a regex where a literal was meant, as users of yacc write
//! `token IF = "if";` and `token INC = "++";`.

use super::contender::{ContenderId, Contenders};
use super::contest::Verdicts;
use crate::diagnostic::{Diagnostics, Patch, Position, Remark};
use crate::ir::except::is_keyword;
use crate::ir::model::{Model, Pattern, Regex, Token};

/// No operator is longer.
const MAX_SIGNS: usize = 4;

/// Has the error of each regex that looks like an operator say that it is not read as one.
pub fn suspect_operators(model: &Model, diagnostics: &mut Diagnostics) {
    for token in model.tokens.iter() {
        let Pattern::Regex(Regex { source, place, .. }) = &token.pattern else { continue };
        if looks_like_operator(source) {
            let note = format!(
                "a `token` is always a regex; for the text {source:?}, write that literal in the rules in place of {}",
                token.quoted()
            );
            diagnostics.suspicions.push((place.order..place.order + 1, note));
        }
    }
}

/// Whether it is a few signs, which as a regex are dots alone, or invalid, or match the empty string.
fn looks_like_operator(source: &str) -> bool {
    let is_sign = |it: char| it.is_ascii_punctuation() && it != '\\';
    let is_useful = |hir: regex_syntax::hir::Hir| {
        hir.properties().minimum_len() > Some(0) && hir.properties().look_set().is_empty()
    };
    (1..=MAX_SIGNS).contains(&source.len())
        && source.chars().all(is_sign)
        && (source.chars().all(|it| it == '.') || !regex_syntax::parse(source).is_ok_and(is_useful))
}

/// Whether a token is `".."` or `"..."`, which nobody writes for any two or three characters.
pub fn is_ellipsis(token: &Token) -> bool {
    matches!(&token.pattern, Pattern::Regex(regex) if matches!(&*regex.source, ".." | "..."))
}

/// Amends each tie between a regex that spells one keyword and another regex.
pub fn advise_keywords(
    model: &Model,
    contenders: &Contenders,
    verdicts: &Verdicts,
    diagnostics: &mut Diagnostics,
) {
    let keyword = |id: ContenderId| {
        let token = &model.tokens[contenders.all[id].label.as_token()?];
        let Pattern::Regex(regex) = &token.pattern else { return None };
        (is_keyword(&regex.source) && regex.prefer.is_none()).then_some((token, &regex.source))
    };
    for &(tied, error) in &verdicts.reported_ties {
        let ([Some((token, word)), None] | [None, Some((token, word))]) = tied.map(keyword) else {
            continue;
        };
        let (error, name) = (&mut diagnostics.errors[error], token.quoted());
        let literal = format!(
            "write the literal {word:?} in the rules in place of {name}: a literal beats a regex"
        );
        if error.patches.is_empty() {
            error.remarks.retain(|remark| matches!(remark, Remark::Note(_)));
            error.patches_help =
                format!("put `#[prefer]` on {name}, so that {word:?} is never anything else");
            let position = Position::BeforeDefinition(token.place);
            error.patches = vec![Patch { position, text: "#[prefer] ".to_owned() }];
            let prefer = format!("or {}", error.patches_help);
            error.help(literal).help(prefer);
        } else {
            error.help(format!("or, to reserve the word, {literal}"));
        }
    }
}
