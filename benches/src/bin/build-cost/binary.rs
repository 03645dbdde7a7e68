//! What the JSON parser adds to a stripped release binary, and what its unused modes add.

use std::fs;
use std::process::Command;

use ll1_benches::Result;
use ll1_benches::report::{Table, table, verdict};

use crate::scratch::{LL1, Scratch, output};

const MOST_KIBIBYTES: f64 = 70.0;

const NOTHING: &str = r#"eprintln!("{}", black_box(&text))"#;
const PARSE: &str = r#"if let Err(error) = black_box(json::parse(&text)) { eprintln!("{error}") }"#;
const RECOVER: &str = r#"let parsed = black_box(json::Parser::new(&text).recovering().parse());
    for error in parsed.errors { eprintln!("{error}") }"#;
const TRACE: &str = r#"eprintln!("{}", json::Parser::new(&text).trace())"#;

struct Binary {
    kibibytes: f64,
    recovery_symbols: usize,
    trace_symbols: usize,
}

pub fn measure() -> Result<Table> {
    let scratch = Scratch::new("binary", LL1)?;
    scratch.copy("src/json/tree.rs", "src/tree.rs")?;
    let empty = build(&scratch, "ll1_tree", NOTHING)?;
    let plain = build(&scratch, "ll1_tree", PARSE)?;
    let stand_ins = build(&scratch, "ll1_stand_ins", PARSE)?;
    let recovering = build(&scratch, "ll1_stand_ins", RECOVER)?;
    let tracing = build(&scratch, "ll1_tree", &format!("{PARSE} {TRACE}"))?;
    if recovering.recovery_symbols == 0 || tracing.trace_symbols == 0 {
        return Err("the symbols of a mode were not found even where it is used".into());
    }

    let row = |name: &str, binary: &Binary, has_target: bool| {
        let added = binary.kibibytes - empty.kibibytes;
        let met = added < MOST_KIBIBYTES && binary.recovery_symbols + binary.trace_symbols == 0;
        let target = verdict(&format!("< {MOST_KIBIBYTES} KiB, no such symbols"), met);
        [
            name.to_owned(),
            format!("{added:.1} KiB"),
            binary.recovery_symbols.to_string(),
            binary.trace_symbols.to_string(),
            if has_target { target } else { String::new() },
        ]
    };
    let rows = [
        row("`parse`", &plain, true),
        row("`parse`, on a grammar with `#[recover]`", &stand_ins, true),
        row("`recovering()`, on that grammar", &recovering, false),
        row("`parse` and `trace`", &tracing, false),
    ];
    Ok(table(["The program calls", "Adds", "Recovery symbols", "Trace symbols", "Target"], &rows))
}

/// Builds a program that reads `text` and then runs `statements`, with this module as `json`.
fn build(scratch: &Scratch, module: &str, statements: &str) -> Result<Binary> {
    scratch.copy(&format!("src/json/{module}.rs"), "src/json.rs")?;
    let source = format!(
        "mod json; mod tree; use tree::Json; use std::hint::black_box;
        fn main() {{ let text = std::io::read_to_string(std::io::stdin()).unwrap(); {statements} }}"
    );
    scratch.build_afresh(&source, "release")?;
    let binary = scratch.release_binary();
    let stripped = binary.with_extension("stripped");
    output(Command::new("strip").arg("-o").args([&stripped, &binary]))?;
    let symbols = output(Command::new("nm").arg("-C").arg(&binary))?;
    let count = |module| symbols.lines().filter(|symbol| symbol.contains(module)).count();
    Ok(Binary {
        kibibytes: fs::metadata(stripped)?.len() as f64 / 1024.0,
        recovery_symbols: count("ll1::interpret::recover"),
        trace_symbols: count("ll1::interpret::trace"),
    })
}
