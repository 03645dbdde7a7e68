//! How alternatives, groups and recovering rules make their values.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};

use super::ids::GroupId;

/// How an alternative makes its value from the kept items.
#[derive(Clone)]
pub enum Value {
    /// A variant of a tree rule's enum. A struct ignores the name.
    Variant(Ident),
    /// `=> |span| { … }`, where the `|span|` is optional. The kept items are the bound ones.
    Action { span: Option<Ident>, block: Group },
    /// The value is that of the one kept item.
    PassOn,
    /// The rule is typed `()`, or the action is missing. No item is kept.
    Nothing,
}

impl Value {
    /// Whether the action asks for its span, or may need it for an error.
    pub fn needs_span(&self) -> bool {
        matches!(self, Self::Action { span, block } if span.is_some() || can_fail(block))
    }
}

/// How a group makes its value.
#[derive(Clone)]
pub enum GroupValue {
    /// It has one alternative, and is `()`, its one kept item, or a tuple of them.
    KeptItems,
    /// Each alternative is one token, all of one type, and that is the value.
    OneToken,
    /// A generated enum called `<Rule>Group<n>`, with a variant for each alternative.
    Enum { name: Ident, variants: Vec<Ident> },
    /// The enum of another group that reads the same. Only in the instances of rules with parameters.
    SameEnum(GroupId),
    /// It has several alternatives, but nothing uses the value. The type is `()`.
    Unused,
}

/// What stands in for a rule's value after an error.
#[derive(Clone)]
pub enum Recover {
    /// The variant `Error(Span)` of a tree rule.
    ErrorVariant,
    /// `#[recover(|span| expression)]`. A bare `#[recover]` on a rule typed `()` has an empty expression.
    Expression { span: Option<Ident>, expression: TokenStream },
}

/// Whether the user's block has a `?`, a `return`, or a macro call that may hide one.
///
/// A block with none of them cannot fail. Its code needs no `Result`, and the parser need not remember
/// where its alternative began in order to report an error.
pub fn can_fail(block: &Group) -> bool {
    // An action may nest to any depth, so this does not recurse.
    let mut pending = vec![block.stream()];
    while let Some(stream) = pending.pop() {
        let (mut after_name, mut after_macro_name) = (false, false);
        for token in stream {
            match &token {
                TokenTree::Punct(punct) if punct.as_char() == '?' => return true,
                TokenTree::Ident(word) if word == "return" => return true,
                TokenTree::Group(_) if after_macro_name => return true,
                TokenTree::Group(group) => pending.push(group.stream()),
                _ => {}
            }
            after_macro_name =
                after_name && matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '!');
            // A group may be a `macro_rules!` fragment that holds a macro's name.
            after_name = matches!(token, TokenTree::Ident(_) | TokenTree::Group(_));
        }
    }
    false
}
