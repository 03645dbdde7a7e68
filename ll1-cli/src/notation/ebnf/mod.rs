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

use self::body::BodyReader;
use self::layout::Layout;
use super::Message;
use super::source::{Rule, Source};

pub fn read(text: &str) -> Result<Source, Message> {
    let scanned = scan::scan(text);
    if let Some(refusal) = scanned.refusal {
        return Err(refusal);
    }
    let layout = Layout::new(text, &scanned.lexemes)?;
    let mut reader = BodyReader::new(&layout);
    let mut rules = Vec::new();
    for written in &layout.rules {
        let alternatives = reader.read(written)?;
        rules.push(Rule::new(written.name.clone(), written.place.clone(), alternatives));
    }
    let mut source = Source::new(text, rules, scanned.comments);
    source.check_size()?;
    source.notes = reader.notes();
    order::choose_start(&mut source);
    lexical::find_tokens(text, &mut source)?;
    Ok(source)
}
