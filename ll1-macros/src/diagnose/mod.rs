//! Explains what keeps a grammar from being LL(1).

use crate::diagnostic::Diagnostics;
use crate::lower::Lowered;
use crate::model::Model;
use crate::settle::Settled;

pub fn explain(
    model: &Model,
    lowered: &Lowered<'_>,
    settled: &Settled,
    diagnostics: &mut Diagnostics,
) {
    let conflicts = settled.conflicts.iter().map(|conflict| (conflict.rule, "LL(1) conflict"));
    let recursions =
        settled.analysis.left_recursions().iter().map(|found| (found.rules[0], "left recursion"));
    for (nonterminal, problem) in conflicts.chain(recursions) {
        let rule = &model.rules[lowered.nonterminals[settled.rewritten.owners[nonterminal]].rule];
        diagnostics.error(rule.place, format!("{problem} in `{}`", rule.name));
    }
}
