//! GraphQL in the shape of its specification, with some of its attributes taken out.

use test_support::corpus;

use crate::follow::{
    CONFLICT_ATTRIBUTES, assert_mended_in_two_rounds, errors, example, follow_once, grammar_in,
    helps, line, show, without,
};

fn graphql() -> String {
    let file = std::fs::read_to_string(corpus::shared_folder().join("grammars/graphql.rs"));
    grammar_in(&file.unwrap()).to_owned()
}

#[test]
#[ignore = "needs LL1_SHARED"]
fn the_advice_mends_it() {
    assert_mended_in_two_rounds(&without(&graphql(), &CONFLICT_ATTRIBUTES));
}

#[test]
#[ignore = "needs LL1_SHARED"]
fn all_nine_preferences_are_advised_at_once_with_their_own_examples() {
    let grammar = without(&graphql(), &["prefer"]);
    let found = errors(&grammar);
    let expected = [
        ("SchemaExtension", "extend schema"),
        ("ObjectTypeDefinition", "type"),
        ("ObjectTypeExtension", "extend type"),
        ("InterfaceTypeDefinition", "interface"),
        ("InterfaceTypeExtension", "extend interface"),
        ("EnumTypeDefinition", "enum"),
        ("EnumTypeExtension", "extend enum"),
        ("InputObjectTypeDefinition", "input"),
        ("InputObjectTypeExtension", "extend input"),
    ];
    assert_eq!(found.len(), expected.len(), "{}", show(&found));
    for (error, (rule, start)) in found.iter().zip(expected) {
        assert!(error.message.contains(&format!("`{rule}`")), "{error}");
        assert!(helps(error).contains("#[prefer]"), "{error}");
        let example = example(error).replace('"', "");
        assert!(example.contains(start), "{error}");
        assert_eq!(example.contains("extend"), start.contains("extend"), "{error}");
    }
    assert_eq!(show(&errors(&follow_once(&grammar))), "");
}

#[test]
#[ignore = "needs LL1_SHARED"]
fn the_first_error_counts_what_the_setting_would_settle_and_each_conflict_has_a_cure() {
    let grammar = without(&graphql(), &["rewrite"]);
    let found = errors(&grammar);
    let first = helps(&found[0]);
    assert!(first.starts_with("`#![rewrite]` at the top of the grammar would settle"), "{first}");
    // The other errors are about preferences, which decide too early in rules that are not rewritten.
    let conflicts = found.iter().filter(|error| !error.message.contains("`#[prefer]`")).count();
    assert!(first.contains(&format!("these {conflicts} conflicts")), "{}", show(&found));
    for error in &found {
        assert!(!error.patches.is_empty(), "{error}");
    }
    let alias = found.iter().find(|error| error.message.contains("`Field`"));
    let alias = helps(alias.unwrap_or_else(|| panic!("{}", show(&found))));
    assert!(alias.contains("rewrite]") && alias.contains("#[lookahead(2)]"), "{alias}");
    assert_eq!(show(&errors(&follow_once(&grammar))), "");
}

#[test]
#[ignore = "needs LL1_SHARED"]
fn six_unrelated_conflicts_are_each_told_their_attribute() {
    let additions = [
        (r#"Added0 -> "if" Name Added0 ("else" Added0)? | "pass";"#, "#[prefer]"),
        (r#"Added1 -> Added1 "+" Added1 | INT_VALUE;"#, "#[left(1)]"),
        (r#"Added2 -> "<" Added2 Tail2 | ; Tail2 -> "<" "/" Added2 | ">";"#, "#[lookahead(2)]"),
        (r#"Added3 -> "try" Added3 ("catch" Name)* | "throw";"#, "#[prefer]"),
        (r#"Added4 -> "do" Added4 "until" Name | "do" Added4 | "skip";"#, "#[prefer]"),
        (r#"Added5 -> Added5 "*" Added5 | "-" Added5 | FLOAT_VALUE;"#, "#[prefix(2)]"),
    ];
    let mut grammar = graphql();
    for (index, (rules, _)) in additions.iter().enumerate() {
        grammar += &format!("\nDefinition -> \"%{index}\" Added{index} \";\"; {rules}");
    }
    let (found, first_line) = (errors(&grammar), graphql().lines().count());
    for (index, (_, attribute)) in additions.iter().enumerate() {
        let mut own = found.iter().filter(|it| line(it) == first_line + index);
        assert!(own.any(|error| helps(error).contains(attribute)), "{}", show(&found));
    }
    assert_eq!(show(&errors(&follow_once(&grammar))), "");
}
