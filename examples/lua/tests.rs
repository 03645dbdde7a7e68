//! The `lua` example, beside `luac5.4`.

mod syntax_tree;

use std::io::Write;
use std::ops::Range;
use std::process::{Command, Stdio};

use regex_automata::meta::Regex;
use test_support::{corpus, mutation};

use crate::common;
use crate::grammar::{self, Exp, Parser, Stat, parse};
use crate::literals::Number;

fn returned(source: &str) -> Result<Exp<'_>, ll1::Error> {
    let last = parse(source)?.0.last.unwrap().into_inner();
    Ok(last.values.unwrap().into_inner().0.remove(0).into_inner())
}

fn statements(source: &str) -> Vec<String> {
    let parsed = Parser::new(source).recovering().parse();
    let name = |statement: &ll1::Node<Stat<'_>>| {
        format!("{statement:?}").chars().take_while(char::is_ascii_alphabetic).collect()
    };
    parsed.value.unwrap().0.statements.iter().map(name).collect()
}

#[test]
fn statements_that_start_alike_are_told_apart() {
    let source =
        "a.b[c]:d'x'.e, f = 1, 2; a.b(c){d} (a).b = 1 for i = 1, 2 do end for k, v in t do end
        local function f(a, b, ...) end local x <const>, y = {x, x = 1; [x] = 2,} ::top:: goto top";
    let names = [
        "Assign",
        "Empty",
        "Assign",
        "NumericFor",
        "GenericFor",
        "LocalFunction",
        "Local",
        "Label",
        "Goto",
    ];
    assert_eq!(statements(source), names);
    assert_eq!(statements("f()\n(g)()"), ["Call"]);
}

#[test]
fn what_the_manual_forbids_is_refused() {
    let sources = [
        "a",
        "f() = 1",
        "(a) = 1",
        "a:b = 1",
        "a, b",
        "return 1 x = 2",
        "x = {,}",
        "function f(..., a) end",
    ];
    let tokens = [
        "x = 3x",
        "x = 1..2",
        "x = 0x",
        "x = '\\256'",
        "x = '\\q'",
        "x = 'a\nb'",
        "x = [=[ ]]",
        "--[[",
        "é = 1",
    ];
    for source in sources.into_iter().chain(tokens) {
        assert!(parse(source).is_err(), "{source}");
    }
}

#[test]
fn operators_have_the_manuals_precedence() {
    let tree = returned("return not nil == -true ^ false .. nil .. ... or nil").unwrap();
    let expected = r#"Or(Comparison(Unary("not", Nil), "==", Concat(Unary("-", Power(True, False)), Concat(Nil, Varargs))), Nil)"#;
    assert_eq!(format!("{tree:?}"), expected);
}

#[test]
fn numerals_have_their_values() {
    let cases = [
        ("345", Number::Integer(345)),
        ("0xffffffffffffffff", Number::Integer(-1)),
        ("9223372036854775808", Number::Float(2f64.powi(63))),
        ("314.16e-2", Number::Float(314.16e-2)),
        (".5", Number::Float(0.5)),
        ("3.", Number::Float(3.0)),
        ("0xA.8p1", Number::Float(21.0)),
        ("0X.1P-4", Number::Float(1.0 / 256.0)),
    ];
    for (numeral, value) in cases {
        assert_eq!(returned(&format!("return {numeral}")), Ok(Exp::Numeral(value)));
    }
    assert!(matches!(returned("return 0xe+1"), Ok(Exp::Sum(..))));
}

#[test]
fn strings_have_their_bytes() {
    let cases: [(&[u8], &[u8]); 5] = [
        (br#"'\97\0651\x41\n\'"'"#, b"aA1A\n'\""),
        (b"\"a\\z  \r\n b\\\r\nc\"", b"ab\nc"),
        (br"'\u{41}\u{e9}\u{20AC}\u{7FFFFFFF}'", b"A\xC3\xA9\xE2\x82\xAC\xFD\xBF\xBF\xBF\xBF\xBF"),
        (b"--[=[ ]] ]=] [==[\r\na]=]\r\nb]==] --[ x", b"a]=]\nb"),
        (b"'\xE9\xC3\xA9'", b"\xE9\xC3\xA9"),
    ];
    for (literal, value) in cases {
        let source =
            common::decode_with_stand_ins(&[b"#!/bin/lua\nreturn ", literal].concat()).unwrap();
        assert_eq!(returned(grammar::without_shebang(&source)), Ok(Exp::String(value.into())));
    }
}

#[test]
fn broken_statements_leave_the_others_whole() {
    assert_eq!(
        statements("a = 1\nlocal = 2\nf(a)\nb = 2 + * 3\nbreak"),
        ["Assign", "Error", "Call", "Error", "Break"]
    );
}

#[test]
fn a_broken_statement_need_not_run_its_actions() {
    let source = "if 1e9x";
    assert_eq!(parse(source).unwrap_err().kind(), ll1::ErrorKind::Action);

    let errors = Parser::new(source).recovering().parse().errors;
    assert_eq!(errors.last().unwrap().kind(), ll1::ErrorKind::UnexpectedEnd);
}

#[test]
fn deep_nesting_needs_no_call_stack() {
    let source =
        ["f(function() x = {(".repeat(20_000), "1".to_owned(), ")} end)".repeat(20_000)].concat();
    let thread = std::thread::Builder::new().stack_size(64 * 1024);
    assert!(thread.spawn(move || parse(&source).is_ok()).unwrap().join().unwrap());
}

fn corpus() -> Vec<String> {
    let files = corpus::files("lua", "lua");
    assert_eq!(files.len(), 72);
    let read = |path| {
        grammar::without_shebang(&common::read_text_with_stand_ins(path).unwrap()).to_owned()
    };
    files.into_iter().map(read).collect()
}

const SYMBOLS: &str =
    "... .. :: << >> // == ~= <= >= + - * / % ^ # & ~ | < > = ( ) { } [ ] ; : , .";
const WORDS: &str = "and break do else elseif end false for function goto if in local nil not or repeat \
                     return then true until while name 1 'text'";

/// The tokens of a valid file.
fn tokens(source: &str) -> Vec<Range<usize>> {
    let long_bracket = |text: &str| {
        let signs = text
            .strip_prefix('[')?
            .split('[')
            .next()
            .filter(|signs| signs.bytes().all(|byte| byte == b'='))?;
        Some(text.find(&format!("]{signs}]"))? + signs.len() + 2)
    };
    let other = Regex::new(
        r#"^(?s:\s+|--[^\n]*|"(\\.|[^"])*"|'(\\.|[^'])*'|\.?[0-9]([eEpP][+-]|[\w.])*|\w+|\.{1,3}|::|<<|>>|//|[=~<>]=|.)"#,
    );
    let other = other.unwrap();
    let (mut tokens, mut start) = (Vec::new(), 0);
    while start < source.len() {
        let rest = &source[start..];
        let dashes = if rest.starts_with("--") { 2 } else { 0 };
        let length = long_bracket(&rest[dashes..])
            .map_or_else(|| other.find(rest).unwrap().len(), |length| dashes + length);
        if dashes == 0 && !rest.starts_with(char::is_whitespace) {
            tokens.push(start..start + length);
        }
        start += length;
    }
    tokens
}

fn for_each_mutation(seed: u64, per_file: usize, mut check: impl FnMut(&str)) {
    let vocabulary: Vec<_> = SYMBOLS.split(' ').chain(WORDS.split(' ')).collect();
    let mut rng = fastrand::Rng::with_seed(seed);
    for source in corpus() {
        let tokens = tokens(&source);
        (0..per_file)
            .for_each(|_| check(&mutation::mutate(&source, &tokens, &vocabulary, &mut rng)));
    }
}

/// Whether `luac` finds the syntax right; `None` if it stopped at a fault of another sort.
fn luac_accepts(source: &str) -> Option<bool> {
    const NOT_SYNTAX: [&str; 7] = [
        "no visible label",
        "break outside loop",
        "already defined",
        "jumps into the scope",
        "outside a vararg function",
        "assign to const variable",
        "unknown attribute",
    ];
    let mut luac = Command::new("luac5.4");
    let mut luac = luac
        .args(["-p", "-"])
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .expect("luac5.4 is installed");
    // It stops reading at the first error.
    _ = luac.stdin.take().unwrap().write_all(&common::original_bytes(source));
    let output = luac.wait_with_output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    (!NOT_SYNTAX.iter().any(|fault| message.contains(fault))).then_some(output.status.success())
}

#[test]
#[ignore = "needs the shared corpora"]
fn the_corpus_is_accepted() {
    for source in corpus() {
        let recovered = Parser::new(&source).recovering().parse();
        assert_eq!(recovered.errors, []);
        assert!(recovered.value == Some(parse(&source).unwrap()));
    }
}

#[test]
#[ignore = "needs the shared corpora, and luac5.4"]
fn mutations_get_the_verdict_of_luac() {
    let (mut valid, mut broken, mut not_syntax) = (0, 0, 0);
    for_each_mutation(54, 40, |source| {
        let Some(accepted) = luac_accepts(source) else { return not_syntax += 1 };
        let error = parse(source).err();
        assert_eq!(error.is_none(), accepted, "{error:?} in:\n{source}");
        *(if accepted { &mut valid } else { &mut broken }) += 1;
    });
    println!(
        "Lua: agreed on {valid} valid and {broken} broken files; {not_syntax} had other faults"
    );
    assert!(valid > 100 && broken > 2000);
}

#[test]
#[ignore = "needs the shared corpora"]
fn one_mistake_gives_one_error() {
    let mut tally = mutation::Tally::default();
    for_each_mutation(6, 30, |source| {
        tally.add(Parser::new(source).recovering().parse().errors.len())
    });
    tally.assert_nine_in_ten("Lua");
}
