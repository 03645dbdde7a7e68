//! What the `%` lines say about symbols.

use std::collections::{HashMap, HashSet};

use super::scan::{Kind, Lexeme};
use crate::notation::Place;
use crate::notation::names::describes_token;
use crate::notation::source::Term;

/// A longer alias is no keyword, and would be copied to each use.
const LONGEST_SPELLING: usize = 64;

#[derive(Default)]
pub struct Declarations<'a> {
    pub rules: HashSet<&'a str>,
    pub starts: Vec<(&'a str, Place)>,
    /// From the loosest to the tightest.
    pub levels: Vec<Level<'a>>,
    tokens: HashMap<&'a str, Token<'a>>,
    /// The name of the token that has each alias.
    aliases: HashMap<&'a str, &'a str>,
}

/// A line such as `%left '+' '-'`.
pub struct Level<'a> {
    /// The attribute of its binary operators. `%precedence` has none.
    pub attribute: Option<&'static str>,
    pub symbols: &'a [Lexeme<'a>],
    pub place: Place,
}

#[derive(Default)]
struct Token<'a> {
    alias: Option<&'a str>,
    /// Its text, if the alias is that.
    spelling: Option<&'a str>,
    is_end: bool,
}

/// A terminal, however it was written.
#[derive(PartialEq, Eq, Hash)]
pub enum Terminal<'a> {
    Named(&'a str),
    Literal(&'a str),
}

impl<'a> Declarations<'a> {
    /// `lexemes` begins with the directive. Those that only steer Bison's output are passed over.
    pub fn add(&mut self, directive: &str, lexemes: &'a [Lexeme<'a>]) {
        let symbols = &lexemes[1..];
        let attribute = match directive {
            "token" | "term" => return self.add_tokens(symbols),
            "start" => {
                let names = symbols.iter().filter_map(|symbol| match symbol.kind {
                    Kind::Name(name) => Some((name, symbol.place.clone())),
                    _ => None,
                });
                return self.starts.extend(names);
            }
            "left" => Some("left"),
            "right" => Some("right"),
            "nonassoc" | "binary" => Some("nonassoc"),
            "precedence" => None,
            _ => return,
        };
        let place = lexemes[0].place.start..lexemes[lexemes.len() - 1].place.end;
        self.levels.push(Level { attribute, symbols, place });
    }

    fn add_tokens(&mut self, lexemes: &'a [Lexeme<'a>]) {
        let (mut has_type, mut last) = (false, None);
        for lexeme in lexemes {
            match lexeme.kind {
                Kind::Tag => has_type = true,
                Kind::Name(name) => last = Some(name),
                Kind::Character(_) => last = None,
                _ => {}
            }
            let Some(name) = last else { continue };
            let token = self.tokens.entry(name).or_default();
            match &lexeme.kind {
                Kind::Number(number) => token.is_end = *number == "0",
                Kind::String(alias) | Kind::Translated(alias) => {
                    let may_spell = matches!(lexeme.kind, Kind::String(_)) && !token.is_end;
                    token.alias = Some(alias);
                    token.spelling = spelling(alias, has_type).filter(|_| may_spell);
                    self.aliases.insert(alias, name);
                }
                _ => {}
            }
        }
    }

    pub fn terminal<'b>(&'b self, lexeme: &'b Lexeme<'_>) -> Option<Terminal<'b>> {
        match &lexeme.kind {
            Kind::Name(name) => Some(Terminal::Named(name)),
            Kind::Character(text) => Some(Terminal::Literal(text)),
            Kind::String(text) => Some(
                self.aliases
                    .get(&**text)
                    .map_or(Terminal::Literal(text), |name| Terminal::Named(name)),
            ),
            _ => None,
        }
    }

    /// What a symbol of a rule stands for, if it is one.
    pub fn term(&self, lexeme: &Lexeme<'_>) -> Option<Term> {
        Some(match self.terminal(lexeme)? {
            Terminal::Literal(text) => Term::literal(text),
            Terminal::Named(name) if self.rules.contains(name) => Term::Name(name.to_owned()),
            Terminal::Named("ε") => Term::empty(),
            // As in a textbook's `S: a S | ;`.
            Terminal::Named(name) if self.is_bare_terminal(name) => Term::literal(name),
            Terminal::Named(name) => {
                let spelling = self.tokens.get(name).and_then(|token| token.spelling);
                spelling.map_or_else(|| Term::Name(name.to_owned()), Term::literal)
            }
        })
    }

    fn is_bare_terminal(&self, name: &str) -> bool {
        self.tokens.is_empty() && name != "error" && !name.contains(char::is_uppercase)
    }

    pub fn is_end(&self, name: &str) -> bool {
        name == "YYEOF" || self.tokens.get(name).is_some_and(|token| token.is_end)
    }

    /// The alias of each token that has one.
    pub fn descriptions(&self) -> HashMap<String, String> {
        let aliases = self.tokens.iter().filter_map(|(&name, token)| Some((name, token.alias?)));
        let telling = aliases.filter(|(_, alias)| !alias.trim().is_empty());
        telling.map(|(name, alias)| (name.to_owned(), alias.to_owned())).collect()
    }
}

/// The text of a token, if its alias seems to be that: `"+"`, `"while"` or `"'while'"`, but not `"number"`.
fn spelling(alias: &str, has_type: bool) -> Option<&str> {
    if alias.len() > LONGEST_SPELLING {
        return None;
    }
    let quoted = alias.strip_prefix(['\'', '`']).and_then(|it| it.strip_suffix(['\'', '`']));
    if let Some(inside) = quoted.filter(|inside| !inside.is_empty()) {
        return Some(inside);
    }
    let has_word = alias.contains(char::is_alphanumeric);
    let describes = has_type || alias.contains([' ', '-', '<']) || describes_token(alias);
    (!(alias.is_empty() || has_word && describes)).then_some(alias)
}
