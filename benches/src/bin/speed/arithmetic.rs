//! The arithmetic race.

use ll1_benches::Result;
use ll1_benches::arithmetic::{self, generate};

use crate::Settings;
use crate::contestant::{self, Contestant};
use crate::race::{self, Entrant, RaceOutcome};

const BYTES: usize = 1_000_000;
const INVALID: &[&str] = &["1", ";", "1+;", "1 2;", "(1;", "1);", "1=2;", "1| |2;", "1;x"];

pub fn evaluate(settings: &Settings) -> Result<Vec<RaceOutcome>> {
    let (dense, spaced) = (generate(BYTES, ""), generate(BYTES, " "));
    let contestants: &[Contestant<'_, Vec<i64>>] = &[
        Contestant::new(Entrant::LL1, |text| arithmetic::with_ll1::parse(text).ok()),
        Contestant::new(Entrant::peer("Pratt over logos", 1.0), arithmetic::pratt::parse),
        Contestant::new(Entrant::peer("rust-peg", 1.5), arithmetic::with_peg::parse),
        #[cfg(feature = "all-peers")]
        Contestant::new(Entrant::peer("lalrpop + logos", 1.5), arithmetic::with_lalrpop::parse),
        #[cfg(feature = "baseline")]
        Contestant::new(Entrant::baseline(1.0), |text| arithmetic::baseline::parse(text).ok()),
    ];
    contestant::refuse(INVALID, contestants)?;
    Ok(vec![
        race::compare("without spaces", &[&dense], contestants, settings.budget)?,
        race::compare("with spaces", &[&spaced], contestants, settings.budget)?,
    ])
}
