//! Drops recursive trees without recursion.
//!
//! A *family* is the types that can each hold every other. It has an enum of the boxes still to drop.
//! Before a box is dropped the family's nodes in it move to that list, so its own drop finds them empty.

use ll1_core::graph::{Components, Graph};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::Emitter;
use super::generics::Split;
use super::trees::{field_types, shapes};
use crate::model::{Item, Model, RuleId, Ty};

impl Emitter<'_> {
    pub(super) fn dismantle(&self) -> TokenStream {
        let (model, private) = (self.model, &self.private);
        let held = model.rules.iter().map(|rule| match rule.ty {
            Ty::Tree(_) => field_types(model, &rule.ty)
                .iter()
                .flat_map(|field| nodes_in(model, field))
                .collect(),
            _ => Vec::new(),
        });
        let families = Components::new(&held.collect::<Graph<RuleId>>());
        let trees =
            families.members.iter().filter(|members| model.rules[members[0]].tree.is_some());
        let dismantle = |members: &Vec<RuleId>| {
            if families.is_cyclic(members[0]) {
                return Family { emitter: self, members }.code();
            }
            let ty = Ty::Tree(members[0]);
            let (tree, Split { declared, bounds, .. }) = (self.ty(&ty), self.generics.of(&ty));
            quote!(impl<#(#declared),*> #private::Tree for #tree #bounds {})
        };
        trees.map(dismantle).collect()
    }
}

/// The rules whose nodes a field holds, itself or in the enum of a group.
fn nodes_in(model: &Model, ty: &Ty) -> Vec<RuleId> {
    let in_all = |fields: &[Ty]| fields.iter().flat_map(|field| nodes_in(model, field)).collect();
    match ty {
        Ty::Node(rule) => vec![*rule],
        Ty::Option(inner) | Ty::Vec(inner) => nodes_in(model, inner),
        Ty::Tuple(members) => in_all(members),
        Ty::Group(_) => in_all(&field_types(model, ty)),
        _ => Vec::new(),
    }
}

struct Family<'a> {
    emitter: &'a Emitter<'a>,
    /// In order.
    members: &'a [RuleId],
}

impl Family<'_> {
    fn code(&self) -> TokenStream {
        let Emitter { private, generics, .. } = self.emitter;
        // Members hold each other, so all need the same generics.
        let Split { declared, arguments, bounds } = generics.of(&Ty::Tree(self.members[0]));
        let declared = quote!(<#(#declared),*>);
        let types = || self.members.iter().map(|&id| Ty::Tree(id));
        let trees: Vec<_> = types().map(|ty| self.emitter.ty(&ty)).collect();
        let variants: Vec<_> = self.members.iter().map(|&id| variant(id)).collect();
        let empty: Vec<_> =
            self.members.iter().map(|id| format_ident!("__ll1_empty{}", id.index())).collect();
        let bodies = types().map(|ty| self.detach_shapes(&ty, &quote!(&mut *__ll1_tree)));
        quote! {
            #[allow(unreachable_patterns, clippy::all, clippy::pedantic)]
            const _: () = {
                enum __ll1Pending #declared #bounds { #(#variants(#private::Box<#trees>),)* }

                impl #declared __ll1Pending<#(#arguments),*> #bounds {
                    fn __ll1_drop(self) {
                        let mut __ll1_pending = #private::Vec::new();
                        let mut __ll1_next = ::core::option::Option::Some(self);
                        while let ::core::option::Option::Some(__ll1_node) = __ll1_next {
                            match __ll1_node {
                                #(Self::#variants(__ll1_tree) => Self::#empty(__ll1_tree, &mut __ll1_pending),)*
                            }
                            __ll1_next = __ll1_pending.pop();
                        }
                    }

                    #(fn #empty(mut __ll1_tree: #private::Box<#trees>, __ll1_pending: &mut #private::Vec<Self>) {
                        #bodies
                    })*
                }

                #(impl #declared #private::Tree for #trees #bounds {
                    fn dismantle(self: #private::Box<Self>) {
                        __ll1Pending::#variants(self).__ll1_drop();
                    }
                })*
            };
        }
    }

    /// Moves the nodes out of `place`, a `&mut` to a generated type.
    fn detach_shapes(&self, ty: &Ty, place: &TokenStream) -> TokenStream {
        let name = self.emitter.type_name(ty);
        let arms = shapes(self.emitter.model, ty).into_iter().filter_map(|shape| {
            let (patterns, code) = self.detach_fields(shape.sequence.kept().map(Item::ty))?;
            let pattern = shape.with_fields(name, &patterns);
            Some(quote!(#pattern => { #code }))
        });
        quote!(match #place { #(#arms)* _ => {} })
    }

    /// A pattern for each field and the code that empties them; `None` if they hold no member.
    fn detach_fields(
        &self,
        fields: impl Iterator<Item = Ty>,
    ) -> Option<(Vec<TokenStream>, TokenStream)> {
        let is_member = |rule: &RuleId| self.members.binary_search(rule).is_ok();
        let mut code = TokenStream::new();
        let pattern = |(position, field): (usize, Ty)| {
            if !nodes_in(self.emitter.model, &field).iter().any(is_member) {
                return quote!(_);
            }
            let name = format_ident!("__ll1_field{position}");
            code.extend(self.detach(&field, &quote!(#name)));
            quote!(#name)
        };
        let patterns = fields.enumerate().map(pattern).collect();
        (!code.is_empty()).then_some((patterns, code))
    }

    fn detach(&self, ty: &Ty, place: &TokenStream) -> TokenStream {
        let private = &self.emitter.private;
        match ty {
            Ty::Node(rule) => {
                let variant = variant(*rule);
                quote!(#private::detach(#place, Self::#variant, __ll1_pending);)
            }
            Ty::Option(inner) | Ty::Vec(inner) => {
                let code = self.detach(inner, &quote!(__ll1_element));
                quote!(for __ll1_element in #place.iter_mut() { #code })
            }
            Ty::Tuple(members) => {
                let (patterns, code) =
                    self.detach_fields(members.iter().cloned()).unwrap_or_default();
                quote!({ let (#(#patterns),*) = #place; #code })
            }
            _ => self.detach_shapes(ty, place),
        }
    }
}

fn variant(rule: RuleId) -> Ident {
    format_ident!("Rule{}", rule.index())
}
