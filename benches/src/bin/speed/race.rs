//! Races on one input.

use std::time::Duration;

use ll1_benches::Result;
use ll1_benches::timing::{Quartiles, Timer, interleave};

use crate::contestant::{self, Contestant};

/// How many times as fast a race's first contestant should be.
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
    /// Whether the manual shows it.
    pub is_published: bool,
}

impl Entrant {
    pub const LL1: Self = Self::information("ll1");
    pub const CONTEXTUAL: Self = Self::variant("ll1, `#![contextual]`", 1.05);

    pub const fn peer(name: &'static str, target: f64) -> Self {
        Self { name, target: Some(Target::AtLeast(target)), is_published: true }
    }

    pub const fn variant(name: &'static str, target: f64) -> Self {
        Self { name, target: Some(Target::AtMost(target)), is_published: true }
    }

    pub const fn information(name: &'static str) -> Self {
        Self { name, target: None, is_published: true }
    }

    /// The release that `with-baseline` links in.
    #[cfg(feature = "baseline")]
    pub const fn baseline(target: f64) -> Self {
        Self { is_published: false, ..Self::peer("the baseline release", target) }
    }
}

pub struct RaceOutcome {
    pub input: String,
    /// The others are compared with the first.
    pub scores: Vec<Score>,
    /// What a reader of the table must be told.
    pub note: Option<String>,
}

pub struct Score {
    pub entrant: Entrant,
    pub megabytes_a_second: f64,
    /// How many times as fast the first contestant was.
    pub ratio: Quartiles,
}

/// Checks that all the contestants agree on each text, and then times them on all.
pub fn compare<'a, S: PartialEq>(
    input: &str,
    texts: &[&'a str],
    contestants: &[Contestant<'a, S>],
    budget: Duration,
) -> Result<RaceOutcome> {
    texts.iter().try_for_each(|text| contestant::agree(input, text, contestants))?;
    Ok(time(input, bytes(texts), &timers(texts, contestants), budget))
}

pub fn timers<'a, 'text, S>(
    texts: &'a [&'text str],
    contestants: &'a [Contestant<'text, S>],
) -> Vec<(Entrant, Timer<'a>)> {
    contestants.iter().map(|contestant| (contestant.entrant, contestant.timer(texts))).collect()
}

pub fn bytes(texts: &[&str]) -> usize {
    texts.iter().map(|text| text.len()).sum()
}

/// Times work on `bytes` of input.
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
    RaceOutcome { input: input.to_owned(), scores: scores.collect(), note: None }
}
