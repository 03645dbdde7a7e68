//! Nothing is skipped where a raw token can come.

use crate::failure;

mod template {
    ll1::grammar! {
        #![contextual]
        #[raw] token TEXT = r"[^{$]+";
        #[raw] token VARIABLE = r"[a-z]+";
        token NAME = r"[a-z]+";
        Parts: Vec<&'input str> -> Part*;
        #[recover("?")]
        Part: &'input str ->
            | text:TEXT => { text.text() }
            | "$" name:VARIABLE => { name.text() }
            | "{" name:NAME "}" => { name.text() };
    }
}

#[test]
fn skipping_stops_and_resumes() {
    assert_eq!(template::parse(" a { b } \n").unwrap(), [" a ", "b", " \n"]);
    assert_eq!(template::parse("{a} {b}").unwrap(), ["a", " ", "b"]);
}

#[test]
fn a_raw_token_must_touch_the_token_before_it() {
    assert_eq!(template::parse("$a b").unwrap(), ["a", " b"]);
    assert_eq!(failure(template::parse("$ a")), (1, "VARIABLE".into()));
}

#[test]
fn only_a_leading_byte_order_mark_is_skipped() {
    assert_eq!(template::parse("\u{feff} a").unwrap(), [" a"]);
    assert_eq!(template::parse("\u{feff}\u{feff}a").unwrap(), ["\u{feff}a"]);
    assert_eq!(template::parse("{a}\u{feff}").unwrap(), ["a", "\u{feff}"]);
    assert_eq!(template::parse("\u{feff}"), Ok(Vec::new()));
    assert_eq!(template::Parser::new("\u{feff} a").recovering().parse().value.unwrap(), [" a"]);
}

#[test]
fn recovery_reads_the_text_after_a_repair_in_its_own_context() {
    let recovered = template::Parser::new("a {} b { c d } e {f}").recovering().parse();
    let places: Vec<_> = recovered.errors.iter().map(|error| error.span().start).collect();
    assert_eq!(places, [3, 11]);
    // The second tag is closed after its first name, which turns the rest of it into text.
    assert_eq!(recovered.value.unwrap().last_chunk(), Some(&[" d } e ", "f"]));
}

#[test]
fn a_caller_decides_whether_the_space_after_a_rule_is_skipped() {
    ll1::grammar! {
        #![contextual]
        #[raw] token REST = r"[^!]+";
        Start: &'input str -> "<" Mark rest:REST => { rest.text() } | "(" Mark ")" => { "" };
        Mark: () -> "a" "!"?;
    }
    assert_eq!(parse("( a ! )"), Ok(""));
    assert_eq!(parse("< a! b"), Ok(" b"));
    assert_eq!(failure(parse("< a !")), (4, "end of input".into()));
}
