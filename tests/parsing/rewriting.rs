//! `#[rewrite]` keeps the trees, bindings, spans and actions of the grammar as written.

#[test]
fn the_textbooks_left_recursive_grammar_leans_left() {
    ll1::grammar! {
        #![rewrite]
        E -> E "+" T | T;
        T -> T "*" F | F;
        F -> "(" E ")" | "id";
    }
    assert_eq!(
        format!("{:?}", parse("id + id * id + id").unwrap()),
        "E(E(T(F(Id)), T(F(Id), Id)), F(Id))"
    );
}

#[test]
fn the_textbooks_unfactored_grammar_keeps_its_variants() {
    ll1::grammar! {
        #![rewrite]
        E -> T "+" E => Sum | T => Term;
        T -> "int" "*" T => Product | "int" | "(" E ")";
    }
    assert_eq!(format!("{:?}", parse("int * int + int").unwrap()), "Sum(Product(Int), Term(Int))");
}

#[test]
fn actions_that_were_put_off_keep_their_order_and_spans() {
    ll1::grammar! {
        params(log: &mut Vec<String>);
        #[rewrite]
        S: () -> Place Gap "(" ")" "=" => |span| { log.push(format!("set {:?}", span.range())) }
            | Value "(" ")" "!" => |span| { log.push(format!("get {:?}", span.range())) };
        Place: () -> "a" "." => |span| { log.push(format!("place {:?}", span.range())) };
        Value: () -> "a" "." => |span| { log.push(format!("value {:?}", span.range())) };
        Gap: () -> => |span| { log.push(format!("gap {:?}", span.range())) };
    }
    let log = |input| {
        let mut log = Vec::new();
        parse(input, &mut log).unwrap();
        log
    };

    assert_eq!(log(" a .  ( ) = "), ["place 1..4", "gap 4..4", "set 1..11"]);
    assert_eq!(log("a.()!"), ["value 0..2", "get 0..5"]);
}

#[test]
fn a_trailing_separator_may_follow_a_loop() {
    ll1::grammar! {
        token N = "[0-9]";
        #[rewrite]
        List -> first:N rest:("," N)* comma:","?;
    }
    let shape = |input| parse(input).map(|list| (list.rest.len(), list.comma.is_some())).ok();

    assert_eq!(
        ["1", "1,", "1,2,3", "1,2,", "1,,"].map(shape),
        [Some((0, false)), Some((0, true)), Some((2, false)), Some((1, true)), None]
    );
}

#[test]
fn a_prefix_may_be_shared_with_an_operator_rule() {
    ll1::grammar! {
        token NAME = "[a-z]";
        #[rewrite]
        Statement: String -> x:NAME "=" => { format!("set {x}") } | Expr;
        Expr: String ->
            | #[left(1)] a:Expr "+" b:Expr => { format!("({a}+{b})") }
            | #[left(2)] a:Expr "*" b:Expr => { format!("({a}*{b})") }
            | x:NAME => { x.to_string() };
    }
    assert_eq!(parse("a=").as_deref(), Ok("set a"));
    assert_eq!(parse("a*b+c*d+e").as_deref(), Ok("(((a*b)+(c*d))+e)"));
}

#[test]
fn operators_of_one_level_may_share_a_prefix() {
    ll1::grammar! {
        #[rewrite]
        E: String ->
            | #[left(1)] a:E "+" b:E => { format!("({a}+{b})") }
            | #[right(2)] a:E "is" b:E => { format!("({a} is {b})") }
            | #[right(2)] a:E "is" "not" b:E => { format!("({a} is not {b})") }
            | #[postfix(3)] a:E "[" b:E "]" => { format!("{a}[{b}]") }
            | #[postfix(3)] a:E "[" b:E ":" c:E "]" => { format!("{a}[{b}:{c}]") }
            | x:"x" => { x.to_string() };
    }
    assert_eq!(
        parse("x is x[x+x] is not x[x:x] + x").as_deref(),
        Ok("((x is (x[(x+x)] is not x[x:x]))+x)")
    );
}
