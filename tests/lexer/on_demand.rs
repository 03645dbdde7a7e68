//! `parse` asks an `extern` lexer for a token only when it must decide on it or take it.

use std::cell::RefCell;
use std::ops::Range;

/// The characters of `text`, each noted in `events` as it is read, and then `$` for the end.
fn prompt(text: &str, events: &RefCell<String>) -> impl Iterator<Item = (char, Range<usize>)> {
    let mut characters = text.char_indices().filter(|&(_, character)| character != ' ');
    std::iter::from_fn(move || {
        let next = characters.next();
        events.borrow_mut().push(next.map_or('$', |(_, character)| character));
        next.map(|(at, character)| (character, at..at + 1))
    })
}

#[test]
fn an_action_runs_before_the_next_token_is_read() {
    ll1::grammar! {
        extern char;
        params(events: &RefCell<String>);
        token ";" = ';';
        token "=" = '=';
        token "!" = '!';
        token NAME = 'a'..='z';

        Session: () -> Ready (Command Ready)*;
        Ready: () -> ε => |span| { events.borrow_mut().push_str(&format!("<{:?}>", span.range())) };
        #[lookahead(2)]
        #[recover(|_| ())]
        Command: () ->
            | NAME "=" NAME ";" => |span| { events.borrow_mut().push_str(&format!("[{:?}]", span.range())) }
            | NAME ";" => { events.borrow_mut().push_str("[show]") }
            | "!" ";" => { Err("stopped")? };
    }
    let run = |text| {
        let events = RefCell::default();
        let error = parse(prompt(text, &events), &events).err();
        (events.take(), error.map(|error| error.span().range()))
    };
    assert_eq!(run(" a = b;  c;"), ("<0..0>a=b;[1..7]<7..7>c;[show]<11..11>$".into(), None));
    assert_eq!(run("!; a;"), ("<0..0>!;".into(), Some(0..2)));
    assert_eq!(run("a = ; b;"), ("<0..0>a=;".into(), Some(4..5)));
}

#[test]
fn a_lexer_sees_the_names_that_actions_have_declared() {
    enum Tok {
        Type,
        Name(char),
        Sign(char),
    }
    ll1::grammar! {
        extern Tok;
        params(types: &RefCell<Vec<char>>);
        token "typedef" = Tok::Sign('#');
        token "*" = Tok::Sign('*');
        token ";" = Tok::Sign(';');
        token TYPE = Tok::Type;
        token NAME: char = Tok::Name(name) => { name };

        Unit: Vec<(&'static str, Range<usize>)> -> items:Item* => { items };
        Item: (&'static str, Range<usize>) ->
            | "typedef" name:NAME ";" => |span| { types.borrow_mut().push(name); ("type", span.range()) }
            | TYPE "*" NAME ";" => |span| { ("pointer", span.range()) }
            | NAME "*" NAME ";" => |span| { ("product", span.range()) };
    }
    let (types, events) = (RefCell::new(Vec::new()), RefCell::default());
    let tokens = prompt("t*x; #t;  t*x;", &events).map(|(character, range)| match character {
        _ if types.borrow().contains(&character) => (Tok::Type, range),
        'a'..='z' => (Tok::Name(character), range),
        _ => (Tok::Sign(character), range),
    });
    let items = parse(tokens, &types).unwrap();
    assert_eq!(items, [("product", 0..4), ("type", 5..8), ("pointer", 10..14)]);
}

#[test]
fn a_wrong_token_that_was_peeked_at_comes_before_an_action_that_failed_on_its_account() {
    ll1::grammar! {
        extern char;
        token "a" = 'a';
        token "=" = '=';
        token ";" = ';';

        #[lookahead(2)]
        Statement: () -> "a" "=" ";" | Name ";";
        Name: () -> "a" => { Err("no such name")? };
    }
    let error =
        |text: &str| parse(text.char_indices().map(|(at, it)| (it, at..at + 1))).unwrap_err();
    assert_eq!(error("a;").kind(), ll1::ErrorKind::Action);
    let wrong = error("a?");
    assert_eq!((wrong.span().range(), wrong.expected()), (1..2, &[r#"";""#, r#""=""#][..]));
}
