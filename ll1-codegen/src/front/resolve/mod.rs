//! The second pass: from a [`File`] to a [`Model`], with every name looked up and every value typed.
//!
//! It always gives a whole model. What is wrong is reported and left out, and its rule is marked as
//! damaged if that may have changed what it matches.

mod attributes;
mod bindings;
mod clashes;
mod edges;
mod expand;
mod input;
mod instances;
mod items;
mod lifetimes;
mod limits;
mod literals;
mod naming;
mod operators;
mod params;
#[cfg(feature = "tools")]
pub mod request;
mod rules;
mod syntax_kinds;
#[cfg(test)]
mod tests;
mod tokens;
mod trees;
mod types;
mod usage;
mod values;
mod variants;
mod visit;

use std::collections::{BTreeMap, BTreeSet};
use std::mem::take;

use ll1_core::graph::Graph;
use ll1_core::index::IdVec;
use quote::quote;

use self::attributes::AttributeTarget;
use self::literals::Literals;
use crate::diagnostic::{Diagnostic, Diagnostics, Place, Warning};
use crate::front::ast::{Ending, File};
use crate::ir::model::{
    AlternativeId, Atom, GroupId, Input, Item, Model, Params, RuleId, Skipping, TokenId, UserTypes,
};

/// Builds the model, reporting every mistake that can be seen without analysing the grammar.
pub fn resolve(file: File, diagnostics: &mut Diagnostics) -> Model {
    resolve_with(file, diagnostics, &mut |_| {})
}

/// `amend` may add what the grammar does not ask for. No name that it adds can clash.
fn resolve_with(
    mut file: File,
    diagnostics: &mut Diagnostics,
    amend: &mut dyn FnMut(&mut Resolver<'_>),
) -> Model {
    limits::enforce(&mut file, diagnostics);
    let has_parameters = file.definitions.iter().any(|rule| !rule.parameters.is_empty());
    let unused = expand::expand(&mut file, diagnostics);
    if has_parameters {
        limits::enforce(&mut file, diagnostics);
    }
    let mut resolver = Resolver::new(&mut file, diagnostics);
    resolver.warnings = unused;

    let settings = resolver.attributes(file.settings, AttributeTarget::Grammar);
    resolver.model.visit = settings.visit;
    resolver.params(file.params);
    resolver.tree_settings(&settings);
    resolver.input(file.externs, file.skips, &settings, file.place);
    resolver.declare_rules(&mut file.definitions, &settings);
    resolver.declare_tokens(file.tokens);
    for definition in file.definitions {
        resolver.alternatives(definition);
    }
    resolver.check_operators();
    resolver.assign_values();
    if let Some(setting) = settings.syntax_tree {
        resolver.name_syntax_kinds(setting);
    }
    resolver.separate_generated_names();
    amend(&mut resolver);
    resolver.mark_usage();
    resolver.name_visitors();

    let Resolver { mut model, diagnostics, mut warnings, .. } = resolver;
    model.krate = settings.krate.unwrap_or(model.krate);
    if model.rules.is_empty() && !diagnostics.has_errors() {
        diagnostics
            .error(file.place, "a grammar needs at least one rule")
            .help("write one, such as `Start -> \"hello\";`");
    }
    if !diagnostics.has_errors() {
        diagnostics.warnings.append(&mut warnings);
    }
    if has_parameters {
        diagnostics.drop_repeats();
    }
    model
}

/// The model under construction, and what is needed only until it is complete.
struct Resolver<'a> {
    model: Model,
    diagnostics: &'a mut Diagnostics,
    /// The rules and the named tokens, by name.
    names: BTreeMap<String, Atom>,
    literals: Literals,
    /// Names, literals and lifetimes that get no error, since they were reported already or their
    /// definition may have been lost to a syntax error.
    silenced: BTreeSet<String>,
    /// How many more unknown names may get a "did you mean".
    suggestions_left: usize,
    /// The names of the arguments in `params`.
    parameter_names: BTreeSet<String>,
    /// Whether an error may have cost `params` an argument or a generic. Then actions are left out of the
    /// model and unknown lifetimes go unreported, since they may name what is missing.
    params_are_unclear: bool,
    /// The lifetimes that a type may name.
    lifetimes: BTreeSet<String>,
    /// For each rule, how many alternatives it has in all its definitions.
    alternative_counts: IdVec<RuleId, usize>,
    /// For each rule, the rules that it names.
    calls: Graph<RuleId>,
    /// Every mention of a token in a rule.
    token_uses: Vec<(RuleId, TokenId)>,
    spellings: IdVec<TokenId, TokenSpelling>,
    /// Whether `extern` was reported as missing, or its type as faulty.
    extern_is_unclear: bool,
    /// Passed on only if there is no error, since an error may be what makes something seem unused.
    warnings: Vec<Warning>,
    pending_values: IdVec<AlternativeId, PendingValue>,
    /// For each instance with holes in its type, the arguments that fill one.
    type_arguments: BTreeMap<RuleId, Vec<Option<Item>>>,
    /// The groups of instances that have an enum, by their spelling.
    instance_enums: BTreeMap<String, GroupId>,
    /// How many enums are named after each rule.
    enum_counts: BTreeMap<String, usize>,
}

/// What decides an alternative's value, kept until all rules are known.
#[derive(Default)]
struct PendingValue {
    ending: Option<Ending>,
    /// Whether an error hides which items or bindings were meant.
    is_unclear: bool,
}

/// How a token is written in rules.
struct TokenSpelling {
    /// Its name, or the text of its literal.
    text: String,
    is_literal: bool,
}

impl<'a> Resolver<'a> {
    fn new(file: &mut File, diagnostics: &'a mut Diagnostics) -> Self {
        let model = Model {
            krate: quote!(::ll1),
            derives: vec![
                quote!(::core::fmt::Debug),
                quote!(::core::clone::Clone),
                quote!(::core::cmp::PartialEq),
            ],
            attrs: Vec::new(),
            arena: None,
            uses_epsilon: file.uses_epsilon,
            visit: None,
            visitors: None,
            params: Params::default(),
            syntax_kinds: None,
            input: Input::Text(Skipping::WhiteSpace),
            contextual: None,
            tokens: IdVec::default(),
            rules: IdVec::default(),
            alternatives: IdVec::default(),
            groups: IdVec::default(),
            user_types: UserTypes::default(),
            type_patterns: UserTypes::default(),
            declared_at: BTreeMap::new(),
        };
        Self {
            model,
            diagnostics,
            names: BTreeMap::new(),
            literals: Literals::default(),
            silenced: take(&mut file.lost_names),
            suggestions_left: limits::MAX_SUGGESTIONS,
            parameter_names: BTreeSet::new(),
            params_are_unclear: false,
            lifetimes: ["input", "static", "_"].map(str::to_owned).into(),
            alternative_counts: IdVec::default(),
            calls: Graph::default(),
            token_uses: Vec::new(),
            spellings: IdVec::default(),
            extern_is_unclear: false,
            warnings: Vec::new(),
            pending_values: IdVec::default(),
            type_arguments: BTreeMap::new(),
            instance_enums: BTreeMap::new(),
            enum_counts: BTreeMap::new(),
        }
    }

    fn is_extern(&self) -> bool {
        matches!(self.model.input, Input::Extern(_))
    }

    fn error(&mut self, place: Place, message: impl Into<String>) -> &mut Diagnostic {
        self.diagnostics.error(place, message)
    }
}
