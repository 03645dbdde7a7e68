//! A contextual GraphQL needs no list of keywords as names.

mod grammar;

use test_support::corpus;

use self::grammar::{Document, parse};

const KEYWORDS: &str = "query mutation subscription fragment schema extend scalar type implements \
    interface union enum input directive repeatable on true false null";

fn definitions(text: &str) -> Result<usize, String> {
    parse(text).map(|Document(definitions)| definitions.len()).map_err(|error| error.to_string())
}

#[test]
fn every_keyword_is_a_name() {
    let document = "query W($W: [W!] = {W: 1}) @W(W: $W) { W: W(W: 1) { W ... on W { W } } }
        type W implements W & W { W(W: W): W }
        union W = W | W
        directive @W repeatable on FIELD
        extend input W { W: W }";
    for keyword in KEYWORDS.split(' ') {
        assert_eq!(definitions(&document.replace('W', keyword)), Ok(5), "{keyword}");
    }
}

#[test]
fn a_fragment_has_any_name_but_on() {
    for word in KEYWORDS.split(' ').chain(["only", "o"]) {
        for text in [format!("fragment {word} on T {{ a }}"), format!("{{ ...{word} }}")] {
            assert_eq!(parse(&text).is_ok(), word != "on", "{text}");
        }
    }
}

#[test]
fn an_enum_value_is_any_name_but_true_false_or_null() {
    for word in KEYWORDS.split(' ').chain(["nullable", "True"]) {
        let is_allowed = !["true", "false", "null"].contains(&word);
        assert_eq!(parse(&format!("enum E {{ A {word} }}")).is_ok(), is_allowed, "{word}");
    }
}

#[test]
fn a_value_is_a_keyword_where_it_can_be() {
    let tree = format!("{:?}", parse("{ a(b: [true trueish null on]) }").unwrap());
    assert!(tree.contains(r#"BooleanValue(True), EnumValue(EnumValue("trueish")), NullValue"#));
    assert!(tree.contains(r#"EnumValue("on")"#));
}

#[test]
fn a_keyword_does_not_run_into_a_name() {
    assert_eq!(definitions("scalar A scalar B"), Ok(2));
    assert_eq!(parse("scalar A scalarB").unwrap_err().column(), 10);
    assert_eq!(
        definitions("fragment F onT { a }"),
        Err(r#"1:12: expected "on", found "onT""#.into())
    );
}

#[test]
#[ignore = "needs the shared corpora"]
fn a_large_schema_is_read() {
    let [schema] = &corpus::files("graphql", "graphql")[..] else { panic!("one schema") };
    assert_eq!(definitions(&std::fs::read_to_string(schema).unwrap()), Ok(1624));
}
