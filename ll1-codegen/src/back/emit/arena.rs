//! What `#![arena]` adds: calls of the arena, and the pools in which lists wait until they are whole.
//!
//! The context has one pool for each type of element. Lists for actions use them too, so that
//! `#[rewrite]` can share a list between a tree rule and a typed one.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::Emitter;
use super::names::param_field;
use super::trees::{constructors, generated_types};
use crate::ir::model::{Atom, GroupValue, Item, Model, Repeat, Sequence, Ty};

/// The field of the context that holds the pool for each type of element. Empty without an arena.
pub fn list_pools(model: &Model) -> BTreeMap<Ty, Ident> {
    if model.arena.is_none() {
        return BTreeMap::new();
    }
    let of_rules = model.alternatives.iter().map(|alternative| &alternative.sequence);
    let of_groups = model.groups.iter().flat_map(|group| &group.alternatives);
    // Even a list that is not kept is built, if its loop is called from several places.
    let items = of_rules.chain(of_groups).flat_map(|sequence| &sequence.items);
    let lists = items.filter(|item| matches!(item.repeat, Repeat::List { .. }));
    let elements: BTreeSet<_> = lists.map(|item| item.element.clone()).collect();
    elements
        .into_iter()
        .zip(0_usize..)
        .map(|(ty, at)| (ty, format_ident!("__ll1_pool{at}")))
        .collect()
}

impl Emitter<'_> {
    /// The pools, as fields in the declaration of the context.
    pub(super) fn declare_pools(&self) -> TokenStream {
        let private = &self.private;
        let declare = |(element, field)| {
            let element = self.ty(element);
            quote!(#field: #private::ListPool<#element>,)
        };
        self.pools.iter().map(declare).collect()
    }

    /// The pools, as fields in an expression that makes the context.
    pub(super) fn empty_pools(&self) -> TokenStream {
        let private = &self.private;
        self.pools.values().map(|field| quote!(#field: #private::ListPool::EMPTY,)).collect()
    }

    /// The pool of a [`Ty::List`].
    pub(super) fn pool(&self, list: &Ty) -> TokenStream {
        let Ty::List(element) = list else { unreachable!("only a list has a pool") };
        let field = &self.pools[element];
        quote!(self.#field)
    }

    /// A call of the arena's `method`, as a shared reference. If the arena has no such method, rustc
    /// points at the parameter.
    pub(super) fn allocate(&self, method: &str, value: &TokenStream) -> TokenStream {
        let position = self.model.arena.and_then(|arena| arena.position);
        let position = position.expect("only a grammar with an arena allocates in it");
        let place = Span::call_site().located_at(self.model.params.arguments[position].name.span());
        let (field, method) = (param_field(position), Ident::new(method, place));
        quote!(&*self.#field.#method(#value))
    }

    /// Code that compiles only if each typed value in a generated type is `Copy`, and else points at it.
    pub(super) fn check_arena_values(&self) -> Option<TokenStream> {
        self.model.arena?;
        let types = generated_types(self.model);
        let all = types.iter().flat_map(|ty| constructors(self.model, ty));
        let checks = all.flat_map(|it| it.sequence.kept()).map(|item| self.check_item(item));
        Some(self.context_impl(&quote! {
            #[allow(dead_code, clippy::all, clippy::pedantic)]
            fn __ll1_check_arena_values() { #(#checks)* }
        }))
    }

    fn check_item(&self, item: &Item) -> TokenStream {
        match (item.atom, &item.element) {
            (Atom::Group(id), _)
                if matches!(self.model.groups[id].value, GroupValue::KeptItems) =>
            {
                let inner = self.model.groups[id].alternatives.iter().flat_map(Sequence::kept);
                inner.map(|item| self.check_item(item)).collect()
            }
            (_, ty @ (Ty::User(_) | Ty::Applied(..))) => {
                let (private, ty) = (&self.private, self.expected_at(ty, item.place.first));
                quote_spanned!(item.place.first=> #private::check_arena_value::<#ty>();)
            }
            _ => TokenStream::new(),
        }
    }
}
