//! Both front passes together, from text to a model. The wording of errors is tested in `tests/ui`.

mod expansion;
mod invariants;
mod limits;
mod models;
mod mutations;

use proc_macro2::TokenStream;

use crate::diagnostic::Diagnostics;
use crate::front::syntax;
use crate::ir::model::Model;

/// Runs both passes, and checks that the model is sound whatever the errors.
fn run(tokens: TokenStream) -> (Model, Diagnostics) {
    let mut diagnostics = Diagnostics::default();
    let model = super::resolve(syntax::parse(tokens, &mut diagnostics), &mut diagnostics);
    invariants::check(&model, diagnostics.has_errors());
    (model, diagnostics)
}

fn errors(grammar: &str) -> Vec<String> {
    let (_, diagnostics) = run(grammar.parse().unwrap());
    diagnostics.errors.into_iter().map(|error| error.message).collect()
}

#[track_caller]
fn model(grammar: &str) -> Model {
    let (model, diagnostics) = run(grammar.parse().unwrap());
    assert!(!diagnostics.has_errors(), "{:#?}", diagnostics.errors);
    model
}
