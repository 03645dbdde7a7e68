//! Recursive descent over logos.

use logos::{Lexer, Logos};

use super::Json;
use super::tokens::Token;

pub fn parse(text: &str) -> Option<Json<'_>> {
    let mut lexer = Token::lexer(text);
    let json = value(next(&mut lexer)?, &mut lexer)?;
    lexer.next().is_none().then_some(json)
}

fn value<'a>(first: Token, lexer: &mut Lexer<'a, Token>) -> Option<Json<'a>> {
    Some(match first {
        Token::Null => Json::Null,
        Token::True => Json::Bool(true),
        Token::False => Json::Bool(false),
        Token::Number => Json::Number(lexer.slice()),
        Token::String => Json::String(lexer.slice()),
        Token::OpenBracket => Json::Array(list(lexer, value, Token::CloseBracket)?),
        Token::OpenBrace => Json::Object(list(lexer, member, Token::CloseBrace)?),
        _ => return None,
    })
}

fn member<'a>(first: Token, lexer: &mut Lexer<'a, Token>) -> Option<(&'a str, Json<'a>)> {
    let key = lexer.slice();
    if first != Token::String || next(lexer)? != Token::Colon {
        return None;
    }
    Some((key, value(next(lexer)?, lexer)?))
}

fn list<'a, T>(
    lexer: &mut Lexer<'a, Token>,
    item: impl Fn(Token, &mut Lexer<'a, Token>) -> Option<T>,
    close: Token,
) -> Option<Vec<T>> {
    let mut items = Vec::new();
    let mut first = next(lexer)?;
    if first == close {
        return Some(items);
    }
    loop {
        items.push(item(first, lexer)?);
        match next(lexer)? {
            Token::Comma => first = next(lexer)?,
            last => return (last == close).then_some(items),
        }
    }
}

#[inline]
fn next(lexer: &mut Lexer<'_, Token>) -> Option<Token> {
    lexer.next()?.ok()
}
