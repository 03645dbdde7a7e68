//! Compiles a grammar's literals and regexes to a [`Lexer`], and reports what is wrong with them.
//!
//! 1. [`contender`] gathers the tokens and `skip`s, each as an [`expression`], and checks each alone.
//! 2. [`classify`] divides the characters into classes.
//! 3. [`nfa`] joins the expressions in one automaton, and [`subsets`] makes that deterministic.
//! 4. [`contest`] checks that there is a winner wherever several patterns match.
//! 5. [`minimise`](mod@minimise) merges the states that no text tells apart.
//!
//! In [`plain`] all patterns compete everywhere. In [`context`] only those do that can come next, and
//! [`advice`] tries whether that would cure the errors of a grammar that does not ask for it.

mod advice;
mod classify;
mod contender;
mod contest;
mod context;
mod expression;
mod meant_as_literal;
mod minimise;
mod nfa;
mod pattern_errors;
mod plain;
mod subsets;
mod swallowed;
mod too_large;

use self::classify::Classification;
use self::contender::{ContenderId, ContenderKind, Contenders};
use self::contest::Verdicts;
use self::nfa::Nfa;
use self::subsets::Subsets;
use self::too_large::TooLarge;
use crate::diagnostic::Diagnostics;
use crate::ir::lexer::Lexer;
use crate::ir::model::{Input, Model};
use crate::ir::program::Program;

/// How many patterns may be reported as too large before the rest go unchecked.
const MAX_ATTEMPTS: usize = 3;

/// Gives `None` if the tokens are `extern`, or if it has reported an error. Contexts come from the
/// `program`, so without one the tokens of a contextual grammar are only checked one by one.
pub fn compile(
    model: &Model,
    program: Option<&Program>,
    diagnostics: &mut Diagnostics,
) -> Option<Lexer> {
    let Input::Text(skipping) = &model.input else { return None };
    meant_as_literal::suspect_operators(model, diagnostics);
    let mut contenders = Contenders::collect(model, skipping, diagnostics);
    let (lexer, verdicts) = build(model, program, &mut contenders, diagnostics)?;
    advice::add(model, program, &contenders, &verdicts, diagnostics);
    meant_as_literal::advise_keywords(model, &contenders, &verdicts, diagnostics);
    lexer
}

/// The lexer unless the grammar has an error, and the verdicts. `None` if it did not come to a contest.
fn build(
    model: &Model,
    program: Option<&Program>,
    contenders: &mut Contenders,
    diagnostics: &mut Diagnostics,
) -> Option<(Option<Lexer>, Verdicts)> {
    let has_exceptions =
        contenders.all.iter().any(|it| matches!(it.kind, ContenderKind::Excepted { .. }));
    if model.contextual.is_some() || has_exceptions {
        let (classification, nfa, apart) =
            determinise(contenders, context::starts_apart, diagnostics)?;
        let patterns = context::Patterns::new(contenders, classification, nfa, &apart);
        return context::build(model, program, patterns, diagnostics);
    }
    let together = |contenders: &Contenders| vec![contenders.all.ids().collect()];
    let (classification, _, subsets) = determinise(contenders, together, diagnostics)?;
    let verdicts = plain::check(contenders, &classification, &subsets, diagnostics);
    swallowed::warn(contenders, &classification, &subsets, diagnostics);
    let lexer =
        (!diagnostics.has_errors()).then(|| plain::lexer(contenders, classification, &subsets));
    Some((lexer, verdicts))
}

/// Builds the deterministic automaton with these `starts`. A pattern that makes it too large is
/// reported and dropped, so that the others can still be checked.
fn determinise(
    contenders: &mut Contenders,
    starts: fn(&Contenders) -> Vec<Vec<ContenderId>>,
    diagnostics: &mut Diagnostics,
) -> Option<(Classification, Nfa, Subsets)> {
    let Some(classification) = Classification::new(&contenders.sets) else {
        // With no pattern left, the sets are those of regexes that have had an error already.
        if !contenders.all.is_empty() {
            TooLarge::blame(&contenders.sizes()).report(contenders, diagnostics);
        }
        return None;
    };
    for _ in 0..MAX_ATTEMPTS {
        let attempt = Nfa::new(contenders)
            .and_then(|nfa| Ok((Subsets::new(&nfa, &classification, &starts(contenders))?, nfa)));
        let too_large = match attempt {
            Ok((subsets, nfa)) => return Some((classification, nfa, subsets)),
            Err(too_large) => too_large,
        };
        too_large.report(contenders, diagnostics);
        if !too_large.is_sole_cause {
            break;
        }
        contenders.reject(too_large.culprit);
    }
    None
}
