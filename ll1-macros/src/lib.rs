//! The entry point of `ll1::grammar!`. Depend on the `ll1` crate, which re-exports it.

#![forbid(unsafe_code)]

mod report;

/// Checks a grammar and expands to its parser. The documentation of the `ll1` crate has the syntax.
#[proc_macro]
pub fn grammar(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let compiled = ll1_codegen::compile(input.into());
    let mut output = report::to_rustc(&compiled.errors, &compiled.warnings);
    output.extend(compiled.code);
    output.into()
}
