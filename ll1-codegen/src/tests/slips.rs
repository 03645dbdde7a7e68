//! What is said about slips in tokens, suffixes, values and operators.

use super::{compile, errors};

/// The remarks of the grammar's only error.
#[track_caller]
fn advice(grammar: &str) -> String {
    let errors = compile(grammar).errors;
    assert_eq!(errors.len(), 1, "{errors:#?}");
    format!("{:?}", errors[0].remarks).replace("\\\"", "\"")
}

#[test]
fn a_skip_that_swallows_a_token_gets_a_warning() {
    let warnings = |tokens: &str| {
        let compiled = compile(&format!(r#"{tokens} S -> "a"* % EOL;"#));
        assert!(compiled.errors.is_empty(), "{:#?}", compiled.errors);
        compiled.warnings
    };
    for tokens in [
        r#"skip r"\s+"; #[prefer] token EOL = r"\n";"#,
        r#"#![contextual] skip r"\s+"; #[prefer] token EOL = r"\r?\n";"#,
    ] {
        assert_eq!(warnings(tokens).len(), 1, "{tokens}");
    }
    assert!(warnings(r##"skip r"[ \t]+"; skip "#.*"; token EOL = r"\n";"##).is_empty());
    assert!(warnings(r#"skip r"\s"; #[prefer] token EOL = r"\n";"#).is_empty());
    let literal = compile(r#"skip r"\s+"; S -> "a"* % "\n";"#).warnings;
    assert!(literal[0].message.contains(r#"all of " \n""#), "{literal:?}");
}

#[test]
fn a_choice_of_tokens_is_told_its_parentheses() {
    let name = r#"token NAME = "[a-z]+";"#;
    for choice in [r#"NAME | "type" | "on""#, r#""type" | "on""#] {
        let help = advice(&format!("{name} Word: Token<'input> -> {choice};"));
        assert!(help.contains(&format!("`({choice})`")), "{help}");
        assert!(errors(&format!("{name} Word: Token<'input> -> ({choice});")).is_empty());
    }
    assert_eq!(errors(r#"Sign: i8 -> "+" | "-";"#).len(), 2);
}

#[test]
fn a_list_of_options_is_told_its_parentheses() {
    for (written, meant) in
        [(r#"L?+ % ";""#, r#"(L?)+ % ";""#), (r#"L+* %% ";""#, r#"(L+)* %% ";""#)]
    {
        let help = advice(&format!(r#"S -> {written}; L -> "a";"#));
        assert!(help.contains(meant), "{help}");
        assert!(errors(&format!(r#"S -> {meant}; L -> "a";"#)).is_empty());
    }
}

#[test]
fn no_fixity_is_advised_that_would_conflict() {
    let help = |operator: &str| {
        advice(&format!(r#"E -> #[left(1)] {operator} | "n" | "(" R ")"; R -> "r" E;"#))
    };
    for operator in [
        r#"E "like" E ("escape" "n")?"#,
        r#"E ".." E?"#,
        r#"E ("+" E | "!")"#,
        r#"E "as" R"#,
        r#""not"? E "in" E"#,
    ] {
        let help = help(operator);
        assert!(help.contains("long-operators.md") && !help.contains("use `#["), "{help}");
    }
    assert!(help(r#"E "[" E "]" "!"?"#).contains("use `#[postfix]`"));
}
