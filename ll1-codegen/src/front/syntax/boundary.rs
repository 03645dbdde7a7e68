//! Where statements begin and end, also when a `;` is missing.

use ll1_core::lean::PushAll;
use proc_macro2::Delimiter;

use super::cursor::{Cursor, Kind};
use super::rust;

/// A word that can begin a declaration.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keyword {
    Token,
    Skip,
    Params,
    Extern,
}

impl Keyword {
    pub const WORDS: [&str; 4] = ["token", "skip", "params", "extern"];

    pub fn of(word: &str) -> Option<Self> {
        match word {
            "token" => Some(Self::Token),
            "skip" => Some(Self::Skip),
            "params" => Some(Self::Params),
            "extern" => Some(Self::Extern),
            _ => None,
        }
    }
}

/// The keyword, if a declaration begins here.
pub fn declaration_keyword(cursor: Cursor) -> Option<Keyword> {
    let keyword = Keyword::of(cursor.word()?)?;
    // `skip = r" ";` and `token = r"a";` are faulty declarations rather than faulty rules.
    let assigns_regex = cursor.rest().is("=") && cursor.rest().rest().text().is_some();
    (!names_a_rule(cursor) || assigns_regex && matches!(keyword, Keyword::Skip | Keyword::Token))
        .then_some(keyword)
}

/// Whether the next word is followed by what can only follow the name of a rule.
pub fn names_a_rule(cursor: Cursor) -> bool {
    let after = cursor.rest();
    after.is("->") || after.is("::=") || after.is("=") || after.is_colon()
}

/// The position after a name as BNF writes it, such as `<if-statement>`.
pub fn after_angle_name(mut cursor: Cursor) -> Option<Cursor> {
    cursor.eat("<")?;
    cursor.word()?;
    cursor.take_until(|at| at.word().is_none() && !at.is("-"));
    cursor.eat(">").map(|_| cursor)
}

/// Which keywords this grammar also uses as names. Inside a rule, the others begin a declaration.
pub struct Keywords {
    names: Vec<Keyword>,
}

impl Keywords {
    pub fn of(mut cursor: Cursor) -> Self {
        let mut names = Vec::new();
        while !cursor.is_empty() {
            let keyword = cursor.word().and_then(Keyword::of);
            names.push_all(keyword.filter(|found| names_a_rule(cursor) && !names.contains(found)));
            cursor.next();
        }
        Self { names }
    }

    /// Passes the rest of a statement, stopping at its `;` or else at the next statement. A rule is
    /// taken to begin at `->`, at `::=`, and at the `arrow` that the present one was written with.
    pub fn take_statement<'a>(&self, cursor: &mut Cursor<'a>, arrow: &str) -> Cursor<'a> {
        let start = *cursor;
        while !cursor.is_empty() && !cursor.is(";") {
            let mut head = after_attributes(*cursor);
            if self.begins_statement(head, arrow) {
                break;
            }
            if !head.is(";") {
                head.next();
            }
            *cursor = head;
        }
        start.up_to(*cursor)
    }

    fn begins_statement(&self, mut cursor: Cursor, arrow: &str) -> bool {
        if cursor.word() == Some("pub") && cursor.rest().word().is_some() {
            cursor.next();
        }
        let is_arrow = |at: Cursor| at.is("->") || at.is("::=") || at.is(arrow) && !at.is("=>");
        let Some(word) = cursor.word() else {
            return after_angle_name(cursor).is_some_and(is_arrow);
        };
        let after = cursor.rest();
        if is_arrow(after) || after.is_colon() && is_type_before_arrow(after.rest()) {
            return true;
        }
        match Keyword::of(word).filter(|keyword| !self.names.contains(keyword)) {
            Some(Keyword::Token) => names_a_rule(after) && !after.rest().is("=>"),
            Some(Keyword::Skip) => after.text().is_some() && after.rest().is(";"),
            Some(Keyword::Params) => after.is("<") || after.parenthesized().is_some_and(has_colon),
            Some(Keyword::Extern) => after.word().is_some(),
            None => false,
        }
    }
}

fn after_attributes(mut cursor: Cursor) -> Cursor {
    loop {
        let mut after = cursor;
        let is_hash = after.eat("#").is_some();
        after.eat("!");
        if !is_hash || after.inside(Delimiter::Bracket).is_none() {
            return cursor;
        }
        cursor = after.rest();
    }
}

fn has_colon(arguments: Cursor) -> bool {
    arguments.rest().is_colon()
}

/// Tells `Name: Type ->` from a binding.
fn is_type_before_arrow(mut cursor: Cursor) -> bool {
    /// Keeps a long rule full of bindings from being searched once for each.
    const LOOKAHEAD: usize = 40;
    let mut seen = 0;
    let ty = cursor.take_until(|at| {
        seen += 1;
        let ends_type = at.is("->") || at.is(";") || at.is("|") || at.is("=>");
        ends_type || seen > LOOKAHEAD || matches!(at.kind(), Some(Kind::Text(_)))
    });
    cursor.is("->") && rust::is_type(ty)
}
