//! What recovery costs on valid text, and what errors cost.

use ll1_benches::Result;
use ll1_benches::json::{ll1_stand_ins, ll1_syntax_tree};
use ll1_benches::lua::grammar as lua_grammar;

use crate::contestant::{Contestant, faultless};
use crate::lua::Corpus;
use crate::race::{self, Entrant, RaceOutcome};
use crate::{Settings, json};

const PARSE: Entrant = Entrant::information("`parse`");
const ON_VALID_TEXT: Entrant = Entrant::variant("`recovering()`", 1.7);
const WITH_ERRORS: Entrant = Entrant::information("`recovering()`, ten errors");
const WITH_BAD_END: Entrant = Entrant::information("`parse`, an error at the end");
#[cfg(feature = "baseline")]
const BASELINE: Entrant = Entrant::baseline(2.0);

/// The name of [`WITH_ERRORS`] spells this number out.
const ERRORS: usize = 10;

pub fn valid(settings: &Settings) -> Result<Vec<RaceOutcome>> {
    let files = json::read(settings)?;
    let contestants = [
        Contestant::new(PARSE, |text| ll1_stand_ins::parse(text).ok()),
        Contestant::new(ON_VALID_TEXT, |text| {
            faultless(ll1_stand_ins::Parser::new(text).recovering().parse())
        }),
    ];
    let mut outcomes = json::run(&files, &contestants, settings)?;

    let corpus = Corpus::read(settings)?;
    let contestants = [
        Contestant::new(PARSE, |text| lua_grammar::parse(text).ok()),
        Contestant::new(ON_VALID_TEXT, |text| {
            faultless(lua_grammar::Parser::new(text).recovering().parse())
        }),
    ];
    outcomes.push(race::compare(&corpus.name(), &corpus.texts(), &contestants, settings.budget)?);
    Ok(outcomes)
}

/// A contestant that recovers with this module's grammar, and tells where it found errors.
macro_rules! recovering {
    ($entrant:expr, $($grammar:ident)::+) => {
        Contestant::summarized(
            $entrant,
            |text| {
                let recovered = $($grammar)::+::Parser::new(text).recovering().parse();
                (recovered.value.is_some() && recovered.errors.len() == ERRORS).then_some(recovered)
            },
            |recovered| recovered.errors.iter().map(|error| error.span().range()).collect::<Vec<_>>(),
        )
    };
}

/// A contestant that stops at the first error, and tells where that is.
macro_rules! failing {
    ($entrant:expr, $($grammar:ident)::+) => {
        Contestant::summarized(
            $entrant,
            |text| $($grammar)::+::parse(text).err().filter(|error| error.span().range().end == text.len()),
            |error| error.span().range(),
        )
    };
}

pub fn errors(settings: &Settings) -> Result<Vec<RaceOutcome>> {
    let mut outcomes = Vec::new();
    for (name, text) in json::read(settings)? {
        let tree = ll1_syntax_tree::Parser::new(&text).syntax_tree();
        let places = tree.tokens().filter(|leaf| leaf.text() == ",").map(|leaf| leaf.span());
        let (spoiled, overlong) = (spoil(&text, places.collect(), ",")?, format!("{text}]"));
        let recovering = [
            recovering!(WITH_ERRORS, ll1_stand_ins),
            #[cfg(feature = "baseline")]
            recovering!(BASELINE, ll1_benches::json::baseline_stand_ins),
        ];
        let failing = [
            failing!(WITH_BAD_END, ll1_stand_ins),
            #[cfg(feature = "baseline")]
            failing!(BASELINE, ll1_benches::json::baseline_stand_ins),
        ];
        outcomes.push(race::compare(&name, &[&spoiled], &recovering, settings.budget)?);
        outcomes.push(race::compare(&name, &[&overlong], &failing, settings.budget)?);
    }

    let text = Corpus::read(settings)?.joined();
    let tree = lua_grammar::Parser::new(&text).syntax_tree();
    let places = tree.tokens().filter(|leaf| leaf.text() == "local").map(|leaf| leaf.span());
    let (spoiled, overlong) = (spoil(&text, places.collect(), "] ")?, format!("{text}]"));
    let recovering = [
        recovering!(WITH_ERRORS, lua_grammar),
        #[cfg(feature = "baseline")]
        recovering!(BASELINE, ll1_benches::lua::baseline),
    ];
    let failing = [
        failing!(WITH_BAD_END, lua_grammar),
        #[cfg(feature = "baseline")]
        failing!(BASELINE, ll1_benches::lua::baseline),
    ];
    outcomes.push(race::compare("Lua", &[&spoiled], &recovering, settings.budget)?);
    outcomes.push(race::compare("Lua", &[&overlong], &failing, settings.budget)?);
    Ok(outcomes)
}

/// Puts `stray` before [`ERRORS`] of the places, evenly spread among them.
fn spoil(text: &str, places: Vec<ll1::Span>, stray: &str) -> Result<String> {
    if places.len() < ERRORS {
        return Err(format!("an input is too short for {ERRORS} errors").into());
    }
    let mut spoiled = text.to_owned();
    for error in (0..ERRORS).rev() {
        spoiled
            .insert_str(places[(2 * error + 1) * places.len() / (2 * ERRORS)].range().start, stray);
    }
    Ok(spoiled)
}
