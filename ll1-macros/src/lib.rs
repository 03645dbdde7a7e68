//! The implementation of `ll1::grammar!`. Depend on the `ll1` crate, which re-exports it.

#![forbid(unsafe_code)]
#![cfg_attr(not(test), warn(clippy::disallowed_methods, clippy::disallowed_types))]

mod diagnose;
mod diagnostic;
mod dominators;
mod emit;
mod flow;
mod lexer;
mod lower;
mod model;
mod nesting;
mod notation;
mod plan;
mod program;
mod report;
mod resolve;
mod settle;
mod size_limits;
mod syntax;
mod tables;
#[cfg(test)]
mod tests;

use proc_macro2::TokenStream;

use diagnostic::Diagnostics;

/// Checks a grammar and expands to its parser. The documentation of the `ll1` crate has the syntax.
#[cfg(not(feature = "library"))]
#[proc_macro]
pub fn grammar(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let mut diagnostics = Diagnostics::default();
    let expansion = expand(input.into(), &mut diagnostics);
    report::finish(diagnostics, expansion).into()
}

/// The macro's output, and whether it holds errors. Only `fuzz/` builds this source as a library.
#[cfg(feature = "library")]
pub fn expand_outside_compiler(input: TokenStream) -> (TokenStream, bool) {
    let mut diagnostics = Diagnostics::default();
    let expansion = expand(input, &mut diagnostics);
    let has_errors = diagnostics.has_errors();
    (report::finish(diagnostics, expansion), has_errors)
}

/// The whole pipeline. Every check runs whatever the earlier ones found, so all errors come at once.
fn expand(input: TokenStream, diagnostics: &mut Diagnostics) -> TokenStream {
    let file = syntax::parse(input, diagnostics);
    let mut model = resolve::resolve(file, diagnostics);
    size_limits::limit_values(&mut model, diagnostics);
    let lexer = lexer::compile(&model, diagnostics);
    let lowered = lower::lower(&model);
    if !size_limits::table_fits(&model, &lowered, diagnostics) {
        return emit::stubs(&model);
    }
    let settled = settle::settle(&model, &lowered);
    diagnose::explain(&model, &lowered, &settled, diagnostics);
    if diagnostics.has_errors() {
        return emit::stubs(&model);
    }

    let program = plan::plan(&model, &lowered, &settled);
    let units = flow::compile(&model, &program);
    emit::parser(
        &model,
        &emit::Checked {
            lowered: &lowered,
            program: &program,
            units: &units,
            lexer: lexer.as_ref(),
        },
    )
}
