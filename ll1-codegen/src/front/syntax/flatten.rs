//! The macro's input as one flat list, so that nothing recurses over it and every token has a position.
//!
//! If `grammar!` is called from `macro_rules!`, a *fragment* such as `$t:ty` arrives in a group with no
//! delimiters: an *invisible group*.

use proc_macro2::{Delimiter, Ident, Spacing, TokenStream, TokenTree};
use syn::Lit;

/// A Rust token of the macro's input, or a group whose contents follow it in the list.
pub struct MacroToken {
    pub tree: TokenTree,
    pub kind: MacroTokenKind,
    /// Whether it was all of a `macro_rules!` fragment, such as an `$expression`.
    pub is_fragment: bool,
    /// The position in the list after it and its contents.
    pub end: usize,
}

pub enum MacroTokenKind {
    /// An identifier or a keyword, with any `r#`.
    Word(String),
    Punct(char, Spacing),
    Text(TextLiteral),
    OtherLiteral,
    Group(Delimiter),
}

/// A string or a character.
pub struct TextLiteral {
    pub value: String,
    /// Rust reads `"a"B` as one literal with the suffix `B`. Any suffix but `i` is also listed as the next
    /// token, as if the missing space were there.
    pub suffix: String,
    pub is_string: bool,
}

/// Lists the tokens in order. An invisible group around one token is that token, and around none is
/// nothing.
pub fn flatten(input: TokenStream) -> Vec<MacroToken> {
    let mut list: Vec<MacroToken> = Vec::new();
    // For the whole input and each group that we are in: its position, and what is left of it.
    let mut open: Vec<(Option<usize>, _)> = vec![(None, input.into_iter())];
    while let Some((group, trees)) = open.last_mut() {
        let Some(tree) = trees.next() else {
            if let Some(group) = *group {
                list[group].end = list.len();
            }
            open.pop();
            continue;
        };
        let is_fragment =
            matches!(&tree, TokenTree::Group(group) if group.delimiter() == Delimiter::None);
        let Some(tree) = look_through(tree) else { continue };
        if let TokenTree::Group(group) = &tree {
            open.push((Some(list.len()), group.stream().into_iter()));
        }
        let kind = classify(&tree);
        let suffix = match &kind {
            MacroTokenKind::Text(TextLiteral { suffix, .. })
                if !matches!(suffix.as_str(), "" | "i") =>
            {
                Some(TokenTree::from(Ident::new(suffix, tree.span())))
            }
            _ => None,
        };
        list.push(MacroToken { tree, kind, is_fragment, end: list.len() + 1 });
        if let Some(tree) = suffix {
            list.push(MacroToken { kind: classify(&tree), tree, is_fragment, end: list.len() + 1 });
        }
    }
    list
}

/// Takes off the invisible groups around a single token. `None` if they hold nothing.
fn look_through(mut tree: TokenTree) -> Option<TokenTree> {
    loop {
        let mut inside = match &tree {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                group.stream().into_iter()
            }
            _ => return Some(tree),
        };
        let first = inside.next()?;
        if inside.next().is_some() {
            return Some(tree);
        }
        tree = first;
    }
}

fn classify(tree: &TokenTree) -> MacroTokenKind {
    let text = |value, suffix: &str, is_string| {
        MacroTokenKind::Text(TextLiteral { value, suffix: suffix.to_owned(), is_string })
    };
    match tree {
        TokenTree::Ident(ident) => MacroTokenKind::Word(ident.to_string()),
        TokenTree::Punct(punct) => MacroTokenKind::Punct(punct.as_char(), punct.spacing()),
        TokenTree::Group(group) => MacroTokenKind::Group(group.delimiter()),
        TokenTree::Literal(literal) => match Lit::new(literal.clone()) {
            Lit::Str(string) => text(string.value(), string.suffix(), true),
            Lit::Char(character) => text(character.value().into(), character.suffix(), false),
            _ => MacroTokenKind::OtherLiteral,
        },
    }
}

impl MacroToken {
    pub fn word(&self) -> Option<&str> {
        if let MacroTokenKind::Word(word) = &self.kind { Some(word) } else { None }
    }
}
