//! Nothing recurses: a million levels parse and drop on a stack that a few hundred would overflow.

use ll1::ErrorKind;

pub const MILLION: usize = 1_000_000;

pub fn on_a_small_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(64 * 1024).spawn(test).unwrap().join().unwrap();
}

pub fn nested(open: &str, middle: &str, close: &str, depth: usize) -> String {
    [open.repeat(depth), middle.to_owned(), close.repeat(depth)].concat()
}

mod smallest {
    ll1::grammar! {
        E -> T X;
        X -> "+" E | ε;
        T -> "int" Y | "(" E ")";
        Y -> "*" T | ε;
    }
}

mod operators {
    ll1::grammar! {
        Expr ->
            | #[left(1)] Expr "+" Expr
            | #[right(2)] Expr "^" Expr
            | #[prefix(3)] "-" Expr
            | #[postfix(4)] Expr "!"
            | "(" Expr ")"
            | "x";
    }
}

#[test]
fn nested_parentheses() {
    on_a_small_stack(|| assert!(smallest::parse(&nested("(", "int", ")", MILLION)).is_ok()));
}

#[test]
fn an_error_at_the_deepest_point() {
    on_a_small_stack(|| {
        let error = smallest::parse(&nested("(int+", "*", ")", MILLION)).err().unwrap();
        assert_eq!(
            (error.span().start, error.expected()),
            (5 * MILLION, &["\"(\"", "\"int\""][..])
        );
    });
}

#[test]
fn an_error_after_the_end() {
    on_a_small_stack(|| {
        let input = nested("(", "int", ")", MILLION) + ")";
        assert_eq!(smallest::parse(&input).err().unwrap().span().end, input.len());
    });
}

#[test]
fn an_error_while_a_deep_tree_waits_in_a_frame() {
    on_a_small_stack(|| {
        let input = nested("(", "int", ")", MILLION) + "+ (";
        assert_eq!(smallest::parse(&input).err().unwrap().kind(), ErrorKind::UnexpectedEnd);
    });
}

#[test]
fn chains_of_operators() {
    on_a_small_stack(|| {
        for (before, after) in [("x+", ""), ("x^", ""), ("-", ""), ("", "!")] {
            assert!(operators::parse(&nested(before, "x", after, MILLION)).is_ok());
        }
    });
}

#[test]
fn left_recursion_that_was_rewritten() {
    ll1::grammar! {
        #![rewrite]
        E -> Sum | "x";
        Sum -> E "+" "x";
    }
    on_a_small_stack(|| assert!(parse(&nested("x+", "x", "", MILLION)).is_ok()));
}

#[test]
fn trees_through_lists_options_tuples_and_groups() {
    ll1::grammar! {
        Outer -> "(" (("a" Inner Leaf)? ";" | "b" Outer)* ")";
        Inner -> Outer;
        Leaf -> "." Leaf?;
    }
    on_a_small_stack(|| assert!(parse(&nested("(a(b", "()", ").;)", MILLION / 10)).is_ok()));
}

#[test]
fn max_depth_bounds_open_recursive_rules() {
    let parse = |input: String| {
        operators::Parser::new(&input).max_depth(128).parse().err().map(|error| error.kind())
    };

    assert_eq!(parse(nested("(", "x", ")", 127)), None);
    assert_eq!(parse(nested("(", "x", ")", 129)), Some(ErrorKind::TooDeep));
    assert_eq!(parse(nested("x^", "x", "", 129)), Some(ErrorKind::TooDeep));
    assert_eq!(parse(nested("x+", "x", "", 10_000)), None);

    let error = operators::Parser::new("((( (x))))").max_depth(2).parse().unwrap_err();
    assert_eq!(error.span().range(), 4..5);
}

#[test]
fn a_call_counts_toward_the_depth_whether_or_not_it_needs_a_frame() {
    mod text {
        ll1::grammar! {
            #![syntax_tree]
            Value -> "x" | "[" Value* % "," "]";
        }
    }
    mod tokens {
        ll1::grammar! {
            extern u8;
            token "x" = b'x';
            token "[" = b'[';
            token "]" = b']';
            token "," = b',';
            Value -> "x" | "[" Value* % "," "]";
        }
    }
    let too_deep =
        |error: &ll1::Error| (error.kind() == ErrorKind::TooDeep).then(|| error.span().start);
    for (input, expected) in [
        ("[x,[x,x],[[],x]]", None),
        ("[[[x]]]", Some(3)),
        ("[[[[]]]]", Some(3)),
        ("[[x],[x,[x]]]", Some(9)),
        ("[[[],[[", Some(6)),
    ] {
        let parser = || text::Parser::new(input).max_depth(2);
        let bytes = input.bytes().zip(0..).map(|(byte, at)| (byte, at..at + 1));
        let errors = [
            parser().parse().err(),
            parser().recovering().parse().errors.pop(),
            tokens::Parser::new(bytes).max_depth(2).parse().err(),
        ];
        for error in errors {
            assert_eq!(error.as_ref().map(too_deep), expected.map(Some), "{input}");
        }
        assert_eq!(parser().syntax_tree().errors().first().map(too_deep), expected.map(Some));
    }
}

#[test]
fn rules_outside_every_cycle_do_not_count_toward_the_depth() {
    ll1::grammar! {
        File -> Line Line;
        Line -> Nest Nest ";";
        Nest -> "(" Nest ")" | "x";
    }
    let parse = |input| Parser::new(input).max_depth(2).parse().err().map(|error| error.kind());

    assert_eq!(parse("(x) (x); (x) (x);"), None);
    assert_eq!(parse("x x; x (((x)));"), Some(ErrorKind::TooDeep));
}

#[test]
fn the_default_limit_is_ten_million_frames() {
    ll1::grammar! { Nest: () -> "(" Nest? ")"; }
    let error = parse(&"(".repeat(10 * MILLION + 10)).unwrap_err();

    assert_eq!(error.kind(), ErrorKind::TooDeep);
    assert!(error.span().start.abs_diff(10 * MILLION) <= 2);
}
