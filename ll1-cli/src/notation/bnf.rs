//! Plain BNF. `read_bnf` reads it but keeps no places, so this finds its symbols in the text again.

use std::collections::HashSet;

use ll1_core::textbook::{Remark, read_bnf};
use ll1_core::{Grammar, Symbol};

use super::cursor::{Cursor, LINE_ENDS, check_count, is_blank, is_in_word};
use super::source::{Alternative, Item, Rule, Source, Term};
use super::{Message, Place};

pub const ARROWS: [&str; 5] = ["-->", "->", "→", "::=", "⟶"];
const BARS: [&str; 3] = ["|", "∣", "│"];

pub fn read(text: &str) -> Result<Source, Message> {
    let reading = read_bnf(text).map_err(|remark| message(text, &remark))?;
    let grammar = &reading.grammar;
    let Landmarks { separators, comments, blanked } = Landmarks::find(text);
    let preamble = &blanked[..separators.first().map_or(0, |first| first.place.start)];
    let terminals = Terminals {
        declared: declared_tokens(preamble),
        all: grammar.terminals().map(|terminal| grammar.terminal_name(terminal)).collect(),
    };

    let mut rules: Vec<Rule> = Vec::new();
    let (mut count, mut previous_end) = (0, 0);
    for (index, production) in grammar.all_productions().iter().enumerate() {
        let separator = separators.get(index).map_or(0..0, |it| it.place.clone());
        let end = separators.get(index + 1).map_or(text.len(), |it| it.place.start);
        count += production.symbols.len() + 1;
        check_count(count, &separator)?;

        let name = grammar.rule_name(production.rule);
        let before = blanked.get(previous_end..separator.start).unwrap_or_default();
        let head = before.trim_end().strip_suffix(name).map(|it| previous_end + it.len());
        if rules.last().is_none_or(|rule| rule.name != name) {
            let place = head.map_or(separator.clone(), |start| start..start + name.len());
            rules.push(Rule::new(name.to_owned(), place, Vec::new()));
        }
        let mut body = Cursor { text: &blanked[..end], offset: separator.end };
        let items = production.symbols.iter().map(|&symbol| {
            let place = take_symbol(&mut body, grammar.symbol_name(symbol));
            Item { term: term(grammar, symbol, &text[place.clone()], &terminals), place }
        });
        let alternative = Alternative::new(items.collect(), separator.clone());
        rules.last_mut().expect("one was pushed").alternatives.push(alternative);
        previous_end = separator.end;
    }

    let mut source = Source::new(text, rules, comments);
    let starts = grammar.starts().iter().skip(1);
    let public: HashSet<_> = starts.map(|&rule| grammar.rule_name(rule)).collect();
    source.rules.iter_mut().for_each(|rule| rule.is_public = public.contains(&*rule.name));
    source.notes = reading.notes.iter().map(|note| message(text, note)).collect();
    Ok(source)
}

struct Terminals<'a> {
    /// Those on a `token` line.
    declared: HashSet<&'a str>,
    all: HashSet<&'a str>,
}

/// `written` is the symbol as the file has it.
fn term(grammar: &Grammar, symbol: Symbol, written: &str, terminals: &Terminals<'_>) -> Term {
    let name = grammar.symbol_name(symbol);
    let is_quoted = written.starts_with(|first| closing_quotes(first).is_some());
    let is_angled = name.len() > 2 && name.starts_with('<') && name.contains(is_in_word);
    if symbol.rule().is_some() || (!is_quoted && (is_angled || terminals.declared.contains(name))) {
        return Term::Name(name.to_owned());
    }
    let ignores_case = is_quoted && written.ends_with('i');
    // A literal has its quotes in its name if a token, or another literal, has that name already.
    let inside = name.strip_prefix('"').and_then(|it| it.trim_end_matches('i').strip_suffix('"'));
    let text = inside.filter(|&inside| terminals.all.contains(inside)).unwrap_or(name);
    Term::Literal { text: text.to_owned(), ignores_case }
}

/// The names on the `token` lines.
fn declared_tokens(preamble: &str) -> HashSet<&str> {
    let lines = preamble.rsplit(LINE_ENDS).skip(1);
    let lists = lines.filter_map(|line| line.trim_start().strip_prefix("token"));
    lists.flat_map(|list| list.split(|it| is_blank(it) || it == ';')).collect()
}

/// Takes the next symbol, which is called `name`.
fn take_symbol(body: &mut Cursor<'_>, name: &str) -> Place {
    loop {
        body.take_while(is_blank);
        if !body.eat("\"\"") && !body.eat("''") {
            break;
        }
    }
    let start = body.offset;
    if !take_quoted(body) && !body.eat(name) {
        // It is spelled in another way, as with a curled prime.
        if body.rest().starts_with(['<', '⟨']) {
            body.take_while(|next| !matches!(next, '>' | '⟩'));
        }
        body.take_while(|next| !is_blank(next));
    }
    body.since(start)
}

fn closing_quotes(opening: char) -> Option<&'static [char]> {
    match opening {
        '"' => Some(&['"']),
        '\'' => Some(&['\'']),
        '“' | '”' | '„' => Some(&['"', '“', '”', '„']),
        '‘' | '’' => Some(&['\'', '‘', '’']),
        _ => None,
    }
}

/// Takes a quoted terminal with any `i` after it, if one comes next.
fn take_quoted(cursor: &mut Cursor<'_>) -> bool {
    let Some(closing) = cursor.peek().and_then(closing_quotes) else { return false };
    cursor.take_character();
    while let Some(next) = cursor.take_character().filter(|next| !closing.contains(next)) {
        if next == '\\' {
            cursor.take_character();
        }
    }
    if cursor.rest().strip_prefix('i').is_some_and(|after| !after.starts_with(is_in_word)) {
        cursor.take(1);
    }
    true
}

/// What the symbols of a text stand between.
struct Landmarks {
    /// What comes before each production.
    separators: Vec<Separator>,
    comments: Vec<Message>,
    /// The text with spaces for its comments.
    blanked: String,
}

struct Separator {
    place: Place,
    is_arrow: bool,
}

impl Landmarks {
    fn find(text: &str) -> Self {
        let (mut separators, mut comments) = (Vec::<Separator>::new(), Vec::new());
        let (mut cursor, mut blanked) = (Cursor::new(text), String::new());
        let (mut is_between_rules, mut last_end) = (true, 0);
        loop {
            let blank = cursor.take_while(is_blank);
            blanked += blank;
            is_between_rules |= blank.contains(LINE_ENDS);
            let start = cursor.offset;
            let comment = if is_between_rules && cursor.eat("#") {
                let line = cursor.take_line();
                Some(Message::new(cursor.since(start), line))
            } else {
                cursor.take_comment().ok().flatten()
            };
            if let Some(comment) = comment {
                blanked.extend(comment.place.clone().map(|_| ' '));
                comments.push(comment);
                continue;
            }
            let is_arrow = ARROWS.iter().any(|arrow| cursor.eat(arrow));
            if is_arrow || BARS.iter().any(|bar| cursor.eat(bar)) {
                // A bar straight after the arrow adds no alternative.
                separators.pop_if(|last| !is_arrow && last.is_arrow && last.place.end == last_end);
                separators.push(Separator { place: cursor.since(start), is_arrow });
            } else if !take_quoted(&mut cursor) {
                match cursor.take_character() {
                    None => return Self { separators, comments, blanked },
                    Some(next) if is_in_word(next) => take_primes(&mut cursor),
                    Some('>' | '⟩') => take_final_primes(&mut cursor),
                    Some(_) => {}
                }
            }
            blanked += &text[cursor.since(start)];
            (is_between_rules, last_end) = (blanked.ends_with(';'), cursor.offset);
        }
    }
}

fn take_primes(cursor: &mut Cursor<'_>) {
    cursor.take_while(|next| matches!(next, '\'' | '’'));
}

/// In `<a>'+'` the quote opens a terminal.
fn take_final_primes(cursor: &mut Cursor<'_>) {
    let mut after = *cursor;
    take_primes(&mut after);
    if after.peek().is_none_or(|next| is_blank(next) || matches!(next, ';' | '|')) {
        *cursor = after;
    }
}

/// Underlines the word at the remark's line and column.
fn message(text: &str, remark: &Remark) -> Message {
    let mut cursor = Cursor::new(text);
    for _ in 1..remark.line {
        cursor.take_line();
        if !cursor.eat("\r\n") {
            cursor.take_character();
        }
    }
    for _ in 1..remark.column {
        cursor.take_character();
    }
    let start = cursor.offset;
    cursor.take_while(|next| !is_blank(next));
    Message::new(cursor.since(start), &remark.message)
}
