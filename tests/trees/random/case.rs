//! One random grammar, compiled, behind functions whose types are the same for all grammars.

use std::fmt::Debug;

use ll1::{Error, Span};
use test_support::trees::Recipe;

use super::log::Log;
use super::view::View;

/// Each function takes the number of an entry point and a text.
pub struct Case {
    pub recipe: Recipe,
    pub ordinary: fn(usize, &str, &Log, Mode) -> Outcome,
    pub arena: fn(usize, &str, &Log, Mode) -> Outcome,
    /// What the method `span` of the ordinary tree gives.
    pub span: fn(usize, &str, &Log) -> Span,
    /// It also takes a `max_depth`.
    pub syntax_tree: fn(usize, &str, &Log, usize) -> View,
}

#[derive(Clone, Copy)]
pub enum Mode {
    Strict,
    Recovering,
}

pub struct Outcome {
    /// The `Debug` text of the tree, if there is one.
    pub tree: Option<String>,
    pub errors: Vec<Error>,
}

impl Outcome {
    pub fn new(tree: Option<&dyn Debug>, errors: Vec<Error>) -> Self {
        Self { tree: tree.map(|tree| format!("{tree:?}")), errors }
    }
}

/// Runs a parser from the entry point of this number.
macro_rules! outcome {
    ($parser:expr, $entry:ident, $mode:ident, $($rule:literal: $parse:ident)*) => {
        match ($entry, $mode) {
            $(($rule, Mode::Strict) => match $parser.$parse() {
                Ok(tree) => Outcome::new(Some(&tree), Vec::new()),
                Err(error) => Outcome::new(None, vec![error]),
            },
            ($rule, Mode::Recovering) => {
                let recovered = $parser.recovering().$parse();
                match &recovered.value {
                    Some(tree) => Outcome::new(Some(tree), recovered.errors),
                    None => Outcome::new(None, recovered.errors),
                }
            })*
            _ => unreachable!(),
        }
    };
}
pub(super) use outcome;

macro_rules! cases {
    ($(
        $name:ident $family:ident $is_contextual:literal $seed:literal
        [$($rule:literal: $parse:ident $syntax_tree:ident)*] $ordinary:tt $arena:tt
    )*) => {
        pub const CASES: &[super::Case] = &[$($name::CASE),*];

        $(mod $name {
            use test_support::trees::Recipe;
            use test_support::written::random::Family;

            use crate::random::{case::*, log::*, view::*};

            ll1::grammar! $ordinary
            define_view!();

            mod arena {
                use crate::random::log::*;
                ll1::grammar! $arena
            }

            pub const CASE: Case = Case {
                recipe: Recipe { family: Family::$family, is_contextual: $is_contextual, seed: $seed },
                ordinary: |entry, text, log, mode| {
                    outcome!(Parser::new(text, log), entry, mode, $($rule: $parse)*)
                },
                arena: |entry, text, log, mode| {
                    let bump = bumpalo::Bump::new();
                    outcome!(arena::Parser::new(text, log, &bump), entry, mode, $($rule: $parse)*)
                },
                span: |entry, text, log| match entry {
                    $($rule => Parser::new(text, log).$parse().unwrap().span(),)*
                    _ => unreachable!(),
                },
                syntax_tree: |entry, text, log, max_depth| {
                    let parser = Parser::new(text, log).max_depth(max_depth);
                    match entry {
                        $($rule => view(&parser.$syntax_tree(), text.len()),)*
                        _ => unreachable!(),
                    }
                },
            };
        })*
    };
}
pub(super) use cases;
