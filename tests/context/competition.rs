//! Which token wins where several could match.

use ll1::ErrorKind;

use crate::failure;

mod expressions {
    ll1::grammar! {
        #![contextual]
        skip r"\s+";
        skip r"//.*";
        #[except(keywords)] token NAME = r"[a-zA-Z_]\w*";
        #[raw] token CHARS = r#"([^"$\\]|\\.)+"#;
        token REGEX = r"/[^/\n]+/";

        Expr: String ->
            | #[left(1)]    a:Expr ">>" b:Expr => { format!("shift({a}, {b})") }
            | #[left(2)]    a:Expr "/" b:Expr  => { format!("divide({a}, {b})") }
            | #[postfix(3)] a:Expr "as" t:Type => { format!("cast({a}, {t})") }
            | '"' pieces:Piece* '"'            => { format!("text({})", pieces.join("|")) }
            | regex:REGEX                      => { format!("regex({regex})") }
            | name:NAME                        => { name.to_string() };
        Piece: String -> chars:CHARS => { chars.to_string() } | "${" Expr "}";
        Type: String -> name:NAME inner:("<" Type ">")? => {
            inner.map_or(name.to_string(), |inner| format!("{name}[{inner}]"))
        };
    }
}

#[test]
fn a_slash_divides_or_starts_a_regex() {
    assert_eq!(expressions::parse("a / b / c").unwrap(), "divide(divide(a, b), c)");
    assert_eq!(expressions::parse("a / /b/").unwrap(), "divide(a, regex(/b/))");
    assert_eq!(expressions::parse("a // b / c").unwrap(), "a");
}

#[test]
fn angle_brackets_close_one_at_a_time() {
    assert_eq!(expressions::parse("a as V<V<T>> >> b").unwrap(), "shift(cast(a, V[V[T]]), b)");
    assert_eq!(expressions::parse("a as V<V<T>>>>b").unwrap(), "shift(cast(a, V[V[T]]), b)");
    assert_eq!(expressions::parse("a as T>>b").unwrap(), "shift(cast(a, T), b)");
    assert_eq!(failure(expressions::parse("a as V<T>> b")).0, 9);
}

#[test]
fn a_string_holds_what_would_be_a_comment_or_a_keyword() {
    assert_eq!(expressions::parse(r#"" // ${ "as" } ""#).unwrap(), "text( // |text(as)| )");
}

#[test]
fn a_keyword_is_neither_the_start_of_a_name_nor_an_excepted_name() {
    assert_eq!(failure(expressions::parse("a asV")), (2, r#""/" ">>" "as" end of input"#.into()));
    assert_eq!(failure(expressions::parse("as")).0, 0);
}

#[test]
fn what_was_found_is_named_among_all_tokens_that_are_not_raw() {
    let error = expressions::parse("a / >> b c").unwrap_err();
    assert_eq!((error.kind(), error.span().range()), (ErrorKind::UnexpectedToken, 4..6));
    let error = expressions::parse("a € b").unwrap_err();
    assert_eq!((error.kind(), error.span().range()), (ErrorKind::InvalidToken, 2..5));
}

#[test]
fn a_token_does_not_leak_from_another_caller() {
    ll1::grammar! {
        #![contextual]
        token NAME = r"[a-z]+";
        Start: () -> "<" Path ">" ">" | "(" Path ">>" | "[" Path NAME | "{" Path "end";
        Path: () -> NAME ("." NAME)?;
    }
    for text in ["<a>>", "<a.b>>", "(a>>", "[a end", "{a end", "{end.end end"] {
        assert_eq!(parse(text), Ok(()), "{text}");
    }
    assert_eq!(failure(parse("(a> >")), (2, r#""." ">>""#.into()));
}

#[test]
fn a_line_break_is_a_token_only_where_one_can_come() {
    ll1::grammar! {
        #![contextual]
        skip r" +";
        skip r"\n";
        skip r"\n +\\";
        #[prefer] token NEWLINE = r"\n";
        Lines: usize -> lines:Sum+ % NEWLINE => { lines.len() };
        Sum: () -> Atom+ % "+";
        Atom: () -> "1" | "(" Sum ")";
    }
    assert_eq!(parse("1\n1"), Ok(2));
    assert_eq!(parse("1 +\n1\n\n(1\n+ 1\n)"), Ok(2));
    assert_eq!(parse("1\n  \\ + 1"), Ok(1));
    assert_eq!(failure(parse("1\n+ 1")).0, 2);
}

#[test]
fn a_second_non_associative_operator_still_competes() {
    ll1::grammar! {
        #![contextual]
        Expr: () -> #[nonassoc(1)] Expr "<<" Expr | #[left(2)] Expr "<" Expr | #[prefix(3)] "<" Expr | "1";
    }
    assert_eq!(parse("1 << 1 < <1"), Ok(()));
    let error = parse("1 << 1 << 1").unwrap_err();
    assert_eq!(error.span().range(), 7..9);
    assert!(error.to_string().contains("non-associative"), "{error}");
}

#[test]
fn lookahead_reads_its_further_tokens_in_context() {
    ll1::grammar! {
        #![contextual]
        token NAME = r"[a-z]+";
        #[raw] token REST = r"[^;]+";
        Items: Vec<&'input str> -> Item* %% ";";
        #[lookahead(3)]
        Item: &'input str ->
            | NAME ":" rest:REST => { rest.text() }
            | NAME ":" "!" => { "!" }
            | NAME ">" ">" name:NAME => { name.text() }
            | NAME "=" ">>" => { ">>" };
    }
    assert_eq!(parse("a: b ; a:!; a: !; a>>b; a=>>").unwrap(), [" b ", "!", " !", "b", ">>"]);
}

fn up_to_a_bar(_opening: &str, rest: &str) -> Option<usize> {
    rest.find('|').map(|bar| bar + 1)
}

#[test]
fn a_scanned_token_competes_by_its_regex_and_only_where_it_can_come() {
    ll1::grammar! {
        #![contextual]
        #[scan(up_to_a_bar)] token QUOTED = r"\|";
        Terms: Vec<&'input str> -> Term+ % "|";
        Term: &'input str -> text:(QUOTED | "||" | "1") => { text.text() };
    }
    assert_eq!(parse("1 | 1 | |1 | | ||").unwrap(), ["1", "1", "|1 |", "||"]);
    assert_eq!(parse("1||a|").unwrap(), ["1", "|a|"]);
    assert!(parse("1 | |a").unwrap_err().is_incomplete());
}

#[test]
fn an_exception_sees_only_what_the_regex_matched() {
    ll1::grammar! {
        #![contextual]
        #[scan(up_to_a_bar)] #[except("no")] token TAGGED = r"[a-z]+";
        Start: &'input str -> text:TAGGED => { text.text() };
    }
    assert_eq!(parse("not 1|"), Ok("not 1|"));
    assert_eq!(failure(parse("no 1|")), (0, "TAGGED".into()));
}

#[test]
fn in_each_context_the_first_byte_tells_the_token() {
    ll1::grammar! {
        #![contextual]
        #![no_skip]
        Start: () -> "--" "-";
    }
    assert_eq!(parse("---"), Ok(()));
    assert_eq!(failure(parse("--")), (2, r#""-""#.into()));
}
