//! The plain BNF that a grammar is lowered to, before any attribute settles a conflict.

use std::collections::BTreeSet;

use ll1_core::Symbol;
use proc_macro2::TokenStream;

use super::outline::{Outline, RuleId};
use crate::Diagnostic;
use crate::check::{lexer, lower, size_limits};
use crate::diagnostic::Diagnostics;
use crate::front::{resolve, syntax};
use crate::ir::lowered::{Lowered, Role};

/// A grammar as it was written, and as it is analysed.
pub struct Plain {
    /// As it was written.
    pub outline: Outline,
    /// In the form of `GRAMMAR`, which `read_bnf` reads. Unreachable rules are left out.
    pub bnf: String,
    /// Each name that heads a production there, and the rule that it is or is a part of.
    pub owners: Vec<(String, RuleId)>,
    /// Whether a rule has operators, and so is there as an operand and a loop.
    pub has_operators: bool,
    /// How many errors the macro has about the parser's decisions.
    pub conflicts: usize,
    /// The macro's errors about what tokens match and how big values are. They have no bearing on the BNF.
    pub other_errors: Vec<Diagnostic>,
}

/// Lowers the tokens between the braces of `grammar! { … }`.
///
/// # Errors
/// Those that leave the rules in doubt, such as an unknown name. A conflict is not one.
pub fn lower(grammar: TokenStream) -> Result<Plain, Vec<Diagnostic>> {
    let mut diagnostics = Diagnostics::default();
    let file = syntax::parse(grammar, &mut diagnostics);
    let mut model = resolve::resolve(file, &mut diagnostics);
    let mut others = Diagnostics::default();
    size_limits::limit_values(&mut model, &mut others);
    let lowered = lower::lower(&model);
    if diagnostics.has_errors() || !size_limits::table_fits(&model, &lowered, &mut diagnostics) {
        return Err(diagnostics.into_source_order().0);
    }
    let program = crate::decide(&model, &lowered, &mut diagnostics);
    lexer::compile(&model, program.as_ref(), &mut others);

    let owners = lowered
        .nonterminals
        .entries()
        .map(|(id, nonterminal)| (spell(&lowered, Symbol::Rule(id)).to_owned(), nonterminal.rule));
    Ok(Plain {
        outline: Outline::new(&model),
        bnf: listing(&lowered),
        owners: owners.collect(),
        has_operators: lowered.nonterminals.iter().any(|it| matches!(it.role, Role::Operators)),
        conflicts: diagnostics.errors.len(),
        other_errors: others.into_source_order().0,
    })
}

fn listing(lowered: &Lowered<'_>) -> String {
    let grammar = &lowered.grammar.plain;
    let tokens = grammar.terminals().skip(1).map(|id| spell(lowered, Symbol::Terminal(id)));
    let named: Vec<_> = tokens.filter(|name| !name.starts_with('"')).collect();
    let mut text = format!("token {};\n", named.join(" "));
    let mut unmarked_starts: BTreeSet<_> = grammar.starts().iter().skip(1).collect();
    for production in grammar.all_productions() {
        if matches!(lowered.nonterminals[production.rule].role, Role::Operand { .. }) {
            continue;
        }
        let symbols: Vec<_> = production.symbols.iter().map(|&it| spell(lowered, it)).collect();
        let visibility = if unmarked_starts.remove(&production.rule) { "pub " } else { "" };
        let head = spell(lowered, Symbol::Rule(production.rule));
        text += &format!("{visibility}{head} -> {};\n", symbols.join(" "));
    }
    text
}

/// The operands of all precedences derive the same, so they go by one name, as in `GRAMMAR`.
fn spell<'a>(lowered: &'a Lowered<'_>, symbol: Symbol) -> &'a str {
    let symbol = match symbol.rule().map(|id| lowered.nonterminals[id].role) {
        Some(Role::Operand { operands, .. }) => Symbol::Rule(operands),
        _ => symbol,
    };
    lowered.grammar.plain.symbol_name(symbol).trim_start_matches("r#")
}
