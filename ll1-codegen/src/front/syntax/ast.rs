//! A grammar as it was written, before any name is looked up.

use std::collections::BTreeSet;
use std::fmt::{self, Display};

use ll1_core::lean::SliceExt;
use proc_macro2::{Group as Block, Ident, TokenStream};

use crate::diagnostic::Place;
use crate::ir::model::{Fixity, Generics};

pub struct File {
    /// The first token.
    pub place: Place,
    /// The `#![…]` attributes.
    pub settings: Vec<Attribute>,
    pub externs: Vec<Extern>,
    pub params: Vec<Params>,
    pub tokens: Vec<Token>,
    pub skips: Vec<Skip>,
    pub definitions: Vec<Definition>,
    /// Words in text that could not be read. They may have been meant to define something.
    pub lost_names: BTreeSet<String>,
    pub uses_epsilon: bool,
}

impl File {
    pub fn new(place: Place) -> Self {
        Self {
            place,
            settings: Vec::new(),
            externs: Vec::new(),
            params: Vec::new(),
            tokens: Vec::new(),
            skips: Vec::new(),
            definitions: Vec::new(),
            lost_names: BTreeSet::new(),
            uses_epsilon: false,
        }
    }
}

/// One `Name -> …;`. A rule may have several.
pub struct Definition {
    pub attributes: Vec<Attribute>,
    pub public: bool,
    pub name: Name,
    pub ty: Option<Type>,
    /// Never empty.
    pub alternatives: Vec<Alternative>,
    /// Whether it may not begin or end where it was meant to.
    pub damaged: bool,
}

/// An alternative of a rule or of a group.
pub struct Alternative {
    /// All that come before the first item, even those that turn out to be the item's.
    pub attributes: Vec<Attribute>,
    pub items: Vec<Item>,
    pub place: Place,
    /// Never set in a group.
    pub ending: Option<Ending>,
    /// Whether something in it, or in its groups, could not be read as meant.
    pub damaged: bool,
}

/// What follows `=>`.
pub enum Ending {
    Action { span: Option<Name>, block: Block, place: Place },
    Label(Name),
}

pub struct Item {
    pub attributes: Vec<Attribute>,
    pub binding: Option<Binding>,
    pub atom: Atom,
    pub repeat: Repeat,
    pub place: Place,
}

pub struct Binding {
    pub name: Name,
    pub mutable: Option<Place>,
}

pub enum Atom {
    Name(Name),
    Literal(Literal),
    /// There is at least one alternative.
    Group(Vec<Alternative>, Place),
    /// Already reported.
    Invalid,
}

pub enum Repeat {
    Once,
    Optional,
    List { at_least_one: bool, separator: Option<Separator> },
}

pub struct Separator {
    pub atom: Atom,
    pub trailing: bool,
}

#[derive(Clone)]
pub struct Name {
    pub ident: Ident,
    /// Without `r#`.
    pub text: String,
    pub place: Place,
}

#[derive(Clone)]
pub struct Literal {
    pub text: String,
    pub ignore_case: bool,
    pub place: Place,
}

pub struct Type {
    /// Without parentheses around them all. `None` after an error.
    pub tokens: Option<TokenStream>,
    pub form: TypeForm,
    pub place: Place,
}

impl Type {
    pub fn faulty(place: Place) -> Self {
        Self { tokens: None, form: TypeForm::Other, place }
    }
}

/// The types that are treated apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TypeForm {
    Unit,
    MutableReference,
    Other,
}

pub struct Token {
    pub attributes: Vec<Attribute>,
    pub name: TokenName,
    pub ty: Option<Type>,
    /// `None` after an error.
    pub pattern: Option<Pattern>,
    pub value: Option<(Block, Place)>,
}

pub enum TokenName {
    Name(Name),
    Literal(Literal),
}

/// What follows a token's `=`: a regex or a Rust pattern, as `extern` will decide.
pub struct Pattern {
    pub tokens: TokenStream,
    /// Its value, if it is one string.
    pub string: Option<String>,
    pub place: Place,
}

pub struct Skip {
    pub attributes: Vec<Attribute>,
    pub keyword: Place,
    /// `None` after an error.
    pub regex: Option<(String, Place)>,
}

pub struct Extern {
    pub attributes: Vec<Attribute>,
    pub keyword: Place,
    pub ty: Type,
}

pub struct Params {
    pub attributes: Vec<Attribute>,
    pub keyword: Place,
    pub generics: Generics,
    pub arguments: Vec<(Name, Type)>,
    /// Whether a generic or an argument may be missing.
    pub damaged: bool,
}

pub struct Attribute {
    pub kind: AttributeKind,
    /// Written `#![…]`.
    pub inner: bool,
    pub place: Place,
}

pub enum AttributeKind {
    /// The whole attribute.
    Doc(TokenStream),
    Crate(TokenStream),
    Derive(Vec<TokenStream>),
    NoSkip,
    Rewrite,
    Lookahead(usize),
    Recover(Option<StandIn>),
    Operator(Fixity, u32),
    Prefer,
    Name(String),
    Scan(TokenStream),
    /// Already reported.
    Invalid,
}

/// The argument of `#[recover(…)]`.
pub struct StandIn {
    pub span: Option<Name>,
    pub expression: TokenStream,
}

impl AttributeKind {
    /// What a message calls it.
    pub fn description(&self) -> &'static str {
        match self {
            Self::Doc(_) => "this documentation comment",
            Self::Crate(_) => "`#![crate]`",
            Self::Derive(_) => "`#![derive]`",
            Self::NoSkip => "`#![no_skip]`",
            Self::Rewrite => "`#[rewrite]`",
            Self::Lookahead(_) => "`#[lookahead]`",
            Self::Recover(_) => "`#[recover]`",
            Self::Operator(fixity, _) => fixity_description(*fixity),
            Self::Prefer => "`#[prefer]`",
            Self::Name(_) => "`#[name]`",
            Self::Scan(_) => "`#[scan]`",
            Self::Invalid => "this attribute",
        }
    }
}

pub fn fixity_description(fixity: Fixity) -> &'static str {
    match fixity {
        Fixity::Left => "`#[left]`",
        Fixity::Right => "`#[right]`",
        Fixity::NonAssoc => "`#[nonassoc]`",
        Fixity::Prefix => "`#[prefix]`",
        Fixity::Postfix => "`#[postfix]`",
    }
}

impl Item {
    /// The atom, and then the separator if there is one.
    pub fn atoms(&self) -> Vec<&Atom> {
        match &self.repeat {
            Repeat::List { separator: Some(separator), .. } => vec![&self.atom, &separator.atom],
            _ => vec![&self.atom],
        }
    }
}

impl Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.ident.fmt(f)
    }
}

impl Display for Literal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}{}", self.text, if self.ignore_case { "i" } else { "" })
    }
}

impl Display for Atom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        /// A longer group would bury the point of the message that shows it.
        const LONGEST: usize = 40;
        match self {
            Self::Name(name) => name.fmt(f),
            Self::Literal(literal) => literal.fmt(f),
            Self::Invalid => f.write_str("…"),
            Self::Group(alternatives, _) => {
                let shown = alternatives.map_vec(ToString::to_string);
                let shown = shown.join(" | ");
                write!(f, "({})", if shown.len() <= LONGEST { &shown } else { "…" })
            }
        }
    }
}

impl Display for Alternative {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let items = self.items.map_vec(|item| format!("{}{}", item.atom, item.repeat));
        if items.is_empty() { f.write_str("ε") } else { f.write_str(&items.join(" ")) }
    }
}

impl Display for Repeat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Once => Ok(()),
            Self::Optional => f.write_str("?"),
            Self::List { at_least_one, separator } => {
                f.write_str(if *at_least_one { "+" } else { "*" })?;
                separator.as_ref().map_or(Ok(()), |Separator { atom, trailing }| {
                    write!(f, " {} {atom}", if *trailing { "%%" } else { "%" })
                })
            }
        }
    }
}
