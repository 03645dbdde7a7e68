//! The build time and the generated code of large grammars.

use ll1_benches::Result;
use ll1_benches::report::{Table, table, verdict};

use crate::language::{self, Rules};
use crate::scratch::{Cost, LL1, Scratch, output};

const KINDS: [(&str, Rules); 2] = [("typed rules", Rules::Typed), ("tree rules", Rules::Tree)];

const BUILDS: usize = 3;

/// How much more code each further rule may bring in the largest grammar than in a smaller one.
/// Quadratic growth would make it 2.
const LINEAR: f64 = 1.25;

pub fn build_times() -> Result<Table> {
    let mut rows = Vec::new();
    for (name, kind) in KINDS {
        let scratch = Scratch::new(&name.replace(' ', "-"), LL1)?;
        let source = language::program(400, kind);
        for (build, profile, most) in [("debug", "dev", 10.0), ("release", "release", 60.0)] {
            let (cpu, wall, met) = match median_build(&scratch, &source, profile) {
                Ok(Cost { cpu, wall }) => {
                    (format!("{cpu:.1} s"), format!("{wall:.1} s"), wall < most)
                }
                Err(error) => {
                    eprintln!("{error}");
                    (String::new(), "the build fails".to_owned(), false)
                }
            };
            let target = verdict(&format!("< {most} s"), met);
            rows.push([format!("400 {name}"), build.to_owned(), cpu, wall, target]);
        }
    }
    Ok(table(["Grammar", "Build", "CPU time", "Wall time", "Target"], &rows))
}

pub fn median_build(scratch: &Scratch, source: &str, profile: &str) -> Result<Cost> {
    let costs = (0..BUILDS).map(|_| scratch.build_afresh(source, profile));
    Ok(Cost::median(&costs.collect::<Result<Vec<_>>>()?))
}

pub fn growth() -> Result<Table> {
    // The unstable flag makes cargo rebuild dependencies, so these are kept apart.
    let scratch = Scratch::new("expanded", LL1)?.isolated();
    let mut rows = Vec::new();
    for (name, kind) in KINDS {
        let size = |rules| expanded_kibibytes(&scratch, &language::program(rules, kind));
        let (small, medium, large) = (size(100)?, size(200)?, size(400)?);
        let (early, late) = ((medium - small) / 100.0, (large - medium) / 200.0);
        rows.push([
            name.to_owned(),
            format!("{small:.0} KiB"),
            format!("{medium:.0} KiB"),
            format!("{large:.0} KiB"),
            format!("{early:.2}, then {late:.2} KiB"),
            verdict("linear", late < early * LINEAR),
        ]);
    }
    let heading = ["Grammar", "100 rules", "200 rules", "400 rules", "Each further rule", "Target"];
    Ok(table(heading, &rows))
}

/// The size of the program with all macros expanded, not counting white space.
fn expanded_kibibytes(scratch: &Scratch, source: &str) -> Result<f64> {
    scratch.write("src/main.rs", source)?;
    let arguments = ["rustc", "--offline", "--profile", "check", "--", "-Zunpretty=expanded"];
    let expanded = output(scratch.cargo().env("RUSTC_BOOTSTRAP", "1").args(arguments))?;
    Ok(expanded.split_whitespace().map(str::len).sum::<usize>() as f64 / 1024.0)
}
