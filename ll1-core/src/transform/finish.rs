//! Turns a draft back into a grammar, with its helpers numbered and named.

use std::collections::HashSet;

use super::alternative::{call, callee};
use super::draft::{Draft, DraftRule, RuleKind};
use crate::RuleId;
use crate::index::IdVec;
use crate::marked::{MarkedGrammar, Rewritten};

/// The result of a rewrite that changed nothing.
pub(super) fn unchanged(grammar: &MarkedGrammar) -> Rewritten {
    Rewritten {
        effort: 0,
        ran_out: false,
        grammar: grammar.clone(),
        owners: grammar.plain.rules().collect(),
        origins: grammar.plain.productions().map(|production| vec![production]).collect(),
    }
}

/// The grammar that `draft` has become. Helpers that nothing calls are left out.
pub(super) fn finish(draft: &Draft<'_>) -> Rewritten {
    let written = draft.written;
    let is_as_written = |rule| {
        let before = written.plain.alternatives(rule).iter().map(|&id| &written.bodies[id]);
        draft[rule].alternatives.iter().map(|alternative| &alternative.body).eq(before)
    };
    if written.plain.rules().all(is_as_written) {
        return Rewritten { effort: draft.effort, ran_out: draft.ran_out, ..unchanged(written) };
    }

    let mut grammar = without_productions(written);
    let mut owners: IdVec<RuleId, _> = written.plain.rules().collect();
    let mut new_ids: IdVec<RuleId, _> = draft.rules().collect();
    let mut names = HelperNames::new(written);
    let rules = in_reading_order(draft);
    for &rule in &rules {
        let DraftRule { owner, marked, kind, .. } = draft[rule];
        if kind != RuleKind::Written {
            new_ids[rule] = grammar.add_rule(names.next(owner), marked);
            owners.push(owner);
        }
    }

    let mut origins = IdVec::default();
    let renumbered = |&symbol| callee(symbol).map_or(symbol, |rule| call(new_ids[rule]));
    for &rule in &rules {
        for alternative in &draft[rule].alternatives {
            grammar
                .add_production(new_ids[rule], alternative.body.iter().map(renumbered).collect());
            origins.push(alternative.origins.clone());
        }
    }
    Rewritten { grammar, owners, origins, effort: draft.effort, ran_out: draft.ran_out }
}

/// Each written rule, followed by its helpers in the order that a reader meets them.
fn in_reading_order(draft: &Draft<'_>) -> Vec<RuleId> {
    let calls = draft.call_graph();
    let mut met = IdVec::from_fn(calls.len(), |rule| draft[rule].kind == RuleKind::Written);
    let mut rules: Vec<_> = draft.written.plain.rules().collect();
    let mut read = 0;
    while let Some(&rule) = rules.get(read) {
        read += 1;
        for &callee in &calls[rule] {
            if !std::mem::replace(&mut met[callee], true) {
                rules.push(callee);
            }
        }
    }
    rules.sort_by_key(|&rule| draft[rule].owner);
    rules
}

/// The terminals, rules, markers and start symbols of `written`, under the same ids.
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
struct HelperNames<'a> {
    written: &'a MarkedGrammar,
    taken: HashSet<String>,
    /// For each owner, how many names have been tried.
    tried: IdVec<RuleId, usize>,
}

impl<'a> HelperNames<'a> {
    fn new(written: &'a MarkedGrammar) -> Self {
        let plain = &written.plain;
        let rules = plain.rules().map(|rule| plain.rule_name(rule));
        let terminals = plain.terminals().map(|terminal| plain.terminal_name(terminal));
        let taken = rules.chain(terminals).map(str::to_owned).collect();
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
