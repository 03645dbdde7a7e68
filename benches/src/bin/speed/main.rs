//! Times ll1 beside other parsers, and prints the ratios.

mod arithmetic;
mod chart;
mod corpora;
mod json;
mod lua;
mod race;

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use ll1_benches::report::{self, WRITE_DOCS};
use ll1_benches::{Result, take_flag};

use race::RaceOutcome;

const USAGE: &str = "\
usage: cargo run --release --manifest-path benches/Cargo.toml -- CORPORA [WORK...] [OPTION...]

  CORPORA       a folder that holds json-large/ and lua/; see docs/performance.md
  WORK          validate, tree, arithmetic or lua; all of them by default
  --quick       time each input for 1 s, not 5 s
  --write-docs  put the tables in docs/performance.md, and draw docs/performance.svg";

struct Work {
    name: &'static str,
    title: &'static str,
    measure: fn(&Settings) -> Result<Vec<RaceOutcome>>,
}

const WORKS: [Work; 4] = [
    Work { name: "validate", title: "JSON, validated", measure: json::validate },
    Work { name: "tree", title: "JSON to a tree", measure: json::tree },
    Work { name: "arithmetic", title: "Arithmetic", measure: arithmetic::evaluate },
    Work { name: "lua", title: "Lua to a tree", measure: lua::tree },
];

struct Settings {
    corpora: PathBuf,
    /// How long to time each input for.
    budget: Duration,
}

fn main() -> ExitCode {
    ll1_benches::run(measure)
}

fn measure(mut arguments: Vec<String>) -> Result {
    let write_docs = take_flag(&mut arguments, WRITE_DOCS);
    let budget = Duration::from_secs(if take_flag(&mut arguments, "--quick") { 1 } else { 5 });
    let (corpora, chosen) = match arguments.split_first() {
        Some((corpora, chosen)) if !corpora.starts_with('-') => (corpora.into(), chosen),
        _ => return Err(format!("{USAGE}\n\n{}", corpora::SOURCES).into()),
    };
    if let Some(name) = chosen.iter().find(|name| WORKS.iter().all(|work| work.name != *name)) {
        return Err(format!("unknown argument `{name}`\n\n{USAGE}").into());
    }
    if cfg!(debug_assertions) {
        return Err("timings of a debug build mean nothing: add --release".into());
    }
    if write_docs && !(chosen.is_empty() && cfg!(feature = "all-peers")) {
        return Err("--write-docs needs a whole run: every work, and the default features".into());
    }

    let settings = Settings { corpora, budget };
    let mut panels = Vec::new();
    for work in &WORKS {
        if chosen.is_empty() || chosen.iter().any(|name| name == work.name) {
            println!("### {}\n", work.title);
            let outcomes = (work.measure)(&settings)?;
            report::publish(work.name, &race::table(&outcomes), write_docs)?;
            panels.extend(outcomes.into_iter().map(|outcome| (work.title, outcome)));
        }
    }
    if write_docs {
        std::fs::write(report::docs("performance.svg"), chart::draw(&panels))?;
    }
    Ok(())
}
