//! `#[derive]` on a rule, and `#[attr]`.

use std::collections::HashSet;

#[test]
fn a_rule_derives_more_for_itself_and_its_groups() {
    ll1::grammar! {
        token NAME = r"[a-z]+";
        #[derive(Eq, Hash)]
        #[derive(Clone, std::hash::Hash)]
        Path -> (NAME | "*" "*")+;
    }
    let paths: HashSet<_> = ["a **", "a * *", "b"].map(|text| parse(text).unwrap()).into();
    assert_eq!(paths.len(), 2);
}

#[test]
fn attributes_go_on_every_type_on_one_or_on_a_variant() {
    ll1::grammar! {
        #![attr(repr(align(32)))]
        Start -> Sign ("a" "b" | "c");
        #[derive(Default)]
        #[attr(repr(align(64)))]
        Sign -> "-" | #[attr(default)] "+";
    }
    assert_eq!((align_of::<StartGroup1>(), align_of::<Sign>()), (32, 64));
    assert_eq!(parse("+ c").unwrap().0, Sign::default());
}

#[cfg(feature = "serde")]
#[test]
fn an_arena_tree_with_spans_serialises_as_its_attributes_say() {
    ll1::grammar! {
        #![arena(bump)]
        #![spans]
        params(bump: &'input bumpalo::Bump);
        token NAME = r"[a-z]+";
        #[derive(serde::Serialize)]
        #[attr(serde(tag = "kind"))]
        Term -> "(" all:Term* ")" => List | #[attr(serde(rename = "word"))] text:NAME;
    }
    let word = serde_json::json!({"kind": "word", "text": "a", "span": {"start": 1, "end": 2}});
    assert_eq!(
        serde_json::to_value(parse("(a)", &bumpalo::Bump::new()).unwrap()).unwrap(),
        serde_json::json!({"kind": "List", "all": [word], "span": {"start": 0, "end": 3}})
    );
}
