//! A lexer of the user's own that turns indentation into tokens.

use std::ops::Range;
use std::rc::Rc;

/// Neither `Clone` nor `Debug`. A word holds a share of a counter, to show that it is dropped.
enum Tok {
    Word(String, #[expect(dead_code)] Rc<()>),
    Colon,
    Newline,
    Indent,
    Dedent,
}

fn lex(source: &str, counter: &Rc<()>) -> Vec<(Tok, Range<usize>)> {
    let (mut tokens, mut levels, mut offset) = (Vec::new(), vec![0], 0);
    for line in source.split_inclusive('\n').chain([""]) {
        let level = line.len() - line.trim_start().len();
        let mut start = offset + level;
        if levels.last() < Some(&level) {
            levels.push(level);
            tokens.push((Tok::Indent, offset..start));
        }
        while levels.pop_if(|open| *open > level).is_some() {
            tokens.push((Tok::Dedent, start..start));
        }
        for word in line.split_whitespace() {
            let token =
                if word == ":" { Tok::Colon } else { Tok::Word(word.into(), counter.clone()) };
            tokens.push((token, start..start + word.len()));
            start += word.len() + 1;
        }
        offset += line.len();
        if !line.is_empty() {
            tokens.push((Tok::Newline, offset - 1..offset));
        }
    }
    tokens
}

ll1::grammar! {
    extern Tok;
    token WORD: String = Tok::Word(word, _) => { word };
    token ":" = Tok::Colon;
    #[name("end of line")]
    token NEWLINE = Tok::Newline;
    token INDENT = Tok::Indent;
    token DEDENT = Tok::Dedent;

    Entries: String -> all:Entry* => { all.join(" ") };
    #[recover(String::from("?"))]
    Entry: String -> word:WORD rest:Rest => { word + &rest };
    Rest: String ->
        | NEWLINE => { String::new() }
        | ":" NEWLINE INDENT inner:Entries DEDENT => { format!("({inner})") };
}

#[test]
fn blocks_nest() {
    let tokens = lex("a :\n  b :\n    c\n  d\ne :\n f :\n  g\n", &Rc::new(()));
    assert_eq!(parse(tokens).as_deref(), Ok("a(b(c) d) e(f(g))"));
}

#[test]
fn errors_name_the_tokens_that_have_no_text() {
    let message = |source| parse(lex(source, &Rc::new(()))).unwrap_err().to_string();
    assert_eq!(message("a :\nb\n"), "at byte 4: expected INDENT, found WORD");
    assert_eq!(message("a b\n"), r#"at byte 2: expected ":" or end of line, found WORD"#);
}

#[test]
fn recovery_keeps_the_blocks_and_drops_every_token() {
    let counter = Rc::new(());
    let source = "a :\n  b c\n  d\ne\n  f\ng : : : h i\nj\n";
    let recovered = Parser::new(lex(source, &counter)).recovering().parse();
    assert_eq!(recovered.errors.len(), 3, "{:#?}", recovered.errors);
    let value = recovered.value.unwrap();
    assert!(value.starts_with("a(? ") && value.ends_with(" j"), "{value}");
    assert!(parse(lex(source, &counter)).is_err());
    assert_eq!(Rc::strong_count(&counter), 1);
}

#[test]
fn deep_nesting_needs_no_call_stack() {
    ll1::grammar! {
        extern bool;
        token OPEN = true;
        token CLOSE = false;
        Depth: usize -> OPEN inner:Depth CLOSE => { inner + 1 } | ε => { 0 };
    }
    let tokens = |count| (0..count).map(|index| (index < 200_000, index..index + 1));
    let run = move || {
        assert_eq!(parse(tokens(400_000)), Ok(200_000));
        assert_eq!(parse(tokens(300_000)).unwrap_err().expected(), ["CLOSE"]);
        assert_eq!(Parser::new(tokens(300_000)).recovering().parse().errors.len(), 1);
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(run).unwrap().join().unwrap();
}
