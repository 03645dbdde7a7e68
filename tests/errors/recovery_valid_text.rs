//! `recovering()` reads valid text without the tables, until an action fails. None of that may show.

use std::ops::Range;

ll1::grammar! {
    params(log: &mut Vec<String>);
    token NUMBER = r"[0-9]+";

    Block: String -> items:Item* => { items.join(" ") };
    #[recover(|span| format!("<{:?}>", span.range()))]
    Item: String -> "{" block:Block "}" => { format!("{{{block}}}") } | "!" Empty => { "!".into() } | Sum ";";
    #[recover]
    Empty: () -> ε;
    #[recover(|span| format!("[{:?}]", span.range()))]
    Sum: String ->
        | #[left(1)] a:Sum "/" b:Sum => { if b == "0" { Err("zero")? } else { format!("({a}/{b})") } }
        | byte:Byte                  => { byte.to_string() };
    Byte: u8 -> number:NUMBER => {
        log.push(number.to_string());
        number.parse()?
    };
}

/// The value, the spans of the errors, and the numbers whose actions ran.
fn outcome(text: &str) -> (Option<String>, Vec<Range<usize>>, Vec<String>) {
    let mut log = Vec::new();
    let parsed = Parser::new(text, &mut log).recovering().parse();
    (parsed.value, parsed.errors.iter().map(|error| error.span().range()).collect(), log)
}

#[test]
fn a_failed_action_in_valid_text_gets_its_stand_in_and_no_action_runs_twice() {
    let (value, errors, log) = outcome("1; ! { 2/300/4; 5/0/6; } 7;");
    assert_eq!(value.unwrap(), "1 ! {((2/[9..12])/4) ([16..19]/6)} 7");
    assert_eq!(errors, [9..12, 16..19]);
    assert_eq!(log, ["1", "2", "300", "4", "5", "0", "6", "7"]);
}

/// A syntax error at the very end has the interpreter check every token from the start.
#[test]
fn it_gives_what_checking_every_token_gives() {
    let mut rng = fastrand::Rng::with_seed(15);
    for _ in 0..300 {
        let (mut text, mut open) = (String::new(), 0);
        for _ in 0..rng.usize(..8) {
            let piece = ["{", "}", "!", "1;", "2/3;", "999;", "4/0/5;", "6/999;"][rng.usize(..8)];
            if piece != "}" || open > 0 {
                open = open + usize::from(piece == "{") - usize::from(piece == "}");
                text += &format!(" {piece}");
            }
        }
        text += &format!("{} 8; 8; 8;", "}".repeat(open));

        let (value, errors, log) = outcome(&text);
        let (longer, all_errors, longer_log) = outcome(&format!("{text} 9"));
        assert!(longer.unwrap().starts_with(&value.unwrap()), "{text}");
        assert_eq!(errors, all_errors[..all_errors.len() - 1], "{text}");
        assert_eq!(log, longer_log[..longer_log.len() - 1], "{text}");
    }
}
