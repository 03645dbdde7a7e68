//! Which of `'input` and the generics of `params` each generated type needs.
//!
//! Rust refuses a type with a parameter that it does not use. So a generated type declares just the
//! generics that its fields mention, directly or through other generated types.

use std::collections::{BTreeMap, BTreeSet};
use std::iter;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::Lifetime;
use syn::visit::Visit;

use super::trees;
use crate::ir::model::{Generic, GenericKind, Model, Ty};
use crate::ir::rust::Bound;

/// Some of the generics, as positions in [`Generics::parameters`].
type Needs = BTreeSet<usize>;

/// The position of `'input`.
const INPUT_LIFETIME: usize = 0;

/// The generics of the parser and of each generated type.
pub struct Generics<'a> {
    model: &'a Model,
    /// `'input`, then the user's.
    parameters: Vec<Generic>,
    /// What each generated type needs.
    generated: BTreeMap<Ty, Needs>,
    /// All of `parameters`, which is what the parser itself declares.
    pub all: SplitGenerics,
}

/// Some generics, in the three forms that a Rust item uses, as in
/// `impl<#(#declared),*> Name<#(#arguments),*> #bounds`.
#[derive(Default)]
pub struct SplitGenerics {
    /// With their bounds: `'a`, `T: Copy`, `const N: usize`.
    pub declared: Vec<TokenStream>,
    /// Without: `'a`, `T`, `N`.
    pub arguments: Vec<TokenStream>,
    /// A `where` clause, or nothing.
    pub bounds: TokenStream,
}

impl<'a> Generics<'a> {
    pub fn new(model: &'a Model) -> Self {
        let input = Generic::lifetime(Lifetime::new("'input", Span::call_site()));
        let parameters =
            iter::once(input).chain(model.params.generics.parameters.clone()).collect();
        let mut generics =
            Self { model, parameters, generated: BTreeMap::new(), all: SplitGenerics::default() };
        generics.all = generics.split(&(0..generics.parameters.len()).collect());
        generics.find_needs();
        generics.outlive_arena_references();
        generics
    }

    /// The generics that a type mentions.
    pub fn of(&self, ty: &Ty) -> SplitGenerics {
        self.split(&self.needs(ty))
    }

    /// The arguments of a generated type.
    pub fn arguments(&self, ty: &Ty) -> Vec<TokenStream> {
        let needs = self.generated.get(ty).into_iter().flatten();
        needs.map(|&position| self.all.arguments[position].clone()).collect()
    }

    /// The generics that a call cannot always infer: types and constants.
    pub fn explicit(&self) -> Vec<TokenStream> {
        let explicit = self.parameters.iter().filter(|generic| !generic.is_lifetime());
        explicit.map(|generic| generic.argument.clone()).collect()
    }

    /// Fills `generated`. Each type starts with what its own fields mention. Whenever the needs of a type
    /// grow, they are passed on to the types that hold it, until nothing changes.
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

    /// Adds `T: 'input` to the parser's bounds, for each generic that a tree holds behind `&'input`.
    fn outlive_arena_references(&mut self) {
        let fields = self.generated.keys().flat_map(|ty| self.model.field_types(ty));
        let fields = Ty::Tuple(fields.collect());
        let held: Needs =
            self.arena_references(&fields).into_iter().flat_map(|it| self.needs(it)).collect();
        for position in held.into_iter().filter(|&position| position != INPUT_LIFETIME) {
            let Generic { kind, argument, .. } = &self.parameters[position];
            if !matches!(kind, GenericKind::Constant(_)) {
                let before = if self.all.bounds.is_empty() { quote!(where) } else { quote!(,) };
                self.all.bounds.extend(quote!(#before #argument: 'input));
            }
        }
    }

    /// The outermost parts of a type that are references into the arena.
    fn arena_references<'t>(&self, ty: &'t Ty) -> Vec<&'t Ty> {
        match ty {
            Ty::Node(_) | Ty::Slice(_) if self.model.arena.is_some() => vec![ty],
            Ty::Option(inner) | Ty::Vec(inner) => self.arena_references(inner),
            Ty::Tuple(members) => members.iter().flat_map(|it| self.arena_references(it)).collect(),
            _ => Vec::new(),
        }
    }

    fn needs(&self, ty: &Ty) -> Needs {
        let mut needs = Needs::new();
        if !self.arena_references(ty).is_empty() {
            needs.insert(INPUT_LIFETIME);
        }
        for leaf in leaves(ty) {
            match leaf {
                Ty::Token => needs.extend([INPUT_LIFETIME]),
                Ty::User(id) => {
                    let syntax = self.model.user_types.syntax(id);
                    needs.extend(self.mentioned(|mentions| mentions.visit_type(syntax)));
                }
                _ => needs.extend(self.generated.get(&leaf).into_iter().flatten()),
            }
        }
        needs
    }

    /// The generics that are named in whatever `visit` visits.
    fn mentioned(&self, visit: impl FnOnce(&mut Mentions)) -> Needs {
        let mut mentions = Mentions { parameters: &self.parameters, found: Needs::new() };
        visit(&mut mentions);
        mentions.found
    }

    /// The generics in `needs`, without any bound or predicate that names one of the others.
    fn split(&self, needs: &Needs) -> SplitGenerics {
        let mut split = SplitGenerics::default();
        for &position in needs {
            let Generic { kind, argument, bounds, .. } = &self.parameters[position];
            let bounds: Vec<_> = bounds
                .iter()
                .filter(|bound| {
                    self.mentioned(|mentions| mentions.visit_bound(bound)).is_subset(needs)
                })
                .collect();
            split.declared.push(match kind {
                GenericKind::Constant(ty) => quote!(const #argument: #ty),
                _ if bounds.is_empty() => argument.clone(),
                _ => quote!(#argument: #(#bounds)+*),
            });
            split.arguments.push(argument.clone());
        }
        let predicates = self.model.params.generics.predicates.iter().filter(|predicate| {
            self.mentioned(|mentions| mentions.visit_where_predicate(predicate.syntax()))
                .is_subset(needs)
        });
        let predicates: Vec<_> = predicates.collect();
        if !predicates.is_empty() {
            split.bounds = quote!(where #(#predicates),*);
        }
        split
    }
}

/// Finds the generics that a piece of Rust names.
///
/// Any identifier counts, even the `E` of `ast::E`. That decides which parameters and bounds the
/// generated types have, so users' code depends on it.
struct Mentions<'a> {
    parameters: &'a [Generic],
    found: Needs,
}

impl Mentions<'_> {
    fn record(&mut self, name: &Ident, is_lifetime: bool) {
        let is_named =
            |generic: &Generic| generic.is_lifetime() == is_lifetime && generic.name == *name;
        self.found.extend(self.parameters.iter().position(is_named));
    }

    fn visit_bound(&mut self, bound: &Bound) {
        for part in bound.syntax() {
            self.visit_type_param_bound(part);
        }
    }
}

impl Visit<'_> for Mentions<'_> {
    fn visit_lifetime(&mut self, lifetime: &Lifetime) {
        self.record(&lifetime.ident, true);
    }

    fn visit_ident(&mut self, name: &Ident) {
        self.record(name, false);
    }

    /// Expressions and the arguments of macros have no structure to ask for.
    fn visit_token_stream(&mut self, tokens: &TokenStream) {
        let mut after_apostrophe = false;
        for tree in tokens.clone() {
            match &tree {
                TokenTree::Ident(name) => self.record(name, after_apostrophe),
                TokenTree::Group(group) => self.visit_token_stream(&group.stream()),
                TokenTree::Punct(_) | TokenTree::Literal(_) => {}
            }
            after_apostrophe = matches!(tree, TokenTree::Punct(punct) if punct.as_char() == '\'');
        }
    }
}

/// The named types that a type is made of: `A` and `B` for `(Vec<A>, Option<Node<B>>)`.
fn leaves(ty: &Ty) -> Vec<Ty> {
    match ty {
        Ty::Option(inner) | Ty::Vec(inner) | Ty::Slice(inner) => leaves(inner),
        Ty::Tuple(members) => members.iter().flat_map(leaves).collect(),
        Ty::Node(rule) => vec![Ty::Tree(*rule)],
        leaf => vec![leaf.clone()],
    }
}
