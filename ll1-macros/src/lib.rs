//! The entry point of `ll1::grammar!`. Depend on the `ll1` crate, which re-exports it.

#![forbid(unsafe_code)]

mod report;

/// Checks a grammar and expands to its parser. The documentation of the `ll1` crate has the syntax.
#[proc_macro]
pub fn grammar(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    if is_in_rust_analyzer() {
        let mut compiled = ll1_codegen::compile_for_editor(input.into());
        compiled.code.extend(report::to_rustc(&compiled.errors, &compiled.warnings));
        return compiled.code.into();
    }
    let compiled = ll1_codegen::compile(input.into());
    let mut output = report::to_rustc(&compiled.errors, &compiled.warnings);
    output.extend(compiled.code);
    output.into()
}

/// rust-analyzer runs macros in a program of its own, `rust-analyzer-proc-macro-srv`. A variable of
/// the environment would not tell, since the builds that an editor starts may inherit it; and with
/// `cfg(rust_analyzer)` every build would pay for writing code that it then throws away.
fn is_in_rust_analyzer() -> bool {
    let program = std::env::current_exe().unwrap_or_default();
    program.file_name().is_some_and(|name| name.to_string_lossy().starts_with("rust-analyzer"))
}
