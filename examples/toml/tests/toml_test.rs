//! The files of the toml-test suite.

use std::fs;
use std::path::PathBuf;

use regex_automata::meta::Regex;
use serde_json::Value as Json;
use test_support::{corpus, mutation};

use crate::document::datetime::{Date, DateTime, Time};
use crate::document::{Builder, Value};
use crate::grammar::{Parser, errors, read};
use crate::read_utf8;

pub fn valid_files() -> Vec<PathBuf> {
    let files = corpus::files("toml-test/valid", "toml");
    assert_eq!(files.len(), 210);
    files
}

/// Whether a value is the one that the suite describes. There, a scalar is a type and a text.
pub fn agrees(value: &Value, expected: &Json) -> bool {
    let text_if = |kind: &str| expected["value"].as_str().filter(|_| expected["type"] == kind);
    let is = |kind: &str, ours: String| text_if(kind) == Some(&ours);
    let is_moment = |kind: &str, ours: String| text_if(kind).map(with_nanoseconds) == Some(ours);
    match value {
        Value::String(text) => is("string", text.to_string()),
        Value::Integer(integer) => is("integer", integer.to_string()),
        Value::Boolean(boolean) => is("bool", boolean.to_string()),
        Value::Float(ours) => text_if("float").is_some_and(|text| {
            let theirs: f64 = text.parse().unwrap();
            ours.to_bits() == theirs.to_bits() || ours.is_nan() && theirs.is_nan()
        }),
        Value::Date(date) => is("date-local", date_text(date)),
        Value::Time(time) => is_moment("time-local", time_text(time)),
        Value::DateTime(DateTime { date, time, offset }) => {
            let local = format!("{}T{}", date_text(date), time_text(time));
            match *offset {
                Some(minutes) => is_moment("datetime", local + &offset_text(minutes)),
                None => is_moment("datetime-local", local),
            }
        }
        Value::Array(ours) => expected.as_array().is_some_and(|theirs| {
            ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(a, b)| agrees(a, b))
        }),
        Value::Table(ours) => expected.as_object().is_some_and(|theirs| {
            ours.iter().len() == theirs.len()
                && theirs.iter().all(|(key, b)| ours.get(key).is_some_and(|a| agrees(a, b)))
        }),
    }
}

fn date_text(Date { year, month, day }: &Date) -> String {
    format!("{year:04}-{month:02}-{day:02}")
}

fn time_text(Time { hour, minute, second, nanosecond }: &Time) -> String {
    format!("{hour:02}:{minute:02}:{second:02}.{nanosecond:09}")
}

fn offset_text(minutes: i16) -> String {
    let sign = if minutes < 0 { '-' } else { '+' };
    match minutes.abs() {
        0 => "Z".to_owned(),
        minutes => format!("{sign}{:02}:{:02}", minutes / 60, minutes % 60),
    }
}

/// Pads the fraction of a second to nine digits.
fn with_nanoseconds(text: &str) -> String {
    let (whole, rest) = text.split_at(text.find(':').unwrap() + ":00:00".len());
    let rest = rest.trim_start_matches('.');
    let (fraction, offset) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
    format!("{whole}.{fraction:0<9}{offset}")
}

#[test]
#[ignore = "needs the shared corpora"]
fn valid_files_give_their_values() {
    for path in valid_files() {
        let text = read_utf8(&path).unwrap();
        let table = read(&text).unwrap_or_else(|error| panic!("{}:{error}", path.display()));
        let json = fs::read(path.with_extension("json")).unwrap();
        let value = Value::Table(table);
        assert!(agrees(&value, &serde_json::from_slice(&json).unwrap()), "{path:?}: {value:?}");
        assert_eq!(errors(&text), [], "{path:?}");
    }
}

#[test]
#[ignore = "needs the shared corpora"]
fn invalid_files_are_refused() {
    let files = corpus::files("toml-test/invalid", "toml");
    assert_eq!(files.len(), 499);
    for path in files {
        match read_utf8(&path) {
            Ok(text) => {
                assert!(read(&text).is_err() && !crate::errors(&text).is_empty(), "{path:?}");
            }
            Err(message) => assert!(message.contains("is not UTF-8"), "{message}"),
        }
    }
}

#[test]
#[ignore = "needs the shared corpora"]
fn every_file_reads_back_from_its_syntax_tree() {
    let files = corpus::files("toml-test", "toml");
    let texts: Vec<String> = files.iter().filter_map(|path| read_utf8(path).ok()).collect();
    for text in &texts {
        let tree = Parser::new(text, &mut Builder::default()).syntax_tree();
        assert_eq!(tree.tokens().map(|leaf| leaf.text()).collect::<String>(), *text);
        let mut syntax_errors = errors(text);
        syntax_errors.retain(|error| error.kind() != ll1::ErrorKind::Action);
        assert_eq!(tree.errors(), syntax_errors, "{text}");
    }
    println!("TOML: {} of {} files are UTF-8, and read back", texts.len(), files.len());
    assert!(texts.len() > 690);
}

/// Each valid file, with one token wrong in each of many ways.
pub fn for_each_mutation(mut check: impl FnMut(&str)) {
    let token = Regex::new(
        r#"(?x) \#[^\r\n]* | \r?\n
        | """(?s:\\.|[^\\])*?"{3,5} | '''(?s:.)*?'{3,5} | "(\\.|[^"\\])*" | '[^']*'
        | \d{4}-\d\d-\d\d[Tt\x20]\d[-+:.\w]* | [-+]?\d[-+:.\w]* | [-+\w]+
        | (?m:^)\[\[ | \]\](?mR:$) | [^\s\x{FEFF}]"#,
    )
    .unwrap();
    let punctuation = ["[", "]", "[[", "]]", "{", "}", ",", ".", "=", "\n"];
    let words = ["key", "true", "false", "1", "1.5", "1979-05-27", "07:32:00"];
    let longer = ["1979-05-27T07:32:00Z", "\"text\"", "'text'", "\"\"\"text\"\"\"", "'''text'''"];
    let vocabulary = [&punctuation[..], &words, &longer].concat();
    let mut rng = fastrand::Rng::with_seed(6);
    for path in valid_files() {
        let text = read_utf8(&path).unwrap();
        let spans = token.find_iter(&text).map(|found| found.range());
        let tokens: Vec<_> = spans.filter(|span| !text[span.clone()].starts_with('#')).collect();
        if tokens.is_empty() {
            continue;
        }
        for _ in 0..30 {
            check(&mutation::mutate(&text, &tokens, &vocabulary, &mut rng));
        }
    }
}

#[test]
#[ignore = "needs the shared corpora"]
fn one_mistake_gives_one_error() {
    let mut tally = mutation::Tally::default();
    for_each_mutation(|mutated| {
        let errors = errors(mutated);
        assert_eq!(errors.is_empty(), read(mutated).is_ok(), "{mutated}");
        tally.add(errors.len());
    });
    tally.assert_nine_in_ten("TOML");
}
