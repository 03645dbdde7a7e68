//! The `struct` or `enum` for each tree rule, and for each group that needs one.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::docs::{self, Docs};
use super::generics::SplitGenerics;
use super::trees::{Constructor, constructors, generated_types};
use crate::ir::model::{Item, Recover, Ty};

impl Emitter<'_> {
    pub(super) fn declare_types(&self, docs: &Docs<'_>) -> TokenStream {
        generated_types(self.model).iter().map(|ty| self.declare_type(ty, docs)).collect()
    }

    fn declare_type(&self, ty: &Ty, docs: &Docs<'_>) -> TokenStream {
        let name = self.type_name(ty);
        let SplitGenerics { declared, bounds, .. } = self.generics.of(ty);
        let item = match &constructors(self.model, ty)[..] {
            [only @ Constructor { variant: None, .. }] => {
                let fields = self.declare_fields(only, &quote!(pub));
                if only.has_named_fields() {
                    quote!(pub struct #name<#(#declared),*> #bounds #fields)
                } else {
                    quote!(pub struct #name<#(#declared),*> #fields #bounds;)
                }
            }
            all => {
                let variants = all.iter().map(|constructor| self.declare_variant(constructor));
                let error = self.error_variant(ty);
                quote!(pub enum #name<#(#declared),*> #bounds { #(#variants,)* #error })
            }
        };
        let (docs, derives) = (docs.of_type(ty), &self.model.derives);
        quote! {
            #docs
            #[derive(#(#derives),*)]
            #[allow(dead_code, private_interfaces, non_camel_case_types, clippy::all, clippy::pedantic)]
            #item
        }
    }

    fn declare_variant(&self, constructor: &Constructor<'_>) -> TokenStream {
        let notation = self.model.spell_sequence(constructor.sequence);
        let docs = docs::with_notation(constructor.docs, &notation);
        let (name, fields) = (constructor.variant, self.declare_fields(constructor, &quote!()));
        quote!(#docs #name #fields)
    }

    fn declare_fields(
        &self,
        constructor: &Constructor<'_>,
        visibility: &TokenStream,
    ) -> TokenStream {
        let fields = constructor.sequence.kept().into_iter().map(|item @ Item { docs, .. }| {
            let ty = self.ty(&item.ty());
            let Some(binding) = &item.binding else { return quote!(#(#docs)* #visibility #ty) };
            let docs = docs::with_notation(docs, &self.model.spell_item(item));
            let name = &binding.name;
            quote!(#docs #visibility #name: #ty)
        });
        constructor.enclose(fields.collect())
    }

    /// The variant that a bare `#[recover]` adds to a tree rule.
    fn error_variant(&self, ty: &Ty) -> Option<TokenStream> {
        let Ty::Tree(id) = *ty else { return None };
        let krate = self.krate;
        matches!(self.model.rules[id].recover, Some(Recover::ErrorVariant)).then(|| {
            quote! {
                /// Text with an error in it, which `recovering()` passed over.
                Error(#krate::Span)
            }
        })
    }
}
