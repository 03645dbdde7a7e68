//! Many small inputs, on which starting a parse counts. They are cut from the large ones.

use std::ops::RangeInclusive;

use ll1::SyntaxEvent;
use ll1_benches::Result;
use ll1_benches::json::ll1_syntax_tree;
use ll1_benches::lua::grammar;

use crate::contestant::Contestant;
use crate::race::{self, RaceOutcome};
use crate::{Settings, json, lua};

const BYTES: RangeInclusive<usize> = 200..=500;
const MOST_INPUTS: usize = 1000;

/// The texts of a syntax tree's nodes of this rule. No public trait unites the trees of two grammars.
macro_rules! nodes {
    ($tree:expr, $rule:literal) => {
        Vec::from_iter($tree.events().filter_map(|event| match event {
            SyntaxEvent::Open(node) if node.name() == $rule => Some(node.text()),
            _ => None,
        }))
    };
}

pub fn measure(settings: &Settings) -> Result<Vec<RaceOutcome>> {
    let files = json::read(settings)?;
    let trees = files.iter().map(|(_, text)| ll1_syntax_tree::Parser::new(text).syntax_tree());
    let values = trees.flat_map(|tree| nodes!(tree, "Value")).collect();

    let corpus = lua::Corpus::read(settings)?;
    let trees = corpus.texts().into_iter().map(|text| grammar::Parser::new(text).syntax_tree());
    let statements = trees.flat_map(|tree| nodes!(tree, "Stat")).collect();
    Ok(vec![
        run("JSON values", values, &json::tree_builders(), settings)?,
        run("Lua statements", statements, &lua::tree_builders(), settings)?,
    ])
}

fn run<'a, S: PartialEq>(
    what: &str,
    mut texts: Vec<&'a str>,
    contestants: &[Contestant<'a, S>],
    settings: &Settings,
) -> Result<RaceOutcome> {
    texts.retain(|text| BYTES.contains(&text.len()));
    if texts.is_empty() {
        return Err(format!("the input files hold no {what} of {BYTES:?} bytes").into());
    }
    fastrand::Rng::with_seed(1).shuffle(&mut texts);
    texts.truncate(MOST_INPUTS);
    let name = format!("{} {what}", texts.len());
    let mut outcome = race::compare(&name, &texts, contestants, settings.budget)?;
    // The contestants' targets are for whole files.
    outcome.scores.iter_mut().for_each(|score| score.entrant.target = None);
    Ok(outcome)
}
