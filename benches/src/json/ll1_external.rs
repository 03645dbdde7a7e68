//! ll1 over tokens from logos.

use logos::Logos;

use super::Json;
use super::tokens::Token;

pub fn parse_text(text: &str) -> Option<Json<'_>> {
    parse(Token::lexer(text).spanned(), text).ok()
}

ll1::grammar! {
    extern Token;
    params<'a>(text: &'a str);

    token "null" = Token::Null;
    token "true" = Token::True;
    token "false" = Token::False;
    token NUMBER = Token::Number;
    token STRING = Token::String;
    token "[" = Token::OpenBracket;
    token "]" = Token::CloseBracket;
    token "{" = Token::OpenBrace;
    token "}" = Token::CloseBrace;
    token "," = Token::Comma;
    token ":" = Token::Colon;

    Value: Json<'a> ->
        | "null"                        => { Json::Null }
        | "true"                        => { Json::Bool(true) }
        | "false"                       => { Json::Bool(false) }
        | number:NUMBER                 => { Json::Number(&text[number.range()]) }
        | string:STRING                 => { Json::String(&text[string.range()]) }
        | "[" items:Value* % "," "]"    => { Json::Array(items) }
        | "{" members:Member* % "," "}" => { Json::Object(members) };

    Member: (&'a str, Json<'a>) -> key:STRING ":" value:Value => { (&text[key.range()], value) };
}
