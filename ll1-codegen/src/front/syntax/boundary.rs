//! Where statements begin and end, also when a `;` is missing.

use proc_macro2::Delimiter;

use super::cursor::MacroCursor;
use super::flatten::MacroTokenKind;
use super::layout::is_spaced;
use super::{parameters, rust};

/// A word that can begin a declaration. None is reserved: `token -> "a";` defines a rule.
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
pub fn declaration_keyword(cursor: MacroCursor) -> Option<Keyword> {
    let keyword = Keyword::of(cursor.word()?)?;
    // `skip = r" ";` and `token = r"a";` are faulty declarations rather than faulty rules.
    let assigns_regex = cursor.rest().is("=") && cursor.rest().rest().text().is_some();
    (!names_a_rule(cursor) || assigns_regex && matches!(keyword, Keyword::Skip | Keyword::Token))
        .then_some(keyword)
}

/// Whether the next word is followed by what can only follow the name of a rule.
pub fn names_a_rule(cursor: MacroCursor) -> bool {
    let after = cursor.rest();
    after.is("->")
        || after.is("::=")
        || after.is("=")
        || after.is_colon()
        || parameters::after_head(cursor).is_some()
}

/// The position after a name as BNF writes it, such as `<if-statement>`.
pub fn after_angle_name(mut cursor: MacroCursor) -> Option<MacroCursor> {
    cursor.eat("<")?;
    cursor.word()?;
    cursor.take_until(|at| at.word().is_none() && !at.is("-"));
    cursor.eat(">").map(|_| cursor)
}

/// Finds the end of a statement that may lack its `;`.
pub struct Boundaries {
    /// The keywords that this grammar also uses as names. In the middle of a rule, only the others are
    /// taken to begin a declaration.
    used_as_names: Vec<Keyword>,
}

impl Boundaries {
    pub fn of(mut cursor: MacroCursor) -> Self {
        let mut used_as_names = Vec::new();
        while !cursor.is_empty() {
            if let Some(keyword) = cursor.word().and_then(Keyword::of)
                && names_a_rule(cursor)
                && !used_as_names.contains(&keyword)
            {
                used_as_names.push(keyword);
            }
            cursor.next();
        }
        Self { used_as_names }
    }

    /// Passes the rest of a statement and gives it, stopping at its `;` or else at the next statement.
    ///
    /// The next rule is known by the arrow after its name: `->`, `::=`, or the `arrow` that the present
    /// rule was written with, since whoever wrote `A = …` will also write `B = …`.
    pub fn take_statement<'a>(&self, cursor: &mut MacroCursor<'a>, arrow: &str) -> MacroCursor<'a> {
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

    fn begins_statement(&self, mut cursor: MacroCursor, arrow: &str) -> bool {
        if cursor.word() == Some("pub") && cursor.rest().word().is_some() {
            cursor.next();
        }
        let is_arrow =
            |at: MacroCursor| at.is("->") || at.is("::=") || at.is(arrow) && !at.is("=>");
        let Some(word) = cursor.word() else {
            return after_angle_name(cursor).is_some_and(is_arrow);
        };
        // With a space, `a <b> ->` is more likely the end of one rule in BNF and the start of the next.
        let is_tight =
            |_: &MacroCursor| !is_spaced(cursor.place().last, cursor.rest().place().first);
        let after = parameters::after_head(cursor).filter(is_tight).unwrap_or(cursor.rest());
        if is_arrow(after) || after.is_colon() && is_type_before_arrow(after.rest()) {
            return true;
        }
        match Keyword::of(word).filter(|keyword| !self.used_as_names.contains(keyword)) {
            Some(Keyword::Token) => names_a_rule(after) && !after.rest().is("=>"),
            Some(Keyword::Skip) => {
                let regex = if after.word().is_some() && after.rest().is("=") {
                    after.rest().rest()
                } else {
                    after
                };
                regex.text().is_some() && regex.rest().is(";")
            }
            Some(Keyword::Params) => {
                after.is("<") || after.parenthesized().is_some_and(begins_with_parameter)
            }
            Some(Keyword::Extern) => after.word().is_some(),
            None => false,
        }
    }
}

fn after_attributes(mut cursor: MacroCursor) -> MacroCursor {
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

/// Whether the list begins like `name: Type`.
fn begins_with_parameter(arguments: MacroCursor) -> bool {
    arguments.rest().is_colon()
}

/// After `name:`, tells the head of a rule, `Name: Type ->`, from a binding, `name:Item`.
fn is_type_before_arrow(mut cursor: MacroCursor) -> bool {
    /// Without a limit, a long rule full of bindings would be searched to its end once for each.
    const MAX_SEARCHED: usize = 40;
    let mut seen = 0;
    let ty = cursor.take_until(|at| {
        seen += 1;
        let ends_type = at.is("->") || at.is(";") || at.is("|") || at.is("=>");
        ends_type || seen > MAX_SEARCHED || matches!(at.kind(), Some(MacroTokenKind::Text(_)))
    });
    cursor.is("->") && rust::is_type(ty)
}
