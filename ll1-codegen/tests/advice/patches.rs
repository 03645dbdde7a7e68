//! Where patches land in a text.

use crate::follow::follow_once;

#[test]
fn an_attribute_goes_before_pub_but_not_into_a_comment() {
    let grammar = |attribute| {
        format!(
            "S -> A B; {attribute}pub A -> 'é' 'b' | 'é' 'c'; // not pub
            {attribute}B -> 'd' 'e' | 'd' 'f';"
        )
    };
    assert_eq!(follow_once(&grammar("")), grammar("#[rewrite] "));
}

#[test]
fn what_two_errors_advise_is_put_in_once() {
    let grammar = "S -> 'a' 'b' | 'a' 'c' | 'x' ('d' 'e' | 'd' 'f');";
    assert_eq!(follow_once(grammar), format!("#[rewrite] {grammar}"));
}

#[test]
fn a_bound_item_is_preferred_in_parentheses() {
    assert_eq!(
        follow_once("S -> 'i' S other:('e' S)? | 'x';"),
        "S -> 'i' S other:(#[prefer] ('e' S)?) | 'x';"
    );
}
