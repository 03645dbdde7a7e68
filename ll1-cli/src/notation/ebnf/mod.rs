//! EBNF in the styles of ISO 14977, Wirth and the W3C, and their mixtures.
//!
//! `scan` finds the lexemes, `layout` the rules, and `body` the items of each. `lexical` then makes tokens
//! of the rules that spell words.

mod body;
mod class;
pub mod evidence;
mod layout;
mod lexical;
mod order;
mod quotes;
pub mod scan;

use std::collections::HashMap;
use std::mem::take;

use self::body::{BodyReader, EMPTY_WORDS};
use self::layout::{Layout, WrittenRule};
use super::Message;
use super::source::{Rule, Source};

pub fn read(text: &str) -> Result<Source, Message> {
    let scanned = scan::scan(text);
    if let Some(refusal) = scanned.refusal {
        return Err(refusal);
    }
    let layout = Layout::new(text, &scanned.lexemes)?;
    let mut reader = BodyReader::new(&layout);
    let (mut rules, mut descriptions, mut comments) =
        (Vec::new(), HashMap::new(), scanned.comments);
    for written in &layout.rules {
        if let Some(comment) =
            description(text, written, &mut comments).filter(|_| !rules.is_empty())
        {
            descriptions.insert(written.name.clone(), take(&mut comment.text).trim().to_owned());
            continue;
        }
        let alternatives = reader.read(written)?;
        rules.push(Rule::new(written.name.clone(), written.place.clone(), alternatives));
    }
    let mut source = Source::new(text, rules, comments);
    source.descriptions = descriptions;
    source.check_size()?;
    source.notes = reader.notes();
    order::choose_start(&mut source);
    lexical::find_tokens(text, &mut source)?;
    Ok(source)
}

/// The comment that stands for the whole body of a rule, as in `newline = /* U+000A */ .`, unless it says
/// that the body is empty. Such a rule is a token that the file does not spell.
fn description<'a>(
    text: &str,
    rule: &WrittenRule<'_>,
    comments: &'a mut [Message],
) -> Option<&'a mut Message> {
    let arrow_end = rule.arrow.place.end;
    let next =
        comments.get_mut(comments.partition_point(|comment| comment.place.start < arrow_end))?;
    let says_empty = |word: &str| word == "nothing" || EMPTY_WORDS.contains(&word);
    let is_body = rule.body.is_empty()
        && text[arrow_end..next.place.start].bytes().all(|byte| matches!(byte, b' ' | b'\t'))
        && next.text.contains(char::is_alphanumeric)
        && !next.text.to_lowercase().split(|it: char| !it.is_alphabetic()).any(says_empty);
    is_body.then_some(next)
}
