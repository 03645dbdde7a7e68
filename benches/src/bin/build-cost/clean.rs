//! A clean debug build of a crate that holds one contestant's JSON parser.

use ll1_benches::Result;
use ll1_benches::report::{Table, table, verdict};

use crate::scratch::{Cost, LL1, Scratch, time};

const LOGOS: &str = r#"logos = "*""#;
const PEST: &str = "pest = \"*\"\npest_derive = \"*\"";
const PEG: &str = r#"peg = "*""#;
const LALRPOP: &str = r#"logos = "*"
lalrpop-util = { version = "*", default-features = false, features = ["std"] }
[build-dependencies]
lalrpop = { version = "*", default-features = false }"#;

/// The crates take turns, so that a change in the machine's speed meets them all.
const ROUNDS: usize = 5;

/// The budget for ll1, as a share of the CPU time of lalrpop with logos.
const MOST_PERCENT: f64 = 60.0;

pub fn measure() -> Result<Table> {
    let lalrpop = with_tokens(json_crate("with_lalrpop", LALRPOP)?)?;
    lalrpop.copy("grammars/json.lalrpop", "src/json.lalrpop")?;
    lalrpop.write("build.rs", "fn main() { lalrpop::process_src().unwrap() }")?;
    let crates = [
        json_crate("ll1_tree", LL1)?,
        with_tokens(json_crate("descent", LOGOS)?)?,
        json_crate("with_pest", PEST)?,
        json_crate("with_peg", PEG)?,
        lalrpop,
    ];
    let mut costs = crates.each_ref().map(|_| Vec::new());
    for _ in 0..ROUNDS {
        for (scratch, costs) in crates.iter().zip(&mut costs) {
            costs.push(build(scratch)?);
        }
    }
    let [ll1, logos, pest, peg, lalrpop] = costs.map(|costs| Cost::median(&costs));

    let row = |name: &str, Cost { cpu, wall }, target: String| {
        [name.to_owned(), format!("{cpu:.1} s"), format!("{wall:.1} s"), target]
    };
    let share = 100.0 * ll1.cpu / lalrpop.cpu;
    let target = format!("ll1 takes {share:.0}% of this CPU time, ≤ {MOST_PERCENT}%");
    let rows = [
        row("ll1", ll1, String::new()),
        row("logos", logos, String::new()),
        row("pest", pest, String::new()),
        row("rust-peg", peg, String::new()),
        row("lalrpop + logos", lalrpop, verdict(&target, share <= MOST_PERCENT)),
    ];
    Ok(table(["JSON crate on", "CPU time", "Wall time", "Target"], &rows))
}

/// A program whose `json::parser` is this module of the benchmark.
fn json_crate(module: &str, dependencies: &str) -> Result<Scratch> {
    let scratch = Scratch::new(module, dependencies)?.isolated();
    scratch.copy("src/json/tree.rs", "src/json/tree.rs")?;
    scratch.copy(&format!("src/json/{module}.rs"), "src/json/parser.rs")?;
    scratch.write("src/json/tokens.rs", "")?;
    scratch.write(
        "src/main.rs",
        r#"mod json { pub mod parser; mod tokens; mod tree; pub use tree::Json; }
        fn main() {
            let text = std::io::read_to_string(std::io::stdin()).unwrap();
            println!("{:?}", json::parser::parse(&text));
        }"#,
    )?;
    Ok(scratch)
}

fn with_tokens(scratch: Scratch) -> Result<Scratch> {
    scratch.copy("src/json/tokens.rs", "src/json/tokens.rs")?;
    Ok(scratch)
}

/// Cargo keeps no incremental cache for a registry's crates, but would for ll1, a path dependency here.
fn build(scratch: &Scratch) -> Result<Cost> {
    scratch.time(&["clean"])?;
    time(scratch.cargo().env("CARGO_INCREMENTAL", "0").args(["--offline", "build"]))
}
