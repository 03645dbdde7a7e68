//! Rules with parameters, alone and with the other features.

use ll1_core::Analysis;
use ll1_core::textbook::{parse_ll1, read_bnf};

#[test]
fn an_untyped_use_is_a_group_of_a_tree() {
    ll1::grammar! {
        #![spans]
        #![visit]
        token NAME = r"[a-z]+";
        Comma<T> -> T* %% ",";
        Between<Open, T, Close> -> Open T Close;
        Expr -> #[left(1)] Expr "+" Expr => Add | Between<"(", Comma<Expr>, ")"> | NAME;
    }
    struct Names(String);
    impl<'tree, 'input> Visit<'tree, 'input> for Names {
        fn visit_token(&mut self, token: &'tree ll1::Token<'input>) {
            self.0 += token.text();
        }
    }
    let tree = parse("(a, b + (c),)").unwrap();
    let Expr::Between(elements, span) = &tree else { panic!("{tree:?}") };
    assert_eq!((elements.len(), span.end), (2, 13));
    let mut names = Names(String::new());
    names.visit_expr(&tree);
    assert_eq!(names.0, "abc");
}

#[test]
fn a_parameter_hides_a_rule_only_in_its_own_body() {
    ll1::grammar! {
        S -> Outer<T, "b"+>;
        T -> "t";
        Outer<A, T> -> Twice<A> Twice<("," T)>;
        Twice<T> -> T T;
    }
    assert!(parse("t t , b b , b").is_ok());
    assert!(parse("t t , t , t").is_err());
}

#[test]
fn a_parameter_in_a_type_is_the_type_of_its_argument() {
    ll1::grammar! {
        token NAME = r"[a-z]+";
        token DIGITS = r"[0-9]+";
        S -> pairs:Many<Pair<Word, Number>> ";" nested:Many<Parens<Number?>> ";" mixed:Many<("+" Number | "-")>;
        Word -> NAME;
        Number: u32 -> digits:DIGITS => { digits.parse()? };
        Pair<K, V>: (K, V) -> key:K "=" value:V => { (key, value) };
        Parens<T>: T -> "(" T ")";
        Many<T>: Vec<T> ->
            | first:T mut rest:Many<T> => { rest.insert(0, first); rest }
            | ε => { Vec::new() };
    }
    let tree = parse("a = 1 b = 2; (3) (); + 4 -").unwrap();
    let pairs: &[(Word<'_>, u32)] = &tree.pairs;
    assert_eq!((pairs[1].0.0.to_string(), pairs[1].1), ("b".to_owned(), 2));
    assert_eq!(tree.nested, [Some(3), None]);
    assert_eq!(tree.mixed, [ManyGroup1::Plus(4), ManyGroup1::Minus]);
}

#[test]
fn arguments_may_change_places() {
    ll1::grammar! {
        S: usize -> Turns<"a", "b">;
        Turns<A, B>: usize -> A rest:Turns<B, A> => { rest + 1 } | ε => { 0 };
    }
    assert_eq!(parse("a b a").unwrap(), 3);
    assert!(parse("a a").is_err());
}

#[test]
fn instances_have_operators_and_rewrites() {
    ll1::grammar! {
        S: (i32, usize) -> sum:Sum<One> ";" count:Count<"x"> => { (sum, count) };
        One: i32 -> "1" => { 1 };
        Sum<T>: T -> #[left(1)] a:Sum<T> "-" b:Sum<T> => { a - b } | T;
        #[rewrite]
        Count<T>: usize -> before:Count<T> T => { before + 1 } | ε => { 0 };
    }
    assert_eq!(parse("1 - 1 - 1; x x").unwrap(), (-1, 2));
}

#[test]
fn a_preference_in_a_body_need_settle_only_one_use() {
    ll1::grammar! {
        S -> Maybe<"a"> Maybe<"a"> ";" Maybe<"b">;
        Maybe<T> -> #[prefer] T?;
    }
    let S(first, second, third) = parse("a ; b").unwrap();
    assert_eq!([first, second, third].map(|it| it.is_some()), [true, false, true]);
}

#[test]
fn an_arena_holds_both_forms() {
    ll1::grammar! {
        #![arena(bump)]
        params(bump: &'input bumpalo::Bump);
        List -> "[" items:Comma<List> "]" mark:Last<"!">;
        Comma<T> -> T* % ",";
        Last<T>: Option<T> -> mut all:T* => { all.pop() };
    }
    let bump = bumpalo::Bump::new();
    let list = parse("[[], []!]", &bump).unwrap();
    let items: &[List<'_>] = list.items;
    assert_eq!(items.iter().map(|it| it.mark.is_some()).collect::<Vec<_>>(), [false, true]);
}

#[test]
fn instances_share_a_syntax_kind_and_read_back() {
    ll1::grammar! {
        #![syntax_tree]
        S -> Count<"+"> Count<"-"> Comma<Count<"x">>;
        Count<T>: usize -> all:T+ => { all.len() };
        Comma<T> -> T+ % ",";
    }
    let text = "+ + - x , x";
    let tree = Parser::new(text).syntax_tree();
    let nodes = tree.root().children().filter(|node| !node.is_token());
    assert_eq!(nodes.map(|node| node.kind()).collect::<Vec<_>>(), [SyntaxKind::Count; 4]);

    let reading = read_bnf(GRAMMAR).unwrap();
    assert_eq!(reading.notes, []);
    let analysis = Analysis::new(&reading.grammar);
    let trace = parse_ll1(&reading.grammar, &analysis, &reading.tokens(text).unwrap());
    assert_eq!(trace.derivation(), Parser::new(text).trace().derivation());
}
