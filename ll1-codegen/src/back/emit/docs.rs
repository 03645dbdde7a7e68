//! The rustdoc of generated items. Whatever comes from the grammar goes in as code, so it stays text.

use std::collections::BTreeMap;

use ll1_core::lean::{CollectVec, PushAll, SliceExt};
use ll1_core::{Grammar, Sets, TerminalId, TerminalSet};
use proc_macro2::TokenStream;
use quote::quote;

use super::listing::listing;
use crate::ir::lowered::NonterminalId;
use crate::ir::lowered::{Lowered, Role};
use crate::ir::model::{Model, RuleId, Token, Ty};
use crate::ir::program::{Choice, Nonterminal, Program};

/// The largest table that `Parser` shows.
const MAX_ROWS: usize = 24;
const MAX_COLUMNS: usize = 16;
const MAX_CELL: usize = 40;

/// The most tokens listed for one set, which keeps the docs linear in the grammar.
const MAX_LISTED: usize = 40;

pub struct Docs<'a> {
    model: &'a Model,
    /// FIRST and FOLLOW, as written out, for each type that has them.
    sets: BTreeMap<Ty, String>,
    /// `GRAMMAR`.
    pub listing: String,
    table: Option<String>,
}

impl<'a> Docs<'a> {
    pub fn new(model: &'a Model, lowered: &Lowered<'_>, program: &Program) -> Self {
        let grammar = &lowered.grammar.plain;
        let analysed = Sets::new(grammar);
        let mut sets = BTreeMap::new();
        for (id, nonterminal) in lowered.nonterminals.entries() {
            let ty = match nonterminal.role {
                Role::Rule => Ty::Tree(nonterminal.rule),
                Role::Group(group) => Ty::Group(group),
                _ => continue,
            };
            sets.insert(ty, first_and_follow(grammar, &analysed, id));
        }
        Self { model, sets, listing: listing(model, program), table: table(grammar, program) }
    }

    pub fn of_stubs(model: &'a Model) -> Self {
        Self { model, sets: BTreeMap::new(), listing: String::new(), table: None }
    }

    pub fn of_type(&self, ty: &Ty) -> TokenStream {
        let (own, summary, definition) = match *ty {
            Ty::Tree(id) => {
                let rule = &self.model.rules[id];
                (&rule.docs[..], format!("The rule `{}`.", rule.name), self.model.spell_rule(id))
            }
            Ty::Group(id) => {
                let rule = &self.model.rules[self.model.groups[id].rule];
                (
                    &[][..],
                    format!("A group in the rule `{}`.", rule.name),
                    self.model.spell_group(id),
                )
            }
            _ => return TokenStream::new(),
        };
        let sets = self.sets.get(ty).map_or("", String::as_str);
        attributes(own, &format!("{summary}\n\n{}", fenced(&format!("{definition}\n\n{sets}"))))
    }

    /// For the function that parses a whole input as this rule.
    pub fn of_entry(&self, id: RuleId, manner: &str) -> TokenStream {
        let rule = &self.model.rules[id];
        let own = &rule.docs;
        let summary = format!(" Parses the whole input as `{}`{manner}.", rule.name);
        quote!(#[doc = #summary] #[doc = ""] #(#own)*)
    }

    pub fn of_parser(&self) -> TokenStream {
        let rules = self.model.rules.ids().map(|id| self.model.spell_rule(id)).collect_vec();
        let mut text = format!(
            "The parser of this grammar, with its settings.\n\n{}",
            fenced(&rules.join("\n"))
        );
        if let Some(table) = &self.table {
            let mut numbered = Vec::new();
            for line in self.listing.lines() {
                if line.contains("->") {
                    numbered.push(format!("{:>3}  {line}", numbered.len() + 1));
                }
            }
            let (numbered, table) = (fenced(&numbered.join("\n")), fenced(table));
            text += &format!(
                "\n\n# Table\n\nThe productions of `GRAMMAR`, and the one that each rule takes on each token. \
                 A rule that can be empty takes that way on any other.\n\n{numbered}\n\n{table}"
            );
        }
        let mut all = attributes(&[], &text);
        for Token { notation, docs, .. } in self.model.tokens.iter() {
            if !docs.is_empty() {
                let heading = format!("\n # Token {}\n", code(notation));
                all.extend(quote!(#[doc = #heading] #(#docs)*));
            }
        }
        all
    }
}

/// The user's docs, then a piece of the grammar.
pub fn with_code(own: &[TokenStream], notation: &str) -> TokenStream {
    attributes(own, &code(notation))
}

fn attributes(own: &[TokenStream], text: &str) -> TokenStream {
    let gap = if own.is_empty() { "" } else { "\n" };
    let text = format!("{gap}{text}");
    quote!(#(#own)* #[doc = #text])
}

fn code(text: &str) -> String {
    let ticks = ticks(text, 1);
    if ticks.len() == 1 { format!("`{text}`") } else { format!("{ticks} {text} {ticks}") }
}

fn fenced(text: &str) -> String {
    let ticks = ticks(text, 3);
    format!("{ticks}text\n{}\n{ticks}", text.trim_end())
}

/// A run of backticks that none in `text` can close.
fn ticks(text: &str, at_least: usize) -> String {
    let (mut longest, mut run) = (0, 0);
    for character in text.chars() {
        run = if character == '`' { run + 1 } else { 0 };
        longest = usize::max(longest, run);
    }
    "`".repeat(at_least.max(longest + 1))
}

fn first_and_follow(grammar: &Grammar, sets: &Sets, id: NonterminalId) -> String {
    let list = |set: &TerminalSet, with_empty: bool| {
        let mut names = set
            .iter()
            .take(MAX_LISTED)
            .map(|terminal| grammar.terminal_name(terminal))
            .collect_vec();
        names.push_some((set.len() > MAX_LISTED).then_some("…"));
        names.push_some(with_empty.then_some("ε"));
        names.join(" ")
    };
    format!(
        "FIRST   {}\nFOLLOW  {}",
        list(sets.first(id), sets.is_nullable(id)),
        list(sets.follow(id), false)
    )
}

fn table(grammar: &Grammar, program: &Program) -> Option<String> {
    if program.nonterminals.len() > MAX_ROWS || grammar.terminals().len() > MAX_COLUMNS {
        return None;
    }
    // The end of input goes last.
    let mut terminals = grammar.terminals().collect_vec();
    terminals.remove(0);
    terminals.push(TerminalId::END);
    let row = |name: &str, cell: &dyn Fn(TerminalId) -> String| {
        let mut row = terminals.map_vec(|&terminal| cell(terminal));
        row.insert(0, name.to_owned());
        row
    };
    let mut rows = vec![row("", &|terminal| grammar.terminal_name(terminal).to_owned())];
    for nonterminal in program.nonterminals.iter() {
        rows.push(row(&nonterminal.name, &|terminal| cell(nonterminal, terminal)));
    }
    if rows.greatest(|row| row.greatest(String::len)) > MAX_CELL {
        return None;
    }
    let line = |row: &Vec<String>| {
        let mut line = String::new();
        for (column, cell) in row.iter().enumerate() {
            let width = rows.greatest(|row| row[column].chars().count());
            line += &format!("{cell:width$}  ");
        }
        line.trim_end().to_owned()
    };
    Some(rows.map_vec(line).join("\n"))
}

fn cell(nonterminal: &Nonterminal, next: TerminalId) -> String {
    match nonterminal.choices.iter().find(|(terminal, _)| *terminal == next) {
        Some((_, Choice::Take(production))) => production.number().to_string(),
        Some((_, choice)) => format!("k={}", choice.depth()),
        None => {
            nonterminal.default.map_or_else(String::new, |default| default.number().to_string())
        }
    }
}
