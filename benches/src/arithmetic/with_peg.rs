//! rust-peg's `precedence!`. White space is read once, after each token.

use super::number;

pub fn parse(text: &str) -> Option<Vec<i64>> {
    grammar::program(text).ok()
}

peg::parser! {
    grammar grammar() for str {
        pub rule program() -> Vec<i64> = _ values:(value:expr() ";" _ { value })* { values }

        rule expr() -> i64 = precedence! {
            a:(@) "||" _ b:@ { i64::from(a != 0 || b != 0) }
            --
            a:(@) "&&" _ b:@ { i64::from(a != 0 && b != 0) }
            --
            a:(@) "|" _ b:@ { a | b }
            --
            a:(@) "^" _ b:@ { a ^ b }
            --
            a:(@) "&" _ b:@ { a & b }
            --
            a:(@) "==" _ b:@ { i64::from(a == b) }
            a:(@) "!=" _ b:@ { i64::from(a != b) }
            --
            a:(@) "<" _ b:@ { i64::from(a < b) }
            a:(@) ">" _ b:@ { i64::from(a > b) }
            --
            a:(@) "<<" _ b:@ { a.wrapping_shl(b as u32) }
            a:(@) ">>" _ b:@ { a.wrapping_shr(b as u32) }
            --
            a:(@) "+" _ b:@ { a.wrapping_add(b) }
            a:(@) "-" _ b:@ { a.wrapping_sub(b) }
            --
            a:(@) "*" _ b:@ { a.wrapping_mul(b) }
            --
            "-" _ a:@ { a.wrapping_neg() }
            --
            digits:$(quiet! { ['0'..='9']+ }) _ { number(digits) }
            "(" _ a:expr() ")" _ { a }
        }

        rule _ = quiet! { [' ' | '\n']* }
    }
}
