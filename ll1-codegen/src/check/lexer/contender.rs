//! The *contenders*: the patterns of the tokens and `skip`s, which compete for the input.
//!
//! Each is checked here by itself. How they fare against each other is up to `contest`.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::index::IdVec;
use ll1_core::{TerminalId, index_type};
use proc_macro2::{Span, TokenStream};

use super::expression::{CharSets, Expression};
use super::pattern_errors;
use crate::diagnostic::{Diagnostics, Place};
use crate::ir::except::is_keyword;
use crate::ir::lexer::HostedLiteral;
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
        is_raw: bool,
    },
    /// A word in the `#[except]` of `owner`. It wins nothing: where it matches, its owner does not.
    Excepted {
        owner: ContenderId,
        /// The literal that it stands for, if it is there because of `keywords`.
        keyword: Option<ContenderId>,
    },
    /// The white space that is skipped when no `skip` is declared.
    DefaultSkip,
    /// A pattern that was reported as too large, and matches nothing.
    Rejected,
}

/// The tokens in order, then the `skip`s, then the excepted words.
pub struct Contenders {
    pub all: IdVec<ContenderId, Contender>,
    /// The sets of characters that their expressions name.
    pub sets: CharSets,
    /// False if a regex is missing because of an error.
    pub is_complete: bool,
    /// Each token that can start with white space although that is skipped by default, with the
    /// position of its error.
    pub spaced: Vec<(ContenderId, usize)>,
}

impl Contender {
    pub fn is_literal(&self) -> bool {
        matches!(self.kind, ContenderKind::Literal { .. })
    }

    pub fn is_raw(&self) -> bool {
        matches!(self.kind, ContenderKind::Regex { is_raw: true, .. })
    }

    pub fn is_keyword(&self) -> bool {
        matches!(&self.kind, ContenderKind::Literal { text, .. } if is_keyword(text))
    }

    /// Whether it is a regex, of a token or a `skip`, or the white space that is skipped by default.
    pub fn is_regex(&self) -> bool {
        matches!(self.kind, ContenderKind::Regex { .. } | ContenderKind::DefaultSkip)
    }

    /// The token that it is, or that it is an excepted word of. `None` for a `skip`.
    pub fn terminal(&self) -> Option<TerminalId> {
        self.label.as_token().map(TokenId::terminal)
    }

    /// Of two that match the same text, the one of higher rank wins.
    pub fn rank(&self) -> u8 {
        match self.kind {
            ContenderKind::Literal { .. } => 3,
            ContenderKind::Regex { prefer: Some(_), .. } => 2,
            ContenderKind::Regex { prefer: None, .. } => 1,
            // A token that matches the same text as the default `skip` starts with white space, and
            // has had an error for that. Letting it win avoids a second.
            ContenderKind::DefaultSkip
            | ContenderKind::Rejected
            | ContenderKind::Excepted { .. } => 0,
        }
    }

    /// The literal as one that a regex hosts, unless the generated code could not compare it: that
    /// can ignore the case of ASCII letters only.
    pub fn as_hosted(&self) -> Option<HostedLiteral> {
        let ContenderKind::Literal { ref text, ignore_case } = self.kind else { return None };
        (text.is_ascii() || !ignore_case).then(|| HostedLiteral {
            label: self.label,
            text: text.clone(),
            ignore_case,
        })
    }

    /// Its label in the generated code, which has no use for the name of a `skip`.
    pub fn label_in_code(&self) -> Label {
        if self.label.is_token() || self.scan().is_some() { self.label } else { Label::SKIP }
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
        let mut contenders = Self {
            all: IdVec::default(),
            sets: CharSets::default(),
            is_complete: true,
            spaced: Vec::new(),
        };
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
        contenders.add_excepted_words(model);
        contenders
    }

    /// Makes a contender match nothing, after an error about it.
    pub fn reject(&mut self, id: ContenderId) {
        self.is_complete = false;
        self.all[id].kind = ContenderKind::Rejected;
        self.all[id].expression = Expression::Choice(Vec::new());
    }

    /// Those of `matches` that none of the others beats.
    pub fn highest_ranked(&self, matches: &[ContenderId]) -> Vec<ContenderId> {
        let highest = matches.iter().map(|&id| self.all[id].rank()).max();
        matches.iter().copied().filter(|&id| Some(self.all[id].rank()) == highest).collect()
    }

    /// What is left of the patterns that match one text, once `#[except]` has had its say.
    pub fn without_excepted(&self, matches: &[ContenderId]) -> Vec<ContenderId> {
        let owner = |id: ContenderId| match self.all[id].kind {
            ContenderKind::Excepted { owner, .. } => Some(owner),
            _ => None,
        };
        let stays = |&id: &ContenderId| {
            owner(id).is_none() && matches.iter().all(|&word| owner(word) != Some(id))
        };
        matches.iter().copied().filter(stays).collect()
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

    /// For each byte, whether a `skip` with a label of its own can start with it.
    pub fn starts_named_skip(&self) -> [bool; 256] {
        let named: Vec<_> = self.all.iter().filter(|it| it.label > Label::SKIP).collect();
        std::array::from_fn(|byte| {
            // Any character outside ASCII counts for every byte outside it.
            let (low, high) = if byte < 0x80 {
                (char::from(byte as u8), char::from(byte as u8))
            } else {
                ('\u{80}', char::MAX)
            };
            let holds = |set| {
                self.sets.values[set]
                    .iter()
                    .any(|&(first, last): &(char, char)| first <= high && low <= last)
                    .then_some(low)
            };
            named.iter().any(|skip| skip.expression.find_first(&holds).is_some())
        })
    }

    /// The regex tokens that can hold a letter or a digit.
    pub fn word_tokens(&self) -> BTreeSet<TokenId> {
        /// How many characters are looked at in each range of a set, which may hold a million.
        const SAMPLE: usize = 128;

        let has_word_character = self.sets.values.map(|ranges| {
            ranges
                .iter()
                .flat_map(|&(first, last)| (first..=last).take(SAMPLE))
                .any(char::is_alphanumeric)
        });
        self.all
            .iter()
            .filter(|contender| contender.is_regex())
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

    fn add_excepted_words(&mut self, model: &Model) {
        let keywords: Vec<_> = self.all.ids().filter(|&id| self.all[id].is_keyword()).collect();
        for owner in self.all.ids() {
            let Contender { label, place, ref name, .. } = self.all[owner];
            let pattern = label.as_token().map(|token| &model.tokens[token].pattern);
            let Some(Pattern::Regex(Regex { except: Some(except), .. })) = pattern else {
                continue;
            };
            let name = name.clone();
            let mut words: Vec<_> = except
                .words
                .iter()
                .map(|word| (word.text.clone(), word.ignore_case, word.place, None))
                .collect();
            for &id in keywords.iter().filter(|_| except.keywords) {
                if let ContenderKind::Literal { ref text, ignore_case } = self.all[id].kind {
                    words.push((text.clone(), ignore_case, place, Some(id)));
                }
            }
            for (text, ignore_case, place, keyword) in words {
                let expression = Expression::literal(&text, ignore_case, &mut self.sets);
                let kind = ContenderKind::Excepted { owner, keyword };
                self.all.push(Contender { name: name.clone(), place, label, kind, expression });
            }
        }
    }

    fn add_skips(&mut self, skips: &[Regex], diagnostics: &mut Diagnostics) {
        for (index, skip) in skips.iter().enumerate() {
            let label = if skip.scan.is_some() || skip.skip_name.is_some() {
                Label::own_of_skip(index)
            } else {
                Some(Label::SKIP)
            };
            let Some(label) = label else {
                diagnostics.error(skip.place, "the grammar has too many `skip`s");
                break;
            };
            let name = skip
                .skip_name
                .as_ref()
                .map_or_else(|| skip_name(&skip.source), |(name, _)| format!("`{name}`"));
            self.add_regex(name, skip, label, diagnostics);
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
                let kind = ContenderKind::Regex {
                    prefer: regex.prefer,
                    scan: regex.scan.clone(),
                    is_raw: regex.is_raw,
                };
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
        let space_in_set = self.sets.values.map(|ranges| {
            let holds = |space: &char| {
                let index = ranges.partition_point(|(_, last)| last < space);
                ranges.get(index).is_some_and(|(first, _)| first <= space)
            };
            // The commonest make the best examples.
            [' ', '\n'].iter().chain(&spaces).copied().find(holds)
        });
        for (id, Contender { name, place, expression, .. }) in
            self.all.entries().filter(|(_, it)| !it.is_raw())
        {
            if let Some(space) = expression.find_first(&|set| space_in_set[set]) {
                self.spaced.push((id, diagnostics.errors.len()));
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
