//! What is offered at the `^`.

use super::document::Document;
use super::small_grammar;

fn offers(text: &str) -> Vec<String> {
    Document::open(&text.replace('^', "")).completions(text.find('^').unwrap())
}

#[test]
#[ignore = "needs rust-analyzer"]
fn rules_and_tokens() {
    for rules in [
        "Start -> Pa^;",
        "Start -> ^;",
        "Start -> Pair^;",
        "Start -> WORD ^ Missing;",
        "Start -> Missing (WORD | ^)*;",
        "Start -> WORD+ % ^;",
        "Start -> Twice<^>;",
        "Start -> Twice<Pa^",
        "Start -> \"!\" Pa^",
        "Start -> \"!\" ^",
        "Start -> \"!\" last:P^;",
        "Start -> AVeryLongNameThatNoRuleInThisGrammarHasAndNoneIsEverLikelyToHave^;",
        "^",
    ] {
        assert_eq!(
            offers(&small_grammar(rules)),
            ["Count", "Pair", "Start", "Twice", "WORD"],
            "{rules}"
        );
    }
}

#[test]
#[ignore = "needs rust-analyzer"]
fn parameters() {
    let offered = offers(&small_grammar("Maybe<Inner> -> In^;"));
    assert_eq!(offered, ["Count", "Inner", "Maybe", "Pair", "Start", "Twice", "WORD"]);
}

#[test]
#[ignore = "needs rust-analyzer"]
fn actions_and_types() {
    for (rules, wanted) in [
        ("pub Size: usize -> word:WORD => { word.te^ };", "text"),
        ("pub Size: usize -> word:WORD => { wo^ };", "word"),
        ("Size: usize -> word:WORD => { word.^ }; Start -> Missing;", "text"),
        ("pub Text: Stri^ -> WORD => { todo!() };", "String"),
    ] {
        let offered = offers(&small_grammar(rules));
        assert!(offered.iter().any(|it| it == wanted), "{rules}: {offered:?}");
        assert!(!offered.iter().any(|it| it == "Count"), "{rules}");
    }
}
