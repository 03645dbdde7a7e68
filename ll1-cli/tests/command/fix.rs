//! `ll1 fix`

use std::fs;

use test_support::corpus;

use crate::program;
use crate::sandbox::{Run, Sandbox, rust};

const DANGLING_ELSE: &str = r#"S -> "if" S ("else" S)? | "go";"#;

/// The run, and the file after it.
fn fix(rules: &str, options: &[&str]) -> (Run, String) {
    let sandbox = Sandbox::with("g.rs", rust(rules));
    let run = sandbox.run(&[&["fix", "g.rs"], options].concat());
    (run, fs::read_to_string(sandbox.path("g.rs")).unwrap())
}

#[test]
fn it_puts_in_what_is_advised_and_nothing_else() {
    let (run, file) = fix("// A sum.\n/// Docs.\npub S ->  S \"+\" \"n\" /* left */ | \"n\";", &[]);
    assert_eq!(
        file,
        rust("// A sum.\n/// Docs.\n#[rewrite] pub S ->  S \"+\" \"n\" /* left */ | \"n\";")
    );
    assert_eq!((run.status, &*run.stdout, &*run.stderr), (0, "", "g.rs: put in `#[rewrite]`\n"));
}

#[test]
fn a_preference_needs_its_option_and_is_explained() {
    let (run, file) = fix(DANGLING_ELSE, &[]);
    assert_eq!((run.status, file), (1, rust(DANGLING_ELSE)));
    assert!(
        run.stderr.ends_with("still has 1 error; `--prefer` would follow the advice of 1\n"),
        "{}",
        run.stderr
    );

    let (run, file) = fix(DANGLING_ELSE, &["--prefer"]);
    assert_eq!((run.status, file), (0, rust(r#"S -> "if" S #[prefer] ("else" S)? | "go";"#)));
    assert!(run.stderr.contains(r#"if "else" should always go to"#), "{}", run.stderr);
}

#[test]
fn what_helps_is_kept_although_errors_remain() {
    let (run, file) = fix(&format!("{DANGLING_ELSE}\npub T -> \"a\" | \"a\" \"b\";"), &[]);
    assert_eq!(
        (run.status, file),
        (1, rust(&format!("{DANGLING_ELSE}\n#[rewrite] pub T -> \"a\" | \"a\" \"b\";")))
    );
}

#[test]
fn the_setting_for_all_rules_comes_alone() {
    let lists: String = (0..6).map(|n| format!("L{n} -> L{n} \"x{n}\" | \"y{n}\";\n")).collect();
    let rules = format!("S -> L0 L1 L2 L3 L4 L5;\n{lists}");
    assert_eq!(fix(&rules, &[]).1, rust(&format!("#![rewrite]\n{rules}")));
}

#[test]
fn a_keyword_declared_as_a_token_is_preferred_to_names() {
    let rules = r#"token NAME = "[a-z]+"; token IF = "if"; S -> IF NAME | NAME;"#;
    let (run, file) = fix(rules, &["--prefer"]);
    assert_eq!((run.status, file), (0, rust(&rules.replace("token IF", "#[prefer] token IF"))));
}

#[test]
fn warnings_are_reported_too() {
    let (run, _) = fix(r#"S -> "a" | "a" "b"; Lost -> "c";"#, &[]);
    assert!(run.status == 0 && run.stderr.contains("warning: "), "{run:?}");
}

#[test]
fn guessed_precedences_are_pointed_out() {
    let (run, file) = fix(r#"E -> E "+" E | E "*" E | "n";"#, &[]);
    assert_eq!(
        (run.status, file),
        (0, rust(r#"E -> #[left(1)] E "+" E | #[left(2)] E "*" E | "n";"#))
    );
    assert!(run.stderr.contains("see that this is what you mean"), "{}", run.stderr);
}

#[test]
fn a_later_round_mends_the_tokens() {
    let rules =
        "token NAME = \"[a-z]+\";\ntoken TEXT = \"[^<>]+\";\nS -> S \"<\" NAME \">\" TEXT | \"!\";";
    let (run, file) = fix(rules, &[]);
    let mended =
        rules.replace("token TEXT", "#[raw] token TEXT").replace("S -> S", "#[rewrite] S -> S");
    assert_eq!(
        (run.status, file),
        (0, rust(&format!("#![contextual]\n{mended}"))),
        "{}",
        run.stderr
    );
}

#[test]
fn a_dry_run_prints_a_diff() {
    let rules = r#"S -> "a" | "a" "b";"#;
    let (run, file) = fix(rules, &["--dry-run"]);
    assert_eq!((run.status, file), (0, rust(rules)));
    let diff = format!(
        "--- g.rs\n+++ g.rs\n@@ -1,3 +1,3 @@\n ll1::grammar! {{\n-{rules}\n+#[rewrite] {rules}\n }}\n"
    );
    assert_eq!(run.stdout, diff);
}

#[test]
fn it_mends_every_grammar_of_a_file_or_the_one_that_is_chosen() {
    let module =
        |attribute| format!("mod m {{ grammar! {{ {attribute}S -> \"é\" | \"é\" \"b\"; }} }}\n");
    let sandbox = Sandbox::with("g.rs", module("").repeat(3));
    let text = || fs::read_to_string(sandbox.path("g.rs")).unwrap();
    assert_eq!(sandbox.run(&["fix", "g.rs", "--grammar", "2"]).status, 0);
    assert_eq!(text(), module("") + &module("#[rewrite] ") + &module(""));
    assert_eq!(sandbox.run(&["fix", "g.rs"]).status, 0);
    assert_eq!(text(), module("#[rewrite] ").repeat(3));
}

#[test]
fn a_file_keeps_its_encoding_and_line_ends() {
    let rules = "\ttoken A = \"é+\";\n\ttoken B = \"[é𝄞]+\";\n\tS -> A \"=\" B;";
    let savings: [fn(String) -> Vec<u8>; 5] = [
        |text| format!("\u{FEFF}{text}").into(),
        |text| text.replace('\n', "\r\n").into(),
        |text| {
            format!("\u{FEFF}{text}")
                .replace('\n', "\r\n")
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect()
        },
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| {
            format!("\u{FEFF}{text}").chars().flat_map(|it| u32::from(it).to_be_bytes()).collect()
        },
    ];
    for save in savings {
        let sandbox = Sandbox::with("g.rs", save(rust(rules)));
        assert_eq!(sandbox.run(&["fix", "g.rs"]).status, 0);
        assert_eq!(
            fs::read(sandbox.path("g.rs")).unwrap(),
            save(rust(&format!("\t#![contextual]\n{rules}")))
        );
    }
}

#[cfg(unix)]
#[test]
fn a_link_and_permissions_stay_and_a_read_only_file_is_left_whole() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let text = rust(r#"S -> "a" | "a" "b";"#);
    let sandbox = Sandbox::with("g.rs", &text);
    let (file, link) = (sandbox.path("g.rs"), sandbox.path("link.rs"));
    symlink(&file, &link).unwrap();

    fs::set_permissions(&file, PermissionsExt::from_mode(0o444)).unwrap();
    let run = sandbox.run(&["fix", "link.rs"]);
    assert_eq!((run.status, &*run.stderr), (1, "error: cannot write link.rs: it is read-only\n"));
    assert_eq!(fs::read_to_string(&file).unwrap(), text);

    fs::set_permissions(&file, PermissionsExt::from_mode(0o640)).unwrap();
    assert_eq!(sandbox.run(&["fix", "link.rs"]).status, 0);
    assert!(link.is_symlink() && fs::read_to_string(&file).unwrap().contains("#[rewrite]"));
    assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert_eq!(fs::read_dir(sandbox.path("")).unwrap().count(), 2);
}

#[test]
#[ignore = "needs LL1_SHARED"]
fn graphql_without_its_attributes_comes_to_compile_and_read_its_corpus() {
    let original = fs::read_to_string(corpus::shared_folder().join("grammars/graphql.rs")).unwrap();
    let stripped = original.replace("#![rewrite]", "").replace("#[prefer]", "");
    let sandbox = Sandbox::with("g.rs", &stripped);
    assert_eq!(sandbox.run(&["check", "g.rs"]).status, 1);
    let run = sandbox.run(&["fix", "--prefer", "g.rs"]);
    assert_eq!(run.status, 0, "{}", run.stderr);

    let main = "fn main() {
        for path in std::env::args().skip(1) {
            println!(\"{:?}\", parse(&std::fs::read_to_string(path).unwrap()).err());
        }
    }";
    let files = corpus::files("graphql", "graphql");
    let source = fs::read_to_string(sandbox.path("g.rs")).unwrap() + main;
    assert_eq!(program::run("graphql", &source, &files), "None\n".repeat(files.len()));
}

#[test]
fn a_text_notation_is_left_alone() {
    let sandbox = Sandbox::with("g.bnf", "E -> E + n | n");
    let run = sandbox.run(&["fix", "g.bnf"]);
    assert!(run.status == 1 && run.stderr.contains("with `ll1 convert`"), "{run:?}");
    assert_eq!(fs::read_to_string(sandbox.path("g.bnf")).unwrap(), "E -> E + n | n");
}
