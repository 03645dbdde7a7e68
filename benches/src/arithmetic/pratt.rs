//! A Pratt loop over logos.

use logos::{Lexer, Logos};

use super::number;
use super::tokens::Token;

pub fn parse(text: &str) -> Option<Vec<i64>> {
    let mut lexer = Token::lexer(text);
    let mut parser = Pratt { next: lexer.next(), lexer };
    let mut values = Vec::new();
    while parser.next.is_some() {
        values.push(parser.expression_before(Token::Semicolon)?);
    }
    Some(values)
}

struct Pratt<'a> {
    lexer: Lexer<'a, Token>,
    next: Option<Result<Token, ()>>,
}

impl Pratt<'_> {
    fn expression_before(&mut self, end: Token) -> Option<i64> {
        let value = self.expression(0)?;
        (self.next == Some(Ok(end))).then(|| self.advance())?;
        Some(value)
    }

    /// Takes the operators that bind tighter than `floor`.
    fn expression(&mut self, floor: u8) -> Option<i64> {
        let mut left = self.operand()?;
        while let Some(Ok(operator)) = self.next
            && level(operator) > floor
        {
            self.advance();
            left = apply(operator, left, self.expression(level(operator))?);
        }
        Some(left)
    }

    #[inline]
    fn operand(&mut self) -> Option<i64> {
        match self.next?.ok()? {
            Token::Number => {
                let value = number(self.lexer.slice());
                self.advance();
                Some(value)
            }
            Token::Minus => {
                self.advance();
                self.expression(u8::MAX).map(i64::wrapping_neg)
            }
            Token::Open => {
                self.advance();
                self.expression_before(Token::Close)
            }
            _ => None,
        }
    }

    #[inline]
    fn advance(&mut self) {
        self.next = self.lexer.next();
    }
}

/// 0 for what is not a binary operator.
fn level(token: Token) -> u8 {
    match token {
        Token::OrOr => 1,
        Token::AndAnd => 2,
        Token::Or => 3,
        Token::Xor => 4,
        Token::And => 5,
        Token::Equal | Token::Unequal => 6,
        Token::Less | Token::Greater => 7,
        Token::ShiftLeft | Token::ShiftRight => 8,
        Token::Plus | Token::Minus => 9,
        Token::Times => 10,
        _ => 0,
    }
}

fn apply(operator: Token, a: i64, b: i64) -> i64 {
    match operator {
        Token::OrOr => i64::from(a != 0 || b != 0),
        Token::AndAnd => i64::from(a != 0 && b != 0),
        Token::Or => a | b,
        Token::Xor => a ^ b,
        Token::And => a & b,
        Token::Equal => i64::from(a == b),
        Token::Unequal => i64::from(a != b),
        Token::Less => i64::from(a < b),
        Token::Greater => i64::from(a > b),
        Token::ShiftLeft => a.wrapping_shl(b as u32),
        Token::ShiftRight => a.wrapping_shr(b as u32),
        Token::Plus => a.wrapping_add(b),
        Token::Minus => a.wrapping_sub(b),
        Token::Times => a.wrapping_mul(b),
        _ => unreachable!("only binary operators have a level"),
    }
}
