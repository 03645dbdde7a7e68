//! The lexer of a grammar in which a token competes only where it can come next.
//!
//! 1. [`patterns`] makes an automaton of each, and [`rivalry`] finds which can take text from which.
//! 2. [`next`] works out the tokens that can come next at each position, up to what callers add, and
//!    [`peeks`] does the same for the further tokens of `#[lookahead]`.
//! 3. [`follows`] goes through all that callers can add, and so finds every context.
//! 4. [`modes`] puts the contexts into as few start states of the lexer as it can.
//! 5. [`encounters`] lists the patterns that meet, for the contest; [`examples`] says where they do.
//! 6. [`selectors`] writes down how the parser finds its context, and [`labels`] what each state of
//!    the lexer has found.
//!
//! A grammar that has only `#[except]` comes here too, with one context of all its tokens.

mod encounters;
mod examples;
mod follows;
mod labels;
mod limits;
mod modes;
mod next;
mod patterns;
mod peeks;
mod rivalry;
mod selectors;

use ll1_core::TerminalSet;

use self::examples::Examples;
use self::follows::Follows;
use self::labels::CodeLabels;
use self::limits::{Budget, TooManyContexts};
use self::modes::Modes;
use self::next::NextTokens;
pub use self::patterns::{Patterns, starts_apart};
use self::rivalry::Rivalry;
use super::contender::{Contender, ContenderId};
use super::contest::{Contest, Verdicts};
use super::minimise::minimise;
use super::subsets::Subsets;
use super::swallowed;
use crate::diagnostic::Diagnostics;
use crate::ir::contexts::ContextPlan;
use crate::ir::lexer::Lexer;
use crate::ir::lexer::contextual::ContextualLexer;
use crate::ir::model::Model;
use crate::ir::program::Program;

/// The lexer unless the grammar has an error, and the verdicts. `None` if it did not come to a contest.
pub fn build(
    model: &Model,
    program: Option<&Program>,
    patterns: Patterns<'_>,
    diagnostics: &mut Diagnostics,
) -> Option<(Option<Lexer>, Verdicts)> {
    patterns.warn_of_idle_exceptions(diagnostics);
    let Some(setting) = model.contextual else {
        let modes = Modes::one(patterns.tokens_where(|_| true));
        return finish(patterns, modes, None, TerminalSet::new(), |_| None, diagnostics);
    };
    let program = program?;
    let mut budget = Budget::new();
    let mut attempt = || {
        let rivalry = Rivalry::new(&patterns, &mut budget)?;
        let next = NextTokens::new(program, model.tokens.len());
        let peeks = peeks::all(&next, &rivalry, &mut budget)?;
        let follows = Follows::new(&next, &peeks, &rivalry, &mut budget)?;
        let modes = Modes::new(&follows, &rivalry)?;
        let plan = selectors::plan(&next, &follows, &modes)?;
        Ok((next, peeks, follows, modes, plan))
    };
    let (next, peeks, follows, modes, plan) = attempt()
        .map_err(|too_many: TooManyContexts| too_many.report(setting, diagnostics))
        .ok()?;

    let examples = Examples::new(model, &next, &follows);
    examples.report_inexact(&peeks, diagnostics);
    let whole_words = patterns.tokens_where(Contender::is_keyword);
    let place_of = |context| Some(examples.place_of(follows.contexts[context].origin.as_ref()?));
    finish(patterns, modes, plan, whole_words, place_of, diagnostics)
}

/// Builds the automaton for the modes and holds the contest. `place_of` words where a context
/// arises.
fn finish(
    patterns: Patterns<'_>,
    modes: Modes,
    plan: Option<ContextPlan>,
    whole_words: TerminalSet,
    place_of: impl Fn(follows::ExactId) -> Option<String>,
    diagnostics: &mut Diagnostics,
) -> Option<(Option<Lexer>, Verdicts)> {
    let Patterns { contenders, classification, nfa, .. } = &patterns;
    let starts: Vec<Vec<ContenderId>> =
        modes.all.iter().map(|mode| patterns.among(&mode.tokens, mode.skips)).collect();
    let subsets = Subsets::new(nfa, classification, &starts)
        .map_err(|too_large| too_large.report(contenders, diagnostics))
        .ok()?;

    let encounters = encounters::all(contenders, &subsets, &modes, place_of);
    let competes = |id| starts.iter().any(|start| start.contains(&id));
    let verdicts = Contest::new(contenders, classification, &subsets, encounters)
        .report(competes, diagnostics);
    swallowed::warn(contenders, classification, &subsets, diagnostics);
    if diagnostics.has_errors() {
        return Some((None, verdicts));
    }

    let CodeLabels { labels, hosted, hiding, excepted } = CodeLabels::new(&patterns, &subsets);
    let contextual = ContextualLexer {
        contexts: modes.into_contexts(plan.is_some()),
        plan,
        regexes: patterns.regexes.iter().map(|&id| contenders.all[id].label).collect(),
        raw: patterns.tokens_where(Contender::is_raw),
        whole_words,
        hiding,
        excepted,
    };
    let lexer = Lexer {
        dfa_without_hosted: minimise(&subsets, &labels),
        hosted,
        exact_literals: contenders.exact_literals(),
        scans: contenders.scans(),
        word_tokens: contenders.word_tokens(),
        starts_named_skip: contenders.starts_named_skip(),
        reserved: patterns.reserved(),
        contextual: Some(contextual),
        dfa: patterns.dfa,
        alphabet: patterns.classification.alphabet,
    };
    Some((Some(lexer), verdicts))
}
