//! Turns a draft back into a grammar, with its helpers numbered and named.

use std::collections::BTreeSet;

use super::alternative::{call, callee};
use super::draft::{Draft, Role, Rule};
use crate::RuleId;
use crate::index::IdVec;
use crate::lean::{CollectVec, SliceExt, sort};
use crate::marked::{MarkedGrammar, Rewritten};

pub(super) fn unchanged(grammar: &MarkedGrammar) -> Rewritten {
    Rewritten {
        effort: 0,
        grammar: grammar.clone(),
        owners: grammar.plain.rules().collect(),
        origins: grammar.plain.productions().map(|production| vec![production]).collect(),
    }
}

pub(super) fn finish(draft: &Draft<'_>) -> Rewritten {
    let written = draft.written;
    let is_as_written = |rule| {
        let before = written.plain.alternatives(rule).map_vec(|&id| &written.bodies[id]);
        draft[rule].alternatives.map_vec(|one| &one.steps) == before
    };
    if written.plain.rules().all(is_as_written) {
        return unchanged(written);
    }

    let mut grammar = without_productions(written);
    let mut owners: IdVec<RuleId, _> = written.plain.rules().collect();
    let mut new_ids: IdVec<RuleId, _> = draft.rules().collect();
    let mut names = Names::new(written);
    let rules = in_reading_order(draft);
    for &rule in &rules {
        let Rule { owner, marked, role, .. } = draft[rule];
        if role != Role::Written {
            new_ids[rule] = grammar.add_rule(names.next(owner), marked);
            owners.push(owner);
        }
    }

    let mut origins = IdVec::default();
    let renumbered = |&step| callee(step).map_or(step, |rule| call(new_ids[rule]));
    for &rule in &rules {
        for alternative in &draft[rule].alternatives {
            grammar.add_production(new_ids[rule], alternative.steps.map_vec(renumbered));
            origins.push(alternative.origins.clone());
        }
    }
    Rewritten { grammar, owners, origins, effort: draft.effort }
}

/// Each written rule, followed by its helpers in the order that a reader meets them.
fn in_reading_order(draft: &Draft<'_>) -> Vec<RuleId> {
    let calls = draft.call_graph();
    let mut met = IdVec::from_fn(calls.len(), |rule| draft[rule].role == Role::Written);
    let mut rules = draft.written.plain.rules().collect_vec();
    let mut read = 0;
    while let Some(&rule) = rules.get(read) {
        read += 1;
        for &callee in &calls[rule] {
            if !std::mem::replace(&mut met[callee], true) {
                rules.push(callee);
            }
        }
    }
    sort::by_key(&mut rules, |&rule| draft[rule].owner);
    rules
}

fn without_productions(written: &MarkedGrammar) -> MarkedGrammar {
    let plain = &written.plain;
    let mut copy = MarkedGrammar { markers: written.markers.clone(), ..MarkedGrammar::default() };
    for terminal in plain.terminals().skip(1) {
        copy.plain.add_terminal(plain.terminal_name(terminal));
    }
    for rule in plain.rules() {
        copy.add_rule(plain.rule_name(rule), written.rules[rule]);
    }
    for &start in plain.starts() {
        copy.plain.add_start(start);
    }
    copy
}

/// Gives out `TRest`, `TRest2` and so on, passing over the names in use.
struct Names<'a> {
    written: &'a MarkedGrammar,
    taken: BTreeSet<String>,
    tried: IdVec<RuleId, usize>,
}

impl<'a> Names<'a> {
    fn new(written: &'a MarkedGrammar) -> Self {
        let plain = &written.plain;
        let mut taken = BTreeSet::new();
        for rule in plain.rules() {
            taken.insert(plain.rule_name(rule).to_owned());
        }
        for terminal in plain.terminals() {
            taken.insert(plain.terminal_name(terminal).to_owned());
        }
        Self { written, taken, tried: IdVec::repeat(0, plain.rules().len()) }
    }

    fn next(&mut self, owner: RuleId) -> String {
        let owner_name = self.written.plain.rule_name(owner);
        // The helper of `<expr>` is `<exprRest>`.
        let stem = owner_name.trim_end_matches('>');
        let closing = &owner_name[stem.len()..];
        loop {
            self.tried[owner] += 1;
            let name = match self.tried[owner] {
                1 => format!("{stem}Rest{closing}"),
                number => format!("{stem}Rest{number}{closing}"),
            };
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }
}
