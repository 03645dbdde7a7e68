//! Which of `'input` and the generics of `params` each generated type needs.

use ll1_core::lean::CollectVec;
use ll1_core::lean::{SortedMap, SortedSet};
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{GenericParam, parse_quote};

use super::trees;
use crate::model::{Model, Ty};

/// Positions in [`Generics::parameters`].
type Needs = SortedSet<usize>;

pub struct Generics<'a> {
    model: &'a Model,
    /// `'input`, then the user's.
    parameters: Vec<GenericParam>,
    generated: SortedMap<Ty, Needs>,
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
        let declared = model.params.generics.params.iter().cloned();
        let parameters = [parse_quote!('input)].into_iter().chain(declared).collect();
        let mut generics =
            Self { model, parameters, generated: SortedMap::new(), all: Split::default() };
        generics.all = generics.split(&(0..generics.parameters.len()).collect());
        generics.find_needs();
        generics
    }

    /// The generics that a type mentions.
    pub fn of(&self, ty: &Ty) -> Split {
        self.split(&self.needs(ty))
    }

    /// The arguments of a generated type.
    pub fn arguments(&self, ty: &Ty) -> Vec<&TokenStream> {
        let mut arguments = Vec::new();
        if let Some(needs) = self.generated.get(ty) {
            for &position in needs {
                arguments.push(&self.all.arguments[position]);
            }
        }
        arguments
    }

    /// The generics that a call cannot always infer: types and constants.
    pub fn explicit(&self) -> impl Iterator<Item = TokenStream> {
        self.parameters
            .iter()
            .filter(|parameter| !matches!(parameter, GenericParam::Lifetime(_)))
            .map(argument)
    }

    fn find_needs(&mut self) {
        let mut holders = SortedMap::<Ty, Vec<Ty>>::new();
        let mut pending = Vec::new();
        for holder in trees::generated_types(self.model) {
            for field in trees::field_types(self.model, &holder) {
                pending.extend(self.needs(&field).into_iter().map(|need| (holder.clone(), need)));
                for held in leaves(&field) {
                    holders.entry(held).or_default().push(holder.clone());
                }
            }
        }
        while let Some((ty, need)) = pending.pop() {
            if self.generated.entry(ty.clone()).or_default().insert(need) {
                pending.extend(
                    holders.get(&ty).into_iter().flatten().map(|holder| (holder.clone(), need)),
                );
            }
        }
    }

    fn needs(&self, ty: &Ty) -> Needs {
        let of_leaf = |leaf| match leaf {
            Ty::Token => Needs::from([0]),
            Ty::User(id) => self.mentioned(&self.model.user_types[id]),
            other => self.generated.get(&other).cloned().unwrap_or_default(),
        };
        leaves(ty).into_iter().flat_map(of_leaf).collect()
    }

    fn mentioned(&self, tokens: &TokenStream) -> Needs {
        let mut needs = Needs::new();
        let mut pending = vec![tokens.clone()];
        while let Some(stream) = pending.pop() {
            let mut is_lifetime = false;
            for token in stream {
                match &token {
                    TokenTree::Group(group) => pending.push(group.stream()),
                    TokenTree::Ident(word) => {
                        needs.extend(self.parameters.iter().position(|parameter| match parameter {
                            GenericParam::Lifetime(parameter) => {
                                is_lifetime && parameter.lifetime.ident == *word
                            }
                            GenericParam::Type(parameter) => {
                                !is_lifetime && parameter.ident == *word
                            }
                            GenericParam::Const(parameter) => {
                                !is_lifetime && parameter.ident == *word
                            }
                        }))
                    }
                    _ => {}
                }
                is_lifetime = matches!(token, TokenTree::Punct(punct) if punct.as_char() == '\'');
            }
        }
        needs
    }

    /// A bound that names a generic which is left out is left out with it.
    fn split(&self, needs: &Needs) -> Split {
        let applies = |bound: &TokenStream| self.mentioned(bound).is_subset(needs);
        let declare = |parameter: &GenericParam| {
            let bounds: Vec<_> = match parameter {
                GenericParam::Lifetime(parameter) => {
                    parameter.bounds.iter().map(ToTokens::to_token_stream).collect()
                }
                GenericParam::Type(parameter) => {
                    parameter.bounds.iter().map(ToTokens::to_token_stream).collect()
                }
                GenericParam::Const(syn::ConstParam { ident, ty, .. }) => {
                    return quote!(const #ident: #ty);
                }
            };
            let (name, mut bounds) =
                (argument(parameter), bounds.into_iter().filter(applies).peekable());
            if bounds.peek().is_some() { quote!(#name: #(#bounds)+*) } else { name }
        };
        let clause = self.model.params.generics.where_clause.iter();
        let predicates =
            clause.flat_map(|clause| &clause.predicates).map(ToTokens::to_token_stream);
        let predicates = predicates.filter(applies).collect_vec();
        let parameters = needs.iter().map(|&position| &self.parameters[position]);
        Split {
            declared: parameters.clone().map(declare).collect(),
            arguments: parameters.map(argument).collect(),
            bounds: if predicates.is_empty() { quote!() } else { quote!(where #(#predicates),*) },
        }
    }
}

fn argument(parameter: &GenericParam) -> TokenStream {
    match parameter {
        GenericParam::Lifetime(parameter) => parameter.lifetime.to_token_stream(),
        GenericParam::Type(parameter) => parameter.ident.to_token_stream(),
        GenericParam::Const(parameter) => parameter.ident.to_token_stream(),
    }
}

/// The named types that a type is made of.
fn leaves(ty: &Ty) -> Vec<Ty> {
    match ty {
        Ty::Option(inner) | Ty::Vec(inner) => leaves(inner),
        Ty::Tuple(members) => members.iter().flat_map(leaves).collect(),
        Ty::Node(rule) => vec![Ty::Tree(*rule)],
        leaf => vec![leaf.clone()],
    }
}
