//! The rustdoc of generated items.
//!
//! Whatever comes from the grammar is set as code, so that Markdown leaves its `*` and `[` alone.

use std::collections::BTreeMap;
use std::iter;

use ll1_core::lookahead::Decision;
use ll1_core::{Grammar, Sets, TerminalId, TerminalSet};
use proc_macro2::TokenStream;
use quote::quote;

use super::listing::listing;
use crate::ir::lowered::{Lowered, NonterminalId, Role};
use crate::ir::model::{Model, RuleId, Token, Ty};
use crate::ir::program::{PlannedNonterminal, Program};

// The docs of `Parser` show the parse table only if it is within these limits.
const MAX_ROWS: usize = 24;
const MAX_COLUMNS: usize = 16;
const MAX_CELL_BYTES: usize = 40;

/// The most tokens listed for one set, which keeps the docs linear in the grammar.
const MAX_LISTED: usize = 40;

/// FIRST and FOLLOW, as written out, for each type that has them.
pub type TypeSets = BTreeMap<Ty, String>;

/// What the docs say about a grammar. The `of_…` methods give `#[doc]` attributes.
pub struct Docs<'a> {
    model: &'a Model,
    sets: TypeSets,
    /// The text of `GRAMMAR`.
    pub listing: String,
    /// The parse table, if it is small enough to show.
    table: Option<String>,
}

impl<'a> Docs<'a> {
    /// `known` may have sets for rules that are not lowered.
    pub fn new(
        model: &'a Model,
        lowered: &Lowered<'_>,
        program: &Program,
        known: TypeSets,
    ) -> Self {
        let grammar = &lowered.grammar.plain;
        let analysed = Sets::new(grammar);
        let sets = lowered
            .nonterminals
            .entries()
            .filter_map(|(id, nonterminal)| {
                let ty = match nonterminal.role {
                    Role::Rule => Ty::Tree(nonterminal.rule),
                    Role::Group(group) => Ty::Group(group),
                    _ => return None,
                };
                Some((ty, first_and_follow(grammar, &analysed, id)))
            })
            .chain(known)
            .collect();
        Self { model, sets, listing: listing(model, program), table: table(grammar, program) }
    }

    /// For a grammar with errors, which has no listing or table.
    pub fn for_stubs(model: &'a Model, sets: TypeSets) -> Self {
        Self { model, sets, listing: String::new(), table: None }
    }

    /// For a generated type: the user's docs, its definition in the grammar, and its sets.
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

    /// For the function that parses a whole input as this rule. `manner` ends the first sentence.
    pub fn of_entry(&self, id: RuleId, manner: &str) -> TokenStream {
        let rule = &self.model.rules[id];
        let own = &rule.docs;
        let summary = format!(" Parses the whole input as `{}`{manner}.", rule.name);
        quote!(#[doc = #summary] #[doc = ""] #(#own)*)
    }

    /// For `Parser`: the rules, the parse table, and the user's docs of tokens.
    pub fn of_parser(&self) -> TokenStream {
        let rules: Vec<_> = self.model.rules.ids().map(|id| self.model.spell_rule(id)).collect();
        let mut text = format!(
            "The parser of this grammar, with its settings.\n\n{}",
            fenced(&rules.join("\n"))
        );
        if let Some(table) = &self.table {
            let productions = self.listing.lines().filter(|line| line.contains("->"));
            let numbered: Vec<_> = (1..)
                .zip(productions)
                .map(|(number, line)| format!("{number:>3}  {line}"))
                .collect();
            let (numbered, table) = (fenced(&numbered.join("\n")), fenced(table));
            text += &format!(
                "\n\n# Table\n\nThe productions of `GRAMMAR`, and the one that each rule takes on each token. \
                 A rule that can be empty takes that way on any other.\n\n{numbered}\n\n{table}"
            );
        }
        let mut all = attributes(&[], &text);
        for Token { notation, docs, .. } in self.model.tokens.iter() {
            if !docs.is_empty() {
                let heading = format!("\n # Token {}\n", inline_code(notation));
                all.extend(quote!(#[doc = #heading] #(#docs)*));
            }
        }
        all
    }
}

/// The user's docs, then a piece of the grammar.
pub fn with_notation(own: &[TokenStream], notation: &str) -> TokenStream {
    attributes(own, &inline_code(notation))
}

/// The user's docs, then several lines of the grammar.
pub fn with_definition(own: &[TokenStream], lines: &str) -> TokenStream {
    attributes(own, &fenced(lines))
}

/// The user's docs, then `text` as a paragraph of its own.
fn attributes(own: &[TokenStream], text: &str) -> TokenStream {
    let gap = if own.is_empty() { "" } else { "\n" };
    let text = format!("{gap}{text}");
    quote!(#(#own)* #[doc = #text])
}

pub fn inline_code(text: &str) -> String {
    let ticks = ticks(text, 1);
    if ticks.len() == 1 { format!("`{text}`") } else { format!("{ticks} {text} {ticks}") }
}

fn fenced(text: &str) -> String {
    let ticks = ticks(text, 3);
    format!("{ticks}text\n{}\n{ticks}", text.trim_end())
}

/// A run of backticks that none in `text` can close.
fn ticks(text: &str, at_least: usize) -> String {
    let longest = text.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(at_least.max(longest + 1))
}

fn first_and_follow(grammar: &Grammar, sets: &Sets, id: NonterminalId) -> String {
    format!(
        "FIRST   {}\nFOLLOW  {}",
        listed(grammar, sets.first(id), sets.is_nullable(id)),
        listed(grammar, sets.follow(id), false)
    )
}

pub fn listed(grammar: &Grammar, set: &TerminalSet, with_empty: bool) -> String {
    let names: Vec<_> = set
        .iter()
        .take(MAX_LISTED)
        .map(|terminal| grammar.terminal_name(terminal))
        .chain((set.len() > MAX_LISTED).then_some("…"))
        .chain(with_empty.then_some("ε"))
        .collect();
    names.join(" ")
}

/// The parse table as aligned text, with a row for each nonterminal; `None` if it is too big.
fn table(grammar: &Grammar, program: &Program) -> Option<String> {
    if program.nonterminals.len() > MAX_ROWS || grammar.terminals().len() > MAX_COLUMNS {
        return None;
    }
    // The end of input goes last.
    let terminals: Vec<_> = grammar.terminals().skip(1).chain([TerminalId::END]).collect();
    let names = terminals.iter().map(|&terminal| grammar.terminal_name(terminal).to_owned());
    let header: Vec<_> = iter::once(String::new()).chain(names).collect();
    let body = program.nonterminals.iter().map(|nonterminal| {
        let cells = terminals.iter().map(|&terminal| cell(nonterminal, terminal));
        iter::once(nonterminal.name.clone()).chain(cells).collect()
    });
    let rows: Vec<_> = iter::once(header).chain(body).collect();
    if rows.iter().flatten().any(|cell| cell.len() > MAX_CELL_BYTES) {
        return None;
    }

    let widths: Vec<_> = (0..=terminals.len())
        .map(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0))
        .collect();
    let lines: Vec<_> = rows
        .iter()
        .map(|row| {
            let cells: Vec<_> =
                row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}")).collect();
            cells.join("  ").trim_end().to_owned()
        })
        .collect();
    Some(lines.join("\n"))
}

/// The number of the production that is taken on `next`, or how many tokens it takes to tell.
fn cell(nonterminal: &PlannedNonterminal, next: TerminalId) -> String {
    match nonterminal.decisions.iter().find(|(terminal, _)| *terminal == next) {
        Some((_, Decision::Take(production))) => production.number().to_string(),
        Some((_, decision)) => format!("k={}", decision.depth()),
        None => {
            nonterminal.default.map_or_else(String::new, |default| default.number().to_string())
        }
    }
}
