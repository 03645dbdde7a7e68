//! FIRST and FOLLOW for a hover, also of tokens and of the uses of rules with parameters.

use std::collections::BTreeMap;

use ll1_core::{Sets, Symbol, TerminalSet};

use crate::back::emit::docs::listed;
use crate::ir::lowered::{Lowered, Role};
use crate::ir::model::Model;

/// The sets as text, by how a rule or token is written without `r#`: `Expr`, `Comma<Expr>`, `NAME`.
pub fn by_notation(model: &Model, lowerings: &[&Lowered<'_>]) -> BTreeMap<String, String> {
    let mut texts = BTreeMap::new();
    for lowered in lowerings.iter().rev() {
        let grammar = &lowered.grammar.plain;
        for (notation, Found { first, follow }) in find(model, lowered) {
            let first = first.map(|(set, is_nullable)| {
                format!("FIRST   {}\n", listed(grammar, &set, is_nullable))
            });
            let follow = listed(grammar, &follow, false);
            let text = format!("{}FOLLOW  {follow}", first.unwrap_or_default());
            texts.insert(notation.replace("r#", ""), text);
        }
    }
    texts
}

#[derive(Default)]
struct Found {
    /// With whether it can be empty. `None` for a token.
    first: Option<(TerminalSet, bool)>,
    /// Of all the places where it is written so.
    follow: TerminalSet,
}

fn find(model: &Model, lowered: &Lowered<'_>) -> BTreeMap<String, Found> {
    let grammar = &lowered.grammar.plain;
    let sets = Sets::new(grammar);
    let mut all = BTreeMap::<String, Found>::new();
    for (id, nonterminal) in lowered.nonterminals.entries() {
        let notation = match nonterminal.role {
            Role::Rule => model.rules[nonterminal.rule].name.to_string(),
            Role::Group(group) if model.groups[group].used.is_some() => model.spell_group(group),
            _ => continue,
        };
        let found = all.entry(notation).or_default();
        found.first = Some((sets.first(id).clone(), sets.is_nullable(id)));
        found.follow.insert_all(sets.follow(id));
    }
    for production in grammar.all_productions() {
        for (position, symbol) in production.symbols.iter().enumerate() {
            let Symbol::Terminal(terminal) = *symbol else { continue };
            let rest = &production.symbols[position + 1..];
            let found = all.entry(grammar.terminal_name(terminal).to_owned()).or_default();
            found.follow.insert_all(&sets.first_of(rest));
            if sets.all_nullable(rest) {
                found.follow.insert_all(sets.follow(production.rule));
            }
        }
    }
    all
}
