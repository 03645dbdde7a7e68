//! Lets `ll1::Node` drop a tree without recursion, by telling it which nodes each type holds.

use ll1_core::lean::SliceExt;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::Emitter;
use super::generics::Split;
use super::trees::shapes;
use crate::ir::model::{Rule, Ty};

impl Emitter<'_> {
    pub(super) fn dismantle(&self) -> TokenStream {
        let tree_impl = |rule: &Rule| rule.tree.as_ref().map(|_| self.tree_impl(&rule.ty));
        let impls = self.model.rules.filter_map_vec(tree_impl);
        quote!(#(#impls)*)
    }

    fn tree_impl(&self, ty: &Ty) -> TokenStream {
        let (private, tree) = (&self.private, self.ty(ty));
        let Split { declared, bounds, .. } = self.generics.of(ty);
        let method = self.fields_hold_nodes(ty).then(|| {
            let body = self.detach_shapes(ty, &quote!(self));
            quote! {
                #[allow(unreachable_patterns, clippy::all, clippy::pedantic)]
                fn detach_nodes<'__ll1>(&mut self, __ll1_pending: &mut #private::Pending<'__ll1>)
                where
                    Self: '__ll1,
                {
                    #body
                }
            }
        });
        quote!(impl<#(#declared),*> #private::Tree for #tree #bounds { #method })
    }

    fn fields_hold_nodes(&self, ty: &Ty) -> bool {
        self.model.field_types(ty).iter().any(|field| self.holds_nodes(field))
    }

    /// A tree that is held bare leads back to none above it, so it may drop its own nodes.
    fn holds_nodes(&self, ty: &Ty) -> bool {
        match ty {
            Ty::Node(_) => true,
            Ty::Option(inner) | Ty::Vec(inner) => self.holds_nodes(inner),
            Ty::Tuple(members) => members.iter().any(|member| self.holds_nodes(member)),
            Ty::Group(_) => self.fields_hold_nodes(ty),
            _ => false,
        }
    }

    /// Moves the nodes out of `place`, a `&mut` to a generated type.
    fn detach_shapes(&self, ty: &Ty, place: &TokenStream) -> TokenStream {
        let name = self.type_name(ty);
        let arms = shapes(self.model, ty).filter_map_vec(|shape| {
            let (patterns, code) = self.detach_fields(&shape.sequence.kept_types())?;
            let pattern = shape.with_fields(name, &patterns);
            Some(quote!(#pattern => { #code }))
        });
        quote!(match #place { #(#arms)* _ => {} })
    }

    /// A pattern for each field and the code that empties them; `None` if they hold no node.
    fn detach_fields(&self, fields: &[Ty]) -> Option<(Vec<TokenStream>, TokenStream)> {
        let (mut patterns, mut code) = (Vec::new(), TokenStream::new());
        for field in fields {
            if self.holds_nodes(field) {
                let name = format_ident!("__ll1_field{}", patterns.len());
                code.extend(self.detach(field, &quote!(#name)));
                patterns.push(quote!(#name));
            } else {
                patterns.push(quote!(_));
            }
        }
        (!code.is_empty()).then_some((patterns, code))
    }

    fn detach(&self, ty: &Ty, place: &TokenStream) -> TokenStream {
        let private = &self.private;
        let element = |inner| self.detach(inner, &quote!(__ll1_element));
        match ty {
            Ty::Node(_) => quote!(#private::detach(#place, __ll1_pending);),
            Ty::Option(inner) => {
                let element = element(inner);
                quote!(if let __ll1Some(__ll1_element) = #place { #element })
            }
            Ty::Vec(inner) if matches!(**inner, Ty::Node(_)) => {
                quote!(#private::detach_all(#place, __ll1_pending);)
            }
            // A pattern, where an iterator would be compiled again for each type of element.
            Ty::Vec(inner) => {
                let element = element(inner);
                quote!({
                    let mut __ll1_rest = #place.as_mut_slice();
                    while let [__ll1_before @ .., __ll1_element] = __ll1_rest {
                        __ll1_rest = __ll1_before;
                        #element
                    }
                })
            }
            Ty::Tuple(members) => {
                let (patterns, code) = self.detach_fields(members).unwrap_or_default();
                quote!({ let (#(#patterns),*) = #place; #code })
            }
            _ => self.detach_shapes(ty, place),
        }
    }
}
