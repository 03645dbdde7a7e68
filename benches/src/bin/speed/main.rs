//! Times ll1 beside other parsers, and prints the ratios.

mod arithmetic;
mod chart;
mod contestant;
mod corpora;
mod graphql;
mod json;
mod lua;
mod outcomes;
mod race;
mod recovery;
mod small;
mod toml;

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use ll1_benches::report::{self, WRITE_DOCS};
use ll1_benches::{Result, take_flag};

use race::RaceOutcome;

const USAGE: &str = "\
usage: cargo run --release --manifest-path benches/Cargo.toml -- CORPORA [WORK...] [OPTION...]

  CORPORA       a folder that holds json-large/, lua/ and graphql/; see benches/README.md
  WORK          validate, tree, arithmetic, lua, toml, graphql, json-syntax, lua-syntax, small,
                extern, recovery or errors; all of them by default
  --quick       time each input for 1 s, not 3 s
  --write-docs  put the tables in docs/performance.md, and draw docs/performance.svg

`benches/with-baseline CORPORA [WORK...] [OPTION...]` also races an earlier release of ll1.";

struct Work {
    name: &'static str,
    title: &'static str,
    measure: fn(&Settings) -> Result<Vec<RaceOutcome>>,
}

const CHARTED: [Work; 8] = [
    Work { name: "validate", title: "JSON, validated", measure: json::validate },
    Work { name: "tree", title: "JSON to a tree", measure: json::tree },
    Work { name: "arithmetic", title: "Arithmetic", measure: arithmetic::evaluate },
    Work { name: "lua", title: "Lua to a tree", measure: lua::tree },
    Work { name: "toml", title: "TOML", measure: toml::measure },
    Work { name: "graphql", title: "GraphQL", measure: graphql::measure },
    Work { name: "lua-syntax", title: "Lua, lossless", measure: lua::syntax_tree },
    Work { name: "json-syntax", title: "JSON, lossless", measure: json::syntax_tree },
];

const UNCHARTED: [Work; 4] = [
    Work { name: "small", title: "Small inputs", measure: small::measure },
    Work { name: "extern", title: "Tokens from logos", measure: json::external },
    Work { name: "recovery", title: "Recovery, on valid text", measure: recovery::valid },
    Work { name: "errors", title: "Text with errors", measure: recovery::errors },
];

fn works() -> impl Iterator<Item = Work> {
    CHARTED.into_iter().chain(UNCHARTED)
}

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
    let budget = Duration::from_secs(if take_flag(&mut arguments, "--quick") { 1 } else { 3 });
    let (corpora, chosen) = match arguments.split_first() {
        Some((corpora, chosen)) if !corpora.starts_with('-') => (corpora.into(), chosen),
        _ => return Err(format!("{USAGE}\n\n{}", corpora::SOURCES).into()),
    };
    if let Some(name) = chosen.iter().find(|name| works().all(|work| work.name != *name)) {
        return Err(format!("unknown argument `{name}`\n\n{USAGE}").into());
    }
    if cfg!(debug_assertions) {
        return Err("timings of a debug build mean nothing: add --release".into());
    }
    if write_docs && !cfg!(feature = "all-peers") {
        return Err("--write-docs needs every peer, and so the default features".into());
    }

    let settings = Settings { corpora, budget };
    for work in works() {
        if chosen.is_empty() || chosen.iter().any(|name| name == work.name) {
            println!("### {}\n", work.title);
            let outcomes = (work.measure)(&settings)?;
            report::publish(work.name, &outcomes::table(&outcomes), write_docs)?;
        }
    }
    if write_docs {
        std::fs::write(report::docs("performance.svg"), chart::draw(&CHARTED)?)?;
    }
    Ok(())
}
