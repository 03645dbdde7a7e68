//! Keywords and `#[except]`.

use crate::failure;

mod soft {
    ll1::grammar! {
        #![contextual]
        token NAME = r"\w+";
        token SIGN = r"[€+]";
        Start: &'input str ->
            | "let" name:(NAME | SIGN) => { name.text() }
            | "say"i name:NAME => { name.text() }
            | "_" name:NAME => { name.text() }
            | "?" ("let" "!") => { "keyword" }
            | "=" Value;
        Value: &'input str -> "let" => { "keyword" } | NAME => { "name" };
    }
}

#[test]
fn no_keyword_is_reserved_but_it_wins_where_both_can_come() {
    assert_eq!(soft::parse("let let"), Ok("let"));
    assert_eq!(soft::parse("= let"), Ok("keyword"));
    assert_eq!(soft::parse("= lets"), Ok("name"));
    assert_eq!(soft::parse("= say"), Ok("name"));
}

#[test]
fn a_keyword_never_matches_before_a_character_of_a_name() {
    for text in ["letx", "let1", "let_", "leté", "let\u{301}", "let中", "let𝐀", "SAYé"] {
        assert_eq!(failure(soft::parse(text)).0, 0, "{text}");
    }
    assert_eq!(failure(soft::parse("?leté")), (1, r#""let""#.into()));
    assert_eq!(soft::parse("let€"), Ok("€"));
    assert_eq!(soft::parse("let\u{a0}é"), Ok("é"));
    assert_eq!(soft::parse("Say é"), Ok("é"));
}

#[test]
fn an_error_does_not_say_that_it_found_the_keyword_that_it_expected() {
    ll1::grammar! {
        #![contextual]
        #[except("if")] token NAME = r"[a-z]+";
        Start: () -> "if" NAME | "do" NAME;
    }
    for text in ["if1", "ifé", "do_it"] {
        let message = parse(&format!("{text} x")).unwrap_err().to_string();
        assert_eq!(message, format!(r#"1:1: expected "do" or "if", found "{text}""#));
    }
}

#[test]
fn an_underscore_alone_is_no_keyword() {
    assert_eq!(soft::parse("_x"), Ok("x"));
}

#[test]
fn exceptions_work_without_contexts() {
    ll1::grammar! {
        #[except("goto", "null"i)] token NAME = r"[a-zA-Z]+";
        Names: usize -> names:NAME* => { names.len() };
    }
    assert_eq!(parse("got gotos Goto nul nulls"), Ok(5));
    for text in ["a goto", "a goto b", "a null", "a NuLL"] {
        assert_eq!(failure(parse(text)), (2, "NAME end of input".into()), "{text}");
    }
}

#[test]
fn an_excepted_token_leaves_the_text_to_a_shorter_one() {
    ll1::grammar! {
        #[except("ab")] token LONG = r"[a-z][a-z]+";
        token LETTER = r"[a-z]";
        Texts: Vec<&'input str> -> texts:(LONG | LETTER)* => {
            texts.iter().map(|token| token.text()).collect()
        };
    }
    assert_eq!(parse("abc ab ba").unwrap(), ["abc", "a", "b", "ba"]);
}

#[test]
fn an_excepted_token_does_not_fall_back_to_a_shorter_match_of_its_own() {
    ll1::grammar! {
        #![contextual]
        #[except(keywords, "nil")] token NAME = r"[a-zA-Z]+";
        Start: () -> "@" NAME+ | "while" | "until"i;
    }
    assert_eq!(parse("@ whil whiles While"), Ok(()));
    for text in ["@while", "@UNTIL", "@nil"] {
        assert_eq!(failure(parse(text)), (1, "NAME".into()), "{text}");
    }
}
