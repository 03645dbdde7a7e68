//! What follows the items of an alternative: an action or a label.

use proc_macro2::{Delimiter, Group};

use super::GrammarReader;
use super::cursor::MacroCursor;
use super::flatten::MacroTokenKind;
use crate::front::ast::{Alternative, Ending, Name};

impl GrammarReader<'_> {
    /// Reads the ending of `alternative`, and says whether there was one, even a faulty one.
    pub(super) fn ending(
        &mut self,
        cursor: &mut MacroCursor,
        alternative: &mut Alternative,
        depth: usize,
    ) -> bool {
        let start = cursor.place();
        if depth == 0 && self.is_action_without_arrow(*cursor) {
            self.error(start, "an action follows `=>`")
                .help("write `=> { … }`; or, for a repetition, `( … )*`");
            cursor.next();
            alternative.damaged = true;
            return true;
        }
        if cursor.eat("=>").is_none() {
            return false;
        }

        // In a typed rule, `=> $value` is an action even if the fragment is a single name.
        let is_expression =
            self.rule_is_typed && cursor.peek().is_some_and(|next| next.is_fragment);
        let label = if is_expression { None } else { label(cursor) };
        let ending = label.map(Ending::Label).or_else(|| action(cursor));
        let is_closure = cursor.is("|");
        if ending.is_none() {
            skip_expression(cursor);
        }
        let place = start.to(cursor.previous());
        if depth > 0 {
            self.error(place, "a group holds no actions and no labels")
                .help("make a rule of this group");
        } else if ending.is_some() {
            alternative.ending = ending;
            return true;
        } else if is_closure {
            self.error(place, "malformed action")
                .help("write `=> |span| { … }`, with one name and no type between the bars");
        } else {
            self.error(place, "expected an action in braces or a label after `=>`")
                .help("write `=> { … }` in a typed rule, or `=> Label` in a tree rule");
        }
        alternative.damaged = true;
        true
    }

    /// Whether braces come next that end an alternative of a typed rule, as actions do in other tools.
    pub(super) fn is_action_without_arrow(&self, cursor: MacroCursor) -> bool {
        self.rule_is_typed
            && cursor.inside(Delimiter::Brace).is_some()
            && ends_alternative(cursor.rest())
    }
}

impl MacroCursor<'_> {
    /// Reads a block, or a macro's `$expression` as if it stood in one.
    pub(super) fn eat_block_or_fragment(&mut self) -> Option<Group> {
        if !self.peek()?.is_fragment || self.inside(Delimiter::Brace).is_some() {
            return self.eat_block();
        }
        let mut block = Group::new(Delimiter::Brace, self.up_to(self.rest()).tokens());
        block.set_span(self.place().first);
        self.next();
        Some(block)
    }
}

/// Reads a name, unless it is only the start of an expression.
fn label(cursor: &mut MacroCursor) -> Option<Name> {
    let after = cursor.rest();
    let stands_alone = ends_alternative(after)
        || after.is("#")
        || matches!(after.kind(), Some(MacroTokenKind::Text(_)));
    if stands_alone { cursor.eat_name() } else { None }
}

/// Reads `{ … }` or `|span| { … }`. It does not move if there is neither.
fn action(cursor: &mut MacroCursor) -> Option<Ending> {
    if let Some(mut closure) = cursor.invisible().filter(|inside| inside.is("|")) {
        let action = block_with_span(&mut closure).filter(|_| closure.is_empty())?;
        cursor.next();
        return Some(action);
    }
    let mut after = *cursor;
    let action = block_with_span(&mut after)?;
    *cursor = after;
    Some(action)
}

fn block_with_span(cursor: &mut MacroCursor) -> Option<Ending> {
    let mut span = None;
    if cursor.eat("|").is_some() {
        span = Some(cursor.eat_name()?).filter(|name| name.text != "_");
        cursor.eat("|")?;
    }
    let block = cursor.eat_block_or_fragment()?;
    Some(Ending::Action { span, block, place: cursor.previous() })
}

/// Passes an action that lacks its braces, up to the `|` of the next alternative. Neither the bars of a
/// closure nor `||` end it.
fn skip_expression(cursor: &mut MacroCursor) {
    if cursor.eat("|").is_some() {
        cursor.take_until(|at| at.is("|"));
        cursor.next();
    }
    cursor.take_until(|at| at.is("|"));
    while cursor.eat("||").is_some() {
        cursor.take_until(|at| at.is("|"));
    }
}

/// Whether the body ends here, or there is a `|` or what other tools write for one.
fn ends_alternative(cursor: MacroCursor) -> bool {
    cursor.is_empty() || cursor.is("|") || cursor.is(",") || cursor.is("/")
}
