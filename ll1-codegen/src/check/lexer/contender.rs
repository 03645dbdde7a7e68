//! The *contenders*: the patterns of the tokens and `skip`s, which compete for the input.
//!
//! Each is checked here by itself. How they fare against each other is up to `contest`.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::index::IdVec;
use ll1_core::index_type;
use proc_macro2::{Span, TokenStream};

use super::expression::{CharSets, Expression};
use super::pattern_errors;
use crate::diagnostic::{Diagnostics, Place};
use crate::ir::lexer::label::Label;
use crate::ir::model::{Model, Pattern, Regex, Skipping, Token, TokenId};

index_type! { pub struct ContenderId; }

/// A token or a `skip`.
pub struct Contender {
    /// What messages call it, with its quotes or backticks.
    pub name: String,
    pub place: Place,
    pub label: Label,
    pub kind: ContenderKind,
    pub expression: Expression,
}

pub enum ContenderKind {
    Literal {
        text: String,
        ignore_case: bool,
    },
    Regex {
        prefer: Option<Place>,
        scan: Option<TokenStream>,
    },
    /// The white space that is skipped when no `skip` is declared.
    DefaultSkip,
    /// A pattern that was reported as too large, and matches nothing.
    Rejected,
}

/// The tokens in order, then the `skip`s.
pub struct Contenders {
    pub all: IdVec<ContenderId, Contender>,
    /// The sets of characters that their expressions name.
    pub sets: CharSets,
    /// False if a regex is missing because of an error.
    pub is_complete: bool,
}

impl Contender {
    pub fn is_literal(&self) -> bool {
        matches!(self.kind, ContenderKind::Literal { .. })
    }

    /// Where its `#[prefer]` is, if it has one.
    pub fn prefer(&self) -> Option<Place> {
        if let ContenderKind::Regex { prefer, .. } = self.kind { prefer } else { None }
    }

    /// The path in its `#[scan(path)]`, if it has one.
    pub fn scan(&self) -> Option<&TokenStream> {
        if let ContenderKind::Regex { scan, .. } = &self.kind { scan.as_ref() } else { None }
    }
}

impl Contenders {
    /// Gathers the model's patterns. A regex with an error is reported and left out.
    pub fn collect(model: &Model, skipping: &Skipping, diagnostics: &mut Diagnostics) -> Self {
        let mut contenders =
            Self { all: IdVec::default(), sets: CharSets::default(), is_complete: true };
        for (id, token) in model.tokens.entries() {
            let Some(label) = Label::token(id) else {
                diagnostics.error(token.place, "the grammar has too many tokens");
                break;
            };
            contenders.add_token(token, label, diagnostics);
        }
        match skipping {
            Skipping::WhiteSpace => contenders.add_default_skip(diagnostics),
            Skipping::Declared(skips) => contenders.add_skips(skips, diagnostics),
        }
        contenders
    }

    /// Makes a contender match nothing, after an error about it.
    pub fn reject(&mut self, id: ContenderId) {
        self.is_complete = false;
        self.all[id].kind = ContenderKind::Rejected;
        self.all[id].expression = Expression::Choice(Vec::new());
    }

    /// The [`Expression::size`] of each.
    pub fn sizes(&self) -> IdVec<ContenderId, usize> {
        self.all.map(|contender| contender.expression.size())
    }

    /// The label and the path of each that has `#[scan(path)]`.
    pub fn scans(&self) -> Vec<(Label, TokenStream)> {
        let scan = |contender: &Contender| Some((contender.label, contender.scan()?.clone()));
        self.all.iter().filter_map(scan).collect()
    }

    /// The text of each literal that does not ignore case.
    pub fn exact_literals(&self) -> BTreeMap<Label, String> {
        let exact = |contender: &Contender| match &contender.kind {
            ContenderKind::Literal { text, ignore_case: false } => {
                Some((contender.label, text.clone()))
            }
            _ => None,
        };
        self.all.iter().filter_map(exact).collect()
    }

    /// The regex tokens that can hold a letter or a digit.
    pub fn word_tokens(&self) -> BTreeSet<TokenId> {
        /// How many characters are looked at in each range of a set, which may hold a million.
        const SAMPLE: usize = 128;

        let has_word_character = self.sets.ranges.map(|ranges| {
            ranges
                .iter()
                .flat_map(|&(first, last)| (first..=last).take(SAMPLE))
                .any(char::is_alphanumeric)
        });
        self.all
            .iter()
            .filter(|contender| !contender.is_literal())
            .filter(|contender| contender.expression.mentions(&|set| has_word_character[set]))
            .filter_map(|contender| contender.label.as_token())
            .collect()
    }

    fn add_token(&mut self, token: &Token, label: Label, diagnostics: &mut Diagnostics) {
        match token.pattern {
            Pattern::Literal { ref text, ignore_case } => {
                let expression = Expression::literal(text, ignore_case, &mut self.sets);
                let kind = ContenderKind::Literal { text: text.clone(), ignore_case };
                let name = token.notation.clone();
                self.all.push(Contender { name, place: token.place, label, kind, expression });
            }
            Pattern::Regex(ref regex) => {
                self.add_regex(format!("`{}`", token.notation), regex, label, diagnostics)
            }
            Pattern::Dropped | Pattern::Extern { .. } => {
                // A dropped literal does no harm. Any other token may have been meant as a regex.
                self.is_complete &= token.notation.starts_with('"');
            }
        }
    }

    fn add_skips(&mut self, skips: &[Regex], diagnostics: &mut Diagnostics) {
        for (index, skip) in skips.iter().enumerate() {
            let label =
                if skip.scan.is_some() { Label::scanned_skip(index) } else { Some(Label::SKIP) };
            let Some(label) = label else {
                diagnostics.error(skip.place, "the grammar has too many `skip`s");
                break;
            };
            self.add_regex(skip_name(&skip.source), skip, label, diagnostics);
        }
    }

    fn add_regex(
        &mut self,
        name: String,
        regex: &Regex,
        label: Label,
        diagnostics: &mut Diagnostics,
    ) {
        match Expression::regex(&regex.source, &mut self.sets) {
            Ok(expression) if !expression.matches_empty() => {
                let kind = ContenderKind::Regex { prefer: regex.prefer, scan: regex.scan.clone() };
                self.all.push(Contender { name, place: regex.place, label, kind, expression });
                return;
            }
            Ok(_) => pattern_errors::empty_match(&name, regex.place, label, diagnostics),
            Err(error) => pattern_errors::bad_regex(regex, error, diagnostics),
        }
        self.is_complete = false;
    }

    /// Adds the `skip` of a grammar that declares none, and reports the tokens that it gets in the
    /// way of.
    fn add_default_skip(&mut self, diagnostics: &mut Diagnostics) {
        // Unicode has no white space outside this range.
        let spaces: Vec<char> = ('\t'..='\u{3000}').filter(|it| it.is_whitespace()).collect();
        let space_in_set = self.sets.ranges.map(|ranges| {
            let holds = |space: &char| {
                let index = ranges.partition_point(|(_, last)| last < space);
                ranges.get(index).is_some_and(|(first, _)| first <= space)
            };
            // The commonest make the best examples.
            [' ', '\n'].iter().chain(&spaces).copied().find(holds)
        });
        for Contender { name, place, expression, .. } in self.all.iter() {
            if let Some(space) = expression.find_first(&|set| space_in_set[set]) {
                pattern_errors::leading_space(name, *place, space, diagnostics);
            }
        }

        let set = self.sets.intern(spaces.iter().map(|&space| (space, space)).collect());
        let body = Box::new(Expression::Character(set));
        self.all.push(Contender {
            name: "white space".to_owned(),
            place: Place { first: Span::call_site(), last: Span::call_site(), order: 0 },
            label: Label::SKIP,
            kind: ContenderKind::DefaultSkip,
            expression: Expression::Repeat { body, min: 1, max: None },
        });
    }
}

/// What messages call the `skip` with this regex: its declaration, with a raw string where that can
/// be.
fn skip_name(source: &str) -> String {
    if source.contains(|letter: char| letter == '"' || letter.is_control()) {
        format!("`skip {source:?}`")
    } else {
        format!("`skip r\"{source}\"`")
    }
}
