//! Which of `'input` and the generics of `params` each generated type needs.
//!
//! Rust refuses a type with a parameter that it does not use. So a generated type declares just the
//! generics that its fields mention, directly or through other generated types.

use std::collections::BTreeMap;
use std::iter;

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::visit::Visit;
use syn::{Lifetime, TypeParamBound, WherePredicate};

use super::mentions::{Mentions, Needs};
use super::trees;
use crate::ir::model::{Generic, GenericKind, Model, Ty};

/// The position of `'input`.
const INPUT_LIFETIME: usize = 0;

/// The generics of the parser and of each generated type.
pub struct Generics<'a> {
    model: &'a Model,
    /// `'input`, then the user's.
    parameters: Vec<Generic>,
    /// Those that a type may declare without using them: constants, and types that a bound equates.
    /// A field has these wherever it spells their name, since users' code may depend on that.
    may_be_unused: Needs,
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
        let mut generics = Self {
            model,
            parameters,
            may_be_unused: Needs::new(),
            generated: BTreeMap::new(),
            all: SplitGenerics::default(),
        };
        generics.may_be_unused = generics.find_may_be_unused();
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
        let mut projections = Vec::new();
        for holder in trees::generated_types(self.model) {
            let fields = Ty::Tuple(self.model.field_types(&holder));
            for held in leaves(&fields) {
                if let Some(syntax) = self.written(&held) {
                    let projected = self.mentions(|it| it.visit_type(syntax)).projected;
                    projections.extend(projected.into_iter().map(|it| (holder.clone(), it)));
                }
                holders.entry(held).or_default().push(holder.clone());
            }
            self.generated.insert(holder.clone(), self.needs(&fields));
        }
        self.pass_on(self.generated.keys().cloned().collect(), &holders);
        for (holder, projected) in projections {
            let missing = self.missing_for_projection(projected, &self.generated[&holder]);
            if !missing.is_empty() {
                self.generated.entry(holder.clone()).or_default().extend(missing);
                self.pass_on(vec![holder], &holders);
            }
        }
    }

    /// What a type that has `needs` lacks for a field such as `B::Out`: the generics of the bound that
    /// `Out` comes from. Only rustc knows which that is. If the type has a bound that it may be, it gets
    /// nothing more, since it may compile as it is. Otherwise it is taken to be the first.
    fn missing_for_projection(&self, projected: usize, needs: &Needs) -> Needs {
        let inline = self.parameters[projected].bounds.iter().flat_map(|bound| bound.syntax());
        let in_clause = self.model.params.generics.predicates.iter().filter_map(|predicate| {
            let WherePredicate::Type(predicate) = predicate.syntax() else { return None };
            let subject = Mentions::sole(&self.parameters, &predicate.bounded_ty);
            (subject == Some(projected)).then_some(&predicate.bounds)
        });
        let missing = (inline.chain(in_clause.flatten()))
            .filter(|bound| !has_no_associated_type(bound))
            .map(|bound| &self.mentions(|it| it.visit_type_param_bound(bound)).spelled - needs);
        missing.min_by_key(|missing| !missing.is_empty()).unwrap_or_default()
    }

    fn find_may_be_unused(&self) -> Needs {
        let in_bounds = self.mentions(|mentions| {
            let bounds = self.parameters.iter().flat_map(|generic| &generic.bounds);
            for bound in bounds.flat_map(|bound| bound.syntax()) {
                mentions.visit_type_param_bound(bound);
            }
            for predicate in &self.model.params.generics.predicates {
                mentions.visit_where_predicate(predicate.syntax());
            }
        });
        let constants = (0..self.parameters.len())
            .filter(|&position| matches!(self.parameters[position].kind, GenericKind::Constant(_)));
        constants.chain(in_bounds.equated).collect()
    }

    /// Passes the needs of the `grown` types on to all that hold them, directly or not.
    fn pass_on(&mut self, mut grown: Vec<Ty>, holders: &BTreeMap<Ty, Vec<Ty>>) {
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
            if let Some(syntax) = self.written(&leaf) {
                let mentions = self.mentions(|it| it.visit_type(syntax));
                needs.extend(&mentions.spelled & &self.may_be_unused);
                needs.extend(mentions.meant);
            } else if leaf == Ty::Token {
                needs.insert(INPUT_LIFETIME);
            } else {
                needs.extend(self.generated.get(&leaf).into_iter().flatten());
            }
        }
        needs
    }

    /// The syntax of a type that the user wrote.
    fn written(&self, ty: &Ty) -> Option<&'a syn::Type> {
        match *ty {
            Ty::User(id) => Some(self.model.user_types.syntax(id)),
            Ty::Applied(pattern, _) => Some(self.model.type_patterns.syntax(pattern)),
            _ => None,
        }
    }

    fn mentions(&self, visit: impl FnOnce(&mut Mentions)) -> Mentions<'_> {
        Mentions::find(&self.parameters, |mentions| visit(mentions))
    }

    /// The generics in `needs`, without any bound or predicate that names one of the others.
    fn split(&self, needs: &Needs) -> SplitGenerics {
        let mut split = SplitGenerics::default();
        for &position in needs {
            let Generic { kind, argument, bounds, .. } = &self.parameters[position];
            let bounds: Vec<_> = bounds
                .iter()
                .filter(|bound| {
                    bound.syntax().iter().all(|part| {
                        self.mentions(|it| it.visit_type_param_bound(part)).spelled.is_subset(needs)
                    })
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
            self.mentions(|it| it.visit_where_predicate(predicate.syntax()))
                .spelled
                .is_subset(needs)
        });
        let predicates: Vec<_> = predicates.collect();
        if !predicates.is_empty() {
            split.bounds = quote!(where #(#predicates),*);
        }
        split
    }
}

/// Whether the bound is one of the common ones that are known to have no associated type.
fn has_no_associated_type(bound: &TypeParamBound) -> bool {
    const PLAIN: &[&str] = &[
        "Any",
        "AsMut",
        "AsRef",
        "Borrow",
        "Clone",
        "Copy",
        "Debug",
        "Default",
        "Display",
        "Eq",
        "From",
        "Hash",
        "Into",
        "Ord",
        "PartialEq",
        "PartialOrd",
        "Send",
        "Serialize",
        "Sized",
        "Sync",
        "Unpin",
    ];
    let TypeParamBound::Trait(bound) = bound else { return true };
    bound.path.segments.last().is_some_and(|last| PLAIN.iter().any(|name| last.ident == name))
}

/// The named types that a type is made of: `A` and `B` for `(Vec<A>, Option<Node<B>>)`.
fn leaves(ty: &Ty) -> Vec<Ty> {
    match ty {
        Ty::Option(inner) | Ty::Vec(inner) | Ty::Slice(inner) => leaves(inner),
        Ty::Tuple(members) => members.iter().flat_map(leaves).collect(),
        Ty::Applied(_, types) => types.iter().flat_map(leaves).chain([ty.clone()]).collect(),
        Ty::Node(rule) => vec![Ty::Tree(*rule)],
        leaf => vec![leaf.clone()],
    }
}
