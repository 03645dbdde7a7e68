//! Writes the Rust code.
//!
//! The public items are the tree types, `Parser`, `parse` and `GRAMMAR`. Nearly all the rest is out
//! of sight in an anonymous `const`, as methods of one `__ll1Context` that holds the user's
//! `params`. The user's code gets methods of its own, so that it is checked and linted apart from
//! the parser.
//!
//! | Files | Write |
//! | --- | --- |
//! | `declarations`, `dismantle` | The tree types, and how they are dropped |
//! | `visit` | The traits that walk them |
//! | `api`, `entries` | `Parser` and `parse`, and the bodies that start a parse |
//! | `docs`, `listing` | The rustdoc of all those, and the text of `GRAMMAR` |
//! | `context`, `actions` | `__ll1Context`, and the methods with the user's code |
//! | `arena` | What builds trees in an arena |
//! | `external` | What reads the tokens of an `extern` lexer |
//! | `unit` | The parser itself |
//! | `recogniser` | The parsers that run no action |
//! | `syntax_tree` | `SyntaxKind`, and the methods that give a syntax tree |
//! | `editor` | What only rust-analyzer is given |
//!
//! They share `fragments`, `generics`, `names` and `trees`.

mod actions;
mod api;
mod arena;
mod context;
mod declarations;
mod dismantle;
mod docs;
mod editor;
mod entries;
mod external;
mod fragments;
mod generics;
mod listing;
mod mentions;
mod names;
mod recogniser;
mod syntax_tree;
mod token_pattern;
mod trees;
mod unit;
mod visit;

use std::collections::BTreeMap;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use self::docs::Docs;
pub use self::docs::TypeSets;
pub use self::editor::for_editor;
use self::fragments::option_type;
use self::generics::Generics;
pub use self::recogniser::Recogniser;
use crate::back::{lexer, tables};
use crate::ir::contexts::ContextPlan;
use crate::ir::flow::Unit;
use crate::ir::lexer::Lexer;
use crate::ir::lowered::Lowered;
use crate::ir::model::{GroupValue, Input, Model, Ty, fill_holes};
use crate::ir::program::Program;

/// A grammar that has passed every check.
pub struct CheckedGrammar<'a> {
    pub lowered: &'a Lowered<'a>,
    pub program: &'a Program,
    pub units: &'a [Unit],
    pub recognisers: &'a [Recogniser],
    /// `None` under `extern`.
    pub lexer: Option<&'a Lexer>,
}

/// All that the macro expands to, for a grammar with no errors.
pub fn parser(model: &Model, checked: &CheckedGrammar<'_>, sets: TypeSets) -> TokenStream {
    let CheckedGrammar { lowered, program, units, recognisers, lexer } = *checked;
    let emitter = Emitter {
        is_large: program.is_large(),
        contexts: lexer.and_then(Lexer::context_plan),
        ..Emitter::new(model)
    };
    let tables = tables::emit(model, program, lexer);
    let recognisers: TokenStream =
        recognisers.iter().filter_map(|it| Some(emitter.recogniser(it, lexer?))).collect();
    let readers = match &model.input {
        Input::Text(_) => emitter.text_readers(program),
        Input::Extern(token) => emitter.extern_readers(program, token),
    };
    let lexer =
        lexer.map_or_else(|| emitter.token_kinds(), |lexer| lexer::emit(model, program, lexer));
    let units = units.iter().enumerate().map(|(index, unit)| emitter.unit(program, index, unit));
    let parser = quote!(#lexer #tables #readers #(#units)* #recognisers);
    let docs = Docs::new(model, lowered, program, sets);
    emitter.items(&docs, Some(program), &parser)
}

/// The same public items for a grammar with errors, so that their uses raise no more.
pub fn stubs(model: &Model, sets: TypeSets) -> TokenStream {
    if model.rules.is_empty() {
        return TokenStream::new();
    }
    Emitter::new(model).items(&Docs::for_stubs(model, sets), None, &TokenStream::new())
}

/// What all parts of the output need to know. Most files here add methods to it.
struct Emitter<'a> {
    model: &'a Model,
    /// The path of the `ll1` crate.
    krate: &'a TokenStream,
    /// The path of `ll1::__private`.
    private: TokenStream,
    generics: Generics<'a>,
    /// See [`arena::list_pools`].
    pools: BTreeMap<Ty, Ident>,
    /// See [`Program::is_large`].
    is_large: bool,
    /// Set if the parser has several contexts.
    contexts: Option<&'a ContextPlan>,
}

impl<'a> Emitter<'a> {
    fn new(model: &'a Model) -> Self {
        let krate = &model.krate;
        let (private, generics) = (quote!(#krate::__private), Generics::new(model));
        let pools = arena::list_pools(model);
        Self { model, krate, private, generics, pools, is_large: false, contexts: None }
    }

    /// The whole output, around the code of the `parser`. Stubs have no `program`.
    fn items(
        &self,
        docs: &Docs<'_>,
        program: Option<&Program>,
        parser: &TokenStream,
    ) -> TokenStream {
        let Self { krate, private, .. } = self;
        let trees = self.declare_types(docs);
        let (api, methods) = (self.api_items(docs), self.api_methods(docs, program));
        let context = self.context_struct();
        let (syntax_kind, syntax_methods) = (self.syntax_kind(), self.syntax_tree_methods(program));
        let visitors = self.visitors();
        let tree_impls = self.tree_impls();
        let user_code = self.user_code();
        let arena_checks = self.check_arena_values();
        // If `ε` is the only Greek in a crate, rustc warns of `mixed_script_confusables`. A name with
        // a Greek letter that looks like no Latin one tells it that the script is meant.
        let greek = self.model.uses_epsilon.then(|| {
            quote!(
                #[allow(dead_code)]
                fn __ll1_λ() {}
            )
        });
        quote! {
            #trees
            #api
            #syntax_kind
            #visitors
            #context
            const _: () = {
                // Short names for what the parser says thousands of times.
                #[allow(unused_imports)]
                use ::core::{
                    mem::ManuallyDrop as __ll1Held,
                    option::Option::{None as __ll1None, Some as __ll1Some},
                };
                #[allow(dead_code, non_camel_case_types)]
                type __ll1Node<T> = #krate::Node<T>;
                #[allow(dead_code, non_camel_case_types)]
                type __ll1List<T> = #private::List<T>;
                #[allow(dead_code, non_camel_case_types)]
                type __ll1Vec<T> = #private::Vec<T>;
                #methods
                #syntax_methods
                #tree_impls
                #user_code
                #arena_checks
                #parser
                #greek
            };
        }
    }

    /// The name of a [`Ty::Tree`] or a [`Ty::Group`].
    fn type_name(&self, ty: &Ty) -> &Ident {
        let name = match *ty {
            Ty::Tree(id) => self.model.rules[id].tree.as_ref().map(|tree| &tree.name),
            Ty::Group(id) => match &self.model.groups[id].value {
                GroupValue::Enum { name, .. } => Some(name),
                _ => None,
            },
            _ => None,
        };
        name.expect("only generated types are asked for their names")
    }

    /// The type as Rust code.
    fn ty(&self, ty: &Ty) -> TokenStream {
        let Self { krate, private, .. } = self;
        match ty {
            Ty::Unit | Ty::Unknown => quote!(()),
            Ty::Token => quote!(#krate::Token<'input>),
            Ty::Siblings => quote!(#private::Siblings),
            Ty::Span => quote!(#krate::Span),
            Ty::User(id) => self.model.user_types[*id].clone(),
            Ty::Applied(pattern, types) => {
                let pattern = self.model.type_patterns[*pattern].clone();
                fill_holes(pattern, &mut types.iter().map(|ty| self.ty(ty)))
            }
            Ty::Tree(_) | Ty::Group(_) => {
                let name = self.type_name(ty);
                let arguments = self.generics.arguments(ty);
                quote!(#name<#(#arguments),*>)
            }
            Ty::Node(rule) => {
                let tree = self.ty(&Ty::Tree(*rule));
                if self.model.arena.is_some() {
                    quote!(&'input #tree)
                } else {
                    quote!(#krate::Node<#tree>)
                }
            }
            Ty::Option(inner) => option_type(&self.ty(inner)),
            Ty::Vec(element) => {
                let element = self.ty(element);
                quote!(#private::Vec<#element>)
            }
            Ty::Slice(element) => {
                let element = self.ty(element);
                quote!(&'input [#element])
            }
            Ty::List(_) if self.model.arena.is_some() => quote!(#private::OpenList),
            Ty::List(element) => {
                let element = self.ty(element);
                if self.is_large { quote!(__ll1Vec<#element>) } else { quote!(__ll1List<#element>) }
            }
            Ty::Tuple(members) => {
                let members = members.iter().map(|member| self.ty(member));
                quote!((#(#members),*))
            }
        }
    }
}
