//! Each conflict, in the words of the macro's errors.

use ll1_core::Grammar;
use ll1_core::explain::{self, Explanation};

use super::{MAX_LISTED, Subject, left_out};
use crate::document::{PageBlock, Section};

/// Nothing, if the macro would have nothing to refuse.
pub(super) fn section(subject: &Subject<'_>) -> Option<Section> {
    let problems = explain::problems(&as_spelled(subject));
    let listed = problems.iter().take(MAX_LISTED).map(problem);
    let blocks: Vec<_> = listed.chain(left_out(problems.len())).collect();
    (!blocks.is_empty()).then_some(Section { title: "Conflicts", blocks })
}

fn problem(explanation: &Explanation) -> PageBlock {
    let notes = explanation.notes.iter().map(|note| ("note", note));
    let notes = notes.chain([("help", &explanation.help)]).map(|(label, text)| {
        let (sentence, listing) = text.split_once('\n').unwrap_or((text, ""));
        let lines = listing.lines().map(|line| line.strip_prefix("  ").unwrap_or(line));
        (format!("{label}: {sentence}"), lines.collect::<Vec<_>>().join("\n"))
    });
    PageBlock::Problem { headline: explanation.headline.clone(), notes: notes.collect() }
}

/// The grammar under the names that the rest of the report uses, where `"E"` differs from `E`.
fn as_spelled(Subject { grammar, spelling, .. }: &Subject<'_>) -> Grammar {
    let mut spelled = Grammar::new();
    for terminal in grammar.terminals().skip(1) {
        spelled.add_terminal(spelling.terminal(terminal));
    }
    for rule in grammar.rules() {
        spelled.add_rule(spelling.rule(rule));
    }
    for production in grammar.productions().map(|id| grammar.production(id)) {
        spelled.add_production(production.rule, production.symbols.clone());
    }
    grammar.starts().iter().for_each(|&start| spelled.add_start(start));
    spelled
}
