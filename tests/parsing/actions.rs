//! Typed rules: actions, spans and `params`.

use std::cell::Cell;
use std::collections::HashMap;
use std::error::Error as _;
use std::num::ParseIntError;
use std::panic::{AssertUnwindSafe, catch_unwind};

use bumpalo::Bump;
use ll1::{ErrorKind, Span};

#[test]
fn a_failing_action_fails_the_parse_at_its_alternative() {
    ll1::grammar! {
        token NUMBER = r"[0-9]+";
        Sum: i64 -> terms:Atom+ % "+" => { terms.into_iter().sum() };
        Atom: i64 -> "#" n:NUMBER => { n.parse()? } | "(" Sum ")";
    }
    assert_eq!(parse("#1 + (#2 + #3)"), Ok(6));

    let error = parse("#1 + # 99999999999999999999 + #2").unwrap_err();
    assert_eq!((error.kind(), error.span()), (ErrorKind::Action, Span { start: 5, end: 27 }));
    assert!(error.source().unwrap().is::<ParseIntError>());
}

#[test]
fn a_macro_or_a_return_can_fail_an_action() {
    macro_rules! bail {
        ($message:literal) => {
            Err($message)?
        };
    }
    ll1::grammar! {
        S: u8 -> "a" => { bail!("no a") } | "b" => { return Err("no b".into()) } | "c" => { 3 };
    }
    let message = |input| parse(input).unwrap_err().source().unwrap().to_string();

    assert_eq!([message("a"), message("b")], ["no a", "no b"]);
    assert_eq!(parse("c"), Ok(3));
}

#[test]
fn actions_run_once_left_to_right_and_innermost_first() {
    ll1::grammar! {
        params(log: &mut String);
        token NAME = "[a-z]";
        Item: () -> name:NAME Item* ";" Last => { log.push_str(&name) };
        Last: () -> => { log.push('.') };
    }
    let mut log = String::new();

    assert_eq!(parse("a b c; ; d; ;", &mut log), Ok(()));
    assert_eq!(log, ".c.b.d.a");
}

#[test]
fn spans_run_from_the_first_token_to_the_last() {
    ll1::grammar! {
        S: [Span; 3] -> "(" before:Gap pair:Pair after:Gap ")" => { [before, pair, after] };
        Pair: Span -> Gap "a" "b"? Gap => |span| { span };
        Gap: Span -> ε => |span| { span };
    }
    let ranges = |input| parse(input).unwrap().map(Span::range);

    assert_eq!(ranges("(  a   )"), [1..1, 3..4, 4..4]);
    assert_eq!(ranges("\u{feff}( a b )"), [4..4, 5..8, 8..8]);
}

#[test]
fn an_alternative_without_an_action_passes_its_item_on() {
    type Words<'input> = Vec<ll1::Token<'input>>;
    ll1::grammar! {
        token WORD = "[a-z]+";
        S: Words<'input> -> "[" WORD* "]" | "(" S ")" | "!" mut words:S => { words.reverse(); words };
    }
    assert_eq!(parse("(!([a b]))").unwrap(), ["b", "a"]);
}

#[test]
fn params_carry_an_arena_and_a_symbol_table() {
    #[derive(Debug, PartialEq)]
    enum Term<'a, 'input> {
        Symbol(usize, &'input str),
        List(&'a [&'a Term<'a, 'input>]),
    }
    ll1::grammar! {
        params<'a>(arena: &'a Bump, symbols: &mut HashMap<&'input str, usize>, first: usize);
        token NAME = "[a-z]+";

        File -> terms:Expr*;
        Expr: &'a Term<'a, 'input> ->
            | name:NAME => {
                let next = first + symbols.len();
                arena.alloc(Term::Symbol(*symbols.entry(name.text()).or_insert(next), name.text()))
            }
            | "(" terms:Expr* ")" => { arena.alloc(Term::List(arena.alloc_slice_copy(&terms))) };
    }
    let (arena, mut symbols) = (Bump::new(), HashMap::new());
    let file: File<'_, '_> = parse("x (y x)", &arena, &mut symbols, 7).unwrap();

    let (x, y) = (Term::Symbol(7, "x"), Term::Symbol(8, "y"));
    assert_eq!(file.terms, [&x, &Term::List(&[&y, &x])]);
    assert_eq!(symbols.len(), 2);
}

#[test]
fn types_take_only_the_generics_they_need() {
    ll1::grammar! {
        params<T: std::str::FromStr + Default, const BASE: usize>(seen: &mut dyn FnMut(&str));
        token NUMBER = "[0-9]+";

        Tree -> "(" Tree* Mark ")" | Number;
        Mark -> "!" Base;
        Base: usize -> => { BASE };
        Number: T -> n:NUMBER => { seen(&n); n.parse().unwrap_or_default() };
    }
    let mut seen = String::new();
    let tree: Tree<u8> = parse::<u8, 3>("(1 300 !)", &mut |text| seen += text).unwrap();

    let numbers = [1, 0].map(|number| ll1::Node::new(Tree::Number(number)));
    assert_eq!(tree, Tree::LParen(numbers.into(), Mark(3)));
    assert_eq!(seen, "1300");
}

#[test]
fn all_that_was_built_is_dropped_once() {
    struct Counted<'a>(&'a Cell<i32>);
    impl Drop for Counted<'_> {
        fn drop(&mut self) {
            self.0.set(self.0.get() - 1);
        }
    }
    ll1::grammar! {
        #![derive()]
        params<'a>(alive: &'a Cell<i32>);
        List: Vec<Counted<'a>> -> "(" items:(Item | List "!")* ")" => { drop(items); Vec::new() };
        Item: Counted<'a> ->
            | "x" => { alive.set(alive.get() + 1); Counted(alive) }
            | "fail" => { Err("failed")? }
            | "panic" => { std::panic::resume_unwind(Box::new(())) };
    }
    let outcomes = [
        ("(x (x x)! x)", Some(true)),
        ("(x (x (x fail", Some(false)),
        ("(x (x (x !", Some(false)),
        ("(x (x (x panic", None),
    ];
    for (input, outcome) in outcomes {
        let alive = Cell::new(0);
        assert_eq!(catch_unwind(AssertUnwindSafe(|| parse(input, &alive).is_ok())).ok(), outcome);
        assert_eq!(alive.get(), 0, "{input}");
    }
}
