//! `#[name]` on a rule: what messages say in place of its first tokens.

/// What the message of a failed parse lists.
fn listed<T>(result: Result<T, ll1::Error>) -> String {
    list_of(&result.err().expect("the input is invalid"))
}

fn list_of(error: &ll1::Error) -> String {
    let message = error.to_string();
    let (_, list) = message.split_once("expected ").unwrap();
    list.split_once(", found").unwrap().0.replace('"', "'")
}

mod statements {
    ll1::grammar! {
        #![syntax_tree]
        Block -> Stat*;
        #[name("a statement")]
        #[recover]
        Stat -> Expr ";" | "return" Expr? ";" | "call" Args "!";
        #[name("arguments")]
        Args -> "ref"? Expr* % ",";
        #[name("an expression")]
        Expr -> "x" | "(" Expr ")" | #[left(1)] Expr "+" Expr => Sum | #[prefix(2)] "-" Expr => Minus;
    }
}

#[test]
fn the_outermost_name_stands_for_the_tokens() {
    assert_eq!(listed(statements::parse(")")), "a statement or end of input");
    assert_eq!(listed(statements::parse("return )")), "';' or an expression");
    let error = statements::parse("return )").unwrap_err();
    assert_eq!(error.expected(), [r#""(""#, r#""-""#, r#"";""#, r#""x""#]);
}

#[test]
fn an_operand_is_named_and_an_operator_is_not() {
    assert_eq!(listed(statements::parse("x + ;")), "an expression");
    assert_eq!(listed(statements::parse("- ;")), "an expression");
    assert_eq!(listed(statements::parse("x x")), "'+' or ';'");
}

#[test]
fn a_nullable_rule_is_named_only_at_its_start() {
    assert_eq!(listed(statements::parse("call ;")), "'!' or arguments");
    assert_eq!(listed(statements::parse("call ref ;")), "'!' or an expression");
}

#[test]
fn recovery_and_the_syntax_tree_use_names() {
    let text = "x + ; x; x; return ) ; x; x; ) x;";
    let wanted = ["an expression", "';' or an expression", "a statement or end of input"];
    let errors = statements::Parser::new(text).recovering().parse().errors;
    assert_eq!(Vec::from_iter(errors.iter().map(list_of)), wanted);
    let tree = statements::Parser::new(text).syntax_tree();
    assert_eq!(Vec::from_iter(tree.errors().iter().map(list_of)), wanted);
}

#[test]
fn rules_that_are_written_out_keep_their_names() {
    ll1::grammar! {
        #![rewrite]
        Table: () -> "{" Field "}" | "<" "a" Pair ">" | "<" "a" "n" "n" "!";
        Field: () -> "n" "=" Expr | Expr;
        #[name("an expression")]
        Expr: () -> "n" | "1" | Expr "." "n";
        #[name("a pair")]
        Pair: () -> "n" "n" | "1" "1";
    }
    assert_eq!(listed(parse("{ }")), "'n' or an expression");
    assert_eq!(listed(parse("{ n n")), "'.', '=' or '}'");
    assert_eq!(listed(parse("{ n = }")), "an expression");
    assert_eq!(listed(parse("< a }")), "'n' or a pair");
    assert_eq!(listed(parse("< a n }")), "'n'");
}

#[test]
fn rules_that_are_factored_together_are_each_named() {
    ll1::grammar! {
        #[rewrite]
        Item -> Call | Assign;
        #[name("a call")]
        Call -> "pub"? "n" "(" ")";
        #[name("an assignment")]
        Assign -> "pub"? "n" "=";
    }
    assert_eq!(listed(parse("")), "a call or an assignment");
    assert_eq!(listed(parse("pub")), "'n'");
    assert_eq!(listed(parse("n")), "'(' or '='");
}

#[test]
fn every_choice_that_lookahead_leaves_open_counts() {
    ll1::grammar! {
        #[lookahead(2)]
        Item -> "a" Value => First | "a" Type => Second | "a" ";" => Third;
        #[name("a value")]
        Value -> "1" | "2";
        #[name("a type")]
        Type -> "int" | "bool";
    }
    assert_eq!(listed(parse("a a")), "';', a type or a value");
}

#[test]
fn contextual_tokens_are_named() {
    ll1::grammar! {
        #![contextual]
        token KEY = "[a-z0-9]+";
        token NUMBER = "[0-9]+";
        Pair -> KEY "=" Value;
        #[name("a value")]
        Value -> NUMBER | "true";
    }
    assert_eq!(listed(parse("1 = =")), "a value");
}

#[test]
fn a_name_does_not_make_a_loop_nest() {
    ll1::grammar! {
        #[name("a row")]
        Row: () -> "x" Row | Tail;
        #[name("a tail")]
        Tail: () -> "y" Row | ";";
    }
    assert!(parse(&("xy".repeat(100_000) + ";")).is_ok());
    assert_eq!(listed(parse("x")), "a row");
}

#[test]
fn external_tokens_are_named() {
    enum Tok {
        Minus,
        One,
        Semicolon,
    }
    ll1::grammar! {
        extern Tok;
        token "-" = Tok::Minus;
        token "1" = Tok::One;
        token ";" = Tok::Semicolon;
        Line: () -> Number ";";
        #[name("a number")]
        Number: () -> "-"? "1";
    }
    assert_eq!(listed(parse([(Tok::Semicolon, 0..1)])), "a number");
    assert_eq!(listed(parse([(Tok::Minus, 0..1)])), "'1'");
    assert!(parse([(Tok::One, 0..1), (Tok::Semicolon, 1..2)]).is_ok());
}
