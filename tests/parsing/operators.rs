//! Precedence, associativity, `#[prefer]` and `#[lookahead]`.

mod bracketing {
    ll1::grammar! {
        token NAME = "[a-z]";

        Expr: String ->
            | #[prefix(0)] "let" x:NAME "=" a:Expr "in" b:Expr => { format!("(let {x}={a} in {b})") }
            | #[right(1)] a:Expr "?" b:Expr ":" c:Expr => { format!("({a}?{b}:{c})") }
            | #[left(2)] a:Expr "&" b:Expr => { format!("({a}&{b})") }
            | #[prefix(3)] "not" a:Expr => { format!("(not {a})") }
            | #[nonassoc(4)] a:Expr op:("<" | "==") b:Expr => { format!("({a}{op}{b})") }
            | #[left(5)] a:Expr op:("+" | "-") b:Expr => { format!("({a}{op}{b})") }
            | #[left(6)] a:Expr "*" b:Expr => { format!("({a}*{b})") }
            | #[prefix(7)] "-" a:Expr => { format!("(-{a})") }
            | #[right(8)] a:Expr "^" b:Expr => { format!("({a}^{b})") }
            | #[right(8)] a:Expr "@" b:Expr => { format!("({a}@{b})") }
            | #[postfix(9)] a:Expr "[" all:Expr* % "," "]" => { format!("({a}[{}])", all.join(",")) }
            | #[postfix(5)] a:Expr "!" => { format!("({a}!)") }
            | x:NAME => { x.to_string() }
            | "(" Expr ")";
    }
}

#[test]
fn operators_bind_by_level_and_side() {
    let cases = [
        ("a+b*c-d", "((a+(b*c))-d)"),
        ("a^b@c^d", "(a^(b@(c^d)))"),
        ("-a^b*c", "((-(a^b))*c)"),
        ("a^-b*c", "((a^(-b))*c)"),
        ("a^-b^c", "(a^(-(b^c)))"),
        ("a*not b+c&d", "((a*(not (b+c)))&d)"),
        ("a?b?c:d:e?f:g", "(a?(b?c:d):(e?f:g))"),
        ("-a[b&c,d][]", "(-((a[(b&c),d])[]))"),
        ("a+b*c!*d", "(((a+(b*c))!)*d)"),
        ("a<b+c&d==e", "((a<(b+c))&(d==e))"),
        ("(a<b)<c", "((a<b)<c)"),
        ("a*let x=b+c in x?d:e", "(a*(let x=(b+c) in (x?d:e)))"),
    ];
    for (input, bracketed) in cases {
        assert_eq!(bracketing::parse(input).as_deref(), Ok(bracketed));
    }
}

#[test]
fn non_associative_operators_do_not_chain() {
    for (input, at) in [("a<b<c", 3), ("a<b*c==d", 5), ("x&a==-b<c", 7)] {
        let error = bracketing::parse(input).unwrap_err();
        assert_eq!(error.span().start, at, "{input}");
        assert!(
            error.expected().contains(&"\"&\"") && !error.expected().contains(&"\"<\""),
            "{error}"
        );
    }
}

#[test]
fn an_operators_span_starts_at_its_left_operand() {
    ll1::grammar! {
        params(spans: &mut Vec<std::ops::Range<usize>>);
        E: () ->
            | #[left(1)] E "+" E => |span| { spans.push(span.range()) }
            | #[left(2)] E "*" E => |span| { spans.push(span.range()) }
            | #[prefix(3)] "-" E => |span| { spans.push(span.range()) }
            | "(" E ")"
            | "x";
    }
    let mut spans = Vec::new();
    parse(" (x) + -x * x + x ", &mut spans).unwrap();

    assert_eq!(spans, [7..9, 7..13, 1..13, 1..17]);
}

#[test]
fn tree_rules_take_operators() {
    ll1::grammar! {
        E -> #[left(1)] left:E "-" right:E => Subtract | #[prefix(2)] "-" E => Negate | "x";
    }
    let tree = "Subtract { left: Subtract { left: X, right: Negate(X) }, right: X }";
    assert_eq!(format!("{:?}", parse("x - -x - x").unwrap()), tree);
}

#[test]
fn a_preferred_else_goes_to_the_nearest_if() {
    ll1::grammar! { Stmt -> "if" Stmt #[prefer] ("else" Stmt)? | "pass"; }
    assert_eq!(
        format!("{:?}", parse("if if pass else pass").unwrap()),
        "If(If(Pass, Some(Pass)), None)"
    );
}

#[test]
fn the_textbooks_dangling_else_compiles_with_a_preference() {
    ll1::grammar! {
        S -> "i" E "t" S S1 | "a";
        S1 -> #[prefer] "e" S | ε;
        E -> "b";
    }
    assert_eq!(format!("{:?}", parse("i b t i b t a e a").unwrap()), "I(E, I(E, A, E(A)), Empty)");
}

#[test]
fn lookahead_reads_as_far_as_it_must() {
    ll1::grammar! {
        token NAME = "[a-z]+";
        #[lookahead(4)]
        S -> NAME ":" => Label | NAME "." NAME "=" => Set | NAME "." NAME => Get | (NAME ",")+ NAME "!" => List;
    }
    assert!(matches!(parse("a:"), Ok(S::Label(_))));
    assert!(matches!(parse("a.b="), Ok(S::Set(..))));
    assert!(matches!(parse("a.b"), Ok(S::Get(..))));
    assert!(matches!(parse("a,b,c!"), Ok(S::List(names, _)) if names.len() == 2));

    let error = parse("a.b:").unwrap_err();
    assert_eq!((error.span().start, error.expected()), (3, &["\"=\"", "end of input"][..]));
}

#[test]
fn lookahead_tells_operators_of_different_levels_apart() {
    ll1::grammar! {
        #[lookahead(2)]
        E: String ->
            | #[nonassoc(1)] a:E "<" b:E => { format!("({a}<{b})") }
            | #[left(2)] a:E "<" "<" b:E => { format!("({a}<<{b})") }
            | #[left(0)] a:E "<" "-" b:E => { format!("({a}<-{b})") }
            | x:"x" => { x.to_string() };
    }
    assert_eq!(parse("x<<x<x<<x<-x").as_deref(), Ok("(((x<<x)<(x<<x))<-x)"));
    assert_eq!(parse("x<x<x").unwrap_err().expected(), ["\"-\"", "\"<\""]);
}
