//! The macro's input as one flat list, so that nothing recurses over it and every token has a position.

use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Lit;

use super::Name;
use crate::diagnostic::Place;

/// A token, or a group whose contents follow it in the list.
pub struct Lexeme {
    pub tree: TokenTree,
    pub kind: Kind,
    /// Whether it was all of a `macro_rules!` fragment, such as an `$expression`.
    pub is_fragment: bool,
    /// The position after its contents.
    end: usize,
}

pub enum Kind {
    Word(String),
    Punct(char, Spacing),
    Text(Text),
    OtherLiteral,
    Group(Delimiter),
}

/// A string or a character.
pub struct Text {
    pub value: String,
    /// Any but `i` is also the next lexeme, as if the missing space were there.
    pub suffix: String,
    pub is_string: bool,
}

/// Lists the tokens in order. An invisible group around one token is that token, and around none is
/// nothing.
pub fn flatten(input: TokenStream) -> Vec<Lexeme> {
    let mut lexemes: Vec<Lexeme> = Vec::new();
    let mut open = vec![(None, input.into_iter())];
    while let Some((group, trees)) = open.last_mut() {
        let Some(tree) = trees.next() else {
            if let Some(group) = *group {
                let end = lexemes.len();
                let group: &mut Lexeme = &mut lexemes[group];
                group.end = end;
            }
            open.pop();
            continue;
        };
        let is_fragment =
            matches!(&tree, TokenTree::Group(group) if group.delimiter() == Delimiter::None);
        let Some(tree) = look_through(tree) else { continue };
        if let TokenTree::Group(group) = &tree {
            open.push((Some(lexemes.len()), group.stream().into_iter()));
        }
        let kind = classify(&tree);
        let glued = match &kind {
            Kind::Text(Text { suffix, .. }) if !matches!(suffix.as_str(), "" | "i") => {
                Some(TokenTree::from(Ident::new(suffix, tree.span())))
            }
            _ => None,
        };
        lexemes.push(Lexeme { tree, kind, is_fragment, end: lexemes.len() + 1 });
        if let Some(tree) = glued {
            lexemes.push(Lexeme {
                kind: classify(&tree),
                tree,
                is_fragment,
                end: lexemes.len() + 1,
            });
        }
    }
    lexemes
}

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

fn classify(tree: &TokenTree) -> Kind {
    let text = |value, suffix: &str, is_string| {
        Kind::Text(Text { value, suffix: suffix.to_owned(), is_string })
    };
    match tree {
        TokenTree::Ident(ident) => Kind::Word(ident.to_string()),
        TokenTree::Punct(punct) => Kind::Punct(punct.as_char(), punct.spacing()),
        TokenTree::Group(group) => Kind::Group(group.delimiter()),
        TokenTree::Literal(literal) => match Lit::new(literal.clone()) {
            Lit::Str(string) => text(string.value(), string.suffix(), true),
            Lit::Char(character) => text(character.value().into(), character.suffix(), false),
            _ => Kind::OtherLiteral,
        },
    }
}

impl Lexeme {
    pub fn word(&self) -> Option<&str> {
        if let Kind::Word(word) = &self.kind { Some(word) } else { None }
    }
}

/// A run of tokens on one level. Iterating steps over whole groups.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    lexemes: &'a [Lexeme],
    at: usize,
    end: usize,
    previous: Place,
}

impl<'a> Iterator for Cursor<'a> {
    type Item = &'a Lexeme;

    fn next(&mut self) -> Option<&'a Lexeme> {
        let lexeme = self.peek()?;
        self.previous = self.place();
        self.at = lexeme.end;
        Some(lexeme)
    }
}

impl<'a> Cursor<'a> {
    pub fn new(lexemes: &'a [Lexeme]) -> Self {
        let previous = Place { first: Span::call_site(), last: Span::call_site(), order: 0 };
        Self { lexemes, at: 0, end: lexemes.len(), previous }
    }

    pub fn is_empty(&self) -> bool {
        self.at >= self.end
    }

    /// How many tokens are left, with those inside groups.
    pub fn size(&self) -> usize {
        self.end.saturating_sub(self.at)
    }

    pub fn peek(&self) -> Option<&'a Lexeme> {
        if self.is_empty() { None } else { Some(&self.lexemes[self.at]) }
    }

    pub fn kind(&self) -> Option<&'a Kind> {
        self.peek().map(|lexeme| &lexeme.kind)
    }

    /// This cursor, one token on.
    pub fn rest(mut self) -> Self {
        self.next();
        self
    }

    /// The place of the next token; at the end, that of the one before.
    pub fn place(&self) -> Place {
        self.peek().map_or(self.previous, |lexeme| {
            let span = lexeme.tree.span();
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

    pub fn tokens(mut self) -> TokenStream {
        let mut tokens = TokenStream::new();
        while let Some(lexeme) = self.next() {
            match &lexeme.tree {
                // It must not join what follows it in the output.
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
        let wanted = punctuation.as_bytes();
        let mut offset = 0;
        while offset < wanted.len() {
            if self.at + offset >= self.end {
                return false;
            }
            let Kind::Punct(found, spacing) = self.lexemes[self.at + offset].kind else {
                return false;
            };
            let is_last = offset + 1 == wanted.len();
            if found != char::from(wanted[offset]) || !(is_last || spacing == Spacing::Joint) {
                return false;
            }
            offset += 1;
        }
        true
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

    pub fn word(&self) -> Option<&'a str> {
        self.peek()?.word()
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        self.word() == Some(word) && self.next().is_some()
    }

    pub fn text(&self) -> Option<&'a Text> {
        if let Kind::Text(text) = self.kind()? { Some(text) } else { None }
    }

    pub fn eat_name(&mut self) -> Option<Name> {
        let TokenTree::Ident(ident) = &self.peek()?.tree else { return None };
        let text = self.word()?.trim_start_matches("r#").to_owned();
        self.next();
        Some(Name { ident: ident.clone(), text, place: self.previous })
    }

    pub fn eat_block(&mut self) -> Option<Group> {
        let TokenTree::Group(group) = &self.peek()?.tree else { return None };
        (group.delimiter() == Delimiter::Brace).then(|| {
            self.next();
            group.clone()
        })
    }

    /// The contents of the next token, if it is a group with this delimiter.
    pub fn inside(&self, delimiter: Delimiter) -> Option<Self> {
        let lexeme = self.peek()?;
        let TokenTree::Group(group) = &lexeme.tree else { return None };
        matches!(lexeme.kind, Kind::Group(found) if found == delimiter).then(|| {
            let open = group.span_open();
            let previous = Place { first: open, last: open, order: self.at };
            Self { lexemes: self.lexemes, at: self.at + 1, end: lexeme.end, previous }
        })
    }

    pub fn parenthesized(&self) -> Option<Self> {
        self.inside(Delimiter::Parenthesis)
    }

    pub fn invisible(&self) -> Option<Self> {
        self.inside(Delimiter::None)
    }

    /// If all that is left is one invisible group, its contents; else the same tokens.
    pub fn unwrapped(self) -> Self {
        self.invisible().filter(|_| self.rest().is_empty()).unwrap_or(self)
    }

    /// What a message calls the next token.
    pub fn found(&self) -> String {
        match self.peek().map(|lexeme| (&lexeme.kind, &lexeme.tree)) {
            None => "nothing".to_owned(),
            Some((Kind::Group(Delimiter::Parenthesis), _)) => "`(`".to_owned(),
            Some((Kind::Group(Delimiter::Bracket), _)) => "`[`".to_owned(),
            Some((Kind::Group(Delimiter::Brace), _)) => "`{`".to_owned(),
            Some((Kind::Group(Delimiter::None), _)) => "a macro's fragment".to_owned(),
            Some((Kind::Text(text), _)) => format!("`{:?}`", text.value),
            Some((Kind::Punct(..), _)) => format!("`{}`", { *self }.eat_operator()),
            Some((_, tree)) => format!("`{tree}`"),
        }
    }

    /// Passes punctuation written with no space in it, such as `<=`, and gives its text.
    pub fn eat_operator(&mut self) -> String {
        let mut text = String::new();
        while let Some(&Kind::Punct(character, spacing)) = self.kind() {
            text.push(character);
            self.next();
            if spacing == Spacing::Alone || self.is("|") || self.is("#") {
                break;
            }
        }
        text
    }
}
