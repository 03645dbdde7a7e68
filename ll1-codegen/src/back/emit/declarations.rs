//! The `struct` or `enum` for each tree rule, and for each group that needs one.

use proc_macro2::{Ident, TokenStream};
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
        let name = &self.model.declared(None, self.type_name(ty));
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
                let variants =
                    all.iter().map(|constructor| self.declare_variant(name, constructor));
                let error = self.error_variant(ty);
                quote!(pub enum #name<#(#declared),*> #bounds { #(#variants,)* #error })
            }
        };
        let (docs, attributes) = (docs.of_type(ty), self.type_attributes(ty));
        let span_method = self.span_method(ty);
        quote! {
            #docs
            #attributes
            #[allow(dead_code, private_interfaces, non_camel_case_types, clippy::all, clippy::pedantic)]
            #item
            #span_method
        }
    }

    /// The derives come first, since they introduce attributes such as `#[serde]`.
    fn type_attributes(&self, ty: &Ty) -> TokenStream {
        let model = self.model;
        let (rule, is_group) = match *ty {
            Ty::Tree(rule) => (rule, false),
            Ty::Group(group) => (model.groups[group].rule, true),
            _ => unreachable!("only generated types are declared"),
        };
        let tree = model.rules[rule].tree.iter();
        let derives = model.derives.iter().chain(tree.clone().flat_map(|tree| &tree.derives));
        let attrs =
            model.attrs.iter().chain(tree.filter(|_| !is_group).flat_map(|tree| &tree.attrs));
        quote!(#[derive(#(#derives),*)] #(#[#attrs])*)
    }

    /// An `impl` with the method `span`, for a tree rule that has spans.
    fn span_method(&self, ty: &Ty) -> Option<TokenStream> {
        let Ty::Tree(id) = *ty else { return None };
        let rule = &self.model.rules[id];
        let name = &rule.tree.as_ref().filter(|tree| tree.has_spans)?.name;
        let arms = constructors(self.model, ty).into_iter().map(|constructor| {
            let ignored = vec![quote!(_); constructor.sequence.kept().len()];
            let pattern = constructor.with_fields_and_span(name, &ignored, &quote!(__ll1_span));
            // Only in stubs can the field be missing.
            let span = if constructor.has_span {
                quote!(**__ll1_span)
            } else {
                quote!(::core::unreachable!())
            };
            quote!(#pattern => #span,)
        });
        let error = rule.recover.as_ref().map(|_| quote!(#name::Error(__ll1_span) => *__ll1_span,));
        let krate = self.krate;
        let SplitGenerics { declared, arguments, bounds } = self.generics.of(ty);
        Some(quote! {
            #[allow(dead_code, deprecated, clippy::all, clippy::pedantic)]
            impl<#(#declared),*> #name<#(#arguments),*> #bounds {
                /// Where it stands in the input: from its first token to its last.
                #[inline]
                pub fn span(&self) -> #krate::Span {
                    match self { #(#arms)* #error }
                }
            }
        })
    }

    fn declare_variant(&self, owner: &Ident, constructor: &Constructor<'_>) -> TokenStream {
        let notation = self.model.spell_sequence(constructor.sequence);
        let docs = docs::with_notation(constructor.docs, &notation);
        let name = constructor.variant.map(|name| self.model.declared(Some(owner), name));
        let fields = self.declare_fields(constructor, &quote!());
        let attrs = constructor.attrs;
        quote!(#docs #(#[#attrs])* #name #fields)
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
        let krate = self.krate;
        let span = constructor.span_field(&quote!(#krate::Extent)).map(|field| {
            quote! {
                /// Where it stands in the input.
                #visibility #field
            }
        });
        constructor.enclose(fields.chain(span).collect())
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
