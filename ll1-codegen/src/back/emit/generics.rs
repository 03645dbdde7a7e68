//! Which of `'input` and the generics of `params` each generated type needs.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::lean::SliceExt;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::Lifetime;

use super::trees;
use crate::ir::model::{Generic, GenericKind, Model, Ty};

/// Positions in [`Generics::parameters`].
type Needs = BTreeSet<usize>;

pub struct Generics<'a> {
    model: &'a Model,
    /// `'input`, then the user's.
    parameters: Vec<Generic>,
    generated: BTreeMap<Ty, Needs>,
    pub all: Split,
}

/// Generics in the forms that an item needs them.
#[derive(Default)]
pub struct Split {
    /// With their bounds.
    pub declared: Vec<TokenStream>,
    pub arguments: Vec<TokenStream>,
    /// A `where` clause, or nothing.
    pub bounds: TokenStream,
}

impl<'a> Generics<'a> {
    pub fn new(model: &'a Model) -> Self {
        let mut parameters = model.params.generics.parameters.clone();
        parameters.insert(0, Generic::lifetime(Lifetime::new("'input", Span::call_site())));
        let mut generics =
            Self { model, parameters, generated: BTreeMap::new(), all: Split::default() };
        generics.all = generics.split(&(0..generics.parameters.len()).collect());
        generics.find_needs();
        generics
    }

    /// The generics that a type mentions.
    pub fn of(&self, ty: &Ty) -> Split {
        self.split(&self.needs(ty))
    }

    /// The arguments of a generated type.
    pub fn arguments(&self, ty: &Ty) -> Vec<TokenStream> {
        let Some(needs) = self.generated.get(ty) else { return Vec::new() };
        needs
            .iter()
            .cloned()
            .collect::<Vec<_>>()
            .map_vec(|&position| self.all.arguments[position].clone())
    }

    /// The generics that a call cannot always infer: types and constants.
    pub fn explicit(&self) -> Vec<TokenStream> {
        self.parameters.filter_map_vec(|it| (!it.is_lifetime()).then(|| it.argument.clone()))
    }

    fn find_needs(&mut self) {
        let mut holders = BTreeMap::<Ty, Vec<Ty>>::new();
        let mut grown = Vec::new();
        for holder in trees::generated_types(self.model) {
            let fields = Ty::Tuple(self.model.field_types(&holder));
            for held in leaves(&fields) {
                holders.entry(held).or_default().push(holder.clone());
            }
            self.generated.insert(holder.clone(), self.needs(&fields));
            grown.push(holder);
        }
        while let Some(held) = grown.pop() {
            let Some(holders) = holders.get(&held) else { continue };
            let needs = self.generated[&held].clone();
            for holder in holders {
                let known = self.generated.entry(holder.clone()).or_default();
                if !needs.is_subset(known) {
                    known.extend(&needs);
                    grown.push(holder.clone());
                }
            }
        }
    }

    fn needs(&self, ty: &Ty) -> Needs {
        let mut needs = Needs::new();
        for leaf in leaves(ty) {
            if leaf == Ty::Token {
                needs.insert(0);
            } else if let Ty::User(id) = leaf {
                needs.extend(&self.mentioned(&self.model.user_types[id]));
            } else if let Some(inner) = self.generated.get(&leaf) {
                needs.extend(inner);
            }
        }
        needs
    }

    fn mentioned(&self, tokens: &TokenStream) -> Needs {
        let mut needs = Needs::new();
        let mut pending = vec![tokens.clone()];
        while let Some(stream) = pending.pop() {
            let mut is_lifetime = false;
            for token in stream {
                if let TokenTree::Group(group) = &token {
                    pending.push(group.stream());
                } else if let TokenTree::Ident(word) = &token
                    && let Some(position) = self.parameters.iter().position(|generic| {
                        generic.is_lifetime() == is_lifetime && generic.name == *word
                    })
                {
                    needs.insert(position);
                }
                is_lifetime = matches!(token, TokenTree::Punct(punct) if punct.as_char() == '\'');
            }
        }
        needs
    }

    fn split(&self, needs: &Needs) -> Split {
        let mut split = Split::default();
        for &position in needs {
            let Generic { kind, argument, bounds, .. } = &self.parameters[position];
            let bounds = self.applying(bounds, needs);
            split.declared.push(match kind {
                GenericKind::Constant(ty) => quote!(const #argument: #ty),
                _ if bounds.is_empty() => argument.clone(),
                _ => quote!(#argument: #(#bounds)+*),
            });
            split.arguments.push(argument.clone());
        }
        let predicates = self.applying(&self.model.params.generics.predicates, needs);
        if !predicates.is_empty() {
            split.bounds = quote!(where #(#predicates),*);
        }
        split
    }

    /// A bound that names a generic which is left out is left out with it.
    fn applying(&self, bounds: &[TokenStream], needs: &Needs) -> Vec<TokenStream> {
        bounds.filter_vec(|bound| self.mentioned(bound).is_subset(needs))
    }
}

/// The named types that a type is made of.
fn leaves(ty: &Ty) -> Vec<Ty> {
    match ty {
        Ty::Option(inner) | Ty::Vec(inner) => leaves(inner),
        Ty::Tuple(members) => {
            let mut all = Vec::new();
            for member in members {
                all.append(&mut leaves(member));
            }
            all
        }
        Ty::Node(rule) => vec![Ty::Tree(*rule)],
        leaf => vec![leaf.clone()],
    }
}
