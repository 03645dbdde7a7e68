//! What a hover says, on a use and on a definition.

use super::document::Document;
use super::{EXTERNAL, LANGUAGE, small_grammar};

#[track_caller]
fn check(document: &mut Document, places: &[&str], parts: &[&str]) {
    for place in places {
        let hover = document.hover(document.find(place)) + "\n";
        let first = hover.lines().nth(2).unwrap();
        assert_eq!(hover.lines().filter(|line| line == &first).count(), 1, "said twice:\n{hover}");
        for part in parts {
            assert!(hover.contains(part), "{place} lacks {part:?}:\n{hover}");
        }
    }
}

#[test]
#[ignore = "needs rust-analyzer"]
fn rules() {
    let document = &mut Document::open(LANGUAGE);
    let first = "FIRST   NAME \"program\" \"do\" \"{\" \"list\" \"count\" \"if\"\n";
    check(
        document,
        &["body:^Statement", "^Statement -> \"list"],
        &["A single step.", "enum Statement<'input>", first],
    );
    let sets = "FIRST   NUMBER \"(\" \"+\" \"-\"\nFOLLOW  $ \";\"\n";
    check(
        document,
        &["\" ^Amount", "pub ^Amount"],
        &["Terms, added up.", "type Amount = Amount", sets],
    );
    check(document, &["^Spare"], &["For later.", "type Spare = u8", "FIRST   NAME\n"]);
    check(document, &["| ^if_part"], &["type if_part = IfPart<'input>", "FIRST   \"if\"\n"]);
    let sets = "Listed<Block>\nFIRST   \"{\" ε\nFOLLOW  \".\"\n";
    check(document, &["^Listed<Block>", "^Listed<Element>"], &["With commas between.", sets]);
    check(
        document,
        &["^Many<NAME>"],
        &["type Many<One> = Vec<One>", "FIRST   \"[\"\nFOLLOW  \";\"\n"],
    );
    check(document, &["| ^Block)", "pub ^Block"], &["struct Block<'input>", "FIRST   \"{\"\n"]);
}

#[test]
#[ignore = "needs rust-analyzer"]
fn tokens() {
    let document = &mut Document::open(LANGUAGE);
    let parts = ["Some digits.", "Token<'input>", r#"token NUMBER = r"[0-9]+";"#, "FOLLOW  "];
    check(document, &["n:^NUMBER", "token ^NUMBER"], &parts);
    check(document, &["^NAME \"=\""], &["FOLLOW  NAME \"=\" \"]\"\n"]);
    check(document, &["^COMMENT"], &["Up to the end of the line.", r#"skip COMMENT = "//.*";"#]);
    document.set_text(EXTERNAL);
    let parts = ["From 0 to 9.", "type DIGIT = u8", "Tok::Digit(value)", "FOLLOW  $ DOT\n"];
    check(document, &["-> ^DIGIT"], &parts);
}

#[test]
#[ignore = "needs rust-analyzer"]
fn with_a_conflict() {
    let document = &mut Document::open(&small_grammar(r#"Start -> Pair "!";"#));
    check(document, &["-> ^Pair"], &["FIRST   \"(\"\nFOLLOW  WORD \"!\" \".\"\n"]);
    check(
        document,
        &["Pair ^Count"],
        &["type Count = usize", "FIRST   WORD \".\"\nFOLLOW  WORD\n"],
    );
}

#[test]
#[ignore = "needs rust-analyzer"]
fn bindings() {
    let mut document = Document::open(LANGUAGE);
    let (binding, used) = (document.find("^terms:"), document.find("^terms.iter"));
    assert!(document.hover(used).contains("terms: Vec<i64>"));
    assert_eq!(document.definitions(used), std::slice::from_ref(&(binding..binding + 5)));
}
