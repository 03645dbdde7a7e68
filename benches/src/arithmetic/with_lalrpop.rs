//! lalrpop over logos. The grammar is `grammars/arithmetic.lalrpop`.

use logos::Logos;

use super::tokens::Token;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    grammar,
    "/arithmetic.rs"
);

pub fn parse(text: &str) -> Option<Vec<i64>> {
    let tokens = Token::lexer(text).spanned();
    let tokens = tokens.map(|(token, span)| token.map(|token| (span.start, token, span.end)));
    grammar::ProgramParser::new().parse(text, tokens).ok()
}
