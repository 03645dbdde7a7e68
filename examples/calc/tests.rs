//! The `calc` example, through its session.

use crate::session::Session;

/// What a session prints for these lines: its values, then its errors.
fn converse(lines: &str, prompts: bool) -> (String, String) {
    let (mut values, mut errors) = (Vec::new(), Vec::new());
    let mut session = Session::new(&mut values, &mut errors);
    session.converse(lines.as_bytes(), prompts).unwrap();
    assert_eq!(session.has_failed(), !errors.is_empty());
    (String::from_utf8(values).unwrap(), String::from_utf8(errors).unwrap())
}

#[test]
fn operators_bind_as_in_mathematics() {
    let lines = "1 + 2 * 3\n8 - 3 - 2\n2 ^ 3 ^ 2\n-2 ^ 2\n2 ^ -1\n(1 + 2) * 3\n7 % 4 / 2";
    assert_eq!(converse(lines, false).0, "7\n3\n512\n-4\n0.5\n9\n1.5\n");
}

#[test]
fn variables_last_from_line_to_line() {
    assert_eq!(converse("let größe = 1 + 2\r\ngröße * größe\r\n", false).0, "3\n9\n");
}

#[test]
fn an_incomplete_line_goes_on_and_runs_once() {
    let (values, _) = converse("let x = 1\n(let x = x + 1) * (\n3)\nx\n", true);
    assert_eq!(values, "> 1\n> . 6\n> 2\n> ");
}

#[test]
fn an_empty_line_or_the_end_gives_up_an_incomplete_one() {
    let (values, errors) = converse("1 +\n\n2\n(3", false);
    assert_eq!(values, "2\n");
    assert_eq!(errors.matches("end of input").count(), 2, "{errors}");
}

#[test]
fn every_error_is_shown_and_none_changes_a_variable() {
    let (values, errors) = converse("let x = 1\nlet x = a + (1 / 0) + b\nx", false);
    assert_eq!(values, "1\n1\n");
    for message in ["`a` has no value", "division by zero", "`b` has no value"] {
        assert!(errors.contains(message), "{errors}");
    }
}
