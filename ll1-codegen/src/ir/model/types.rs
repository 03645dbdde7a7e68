//! The types of values.

use std::collections::BTreeMap;
use std::ops::Index;

use ll1_core::index::IdVec;
use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::ids::{GroupId, RuleId, UserTypeId};
use crate::ir::rust::{Parsed, group_in_expression, group_in_type, is_punct};

/// The Rust type of a value that the parser builds.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ty {
    Unit,
    /// `ll1::Token`: the value of a token that our lexer reads.
    Token,
    /// `ll1::Span`: the value of an `extern` token with no type.
    Span,
    /// A type that the user wrote.
    User(UserTypeId),
    /// One of `Model::type_patterns`, with the type for each of its holes in the order written.
    Applied(UserTypeId, Vec<Ty>),
    /// The type generated for a tree rule.
    Tree(RuleId),
    /// The same behind the pointer `ll1::Node`, as a tree holds it if the two rules reach each other.
    /// Under `#![arena]` the pointer is `&'input`.
    Node(RuleId),
    /// The enum generated for a group.
    Group(GroupId),
    Option(Box<Ty>),
    Vec(Box<Ty>),
    /// `&'input [T]`: a list that a generated type holds under `#![arena]`.
    Slice(Box<Ty>),
    /// A `Vec` or a slice while its elements are being parsed. Only lowering makes this.
    List(Box<Ty>),
    /// Of two or more members.
    Tuple(Vec<Ty>),
    /// Nodes of a syntax tree that have no parent yet. Only its recogniser has these.
    Siblings,
    /// Only in a grammar with errors.
    Unknown,
}

/// The types that the user gave to rules and tokens, except `()`, which is [`Ty::Unit`]. Two with the
/// same tokens are one entry. Indexing gives the tokens to emit.
#[derive(Clone, Default)]
pub struct UserTypes {
    types: IdVec<UserTypeId, Parsed<syn::Type>>,
    by_fingerprint: BTreeMap<String, UserTypeId>,
}

impl UserTypes {
    /// The id of `ty`, which is added if it is new.
    pub fn intern(&mut self, ty: Parsed<syn::Type>) -> UserTypeId {
        let key = fingerprint(ty.tokens().clone(), false);
        *self.by_fingerprint.entry(key).or_insert_with(|| self.types.push(ty))
    }

    pub fn syntax(&self, id: UserTypeId) -> &syn::Type {
        self.types[id].syntax()
    }

    pub fn iter(&self) -> impl Iterator<Item = &TokenStream> {
        self.types.iter().map(Parsed::tokens)
    }
}

impl Index<UserTypeId> for UserTypes {
    type Output = TokenStream;

    fn index(&self, id: UserTypeId) -> &TokenStream {
        self.types[id].tokens()
    }
}

/// The tokens as text, the same whatever the spacing and the invisible groups that change no meaning.
fn fingerprint(tokens: TokenStream, mut in_expression: bool) -> String {
    let tokens = if in_expression { group_in_expression(tokens) } else { group_in_type(tokens) };
    let text = |tree| match tree {
        TokenTree::Group(group) => {
            let in_expression = in_expression || group.delimiter() == Delimiter::Brace;
            let inside = fingerprint(group.stream(), in_expression);
            match group.delimiter() {
                Delimiter::None => inside,
                delimiter => format!("{delimiter:?}({inside}) "),
            }
        }
        other => {
            in_expression |= is_punct(&other, ';');
            format!("{other} ")
        }
    };
    tokens.into_iter().map(text).collect()
}
