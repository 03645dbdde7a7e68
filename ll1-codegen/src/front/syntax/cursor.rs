//! A position in the macro's input, with the ways to look at and pass what comes next.

use proc_macro2::{Delimiter, Group, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;

use super::flatten::{MacroToken, MacroTokenKind, TextLiteral};
use crate::diagnostic::Place;
use crate::front::ast::Name;

/// A run of the macro's tokens, all at one depth of brackets. Iterating steps over whole groups.
///
/// It is `Copy`, so looking ahead is reading from a copy. The methods called `eat…` pass what they name
/// if it comes next, and otherwise do not move.
#[derive(Clone, Copy)]
pub struct MacroCursor<'a> {
    /// The whole input, of which this run is `at..end`.
    list: &'a [MacroToken],
    at: usize,
    end: usize,
    /// The place of the token before `at`.
    previous: Place,
}

impl<'a> Iterator for MacroCursor<'a> {
    type Item = &'a MacroToken;

    fn next(&mut self) -> Option<&'a MacroToken> {
        let token = self.peek()?;
        self.previous = self.place();
        self.at = token.end;
        Some(token)
    }
}

impl<'a> MacroCursor<'a> {
    pub fn new(list: &'a [MacroToken]) -> Self {
        let previous = Place { first: Span::call_site(), last: Span::call_site(), order: 0 };
        Self { list, at: 0, end: list.len(), previous }
    }

    pub fn is_empty(&self) -> bool {
        self.at >= self.end
    }

    /// How many tokens are left, with those inside groups.
    pub fn size(&self) -> usize {
        self.end.saturating_sub(self.at)
    }

    pub fn peek(&self) -> Option<&'a MacroToken> {
        if self.is_empty() { None } else { Some(&self.list[self.at]) }
    }

    pub fn kind(&self) -> Option<&'a MacroTokenKind> {
        self.peek().map(|token| &token.kind)
    }

    /// This cursor, one token on.
    pub fn rest(mut self) -> Self {
        self.next();
        self
    }

    /// The place of the next token; at the end, that of the one before.
    pub fn place(&self) -> Place {
        self.peek().map_or(self.previous, |token| {
            let span = token.tree.span();
            Place { first: span, last: span, order: self.at }
        })
    }

    /// The place of the token before, which may be an opening bracket.
    pub fn previous(&self) -> Place {
        self.previous
    }

    /// The place of all that is left.
    pub fn whole_place(mut self) -> Place {
        let first = self.place();
        while self.next().is_some() {}
        first.to(self.previous)
    }

    /// All that is left, as Rust tokens to emit.
    pub fn tokens(mut self) -> TokenStream {
        let mut tokens = TokenStream::new();
        while let Some(token) = self.next() {
            match &token.tree {
                // In `Vec<u8>=`, the `>` is marked as joined to the `=`. It must not join whatever
                // follows it in the output.
                TokenTree::Punct(last) if self.is_empty() => {
                    let mut alone = Punct::new(last.as_char(), Spacing::Alone);
                    alone.set_span(last.span());
                    alone.to_tokens(&mut tokens);
                }
                tree => tree.to_tokens(&mut tokens),
            }
        }
        tokens
    }

    /// The tokens from here to where `later` stands.
    pub fn up_to(self, later: Self) -> Self {
        Self { end: later.at, ..self }
    }

    /// Passes the tokens before the first position where `stop` holds, and gives them.
    pub fn take_until(&mut self, mut stop: impl FnMut(Self) -> bool) -> Self {
        let start = *self;
        while !self.is_empty() && !stop(*self) {
            self.next();
        }
        start.up_to(*self)
    }

    /// Whether these punctuation characters come next, with no space between them.
    pub fn is(&self, punctuation: &str) -> bool {
        let Some(next) = self.list[..self.end].get(self.at..self.at + punctuation.len()) else {
            return false;
        };
        let last = punctuation.len().saturating_sub(1);
        punctuation.chars().zip(next).enumerate().all(|(position, (wanted, token))| {
            matches!(token.kind, MacroTokenKind::Punct(found, spacing)
                if found == wanted && (position == last || spacing == Spacing::Joint))
        })
    }

    pub fn eat(&mut self, punctuation: &str) -> Option<Place> {
        self.is(punctuation).then(|| {
            let first = self.place();
            self.nth(punctuation.len() - 1);
            first.to(self.previous)
        })
    }

    /// Whether a `:` comes next that is not part of `::`.
    pub fn is_colon(&self) -> bool {
        self.is(":") && !self.is("::")
    }

    /// The next token, if it is an identifier or a keyword.
    pub fn word(&self) -> Option<&'a str> {
        self.peek()?.word()
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        self.word() == Some(word) && self.next().is_some()
    }

    /// The next token, if it is a string or a character.
    pub fn text(&self) -> Option<&'a TextLiteral> {
        if let MacroTokenKind::Text(text) = self.kind()? { Some(text) } else { None }
    }

    /// The value of the string that is all that is left, if that is so.
    pub fn sole_string(&self) -> Option<String> {
        let text = self.text().filter(|text| text.is_string && self.rest().is_empty())?;
        Some(text.value.clone())
    }

    pub fn eat_name(&mut self) -> Option<Name> {
        let TokenTree::Ident(ident) = &self.peek()?.tree else { return None };
        let text = self.word()?.trim_start_matches("r#").to_owned();
        self.next();
        Some(Name { ident: ident.clone(), text, place: self.previous })
    }

    /// Passes `{ … }`.
    pub fn eat_block(&mut self) -> Option<Group> {
        let TokenTree::Group(group) = &self.peek()?.tree else { return None };
        (group.delimiter() == Delimiter::Brace).then(|| {
            self.next();
            group.clone()
        })
    }

    /// The contents of the next token, if it is a group with this delimiter.
    pub fn inside(&self, delimiter: Delimiter) -> Option<Self> {
        let token = self.peek()?;
        let TokenTree::Group(group) = &token.tree else { return None };
        matches!(token.kind, MacroTokenKind::Group(found) if found == delimiter).then(|| {
            let open = group.span_open();
            let previous = Place { first: open, last: open, order: self.at };
            Self { list: self.list, at: self.at + 1, end: token.end, previous }
        })
    }

    pub fn parenthesized(&self) -> Option<Self> {
        self.inside(Delimiter::Parenthesis)
    }

    /// The contents of the next token, if it is a `macro_rules!` fragment of several tokens.
    pub fn invisible(&self) -> Option<Self> {
        self.inside(Delimiter::None)
    }

    /// If all that is left is one invisible group, its contents; else the same tokens.
    pub fn unwrapped(self) -> Self {
        self.invisible().filter(|_| self.rest().is_empty()).unwrap_or(self)
    }

    /// What a message calls the next token.
    pub fn describe_next(&self) -> String {
        match self.peek().map(|token| (&token.kind, &token.tree)) {
            None => "nothing".to_owned(),
            Some((MacroTokenKind::Group(Delimiter::Parenthesis), _)) => "`(`".to_owned(),
            Some((MacroTokenKind::Group(Delimiter::Bracket), _)) => "`[`".to_owned(),
            Some((MacroTokenKind::Group(Delimiter::Brace), _)) => "`{`".to_owned(),
            Some((MacroTokenKind::Group(Delimiter::None), _)) => "a macro's fragment".to_owned(),
            Some((MacroTokenKind::Text(text), _)) => format!("`{:?}`", text.value),
            Some((MacroTokenKind::Punct(..), _)) => format!("`{}`", { *self }.eat_operator()),
            Some((_, tree)) => format!("`{tree}`"),
        }
    }

    /// Passes punctuation written with no space in it, such as `<=`, and gives its text. It stops before
    /// `|` and `#`, which begin the next alternative or attribute.
    pub fn eat_operator(&mut self) -> String {
        let mut text = String::new();
        while let Some(&MacroTokenKind::Punct(character, spacing)) = self.kind() {
            text.push(character);
            self.next();
            if spacing == Spacing::Alone || self.is("|") || self.is("#") {
                break;
            }
        }
        text
    }
}
