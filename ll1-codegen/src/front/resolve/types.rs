//! The types that the user writes. Each must be fit to be the type of a field.

use proc_macro2::{Ident, TokenTree};
use syn::visit::{self, Visit};
use syn::{BoundLifetimes, Lifetime, Type};

use super::Resolver;
use super::lifetimes::name_elided;
use crate::diagnostic::Place;
use crate::front::ast;
use crate::ir::model::{Ty, holes};
use crate::ir::rust::{Parsed, masked_tokens};

impl Resolver<'_> {
    /// The type of a rule or a token.
    pub(super) fn value_type(&mut self, written: &ast::Type) -> Ty {
        match self.type_without_elision(written) {
            None => Ty::Unknown,
            Some(ty) if matches!(ty.syntax(), Type::Tuple(tuple) if tuple.elems.is_empty()) => {
                Ty::Unit
            }
            Some(ty) if !holes(ty.tokens().clone()).is_empty() => {
                Ty::Applied(self.model.type_patterns.intern(ty), Vec::new())
            }
            Some(ty) => Ty::User(self.model.user_types.intern(ty)),
        }
    }

    /// A type that must name all its lifetimes. An elided one is reported, and read as `'input`.
    pub(super) fn type_without_elision(&mut self, written: &ast::Type) -> Option<Parsed<Type>> {
        let mut has_elided = false;
        let ty = name_elided(self.nameable_type(written)?, |span| {
            has_elided = true;
            Lifetime::new("'input", span)
        });
        if has_elided {
            self.error(written.place, "this type needs a named lifetime")
                .help("for what borrows from the input, write `'input`, as in `&'input str`");
        }
        Some(ty)
    }

    /// The type, if it means the same wherever it is emitted and names only lifetimes that exist. If
    /// not, that is reported.
    pub(super) fn nameable_type<'t>(&mut self, written: &'t ast::Type) -> Option<&'t Parsed<Type>> {
        let ty = written.parsed.as_ref()?;
        let contents = TypeContents::of(ty.syntax());
        let (message, help) = if contents.has_impl_trait {
            (
                "`impl Trait` cannot be used in a grammar",
                "name the type in `params`, as in `params<T: Trait>(value: &T);`, or use `dyn`",
            )
        } else if contents.has_name("Self") {
            ("`Self` has no meaning in a grammar", "write the name of the type")
        } else if contents.has_inferred {
            ("a type in a grammar cannot be inferred", "write the type out in place of `_`")
        } else {
            return self.check_lifetimes(&contents, written.place).then_some(ty);
        };
        self.error(written.place, message).help(help);
        None
    }

    /// Reports the first lifetime that is not declared, and says whether all are.
    fn check_lifetimes(&mut self, contents: &TypeContents, place: Place) -> bool {
        // `for<'a>` declares lifetimes of its own; rustc will check those.
        if contents.has_binder {
            return true;
        }
        let is_unknown = |name: &&Ident| !self.lifetimes.contains(&name.to_string());
        let Some(unknown) = contents.lifetimes.iter().find(is_unknown) else { return true };
        if !self.params_are_unclear && self.silenced.insert(format!("'{unknown}")) {
            self.error(place, format!("unknown lifetime `'{unknown}`")).help(format!(
                "write `'input` to borrow from the input, or declare it: `params<'{unknown}>(…);`"
            ));
        }
        false
    }
}

/// What a type holds at any depth, outside expressions and the arguments of macros.
#[derive(Default)]
pub struct TypeContents {
    /// Without their `'`.
    lifetimes: Vec<Ident>,
    /// All other identifiers.
    names: Vec<Ident>,
    has_impl_trait: bool,
    /// Whether `_` stands for a type or a length.
    has_inferred: bool,
    /// Whether there is a `for<'a>`.
    has_binder: bool,
}

impl TypeContents {
    pub fn of(ty: &Type) -> Self {
        let mut contents = Self::default();
        contents.visit_type(ty);
        contents
    }

    pub fn has_name(&self, name: &str) -> bool {
        self.names.iter().any(|found| found == name)
    }
}

impl Visit<'_> for TypeContents {
    fn visit_type(&mut self, ty: &Type) {
        match ty {
            Type::ImplTrait(_) => self.has_impl_trait = true,
            Type::Infer(_) => self.has_inferred = true,
            // A length is left to rustc, but its first word shows the slips `[u8; _]` and `[u8; Self::N]`.
            Type::Array(array) => {
                let first = masked_tokens(&array.len).and_then(|it| it.clone().into_iter().next());
                if let Some(TokenTree::Ident(word)) = first {
                    self.has_inferred |= word == "_";
                    self.names.push(word);
                }
            }
            _ => {}
        }
        visit::visit_type(self, ty);
    }

    fn visit_bound_lifetimes(&mut self, _: &BoundLifetimes) {
        self.has_binder = true;
    }

    fn visit_lifetime(&mut self, lifetime: &Lifetime) {
        self.lifetimes.push(lifetime.ident.clone());
    }

    fn visit_ident(&mut self, name: &Ident) {
        self.names.push(name.clone());
    }
}
