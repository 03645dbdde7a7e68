//! `ll1 parse`, against the compiled parsers.

use std::fmt::Display;
use std::fs;
use std::io::{BufRead, BufReader};

use ll1_core::encoding::decode;
use test_support::corpus;

use crate::languages::{JSON, LUA, TOML, json, toml};
use crate::sandbox::{Run, Sandbox, rust};

/// What the command must print for a result of a compiled parser.
fn expected(result: impl Display, errors: &[ll1::Error], name: &str, text: &str) -> Run {
    Run {
        status: i32::from(!errors.is_empty()),
        stdout: format!("{result}\n"),
        stderr: errors.iter().map(|error| error.render(name, text) + "\n\n").collect(),
    }
}

fn run_parse(rules: &str, options: &[&str], text: &str) -> Run {
    Sandbox::with("g.rs", rust(rules))
        .run_with_input(&[&["parse", "g.rs"], options].concat(), text.as_bytes())
}

/// A test that the command, given the rules without `#![syntax_tree]`, does as their compiled parser does.
macro_rules! agrees {
    ($name:ident, $texts:expr, $($rules:tt)*) => {
        #[test]
        #[allow(dead_code)]
        fn $name() {
            ll1::grammar! { #![syntax_tree] $($rules)* }
            for text in $texts {
                let (tree, trace) = (Parser::new(text).syntax_tree(), Parser::new(text).trace());
                let run = |options: &[&str]| run_parse(stringify!($($rules)*), options, text);
                assert_eq!(run(&[]), expected(&tree, tree.errors(), "<stdin>", text));
                let error = trace.error().cloned();
                assert_eq!(run(&["--trace", "-"]), expected(&trace, error.as_slice(), "<stdin>", text));
            }
        }
    };
}

agrees! {
    operators_and_recovery,
    ["a = -1 + 2 ^ 3 ^ 4!; /c/ b = (1);", "", "a = 1 < 2 < 3; b = (; c = é \u{1b} 2"],
    skip r"\s+";
    skip COMMENT = r"/[a-z]*/";
    token NAME = r"[a-z]+";
    token NUMBER = r"[0-9]+";
    File -> Stmt*;
    #[recover] Stmt -> NAME "=" Expr ";";
    #[name("an expression")]
    Expr -> #[nonassoc(1)] Expr "<" Expr | #[left(2)] Expr "+" Expr | #[prefix(3)] "-" Expr
        | #[right(4)] Expr "^" Expr | #[postfix(5)] Expr "!" | NUMBER | "(" Expr ")";
}

agrees! {
    rewriting_and_lookahead,
    ["a.b.c = d; x: y.z; e", "a. = ; x: : y"],
    token NAME = r"[a-z]+";
    File -> Line+ % ";";
    #[lookahead(2)] Line -> NAME ":" Stmt => Labelled | Stmt;
    #[rewrite] Stmt -> Path "=" Path | Path;
    #[rewrite] Path -> Path "." NAME | NAME;
}

agrees! {
    tokens_in_context,
    ["say ' say it ' to to", "say 'it' to say", "say 'it"],
    #![contextual]
    #[except("say")] token NAME = r"[a-z]+";
    #[raw] token TEXT = r"[^']+";
    Say -> "say" "'" TEXT "'" "to" NAME;
}

fn assert_toml_agrees(bytes: &[u8]) {
    let run = Sandbox::with("t.toml", bytes).run(&["parse", TOML, "t.toml"]);
    let Ok(text) = decode(bytes) else {
        return assert_eq!((run.status, &*run.stdout), (1, ""), "{}", run.stderr);
    };
    let builder = &mut toml::document::Builder::default();
    let tree = toml::grammar::Parser::new(&text, builder).syntax_tree();
    assert_eq!(run, expected(&tree, tree.errors(), "t.toml", &text));
}

#[test]
fn toml_agrees() {
    assert_toml_agrees(b"# c\r\n[[a.'b']]\ntrue = [[1979-05-27, 3.14], {x = true}] # d\n");
    assert_toml_agrees(b"a = \n[b\nc = \"\\\nd = [1 2");
    assert_toml_agrees(b"\xFF\xFEa\0=\x001\0");
    assert_toml_agrees(b"a = '\xFF'");
}

#[test]
#[ignore = "needs LL1_SHARED"]
fn the_toml_corpus_agrees() {
    let files = corpus::files("toml-test", "toml");
    assert!(files.len() > 500);
    for path in files {
        assert_toml_agrees(&fs::read(path).unwrap());
    }
}

#[test]
fn the_trace_is_that_of_a_parser_without_syntax_trees() {
    let text = r#"{"a": [1, }"#;
    let trace = json::grammar::Parser::new(text).trace();
    let run = Sandbox::with("t", text).run(&["parse", JSON, "t", "--trace"]);
    assert_eq!(run, expected(&trace, trace.error().cloned().as_slice(), "t", text));
}

#[test]
fn names_of_kinds_may_clash() {
    let run =
        run_parse(r#"SyntaxKind -> "a_b" "a-b" "aB" "AB"? Error; Error -> ε;"#, &[], "a_ba-baB");
    assert_eq!((run.status, &*run.stderr), (0, ""));
    assert!(run.stdout.starts_with("SyntaxKind 0..8\n  \"a_b\" 0..3"), "{}", run.stdout);
}

const RULES: &str = r#"token N = "[0-9]"; Start -> Inner Two<N>; Inner -> "i"; pub Other -> "o";
    Apart -> "p" Inner; Unsound -> "u" | "u" "v"; Two<T> -> T T;"#;

#[test]
fn any_rule_can_be_the_start() {
    assert_eq!(
        run_parse(RULES, &["--rule", "Inner"], "i").stdout,
        "Inner 0..1\n  \"i\" 0..1 \"i\"\n"
    );
    for (rule, text) in [("Start", "i12"), ("Other", "o"), ("Apart", "pi")] {
        let run = run_parse(RULES, &["--rule", rule], text);
        assert!(run.status == 0 && run.stdout.starts_with(rule), "{run:?}");
        let run = run_parse(RULES, &["--rule", rule, "--trace"], text);
        assert!(run.stdout.lines().nth(1).unwrap().starts_with(&format!("{rule} $")), "{run:?}");
    }
}

#[test]
fn a_rule_of_a_text_grammar_goes_by_its_own_name() {
    let sandbox = Sandbox::with("g.bnf", "E -> int E'\nE' -> + int E' | ε\n");
    let run = sandbox.run_with_input(&["parse", "g.bnf", "--rule", "E'"], b"+ int");
    assert_eq!((run.status, &*run.stderr), (0, ""));
    assert!(run.stdout.contains("\n  \"+\" 0..1"), "{}", run.stdout);
}

#[test]
fn refusals_say_why() {
    let external = r#"extern Tok; token "a" = Tok::A; S -> "a";"#;
    let cases: [(_, &[_], _, &[_]); 6] = [
        (RULES, &["--rule", "inner"], 2, &["did you mean `Inner`?"]),
        (RULES, &["--rule", "N"], 2, &["is a token"]),
        (RULES, &["--rule", "Two"], 2, &["has parameters"]),
        (RULES, &["--rule", "Unsound"], 1, &["LL(1) conflict", "once `Unsound` is an entry point"]),
        ("S -> Missing;", &["--rule", "T"], 1, &["g.rs:2:6", "g.rs has 1 error"]),
        (external, &[], 1, &["`extern`"]),
    ];
    for (rules, options, status, parts) in cases {
        let run = run_parse(rules, options, "");
        assert_eq!((run.status, &*run.stdout), (status, ""), "{run:?}");
        assert!(parts.iter().all(|part| run.stderr.contains(part)), "{run:?}");
    }
}

#[test]
fn a_scan_function_is_missed_only_where_it_is_needed() {
    let lua = |text| Sandbox::with("t", text).run(&["parse", LUA, "t"]);
    assert_eq!(lua("x = t['--[['] - -1").status, 0);
    for (text, name, place) in
        [("x = 1\ny = [[a]]", "`LONG_STRING`", "t:2:5"), ("x = 1 -- a", "skip \"--\"", "t:1:7")]
    {
        let run = lua(text);
        assert_eq!((run.status, &*run.stdout), (1, ""));
        assert_eq!(run.stderr.matches("error").count(), 1, "{run:?}");
        assert!(run.stderr.contains(name) && run.stderr.contains(place), "{run:?}");
    }
}

#[test]
fn deep_nesting_is_fine_and_a_closed_pipe_is_quiet() {
    let depth = 100_000;
    let sandbox = Sandbox::with("t", "[".repeat(depth) + &"]".repeat(depth));
    let mut child = sandbox.command(&["parse", JSON, "t"]).spawn().unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!(
        (&*first, output.status.code(), &*output.stderr),
        ("Value 0..200000", Some(0), &[][..])
    );
}

#[test]
fn swapped_arguments_get_a_hint() {
    let sandbox = Sandbox::with("g.rs", rust(r#"S -> "x" "=" "1";"#)).and("input", "x = 1");
    let run = sandbox.run(&["parse", "input", "g.rs"]);
    assert!(run.stderr.ends_with("if that is the grammar, name it first\n"), "{run:?}");
}
