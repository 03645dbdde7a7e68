//! The text of `GRAMMAR`: the plain BNF that was analysed, in a form that `ll1-core` reads.
//!
//! ```text
//! token NUMBER;
//! List -> "(" NUMBER List ")";
//! List -> ε;
//! ```

use std::collections::BTreeSet;

use crate::ir::model::{Model, Token};
use crate::ir::program::{Floor, Instruction, Program};

/// One production a line, so that their order gives the numbers that a trace shows.
pub fn listing(model: &Model, program: &Program) -> String {
    let mut text = String::new();
    let named: Vec<_> =
        model.tokens.iter().map(spell).filter(|name| !name.starts_with('"')).collect();
    if !named.is_empty() {
        text += &format!("token {};\n", named.join(" "));
    }
    // The first entry point is the start symbol. Each other is marked at its first production.
    let mut unmarked_entries: BTreeSet<_> = program.entries[1..].iter().copied().collect();
    for production in program.productions.iter() {
        let symbols: Vec<_> = production
            .instructions
            .iter()
            .filter_map(|&instruction| match instruction {
                Instruction::Token(token) => Some(spell(&model.tokens[token])),
                Instruction::Call(_, Floor::Operand { shown: callee, .. })
                | Instruction::Call(callee, _) => Some(&program.nonterminals[callee].name),
                Instruction::Build { .. } => None,
            })
            .collect();
        let body = if symbols.is_empty() { "ε".to_owned() } else { symbols.join(" ") };
        let visibility = if unmarked_entries.remove(&production.nonterminal) { "pub " } else { "" };
        let head = &program.nonterminals[production.nonterminal].name;
        text += &format!("{visibility}{head} -> {body};\n");
    }
    text
}

fn spell(token: &Token) -> &str {
    token.notation.trim_start_matches("r#")
}
