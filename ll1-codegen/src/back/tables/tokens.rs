//! Works out what errors and recovery need to know about each token.

use std::collections::BTreeSet;

use ll1_tables::{TokenKind, TokenRecord};

use super::token_kind;
use crate::back::brackets::BracketPairs;
use crate::ir::lexer::Lexer;
use crate::ir::model::TokenId;
use crate::ir::program::{Bodies, Instruction, Program};

/// A record for each kind of token. `names` is indexed by kind too.
pub fn records(
    program: &Program,
    lexer: Option<&Lexer>,
    bodies: &Bodies,
    brackets: &BracketPairs,
    names: &[&str],
) -> Vec<TokenRecord> {
    // Recovery tries tokens in this order, so where names are equal the declarations must not decide.
    let mut first_uses = vec![usize::MAX; names.len()];
    for (place, instruction) in bodies.iter().flatten().enumerate() {
        if let Instruction::Token(token) = instruction {
            let first = &mut first_uses[token.terminal().index()];
            *first = place.min(*first);
        }
    }
    let mut kinds_by_name: Vec<TokenKind> = (0..names.len() as TokenKind).collect();
    kinds_by_name.sort_by_key(|&kind| (names[usize::from(kind)], first_uses[usize::from(kind)]));
    let mut records: Vec<TokenRecord> = kinds_by_name
        .into_iter()
        .map(|kind_by_name| TokenRecord { kind_by_name, ..TokenRecord::default() })
        .collect();

    for (opener, closer) in brackets.closers() {
        records[opener.terminal().index()].closer = Some(token_kind(closer.terminal()));
        records[closer.terminal().index()].is_closer = true;
    }
    for token in terminators(program, lexer, bodies) {
        let record = &mut records[token.terminal().index()];
        record.is_terminator = !record.is_closer;
    }
    records
}

/// The tokens like `;`: they end a production or a round of a loop, and never start one. Names,
/// numbers and strings are left out, for they end things only by chance.
fn terminators(program: &Program, lexer: Option<&Lexer>, bodies: &Bodies) -> BTreeSet<TokenId> {
    // A production of one token counts as neither starting nor ending with it. It is an empty
    // statement, or what a rewrite left of a longer production.
    let starters: BTreeSet<TokenId> = bodies
        .iter()
        .filter_map(|body| match body[..] {
            [Instruction::Token(token), _, ..] => Some(token),
            _ => None,
        })
        .collect();
    let mut enders: BTreeSet<TokenId> = bodies
        .entries()
        .filter_map(|(id, body)| match body[..] {
            [.., _, Instruction::Token(token)] => Some(token),
            [.., _, Instruction::Token(token), Instruction::Call(callee, _)] => {
                (callee == program.productions[id].nonterminal).then_some(token)
            }
            _ => None,
        })
        .collect();
    let is_word = |token: &TokenId| lexer.is_some_and(|lexer| lexer.word_tokens.contains(token));
    enders.retain(|token| !starters.contains(token) && !is_word(token));
    enders
}
