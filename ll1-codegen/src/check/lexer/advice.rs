//! Advises `#![contextual]` and `#[raw]` for the errors that they cure, after trying them.
//!
//! `#[prefer]` would silence a tie between tokens that never meet too, but the loser would then be
//! refused in its own place.

use std::collections::BTreeSet;

use ll1_core::explain::wording::layout::list;

use super::contender::{ContenderId, Contenders};
use super::contest::Verdicts;
use super::meant_as_literal::is_ellipsis;
use crate::diagnostic::{Diagnostic, Diagnostics, Patch, Position, Remark};
use crate::ir::model::{Input, Model, Pattern};
use crate::ir::program::Program;

/// Amends the errors for ties, and for tokens that start with white space.
pub fn add(
    model: &Model,
    program: Option<&Program>,
    contenders: &Contenders,
    verdicts: &Verdicts,
    diagnostics: &mut Diagnostics,
) {
    if verdicts.reported_ties.is_empty() && contenders.spaced.is_empty() {
        return;
    }
    let raw = raw_candidates(model, contenders, verdicts);
    if model.contextual.is_some() && raw.is_empty() {
        return;
    }
    let Some(trial) = program.and_then(|program| try_out(model, program, contenders, &raw)) else {
        for &(_, error) in verdicts.reported_ties.iter().filter(|_| model.contextual.is_none()) {
            diagnostics.errors[error].note(
                "if they never come at the same place, `#![contextual]` may be the cure instead;\n\
                 that can be tried once the other errors are mended",
            );
        }
        return;
    };

    let help = help(model, contenders, &raw, &trial.idle);
    let patches = patches(model, contenders, &raw);
    for &([one, other], error) in &verdicts.reported_ties {
        if !trial.ties.iter().any(|tied| tied.contains(&one) && tied.contains(&other)) {
            let is_skip = |id: ContenderId| !contenders.all[id].label.is_token();
            let note = if is_skip(one) || is_skip(other) {
                "text is skipped before every token, unless a raw one can come next"
            } else {
                "they never come at the same place, but every token competes everywhere"
            };
            let error = &mut diagnostics.errors[error];
            error.remarks.clear();
            error.note(note).help(&help);
            (error.patches, error.patches_help) = (patches.clone(), help.clone());
        }
    }
    for &(_, error) in contenders.spaced.iter().filter(|(token, _)| raw.contains(token)) {
        let error = &mut diagnostics.errors[error];
        put_help_first(error, &help);
        (error.patches, error.patches_help) = (patches.clone(), help.clone());
    }
}

/// The tokens for running text that are in the way of a `skip`: they can start with a space and hold
/// letters. A token such as a line break is better served by a narrower `skip`.
fn raw_candidates(
    model: &Model,
    contenders: &Contenders,
    verdicts: &Verdicts,
) -> BTreeSet<ContenderId> {
    let (all, words) = (&contenders.all, contenders.word_tokens());
    let is_text = |token| words.contains(&token) && !is_ellipsis(&model.tokens[token]);
    let with_skips =
        verdicts.ties.iter().filter(|tied| tied.iter().any(|&id| !all[id].label.is_token()));
    let space_in = |set| {
        contenders.sets.values[set]
            .iter()
            .any(|&(first, last): &(char, char)| (first..=last).contains(&' '))
            .then_some(' ')
    };
    with_skips
        .flatten()
        .chain(contenders.spaced.iter().map(|(token, _)| token))
        .copied()
        .filter(|&id| all[id].label.as_token().is_some_and(is_text))
        .filter(|&id| all[id].expression.find_first(&space_in).is_some())
        .collect()
}

/// The verdicts with `#![contextual]`, and `#[raw]` on these tokens. `None` if that brings errors of
/// other kinds.
fn try_out(
    model: &Model,
    program: &Program,
    contenders: &Contenders,
    raw: &BTreeSet<ContenderId>,
) -> Option<Verdicts> {
    let mut model = model.clone();
    model.contextual = Some(model.rules.first()?.place);
    for token in raw.iter().filter_map(|&id| contenders.all[id].label.as_token()) {
        if let Pattern::Regex(regex) = &mut model.tokens[token].pattern {
            regex.is_raw = true;
        }
    }
    let Input::Text(skipping) = &model.input else { return None };
    let mut contenders = Contenders::collect(&model, skipping, &mut Diagnostics::default());
    let mut diagnostics = Diagnostics::default();
    let (_, verdicts) = super::build(&model, Some(program), &mut contenders, &mut diagnostics)?;
    (diagnostics.errors.len() == verdicts.reported_ties.len() + verdicts.idle.len())
        .then_some(verdicts)
}

fn help(
    model: &Model,
    contenders: &Contenders,
    raw: &BTreeSet<ContenderId>,
    idle: &[ContenderId],
) -> String {
    let names = |ids: Vec<&ContenderId>| {
        list(ids.into_iter().map(|&id| contenders.all[id].name.clone()).collect(), "and")
    };
    let mut attributes = Vec::new();
    if model.contextual.is_none() {
        attributes.push("`#![contextual]` at the top of the grammar".to_owned());
    }
    if !raw.is_empty() {
        attributes.push(format!("`#[raw]` on {}", names(raw.iter().collect())));
    }
    let mut help = format!("put {}", attributes.join(", and "));
    if !idle.is_empty() {
        help += &format!(";\n{} will then need no `#[prefer]`", names(idle.iter().collect()));
    }
    help
}

fn patches(model: &Model, contenders: &Contenders, raw: &BTreeSet<ContenderId>) -> Vec<Patch> {
    let patch = |position, text: &str| Patch { position, text: text.to_owned() };
    let setting = model.contextual.is_none().then(|| patch(Position::Top, "#![contextual] "));
    let tokens = raw.iter().filter_map(|&id| contenders.all[id].label.as_token());
    let marks =
        tokens.map(|token| patch(Position::BeforeDefinition(model.tokens[token].place), "#[raw] "));
    setting.into_iter().chain(marks).collect()
}

fn put_help_first(error: &mut Diagnostic, help: &str) {
    let earlier = error.remarks.pop();
    error.help(help);
    if let Some(Remark::Help(earlier)) = earlier {
        error.help(format!("or {earlier}"));
    }
}
