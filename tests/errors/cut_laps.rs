//! To find an error in a text, the finished laps of a loop are not read again. In each of these cases,
//! leaving them all out would give another error.

ll1::grammar! {
    #![contextual]
    skip r" +";
    skip r"/\*[^*]*\*/";
    token NAME = r"[n-p]+";

    pub AfterOption: () -> "a" #[prefer] ("x" "y")? ("x" "z" | "b")*;
    pub AfterPeek: () -> (Peeking | "a" "z")* | "x" Peeking "a" "x";
    #[lookahead(3)]
    Peeking: () -> "b" | "b" "a" "y";
    pub Guessed: () -> ("true" | "b" "z"?)*;
    pub InContext: () -> "a" ("on" "y")? (NAME "z" | "b")*;
    pub Commented: () -> ("b" | "/" "*")* ";";
    pub Bracketed: () -> "(" Inside;
    Inside: () -> "b" Inside | ")" Outside;
    Outside: () -> "(" Inside | ε;
}

/// `last` lies far from the start of the loop, and from the end of the text.
fn text(first: &str, last: &str) -> String {
    let gap = " ".repeat(2000);
    format!("{first} b {gap} {last} {gap} ?")
}

fn expected(result: Result<(), ll1::Error>) -> Vec<&'static str> {
    result.unwrap_err().expected().to_vec()
}

#[test]
fn an_option_before_the_loop_could_take_the_last_lap() {
    assert_eq!(expected(Parser::new(&text("a", "x")).parse_after_option()), ["\"z\""]);
}

#[test]
fn a_decision_in_the_lap_before_has_peeked_at_the_wrong_token() {
    let result = Parser::new(&text("", "a x")).parse_after_peek();
    assert_eq!(expected(result), ["\"y\"", "\"z\""]);
}

#[test]
fn the_last_lap_begins_with_a_token_that_is_wrong_after_its_first_byte() {
    assert!(expected(Parser::new(&text("", "trap")).parse_guessed()).contains(&"\"z\""));
}

#[test]
fn the_last_lap_would_begin_with_a_keyword_if_it_were_the_first() {
    assert_eq!(expected(Parser::new(&text("a", "on")).parse_in_context()), ["\"z\""]);
}

#[test]
fn a_comment_that_is_never_closed_begins_in_an_earlier_lap() {
    let error = Parser::new(&text(" b /*", "b")).parse_commented().unwrap_err();
    assert_eq!(error.span().start, 3);
}

#[test]
fn a_bracket_is_closed_and_another_opened_while_the_loop_goes_on() {
    let text = text("(", &text(") (", "b")).replace('?', "");
    let error = Parser::new(&text).parse_bracketed().unwrap_err();
    let uncut = Parser::new(&text).recovering().parse_bracketed().errors.remove(0);
    assert_eq!(error.render("text", &text), uncut.render("text", &text));
}
