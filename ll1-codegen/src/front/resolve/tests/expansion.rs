//! The expansion of rules with parameters ends, however it is provoked.

use super::errors;

/// `R0<T>` uses `R1` as `body` says, with `NEXT` for it, and so on.
fn chain(length: usize, ty: &str, body: &str) -> String {
    let rule =
        |at: usize| format!("R{at}<T>{ty} -> {};", body.replace("NEXT", &format!("R{}", at + 1)));
    let rules: String = (0..length).map(rule).collect();
    format!("S -> R0<\"a\">; {rules} R{length}<T>{ty} -> T;")
}

#[test]
fn exponential_and_deep_uses_get_an_error() {
    for grammar in [
        chain(25, "", "NEXT<T> NEXT<T>"),
        chain(25, "", "NEXT<(T T)>"),
        chain(2_000, "", "NEXT<T>"),
        chain(25, ": ()", "NEXT<(T T)>"),
        chain(25, ": ()", r#"NEXT<(T "x")> NEXT<(T "y")>"#),
    ] {
        assert_eq!(errors(&grammar)[0], "this use of a rule with parameters expands too far");
    }
}

#[test]
fn deep_arguments_and_doubling_types_are_refused() {
    let nested = |depth| {
        let uses = format!("{}\"a\"{}", "Two<".repeat(depth), ">".repeat(depth));
        errors(&format!("S -> {uses}; Two<T>: (T, T) -> a:T b:T => {{ (a, b) }};"))
    };
    assert!(nested(3).is_empty());
    assert!(nested(30)[0].ends_with("is too big"));
    assert_eq!(nested(100), ["arguments are nested more than 32 deep"]);
    assert!(!nested(5_000).is_empty());
}

#[test]
fn a_mistake_in_a_body_is_reported_once() {
    let found = errors(r#"S -> A<"a"> A<"b">; A<T>: () -> x:T x:T => {};"#);
    assert_eq!(found, ["`x` is bound twice in this alternative"]);
}
