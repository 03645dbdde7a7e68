//! The smallest grammar. It prints the tree of its argument.
//!
//! ```text
//! cargo run --example expression -- "int * (int + int)"
//! ```

use std::process::ExitCode;

ll1::grammar! {
    E -> T X;
    X -> "+" E | ε;
    T -> "int" Y | "(" E ")";
    Y -> "*" T | ε;
}

fn main() -> ExitCode {
    let words: Vec<_> =
        std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    let input = if words.is_empty() { "int * int".to_owned() } else { words.join(" ") };

    // `Debug` recurses, so bound the depth of what gets printed.
    let parsed = Parser::new(&input).max_depth(1000).recovering().parse();
    for error in &parsed.errors {
        eprintln!("{}", error.render("input", &input));
    }
    let Some(tree) = parsed.value else { return ExitCode::FAILURE };
    println!("{tree:?}");
    ExitCode::SUCCESS
}
