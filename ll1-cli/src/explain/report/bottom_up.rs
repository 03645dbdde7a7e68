//! The SLR(1) table, its conflicts and its states.

use ll1_core::textbook::slr::{Action, SlrConflict, SlrTable};

use super::{MAX_LISTED, SlrResult, Subject, entries, grid, left_out};
use crate::explain::document::{Cell, PageBlock, Section, TableKind, Tone};

const MAX_LISTED_STATES: usize = 500;

pub(super) fn sections(subject: &Subject<'_>, slr: SlrResult<'_>) -> Vec<Section> {
    let title = "SLR(1) table";
    match slr {
        Err(too_large) => {
            vec![Section {
                title,
                blocks: vec![PageBlock::plain(format!("Left out: {too_large}."))],
            }]
        }
        Ok(slr) => {
            let mut blocks = vec![
                table(subject, slr),
                PageBlock::plain("`s3` shifts into state 3; `r3` reduces by production 3."),
            ];
            blocks
                .extend(slr.conflicts().take(MAX_LISTED).map(|each| conflict(subject, slr, &each)));
            blocks.extend(left_out(slr.conflicts().count()));
            vec![
                Section { title, blocks },
                Section { title: "SLR(1) states", blocks: vec![states(slr)] },
            ]
        }
    }
}

fn table(subject: &Subject<'_>, slr: &SlrTable<'_>) -> PageBlock {
    let Subject { grammar, spelling, .. } = subject;
    let rows = slr.states().map(|state| {
        let actions = subject.columns().map(|terminal| slr.actions(state, terminal));
        let actions = actions.map(|actions| entries(actions.iter().map(Action::to_string)));
        let gotos = grammar.rules().map(|rule| slr.goto(state, rule));
        let gotos = gotos.map(|next| entries(next.iter().map(|next| next.index().to_string())));
        std::iter::once(state.index().to_string().into()).chain(actions).chain(gotos).collect()
    });
    let terminals = subject.columns().map(|terminal| spelling.terminal(terminal));
    let names = terminals.chain(grammar.rules().map(|rule| spelling.rule(rule)));
    grid(std::iter::once("").chain(names).map(String::from).collect(), rows)
}

fn conflict(subject: &Subject<'_>, slr: &SlrTable<'_>, conflict: &SlrConflict) -> PageBlock {
    let SlrConflict { state, terminal, kind, .. } = *conflict;
    let choices = slr.actions(state, terminal).iter().map(|action| match action {
        Action::Shift(_) => "shift".to_owned(),
        Action::Reduce(id) => format!("reduce by `{}`", subject.spelling.production(*id)),
        Action::Accept => "accept".to_owned(),
    });
    let choices = choices.collect::<Vec<_>>().join(", or ");
    let (state, next) = (state.index(), subject.spelling.terminal(terminal));
    PageBlock::Paragraph(
        Tone::Bad,
        format!("A {kind} conflict in state {state} on `{next}`: {choices}."),
    )
}

fn states(slr: &SlrTable<'_>) -> PageBlock {
    if slr.states().len() > MAX_LISTED_STATES {
        return PageBlock::plain(format!("The {} states are left out.", slr.states().len()));
    }
    let rows = slr.states().flat_map(|state| {
        let numbers =
            std::iter::once(state.index().to_string()).chain(std::iter::repeat(String::new()));
        numbers.zip(slr.kernel(state)).map(|(number, item)| [number, item].map(Cell::from))
    });
    PageBlock::table(TableKind::List, ["State", "Kernel items"], rows)
}
