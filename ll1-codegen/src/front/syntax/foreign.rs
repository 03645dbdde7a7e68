//! What other tools, and books, write in the body of a rule. Each gets an error that shows our notation.

use std::mem::replace;

use proc_macro2::Delimiter;

use super::GrammarReader;
use super::cursor::MacroCursor;
use super::flatten::MacroTokenKind;
use super::item::skip_suffixes;
use crate::front::ast::{Alternative, Atom, Repeat};

impl GrammarReader<'_> {
    /// Reads what stands between two alternatives in place of `|`, and says whether another follows.
    pub(super) fn foreign_bar(
        &mut self,
        cursor: &mut MacroCursor,
        before: &mut Alternative,
    ) -> bool {
        let (place, found) = (cursor.place(), cursor.describe_next());
        let was_damaged = replace(&mut before.damaged, true);
        if cursor.eat("/").is_some() {
            self.error(place, "alternatives are separated by `|`, not `/`")
                .help("write `|`; or, for the token, \"/\" in quotes");
        } else if cursor.eat(",").is_some() {
            self.error(place, "alternatives are separated by `|`, not `,`")
                .help("write `|` between two alternatives, and `;` after the last");
            cursor.eat("|");
        } else {
            if !was_damaged {
                self.error(place, format!("expected `|` or `;`, found {found}"))
                    .note("what follows `=>` ends its alternative");
            }
            // Go on at the next `|`, unless it opens the `|span|` of an action.
            let skipped = cursor.take_until(|at| at.is("|") && !at.rest().rest().is("|"));
            self.record_lost_words(skipped);
            cursor.next();
        }
        !cursor.is_empty()
    }

    /// Reads something that is no atom, in place of an item. It always passes at least one token.
    pub(super) fn foreign_item(
        &mut self,
        cursor: &mut MacroCursor,
        within: &mut Alternative,
        depth: usize,
    ) -> (Atom, Repeat) {
        let mut item = (Atom::Invalid, Repeat::Once);
        if let Some(inside) = cursor.inside(Delimiter::Brace) {
            let repeat = Repeat::List { at_least_one: false, separator: None };
            item = self.bracketed(cursor, inside, repeat, within, depth);
        } else if let Some(inside) = cursor.inside(Delimiter::Bracket) {
            item = self.bracketed(cursor, inside, Repeat::Optional, within, depth);
        } else {
            self.unquoted_token(cursor, within);
        }
        within.damaged |= skip_suffixes(cursor) || matches!(item.0, Atom::Invalid);
        item
    }

    /// Reads `{ X }` or `[ X ]`, which in EBNF mean `repeat`.
    fn bracketed(
        &mut self,
        cursor: &mut MacroCursor,
        inside: MacroCursor,
        repeat: Repeat,
        within: &mut Alternative,
        depth: usize,
    ) -> (Atom, Repeat) {
        let place = cursor.place();
        cursor.next();
        let is_braces = matches!(repeat, Repeat::List { .. });
        if is_braces
            && (inside.is(",") || matches!(inside.kind(), Some(MacroTokenKind::OtherLiteral)))
        {
            self.error(place, "a repetition cannot be counted")
                .help("write the item out, as in `X X X?`, or use `X*` or `X+`");
            return (Atom::Invalid, Repeat::Once);
        }

        // If the contents do not read as a group, they are more likely an action or a class of
        // characters. Then the errors about them would mislead, and are withdrawn.
        let errors = self.diagnostics.errors.len();
        let mut atom = self.group(inside, place, within, depth);
        if within.damaged && !self.no_errors_since(errors) {
            self.diagnostics.errors.truncate(errors);
            atom = Atom::Invalid;
        }
        let atom = without_needless_group(atom);
        let (message, other_meaning) = if is_braces {
            ("a repetition is written with `*`, not `{ }`", "an action follows `=>`")
        } else {
            (
                "an optional part is written with `?`, not `[ ]`",
                "a class of characters needs a token: `token NAME = r\"[…]\";`",
            )
        };
        let error = self.error(place, message);
        match atom {
            Atom::Invalid => error.help(format!("write `( … ){repeat}`")).note(other_meaning),
            _ => error.help(format!("write `{atom}{repeat}`")),
        };
        (atom, repeat)
    }

    /// Passes punctuation or a number. Only the first in an alternative is reported, since the rest
    /// tends to be the same mistake.
    fn unquoted_token(&mut self, cursor: &mut MacroCursor, within: &Alternative) {
        let first = cursor.place();
        let mut text = cursor.eat_operator();
        if text.is_empty() {
            text.extend(cursor.next().map(|literal| literal.tree.to_string()));
        }
        if text == "'" || text == "%" && cursor.word() == Some("empty") {
            text += cursor.word().unwrap_or_default();
            cursor.next();
        }
        if within.damaged {
            return;
        }

        let place = first.to(cursor.previous());
        // `b"…"`, `b'…'` or `c"…"`
        if text.starts_with(['b', 'c']) {
            self.error(place, "a literal token is a string or a character")
                .help("remove the prefix: the input is text");
            return;
        }
        let error = self.error(place, format!("expected an item, found `{text}`"));
        if let Some(note) = meaning_elsewhere(&text) {
            error.note(note);
        }
        if text != "%empty" {
            error.help(format!("to match it as a token, put it in quotes: {text:?}"));
        }
    }
}

/// For punctuation that means something in other tools, how to say that here.
fn meaning_elsewhere(text: &str) -> Option<&'static str> {
    Some(match text {
        "?" | "*" | "+" => "as a suffix, it follows the item that it applies to",
        "," | "~" => "the items of a sequence have only spaces between them",
        "." => "a rule ends with `;`, and any one character is `token ANY = r\".\";`",
        ".." | "..=" | "..." => "a range of characters needs a token: `token NAME = r\"[a-z]\";`",
        "!" | "&" => "there are no predicates: the next token alone chooses an alternative",
        "$" => "the end of input is never written: the whole input must always match",
        "=" | "@" | "<" => "a binding is written `name:Item`",
        "%empty" => "the empty string is written `ε`, or as nothing at all",
        _ => return None,
    })
}

/// `X` for the group `(X)`.
fn without_needless_group(mut atom: Atom) -> Atom {
    if let Atom::Group(alternatives, _) = &mut atom
        && let [Alternative { items, attributes, .. }] = &mut alternatives[..]
        && attributes.is_empty()
        && let [item] = &mut items[..]
        && matches!(item.repeat, Repeat::Once)
    {
        return replace(&mut item.atom, Atom::Invalid);
    }
    atom
}
