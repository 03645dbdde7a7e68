//! What each parser makes of the input.

use ll1_core::TerminalId;
use ll1_core::textbook::slr::SlrTable;
use ll1_core::textbook::{Outcome, Remark, Trace, parse_ll1};

use super::Subject;
use crate::explain::document::{Cell, PageBlock, Section, TableKind, Tone};
use crate::explain::drawing::Drawing;

const MAX_ROWS: usize = 2_000;
const MAX_DRAWN_NODES: usize = 2_000;

pub(super) struct Parsers<'a> {
    pub(super) written: &'a Subject<'a>,
    pub(super) rewritten: Option<&'a Subject<'a>>,
    pub(super) slr: Option<&'a SlrTable<'a>>,
}

/// One parser's work on the input.
struct Parse<'a> {
    title: &'static str,
    /// What the order of its productions is called.
    derivation: &'static str,
    subject: &'a Subject<'a>,
    trace: Trace<'a>,
}

impl<'a> Parsers<'a> {
    pub(super) fn sections(&self, input: Result<Vec<TerminalId>, Remark>) -> Vec<Section> {
        let input = match input {
            Ok(input) => input,
            Err(error) => {
                let message = format!("The input cannot be read: {}", error.message);
                return vec![Section {
                    title: "Trace",
                    blocks: vec![PageBlock::Paragraph(Tone::Bad, message)],
                }];
            }
        };
        let top_down = |title, subject: &'a Subject<'a>| Parse {
            title,
            derivation: "Leftmost derivation",
            subject,
            trace: parse_ll1(subject.grammar, &subject.analysis, &input),
        };
        let written = top_down("LL(1) trace", self.written);
        let is_stuck = matches!(written.trace.outcome(), Outcome::Conflict { .. });
        let rewritten = self.rewritten.filter(|_| is_stuck);
        let rewritten =
            rewritten.map(|subject| top_down("LL(1) trace of the rewritten grammar", subject));
        let bottom_up = self.slr.map(|slr| Parse {
            title: "SLR(1) trace",
            derivation: "Rightmost derivation, in reverse",
            subject: self.written,
            trace: slr.parse(&input),
        });

        let tree = written.tree("Parse tree").or_else(|| bottom_up.as_ref()?.tree("Parse tree"));
        let tree = tree.or_else(|| rewritten.as_ref()?.tree("Parse tree in the rewritten grammar"));
        let parses = [Some(written), rewritten, bottom_up].into_iter().flatten();
        parses.map(|parse| parse.section(&input)).chain(tree).collect()
    }
}

impl Parse<'_> {
    fn section(&self, input: &[TerminalId]) -> Section {
        let tone = Tone::of(*self.trace.outcome() == Outcome::Accepted);
        let steps = self.trace.steps().len();
        let rows = self.trace.rows().take(MAX_ROWS).enumerate().map(|(index, row)| {
            let tone = if index + 1 == steps { tone } else { Tone::Plain };
            row.map(|text| Cell { tone, ..text.into() })
        });
        let mut blocks = vec![PageBlock::table(TableKind::Trace, ["Stack", "Input", "Move"], rows)];
        if steps > MAX_ROWS {
            blocks.push(PageBlock::plain(format!("… and {} more steps.", steps - MAX_ROWS)));
        }
        blocks.push(PageBlock::Paragraph(tone, self.verdict(input)));
        Section { title: self.title, blocks }
    }

    fn verdict(&self, input: &[TerminalId]) -> String {
        let name = |terminal| match terminal {
            TerminalId::END => "the end of input".to_owned(),
            _ => format!("`{}`", self.subject.spelling.terminal(terminal)),
        };
        let place = |position: usize| match input.get(position) {
            Some(&token) => format!("token {}, {}", position + 1, name(token)),
            None => name(TerminalId::END),
        };
        match self.trace.outcome() {
            Outcome::Accepted => {
                let numbers: Vec<_> =
                    self.trace.derivation().iter().map(usize::to_string).collect();
                format!("Accepted. {}: {}", self.derivation, numbers.join(" "))
            }
            Outcome::Rejected { position, expected } => {
                let expected = self.subject.columns().filter(|&next| expected.contains(next));
                let wanted = match &expected.map(name).collect::<Vec<_>>()[..] {
                    [] => "nothing can come here".to_owned(),
                    [only] => format!("expected {only}"),
                    [others @ .., last] => format!("expected {} or {last}", others.join(", ")),
                };
                format!("Rejected at {}: {wanted}.", place(*position))
            }
            Outcome::Conflict { position } => {
                format!("Stopped at {}: the table has more than one move.", place(*position))
            }
            _ => "Stopped: the parse takes too many steps.".to_owned(),
        }
    }

    fn tree(&self, title: &'static str) -> Option<Section> {
        let tree = self.trace.tree()?;
        let block = match tree.nodes().len() {
            nodes if nodes > MAX_DRAWN_NODES => {
                PageBlock::plain(format!("The tree is left out: it has {nodes} nodes."))
            }
            _ => PageBlock::Tree {
                outline: tree.to_string(),
                drawing: Drawing::new(&tree, &self.subject.spelling),
            },
        };
        Some(Section { title, blocks: vec![block] })
    }
}
