//! Races on one input, and the table of their outcomes.

use std::hint::black_box;
use std::time::Duration;

use ll1_benches::Result;
use ll1_benches::report::{self, verdict};
use ll1_benches::timing::{Quartiles, Timer, interleave};

/// How many times as fast plain ll1 should be.
#[derive(Clone, Copy)]
pub enum Target {
    AtLeast(f64),
    /// For another way to use ll1, which should not cost much more.
    AtMost(f64),
}

/// A contestant's name, and its target.
#[derive(Clone, Copy)]
pub struct Entrant {
    pub name: &'static str,
    pub target: Option<Target>,
}

impl Entrant {
    pub const LL1: Self = Self::information("ll1");
    pub const CONTEXTUAL: Self = Self::variant("ll1, `#![contextual]`", 1.05);

    pub const fn peer(name: &'static str, target: f64) -> Self {
        Self { name, target: Some(Target::AtLeast(target)) }
    }

    pub const fn variant(name: &'static str, target: f64) -> Self {
        Self { name, target: Some(Target::AtMost(target)) }
    }

    pub const fn information(name: &'static str) -> Self {
        Self { name, target: None }
    }
}

/// A parser, which gives `None` for input that it refuses.
pub type Contestant<'a, T> = (Entrant, fn(&'a str) -> Option<T>);

pub struct RaceOutcome {
    pub input: String,
    /// Plain ll1 comes first.
    pub scores: Vec<Score>,
    /// What a reader of the table must be told.
    pub note: Option<String>,
    pub charted: bool,
}

pub struct Score {
    pub entrant: Entrant,
    pub megabytes_a_second: f64,
    /// How many times as fast ll1 was.
    pub ratio: Quartiles,
}

/// Checks that all the contestants give the first one's result, and then times them.
pub fn compare<'a, T: PartialEq>(
    input: &str,
    text: &'a str,
    contestants: &[Contestant<'a, T>],
    budget: Duration,
) -> Result<RaceOutcome> {
    agree(input, text, contestants)?;
    let timers = contestants
        .iter()
        .map(|&(entrant, parse)| (entrant, Timer::new(move || parse(black_box(text)))));
    Ok(time(input, text.len(), &timers.collect::<Vec<_>>(), budget))
}

/// Checks that all the contestants accept `text`, with equal results.
pub fn agree<'a, T: PartialEq>(
    input: &str,
    text: &'a str,
    contestants: &[Contestant<'a, T>],
) -> Result {
    let mut first = None;
    for (Entrant { name, .. }, parse) in contestants {
        let result = parse(text).ok_or_else(|| format!("{name} refuses {input}"))?;
        if first.as_ref().is_some_and(|first| *first != result) {
            return Err(format!("{name} and ll1 disagree on {input}").into());
        }
        first.get_or_insert(result);
    }
    Ok(())
}

/// Checks that no contestant gains by being lax.
pub fn refuse<'a, T>(invalid: &[&'a str], contestants: &[Contestant<'a, T>]) -> Result {
    for (Entrant { name, .. }, parse) in contestants {
        if let Some(text) = invalid.iter().find(|text| parse(text).is_some()) {
            return Err(format!("{name} accepts {text:?}").into());
        }
    }
    Ok(())
}

/// Times work on `bytes` of input. Plain ll1 comes first.
pub fn time(
    input: &str,
    bytes: usize,
    timers: &[(Entrant, Timer<'_>)],
    budget: Duration,
) -> RaceOutcome {
    let samples = interleave(&timers.iter().map(|(_, timer)| timer).collect::<Vec<_>>(), budget);
    let scores = timers.iter().zip(&samples).map(|(&(entrant, _), own)| Score {
        entrant,
        megabytes_a_second: bytes as f64 / 1e6 / own.median(),
        ratio: own.over(&samples[0]),
    });
    RaceOutcome { input: input.to_owned(), scores: scores.collect(), note: None, charted: true }
}

pub fn table(outcomes: &[RaceOutcome]) -> String {
    let heading = ["Input", "Parser", "MB/s", "ll1's ratio", "Quartiles", "Target"];
    let rows: Vec<_> = outcomes.iter().flat_map(rows).collect();
    let notes = outcomes.iter().filter_map(|outcome| outcome.note.as_ref());
    notes.fold(report::table(heading, &rows), |text, note| format!("{text}\n{note}\n"))
}

fn rows(outcome: &RaceOutcome) -> impl Iterator<Item = [String; 6]> {
    outcome.scores.iter().enumerate().map(|(place, score)| {
        let (name, speed) = (score.entrant.name.into(), format!("{:.0}", score.megabytes_a_second));
        let Quartiles { lower, median, upper } = score.ratio;
        if place == 0 {
            return [outcome.input.clone(), name, speed, "".into(), "".into(), "".into()];
        }
        let target = score.entrant.target.map(|target| match target {
            Target::AtLeast(least) => verdict(&format!("≥ {least}×"), median >= least),
            Target::AtMost(most) => verdict(&format!("≤ {most}×"), median <= most),
        });
        let (ratio, spread) = (format!("{median:.2}×"), format!("{lower:.2}–{upper:.2}"));
        ["".into(), name, speed, ratio, spread, target.unwrap_or_default()]
    })
}
