//! `ll1 convert`, and text notations as the other commands see them.

use std::fs;
use std::process::Command;

use crate::program;
use crate::sandbox::{Sandbox, rust};

const SUMS: &str = include_str!("notations/sums.y");
const PASCAL: &str = include_str!("notations/pascal.ebnf");
const MARKUP: &str = include_str!("notations/markup.ebnf");

/// The first line of each error of `ll1 check`, but for conflicts.
fn other_errors(sandbox: &Sandbox, path: &str) -> Vec<String> {
    let stderr = sandbox.run(&["check", path]).stderr;
    let expected = ["LL(1) conflict", "left recursion", path];
    let errors = stderr.lines().filter_map(|line| line.strip_prefix("error: "));
    errors
        .filter(|it| !expected.iter().any(|start| it.starts_with(start)))
        .map(Into::into)
        .collect()
}

#[test]
fn yacc_gets_attributes_and_marks() {
    let run = Sandbox::with("sums.y", SUMS).run(&["convert", "sums.y"]);
    let expected = r#"ll1::grammar! {
    skip r"[ \t\r]+";
    // TODO: `%left UNUSED` is left out, as it fits no operator; `#[prefer]` may do its job

    #[name("number")]
    token NUM = r"<NUM>"; // TODO: `NUM` needs a regex, or a literal in its place; it matches only `<NUM>`

    lines -> ε | lines line;

    exp ->
        | NUM
        | #[nonassoc(1)] exp "<" exp
        | #[left(2)] exp "+" exp // TODO: `{ if ($l) { $$ = '}'; } /* } */ }` is left out
        // negation
        | #[prefix(3)] "-" exp
        | #[right(4)] exp "^" exp
        | #[postfix(4)] exp "!";

    line ->
        | "let" exp "\n"; // TODO: `{ begin (); }` is left out
        // TODO: `%dprec 1` is left out
        // TODO: `error '\n'` is left out; `#[recover]` on the rule does its job
}
"#;
    assert_eq!(run.stdout, expected);
    let counts = "1 placeholder token, 2 actions, 1 `error` alternative, 2 precedences";
    assert_eq!(run.stderr, format!("sums.y: read as yacc; 6 TODOs: {counts}\n"));
}

#[test]
fn check_underlines_the_file_itself() {
    for (name, text, underlined) in [
        ("g.y", "%%\nlist: 'x' | list ',' 'x' { f (); };", "list ',' 'x'"),
        ("g.ebnf", "(* é *) a list = ['a'], 'a';", "['a']"),
        ("g.bnf", "S -> E'\nE' -> id // first\n  | E' + id", "E' + id"),
    ] {
        let run = Sandbox::with(name, text).run(&["check", name]);
        let lines: Vec<Vec<_>> = run.stderr.lines().map(|it| it.chars().collect()).collect();
        let marks = lines.iter().position(|line| line.contains(&'^')).unwrap();
        let pairs = lines[marks - 1].iter().zip(&lines[marks]);
        let found: String = pairs.filter(|(_, mark)| **mark == '^').map(|(it, _)| it).collect();
        assert_eq!((run.status, &*found), (1, underlined), "{}", run.stderr);
    }
}

#[test]
fn check_warns_of_doubts_and_losses() {
    let sandbox = Sandbox::with("g.bnf", "L -> [ L ] | a").and("g.y", "s: NUM | error;");
    let run = sandbox.run(&["check", "g.bnf", "g.y"]);
    assert_eq!(run.status, 0);
    for warning in ["brackets are read as terminals", "`NUM` needs a regex", "`error` is left out"]
    {
        assert!(run.stderr.contains(warning), "{}", run.stderr);
    }
}

#[test]
fn the_notation_can_be_chosen() {
    let sandbox = Sandbox::with("g.txt", "S -> a* b");
    let convert = |notation| sandbox.run(&["convert", "--notation", notation, "g.txt"]);
    assert_eq!(convert("ebnf").stdout, rust(r#"    S -> "a"* "b";"#));
    assert_eq!(convert("bnf").stdout, rust(r#"    S -> "a" "*" "b";"#));
    assert_eq!((convert("yacc").status, convert("peg").status), (1, 2));
}

#[test]
fn a_rust_grammar_is_printed_as_it_stands() {
    let grammar = rust("  S -> \"a\"  ; // kept");
    let sandbox = Sandbox::with("g.txt", format!("fn main() {{}}\n{grammar}"));
    assert_eq!(sandbox.run(&["convert", "g.txt"]).stdout, grammar);
    let sandbox = Sandbox::with("g.txt", "// for grammar! { }\nS -> a");
    assert_eq!(sandbox.run(&["convert", "g.txt"]).stdout.lines().nth(3), Some(r#"    S -> "a";"#));
}

#[test]
fn files_as_people_save_them_give_the_same() {
    for text in [SUMS, PASCAL, MARKUP, "# sums\nE -> E + T\n  | T\nT -> id"] {
        let convert = |bytes: &[u8]| Sandbox::with("g", bytes).run(&["convert", "g"]).stdout;
        let (clean, marked) = (convert(text.as_bytes()), format!("\u{FEFF}{text}"));
        assert!(clean.starts_with("ll1::grammar!"));
        let utf16: Vec<_> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for saved in [marked, text.replace('\n', "\r\n"), text.replace('\n', "\r")] {
            assert_eq!(convert(saved.as_bytes()), clean);
        }
        assert_eq!(convert(&utf16), clean);
    }
}

#[test]
fn whole_languages_have_no_errors_but_conflicts() {
    for text in [PASCAL, MARKUP] {
        assert_eq!(other_errors(&Sandbox::with("language", text), "language"), [""; 0]);
    }
}

#[test]
fn what_cannot_be_read_is_refused_at_its_place() {
    let doubling: String = (1..60).map(|n| format!("r{n} = [a-z], r{0}, r{0};\n", n - 1)).collect();
    for (name, text, why) in [
        ("g.ebnf", format!("a = {}'x';", "(".repeat(50_000)), "nests more than 30 deep"),
        ("g.ebnf", format!("a = 'x'{};", "+".repeat(50_000)), "nests more than 30 deep"),
        ("g.ebnf", format!("a = 'x'{};", " - b".repeat(20_000)), "nests more than 30 deep"),
        ("g.ebnf", "a = 99999999999999999999 * 'x';".into(), "at most 256 times"),
        ("g.ebnf", "a = 200 * (200 * (200 * 'x'));".into(), "too large"),
        ("g.ebnf", format!("a = r59;\nr0 = 'x';\n{doubling}"), "regex has over"),
        ("g.ebnf", "a = 'x'; (* (* *)".into(), "this `(*` has no `*)`"),
        ("g.ebnf", "a = 'x;\nb = 'y';".into(), "quote is not closed"),
        ("g.ebnf", "a = {'x';".into(), "this `{` has no `}`"),
        ("g.ebnf", "a ::= [z-a]+".into(), "runs backwards"),
        ("g.ebnf", "a ::= #xD800".into(), "no character"),
        ("g.y", format!("%%\na: {}", "{".repeat(50_000)), "this `{` has no `}`"),
        ("g.y", "%{ int x;\n%%\na: ;".into(), "this `%{` has no `%}`"),
        ("g.y", "%start b\n%%\na: ;".into(), "has no rule"),
        ("g.bnf", "S -> a\n".repeat(200_000), "at most 1 MiB"),
        ("g.bnf", "S -> a\nS b".into(), "not a rule"),
    ] {
        let run = Sandbox::with(name, text).run(&["convert", name]);
        assert_eq!((run.status, &*run.stdout), (1, ""), "{why}");
        let is_told = run.stderr.contains(why);
        assert!(is_told && run.stderr.contains(&format!("--> {name}:")), "{}", run.stderr);
    }
}

#[test]
#[ignore = "needs Debian's package bison"]
fn the_examples_of_bison_convert() {
    let listing = Command::new("dpkg").args(["-L", "bison"]).output().unwrap().stdout;
    let listing = String::from_utf8(listing).unwrap();
    let paths: Vec<_> =
        listing.lines().filter(|it| it.ends_with(".y") || it.ends_with(".yy")).collect();
    assert!(paths.len() > 10);
    let mut calculators = 0;
    for path in paths {
        let sandbox = Sandbox::with("example", fs::read(path).unwrap());
        let run = sandbox.run(&["convert", "example"]);
        assert!(run.stderr.contains("read as yacc;"), "{path}: {}", run.stderr);
        let sandbox = sandbox.and("g.rs", &run.stdout);
        assert_eq!(other_errors(&sandbox, "g.rs"), [""; 0], "{path}");
        if ["/c/calc/", "/c/lexcalc/", "/c/mfcalc/"].iter().any(|it| path.contains(it)) {
            let regexes = [("NUM", "[0-9]+"), ("VAR", "[a-z]+"), ("FUN", "[A-Z]+"), ("EOL", ";")];
            let text = regexes.iter().fold(run.stdout, |text, (name, regex)| {
                text.replace(&format!("r\"<{name}>\""), &format!("r\"{regex}\""))
            });
            let sandbox = sandbox.and("g.rs", text);
            let fix = sandbox.run(&["fix", "--prefer", "g.rs"]);
            assert_eq!(sandbox.run(&["check", "g.rs"]).stderr, "g.rs: no errors\n", "{fix:?}");
            let main = r#"fn main() { println!("{:?}", ["1 + 2 * (3 - 4)", "1 + * 2"].map(|sum| {
    ["\n", ";"].iter().any(|end| parse(&format!("{sum}{end}")).is_ok())
})); }"#;
            let source = fs::read_to_string(sandbox.path("g.rs")).unwrap() + main;
            assert_eq!(program::run("calculator", &source, &[]), "[true, false]\n", "{path}");
            calculators += 1;
        }
    }
    assert_eq!(calculators, 3);
}
