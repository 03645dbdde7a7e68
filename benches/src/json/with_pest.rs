//! pest. Tokens are atomic and wrappers silent, so it makes one pair for each node of the tree.

use pest::Parser;
use pest::iterators::Pair;

use super::Json;

#[derive(pest_derive::Parser)]
#[grammar_inline = r#"
document = _{ SOI ~ value ~ EOI }
value    = _{ string | number | object | array | null | yes | no }
object   =  { "{" ~ (member ~ ("," ~ member)*)? ~ "}" }
member   = _{ string ~ ":" ~ value }
array    =  { "[" ~ (value ~ ("," ~ value)*)? ~ "]" }
null     =  { "null" }
yes      =  { "true" }
no       =  { "false" }

string = @{ "\"" ~ plain* ~ (escape ~ plain*)* ~ "\"" }
plain  = _{ '\u{5D}'..'\u{10FFFF}' | '\u{23}'..'\u{5B}' | ' '..'!' }
escape = _{ "\\" ~ ("\"" | "\\" | "/" | "b" | "f" | "n" | "r" | "t" | "u" ~ ASCII_HEX_DIGIT{4}) }
number = @{
    "-"? ~ ("0" | ASCII_NONZERO_DIGIT ~ ASCII_DIGIT*)
    ~ ("." ~ ASCII_DIGIT+)?
    ~ (^"e" ~ ("+" | "-")? ~ ASCII_DIGIT+)?
}

WHITESPACE = _{ " " | "\n" | "\t" | "\r" }
"#]
struct Grammar;

pub fn parse(text: &str) -> Option<Json<'_>> {
    Grammar::parse(Rule::document, text).ok()?.next().map(value)
}

fn value(pair: Pair<'_, Rule>) -> Json<'_> {
    match pair.as_rule() {
        Rule::null => Json::Null,
        Rule::yes => Json::Bool(true),
        Rule::no => Json::Bool(false),
        Rule::number => Json::Number(pair.as_str()),
        Rule::string => Json::String(pair.as_str()),
        Rule::array => Json::Array(pair.into_inner().map(value).collect()),
        Rule::object => {
            let mut pairs = pair.into_inner();
            let member = || Some((pairs.next()?.as_str(), value(pairs.next()?)));
            Json::Object(std::iter::from_fn(member).collect())
        }
        rule => unreachable!("{rule:?} is not a value"),
    }
}
