//! Does to a grammar what a user would who trusts its errors.

use ll1_codegen::{Diagnostic, Remark, apply_patches, compile};
use proc_macro2::{Span, TokenStream};

pub const CONFLICT_ATTRIBUTES: [&str; 3] = ["prefer", "rewrite", "lookahead"];

/// The text between the braces of the one `grammar!` at the top level of a Rust file.
pub fn grammar_in(file: &str) -> &str {
    let (_, rest) = file.split_once("\nll1::grammar! {\n").expect("the file has a grammar");
    rest.split_once("\n}\n").expect("the grammar ends").0
}

/// The grammar with every attribute and setting of these names taken out.
pub fn without(grammar: &str, names: &[&str]) -> String {
    let mut text = grammar.to_owned();
    for opening in names.iter().flat_map(|name| [format!("#[{name}"), format!("#![{name}")]) {
        while let Some(start) = text.find(&opening) {
            let length = text[start..].find(']').expect("the attribute ends");
            text.replace_range(start..=start + length, "");
        }
    }
    text
}

pub fn errors(grammar: &str) -> Vec<Diagnostic> {
    compile(grammar.parse().unwrap()).errors
}

/// All the helps of an error, as one text.
pub fn helps(error: &Diagnostic) -> String {
    let helps = error.remarks.iter().filter_map(|remark| match remark {
        Remark::Help(help) => Some(help.as_str()),
        Remark::Note(_) => None,
    });
    helps.collect::<Vec<_>>().join("\n")
}

/// The note that shows an input with the conflict.
pub fn example(error: &Diagnostic) -> &str {
    let example = error.remarks.iter().find_map(|remark| match remark {
        Remark::Note(note) if note.contains('•') => Some(note),
        _ => None,
    });
    example.unwrap_or_else(|| panic!("there is no example in:\n{error}"))
}

pub fn show(errors: &[Diagnostic]) -> String {
    errors.iter().map(|error| format!("line {}: {error}\n\n", line(error))).collect()
}

/// Counted from 0.
pub fn line(error: &Diagnostic) -> usize {
    error.place.first.start().line - 1
}

/// The grammar with the patches of all its errors, each of which a help must have named.
pub fn follow_once(grammar: &str) -> String {
    let tokens: TokenStream = grammar.parse().unwrap();
    let errors = compile(tokens.clone()).errors;
    for error in &errors {
        for patch in &error.patches {
            let attribute = patch.text.trim_matches(['(', ')', ' ']);
            assert!(helps(error).contains(attribute), "no help names {attribute} in:\n{error}");
        }
    }
    let patches = errors.iter().flat_map(|error| &error.patches);
    apply_patches(grammar, &tokens, patches, |span: Span| span.byte_range())
}

#[track_caller]
pub fn assert_mended_in_two_rounds(grammar: &str) {
    let once = follow_once(grammar);
    assert_ne!(once, grammar, "nothing is advised:\n{}", show(&errors(grammar)));
    let twice = follow_once(&once);
    let left = errors(&twice);
    assert!(left.is_empty(), "{twice}\n\nstill has these errors:\n\n{}", show(&left));
}
