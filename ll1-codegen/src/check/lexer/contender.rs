//! The patterns that compete for the input, each checked by itself.

use ll1_core::index::IdVec;
use ll1_core::index_type;
use ll1_core::lean::{CollectVec, PushAll, SliceExt};
use proc_macro2::{Span, TokenStream};

use super::expression::{Expression, Refusal, Sets};
use super::label::Label;
use crate::diagnostic::{Diagnostics, Place};
use crate::ir::model::{Model, Pattern, Regex, Skipping, Token};

index_type! { pub struct ContenderId; }

/// A token or a `skip`.
pub struct Contender {
    /// What messages call it, with its quotes or backticks.
    pub name: String,
    pub place: Place,
    pub label: Label,
    pub form: Form,
    pub expression: Expression,
}

pub enum Form {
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
    /// Reported as too large.
    Rejected,
}

pub struct Contenders {
    pub all: IdVec<ContenderId, Contender>,
    pub sets: Sets,
    /// False if a regex is missing because of an error.
    pub complete: bool,
}

impl Contender {
    pub fn is_literal(&self) -> bool {
        matches!(self.form, Form::Literal { .. })
    }

    pub fn prefer(&self) -> Option<Place> {
        if let Form::Regex { prefer, .. } = self.form { prefer } else { None }
    }

    pub fn scan(&self) -> Option<&TokenStream> {
        if let Form::Regex { scan, .. } = &self.form { scan.as_ref() } else { None }
    }
}

impl Contenders {
    pub fn collect(model: &Model, skipping: &Skipping, diagnostics: &mut Diagnostics) -> Self {
        let mut contenders = Self { all: IdVec::default(), sets: Sets::default(), complete: true };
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

    /// Makes one match nothing, after an error.
    pub fn reject(&mut self, id: ContenderId) {
        self.complete = false;
        self.all[id].form = Form::Rejected;
        self.all[id].expression = Expression::Choice(Vec::new());
    }

    pub fn sizes(&self) -> IdVec<ContenderId, usize> {
        self.all.map(|contender| contender.expression.size())
    }

    pub fn scans(&self) -> Vec<(Label, TokenStream)> {
        let scan = |contender: &Contender| Some((contender.label, contender.scan()?.clone()));
        self.all.filter_map_vec(scan)
    }

    fn add_token(&mut self, token: &Token, label: Label, diagnostics: &mut Diagnostics) {
        match token.pattern {
            Pattern::Literal { ref text, ignore_case } => {
                let expression = Expression::literal(text, ignore_case, &mut self.sets);
                let form = Form::Literal { text: text.clone(), ignore_case };
                let name = token.notation.clone();
                self.all.push(Contender { name, place: token.place, label, form, expression });
            }
            Pattern::Regex(ref regex) => {
                self.add_regex(format!("`{}`", token.notation), regex, label, diagnostics)
            }
            Pattern::Dropped | Pattern::Extern { .. } => {
                self.complete &= token.notation.starts_with('"');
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
                let form = Form::Regex { prefer: regex.prefer, scan: regex.scan.clone() };
                self.all.push(Contender { name, place: regex.place, label, form, expression });
                return;
            }
            Ok(_) => report_empty_match(&name, regex.place, label, diagnostics),
            Err(refusal) => report_refusal(regex, refusal, diagnostics),
        }
        self.complete = false;
    }

    fn add_default_skip(&mut self, diagnostics: &mut Diagnostics) {
        let spaces = ('\t'..='\u{3000}').collect_vec().filter_vec(|letter| letter.is_whitespace());
        let commonest_first = [&[' ', '\n'], spaces.as_slice()].concat();
        let found = self.sets.ranges.map(|ranges| {
            let holds = |&space: &&char| {
                let index = ranges.partition_point(|(_, last)| last < space);
                ranges.get(index).is_some_and(|(first, _)| first <= space)
            };
            commonest_first.iter().find(holds).copied()
        });
        for contender in self.all.iter() {
            if let Some(space) = contender.expression.find_first(&|set| found[set]) {
                report_leading_space(contender, space, diagnostics);
            }
        }

        let set = self.sets.id(spaces.map_vec(|&space| (space, space)));
        let body = Box::new(Expression::Character(set));
        self.all.push(Contender {
            name: "white space".to_owned(),
            place: Place { first: Span::call_site(), last: Span::call_site(), order: 0 },
            label: Label::SKIP,
            form: Form::DefaultSkip,
            expression: Expression::Repeat { body, min: 1, max: None },
        });
    }
}

fn skip_name(source: &str) -> String {
    match source.contains(|letter: char| letter == '"' || letter.is_control()) {
        true => format!("`skip {source:?}`"),
        false => format!("`skip r\"{source}\"`"),
    }
}

fn report_empty_match(name: &str, place: Place, label: Label, diagnostics: &mut Diagnostics) {
    let help = match label.is_token() {
        true => "make it match at least one character (`+` for `*`), and put `?` after its uses",
        false => "make it match at least one character (`+` for `*`); skipping is optional anyway",
    };
    diagnostics.error(place, format!("{name} matches the empty string")).help(help);
}

fn report_leading_space(contender: &Contender, space: char, diagnostics: &mut Diagnostics) {
    let message = format!("{} can start with white space, which is skipped", contender.name);
    diagnostics
        .error(contender.place, message)
        .note(format!(
            "it can start with {:?}, and the grammar declares no `skip`",
            space.to_string()
        ))
        .help("say what to skip, as in `skip r\"[ \\t]+\";`, or skip nothing with `#![no_skip]`");
}

fn report_refusal(regex: &Regex, refusal: Refusal, diagnostics: &mut Diagnostics) {
    let (feature, note, help) = match refusal {
        Refusal::Syntax { reason, start, end } => {
            let error = diagnostics.error(regex.place, format!("invalid regex: {reason}"));
            if let Some(picture) = underline(&regex.source, start, end) {
                error.note(picture);
            }
            return;
        }
        Refusal::Anchor => (
            "an anchor",
            "a token always starts where the last one ended, and cannot see what is around it",
            "remove it; for the character `^` or `$`, write `\\^` or `\\$`",
        ),
        Refusal::WordBoundary => (
            "a word boundary",
            "a token cannot see what is around it",
            "remove it: the longest match wins, so a keyword never splits a longer name",
        ),
        Refusal::LookAround => (
            "look-around",
            "a token cannot see what is around it",
            "let the longest match or a rule decide, or read on with `#[scan(path)]`",
        ),
        Refusal::Lazy => (
            "lazy repetition",
            "a token is always the longest match, so a repetition cannot stop early",
            "say what may repeat: `<[^>]*>` for `<.*?>`, or `/\\*([^*]|\\*+[^*/])*\\*+/` for a comment",
        ),
    };
    diagnostics
        .error(regex.place, format!("a token's regex cannot use {feature}"))
        .note(note)
        .help(help);
}

/// The part of a regex around `start..end`, with carets beneath. Stable Rust cannot point into a literal.
fn underline(source: &str, start: usize, end: usize) -> Option<String> {
    const CONTEXT: usize = 30;
    let visible = |letters: &mut dyn Iterator<Item = char>, most: usize| {
        let mut visible = Vec::new();
        while let Some(letter) = letters.next()
            && !letter.is_control()
            && visible.len() < most
        {
            visible.push(letter);
        }
        visible
    };
    let mut shown = visible(&mut source.get(..start)?.chars().rev(), CONTEXT);
    shown.reverse();
    let indent = " ".repeat(shown.len());
    shown.push_copies(&visible(&mut source.get(start..)?.chars(), 2 * CONTEXT));
    let width = source.get(start..end)?.chars().count().min(shown.len() - indent.len()).max(1);
    Some(format!("here:\n  {}\n  {indent}{}", String::from_iter(&shown), "^".repeat(width)))
}
