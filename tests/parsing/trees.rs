//! The types that tree rules generate.

use ll1::{Node, Span, Token};

#[test]
fn the_smallest_grammar_has_the_documented_types() {
    ll1::grammar! {
        E -> T X;
        X -> "+" E | ε;
        T -> "int" Y | "(" E ")";
        Y -> "*" T | ε;
    }
    let int = || T::Int(Node::new(Y::Empty));
    let term = |term| E(Node::new(term), Node::new(X::Empty));

    assert_eq!(parse("int * int"), Ok(term(T::Int(Node::new(Y::Star(Node::new(int())))))));
    assert_eq!(
        parse("(int) + int"),
        Ok(E(
            Node::new(T::LParen(Node::new(term(int())))),
            Node::new(X::Plus(Node::new(term(int()))))
        ))
    );
    assert_eq!(format!("{:?}", parse("int").unwrap()), "E(Int(Empty), Empty)");
}

#[test]
fn fields_are_the_kept_items() {
    ll1::grammar! {
        token NAME = "[a-z]+";
        Let -> "let" "mut"? NAME "=" Call End;
        Call -> callee:NAME "(" arguments:NAME* % "," ")" NAME?;
        End -> ";";
    }
    let Let(mutable, name, Call { callee, arguments }, End) =
        parse("let mut x = f(a, b) c;").unwrap();
    let (mutable, arguments): (Option<Token<'_>>, Vec<Token<'_>>) = (mutable, arguments);

    assert_eq!(mutable.unwrap().span(), Span { start: 4, end: 7 });
    assert_eq!((name.text(), callee.text()), ("x", "f"));
    assert_eq!(arguments, ["a", "b"]);
}

#[test]
fn groups_are_values_tuples_tokens_or_enums() {
    ll1::grammar! {
        token N = "[0-9]+";
        S -> ("(" ")") ("<" N ">") (N ":" N) ("+" | "-" | N) ("a" N | "b" N N | ε) ("x" | "y" "z")*;
    }
    let S((), one, (left, right), sign, choice, rest) = parse("() <1> 2:3 - b 4 5 y z x").unwrap();

    assert_eq!([one, left, right, sign], ["1", "2", "3", "-"]);
    assert!(matches!(choice, SGroup1::B(four, five) if four == "4" && five == "5"));
    assert_eq!(rest, [SGroup2::Y, SGroup2::X]);
}

#[test]
fn only_rules_that_reach_back_are_nodes() {
    ll1::grammar! {
        File -> List;
        List -> "[" items:List* leaf:Leaf? ":" pair:("," List Leaf)? count:Count "]";
        Leaf -> "x";
        Count: usize -> "#" lists:List* => { let lists: Vec<List> = lists; lists.len() };
    }
    let File(List { items, leaf, pair, count }) = parse("[[:#] x : ,[:#] x #[:#][:#]]").unwrap();
    let (items, leaf): (Vec<Node<List>>, Option<Leaf>) = (items, leaf);
    let pair: Option<(Node<List>, Leaf)> = pair;

    assert_eq!((items.len(), leaf, pair.is_some(), count), (1, Some(Leaf), true, 2));
}

#[test]
fn nodes_are_boxes() {
    ll1::grammar! { Nest -> "(" Nest ")" => Open | "x" => Leaf; }
    let Ok(Nest::Open(mut node)) = parse("((x))") else { panic!() };

    assert_eq!(*node, Nest::Open(Node::new(Nest::Leaf)));
    *node = Nest::Leaf;
    assert_eq!(node.clone().into_inner(), Nest::Leaf);
}

#[test]
fn derives_can_be_replaced_and_tokens_compare_by_text() {
    ll1::grammar! {
        #![derive(Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        token NAME = "[a-z]+";
        List -> "(" List* ")" | NAME;
    }
    let distinct: std::collections::HashSet<_> =
        ["(a b)", " ( a  b ) ", "(a c)"].map(|text| parse(text).unwrap()).into();

    assert_eq!(distinct.len(), 2);
    assert!(parse("(a)").unwrap() < parse("(b)").unwrap());
}

#[test]
fn lists_take_separators_as_declared() {
    ll1::grammar! {
        pub Any -> "x"* % ",";
        pub Several -> "x"+ % ",";
        pub AnyTrailing -> "x"* %% ",";
        pub SeveralTrailing -> "x"+ %% ("," | ";" ";");
    }
    let lengths = |input| {
        [
            Parser::new(input).parse_any().ok().map(|list| list.0.len()),
            Parser::new(input).parse_several().ok().map(|list| list.0.len()),
            Parser::new(input).parse_any_trailing().ok().map(|list| list.0.len()),
            Parser::new(input).parse_several_trailing().ok().map(|list| list.0.len()),
        ]
    };

    assert_eq!(lengths(""), [Some(0), None, Some(0), None]);
    assert_eq!(lengths("x,x"), [Some(2); 4]);
    assert_eq!(lengths("x,"), [None, None, Some(1), Some(1)]);
    assert_eq!(lengths("x;;x;;"), [None, None, None, Some(2)]);
    assert_eq!(lengths(","), [None; 4]);
    assert_eq!(lengths("x,,"), [None; 4]);
}

#[test]
fn entry_points_may_lie_on_one_cycle() {
    ll1::grammar! {
        Block -> "{" IfStmt* "}";
        pub IfStmt -> "if" Block;
    }

    assert_eq!(parse("{ if {} }").unwrap().0.len(), 1);
    assert_eq!(Parser::new("if { if {} if {} }").parse_if_stmt().unwrap().0.0.len(), 2);
    assert!(Parser::new("{}").parse_if_stmt().is_err());
    assert!(Parser::new("if {} }").parse_if_stmt().is_err());
}

#[test]
fn the_listing_numbers_alternatives_in_the_order_written() {
    ll1::grammar! {
        token N = "[0-9]+";
        S -> "a" A;
        pub A -> N | ε;
        S -> "\"" N?;
    }
    let lines = [
        "token N;",
        r#"S -> "a" A;"#,
        "pub A -> N;",
        "A -> ε;",
        r#"S -> "\"" SOption;"#,
        "SOption -> N;",
        "SOption -> ε;",
    ];
    assert_eq!(GRAMMAR.lines().collect::<Vec<_>>(), lines);
}
