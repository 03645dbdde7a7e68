//! `ll1 generate`, against the compiled parsers.

use std::collections::BTreeSet;
use std::io::{BufRead, BufReader};

use crate::languages::{GRAPHQL, JSON, LUA, TEMPLATE, TOML, graphql, json, toml};
use crate::sandbox::{Run, Sandbox, rust};

fn generate(rules: &str, options: &[&str]) -> Run {
    Sandbox::with("g.rs", rust(rules))
        .run(&[&["generate", "g.rs", "--seed", "1"], options].concat())
}

fn generate_from(path: &str, options: &[&str]) -> Run {
    Sandbox::with("unused", "").run(&[&["generate", path], options].concat())
}

/// A thousand texts, from a grammar of which nothing is left out.
fn thousand(path: &str) -> Vec<String> {
    let run = generate_from(path, &["--seed", "1", "--count", "1000", "-0"]);
    assert_eq!((run.status, &*run.stderr), (0, ""));
    let texts: Vec<_> = run.stdout.split_terminator('\0').map(str::to_owned).collect();
    assert_eq!(texts.len(), 1000);
    assert!(texts.iter().all(|text| text.len() < 1000));
    assert!(BTreeSet::from_iter(&texts).len() > 500);
    texts
}

/// Checks that the traces use every production of a compiled parser's `GRAMMAR`.
fn assert_covers(grammar: &str, traces: impl Iterator<Item = ll1::Trace>) {
    let used: BTreeSet<_> = traces.flat_map(|trace| trace.derivation()).collect();
    let productions = grammar.lines().filter(|line| !line.starts_with("token "));
    let unused: Vec<_> =
        productions.zip(1..).filter(|(_, number)| !used.contains(number)).collect();
    assert_eq!(unused, []);
}

#[test]
fn json_is_accepted_and_covered() {
    use json::grammar::{GRAMMAR, Parser};
    let texts = thousand(JSON);
    for text in &texts {
        // An action refuses half a surrogate pair, and a number that is too large.
        assert_eq!(Parser::new(text).trace().error(), None, "{text}");
        let error = Parser::new(text).parse().err();
        assert!(error.is_none_or(|error| error.kind() == ll1::ErrorKind::Action), "{text}");
    }
    assert_covers(GRAMMAR, texts[..15].iter().map(|text| Parser::new(text).trace()));
}

#[test]
fn toml_is_accepted_and_covered() {
    use toml::document::Builder;
    use toml::grammar::{GRAMMAR, Parser};
    let texts = thousand(TOML);
    for text in &texts {
        assert_eq!(Parser::new(text, &mut Builder::default()).syntax_tree().errors(), [], "{text}");
    }
    let traces = texts[..40].iter().map(|text| Parser::new(text, &mut Builder::default()).trace());
    assert_covers(GRAMMAR, traces);
}

#[test]
fn graphql_is_accepted_and_covered() {
    let texts = thousand(GRAPHQL);
    for text in &texts {
        assert_eq!(graphql::parse(text).err(), None, "{text}");
    }
    let traces = texts.iter().map(|text| graphql::Parser::new(text).trace());
    assert_covers(graphql::GRAMMAR, traces);
}

/// A test that the compiled parser accepts the lines made from its rules, and uses all productions for them.
macro_rules! accepted {
    ($name:ident, $($rules:tt)*) => {
        #[test]
        #[allow(dead_code)]
        fn $name() {
            ll1::grammar! { $($rules)* }
            let run = generate(stringify!($($rules)*), &["--count", "60"]);
            assert_eq!((run.status, run.stdout.lines().count(), &*run.stderr), (0, 60, ""));
            for text in run.stdout.lines() {
                assert_eq!(parse(text).err(), None, "{text}");
            }
            assert_covers(GRAMMAR, run.stdout.lines().map(|text| Parser::new(text).trace()));
        }
    };
}

accepted! {
    preferences_operators_and_keywords,
    token NAME = r"[fi]{1,2}";
    Stmt -> "if" Expr Stmt #[prefer] ("else"i Stmt)? | "do" #[prefer] NAME? NAME? "!"
        | "stop";
    Expr -> #[nonassoc(1)] Expr "<" Expr | #[left(2)] Expr "-" Expr | NAME;
}

accepted! {
    raw_tokens_and_exceptions,
    #![contextual]
    #[except("a", "b")] token NAME = r"[a-c]";
    #[raw] token TEXT = r"[^'{]+";
    #[raw] token UNIT = r"px";
    List -> Item+;
    Item -> NAME | "1" UNIT? ";" | "'" (TEXT | "{" List "}")* "'";
}

accepted! {
    nothing_is_skipped,
    #![no_skip]
    token WORD = r"[a-z]+";
    Line -> (WORD | "-" | "--" | " ")+;
}

accepted! {
    only_comments_are_skipped,
    skip r"<[0-9]>";
    token WORD = r"[a-z]+";
    Line -> WORD WORD+ %% ",";
}

#[test]
fn a_seed_gives_the_same_texts_and_a_longer_run_begins_with_a_shorter() {
    let chosen = generate_from(JSON, &["--count", "20"]);
    let seed = chosen.stderr.split(['`', ' ']).find(|word| word.parse::<u64>().is_ok()).unwrap();
    let longer = generate_from(JSON, &["--count", "30", "--seed", seed]);
    assert_eq!((chosen.stdout.lines().count(), longer.stdout.lines().count()), (20, 30));
    assert!(longer.stdout.starts_with(&chosen.stdout));
    assert_ne!(generate_from(JSON, &["--seed", "1"]), generate_from(JSON, &["--seed", "2"]));
}

#[test]
fn it_starts_from_any_rule() {
    assert_eq!(
        generate(r#"S -> "s"; T -> "t" S;"#, &["--rule", "T", "--count", "1"]).stdout,
        "t s\n"
    );
}

#[test]
fn what_is_left_out_is_told() {
    for (path, note) in
        [(TOML, "(NEWLINE) are left out; `-0` reaches"), (LUA, "(LONG_STRING) are left")]
    {
        let run = generate_from(path, &["--seed", "1", "--count", "50"]);
        assert_eq!((run.status, run.stdout.matches(['\n', '\r']).count()), (0, 50));
        assert!(run.stderr.contains(note), "{}", run.stderr);
    }
    let run = generate(r#"#![no_skip] token A = "a+"; S -> "b" | A A;"#, &[]);
    assert_eq!(run.stdout, "b\n".repeat(10));
    assert!(run.stderr.contains("no text was found for some alternatives in `S`"), "{run:?}");
}

#[test]
fn a_template_language_is_covered() {
    let run = generate_from(TEMPLATE, &["--seed", "1", "--count", "100", "-0"]);
    assert_eq!((run.status, run.stdout.matches('\0').count(), &*run.stderr), (0, 100, ""));
}

#[test]
fn no_text_starts_with_a_byte_order_mark() {
    let run =
        generate(r#"#![no_skip] token T = r"[\x00\u{feff}a]"; S -> T+;"#, &["--count", "200"]);
    assert_eq!(run.stdout.lines().filter(|text| text.starts_with('a')).count(), 200);
    assert!(!run.stdout.contains('\0'));
}

#[test]
fn it_stops_with_a_reason_where_there_is_no_text() {
    let doubling = |last: &str| {
        let rules: String = (0..100).map(|n| format!("R{n}: () -> R{0} R{0};", n + 1)).collect();
        format!("{rules} R100: () -> {last};")
    };
    let cases = [
        (r#"skip " "; S -> "a" "\n";"#, "use `-0`"),
        (r#"skip r"\n"; token A = "a+"; S -> A A;"#, "`-0` allows line breaks"),
        (r#"#[scan(f)] token A = "a"; S -> A;"#, "`#[scan]` function (A)"),
        (r#"S -> "\0";"#, "NUL"),
        (r#"#![no_skip] token A = "a+"; S -> A A;"#, "no valid text was found"),
        (r#"extern Tok; token "a" = Tok::A; S -> "a";"#, "`extern`"),
        (&doubling(r#""a""#), "too long"),
    ];
    for (rules, reason) in cases {
        let run = generate(rules, &[]);
        assert_eq!((run.status, &*run.stdout), (1, ""), "{rules}");
        assert!(run.stderr.contains(reason), "{}", run.stderr);
    }
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let sandbox = Sandbox::with("g.rs", rust(r#"S -> "a";"#));
    let arguments = ["generate", "g.rs", "--seed", "1", "--count", "1000000000000"];
    let mut child = sandbox.command(&arguments).spawn().unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((&*first, output.status.code(), &*output.stderr), ("a", Some(0), &[][..]));
}
