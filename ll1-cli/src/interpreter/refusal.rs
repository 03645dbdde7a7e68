//! Says why a grammar cannot be run.

use ll1_codegen::Diagnostic;
use ll1_codegen::tools::load::{NoSuchRule, Refusal, Request};

use crate::failure::Failure;
use crate::grammar::Grammar;
use crate::output::counted;

pub fn explain(grammar: &Grammar<'_>, request: Request<'_>, refusal: Refusal) -> Failure {
    let file = grammar.file.name();
    match refusal {
        Refusal::Errors(errors) => report(grammar, request, &errors),
        Refusal::Extern => Failure::Fault(format!(
            "{file} has `extern` tokens: only your own lexer can read them, and no Rust code is run here"
        )),
        Refusal::NoSuchRule(why) => {
            let name = request.rule.unwrap_or_default().escape_debug();
            Failure::WrongCall(match why {
                NoSuchRule::Unknown { closest: None } => format!("{file} has no rule `{name}`"),
                NoSuchRule::Unknown { closest: Some(closest) } => {
                    format!("{file} has no rule `{name}`; did you mean `{closest}`?")
                }
                NoSuchRule::Token => format!("`{name}` is a token, and `--rule` takes a rule"),
                NoSuchRule::HasParameters => {
                    format!("`{name}` has parameters; start from a rule that uses it")
                }
            })
        }
    }
}

/// Prints the grammar's own errors, or else those that the request has brought.
fn report(grammar: &Grammar<'_>, request: Request<'_>, errors: &[Diagnostic]) -> Failure {
    let (file, own) = (grammar.file.name(), grammar.inspect());
    if !own.errors.is_empty() {
        grammar.report(&own.errors, &own.warnings);
        return Failure::Fault(format!("{file} has {}", counted(own.errors.len(), "error")));
    }
    grammar.report(errors, &[]);
    let count = counted(errors.len(), "error");
    Failure::Fault(match request.rule {
        Some(rule) => format!(
            "{file} is sound as it stands, but has {count} once `{rule}` is an entry point, as with \
             `pub`: all that it reaches is then checked, and the input may end after it"
        ),
        None => format!(
            "{file} is sound as it stands, but has {count} with `#![syntax_tree]`, which a tree needs; \
             `--trace` does without it"
        ),
    })
}
