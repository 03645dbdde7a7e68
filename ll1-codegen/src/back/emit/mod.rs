//! Writes the Rust code.
//!
//! The public items are the tree types, `Parser`, `parse` and `GRAMMAR`. The rest stands in an
//! anonymous `const`, as methods of one `__ll1Context` that holds the user's `params`. The user's code
//! gets methods of its own, so that it is checked and linted apart from ours.

mod actions;
mod api;
mod blocks;
mod carry;
mod dismantle;
mod docs;
mod entries;
mod external;
mod frames;
mod generics;
mod links;
mod listing;
mod locals;
mod statements;
mod trees;
mod units;

use ll1_core::TerminalId;
use ll1_core::lean::SliceExt;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::back::flow::Unit;
use crate::back::tables;
use crate::ir::lexer::Lexer;
use crate::ir::lowered::Lowered;
use crate::ir::model::{Model, Ty};
use crate::ir::program::Program;
use docs::Docs;
use generics::{Generics, Split};

/// A grammar that has passed every check.
pub struct Checked<'a> {
    pub lowered: &'a Lowered<'a>,
    pub program: &'a Program,
    pub units: &'a [Unit],
    /// `None` under `extern`.
    pub lexer: Option<&'a Lexer>,
}

pub fn parser(model: &Model, checked: &Checked<'_>) -> TokenStream {
    let Checked { lowered, program, units, lexer } = *checked;
    let emitter = Emitter { is_large: program.is_large, ..Emitter::new(model) };
    let readers = lexer.map(|_| emitter.text_readers(program));
    let lexer =
        lexer.map_or_else(|| emitter.token_kinds(), |lexer| crate::back::lexer::emit(model, lexer));
    let tables = tables::emit(model, program);
    let mut parser = quote!(#lexer #tables #readers);
    for (index, unit) in units.iter().enumerate() {
        parser.extend(emitter.unit(program, index, unit));
    }
    let docs = Docs::new(model, lowered, program);
    emitter.items(&docs, Some(program), &parser)
}

/// The same public items for a grammar with errors, so that their uses raise no more.
pub fn stubs(model: &Model) -> TokenStream {
    if model.rules.is_empty() {
        return TokenStream::new();
    }
    Emitter::new(model).items(&Docs::of_stubs(model), None, &TokenStream::new())
}

struct Emitter<'a> {
    model: &'a Model,
    krate: &'a TokenStream,
    /// The path of `ll1::__private`.
    private: TokenStream,
    generics: Generics<'a>,
    is_large: bool,
}

impl<'a> Emitter<'a> {
    fn new(model: &'a Model) -> Self {
        let krate = &model.krate;
        let (private, generics) = (quote!(#krate::__private), Generics::new(model));
        Self { model, krate, private, generics, is_large: false }
    }

    fn items(
        &self,
        docs: &Docs<'_>,
        program: Option<&Program>,
        parser: &TokenStream,
    ) -> TokenStream {
        let Self { krate, private, .. } = self;
        let trees = self.trees(docs);
        let (api, methods) = (self.api_items(docs), self.api_methods(docs, program));
        let context = self.context();
        let dismantle = self.dismantle();
        let actions = self.actions();
        // `ε` alone trips rustc's `mixed_script_confusables`. A Greek name that looks like no Latin one
        // tells it that the script is meant.
        let greek = self.model.uses_epsilon.then(|| {
            quote!(
                #[allow(dead_code)]
                fn __ll1_λ() {}
            )
        });
        quote! {
            #trees
            #api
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
                #dismantle
                #actions
                #parser
                #greek
            };
        }
    }

    /// Methods of the context.
    fn methods(&self, methods: &TokenStream) -> TokenStream {
        let Split { declared, arguments, bounds } = &self.generics.all;
        quote!(impl<#(#declared),*> __ll1Context<#(#arguments),*> #bounds { #methods })
    }

    fn ty(&self, ty: &Ty) -> TokenStream {
        let Self { krate, private, .. } = self;
        match ty {
            Ty::Unit | Ty::Unknown => quote!(()),
            Ty::Token => quote!(#krate::Token<'input>),
            Ty::Span => quote!(#krate::Span),
            Ty::User(id) => self.model.user_types[*id].clone(),
            Ty::Tree(_) | Ty::Group(_) => {
                let name = self.type_name(ty);
                let arguments = self.generics.arguments(ty);
                quote!(#name<#(#arguments),*>)
            }
            Ty::Node(rule) => {
                let tree = self.ty(&Ty::Tree(*rule));
                quote!(#krate::Node<#tree>)
            }
            Ty::Option(inner) => option(&self.ty(inner)),
            Ty::Vec(element) => {
                let element = self.ty(element);
                quote!(#private::Vec<#element>)
            }
            Ty::List(element) => {
                let element = self.ty(element);
                if self.is_large { quote!(__ll1Vec<#element>) } else { quote!(__ll1List<#element>) }
            }
            Ty::Tuple(members) => {
                let members = members.map_vec(|member| self.ty(member));
                quote!((#(#members),*))
            }
        }
    }
}

fn option(inner: &TokenStream) -> TokenStream {
    quote!(::core::option::Option<#inner>)
}

fn some(value: &TokenStream) -> TokenStream {
    quote!(__ll1Some(#value))
}

fn none() -> TokenStream {
    quote!(__ll1None)
}

/// The body of a function that gives `stopped` if `code` comes to a [`stop`].
fn until_stop(code: &TokenStream, stopped: &TokenStream) -> TokenStream {
    quote!('__ll1_stop: { #code } #stopped)
}

/// A jump to the one place in a function that gives up, which is less work for rustc than a `return`.
fn stop() -> TokenStream {
    quote!(break '__ll1_stop;)
}

fn or_stop(pattern: &TokenStream, option: &TokenStream) -> TokenStream {
    quote!(let __ll1Some(#pattern) = #option else { break '__ll1_stop };)
}

fn kind(terminal: TerminalId) -> Literal {
    number(terminal.index())
}

fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}
