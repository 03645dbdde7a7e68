//! Compiles a grammar's literals and regexes to a [`Lexer`], and reports what is wrong with them.
//!
//! 1. [`contender`] gathers the tokens and `skip`s, each as an [`expression`], and checks each
//!    alone.
//! 2. [`classify`] divides the characters into classes.
//! 3. [`nfa`] joins the expressions in one automaton, and [`subsets`] makes that deterministic.
//! 4. [`contest`] picks a winner in each state where several patterns match.
//! 5. [`minimise`](mod@minimise) merges the states that no text tells apart.

mod classify;
mod contender;
mod contest;
mod expression;
mod minimise;
mod nfa;
mod pattern_errors;
mod subsets;
mod too_large;

use self::classify::Classification;
use self::contender::Contenders;
use self::contest::Contest;
use self::minimise::minimise;
use self::nfa::Nfa;
use self::subsets::Subsets;
use self::too_large::TooLarge;
use crate::diagnostic::Diagnostics;
use crate::ir::lexer::Lexer;
use crate::ir::model::{Input, Model};

/// How many patterns may be reported as too large before the rest go unchecked.
const MAX_ATTEMPTS: usize = 3;

/// Gives `None` if the tokens are `extern`, or if it has reported an error.
pub fn compile(model: &Model, diagnostics: &mut Diagnostics) -> Option<Lexer> {
    let Input::Text(skipping) = &model.input else { return None };
    let earlier_errors = diagnostics.errors.len();

    let mut contenders = Contenders::collect(model, skipping, diagnostics);
    let (classification, subsets) = determinise(&mut contenders, diagnostics)?;
    let contest = Contest::new(&contenders, &classification, &subsets);
    contest.report(diagnostics);
    if diagnostics.errors.len() > earlier_errors {
        return None;
    }

    let hosts = contest.keyword_hosts();
    Some(Lexer {
        dfa: minimise(&subsets.edges, &contest.labels(|winner| winner)),
        dfa_without_keywords: minimise(
            &subsets.edges,
            &contest.labels(|winner| hosts[winner].unwrap_or(winner)),
        ),
        keywords: contest.keywords(&hosts),
        exact_literals: contenders.exact_literals(),
        scans: contenders.scans(),
        word_tokens: contenders.word_tokens(),
        reserved: contest.reserved(),
        alphabet: classification.alphabet,
    })
}

/// Builds the deterministic automaton. A pattern that makes it too large is reported and dropped,
/// so that the others can still be checked.
fn determinise(
    contenders: &mut Contenders,
    diagnostics: &mut Diagnostics,
) -> Option<(Classification, Subsets)> {
    let Some(classification) = Classification::new(&contenders.sets) else {
        // With no pattern left, the sets are those of regexes that have had an error already.
        if !contenders.all.is_empty() {
            TooLarge::blame(&contenders.sizes()).report(contenders, diagnostics);
        }
        return None;
    };
    for _ in 0..MAX_ATTEMPTS {
        let attempt = Nfa::new(contenders).and_then(|nfa| Subsets::new(&nfa, &classification));
        let too_large = match attempt {
            Ok(subsets) => return Some((classification, subsets)),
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
