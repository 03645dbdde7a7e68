//! The types of tree rules and of groups.

use ll1_core::lean::{CollectVec, SliceExt};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use super::docs::{self, Docs};
use super::generics::Split;
use crate::ir::model::{
    AlternativeId, Binding, GroupId, GroupValue, Item, Model, Recover, Sequence, Ty, Value,
};

/// A struct, or one variant of an enum. Its fields are the kept items of the sequence.
pub struct Shape<'a> {
    variant: Option<&'a Ident>,
    pub sequence: &'a Sequence,
    docs: &'a [TokenStream],
}

/// Every [`Ty::Tree`] and [`Ty::Group`] of the model.
pub fn generated_types(model: &Model) -> Vec<Ty> {
    let mut types = model.rules.filter_map_vec(|rule| rule.tree.as_ref().map(|_| rule.ty.clone()));
    for (id, group) in model.groups.entries() {
        if let GroupValue::Enum { .. } = group.value {
            types.push(Ty::Group(id));
        }
    }
    types
}

pub fn shapes<'a>(model: &'a Model, ty: &Ty) -> Vec<Shape<'a>> {
    match *ty {
        Ty::Tree(id) => {
            model.rules[id].alternatives.map_vec(|&id| Shape::of_alternative(model, id))
        }
        Ty::Group(id) => (0..model.groups[id].alternatives.len())
            .map(|at| Shape::of_group(model, id, at))
            .collect_vec(),
        _ => Vec::new(),
    }
}

impl<'a> Shape<'a> {
    pub fn of_alternative(model: &'a Model, id: AlternativeId) -> Self {
        let alternative = &model.alternatives[id];
        let is_enum = model.rules[alternative.rule].tree.as_ref().is_some_and(|tree| tree.is_enum);
        let variant = match &alternative.value {
            Value::Variant(name) if is_enum => Some(name),
            _ => None,
        };
        Self { variant, sequence: &alternative.sequence, docs: &alternative.docs }
    }

    pub fn of_group(model: &'a Model, id: GroupId, position: usize) -> Self {
        let group = &model.groups[id];
        let variant = match &group.value {
            GroupValue::Enum { variants, .. } => Some(&variants[position]),
            _ => None,
        };
        Self { variant, sequence: &group.alternatives[position], docs: &[] }
    }

    /// An expression or a pattern for this shape of the type `name`.
    pub fn with_fields(&self, name: &Ident, fields: &[TokenStream]) -> TokenStream {
        let variant = self.variant.map(|variant| quote!(::#variant));
        let fields = self.fields(fields, &|_| quote!());
        quote!(#name #variant #fields)
    }

    fn has_named_fields(&self) -> bool {
        self.sequence.items.iter().any(|item| item.kept && item.binding.is_some())
    }

    fn fields(
        &self,
        contents: &[TokenStream],
        prefix: &dyn Fn(&Item) -> TokenStream,
    ) -> TokenStream {
        let mut fields = Vec::new();
        for item in &self.sequence.kept() {
            let (prefix, content) = (prefix(item), &contents[fields.len()]);
            fields.push(match &item.binding {
                Some(Binding { name, .. }) => quote!(#prefix #name: #content),
                None => quote!(#prefix #content),
            });
        }
        match (contents, self.has_named_fields()) {
            ([], _) => quote!(),
            (_, true) => quote!({ #(#fields),* }),
            (_, false) => quote!((#(#fields),*)),
        }
    }
}

impl Emitter<'_> {
    pub(super) fn trees(&self, docs: &Docs<'_>) -> TokenStream {
        let trees = generated_types(self.model).map_vec(|ty| self.tree(ty, docs));
        quote!(#(#trees)*)
    }

    /// The name of a [`Ty::Tree`] or a [`Ty::Group`].
    pub(super) fn type_name(&self, ty: &Ty) -> &Ident {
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

    fn tree(&self, ty: &Ty, docs: &Docs<'_>) -> TokenStream {
        let name = self.type_name(ty);
        let Split { declared, bounds, .. } = self.generics.of(ty);
        let shapes = shapes(self.model, ty);
        let item = match &shapes[..] {
            [shape @ Shape { variant: None, .. }] => {
                let fields = self.declare_fields(shape, &quote!(pub));
                if shape.has_named_fields() {
                    quote!(pub struct #name<#(#declared),*> #bounds #fields)
                } else {
                    quote!(pub struct #name<#(#declared),*> #fields #bounds;)
                }
            }
            _ => {
                let variants = shapes.map_vec(|shape| self.declare_variant(shape));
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

    fn declare_variant(&self, shape: &Shape<'_>) -> TokenStream {
        let docs = docs::with_code(shape.docs, &self.model.spell_sequence(shape.sequence));
        let (name, fields) = (shape.variant, self.declare_fields(shape, &quote!()));
        quote!(#docs #name #fields)
    }

    fn declare_fields(&self, shape: &Shape<'_>, visibility: &TokenStream) -> TokenStream {
        let types = shape.sequence.kept_types().map_vec(|ty| self.ty(ty));
        shape.fields(&types, &|item @ Item { docs, .. }| {
            if item.binding.is_none() {
                return quote!(#(#docs)* #visibility);
            }
            let docs = docs::with_code(docs, &self.model.spell_item(item));
            quote!(#docs #visibility)
        })
    }

    fn error_variant(&self, ty: &Ty) -> Option<TokenStream> {
        let krate = self.krate;
        matches!(*ty, Ty::Tree(id) if matches!(self.model.rules[id].recover, Some(Recover::ErrorVariant))).then(|| {
            quote! {
                /// Text with an error in it, which `recovering()` passed over.
                Error(#krate::Span)
            }
        })
    }
}
