//! How long the errors of a large grammar keep its author waiting.

use ll1_benches::Result;
use ll1_benches::report::{Table, table, verdict};
use ll1_benches::timing::Quartiles;

use crate::scratch::{Scratch, output};

const RULES: usize = 300;
const CONFLICTS: usize = 20;
const MOST_SECONDS: f64 = 3.0;
const RUNS: usize = 3;

const CODEGEN: &str = r#"ll1-codegen = { path = "../../../../ll1-codegen" }"#;

/// Prints the seconds that the macro's work takes, and how many errors advise an attribute.
const PROGRAM: &str = r#"
fn main() {
    let grammar = include_str!("grammar.txt").parse().unwrap();
    let start = std::time::Instant::now();
    let errors = ll1_codegen::compile(grammar).errors;
    let seconds = start.elapsed().as_secs_f64();
    print!("{seconds} {}", errors.iter().filter(|error| !error.patches.is_empty()).count());
}"#;

/// Pairs of rules with one conflict each. Their cures differ, and `@` stands for the pair's number.
const FAULTY: [&str; 5] = [
    r#"P@ -> Q@ "a@" | Q@ "b@"; Q@ -> "(" Start ")";"#,
    r#"P@ -> "a@" P@ Q@ | ; Q@ -> "a@" "b@" P@ | "c@";"#,
    r#"P@ -> "if@" Q@ P@ ("else@" P@)? | "a@"; Q@ -> "(" Start ")";"#,
    r#"P@ -> P@ "plus@" P@ | P@ "times@" P@ | Q@; Q@ -> "(" Start ")";"#,
    r#"P@ -> "if@" Q@ P@ "else@" P@ | "if@" Q@ P@ | "a@"; Q@ -> "(" Start ")";"#,
];

const FAULTLESS: &str = r#"P@ -> "a@" Q@* "b@"; Q@ -> "c@"+ % "," | "(" Start ")";"#;

pub fn measure() -> Result<Table> {
    let scratch = Scratch::new("explain", CODEGEN)?;
    scratch.write("src/main.rs", PROGRAM)?;
    scratch.write("src/grammar.txt", &grammar())?;

    let (mut times, mut cured) = (Vec::new(), 0);
    for _ in 0..RUNS {
        let printed = output(scratch.cargo().args(["run", "--offline", "--quiet"]))?;
        let (seconds, count) = printed.split_once(' ').ok_or("expected a time and a count")?;
        times.push(seconds.parse()?);
        cured = count.parse()?;
    }
    let seconds = Quartiles::of(times).median;
    let row = [
        format!("{RULES} rules, {CONFLICTS} conflicts"),
        cured.to_string(),
        format!("{seconds:.2} s"),
        verdict(&format!("< {MOST_SECONDS} s"), seconds < MOST_SECONDS && cured == CONFLICTS),
    ];
    Ok(table(["Grammar", "Cures named", "Unoptimised", "Target"], &[row]))
}

/// Two rules lead to all the pairs, among which the faulty ones are spread evenly.
fn grammar() -> String {
    let pairs = RULES / 2 - 1;
    let calls: Vec<_> = (0..pairs).map(|pair| format!(r#""in{pair}" P{pair} ";""#)).collect();
    let mut grammar = format!("Start -> Item*;\nItem -> {};\n", calls.join(" | "));
    let mut faulty = FAULTY.into_iter().cycle().take(CONFLICTS);
    for pair in 0..pairs {
        let rules = if pair % (pairs / CONFLICTS) == 0 { faulty.next() } else { None };
        grammar += &rules.unwrap_or(FAULTLESS).replace('@', &pair.to_string());
        grammar.push('\n');
    }
    grammar
}
