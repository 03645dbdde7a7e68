//! The traits `Visit` and `VisitMut` of `#![visit]`, and their `walk_…` functions.
//!
//! A walk hands each field on as it is. Deref coercion sees through a `Node` or a reference into an
//! arena, so the same code serves both.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::Emitter;
use super::generics::SplitGenerics;
use super::trees::{Constructor, constructors};
use crate::ir::model::{Input, Ty, Visitors};

/// How a visitor holds the tree.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Access {
    Shared,
    Mutable,
}

/// Writes one of the two traits, with its functions.
struct VisitorWriter<'a> {
    emitter: &'a Emitter<'a>,
    visitors: &'a Visitors,
    access: Access,
    /// Those of the trait: `'tree` if it is `Visit`, then all that any generated type has.
    generics: SplitGenerics,
    /// `&'tree` or `&mut`.
    reference: TokenStream,
}

impl Emitter<'_> {
    /// All that `#![visit]` adds, or nothing.
    pub(super) fn visitors(&self) -> TokenStream {
        let Some(visitors) = &self.model.visitors else { return TokenStream::new() };
        let items = |access| VisitorWriter::new(self, visitors, access).items();
        let (shared, mutable) =
            (items(Access::Shared), visitors.has_mut.then(|| items(Access::Mutable)));
        quote!(#shared #mutable)
    }
}

impl<'a> VisitorWriter<'a> {
    fn new(emitter: &'a Emitter<'a>, visitors: &'a Visitors, access: Access) -> Self {
        let all_types = visitors.types.keys().cloned().collect();
        let mut generics = emitter.generics.of(&Ty::Tuple(all_types));
        let reference = match access {
            Access::Mutable => quote!(&mut),
            Access::Shared => {
                let is_taken = declares(&emitter.generics.all, "'tree");
                let tree = if is_taken { quote!('__ll1_tree) } else { quote!('tree) };
                generics.declared.insert(0, tree.clone());
                generics.arguments.insert(0, tree.clone());
                quote!(&#tree)
            }
        };
        Self { emitter, visitors, access, generics, reference }
    }

    fn items(&self) -> TokenStream {
        let SplitGenerics { declared, bounds, .. } = &self.generics;
        let summary = match self.access {
            Access::Shared => " Walks a tree, in the order of the input.",
            Access::Mutable => " Walks a tree, in the order of the input, and may change it.",
        };
        let types = &self.visitors.types;
        let methods = types.iter().map(|(ty, stem)| self.visit_method(ty, stem));
        let functions = types.iter().map(|(ty, stem)| self.walk_function(ty, stem));
        let (name, token_method, allowed) =
            (self.trait_name(), self.token_method(), allowed_lints());
        quote! {
            #[doc = #summary]
            ///
            /// Override the methods for the types that matter to you. To go on into a node's children,
            /// call its `walk_…` function, as the default does. Walking recurses, and does not enter
            /// the values of typed rules.
            #allowed
            pub trait #name<#(#declared),*> #bounds {
                #(#methods)*
                #token_method
            }

            #(#functions)*
        }
    }

    fn visit_method(&self, ty: &Ty, stem: &str) -> TokenStream {
        let (method, function) = (self.name("visit", stem), self.name("walk", stem));
        let name = self.emitter.type_name(ty);
        let summary = format!(" Called for each `{name}`. By default it calls `{function}`.");
        let (reference, ty) = (&self.reference, self.emitter.ty(ty));
        quote! {
            #[doc = #summary]
            fn #method(&mut self, node: #reference #ty) {
                #function(self, node);
            }
        }
    }

    fn token_method(&self) -> TokenStream {
        let krate = self.emitter.krate;
        let (which, ty) = match self.emitter.model.input {
            Input::Extern(_) => ("the span of each token without a type", quote!(#krate::Span)),
            _ if declares(&self.generics, "'input") => {
                ("each token", quote!(#krate::Token<'input>))
            }
            _ => ("each token", quote!(#krate::Token<'_>)),
        };
        let summary =
            format!(" Called for {which} that the tree keeps. By default it does nothing.");
        let (method, reference) = (self.name("visit", "token"), &self.reference);
        quote! {
            #[doc = #summary]
            fn #method(&mut self, token: #reference #ty) {}
        }
    }

    fn walk_function(&self, ty: &Ty, stem: &str) -> TokenStream {
        let SplitGenerics { declared, arguments, bounds } = &self.generics;
        let (function, trait_name) = (self.name("walk", stem), self.trait_name());
        let name = self.emitter.type_name(ty);
        let summary = format!(" Visits the children of this `{name}`, from left to right.");
        let constructors = constructors(self.emitter.model, ty);
        let arms = constructors.iter().filter_map(|constructor| self.arm(name, constructor));
        let (reference, ty, allowed) = (&self.reference, self.emitter.ty(ty), allowed_lints());
        quote! {
            #[doc = #summary]
            #allowed
            pub fn #function<#(#declared),*>(
                visitor: &mut (impl #trait_name<#(#arguments),*> + ?::core::marker::Sized),
                node: #reference #ty,
            ) #bounds {
                match node { #(#arms)* _ => {} }
            }
        }
    }

    /// The match arm that visits the fields of a struct or variant, if any is to be visited.
    ///
    /// Its pattern has braces even for a tuple, as in `Expr::Add { 0: a, 2: b, .. }`, so that it need
    /// not know of the other fields.
    fn arm(&self, type_name: &Ident, constructor: &Constructor<'_>) -> Option<TokenStream> {
        let (mut fields, mut code) = (Vec::new(), TokenStream::new());
        for (position, item) in constructor.sequence.kept().into_iter().enumerate() {
            let variable = format_ident!("__ll1_field{position}");
            let Some(visit) = self.visit(&item.ty(), &variable) else { continue };
            let field = match &item.binding {
                Some(binding) => binding.name.to_token_stream(),
                None => Literal::usize_unsuffixed(position).to_token_stream(),
            };
            fields.push(quote!(#field: #variable));
            code.extend(visit);
        }
        let variant = constructor.variant.map(|variant| quote!(::#variant));
        (!fields.is_empty()).then(|| quote!(#type_name #variant { #(#fields,)* .. } => { #code }))
    }

    /// Visits what `variable` refers to. `None` if a value of this type holds no tree and no token.
    fn visit(&self, ty: &Ty, variable: &Ident) -> Option<TokenStream> {
        let call = |stem: &str| {
            let method = self.name("visit", stem);
            quote!(visitor.#method(#variable);)
        };
        match ty {
            Ty::Token | Ty::Span => Some(call("token")),
            Ty::Node(rule) => self.visit(&Ty::Tree(*rule), variable),
            Ty::Tree(_) | Ty::Group(_) => self.visitors.types.get(ty).map(|stem| call(stem)),
            Ty::Option(inner) => {
                let visit = self.visit(inner, variable)?;
                Some(quote!(if let ::core::option::Option::Some(#variable) = #variable { #visit }))
            }
            Ty::Vec(element) | Ty::Slice(element) => {
                let (visit, iter) = (self.visit(element, variable)?, self.suffixed("iter"));
                Some(quote!(for #variable in #variable.#iter() { #visit }))
            }
            Ty::Tuple(members) => {
                let member = |position| format_ident!("{variable}_{position}");
                let names: Vec<_> = (0..members.len()).map(member).collect();
                let visits =
                    members.iter().zip(&names).filter_map(|(ty, name)| self.visit(ty, name));
                let visits: TokenStream = visits.collect();
                (!visits.is_empty()).then(|| quote!(let (#(#names),*) = #variable; #visits))
            }
            _ => None,
        }
    }

    fn trait_name(&self) -> Ident {
        format_ident!("{}", if self.access == Access::Mutable { "VisitMut" } else { "Visit" })
    }

    /// Such as `visit_if_stmt` or `walk_if_stmt_mut`.
    fn name(&self, verb: &str, stem: &str) -> Ident {
        self.suffixed(&format!("{verb}_{stem}"))
    }

    fn suffixed(&self, name: &str) -> Ident {
        format_ident!("{name}{}", if self.access == Access::Mutable { "_mut" } else { "" })
    }
}

fn declares(generics: &SplitGenerics, lifetime: &str) -> bool {
    generics.arguments.iter().any(|argument| argument.to_string() == lifetime)
}

fn allowed_lints() -> TokenStream {
    quote! {
        #[allow(
            dead_code, deprecated, non_snake_case, private_bounds, private_interfaces,
            unreachable_patterns, unused_variables, clippy::all, clippy::pedantic
        )]
    }
}
