//! `cargo check` after an edit to the `lua` example's grammar.

use ll1_benches::Result;
use ll1_benches::report::{Table, table, verdict};

use crate::scratch::{self, Cost, LL1_AND_CORE, Scratch};

const EDITS: usize = 5;
const MOST_SECONDS: f64 = 2.0;

/// Each edit adds a statement with a new keyword after this one, so lexer, tree and parser change.
const PLACE: &str = r#"| "break""#;

pub fn measure() -> Result<Table> {
    let grammar = scratch::read("../examples/lua/grammar.rs")?;
    if !grammar.contains(PLACE) {
        return Err(format!("the Lua grammar has no `{PLACE}` to edit").into());
    }
    let scratch = Scratch::new("lua", LL1_AND_CORE)?;
    scratch.copy("../examples/common/mod.rs", "src/common.rs")?;
    scratch.copy("../examples/lua/literals.rs", "src/literals.rs")?;
    scratch.write("src/grammar.rs", &grammar)?;
    scratch.write(
        "src/main.rs",
        r#"mod common; mod grammar; mod literals;
        fn main() { println!("{:?}", grammar::parse(grammar::without_shebang(""))); }"#,
    )?;
    scratch.time(&["check"])?;

    let mut costs = Vec::new();
    for edit in 0..EDITS {
        let edited = grammar.replacen(PLACE, &format!(r#"{PLACE} | "keyword{edit}" NAME"#), 1);
        scratch.write("src/grammar.rs", &edited)?;
        costs.push(scratch.time(&["check"])?);
    }
    let Cost { wall, cpu } = Cost::median(&costs);
    let row = [
        "`cargo check`".to_owned(),
        format!("{cpu:.2} s"),
        format!("{wall:.2} s"),
        verdict(&format!("< {MOST_SECONDS} s"), wall < MOST_SECONDS),
    ];
    Ok(table(["Command", "CPU time", "Wall time", "Target"], &[row]))
}
