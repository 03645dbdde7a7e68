//! lalrpop over logos. The grammar is `grammars/json.lalrpop`.

use logos::Logos;

use super::Json;
use super::tokens::Token;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    grammar,
    "/json.rs"
);

pub fn parse(text: &str) -> Option<Json<'_>> {
    let tokens = Token::lexer(text).spanned();
    let tokens = tokens.map(|(token, span)| token.map(|token| (span.start, token, span.end)));
    grammar::ValueParser::new().parse(text, tokens).ok()
}
