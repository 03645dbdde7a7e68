//! The compiler behind `ll1::grammar!`, as an ordinary library. Depend on the `ll1` crate instead:
//! anything here may change in any release.
//!
//! ```
//! let compiled = ll1_codegen::compile(r#"S -> "a" | "a" "b";"#.parse()?);
//!
//! assert!(compiled.errors[0].message.starts_with("LL(1) conflict in `S`"));
//! # Ok::<(), proc_macro2::LexError>(())
//! ```
//!
//! Data flows one way through three phases: `front` reads the tokens into a model, `check` finds
//! out whether that can become a parser, and `back` writes the parser. What they hand each other is
//! in `ir`.

#![forbid(unsafe_code)]

mod back;
mod check;
mod diagnostic;
mod front;
mod ir;
mod patch;
#[cfg(test)]
mod tests;
#[cfg(feature = "tools")]
pub mod tools;

use proc_macro2::TokenStream;

use self::back::{emit, flow};
use self::check::{diagnose, lexer, lower, plan, settle, size_limits};
use self::diagnostic::Diagnostics;
use self::front::{name_index, resolve, syntax};
use self::ir::lexer::Lexer;
use self::ir::lowered::Lowered;
use self::ir::model::Model;
use self::ir::program::{Program, Purpose};

pub use self::diagnostic::{Diagnostic, Patch, Place, Position, Remark, Warning};
pub use self::patch::apply_patches;

/// What the compiler makes of a grammar.
#[derive(Debug)]
pub struct Compiled {
    /// The parser. If there are errors, stubs of its public items, so that code which uses them
    /// causes no further errors.
    pub code: TokenStream,
    /// In source order.
    pub errors: Vec<Diagnostic>,
    /// In source order.
    pub warnings: Vec<Warning>,
}

/// Compiles the tokens between the braces of `grammar! { … }`.
pub fn compile(grammar: TokenStream) -> Compiled {
    let (code, errors, warnings) = check(grammar, |checked| expand(checked, emit::TypeSets::new()));
    Compiled { code, errors, warnings }
}

/// As [`compile`], with more code that tells rust-analyzer what each name in the grammar means. That
/// code is not for rustc, and must come before any other. There are no warnings, since
/// rust-analyzer shows only rustc's.
pub fn compile_for_editor(grammar: TokenStream) -> Compiled {
    let index = name_index::index(&grammar);
    let (code, mut errors, _) = check(grammar, |checked| {
        // Lowering leaves out the rules that nothing uses yet, but they have sets too.
        let mut whole = checked.model.clone();
        whole.rules.iter_mut().for_each(|rule| rule.reachable = true);
        let lowerings = [checked.lowered, &lower::lower(&whole)];
        emit::for_editor(checked.model, &index, &lowerings, |model, sets| {
            expand(Checked { model, ..checked }, sets)
        })
    });
    for error in &mut errors {
        error.place = index.off_name(error.place);
        for (place, _) in &mut error.related {
            *place = index.off_name(*place);
        }
    }
    Compiled { code, errors, warnings: Vec::new() }
}

/// What the checks have made of a grammar.
struct Checked<'a> {
    model: &'a Model,
    lowered: &'a Lowered<'a>,
    /// `None` if the grammar has an error.
    program: Option<&'a Program>,
    /// `None` under `extern`, and after some errors.
    lexer: Option<&'a Lexer>,
}

/// Runs the front and every check, and then `finish`. Each check runs whatever the earlier ones found,
/// so all errors come at once.
fn check<T>(
    input: TokenStream,
    finish: impl FnOnce(Checked<'_>) -> T,
) -> (T, Vec<Diagnostic>, Vec<Warning>) {
    let mut diagnostics = Diagnostics::default();
    let file = syntax::parse(input, &mut diagnostics);
    let model = resolve::resolve(file, &mut diagnostics);
    check_model(model, diagnostics, finish)
}

/// The part of [`check`] that comes after the front.
fn check_model<T>(
    mut model: Model,
    mut diagnostics: Diagnostics,
    finish: impl FnOnce(Checked<'_>) -> T,
) -> (T, Vec<Diagnostic>, Vec<Warning>) {
    size_limits::limit_values(&mut model, &mut diagnostics);
    let lowered = &lower::lower(&model);
    let program = decide(&model, lowered, &mut diagnostics);
    let lexer = lexer::compile(&model, program.as_ref(), &mut diagnostics);
    let program = program.as_ref().filter(|_| !diagnostics.has_errors());
    let finished = finish(Checked { model: &model, lowered, program, lexer: lexer.as_ref() });
    let (errors, warnings) = diagnostics.into_source_order();
    (finished, errors, warnings)
}

/// The back: the parser, or else stubs.
fn expand(
    Checked { model, lowered, program, lexer }: Checked<'_>,
    sets: emit::TypeSets,
) -> TokenStream {
    let Some(program) = program else { return emit::stubs(model, sets) };
    let contexts = lexer.and_then(Lexer::context_plan);
    let units = &flow::compile(model, program, contexts);
    let purposes = [
        model.syntax_kinds.as_ref().map(|_| Purpose::SyntaxTree),
        (lexer.is_some() && program.has_stand_ins()).then_some(Purpose::Validation),
    ];
    let recognisers = &Vec::from_iter(purposes.into_iter().flatten().map(|purpose| {
        let program = program.recogniser(purpose);
        emit::Recogniser { units: flow::compile(model, &program, contexts), program }
    }));
    emit::parser(model, &emit::CheckedGrammar { lowered, program, units, recognisers, lexer }, sets)
}

/// Makes every decision of the parser. `None` if there is an error, here or from an earlier pass.
fn decide(model: &Model, lowered: &Lowered<'_>, diagnostics: &mut Diagnostics) -> Option<Program> {
    if !size_limits::table_fits(model, lowered, diagnostics) {
        return None;
    }
    let settled = settle::settle(model, lowered);
    diagnose::explain(model, lowered, &settled, diagnostics);
    (!diagnostics.has_errors()).then(|| plan::plan(model, lowered, &settled))
}
