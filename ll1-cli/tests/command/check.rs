//! `ll1 check`, and what all commands have in common.

use crate::sandbox::{Sandbox, rust};

#[test]
fn a_sound_grammar_passes() {
    let run = Sandbox::with("g.rs", rust(r#"S -> "a" S?;"#)).run(&["check", "g.rs"]);
    assert_eq!((run.status, &*run.stdout, &*run.stderr), (0, "", "g.rs: no errors\n"));
}

#[test]
fn all_places_of_an_error_are_in_one_snippet() {
    let file = rust("S -> E \"x\";\nE -> \"x\" | ε;");
    let run = Sandbox::with("g.rs", file).run(&["check", "g.rs"]);
    assert_eq!((run.status, &*run.stdout), (1, ""));
    let snippet = r#"
 --> g.rs:3:6
  |
3 | E -> "x" | ε;
  |      ^^^   - this alternative can be empty, with "x" next
"#;
    assert!(
        run.stderr.starts_with("error: LL(1) conflict in `E`") && run.stderr.contains(snippet),
        "{}",
        run.stderr
    );
    assert!(run.stderr.ends_with("error: g.rs has 1 error\n"), "{}", run.stderr);
}

#[test]
fn a_warning_is_no_fault() {
    let run = Sandbox::with("g.rs", rust("S -> \"a\";\nLost -> \"b\";")).run(&["check", "g.rs"]);
    assert_eq!(run.status, 0);
    assert!(
        run.stderr.starts_with("warning: ") && run.stderr.contains("g.rs:3:1"),
        "{}",
        run.stderr
    );
}

#[test]
fn every_file_is_checked_whatever_became_of_those_before() {
    let sandbox = Sandbox::with("good.rs", rust("S -> ε;")).and("bad.rs", rust("S -> T;"));
    let run = sandbox.run(&["check", "absent.rs", "bad.rs", "good.rs"]);
    assert_eq!(run.status, 1);
    for part in ["error: absent.rs: ", "error: bad.rs has 1 error", "good.rs: no errors"] {
        assert!(run.stderr.contains(part), "{part} is not in:\n{}", run.stderr);
    }
}

#[test]
fn grammars_are_found_at_any_depth_but_not_in_comments_strings_or_macros() {
    let file = r#"#!/usr/bin/env cargo
        // ll1::grammar! { S -> Lost; }
        const TEXT: &str = "grammar! { S -> Lost; }";
        macro_rules! with { ($rule:ident) => { ll1::grammar! { S -> $rule; } } }
        mod a { fn b() { grammar!(S -> "a";); } }
        ::ll1::grammar! { S -> Missing; }
    "#;
    let sandbox = Sandbox::with("g.rs", file);
    let status = |number| sandbox.run(&["check", "g.rs", "--grammar", number]).status;
    assert_eq!(["1", "2", "3", "0"].map(status), [0, 1, 2, 2]);
    assert!(sandbox.run(&["check", "g.rs"]).stderr.ends_with("g.rs has 1 error\n"));
}

#[test]
fn a_strange_file_gets_a_clear_refusal() {
    let deep = format!("{}{}", "(".repeat(200_000), ")".repeat(200_000));
    for (contents, cause) in [
        (Vec::new(), "has no `grammar!`"),
        (deep.clone().into(), "has no `grammar!`"),
        (rust("").into(), "needs at least one rule"),
        (rust(&format!("S -> {deep};")).into(), "nest"),
        (b"ll1::grammar! { S -> \"a; }".into(), "this string is not closed"),
        (rust("S → \"a\";").into(), "write this arrow as `->`"),
        (rust("S -> “a”;").into(), "write this quote as"),
        (
            rust("S -> \"\u{A0}\"\u{A0}\"a\";").into(),
            "U+00A0 only looks like a space\n --> g.rs:2:9",
        ),
        (b"S -> \"a\";".into(), "rules go inside `ll1::grammar!"),
        (b"ll1::grammar! { S -> \xE9; }".into(), "g.rs:1:22: cannot tell the file's encoding"),
        (vec![b' '; 9 << 20], "larger than 8 MiB"),
    ] {
        let run = Sandbox::with("g.rs", contents).run(&["check", "g.rs"]);
        assert!(
            run.status == 1 && run.stderr.contains(cause),
            "{cause} is not in:\n{:.500}",
            run.stderr
        );
        assert!(run.stderr.len() < 5000, "{} bytes for {cause}", run.stderr.len());
    }
}

#[test]
fn colour_comes_only_on_request_or_on_a_terminal() {
    let sandbox = Sandbox::with("g.rs", rust("S -> \"\x1B[31m\" T;"));
    let has_escapes = |variables: &[(&str, &str)]| {
        let output = sandbox.command(&["check", "g.rs"]).envs(variables.to_vec()).output().unwrap();
        output.stderr.contains(&0x1B)
    };
    assert!(!has_escapes(&[]));
    assert!(has_escapes(&[("CLICOLOR_FORCE", "1")]));
    assert!(!has_escapes(&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]));
}

#[test]
fn each_command_has_help_with_examples_and_a_wrong_call_has_status_two() {
    let sandbox = Sandbox::with("g.rs", "");
    for command in ["check", "fix", "explain", "parse", "generate", "convert"] {
        let help = sandbox.run(&[command, "--help"]);
        assert!(
            help.status == 0 && help.stdout.contains(&format!("Examples:\n  ll1 {command} ")),
            "{help:?}"
        );
        assert_eq!(sandbox.run(&[command]).status, 2, "{command}");
    }
}

#[test]
fn bnf_is_underlined_at_its_symbols_however_its_lines_end() {
    let text = "// Compact.\nS -> aB | ε\nB -> (S)b | (c\n";
    let [plain, others @ ..] = ["\n", "\r\n", "\r"].map(|line_end| {
        let file = format!("\u{FEFF}{}", text.replace('\n', line_end));
        Sandbox::with("g.bnf", file).run(&["check", "g.bnf"])
    });
    assert!(plain.stderr.contains("3 | B -> (S)b | (c\n  |      ----   ^^"), "{}", plain.stderr);
    assert!(others.iter().all(|run| *run == plain), "{others:?}");
}

#[test]
fn a_flood_of_messages_is_cut_short() {
    let rules: String = (0..205).map(|number| format!("Lost{number} -> \"a\";\n")).collect();
    let run = Sandbox::with("g.rs", rust(&rules)).run(&["check", "g.rs"]);
    assert!(run.stderr.ends_with("… and 4 more messages\n\ng.rs: no errors\n"), "{}", run.stderr);
}

#[test]
fn the_verdict_on_a_text_says_how_it_was_read() {
    let sandbox = Sandbox::with("good", "S = 'a'.").and("bad.y", "%%\ns: | s 'a';");
    assert_eq!(sandbox.run(&["check", "good"]).stderr, "good: no errors (read as EBNF)\n");
    let verdict = "(read as yacc); for attributes, make a Rust file of it with `ll1 convert`\n";
    assert!(sandbox.run(&["check", "bad.y"]).stderr.ends_with(verdict));
}
