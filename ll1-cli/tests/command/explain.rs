//! `ll1 explain`. What the report says of plain BNF is tested beside its code.

use std::collections::BTreeSet;
use std::fs;

use crate::sandbox::{Run, Sandbox, rust};

const LUA: &str = include_str!("../../../examples/lua/grammar.rs");

/// The run, and the page that it wrote.
fn explain(name: &str, grammar: &str, more: &[&str]) -> (Run, String) {
    let sandbox = Sandbox::with(name, grammar);
    let run = sandbox.run(&[&["explain", name, "--html", "page.html"], more].concat());
    (run, fs::read_to_string(sandbox.path("page.html")).unwrap_or_default())
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no {part:?} in:\n{text}");
    }
}

/// What stands between each `before` and the next `after`.
fn between<'a>(text: &'a str, before: &str, after: &str) -> Vec<&'a str> {
    text.split(before).skip(1).map(|rest| rest.split(after).next().unwrap()).collect()
}

#[test]
fn an_input_may_begin_with_a_minus_sign() {
    let sandbox = Sandbox::with("g.bnf", "E -> - E | int");
    for words in [&["- int"][..], &["-int"], &["-int", "--html", "p"], &["--", "--int"]] {
        let run = sandbox.run(&[&["explain", "g.bnf"], words].concat());
        assert!(run.status == 0 && run.stdout.contains("Accepted."), "{run:?}");
    }
    assert_eq!(sandbox.run(&["explain", "g.bnf", "--htlm"]).status, 2);
    let run = sandbox.run(&["explain", "g.bnf", "float"]);
    assert!(run.status == 1 && run.stderr.starts_with("error: INPUT:1:1:"), "{run:?}");
}

#[test]
fn the_page_never_replaces_the_grammar() {
    let sandbox = Sandbox::with("g.bnf", "S -> a");
    let run = sandbox.run(&["explain", "g.bnf", "--html", "./g.bnf"]);
    assert!(run.status == 1 && run.stderr.contains("is the grammar"), "{run:?}");
    assert_eq!(fs::read_to_string(sandbox.path("g.bnf")).unwrap(), "S -> a");
}

#[test]
fn a_macro_gets_its_own_verdict_beside_that_on_its_bnf() {
    let rules = r#"S -> "a" "b"? | "a" N; token N = r"[0-9]+";"#;
    let (run, _) = explain("g.rs", &rust(&format!("#[rewrite] {rules}")), &["a N"]);
    assert_has(
        &run.stdout,
        &[
            "g.rs: the macro accepts it; as plain BNF, not LL(1);",
            "nothing needs to change",
            "Accepted.",
        ],
    );
    let (run, _) = explain("g.rs", &rust(rules), &[]);
    assert_eq!(run.status, 0);
    assert_has(&run.stdout, &["g.rs: the macro refuses it;", "has 1 error. `ll1 check`"]);
}

#[test]
fn operators_parameters_and_unused_rules_are_accounted_for() {
    let rules =
        r#"E -> #[left(1)] E "+" E | #[left(2)] E "*" E | Two<"x"i>; Two<X> -> X X; U -> "u";"#;
    let (run, _) = explain("g.rs", &rust(rules), &["x X + x x"]);
    assert_has(
        &run.stdout,
        &[
            "plain BNF, LL(1)",
            "ERest -> * EOperand ERest",
            "flat trees",
            "left out: `U`",
            "Accepted.",
        ],
    );
}

#[test]
fn ebnf_is_never_called_ll1_for_its_operators_being_terminals() {
    for grammar in ["Items -> Item (';' Item)* ';'?", "S -> a? a", "S -> [ a ] a"] {
        let (run, _) = explain("g.txt", grammar, &[]);
        let verdict = run.stdout.lines().next().unwrap();
        assert!(verdict.contains("not LL(1)") || verdict.contains("but only with"), "{run:?}");
        let (run, _) = explain("g.txt", grammar, &["--notation", "ebnf"]);
        assert_has(&run.stdout, &["g.txt: not LL(1)", "\n  Read as EBNF."]);
        let (run, _) = explain("g.txt", grammar, &["--notation", "bnf"]);
        assert!(run.stdout.starts_with("g.txt: LL(1); SLR(1)\n\n"), "{run:?}");
    }
}

#[test]
fn rules_with_a_colon_or_an_equals_sign_are_read() {
    for grammar in ["S: a S | ;", "S\n  : a S\n  |\n  ;", "%%\nS: a S | ;", "S = a S | b"] {
        let (run, _) = explain("g.txt", grammar, &[]);
        assert_has(&run.stdout, &["g.txt: LL(1); SLR(1)\n  Read as ", "S -> a S\n"]);
    }
}

#[test]
fn a_converted_grammar_keeps_its_names() {
    let grammar = "%token if\n%left '+'\n%%\nmy.sum: my.sum '+' my.sum | if;";
    let (run, page) = explain("g.y", grammar, &["if + if"]);
    assert_has(
        &run.stdout,
        &["g.y: with its operators as loops, LL(1)", "Read as yacc.", "my.sum -> ", "Accepted."],
    );
    assert_has(
        &page,
        &["<h3>my.sum</h3>", r##"<a href="#rule-1">my.sum</a> -&gt;"##, ">if</text>"],
    );
}

#[test]
fn a_class_is_shown_as_such_and_a_token_needs_no_regex() {
    let (run, _) = explain("g.ebnf", "S ::= [a-z] Name S?", &[]);
    assert_has(&run.stdout, &["S -> [a-z] Name SOption"]);
    assert_eq!(run.stderr, "");
}

#[test]
fn errors_other_than_conflicts_are_snippets() {
    for rules in ["S -> Missing;", r#"S -> "a" -> ;"#, r#"token T = r"["; S -> T;"#] {
        let (run, page) = explain("g.rs", &rust(rules), &[]);
        assert_eq!((run.status, &*run.stdout, &*page), (1, "", ""));
        assert_has(&run.stderr, &["--> g.rs:2:"]);
    }
}

#[test]
fn every_link_of_a_large_page_leads_to_the_diagram_of_its_rule() {
    let (run, page) = explain("lua.rs", LUA, &[]);
    assert_has(&run.stdout, &["lua.rs: the macro accepts it"]);
    let ids = between(&page, " id=\"", "\"");
    assert_eq!(ids.len(), BTreeSet::from_iter(&ids).len());
    assert!(between(&page, "href=\"#", "\"").iter().all(|target| ids.contains(target)));

    let links = between(&page, "xlink:href=\"#", "</text>");
    assert!(links.len() > 50);
    for link in links {
        let (target, name) = (link.split('"').next().unwrap(), link.rsplit('>').next().unwrap());
        assert_has(&page, &[&format!("<figure id=\"{target}\"><h3>{}</h3>", name.trim())]);
    }
    let label = between(&page, "<h3>Label</h3>", "</figure>")[0];
    assert_has(label, &["Used by <a ", ">Stat</a>"]);
    assert_has(&page, &["<section id=\"slr1-table\"><details><summary>"]);
}

#[test]
fn hostile_literals_stay_text_in_the_diagrams() {
    let rules =
        "S -> \"</svg><script>\" \"\\\" onload='x\" Pair<\"<img>\">* % \"\\u{1b}[2J\\0\" \"\u{7}\";
                 Pair<X> -> X X;";
    let (run, page) = explain("<i>\u{1b}.rs", &rust(rules), &[]);
    assert_eq!(run.status, 0, "{run:?}");
    assert_has(between(&page, "<svg", "</svg>")[0], &["&lt;/svg&gt;&lt;script&gt;", "&lt;img&gt;"]);
    for tag in between(&page, "<", ">") {
        assert!(!["script", "img", "i"].contains(&tag) && !tag.contains("onload='x\""), "<{tag}>");
    }
    for text in [page, run.stdout] {
        assert!(!text.contains(|it: char| it.is_control() && it != '\n'));
    }
}

#[test]
fn separators_within_separators_do_not_blow_up_a_diagram() {
    let nested = (0..20).fold(r#""x""#.to_owned(), |inner, depth| {
        format!(r#"("<{depth}" "e{depth}"+ %% {inner} ">")"#)
    });
    let (run, page) = explain("g.rs", &rust(&format!("S: () -> {nested} => {{}};")), &[]);
    assert_eq!(run.status, 0, "{run:?}");
    assert_has(&page, &["Not drawn"]);
}
