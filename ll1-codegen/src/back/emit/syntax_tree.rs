//! What `#![syntax_tree]` adds: `SyntaxKind`, the methods of `Parser`, and the calls of the
//! [recogniser](super::recogniser) that builds the tree.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::Emitter;
use super::api::{allowed_lints, stub_body};
use super::docs::inline_code;
use super::fragments::number;
use super::generics::SplitGenerics;
use super::names::entry_method;

use crate::back::tables::named_skips;
use crate::ir::lexer::Lexer;
use crate::ir::model::KindVariant;
use crate::ir::program::Program;

impl Emitter<'_> {
    pub(super) fn syntax_kind(&self) -> Option<TokenStream> {
        let (kinds, private) = (self.model.syntax_kinds.as_ref()?, &self.private);
        let variants = kinds.variants.iter().map(|KindVariant { ident, name }| {
            let docs = match &*ident.to_string() {
                "Skipped" => "Skipped text that has no name.".to_owned(),
                "Error" => "What was passed over after an error, and each invalid token in that."
                    .to_owned(),
                _ => inline_code(name),
            };
            let ident = self.model.declared(Some(&format_ident!("SyntaxKind")), ident);
            quote!(#[doc = #docs] #ident)
        });
        let (idents, names): (Vec<_>, Vec<_>) =
            kinds.variants.iter().map(|it| (&it.ident, &it.name)).unzip();
        let allowed = allowed_lints();
        Some(quote! {
            /// What a node or a leaf of the syntax tree is.
            #[derive(
                ::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy, ::core::cmp::PartialEq,
                ::core::cmp::Eq, ::core::cmp::PartialOrd, ::core::cmp::Ord, ::core::hash::Hash,
            )]
            #allowed
            #[allow(non_camel_case_types)]
            #[repr(u16)]
            pub enum SyntaxKind { #(#variants,)* }

            #allowed
            impl SyntaxKind {
                /// Every kind, each at the index that `as usize` gives for it.
                pub const ALL: &'static [Self] = <Self as #private::SyntaxKindOf>::VARIANTS;
            }

            impl #private::SyntaxKindOf for SyntaxKind {
                const VARIANTS: &'static [Self] = &[#(Self::#idents),*];
                const NAMES: &'static [&'static ::core::primitive::str] = &[#(#names),*];
            }
        })
    }

    /// `syntax_tree` for the first rule, and a method for each `pub` rule, with and without
    /// `recovering()`. Without a `program` they have no working bodies.
    pub(super) fn syntax_tree_methods(&self, program: Option<&Program>) -> Option<TokenStream> {
        self.model.syntax_kinds.as_ref()?;
        let (Self { krate, private, .. }, allowed) = (self, allowed_lints());
        let SplitGenerics { declared, arguments, bounds } = &self.generics.all;
        let modes = [
            (quote!(Strict), quote!(#private::DEFAULT_MAX_ERRORS)),
            (quote!(Recovering), quote!(self.__ll1_mode.0)),
        ];
        let impls = modes.map(|(mode, max_errors)| {
            let methods = self.model.entry_points().into_iter().enumerate().flat_map(|(entry, rule)| {
                let rule = &self.model.rules[rule];
                let own = rule.method.as_ref().map(|method| Ident::new(&method.to_string().replacen("parse", "syntax_tree", 1), method.span()));
                let names = (entry == 0).then(|| format_ident!("syntax_tree")).into_iter().chain(own);
                let docs = format!(" The lossless tree of the whole input as `{}`, errors and all. No action runs.", rule.name);
                let function = tree_function(entry);
                let body = program.map_or_else(stub_body, |_| {
                    quote!(SyntaxKind::#function(self.__ll1_input, self.__ll1_context.__ll1_max_depth, #max_errors))
                });
                names.map(move |name| quote!(#[doc = #docs] pub fn #name(self) -> #krate::SyntaxTree<'input, SyntaxKind> { #body }))
            });
            quote!(#allowed impl<#(#declared),*> Parser<#(#arguments,)* #private::#mode> #bounds { #(#methods)* })
        });
        Some(quote!(#(#impls)*))
    }

    /// For each entry point, a function of `SyntaxKind` that runs the recogniser `program`.
    pub(super) fn tree_functions(&self, program: &Program, lexer: &Lexer) -> Option<TokenStream> {
        let (Self { krate, private, .. }, kinds) = (self, self.model.syntax_kinds.as_ref()?);
        let functions = program.entries.iter().enumerate().map(|(entry, &start)| {
            let (name, recorder) = (tree_function(entry), recorder(entry));
            let kind = number(kinds.of_rules[program.nonterminals[start].rule]);
            quote! {
                fn #name(
                    __ll1_input: &::core::primitive::str,
                    __ll1_max_depth: ::core::primitive::usize,
                    __ll1_max_errors: ::core::primitive::usize,
                ) -> #krate::SyntaxTree<'_, Self> {
                    let mut __ll1_context = __ll1Context { __ll1_max_depth, __ll1_input: ::core::marker::PhantomData };
                    #private::syntax_tree::<__ll1Lexer, Self>(
                        __ll1_input,
                        &__LL1_SYNTAX,
                        (#entry, #kind),
                        (__ll1_max_depth, __ll1_max_errors),
                        |__ll1_builder, __ll1_aside| __ll1_context.#recorder(__ll1_builder, __ll1_aside),
                    )
                }
            }
        });

        let named_skips = named_skips(kinds).map(|(label, kind)| {
            let kind = number(kind);
            quote!((#label, #kind))
        });
        let starts_named_skip = Literal::byte_string(&lexer.starts_named_skip.map(u8::from));

        let inputs = program.nonterminals.iter().map(|nonterminal| number(nonterminal.inputs));
        let allowed = allowed_lints();
        let recorders = self.recorders(program);
        Some(quote! {
            static __LL1_SYNTAX: #private::SyntaxGrammar = #private::SyntaxGrammar {
                tables: &__LL1_TABLES,
                named_skips: &[#(#named_skips),*],
                starts_named_skip: #starts_named_skip,
                markers: __LL1_MARKERS,
                inputs: &[#(#inputs),*],
            };

            #allowed
            impl SyntaxKind { #(#functions)* }
            #allowed
            impl __ll1Context<'_> { #recorders }
        })
    }

    /// For each entry point, a method that runs the recogniser. Its source is made there, so that the
    /// optimiser can inline the recogniser and keep the source in registers.
    fn recorders(&self, program: &Program) -> TokenStream {
        let private = &self.private;
        let recorders = program.entries.iter().enumerate().map(|(entry, &start)| {
            let (name, method, follow) = (recorder(entry), entry_method(start), self.entry_follow(start));
            let context = self.entry_context(entry);
            quote! {
                #[inline(never)]
                fn #name(
                    &mut self,
                    __ll1_builder: &mut #private::TreeBuilder<'_>,
                    __ll1_aside: &mut #private::Aside,
                ) -> ::core::option::Option<#private::Siblings> {
                    let mut __ll1_source = #private::Recorder::new(__ll1_builder, __ll1_aside, #context);
                    let __ll1_top = self.#method(&mut __ll1_source #follow);
                    if __ll1_source.is_at_end() { __ll1_top } else { __ll1None }
                }
            }
        });
        recorders.collect()
    }
}

/// The function that builds the tree from an entry point.
fn tree_function(entry: usize) -> Ident {
    format_ident!("__ll1_tree{entry}")
}

fn recorder(entry: usize) -> Ident {
    format_ident!("__ll1_record{entry}")
}
