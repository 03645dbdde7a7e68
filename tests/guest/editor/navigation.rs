//! Go to definition, find references and rename, from each place where a name stands.

use std::ops::Range;

use super::document::Document;
use super::{EXTERNAL, LANGUAGE, small_grammar};

/// Each place of `name` as a whole word, unless it is marked as another.
fn places(text: &str, name: &str) -> Vec<Range<usize>> {
    let is_letter = |letter: char| letter.is_alphanumeric() || letter == '_';
    let all = text.match_indices(name).map(|(start, _)| start..start + name.len());
    all.filter(|place| {
        let (before, after) = (&text[..place.start], &text[place.end..]);
        !before.ends_with(is_letter)
            && !after.starts_with(is_letter)
            && !after.starts_with("/*other*/")
    })
    .collect()
}

/// Checks the name after the `^` in `definition` from all its places in the grammar, and gives the
/// text with `New` after each.
#[track_caller]
fn check(document: &mut Document, definition: &str) -> String {
    let (start, text) = (document.find(definition), document.text.clone());
    let name = text[start..].split(|it: char| !it.is_alphanumeric() && it != '_').next().unwrap();
    let (places, new_name) = (places(&text, name), format!("{name}New"));
    let mut renamed = text.clone();
    for place in places.iter().rev() {
        renamed.replace_range(place.clone(), &new_name);
    }
    let renamed = renamed.replace(&format!("{name}Group"), &format!("{new_name}Group"));

    let (defined, grammar_end) =
        (start..start + name.len(), text.find("\npub fn i").unwrap_or(text.len()));
    for at in places.iter().map(|place| place.start).filter(|&at| at < grammar_end) {
        let context = format!("{name} after {:?}", text[..at].lines().last());
        assert_eq!(document.definitions(at), std::slice::from_ref(&defined), "{context}");
        assert_eq!(document.references(at), places, "{context}");
        assert_eq!(document.renamed(at, &new_name), renamed, "{context}");
    }
    renamed
}

#[test]
#[ignore = "needs rust-analyzer"]
fn tree_rules() {
    let mut document = Document::open(LANGUAGE);
    for definition in ["^Program ->", "^Statement -> Block", "^if_part ->"] {
        check(&mut document, definition);
    }
    let renamed = check(&mut document, "pub ^Block");
    document.set_text(&renamed);
    assert_eq!(document.diagnostics(), [""; 0]);
}

#[test]
#[ignore = "needs rust-analyzer"]
fn typed_rules_and_tokens() {
    let mut document = Document::open(LANGUAGE);
    let rules = ["pub ^Amount", "^Term:", "^Small:", "^Spare:"];
    for definition in
        rules.into_iter().chain(["token ^NUMBER", "token ^NAME", "token ^COMMA", "skip ^COMMENT"])
    {
        check(&mut document, definition);
    }
}

#[test]
#[ignore = "needs rust-analyzer"]
fn rules_with_parameters() {
    let mut document = Document::open(LANGUAGE);
    for definition in ["^Listed<Element>", "<^Element>", "^Many<One>", "Many<^One>"] {
        check(&mut document, definition);
    }
}

#[test]
#[ignore = "needs rust-analyzer"]
fn a_type_is_renamed_from_rust() {
    let mut document = Document::open(&small_grammar(""));
    let renamed = document.renamed(document.find("_: ^Pair"), "Couple");
    assert_eq!(renamed, document.text.replace("Pair", "Couple"));
}

#[test]
#[ignore = "needs rust-analyzer"]
fn external_tokens_in_a_function() {
    let mut document = Document::open(EXTERNAL);
    for definition in ["token ^DIGIT", "token ^DOT", "^Rest ->", "^Made:"] {
        check(&mut document, definition);
    }
}

#[test]
#[ignore = "needs rust-analyzer"]
fn with_an_error() {
    for rules in [
        r#"Start -> Pair "!";"#,
        "Start -> Count Missing Pair WORD;",
        "Start -> WORD Pair",
        "Half -> (Count | Pair) next: ;",
        "Half: u8 -> WORD => { 1 } Pair Count;",
        "Half (WORD Pair) Count;",
        "Half -> Twice<Pair Count;",
        "Half -> Twice<Pair Count>;",
    ] {
        let mut document = Document::open(&small_grammar(rules));
        for definition in ["^Pair ->", "^Count:", "token ^WORD", "^Twice<Part>"] {
            check(&mut document, definition);
        }
    }
}

#[test]
#[ignore = "needs rust-analyzer"]
fn only_real_errors_are_shown() {
    let siblings = r#"
        macro_rules! language {
            ($name:ident) => { ll1::grammar! { token word = "w"; $name: &'input str -> type<word> => { "" }; type<t> -> t; } };
        }
        pub mod one { language!(First); }
        pub mod two { language!(First); pub const LENGTH: usize = GRAMMAR.len(); }
    "#;
    for text in [LANGUAGE, EXTERNAL, siblings] {
        assert_eq!(Document::open(text).diagnostics(), [""; 0]);
    }
    let mut document = Document::open(&small_grammar(r#"Start -> "!" Missing;"#));
    assert_eq!(document.diagnostics(), ["Missing: there is no rule or token called `Missing`"]);
}
