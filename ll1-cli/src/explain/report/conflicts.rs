//! Each conflict, in the words of the macro's errors.

use ll1_core::Grammar;
use ll1_core::explain::{self, Explanation};

use super::unreachable::Pruned;
use super::{MAX_LISTED, Subject, left_out};
use crate::explain::copy::copy;
use crate::explain::document::{PageBlock, Section};

/// Nothing, if the macro would have nothing to refuse.
pub(super) fn section(subject: &Subject<'_>, pruned: Option<&Pruned>) -> Option<Section> {
    let problems = explain::problems(&as_spelled(subject));
    let listed = problems.iter().take(MAX_LISTED).map(|explanation| {
        let cure = pruned.and_then(|pruned| pruned.cure(&explanation.problem));
        problem(explanation, cure.as_ref().unwrap_or(&explanation.help))
    });
    let blocks: Vec<_> = listed.chain(left_out(problems.len())).collect();
    (!blocks.is_empty()).then_some(Section { title: "Conflicts", blocks })
}

fn problem(explanation: &Explanation, help: &str) -> PageBlock {
    let notes = explanation.notes.iter().map(|note| ("note", note.as_str()));
    let notes = notes.chain([("help", help)]).map(|(label, text)| {
        let (sentence, listing) = text.split_once('\n').unwrap_or((text, ""));
        let lines = listing.lines().map(|line| line.strip_prefix("  ").unwrap_or(line));
        (format!("{label}: {sentence}"), lines.collect::<Vec<_>>().join("\n"))
    });
    PageBlock::Problem { headline: explanation.headline.clone(), notes: notes.collect() }
}

/// The grammar under the names that the rest of the report uses, where `"E"` differs from `E`.
fn as_spelled(Subject { grammar, spelling, .. }: &Subject<'_>) -> Grammar {
    copy(grammar, |id| spelling.terminal(id), |id| spelling.rule(id), |_| true)
}
