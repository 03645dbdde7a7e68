//! A grammar as it was written, before any name is looked up.
//!
//! It is made even from text with mistakes. A part that may not be what the user meant is marked as
//! *damaged*, so that later passes report nothing that follows from the same mistake.

mod display;
mod parameters;

use std::collections::BTreeSet;
use std::iter;

use proc_macro2::{Group, Ident, TokenStream};

pub use self::parameters::{Expansion, Instance, Use, atoms_within};
use crate::diagnostic::Place;
use crate::ir::except::Except;
use crate::ir::fixity::Fixity;
use crate::ir::rust::{DeclaredGenerics, Parsed};

/// How deeply groups and arguments may nest. Every pass recurses over them.
pub const MAX_GROUP_DEPTH: usize = 32;

/// All that is between the braces of `grammar! { … }`.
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
    /// Words in text that was skipped after an error. They may have been meant to define something, so
    /// none of them is reported as unknown.
    pub lost_names: BTreeSet<String>,
    /// Words that were skipped after an error, and may have been meant as uses.
    pub lost_words: Vec<Name>,
    /// Whether `ε` is written anywhere.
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
            lost_words: Vec::new(),
            uses_epsilon: false,
        }
    }
}

/// One `Name -> …;`. A rule may have several.
pub struct Definition {
    pub attributes: Vec<Attribute>,
    pub public: bool,
    pub name: Name,
    /// The `A, B` of `Name<A, B>`.
    pub parameters: Vec<Name>,
    /// Set if it was made for a use of a rule with parameters.
    pub instance: Option<Instance>,
    pub ty: Option<Type>,
    /// Never empty.
    pub alternatives: Vec<Alternative>,
    /// Whether it may not begin or end where it was meant to.
    pub damaged: bool,
}

/// An alternative of a rule or of a group.
#[derive(Clone)]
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

impl Alternative {
    pub fn empty(place: Place) -> Self {
        Self { attributes: Vec::new(), items: Vec::new(), place, ending: None, damaged: false }
    }

    /// Stands for text that was reported and not read.
    pub fn unreadable(place: Place) -> Self {
        Self { items: vec![Item::plain(Atom::Invalid, place)], damaged: true, ..Self::empty(place) }
    }
}

/// What follows `=>`.
#[derive(Clone)]
pub enum Ending {
    /// `{ … }` or `|span| { … }`. The place is that of the block.
    Action { span: Option<Name>, block: Group, place: Place },
    /// The name of a tree rule's variant.
    Label(Name),
}

/// An atom with all that is written around it, as in `arguments:Expr* % ","`.
#[derive(Clone)]
pub struct Item {
    pub attributes: Vec<Attribute>,
    pub binding: Option<Binding>,
    pub atom: Atom,
    pub repeat: Repeat,
    pub place: Place,
}

impl Item {
    /// An atom with no attribute, binding or suffix.
    pub fn plain(atom: Atom, place: Place) -> Self {
        Self { attributes: Vec::new(), binding: None, atom, repeat: Repeat::Once, place }
    }

    /// The atom, and then the separator if there is one.
    pub fn atoms(&self) -> impl Iterator<Item = &Atom> {
        let separator = match &self.repeat {
            Repeat::List { separator, .. } => separator.as_ref(),
            Repeat::Once | Repeat::Optional => None,
        };
        iter::once(&self.atom).chain(separator.map(|separator| &separator.atom))
    }
}

/// The `name:` or `mut name:` before an item.
#[derive(Clone)]
pub struct Binding {
    pub name: Name,
    /// The keyword `mut`, if it is there.
    pub mutable: Option<Place>,
}

impl Binding {
    pub fn place(&self) -> Place {
        self.mutable.map_or(self.name.place, |keyword| keyword.to(self.name.place))
    }
}

#[derive(Clone)]
pub enum Atom {
    Name(Name),
    Literal(Literal),
    /// There is at least one alternative.
    Group(Vec<Alternative>, Place),
    /// Only before expansion.
    Use(Use),
    /// Only after expansion.
    Expansion(Expansion),
    /// A mistake that is already reported.
    Invalid,
}

#[derive(Clone)]
pub enum Repeat {
    Once,
    Optional,
    List { at_least_one: bool, separator: Option<Separator> },
}

#[derive(Clone)]
pub struct Separator {
    pub atom: Atom,
    /// `%%` rather than `%`.
    pub trailing: bool,
}

#[derive(Clone)]
pub struct Name {
    pub ident: Ident,
    /// Without `r#`. For an expanded use, all of it: `Comma<Expr>`.
    pub text: String,
    pub place: Place,
}

/// A token written as its text: `"+"`, `'+'` or `"select"i`.
#[derive(Clone)]
pub struct Literal {
    pub text: String,
    pub ignore_case: bool,
    pub place: Place,
}

/// A Rust type.
pub struct Type {
    /// Without any parentheses around the whole. `None` after an error.
    pub parsed: Option<Parsed<syn::Type>>,
    pub place: Place,
}

/// `token NAME = r"regex";` or, under `extern`, `token NAME: Type = Pattern => { value };`.
pub struct Token {
    pub attributes: Vec<Attribute>,
    pub name: TokenName,
    pub ty: Option<Type>,
    /// `None` after an error.
    pub pattern: Option<Pattern>,
    pub value: Option<(Group, Place)>,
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

/// `skip r"regex";` or `skip NAME = r"regex";`
pub struct Skip {
    pub name: Option<Name>,
    pub attributes: Vec<Attribute>,
    pub keyword: Place,
    /// `None` after an error.
    pub regex: Option<(String, Place)>,
}

/// `extern Type;`
pub struct Extern {
    pub attributes: Vec<Attribute>,
    pub keyword: Place,
    pub ty: Type,
}

/// `params<…>(name: Type, …) where …;`
pub struct Params {
    pub attributes: Vec<Attribute>,
    pub keyword: Place,
    pub generics: DeclaredGenerics,
    pub arguments: Vec<(Name, Type)>,
    /// Whether a generic or an argument may be missing.
    pub damaged: bool,
}

#[derive(Clone)]
pub struct Attribute {
    pub kind: AttributeKind,
    /// Written `#![…]`.
    pub inner: bool,
    pub place: Place,
}

#[derive(Clone)]
pub enum AttributeKind {
    /// The whole attribute.
    Doc(TokenStream),
    Crate(TokenStream),
    Derive(Vec<TokenStream>),
    NoSkip,
    Contextual,
    Raw,
    Except(Except),
    Spans,
    Visit,
    /// `#![arena(bump)]`, with the name of the parameter.
    Arena(Name),
    /// `#[attr(…)]`, with what stands between its parentheses.
    Attr(TokenStream),
    SyntaxTree,
    Rewrite,
    Lookahead(usize),
    Recover(Option<StandIn>),
    Operator(Fixity, u32),
    Prefer,
    Name(String),
    Scan(TokenStream),
    /// A mistake that is already reported.
    Invalid,
}

/// The argument of `#[recover(|span| expression)]`: what stands in for the rule's value after an error.
#[derive(Clone)]
pub struct StandIn {
    pub span: Option<Name>,
    pub expression: TokenStream,
}

impl AttributeKind {
    /// What a message calls it.
    pub fn description(&self) -> String {
        let fixed = match self {
            Self::Operator(fixity, _) => return fixity.description(),
            Self::Doc(_) => "this documentation comment",
            Self::Crate(_) => "`#![crate]`",
            Self::Derive(_) => "`#[derive]`",
            Self::NoSkip => "`#![no_skip]`",
            Self::Contextual => "`#![contextual]`",
            Self::Raw => "`#[raw]`",
            Self::Except(_) => "`#[except]`",
            Self::Spans => "`#[spans]`",
            Self::Visit => "`#![visit]`",
            Self::Arena(_) => "`#![arena]`",
            Self::Attr(_) => "`#[attr]`",
            Self::SyntaxTree => "`#![syntax_tree]`",
            Self::Rewrite => "`#[rewrite]`",
            Self::Lookahead(_) => "`#[lookahead]`",
            Self::Recover(_) => "`#[recover]`",
            Self::Prefer => "`#[prefer]`",
            Self::Name(_) => "`#[name]`",
            Self::Scan(_) => "`#[scan]`",
            Self::Invalid => "this attribute",
        };
        fixed.to_owned()
    }
}
