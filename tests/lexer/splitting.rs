//! How text is split into tokens.

use ll1::{Error, ErrorKind};

/// Defines `lex`, which shows each token of a text as `KIND:text`.
macro_rules! lexer {
    ({ $($declaration:tt)* } $($token:tt)*) => {
        ll1::grammar! {
            $($declaration)*
            Tokens: String -> tokens:Token* => { tokens.join(" ") };
            Token: String -> $(| token:$token => { show(stringify!($token), &token) })*;
        }

        fn lex(input: &str) -> String {
            parse(input).unwrap()
        }
    };
}

/// A literal that is spelled as written needs no kind.
fn show(kind: &str, text: &str) -> String {
    if kind == format!("{text:?}") { text.to_owned() } else { format!("{kind}:{text}") }
}

/// The text that an `InvalidToken` covers, and whether more input could mend it.
#[track_caller]
fn invalid<T: std::fmt::Debug>(parse: fn(&str) -> Result<T, Error>, input: &str) -> (String, bool) {
    let error = parse(input).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidToken, "{error}");
    (input[error.span().range()].to_owned(), error.is_incomplete())
}

#[test]
fn a_keyword_beats_a_name_only_when_they_are_equally_long() {
    lexer!({ token NAME = r"[a-z]+"; } "if" "in" "int" NAME);
    assert_eq!(lex("iffy if i in int ints"), "NAME:iffy if NAME:i in int NAME:ints");
}

#[test]
fn a_keyword_in_place_of_a_name_is_called_a_keyword() {
    ll1::grammar! {
        token NAME = r"[a-z]+";
        Statement: () -> "let" NAME | "if";
    }
    let message = parse("let if").unwrap_err().to_string();
    assert!(message.contains("keyword"), "{message}");
}

#[test]
fn a_rule_can_free_a_keyword() {
    ll1::grammar! {
        token IDENT = r"[a-z]+";
        Alias: &'input str -> "type" name:(IDENT | "type") => { name.text() };
    }
    assert_eq!(parse("type type"), Ok("type"));
    assert_eq!(parse("type types"), Ok("types"));
}

#[test]
fn a_failed_longer_match_falls_back_to_the_last_kind_and_end() {
    lexer!({
        token NUMBER = r"[0-9]+(\.[0-9]+)?(e[+-]?[0-9]+)?";
        token UNIT = r"[e-z]+";
    } "ab" "abcd" "c" "+" "." NUMBER UNIT);
    assert_eq!(lex("abc"), "ab c");
    assert_eq!(lex("abcabcd"), "ab c abcd");
    assert_eq!(lex("4em"), "NUMBER:4 UNIT:em");
    assert_eq!(lex("4.5e+ 4e+5 4."), "NUMBER:4.5 UNIT:e + NUMBER:4e+5 NUMBER:4 .");
}

#[test]
fn what_the_parser_expects_never_changes_the_tokens() {
    ll1::grammar! {
        Statement: () -> "let" "=" "=" | "if" "==";
    }
    assert_eq!(parse("let = ="), Ok(()));
    let error = parse("let ==").unwrap_err();
    assert_eq!((error.kind(), error.span().range()), (ErrorKind::UnexpectedToken, 4..6));
    assert_eq!(error.expected(), ["\"=\""]);
}

#[test]
fn a_first_byte_that_promises_a_token_does_not_make_one() {
    lexer!({} "true" "false");
    assert_eq!(lex("true falsetrue"), "true false true");
    assert_eq!(invalid(parse, "true trap"), ("tr".into(), false));
    assert_eq!(invalid(parse, "true fal"), ("fal".into(), true));
}

#[test]
fn a_literal_may_ignore_case() {
    lexer!({ token NAME = r"\pL+"; } "select"i "From" "été"i "ok!"i NAME);
    assert_eq!(lex("SeLeCt selects"), "\"select\"i:SeLeCt NAME:selects");
    assert_eq!(lex("From from"), "From NAME:from");
    assert_eq!(lex("ÉTé OK!"), "\"été\"i:ÉTé \"ok!\"i:OK!");
    // Unicode folds the long s to `s`, but an ASCII keyword stays ASCII.
    assert_eq!(lex("ſelect"), "NAME:ſelect");
}

#[test]
fn prefer_settles_a_tie_but_not_against_a_longer_match_or_a_literal() {
    lexer!({
        token WORD = r"[a-z]+";
        #[prefer] token HEX = r"[0-9a-f]+";
    } WORD HEX "add");
    assert_eq!(lex("face faces 12 add"), "HEX:face WORD:faces HEX:12 add");
}

#[test]
fn unicode_white_space_is_skipped_by_default() {
    lexer!({} "a" "→");
    assert_eq!(lex(" a\t\r\n\u{b}\u{c}a\u{85}\u{a0} \u{2028}→\u{3000}"), "a a →");
    assert_eq!(invalid(parse, "a\u{200b}"), ("\u{200b}".into(), false));
}

#[test]
fn declared_skips_replace_the_default_and_compete_like_any_regex() {
    lexer!({
        skip r"[ \t]+";
        skip r"//.*";
        #[prefer] token DOC = r"///.*";
    } "/" "\n" DOC);
    assert_eq!(lex("/ // a\n\t/// b\n/"), "/ \n DOC:/// b \n /");
    assert_eq!(invalid(parse, "/\r"), ("\r".into(), false));
}

#[test]
fn a_token_may_start_like_skipped_text() {
    lexer!({ skip r" +"; token TRAILING = r" *\n"; } "a" TRAILING);
    assert_eq!(lex("a  a  \na"), "a a TRAILING:  \n a");
}

#[test]
fn no_skip_skips_nothing() {
    lexer!({ #![no_skip] } "a" "\t");
    assert_eq!(lex("a\ta"), "a \t a");
    assert_eq!(invalid(parse, "a a"), (" ".into(), false));
}

#[test]
fn only_a_leading_byte_order_mark_is_skipped() {
    ll1::grammar! {
        #![no_skip]
        Start: usize -> a:"a" => { a.span().start };
    }
    assert_eq!(parse("\u{feff}a"), Ok(3));
    assert_eq!(parse("\u{feff}\u{feff}a").unwrap_err().span().range(), 3..6);
}

#[test]
fn unicode_classes_work() {
    lexer!({
        token NAME = r"\p{XID_Start}\p{XID_Continue}*";
        token TAG = r"#\pL{1,10}";
        token ANY = r"'(?s:.)'";
    } NAME TAG ANY "für");
    assert_eq!(lex("größe 变量1 für fürs"), "NAME:größe NAME:变量1 für NAME:fürs");
    assert_eq!(lex("#αβγδεζηθικλ"), "TAG:#αβγδεζηθικ NAME:λ");
    assert_eq!(lex("'\u{10ffff}' '\u{e000}' '\0'"), "ANY:'\u{10ffff}' ANY:'\u{e000}' ANY:'\0'");
}

#[test]
fn an_invalid_character_is_covered_whole() {
    lexer!({} "é");
    assert_eq!(lex("é"), "é");
    for character in ["$", "è", "€", "😀"] {
        assert_eq!(invalid(parse, &format!("é{character}é")), (character.into(), false));
    }
}

#[test]
fn an_unterminated_string_is_reported_where_it_starts() {
    lexer!({ token STRING = r#""([^"\\]|\\[n"])*""#; } STRING);
    assert_eq!(lex(r#""é\"" """#), r#"STRING:"é\"" STRING:"""#);
    assert_eq!(invalid(parse, r#""a" "b c"#), (r#""b c"#.into(), true));
    assert!(parse("\"b").unwrap_err().to_string().contains("unterminated"));
    assert_eq!(invalid(parse, r#""a\q""#), (r#""a\"#.into(), false));
}

#[test]
fn a_scan_function_extends_a_token_or_a_skip() {
    fn long_bracket(opening: &str, rest: &str) -> Option<usize> {
        let closing = opening.replace('[', "]");
        Some(rest.find(&closing)? + closing.len())
    }
    fn comment(_: &str, rest: &str) -> Option<usize> {
        match rest.strip_prefix("[[") {
            Some(rest) => Some(2 + long_bracket("[[", rest)?),
            None => Some(rest.find('\n').unwrap_or(rest.len())),
        }
    }
    fn counted(header: &str, _: &str) -> Option<usize> {
        header.trim_end_matches(':').parse().ok()
    }
    lexer!({
        skip r"\s+";
        #[scan(comment)] skip r"--";
        #[scan(long_bracket)] token LONG = r"\[=*\[";
        #[scan(counted)] token BYTES = r"[0-9]+:";
    } "-" "[" "0:" LONG BYTES);

    assert_eq!(lex("[ [=[a]]b]=] - -- c\n- --[[\n]]-"), "[ LONG:[=[a]]b]=] - - -");
    assert_eq!(lex("3:a b0:2:é"), "BYTES:3:a b 0: BYTES:2:é");
    assert_eq!(invalid(parse, "- [=[a]]"), ("[=[a]]".into(), true));
    assert_eq!(invalid(parse, "- --[[ a"), ("--[[ a".into(), true));
    // Lengths that end inside a character, past the input, and past every integer.
    assert_eq!(invalid(parse, "1:é"), ("1:".into(), false));
    assert_eq!(invalid(parse, "9:a"), ("9:".into(), false));
    assert_eq!(parse(&format!("{}:", usize::MAX)).unwrap_err().kind(), ErrorKind::InvalidToken);
}

#[test]
fn lookahead_sees_tokens_of_every_sort() {
    ll1::grammar! {
        token NAME = r"[a-z]+";
        token NUMBER = r"[0-9]+";
        Statements: Vec<u8> -> Statement*;
        #[lookahead(4)]
        Statement: u8 ->
            | NUMBER NAME "=" NUMBER => { 1 }
            | NUMBER NAME "=" "nil" => { 2 }
            | NUMBER NAME "==" => { 3 }
            | NUMBER "::" => { 4 };
    }
    assert_eq!(parse("1 a = 2 3b=nil 4 c == 5 ::"), Ok(vec![1, 2, 3, 4]));
    assert_eq!(invalid(parse, "1 :x"), (":".into(), false));
    assert_eq!(parse("1 a =").unwrap_err().kind(), ErrorKind::UnexpectedEnd);
}

#[test]
fn an_automaton_too_large_for_code_runs_from_its_tables() {
    lexer!({ token LARGE = r"[ab]*a[ab]{10}"; token LONG = r"c{300}"; } LARGE LONG "b" "+");
    assert_eq!(lex("+babbbbbbbbbbb +"), "+ LARGE:babbbbbbbbbb b +");
    assert_eq!(lex(&"c".repeat(300)), format!("LONG:{}", "c".repeat(300)));
    assert_eq!(invalid(parse, "+ab+"), ("ab".into(), false));
}

#[test]
fn operators_that_share_a_first_byte_match_longest() {
    ll1::grammar! {
        skip r" |--.*";
        token FRACTION = r"\.[0-9]";
        All: String -> all:("<" | "<<" | "<<=" | "<=" | "-" | "->" | "=" | "." | "..." | FRACTION)* => {
            all.iter().map(|token| token.text()).collect::<Vec<_>>().join(" ")
        };
    }
    assert_eq!(parse("<<<=<=<<=<-->").as_deref(), Ok("<< <= <= <<= <"));
    assert_eq!(parse("-<->- =....5..<").as_deref(), Ok("- < -> - = ... .5 . . <"));
    assert_eq!(parse("<é").unwrap_err().span().range(), 1..3);
}
