//! Snippets.

ll1::grammar! {
    token WORD = r"[\pL\pM🦀]+";
    token STRING = r#""[^"]*""#;

    Items: () -> Item*;
    Item: () -> WORD | STRING | "(" Items ")" | "[" Items "]" | "while" WORD "do" Items "end" | "#" WORD;
}

/// The snippet without its first line, which is the message.
fn snippet(input: &str) -> String {
    let text = parse(input).unwrap_err().render("in.txt", input);
    text.split_once('\n').unwrap().1.to_owned()
}

#[track_caller]
fn check(input: &str, lines: &[&str]) {
    assert_eq!(snippet(input), lines.join("\n"));
}

#[test]
fn the_message_the_place_and_a_caret() {
    let input = "a\n# while b\nc";
    let expected = r#"error: expected WORD, found "while", which is a keyword
 --> in.txt:2:3
  |
2 | # while b
  |   ^^^^^"#;
    assert_eq!(parse(input).unwrap_err().render("in.txt", input), expected);
}

#[test]
fn the_caret_is_right_under_tabs_and_wide_and_combining_characters() {
    check("\ta\t?", &[" --> in.txt:1:4", "  |", "1 |     a    ?", "  |          ^"]);
    check("日本🦀 ？", &[" --> in.txt:1:5", "  |", "1 | 日本🦀 ？", "  |        ^^"]);
    check("e\u{301}e\u{301} ?", &[" --> in.txt:1:6", "  |", "1 | e\u{301}e\u{301} ?", "  |    ^"]);
}

#[test]
fn every_line_ending_and_a_byte_order_mark_are_left_out() {
    for ending in ["\n", "\r\n", "\r"] {
        let input = ["a", "b ?", "c"].join(ending);
        check(&input, &[" --> in.txt:2:3", "  |", "2 | b ?", "  |   ^"]);
    }
    check("\u{feff}a ?", &[" --> in.txt:1:3", "  |", "1 | a ?", "  |   ^"]);
}

#[test]
fn control_characters_are_escaped() {
    let line = r#"1 | "\u{1b}\u{202e}" \u{7}"#;
    check(
        "\"\u{1b}\u{202e}\" \u{7}",
        &[" --> in.txt:1:6", "  |", line, "  |                  ^^^^^"],
    );
    let named = parse("?").unwrap_err().render("a\u{1b}\nb", "?");
    assert!(named.contains(r"--> a\u{1b}\nb:1:1"), "{named}");
}

#[test]
fn a_long_line_is_cut_around_the_error() {
    let input = format!("{0}?{0}", "a ".repeat(100_000));
    let line = format!("1 | …{}?{}a…", "a ".repeat(25), "a ".repeat(24));
    let caret = format!("  | {}^", " ".repeat(51));
    check(&input, &[" --> in.txt:1:200001", "  |", &line, &caret]);
    assert!(snippet(&format!("e{} ?", "\u{301}".repeat(100_000))).len() < 2000);
}

#[test]
fn a_token_of_several_lines_is_underlined_on_its_first() {
    check("# \"ab\ncd\"", &[" --> in.txt:1:3", "  |", "1 | # \"ab", "  |   ^^^"]);
}

#[test]
fn an_unclosed_bracket_says_where_it_opened() {
    let label = r#"  |   - "(" opened here is never closed"#;
    check("a ( [b] c", &[" --> in.txt:1:10", "  |", "1 | a ( [b] c", label, "  |          ^"]);
    let input = format!("(\n[ a{}b )", "\n".repeat(8));
    let label = r#"   | - "[" opened here"#;
    check(&input, &["  --> in.txt:10:3", "   |", " 2 | [ a", label, "...", "10 | b )", "   |   ^"]);
}

#[test]
fn keywords_are_brackets_too() {
    let label = r#"  | ----- "while" opened here is never closed"#;
    let input = "while a do\nwhile b do end";
    let lines = ["1 | while a do", label, "2 | while b do end", "  |               ^"];
    check(input, &[&[" --> in.txt:2:15", "  |"], &lines[..]].concat());
}

#[test]
fn brackets_that_are_closed_or_not_at_fault_are_not_mentioned() {
    assert!(!snippet("(a) #").contains("opened"));
    assert!(!snippet("( # # )").contains("opened"));
}

#[test]
fn a_bracket_is_followed_through_a_rewrite() {
    ll1::grammar! {
        #[rewrite]
        S: () -> "{" "}" | "{" S ("," S)* ","? "}";
    }
    let input = "{ {} , { {} }";
    let text = parse(input).unwrap_err().render("in.txt", input);
    assert!(text.contains("\n  | - \"{\" opened here"), "{text}");
}

#[test]
fn another_source_than_was_parsed_still_gives_a_snippet() {
    let mut random = fastrand::Rng::with_seed(6);
    let mut text = |pieces: &[&str]| -> String {
        (0..random.usize(..90)).map(|_| pieces[random.usize(..pieces.len())]).collect()
    };
    for _ in 0..500 {
        let error = parse(&(text(&["a ", "(", "\n", "日"]) + "]")).unwrap_err();
        let source = text(&["\r", "\n", "🦀🦀🦀🦀🦀🦀", "\u{feff}", "\u{301}", "\t", "é", "\0"]);
        assert!(error.render("other", &source).ends_with('^'));
    }
}

#[cfg(feature = "miette")]
#[test]
fn miette_gets_a_code_and_both_places() {
    use miette::Diagnostic;

    let error = parse("a ( b ]").unwrap_err();
    assert_eq!(error.code().unwrap().to_string(), "ll1::unexpected_token");
    let labels =
        error.labels().unwrap().map(|label| (label.offset(), label.len(), label.primary()));
    assert_eq!(labels.collect::<Vec<_>>(), [(6, 1, true), (2, 1, false)]);
}
