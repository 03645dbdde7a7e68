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
