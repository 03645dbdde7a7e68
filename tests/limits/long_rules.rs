//! Alternatives and chains of rules so long that their code must be cut into parts.

/// Doubles the items once for each `twice`.
macro_rules! long_grammar {
    ([] [$($head:tt)*] [$($items:tt)*] [$($tail:tt)*]) => {
        ll1::grammar! { $($head)* $($items)* $($tail)* }
    };
    ([twice $($rest:tt)*] $head:tt [$($items:tt)*] $tail:tt) => {
        long_grammar! { [$($rest)*] $head [$($items)* $($items)*] $tail }
    };
}

#[test]
fn thousands_of_tokens_in_a_row() {
    long_grammar! {
        [twice twice twice twice twice twice twice twice twice twice twice twice]
        [S: &'input str -> first:"<"] ["a"] [=> { first.text() };]
    }
    assert_eq!(parse(&format!("<{}", "a".repeat(4096))), Ok("<"));
    assert_eq!(parse(&format!("<{}", "a".repeat(4097))).unwrap_err().span().start, 4097);
}

#[test]
fn options_and_recursion_far_into_an_alternative() {
    long_grammar! {
        [twice twice twice twice twice twice twice]
        [S: usize -> first:"<"]
        ["a" "b"?]
        [inner:S? last:("c" | "dd")* ">" => |span| {
            first.len() + inner.unwrap_or(0) + last.len() + span.start
        };]
    }
    let (plain, full) = ("a".repeat(128), "ab".repeat(128));
    assert_eq!(parse(&format!("<{plain}<{full}c dd>c>")), Ok(2 + 3 + 129));
    let error = parse(&format!("<{plain}")).unwrap_err();
    assert_eq!(error.expected(), [r#""<""#, r#"">""#, r#""b""#, r#""c""#, r#""dd""#]);
}
