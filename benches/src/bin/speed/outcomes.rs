//! The outcomes of races as tables: in full for the terminal, and in short for the manual.

use std::iter;

use ll1_benches::report::{self, Table, verdict};
use ll1_benches::timing::Quartiles;

use crate::race::{RaceOutcome, Score, Target};

/// What follows the speed of a race's first contestant, in the manual.
pub const SPEED_UNIT: &str = " MB/s";

/// What follows the time of each other contestant.
pub const RATIO_UNIT: &str = "×";

pub fn table(outcomes: &[RaceOutcome]) -> Table {
    let heading = ["Input", "Parser", "MB/s", "Time", "Quartiles", "Target"];
    let rows: Vec<_> = outcomes.iter().flat_map(full_rows).collect();
    let notes = outcomes.iter().filter_map(|outcome| outcome.note.as_ref());
    let notes: String = notes.map(|note| format!("\n{note}\n")).collect();
    Table {
        printed: report::table(heading, &rows).printed + &notes,
        published: short_table(outcomes) + &notes,
    }
}

fn full_rows(outcome: &RaceOutcome) -> impl Iterator<Item = [String; 6]> {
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

/// A row for each parser and a column for each input. A cell is empty if the parser did not run there.
fn short_table(outcomes: &[RaceOutcome]) -> String {
    let inputs = distinct(outcomes.iter().map(|outcome| outcome.input.as_str()));
    let entrants = outcomes.iter().flat_map(|outcome| &outcome.scores).map(|score| score.entrant);
    let parsers = distinct(entrants.filter(|it| it.is_published).map(|it| it.name));
    let cell = |parser: &str, input: &str| {
        let races = outcomes.iter().filter(|outcome| outcome.input == input);
        let mut scores = races.flat_map(|outcome| outcome.scores.iter().enumerate());
        let found = scores.find(|(_, score)| score.entrant.name == parser);
        found.map_or_else(String::new, |(place, score)| figure(place, score))
    };
    let heading = iter::once("Parser").chain(inputs.iter().copied()).map(str::to_owned).collect();
    let rows = parsers.into_iter().map(|parser| {
        iter::once(parser.to_owned())
            .chain(inputs.iter().map(|input| cell(parser, input)))
            .collect()
    });
    report::markdown(&Vec::from_iter(iter::once(heading).chain(rows)))
}

fn figure(place: usize, score: &Score) -> String {
    if place == 0 {
        return format!("{:.0}{SPEED_UNIT}", score.megabytes_a_second);
    }
    let Quartiles { lower, median, upper } = score.ratio;
    format!("{median:.2}{RATIO_UNIT} ±{:.2}", (upper - lower) / 2.0)
}

/// The names in order, each only once.
fn distinct<'a>(names: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    let mut seen = Vec::new();
    for name in names {
        if !seen.contains(&name) {
            seen.push(name);
        }
    }
    seen
}
