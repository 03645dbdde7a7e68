//! The rustdoc of generated items. Whatever comes from the grammar goes in as code, so it stays text.

use ll1_core::lean::CollectVec;
use ll1_core::lean::SortedMap;
use ll1_core::{Grammar, RuleId as NonterminalId, Sets, TerminalId, TerminalSet};
use proc_macro2::TokenStream;
use quote::quote;

use super::listing::listing;
use crate::lower::{Lowered, Role};
use crate::model::{Model, RuleId, Ty};
use crate::program::{Choice, Nonterminal, Program};

/// The largest table that `Parser` shows.
const MAX_ROWS: usize = 24;
const MAX_COLUMNS: usize = 16;
const MAX_CELL: usize = 40;

/// The most tokens listed for one set, which keeps the docs linear in the grammar.
const MAX_LISTED: usize = 40;

pub struct Docs<'a> {
    model: &'a Model,
    /// FIRST and FOLLOW, as written out, for each type that has them.
    sets: SortedMap<Ty, String>,
    /// `GRAMMAR`.
    pub listing: String,
    table: Option<String>,
}

impl<'a> Docs<'a> {
    pub fn new(model: &'a Model, lowered: &Lowered<'_>, program: &Program) -> Self {
        let grammar = &lowered.grammar.plain;
        let analysed = Sets::new(grammar);
        let sets = lowered.nonterminals.entries().filter_map(|(id, nonterminal)| {
            let ty = match nonterminal.role {
                Role::Rule => Ty::Tree(nonterminal.rule),
                Role::Group(group) => Ty::Group(group),
                _ => return None,
            };
            Some((ty, first_and_follow(grammar, &analysed, id)))
        });
        Self {
            model,
            sets: sets.collect(),
            listing: listing(model, program),
            table: table(grammar, program),
        }
    }

    pub fn of_stubs(model: &'a Model) -> Self {
        Self { model, sets: SortedMap::new(), listing: String::new(), table: None }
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
            let lines = self.listing.lines().skip_while(|line| !line.contains("->"));
            let numbered =
                (1..).zip(lines).map(|(number, line)| format!("{number:>3}  {line}")).collect_vec();
            let (numbered, table) = (fenced(&numbered.join("\n")), fenced(table));
            text += &format!(
                "\n\n# Table\n\nThe productions of `GRAMMAR`, and the one that each rule takes on each token. \
                 A rule that can be empty takes that way on any other.\n\n{numbered}\n\n{table}"
            );
        }
        let described = self.model.tokens.iter().filter(|token| !token.docs.is_empty());
        let tokens = described.map(|token| {
            let (heading, docs) = (format!("\n # Token {}\n", code(&token.notation)), &token.docs);
            quote!(#[doc = #heading] #(#docs)*)
        });
        let parser = attributes(&[], &text);
        quote!(#parser #(#tokens)*)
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
    let longest = text.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(at_least.max(longest + 1))
}

fn first_and_follow(grammar: &Grammar, sets: &Sets, id: NonterminalId) -> String {
    let list = |set: &TerminalSet, with_empty: bool| {
        let mut names = set
            .iter()
            .take(MAX_LISTED)
            .map(|terminal| grammar.terminal_name(terminal))
            .collect_vec();
        names.extend((set.len() > MAX_LISTED).then_some("…"));
        names.extend(with_empty.then_some("ε"));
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
    let terminals = || grammar.terminals().skip(1).chain([TerminalId::END]);
    let heading = terminals().map(|terminal| grammar.terminal_name(terminal).to_owned());
    let mut rows = vec![[String::new()].into_iter().chain(heading).collect_vec()];
    for nonterminal in program.nonterminals.iter() {
        let cells = terminals().map(|terminal| cell(nonterminal, terminal));
        rows.push([nonterminal.name.clone()].into_iter().chain(cells).collect());
    }
    if rows.iter().flatten().any(|cell| cell.len() > MAX_CELL) {
        return None;
    }
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let line = |row: &Vec<String>| {
        let cells =
            row.iter().enumerate().map(|(column, cell)| format!("{cell:0$}  ", width(column)));
        cells.collect::<String>().trim_end().to_owned()
    };
    Some(rows.iter().map(line).collect_vec().join("\n"))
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
