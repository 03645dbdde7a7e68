//! Plain BNF, which `read_bnf` reads.

use std::collections::HashSet;

use ll1_core::textbook::transcript::{Form, TypedSymbol};
use ll1_core::textbook::{Remark, read_bnf};

use super::cursor::{Cursor, check_count, is_blank};
use super::source::{Alternative, Item, Rule, Source, Term};
use super::{Message, Place};

pub fn read(file: &str) -> Result<Source, Message> {
    // `read_bnf` counts from after these.
    let marks = file.len() - file.trim_start_matches('\u{FEFF}').len();
    let in_file = |place: &Place| marks + place.start..marks + place.end;
    let reading = read_bnf(file).map_err(|remark| message(file, marks, &remark))?;
    let (grammar, transcript) = (&reading.grammar, &reading.transcript);
    let public: HashSet<_> = grammar.starts().iter().skip(1).collect();

    let (mut rules, mut count) = (Vec::<Rule>::new(), 0);
    for (production, typed) in grammar.all_productions().iter().zip(&transcript.productions) {
        count += typed.symbols.len() + 1;
        check_count(count, &in_file(&typed.opening))?;
        let items =
            typed.symbols.iter().map(|it| Item { term: term(it), place: in_file(&it.place) });
        let alternative = Alternative::new(items.collect(), in_file(&typed.opening));
        match rules.last_mut().filter(|rule| rule.place == in_file(&typed.head)) {
            Some(rule) => rule.alternatives.push(alternative),
            None => {
                let name = grammar.rule_name(production.rule).to_owned();
                let rule = Rule::new(name, in_file(&typed.head), vec![alternative]);
                rules.push(Rule { is_public: public.contains(&production.rule), ..rule });
            }
        }
    }

    let comments =
        transcript.comments.iter().map(|(place, text)| Message::new(in_file(place), text));
    let mut source = Source::new(file, rules, comments.collect());
    source.notes = reading.notes.iter().map(|note| message(file, marks, note)).collect();
    Ok(source)
}

fn term(TypedSymbol { text, form, .. }: &TypedSymbol) -> Term {
    match *form {
        Form::Declared | Form::Angle => Term::Name(text.clone()),
        Form::Quoted { ignores_case } => Term::Literal { text: text.clone(), ignores_case },
        Form::Bare => Term::literal(text),
    }
}

/// Underlines the word at the remark's line and column, which count from `offset`.
fn message(text: &str, offset: usize, remark: &Remark) -> Message {
    let mut cursor = Cursor { text, offset };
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
