//! `#![spans]` and `#[spans]`.

use ll1::Span;

mod program {
    ll1::grammar! {
        #![spans]
        #![derive(Debug, PartialEq, Eq, Hash)]
        skip r"\s+";
        skip r"//.*";
        token NAME = r"[a-z]+";

        Program -> Statement*;
        #[recover]
        Statement -> flag:Flag "let" name:NAME "=" value:Expr ";" => Let | ";" => Empty;
        Flag -> "pub"?;
        pub Expr ->
            | #[left(1)] Expr "+" Expr => Add
            | #[prefix(2)] "-" Expr => Negate
            | #[postfix(3)] Expr ("!" | "." NAME) => Suffix
            | "(" Expr ")" => Parens
            | NAME;
    }
}

#[test]
fn a_node_runs_from_its_first_token_to_its_last() {
    use program::*;
    let text = " // first\n let a = b // last\n ; ; ";
    let tree = parse(text).unwrap();
    assert_eq!(&text[tree.span().range()], "let a = b // last\n ; ;");
    let [Statement::Let { flag, span, .. }, Statement::Empty(empty)] = &tree.0[..] else {
        panic!("{tree:?}")
    };
    assert_eq!(&text[span.range()], "let a = b // last\n ;");
    assert_eq!(&text[empty.range()], ";");
    assert!(flag.span().range().is_empty());
    assert_eq!(parse("  ").unwrap().span(), Span::default());
}

#[test]
fn an_operator_starts_with_its_left_operand() {
    use program::*;
    let text = " (a) + -b.c! + d ";
    let of = |expr: &Expr| &text[expr.span().range()];
    let whole = Parser::new(text).parse_expr().unwrap();
    let Expr::Add(left, right, _) = &whole else { panic!("{whole:?}") };
    let Expr::Add(parens, negated, _) = &**left else { panic!("{left:?}") };
    let Expr::Negate(suffixed, _) = &**negated else { panic!("{negated:?}") };
    assert_eq!(
        [&whole, left, right, parens, negated, suffixed].map(of),
        ["(a) + -b.c! + d", "(a) + -b.c!", "d", "(a)", "-b.c!", "b.c!"]
    );
}

#[test]
fn spacing_changes_neither_equality_nor_hash() {
    let trees = ["let a=b;", " let a = b ; "].map(|text| program::parse(text).unwrap());
    assert_ne!(trees[0].span(), trees[1].span());
    assert_eq!(std::collections::HashSet::from(trees).len(), 1);
}

#[test]
fn a_stand_in_has_the_span_of_what_it_replaces() {
    use program::*;
    let text = "let a = = ; let b = c;";
    let tree = Parser::new(text).recovering().parse().value.unwrap();
    assert!(matches!(tree.0[0], Statement::Error(_)));
    let texts: Vec<_> = tree.0.iter().map(|it| &text[it.span().range()]).collect();
    assert_eq!(texts, ["let a = = ;", "let b = c;"]);
}

#[test]
fn a_rewrite_leaves_spans_as_written() {
    ll1::grammar! {
        #![contextual]
        #![rewrite]
        token NAME = r"[a-z]+";
        #[spans] Path -> Path "." Word => Field | Path "." "*" => All | Word;
        #[spans] Word -> NAME | "if";
    }
    let text = " a . if . * ";
    let whole = parse(text).unwrap();
    let Path::All(field, all) = &whole else { panic!("{whole:?}") };
    let Path::Field(first, word, _) = &**field else { panic!("{field:?}") };
    assert_eq!(
        [**all, field.span(), first.span(), word.span()].map(|span| &text[span.range()]),
        ["a . if . *", "a . if", "a", "if"]
    );
}

#[test]
fn extern_tokens_give_their_own_offsets_and_other_rules_get_no_field() {
    ll1::grammar! {
        extern char;
        token "(" = '(';
        token ")" = ')';
        Outer -> Pair;
        #[spans] Pair -> "(" ")";
    }
    let Outer(pair) = parse([('(', 3..4), (')', 8..9)]).unwrap();
    assert_eq!(pair.span().range(), 3..9);
}
