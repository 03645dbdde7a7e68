//! How the symbols of a grammar are shown in traces, tables and messages.

use std::collections::HashSet;

use crate::index::IdVec;
use crate::{Grammar, ProductionId, RuleId, Symbol, TerminalId};

/// How to show the symbols of a grammar so that no two look alike.
///
/// A terminal is shown bare unless it could be taken for a rule, for ε, for the end of input, for
/// the punctuation of BNF or for several symbols; then it is in double quotes.
#[derive(Clone, Debug)]
pub struct Spelling<'a> {
    grammar: &'a Grammar,
    rules: IdVec<RuleId, String>,
    terminals: IdVec<TerminalId, String>,
}

/// These have a meaning of their own in a report, but only as a whole name.
const SIGNS: [&str; 6] = ["", "$", "•", "…", "∅", "'"];
/// These end a symbol wherever they stand.
const PUNCTUATION: [&str; 7] = ["|", ";", "->", "→", "::=", "//", "/*"];

impl<'a> Spelling<'a> {
    /// Chooses a spelling for every symbol.
    pub fn new(grammar: &'a Grammar) -> Self {
        let mut taken = DistinctNames::default();
        let rules = grammar.rules().map(|rule| taken.claim(grammar.rule_name(rule))).collect();
        let spell = |terminal| {
            let name = grammar.terminal_name(terminal);
            if terminal == TerminalId::END || (reads_well_bare(name) && !taken.0.contains(name)) {
                taken.claim(name)
            } else {
                taken.claim(&quoted(name))
            }
        };
        Self { grammar, rules, terminals: grammar.terminals().map(spell).collect() }
    }

    /// One symbol.
    pub fn symbol(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Terminal(terminal) => self.terminal(terminal),
            Symbol::Rule(rule) => self.rule(rule),
        }
    }

    /// One terminal.
    pub fn terminal(&self, terminal: TerminalId) -> &str {
        &self.terminals[terminal]
    }

    /// One rule.
    pub fn rule(&self, rule: RuleId) -> &str {
        &self.rules[rule]
    }

    /// Terminals with spaces between them.
    pub fn terminals(&self, terminals: impl IntoIterator<Item = TerminalId>) -> String {
        let names: Vec<_> = terminals.into_iter().map(|terminal| self.terminal(terminal)).collect();
        names.join(" ")
    }

    /// A production, as `X -> + E` or `X -> ε`.
    pub fn production(&self, production: ProductionId) -> String {
        let production = self.grammar.production(production);
        let body: Vec<_> = production.symbols.iter().map(|&symbol| self.symbol(symbol)).collect();
        let body = if body.is_empty() { "ε".to_owned() } else { body.join(" ") };
        format!("{} -> {body}", self.rule(production.rule))
    }
}

/// The name as a Rust string. Unlike `{:?}`, this leaves an accent on its letter.
pub(super) fn quoted(name: &str) -> String {
    format!("\"{}\"", name.escape_debug().to_string().replace("\\'", "'"))
}

/// Whether the word is a way to write the empty string.
pub(super) fn means_empty(word: &str) -> bool {
    let signs = ["ε", "ϵ", "ɛ", "𝜀", "𝜖", "λ", "Λ", "%empty", "<empty>", "<epsilon>"];
    signs.contains(&word) || ["eps", "epsilon"].iter().any(|name| word.eq_ignore_ascii_case(name))
}

/// Whether a terminal of this name can be shown without quotes.
fn reads_well_bare(name: &str) -> bool {
    // The reader leaves the quotes on a literal that shares its name with a token.
    let unquoted =
        name.strip_prefix('"').and_then(|name| name.strip_suffix("\"i").or(name.strip_suffix('"')));
    let inside = unquoted.filter(|inside| !inside.is_empty()).unwrap_or(name);
    let needs_escapes = quoted(inside).len() > inside.len() + 2;
    let is_notation = SIGNS.contains(&name)
        || means_empty(name)
        || PUNCTUATION.iter().any(|mark| name.contains(mark));
    !is_notation && !needs_escapes && !name.contains(char::is_whitespace)
}

/// Gives out names, with primes added to any that is taken.
#[derive(Default)]
pub(super) struct DistinctNames(HashSet<String>);

impl DistinctNames {
    pub(super) fn claim(&mut self, name: &str) -> String {
        let mut name = name.to_owned();
        while name.is_empty() || !self.0.insert(name.clone()) {
            name.push('\'');
        }
        name
    }
}
