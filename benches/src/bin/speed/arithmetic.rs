//! The arithmetic race.

use ll1_benches::Result;
use ll1_benches::arithmetic::{self, generate};

use crate::Settings;
use crate::race::{self, Contestant, Entrant, RaceOutcome};

const BYTES: usize = 1_000_000;
const INVALID: &[&str] = &["1", ";", "1+;", "1 2;", "(1;", "1);", "1=2;", "1| |2;", "1;x"];

pub fn evaluate(settings: &Settings) -> Result<Vec<RaceOutcome>> {
    let (dense, spaced) = (generate(BYTES, ""), generate(BYTES, " "));
    let contestants: &[Contestant<'_, Vec<i64>>] = &[
        (Entrant::LL1, |text| arithmetic::with_ll1::parse(text).ok()),
        (Entrant::peer("Pratt over logos", 1.0), arithmetic::pratt::parse),
        (Entrant::peer("rust-peg", 1.5), arithmetic::with_peg::parse),
        #[cfg(feature = "all-peers")]
        (Entrant::peer("lalrpop + logos", 1.5), arithmetic::with_lalrpop::parse),
    ];
    race::refuse(INVALID, contestants)?;
    Ok(vec![
        race::compare("without spaces", &dense, contestants, settings.budget)?,
        race::compare("with spaces", &spaced, contestants, settings.budget)?,
    ])
}
