//! The tables that the macro would print, as values that the run time can interpret at once.
//!
//! The run time takes tables that live for ever, so they are leaked.

use ll1_core::index::Id;
use ll1_tables::{
    Automaton, Contexts, KindSet, Label, MarkerRecord, Numbers, RestRecord, RuleNames, Scan,
};
use proc_macro2::TokenStream;

use super::outline::{Outline, RuleId};
use crate::back::lexer::data::{AutomatonData, ContextData};
use crate::back::tables::{self, ContextRecords, NameTable, named_skips};
use crate::diagnostic::Diagnostics;
pub use crate::front::resolve::request::{NoSuchRule, Request};
use crate::front::{resolve, syntax};
use crate::ir::lexer::{Lexer, label};
use crate::ir::model::{Input, Model, Regex, Skipping, SyntaxKinds};
use crate::ir::program::Program;
use crate::{Checked, Diagnostic};

/// A grammar without errors, ready to run.
pub struct Loaded {
    /// Its rules as they were written.
    pub outline: Outline,
    /// The rule to start from.
    pub start: RuleId,
    /// The position of that rule among the entry points.
    pub entry: usize,
    /// The regex of each declared `skip`.
    pub skips: Vec<String>,
    /// Each pattern that has `#[scan]`, with what a message calls it.
    pub scanned: Vec<(Label, String)>,
    /// The bytes of each of the [`Sections`](ll1_tables::Sections).
    pub sections: [&'static [u8]; 6],
    /// What errors call each kind of token.
    pub token_names: &'static [&'static str],
    /// How many tokens after the next a decision may read.
    pub max_peek: usize,
    /// What traces call each kind of token and each nonterminal.
    pub symbol_names: &'static str,
    /// Set if some rule has a `#[name]`.
    pub rule_names: Option<&'static RuleNames>,
    /// The lexer.
    pub automaton: &'static Automaton,
    /// Set under `#![contextual]`, and if a token has `#[except]`. It has no modes, which only generated
    /// code reads.
    pub contexts: Option<&'static Contexts>,
    /// Whether the parser has several contexts.
    pub has_context_plan: bool,
    /// Set if the request or the grammar asks for syntax trees.
    pub syntax: Option<SyntaxTables>,
}

/// What it takes to build and print a syntax tree.
pub struct SyntaxTables {
    /// What the grammar calls each kind of node.
    pub kind_names: &'static [&'static str],
    /// The kind of the rule to start from.
    pub root_kind: u16,
    /// The label of each `skip` that has a name, with its kind.
    pub named_skips: &'static [(Label, u16)],
    /// For each byte, whether such a `skip` can start with it.
    pub starts_named_skip: &'static [u8; 256],
    /// The markers of all productions, in order.
    pub markers: &'static [MarkerRecord],
    /// For each nonterminal, how many slots it takes over from its caller.
    pub inputs: &'static [u16],
}

/// Why a grammar cannot be run.
pub enum Refusal {
    /// It has these errors, which the request may have brought.
    Errors(Vec<Diagnostic>),
    /// Its tokens come from the user's lexer.
    Extern,
    /// The request names no rule.
    NoSuchRule(NoSuchRule),
}

/// Compiles the tokens between the braces of `grammar! { … }`. `scan` stands in for every `#[scan]`
/// function.
pub fn load(grammar: TokenStream, request: Request<'_>, scan: Scan) -> Result<Loaded, Refusal> {
    let mut diagnostics = Diagnostics::default();
    let file = syntax::parse(grammar, &mut diagnostics);
    let (model, start) = resolve::request::resolve(file, request, &mut diagnostics);
    let (loaded, errors, _) = crate::check_model(model, diagnostics, |checked| {
        let Checked { model, program, lexer, .. } = checked;
        let (Some(program), Some(lexer)) = (program, lexer) else { return Err(Refusal::Extern) };
        let start = start.map_err(Refusal::NoSuchRule)?.unwrap_or(RuleId::at(0));
        Ok(Loaded::new(model, program, lexer, start, scan))
    });
    if errors.is_empty() { loaded } else { Err(Refusal::Errors(errors)) }
}

impl Loaded {
    fn new(model: &Model, program: &Program, lexer: &Lexer, start: RuleId, scan: Scan) -> Self {
        let tables = tables::build(model, program, Some(lexer));
        let skips = match &model.input {
            Input::Text(Skipping::Declared(skips)) => &skips[..],
            _ => &[],
        };
        let syntax = model.syntax_kinds.as_ref().zip(tables.markers);
        Self {
            outline: Outline::new(model),
            start,
            entry: model.entry_points().partition_point(|&entry| entry < start),
            skips: skips.iter().map(|skip| skip.source.clone()).collect(),
            scanned: (lexer.scans.iter())
                .map(|&(label, _)| (label.0, describe(model, skips, label)))
                .collect(),
            sections: tables.sections.into_array().map(|bytes| &*bytes.leak()),
            token_names: leak_all(tables.token_names.into_iter().map(leak_text)),
            max_peek: tables.max_peek,
            symbol_names: tables.symbol_names.leak(),
            rule_names: tables.rule_names.map(rule_names),
            automaton: automaton(lexer, scan),
            has_context_plan: tables.contexts.is_some(),
            contexts: lexer.contextual.as_ref().map(|contextual| {
                contexts(ContextData::new(lexer, contextual, model.tokens.len()), tables.contexts)
            }),
            syntax: syntax
                .map(|(kinds, markers)| syntax_tables(program, lexer, kinds, start, markers)),
        }
    }
}

/// What a message calls a token or a `skip`.
fn describe(model: &Model, skips: &[Regex], label: label::Label) -> String {
    if let Some(token) = label.as_token() {
        return format!("the token {}", model.tokens[token].quoted());
    }
    let position = (0..skips.len()).find(|&index| label::Label::own_of_skip(index) == Some(label));
    let skip = &skips[position.expect("a label that is no token's is a skip's")];
    match &skip.skip_name {
        Some((name, _)) => format!("the skip `{name}`"),
        None => format!("the skip {:?}", skip.source),
    }
}

fn automaton(lexer: &Lexer, scan: Scan) -> &'static Automaton {
    let data = AutomatonData::new(lexer);
    leak(Automaton {
        class_count: data.class_count,
        ascii_classes: leak(data.ascii_classes),
        range_starts: data.range_starts.leak(),
        range_classes: Numbers(data.range_classes.leak()),
        transitions: Numbers(data.transitions.leak()),
        matched: Numbers(data.matched.leak()),
        reading: Numbers(data.reading.leak()),
        scans: leak_all(lexer.scans.iter().map(|(label, _)| (label.0, scan))),
        keywords: Numbers(data.keywords.leak()),
    })
}

fn contexts(data: ContextData, records: Option<ContextRecords>) -> &'static Contexts {
    let (instructions, peeks) = records.map(|it| (it.instructions, it.peeks)).unwrap_or_default();
    leak(Contexts {
        modes: &[],
        mode_of: &[],
        sets: data.sets.leak(),
        set_length: data.set_length,
        raw: KindSet(data.raw.leak()),
        keywords: KindSet(data.keywords.leak()),
        literals: data.literals,
        regexes: leak_all(data.regexes.into_iter().map(|(label, start)| (label.0, start))),
        rows: data.rows.leak(),
        instructions: instructions.leak(),
        peeks: peeks.leak(),
    })
}

fn rule_names(table: NameTable<'_>) -> &'static RuleNames {
    let rests = table.rests.into_iter().map(|rest| RestRecord {
        is_nullable: rest.is_nullable,
        starts: leak_all(
            rest.starts.into_iter().map(|(name, kinds)| (name.map(leak_text), &*kinds.leak())),
        ),
    });
    leak(RuleNames { rest_indices: table.rest_indices.leak(), rests: leak_all(rests) })
}

/// The limits on the size of a grammar see to it that the numbers fit.
fn syntax_tables(
    program: &Program,
    lexer: &Lexer,
    kinds: &SyntaxKinds,
    start: RuleId,
    markers: Vec<MarkerRecord>,
) -> SyntaxTables {
    SyntaxTables {
        kind_names: leak_all(kinds.variants.iter().map(|variant| leak_text(&variant.name))),
        root_kind: kinds.of_rules[start] as u16,
        named_skips: leak_all(named_skips(kinds).map(|(label, kind)| (label.0, kind as u16))),
        starts_named_skip: leak(lexer.starts_named_skip.map(u8::from)),
        markers: markers.leak(),
        inputs: leak_all(program.nonterminals.iter().map(|nonterminal| nonterminal.inputs as u16)),
    }
}

fn leak<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

fn leak_all<T>(values: impl Iterator<Item = T>) -> &'static [T] {
    Vec::from_iter(values).leak()
}

fn leak_text(text: &str) -> &'static str {
    text.to_owned().leak()
}
