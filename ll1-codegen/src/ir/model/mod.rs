//! The grammar as the user wrote it, with every name resolved and every value typed.
//!
//! A model exists even for a grammar with errors, so that stubs can be emitted and other mistakes found.

mod notation;
mod params;

use std::collections::BTreeSet;

use ll1_core::index::{Id, IdVec};
use ll1_core::lean::SliceExt;
use ll1_core::{TerminalId, index_type};
use proc_macro2::{Group as Block, Ident, TokenStream, TokenTree};

use crate::diagnostic::Place;

pub use params::{Generic, GenericKind, Generics, Param, Params};

index_type! { pub struct TokenId; }
index_type! { pub struct RuleId; }
index_type! { pub struct GroupId; }
index_type! { pub struct UserTypeId; }

index_type! {
    /// An alternative of a rule; not of a group.
    pub struct AlternativeId;
}

impl TokenId {
    /// The token in `ll1-core`, where 0 is the end of input. Its index is also the run time's `Kind`.
    pub fn terminal(self) -> TerminalId {
        TerminalId::at(self.index() + 1)
    }
}

#[derive(Clone)]
pub struct Model {
    /// The path of the `ll1` crate.
    pub krate: TokenStream,
    /// What generated types derive.
    pub derives: Vec<TokenStream>,
    /// Whether `ε` is written anywhere.
    pub uses_epsilon: bool,
    pub params: Params,
    pub input: Input,
    pub tokens: IdVec<TokenId, Token>,
    /// In the order of their first definitions, so the first is the start symbol.
    pub rules: IdVec<RuleId, Rule>,
    /// In the order written, across all rules.
    pub alternatives: IdVec<AlternativeId, Alternative>,
    pub groups: IdVec<GroupId, Group>,
    /// Types that the user wrote. Two with the same tokens are one entry; `()` is [`Ty::Unit`] instead.
    pub user_types: IdVec<UserTypeId, TokenStream>,
}

#[derive(Clone)]
pub enum Input {
    Text(Skipping),
    /// Tokens of this type come from the user's lexer.
    Extern(TokenStream),
}

#[derive(Clone)]
pub enum Skipping {
    /// No `skip` was declared.
    WhiteSpace,
    /// Empty under `#![no_skip]`.
    Declared(Vec<Regex>),
}

#[derive(Clone)]
pub struct Token {
    /// As written in a rule: `"+"`, `"select"i`, `NUMBER`. A `'c'` is `"c"`.
    pub notation: String,
    /// What run-time errors call it: `"+"`, `"select"`, `NUMBER`, or its `#[name]`.
    pub name: String,
    /// Its declaration, or the first use of a literal.
    pub place: Place,
    pub docs: Vec<TokenStream>,
    pub pattern: Pattern,
    pub ty: Ty,
}

#[derive(Clone)]
pub enum Pattern {
    Literal {
        text: String,
        ignore_case: bool,
    },
    Regex(Regex),
    /// Under `extern`: the Rust pattern, and the block that gives a typed token its value.
    Extern {
        pattern: TokenStream,
        value: Option<Block>,
    },
    /// Never produced: a literal that only unreachable rules use, or a declaration with an error.
    Dropped,
}

#[derive(Clone)]
pub struct Regex {
    pub source: String,
    /// The string literal.
    pub place: Place,
    pub prefer: Option<Place>,
    /// The path in `#[scan(path)]`.
    pub scan: Option<TokenStream>,
}

#[derive(Clone)]
pub struct Rule {
    pub name: Ident,
    /// The name, in the first definition.
    pub place: Place,
    /// Whole `#[doc = …]` attributes.
    pub docs: Vec<TokenStream>,
    /// [`Ty::Tree`] of this rule, for a tree rule.
    pub ty: Ty,
    /// For a tree rule, what is generated.
    pub tree: Option<TreeType>,
    /// Never empty.
    pub alternatives: Vec<AlternativeId>,
    /// For a `pub` rule, its method's name. The first rule is an entry point even without.
    pub method: Option<Ident>,
    pub reachable: bool,
    /// Whether an error was reported in its definition, so that its alternatives may not be what the
    /// user meant.
    pub damaged: bool,
    /// Set by `#[rewrite]` or `#![rewrite]`.
    pub rewrite: bool,
    /// `k`, from 2 to 4 (1 is accepted, and changes nothing).
    pub lookahead: Option<(usize, Place)>,
    pub recover: Option<Recover>,
}

#[derive(Clone)]
pub struct TreeType {
    pub name: Ident,
    /// With several alternatives, or with `#[recover]`.
    pub is_enum: bool,
}

/// What stands in for a rule's value after an error.
#[derive(Clone)]
pub enum Recover {
    /// The variant `Error(Span)`.
    ErrorVariant,
    /// A bare `#[recover]` on a rule typed `()` has an empty expression.
    Expression { span: Option<Ident>, expression: TokenStream },
}

#[derive(Clone)]
pub struct Alternative {
    pub rule: RuleId,
    pub docs: Vec<TokenStream>,
    pub sequence: Sequence,
    pub operator: Option<Operator>,
    pub value: Value,
}

/// How an alternative makes its value from the kept items.
#[derive(Clone)]
pub enum Value {
    /// A variant of a tree rule's enum. A struct ignores the name.
    Variant(Ident),
    /// The kept items are the bound ones, if there are any; otherwise none.
    Action { span: Option<Ident>, block: Block },
    /// The one kept item.
    PassOn,
    /// The rule is typed `()`, or the action is missing. No item is kept.
    Nothing,
}

/// An alternative with a precedence attribute.
///
/// Its first item, last item or both, as its fixity asks, are the bare name of its own rule, and at
/// least one other item remains. Its rule has an alternative that is no operator.
#[derive(Clone, Copy)]
pub struct Operator {
    pub fixity: Fixity,
    pub precedence: u32,
    pub place: Place,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fixity {
    Left,
    Right,
    NonAssoc,
    Prefix,
    Postfix,
}

/// An alternative of a rule or of a group.
#[derive(Clone)]
pub struct Sequence {
    pub items: Vec<Item>,
    /// The items, without attributes or action. If there are none: the `ε`, else the token before.
    pub place: Place,
    pub prefer: Option<Place>,
}

#[derive(Clone)]
pub struct Item {
    pub binding: Option<Binding>,
    pub atom: Atom,
    pub repeat: Repeat,
    /// The atom with its suffix and separator.
    pub place: Place,
    pub prefer: Option<Place>,
    pub docs: Vec<TokenStream>,
    /// Whether the sequence's value holds this item.
    pub kept: bool,
    /// The type of one `atom`: a [`Ty::Node`] where the enclosing tree rule holds it so.
    pub element: Ty,
}

impl Item {
    /// The type of the slot that its symbol leaves.
    pub fn slot_ty(&self) -> Ty {
        match self.ty() {
            Ty::Vec(element) if matches!(self.repeat, Repeat::List { .. }) => Ty::List(element),
            other => other,
        }
    }

    pub fn ty(&self) -> Ty {
        match self.repeat {
            Repeat::Once => self.element.clone(),
            Repeat::Optional => Ty::Option(Box::new(self.element.clone())),
            Repeat::List { .. } => Ty::Vec(Box::new(self.element.clone())),
        }
    }
}

#[derive(Clone)]
pub struct Binding {
    pub name: Ident,
    /// Written `mut name:X`; only before an action.
    pub mutable: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Atom {
    Token(TokenId),
    Rule(RuleId),
    Group(GroupId),
    /// Already reported. Its type is [`Ty::Unknown`].
    Invalid,
}

#[derive(Clone, Copy)]
pub enum Repeat {
    Once,
    Optional,
    List { at_least_one: bool, separator: Option<Separator> },
}

#[derive(Clone, Copy)]
pub struct Separator {
    pub atom: Atom,
    /// `%%` rather than `%`.
    pub trailing: bool,
}

/// One pair of parentheses in one place.
#[derive(Clone)]
pub struct Group {
    pub rule: RuleId,
    pub place: Place,
    /// Never empty.
    pub alternatives: Vec<Sequence>,
    pub value: GroupValue,
    pub ty: Ty,
}

#[derive(Clone)]
pub enum GroupValue {
    /// One alternative: `()`, its one kept item, or a tuple of them.
    KeptItems,
    /// Each alternative is one token, all of one type, and that is the value.
    OneToken,
    /// `<Rule>Group<n>`, with a variant for each alternative.
    Enum { name: Ident, variants: Vec<Ident> },
    /// It would be an enum, but nothing uses the value. The type is `()`.
    Unused,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ty {
    Unit,
    Token,
    Span,
    User(UserTypeId),
    /// The type generated for a tree rule.
    Tree(RuleId),
    /// The same in an `ll1::Node`.
    Node(RuleId),
    /// The enum generated for a group.
    Group(GroupId),
    Option(Box<Ty>),
    Vec(Box<Ty>),
    /// A `Vec` while it is being read. Only lowering makes this.
    List(Box<Ty>),
    /// Two or more.
    Tuple(Vec<Ty>),
    /// Only in a grammar with errors.
    Unknown,
}

impl Model {
    /// The first rule, then the other `pub` ones.
    pub fn entry_points(&self) -> Vec<RuleId> {
        self.rules.ids_where(|id| id.index() == 0 || self.rules[id].method.is_some())
    }

    /// Every rule and token, as written.
    pub fn names(&self) -> BTreeSet<String> {
        let mut names = BTreeSet::new();
        names.extend(self.rules.map_vec(|rule| rule.name.to_string()));
        names.extend(self.tokens.map_vec(|token| token.notation.clone()));
        names
    }

    /// The types of the fields of a [`Ty::Tree`] or a [`Ty::Group`], in all its variants.
    pub fn field_types(&self, ty: &Ty) -> Vec<Ty> {
        let sequences = match *ty {
            Ty::Tree(id) => {
                self.rules[id].alternatives.map_vec(|&id| &self.alternatives[id].sequence)
            }
            Ty::Group(id) => self.groups[id].alternatives.map_vec(|sequence| sequence),
            _ => Vec::new(),
        };
        let mut types = Vec::new();
        for sequence in &sequences {
            types.append(&mut sequence.kept_types());
        }
        types
    }
}

impl Sequence {
    pub fn kept(&self) -> Vec<&Item> {
        self.items.filter_map_vec(|item| item.kept.then_some(item))
    }

    pub fn kept_types(&self) -> Vec<Ty> {
        self.kept().map_vec(|item| item.ty())
    }
}

impl Value {
    /// Whether the action asks for its span, or may need it for an error.
    pub fn needs_span(&self) -> bool {
        matches!(self, Self::Action { span, block } if span.is_some() || can_fail(block))
    }
}

/// Whether the block has a `?`, a `return`, or a macro call that may hide one.
///
/// Any other action gets no `Result`, and keeps no offset in a frame for an error that cannot come.
pub fn can_fail(block: &Block) -> bool {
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
            after_name = matches!(token, TokenTree::Ident(_) | TokenTree::Group(_));
        }
    }
    false
}
