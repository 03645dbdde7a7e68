//! Draws the speeds as SVG: one panel of bars for each input.

use crate::race::{RaceOutcome, Score, Target};

const COLUMNS: usize = 3;
const MARGIN: usize = 16;
const PANEL_WIDTH: usize = 320;
const LABEL_WIDTH: usize = 140;
const LONGEST_BAR: f64 = 125.0;
const LINE_HEIGHT: usize = 20;

/// Each outcome comes with the title of its work.
pub fn draw(outcomes: &[(&str, RaceOutcome)]) -> String {
    let charted: Vec<_> = outcomes.iter().filter(|(_, outcome)| outcome.charted).collect();
    let mut body = String::new();
    let mut top = MARGIN + 2 * LINE_HEIGHT;
    for row in charted.chunks(COLUMNS) {
        for (column, (title, outcome)) in row.iter().enumerate() {
            let left = MARGIN + column * PANEL_WIDTH;
            let panel = panel(title, outcome);
            body += &format!("<g transform='translate({left} {top})'>\n{panel}</g>\n");
        }
        let most_bars = row.iter().map(|(_, outcome)| bars(outcome).count()).fold(0, usize::max);
        top += (most_bars + 2) * LINE_HEIGHT;
    }
    let width = 2 * MARGIN + COLUMNS * PANEL_WIDTH;
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {width} {top}' width='{width}' \
         font-family='sans-serif' font-size='12' fill='#1f2328'>\n\
         <rect width='100%' height='100%' fill='white'/>\n\
         <text x='{MARGIN}' y='28' font-size='15'>\
         Megabytes a second: longer is faster. Each panel has its own scale.</text>\n\
         {body}</svg>\n"
    )
}

fn panel(title: &str, outcome: &RaceOutcome) -> String {
    let input = outcome.input.replace('&', "&amp;").replace('<', "&lt;");
    let fastest = bars(outcome).map(|score| score.megabytes_a_second).fold(0.0, f64::max);
    let mut panel = format!("<text y='12' font-weight='bold'>{title}: {input}</text>\n");
    for (place, score) in bars(outcome).enumerate() {
        let (name, speed) = (score.entrant.name, score.megabytes_a_second);
        let length = LONGEST_BAR * speed / fastest;
        let colour = if place == 0 { "#0969da" } else { "#afb8c1" };
        let (top, end) = ((place + 1) * LINE_HEIGHT, length + 4.0);
        panel += &format!(
            "<g transform='translate({LABEL_WIDTH} {top})'>\
             <text x='-6' y='12' text-anchor='end'>{name}</text>\
             <rect width='{length:.1}' height='15' fill='{colour}'/>\
             <text x='{end:.1}' y='12'>{speed:.0}</text></g>\n"
        );
    }
    panel
}

/// Plain ll1, and the peers that have a target.
fn bars(outcome: &RaceOutcome) -> impl Iterator<Item = &Score> {
    let peers = outcome
        .scores
        .iter()
        .filter(|score| matches!(score.entrant.target, Some(Target::AtLeast(_))));
    outcome.scores.first().into_iter().chain(peers)
}
