//! The formatter.

use std::fs;

use test_support::corpus;

use super::toml_test::{agrees, for_each_mutation, valid_files};
use crate::document::{Builder, Value};
use crate::format::format;
use crate::grammar::{Parser, SyntaxKind, read};
use crate::read_utf8;

fn assert_formats(text: &str, expected: &str) {
    assert_eq!(format(text), expected);
    assert_eq!(format(expected), expected);
}

fn comments(text: &str) -> Vec<&str> {
    let tree = Parser::new(text, &mut Builder::default()).syntax_tree();
    let comments = tree.tokens().filter(|leaf| leaf.kind() == SyntaxKind::CommentToken);
    comments.map(|comment| comment.text()).collect()
}

/// Only white space changes, and each line with a syntax error is still there. Gives whether it has any.
fn assert_nothing_is_lost(text: &str) -> bool {
    let formatted = format(text);
    let visible = |text: &str| text.replace([' ', '\t', '\r', '\n'], "");
    assert_eq!(visible(&formatted), visible(text));
    let tree = Parser::new(text, &mut Builder::default()).syntax_tree();
    for error in tree.errors() {
        let number = text[..error.span().start].matches('\n').count();
        let broken = text.split('\n').nth(number).unwrap();
        assert!(formatted.split('\n').any(|line| line == broken), "{text:?} gave {formatted:?}");
    }
    !tree.errors().is_empty()
}

#[test]
fn spaces_are_made_regular() {
    assert_formats("  a . 'b'=[ 1 ,[ 2 ] , ]\t", "a.'b' = [1, [2],]\n");
    assert_formats("[ a . b ]\n\t[[ c ]]", "[a.b]\n[[c]]\n");
    assert_formats("a={b=1,c={  },d=[{e=2}]}", "a = { b = 1, c = {}, d = [{ e = 2 }] }\n");
}

#[test]
fn blank_lines_are_single_and_only_between_others() {
    assert_formats("\n \na = 1\n\n\t\n\nb = 2\n\n\n", "a = 1\n\nb = 2\n");
    assert_formats(" \n\n", "");
}

#[test]
fn an_array_of_several_lines_is_indented() {
    assert_formats(
        "a = [\n1,2,\n[[\n3\n]],\n      ]",
        "a = [\n    1, 2,\n    [[\n        3\n    ]],\n]\n",
    );
}

#[test]
fn comments_stay_where_they_are() {
    assert_formats(
        "  #one  =1\n[a]#two\nb=[   # three\n# four\n1#five\n]#six",
        "#one  =1\n[a] #two\nb = [ # three\n    # four\n    1 #five\n] #six\n",
    );
}

#[test]
fn strings_line_ends_and_the_byte_order_mark_are_kept() {
    assert_formats("a='''\n  x=1\n\n\n'''", "a = '''\n  x=1\n\n\n'''\n");
    assert_formats("\u{feff} a=1\r\n\r\nb=2", "\u{feff}a = 1\r\n\r\nb = 2\r\n");
}

#[test]
fn a_broken_entry_is_untouched_and_its_neighbours_are_not() {
    for broken in
        [" b  =", "b  1 # c", " =  1", "[ b ", "b=[1  2]", "b=[\n 1,,\n  2]", "b=  ?", "b=  'open"]
    {
        assert_formats(&format!("a=1\n{broken}\nz=2"), &format!("a = 1\n{broken}\nz = 2\n"));
        assert_formats(&format!("a=1\n{broken}"), &format!("a = 1\n{broken}"));
    }
}

#[test]
fn what_lies_past_the_last_error_reported_is_untouched() {
    let text = "a  =\nb = 1\nc = 2\n".repeat(150) + "z=1";
    assert_eq!(format(&text), text);
}

#[test]
fn deep_arrays_give_output_in_proportion() {
    let text = format!("a = {}{}", "[\n".repeat(30_000), "]\n".repeat(30_000));
    let formatted = format(&text);
    assert!(read(&formatted).is_ok() && formatted.len() < 40 * text.len());
}

#[test]
#[ignore = "needs the shared corpora"]
fn valid_files_keep_their_values_and_comments() {
    let mut kept = 0;
    for path in valid_files() {
        let text = read_utf8(&path).unwrap();
        let formatted = format(&text);
        let json = serde_json::from_slice(&fs::read(path.with_extension("json")).unwrap()).unwrap();
        assert!(agrees(&Value::Table(read(&formatted).unwrap()), &json), "{path:?}");
        assert_eq!(comments(&formatted), comments(&text), "{path:?}");
        assert_eq!(format(&formatted), formatted, "{path:?}");
        assert!(!assert_nothing_is_lost(&text));
        kept += comments(&text).len();
    }
    println!("TOML: the formatter kept {kept} comments");
    assert!(kept > 100);
}

#[test]
#[ignore = "needs the shared corpora"]
fn broken_files_keep_their_broken_lines() {
    let mut broken = 0;
    let mut check = |text: &str| broken += usize::from(assert_nothing_is_lost(text));
    let files = corpus::files("toml-test/invalid", "toml");
    files.iter().filter_map(|path| read_utf8(path).ok()).for_each(|text| check(&text));
    for_each_mutation(check);
    println!("TOML: the formatter kept the broken lines of {broken} files");
    assert!(broken > 1000);
}
