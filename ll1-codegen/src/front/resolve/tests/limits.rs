//! Huge input is refused with one error, on a small stack.

use super::errors;

#[track_caller]
fn check(grammar: String, expected: &[&str]) {
    let thread = std::thread::Builder::new().stack_size(2 << 20);
    assert_eq!(thread.spawn(move || errors(&grammar)).unwrap().join().unwrap(), expected);
}

fn nested(open: &str, core: &str, close: &str, depth: usize) -> String {
    format!("{}{core}{}", open.repeat(depth), close.repeat(depth))
}

fn numbered(count: usize, text: impl Fn(usize) -> String) -> String {
    (0..count).map(text).collect()
}

#[test]
fn nested_groups() {
    let grammar = |depth| format!("S -> {};", nested("(", "\"x\"", ")", depth));
    check(grammar(32), &[]);
    check(grammar(33), &["groups are nested more than 32 deep"]);
    check(grammar(20_000), &["groups are nested more than 32 deep"]);
    let brackets = format!("S -> {};", nested("[", "\"x\"", "]", 20_000));
    check(brackets, &["an optional part is written with `?`, not `[ ]`"]);
}

#[test]
fn nested_types() {
    let shapes = [("Vec<", ">"), ("&'input ", ""), ("(", ",)"), ("[", "; 1]"), ("fn() -> ", "")];
    for (open, close) in shapes {
        let grammar = |depth| format!("S: ({}) -> => {{}};", nested(open, "u8", close, depth));
        check(grammar(30), &[]);
        for depth in [40, 5_000] {
            check(grammar(depth), &["this is too complex for a type in a grammar"]);
        }
    }
}

#[test]
fn actions_nest_freely() {
    check(format!("S: u8 -> => {};", nested("{", "1", "}", 20_000)), &[]);
}

#[test]
fn grammar_size() {
    check(numbered(4_000, |n| format!("R{n} -> ;")), &[]);
    check(
        numbered(4_001, |n| format!("R{n} -> ;")),
        &["this grammar is too big: it has 4001 rules"],
    );
    let tokens = numbered(4_001, |n| format!("\"{n}\" "));
    check(format!("S -> {tokens};"), &["this grammar is too big: it has 4001 tokens"]);
    let items = "S ".repeat(20_001);
    check(format!("S -> {items};"), &["this grammar is too big: it has 20001 items"]);
    let parameters = numbered(65, |n| format!("p{n}: u8,"));
    check(
        format!("params({parameters}); S -> ;"),
        &["this grammar is too big: it has 65 parameters"],
    );
}
