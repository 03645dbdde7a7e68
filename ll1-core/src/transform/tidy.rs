//! Drops the rules that nothing calls, and the helpers that a person would not have written.

use std::mem::take;

use super::alternative::{DraftAlternative, call, callee};
use super::draft::{Draft, RuleKind};
use crate::RuleId;
use crate::graph::{self, Components, Graph};
use crate::index::IdVec;
use crate::marked::MarkedSymbol;

/// A helper of one alternative with no more symbols than this is inlined however often it is called.
const SHORT: usize = 2;
/// Inlining stops at this size, or a long chain of helpers would be copied once for each link.
const LARGE: usize = 200;

pub(super) fn tidy(draft: &mut Draft<'_>) {
    drop_unused(draft);
    if draft.rules().any(|rule| draft[rule].kind != RuleKind::Written) {
        for simplify in [inline_sequences, inline_choices, merge_aliases] {
            simplify(draft);
            drop_unused(draft);
        }
    }
}

fn drop_unused(draft: &mut Draft<'_>) {
    let used = graph::reachable(&draft.call_graph(), &draft.roots);
    for rule in draft.rules() {
        if !used[rule] {
            draft[rule].alternatives.clear();
        }
    }
}

/// `A -> x H; H -> y z` becomes `A -> x y z`.
fn inline_sequences(draft: &mut Draft<'_>) {
    let calls = draft.call_graph();
    let uses = uses(&calls);
    let is_sequence =
        |rule| draft[rule].kind != RuleKind::Written && draft[rule].alternatives.len() == 1;
    let order = Components::new(&graph::edges_to(&calls, is_sequence));
    let mut inlined = IdVec::<RuleId, _>::repeat(false, calls.len());
    for rule in order.callees_first() {
        let mut alternatives = take(&mut draft[rule].alternatives);
        for alternative in &mut alternatives {
            for index in (0..alternative.body.len()).rev() {
                if let Some(helper) = callee(alternative.body[index]).filter(|&it| inlined[it]) {
                    *alternative = draft.substitute(alternative, index, helper).swap_remove(0);
                }
            }
        }
        if let [only] = &alternatives[..] {
            let is_short = MarkedSymbol::symbols(&only.body).len() <= SHORT;
            let is_plain_helper = draft[rule].kind != RuleKind::Written && !order.is_cyclic(rule);
            inlined[rule] = is_plain_helper && (is_short || uses[rule] == 1) && only.size() < LARGE;
        }
        draft[rule].alternatives = alternatives;
    }
}

/// `A -> H | x; H -> y | z` becomes `A -> y | z | x`, if that is the only call of `H`.
fn inline_choices(draft: &mut Draft<'_>) {
    let uses = uses(&draft.call_graph());
    for rule in draft.rules() {
        let mut pending = take(&mut draft[rule].alternatives);
        pending.reverse();
        while let Some(alternative) = pending.pop() {
            let is_worth_it = |&helper: &RuleId| uses[helper] == 1 && alternative.size() < LARGE;
            let Some(helper) = lone_helper(draft, &alternative).filter(is_worth_it) else {
                draft[rule].alternatives.push(alternative);
                continue;
            };
            // The alternative may have the origins of all the helper's alternatives as its own.
            // Each result must keep only those of the one that it takes.
            let unowned = DraftAlternative { own_origins: Vec::new(), ..alternative };
            for mut choice in draft.substitute(&unowned, 0, helper).into_iter().rev() {
                choice.own_origins = choice.origins.clone();
                pending.push(choice);
            }
            draft[helper].alternatives.clear();
        }
    }
}

/// `A -> H; H -> x H | y` becomes `A -> x A | y`.
fn merge_aliases(draft: &mut Draft<'_>) {
    let mut new_names = IdVec::<RuleId, _>::repeat(None, draft.rules().len());
    for rule in draft.written.plain.rules() {
        let [only] = &draft[rule].alternatives[..] else { continue };
        let helper = lone_helper(draft, only).filter(|&helper| draft[helper].owner == rule);
        if let Some(helper) = helper.filter(|_| !draft[rule].marked.opaque) {
            draft[rule].alternatives = take(&mut draft[helper].alternatives);
            new_names[helper] = Some(rule);
        }
    }
    for rule in draft.rules() {
        for alternative in &mut draft[rule].alternatives {
            for symbol in &mut alternative.body {
                if let Some(new_name) = callee(*symbol).and_then(|helper| new_names[helper]) {
                    *symbol = call(new_name);
                }
            }
        }
    }
}

/// The helper that `alternative` calls, if that call is its whole body.
fn lone_helper(draft: &Draft<'_>, alternative: &DraftAlternative) -> Option<RuleId> {
    let &[symbol] = &alternative.body[..] else { return None };
    callee(symbol).filter(|&rule| draft[rule].kind != RuleKind::Written)
}

/// How many calls of each rule there are.
fn uses(calls: &Graph<RuleId>) -> IdVec<RuleId, usize> {
    let mut uses = IdVec::repeat(0, calls.len());
    for &callee in calls.iter().flatten() {
        uses[callee] += 1;
    }
    uses
}
