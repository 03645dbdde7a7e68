//! Which parsers do without a dispatcher. They would be right with one too, only slower.

use super::compile;

fn has_dispatcher(grammar: &str) -> bool {
    let compiled = compile(grammar);
    assert!(compiled.errors.is_empty(), "{:?}", compiled.errors);
    compiled.code.to_string().contains("__ll1State")
}

#[test]
fn a_light_unit_is_one_region_though_its_loops_have_several_doors() {
    let statements = r#"
        Statement -> "{" Statement* "}" | "while" "(" Expr ")" Statement | Expr ";";
        Expr ->
            | #[left(1)] Expr "+" Expr
            | #[left(2)] Expr "*" Expr
            | #[postfix(3)] Expr "(" Expr* % "," ")"
            | "x";"#;
    assert!(!has_dispatcher(statements));
    let turns = r#"S: () -> "a" A | "b" B; A: () -> "x" B | "."; B: () -> "y" A | "!";"#;
    assert!(!has_dispatcher(turns));
}

#[test]
fn procedures_that_call_each_other_and_are_both_doors_keep_their_dispatcher() {
    assert!(has_dispatcher(r#"S -> A B; A -> "(" B B ")" | "a"; B -> "[" A A "]" | "b";"#));
}
