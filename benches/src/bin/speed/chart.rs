//! Draws the speeds as SVG: one panel of bars for each input.
//!
//! The figures come from the manual's tables, so the two agree even after a run of only some works.

use ll1_benches::{Result, report};

use crate::Work;
use crate::outcomes::{RATIO_UNIT, SPEED_UNIT};

const COLUMNS: usize = 3;
const MARGIN: usize = 16;
const PANEL_WIDTH: usize = 320;
const LABEL_WIDTH: usize = 140;
const LONGEST_BAR: f64 = 125.0;
const LINE_HEIGHT: usize = 20;

struct Panel {
    title: String,
    /// Each parser's name, and its megabytes a second.
    bars: Vec<(String, f64)>,
}

pub fn draw(works: &[Work]) -> Result<String> {
    let panels = read(works)?;
    let mut body = String::new();
    let mut top = MARGIN + 2 * LINE_HEIGHT;
    for row in panels.chunks(COLUMNS) {
        for (column, panel) in row.iter().enumerate() {
            let left = MARGIN + column * PANEL_WIDTH;
            let panel = draw_panel(panel);
            body += &format!("<g transform='translate({left} {top})'>\n{panel}</g>\n");
        }
        let most_bars = row.iter().map(|panel| panel.bars.len()).fold(0, usize::max);
        top += (most_bars + 2) * LINE_HEIGHT;
    }
    let width = 2 * MARGIN + COLUMNS * PANEL_WIDTH;
    Ok(format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {width} {top}' width='{width}' \
         font-family='sans-serif' font-size='12' fill='#1f2328'>\n\
         <rect width='100%' height='100%' fill='white'/>\n\
         <text x='{MARGIN}' y='28' font-size='15'>\
         Megabytes a second: longer is faster. Each panel has its own scale.</text>\n\
         {body}</svg>\n"
    ))
}

fn draw_panel(Panel { title, bars }: &Panel) -> String {
    let title = title.replace('&', "&amp;").replace('<', "&lt;");
    let fastest = bars.iter().map(|&(_, speed)| speed).fold(0.0, f64::max);
    let mut panel = format!("<text y='12' font-weight='bold'>{title}</text>\n");
    for (place, (name, speed)) in bars.iter().enumerate() {
        let length = LONGEST_BAR * speed / fastest;
        let colour = if name.starts_with("ll1") { "#0969da" } else { "#afb8c1" };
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

fn read(works: &[Work]) -> Result<Vec<Panel>> {
    let mut panels = Vec::new();
    for work in works {
        let rows = report::published_rows(work.name)?;
        let damaged = || format!("the manual's table `{}` cannot be read", work.name);
        let (heading, rows) = rows.split_first().ok_or_else(damaged)?;
        for (column, input) in heading.iter().enumerate().skip(1) {
            let bars = bars(rows, column).ok_or_else(damaged)?;
            panels.push(Panel { title: format!("{}: {input}", work.title), bars });
        }
    }
    Ok(panels)
}

/// The speeds in a column, which gives the first parser's speed and then each other's time over its time.
fn bars(rows: &[Vec<String>], column: usize) -> Option<Vec<(String, f64)>> {
    let number = |row: &[String], unit| row.get(column)?.split_once(unit)?.0.parse::<f64>().ok();
    let (first, others) = rows.split_first()?;
    let speed = number(first, SPEED_UNIT)?;
    let mut bars = vec![(first[0].clone(), speed)];
    for row in others {
        // A name with code in it is a mode of ll1 or a command, not a peer.
        if !row.first()?.contains('`') && !row.get(column)?.is_empty() {
            bars.push((row[0].clone(), speed / number(row, RATIO_UNIT)?));
        }
    }
    Some(bars)
}
