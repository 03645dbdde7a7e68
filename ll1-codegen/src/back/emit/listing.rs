//! `GRAMMAR`: the plain BNF that was analysed, in a form that `ll1-core` reads.

use std::collections::BTreeSet;
use std::fmt::Write;

use ll1_core::lean::SliceExt;

use crate::ir::model::{Model, Token};
use crate::ir::program::{Floor, Instruction, Program};

/// One production a line, so that line order gives the numbers of a trace.
pub fn listing(model: &Model, program: &Program) -> String {
    let mut text = String::new();
    let named = model.tokens.map_vec(spell).filter_vec(|name| !name.starts_with('"'));
    if !named.is_empty() {
        _ = writeln!(text, "token {};", named.join(" "));
    }
    let mut further_entries = BTreeSet::from_iter(program.entries[1..].iter().copied());
    for production in program.productions.iter() {
        let symbols = production.steps.filter_map_vec(|&step| match step {
            Instruction::Token(token) => Some(spell(&model.tokens[token])),
            Instruction::Call(_, Floor::Operand { shown: callee, .. })
            | Instruction::Call(callee, _) => Some(program.nonterminals[callee].name.as_str()),
            Instruction::Build { .. } => None,
        });
        let symbols = symbols.join(" ");
        let visibility = if further_entries.remove(&production.nonterminal) { "pub " } else { "" };
        let head = &program.nonterminals[production.nonterminal].name;
        _ = writeln!(
            text,
            "{visibility}{head} -> {};",
            if symbols.is_empty() { "ε" } else { &symbols }
        );
    }
    text
}

fn spell(token: &Token) -> &str {
    token.notation.trim_start_matches("r#")
}
