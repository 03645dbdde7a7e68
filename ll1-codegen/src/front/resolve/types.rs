//! The types that the user writes. Each must be fit to be the type of a field.

use proc_macro2::TokenStream;

use syn::Lifetime;

use super::Resolver;
use super::lifetimes::{Words, fingerprint, name_elided};
use crate::diagnostic::Place;
use crate::front::syntax::{Type, TypeForm};
use crate::ir::model::Ty;

impl Resolver<'_> {
    /// The type of a rule or a token.
    pub(super) fn value_type(&mut self, written: &Type) -> Ty {
        if written.form == TypeForm::Unit {
            return Ty::Unit;
        }
        let Some(tokens) = self.explicit_type(written) else { return Ty::Unknown };
        let key = fingerprint(tokens.clone());
        Ty::User(*self.user_types.entry(key).or_insert_with(|| self.model.user_types.push(tokens)))
    }

    /// A type in which no lifetime may be elided. One that is, is read as `'input`.
    pub(super) fn explicit_type(&mut self, written: &Type) -> Option<TokenStream> {
        let mut elided = false;
        let tokens = name_elided(self.nameable_type(written)?, &mut |span| {
            elided = true;
            Lifetime::new("'input", span)
        });
        if elided {
            self.error(written.place, "this type needs a named lifetime")
                .help("for what borrows from the input, write `'input`, as in `&'input str`");
        }
        Some(tokens)
    }

    /// The type's tokens, if it names one type and only lifetimes that exist.
    pub(super) fn nameable_type(&mut self, written: &Type) -> Option<TokenStream> {
        let tokens = written.tokens.clone()?;
        let words = Words::of(tokens.clone());
        if words.has("impl") {
            self.error(written.place, "`impl Trait` cannot be used in a grammar").help(
                "name the type in `params`, as in `params<T: Trait>(value: &T);`, or use `dyn`",
            );
            return None;
        }
        if words.has("Self") {
            self.error(written.place, "`Self` has no meaning in a grammar")
                .help("write the name of the type");
            return None;
        }
        if words.has("_") {
            self.error(written.place, "a type in a grammar cannot be inferred")
                .help("write the type out in place of `_`");
            return None;
        }
        self.has_known_lifetimes(&words, written.place).then_some(tokens)
    }

    fn has_known_lifetimes(&mut self, words: &Words, place: Place) -> bool {
        let unknown =
            words.lifetimes.iter().find(|name| !self.lifetimes.contains(&name.to_string()));
        // `for<'a>` declares lifetimes of its own; the compiler will check those.
        let Some(unknown) = unknown.filter(|_| !words.has("for")) else { return true };
        if !self.params_are_unclear && self.excused.insert(format!("'{unknown}")) {
            self.error(place, format!("unknown lifetime `'{unknown}`")).help(format!(
                "write `'input` to borrow from the input, or declare it: `params<'{unknown}>(…);`"
            ));
        }
        false
    }
}
