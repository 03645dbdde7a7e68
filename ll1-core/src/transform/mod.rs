//! Rewriting a grammar without changing its language.
//!
//! Every sentence also keeps its number of parses, so an ambiguous grammar stays ambiguous. Each
//! function does what it can within a bounded effort and leaves the rest as it was written:
//! analyse the result to see whether any conflict remains.
//!
//! ```
//! use ll1_core::transform::to_ll1;
//! use ll1_core::{Analysis, Grammar};
//!
//! let grammar = Grammar::from_productions([
//!     ("Sum", vec!["Sum", "+", "number"]),
//!     ("Sum", vec!["number"]),
//! ]);
//! let result = to_ll1(&grammar);
//!
//! assert!(Analysis::new(&result.grammar).is_ll1());
//! let changed: Vec<_> = result.changed.iter().map(|&rule| result.grammar.rule_name(rule)).collect();
//! assert_eq!(changed, ["Sum", "SumRest"]);
//! ```

// The files, each of which uses only those listed before it:
//
// - `alternative` and `draft` hold the grammar while it is being rewritten.
// - `facts` and `slots` answer questions about it: FIRST and the like, and how markers may move.
// - `left_corner` is the pass that removes left recursion.
// - `clash`, `shared_prefix` and `memo` serve an `attempt` to factor one clash, and `factor` is the
//   pass that makes those attempts.
// - `tidy` cleans up after each pass, and `finish` turns the draft back into a grammar.
mod alternative;
mod attempt;
mod clash;
mod draft;
mod factor;
mod facts;
mod finish;
mod left_corner;
mod memo;
mod shared_prefix;
mod slots;
mod tidy;

use self::draft::Draft;
use crate::index::IdVec;
use crate::marked::{MarkedGrammar, MarkedRule, MarkedSymbol, Rewritten};
use crate::{Analysis, Grammar, Production, RuleId};

/// A grammar after a transformation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transformed {
    /// The new grammar. Terminals and rules keep their ids; productions do not. New rules come after
    /// the old, named for the rule they serve: `TRest`, `TRest2` and so on. A rule that is no longer
    /// called is left without productions.
    pub grammar: Grammar,
    /// The old rules whose productions differ, in order, each followed by its new rules. Empty if
    /// there was nothing to do, or nothing that could be done.
    pub changed: Vec<RuleId>,
}

/// Factors out what the clashing alternatives of `rule` begin with, also where that lies behind a
/// leading rule, or where an optional part can begin like what comes after it.
pub fn left_factor(grammar: &Grammar, rule: RuleId) -> Transformed {
    transform(grammar, |other| other == rule, &[factor::factor])
}

/// Removes the left recursion, direct or indirect, that `rule` takes part in.
///
/// A rule that derives itself alone, or derives no string, is left as it is.
pub fn remove_left_recursion(grammar: &Grammar, rule: RuleId) -> Transformed {
    transform(grammar, |other| other == rule, &[left_corner::remove_left_recursion])
}

/// Removes left recursion and then factors, in every rule. Not every language has an LL(1) grammar,
/// so the result may still have conflicts.
pub fn to_ll1(grammar: &Grammar) -> Transformed {
    transform(grammar, |_| true, EVERY_PASS)
}

/// As [`to_ll1`], for the rules that ask for it, and keeping values and the order of actions.
#[doc(hidden)]
pub fn rewrite(grammar: &MarkedGrammar) -> Rewritten {
    run(grammar, EVERY_PASS)
}

type RewritePass = fn(&mut Draft<'_>);

const EVERY_PASS: &[RewritePass] = &[left_corner::remove_left_recursion, factor::factor];

/// Runs `passes` in order, unless the grammar is LL(1) already or no rule asks to be rewritten.
fn run(grammar: &MarkedGrammar, passes: &[RewritePass]) -> Rewritten {
    let wanted = grammar.rules.iter().any(|rule| rule.rewrite);
    if !wanted || Analysis::new(&grammar.plain).is_ll1() {
        return finish::unchanged(grammar);
    }
    let mut draft = Draft::new(grammar);
    for pass in passes {
        draft.update_facts();
        pass(&mut draft);
        tidy::tidy(&mut draft);
    }
    finish::finish(&draft)
}

/// Runs `passes` on the `chosen` rules of a plain grammar.
fn transform(
    old: &Grammar,
    chosen: impl Fn(RuleId) -> bool,
    passes: &[RewritePass],
) -> Transformed {
    let marked = |rule| MarkedRule { rewrite: chosen(rule), ..MarkedRule::default() };
    transform_marked(old, marked, passes).0
}

/// As [`to_ll1`], for the rules that `marked` chooses. Also gives the owner of each rule.
pub(crate) fn partly_to_ll1(
    grammar: &Grammar,
    marked: impl Fn(RuleId) -> MarkedRule,
) -> (Transformed, IdVec<RuleId, RuleId>) {
    transform_marked(grammar, marked, EVERY_PASS)
}

/// Runs `passes` on a plain grammar, as a marked one that has no markers.
fn transform_marked(
    old: &Grammar,
    marked: impl Fn(RuleId) -> MarkedRule,
    passes: &[RewritePass],
) -> (Transformed, IdVec<RuleId, RuleId>) {
    let body = |production: &Production| -> Vec<_> {
        production.symbols.iter().copied().map(MarkedSymbol::Symbol).collect()
    };
    let unmarked = MarkedGrammar {
        plain: old.clone(),
        bodies: old.all_productions().iter().map(body).collect(),
        rules: IdVec::from_fn(old.rules().len(), marked),
        ..MarkedGrammar::default()
    };
    let Rewritten { grammar, owners, .. } = run(&unmarked, passes);
    let new = grammar.plain;
    let is_changed =
        |&rule: &RuleId| owners[rule] != rule || productions(old, rule).ne(productions(&new, rule));
    let mut changed: Vec<_> = new.rules().filter(is_changed).collect();
    changed.sort_by_key(|&rule| owners[rule]);
    (Transformed { grammar: new, changed }, owners)
}

fn productions(grammar: &Grammar, rule: RuleId) -> impl Iterator<Item = &Production> {
    grammar.alternatives(rule).iter().map(|&id| grammar.production(id))
}
