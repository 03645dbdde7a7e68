//! Measures what ll1 costs to build, in scratch crates under `target/build-cost`.

mod binary;
mod clean;
mod edit;
mod explain;
mod language;
mod large;
mod scratch;
mod settings;

use std::process::ExitCode;

use ll1_benches::report::{self, Table, WRITE_DOCS};
use ll1_benches::{Result, take_flag};

const USAGE: &str = "\
usage: cargo run --release --manifest-path benches/Cargo.toml --bin build-cost -- [PART...] [OPTION]

  PART          clean, edit, settings, large, explain, growth or binary; all of them by default
  --write-docs  put the tables in docs/performance.md";

struct Part {
    name: &'static str,
    title: &'static str,
    measure: fn() -> Result<Table>,
}

const PARTS: [Part; 7] = [
    Part { name: "clean", title: "A clean build", measure: clean::measure },
    Part { name: "edit", title: "After an edit", measure: edit::measure },
    Part { name: "settings", title: "Settings", measure: settings::measure },
    Part { name: "large", title: "A large grammar", measure: large::build_times },
    Part { name: "explain", title: "Explaining conflicts", measure: explain::measure },
    Part { name: "growth", title: "Size of the generated code", measure: large::growth },
    Part { name: "binary", title: "Size of the binary", measure: binary::measure },
];

fn main() -> ExitCode {
    ll1_benches::run(measure)
}

fn measure(mut chosen: Vec<String>) -> Result {
    let write_docs = take_flag(&mut chosen, WRITE_DOCS);
    if let Some(name) = chosen.iter().find(|name| PARTS.iter().all(|part| part.name != *name)) {
        return Err(format!("unknown argument `{name}`\n\n{USAGE}").into());
    }
    for part in &PARTS {
        if chosen.is_empty() || chosen.iter().any(|name| name == part.name) {
            println!("### {}\n", part.title);
            report::publish(part.name, &(part.measure)()?, write_docs)?;
        }
    }
    Ok(())
}
