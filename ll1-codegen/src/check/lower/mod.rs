//! Lowers the model to plain BNF with markers that build its values.
//!
//! Each item becomes exactly one symbol, so a production reads like the alternative it came from.
//! Unreachable rules are left out.

mod builders;
mod items;
mod operators;

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::Symbol;
use ll1_core::index::IdVec;
use ll1_core::marked::{MarkedGrammar, MarkedRule, MarkedSymbol, MarkerId};

use self::operators::OperatorRule;
use crate::diagnostic::Place;
use crate::ir::builder::Builder;
use crate::ir::lowered::{
    Lowered, LoweredNonterminal, NonterminalId, Origin, ProductionSource, Role,
};
use crate::ir::model::{AlternativeId, Model, RuleId, Sequence, Ty};

/// Works on any model, even one with errors.
pub fn lower(model: &Model) -> Lowered<'_> {
    let mut lowering = Lowering::new(model);
    for (id, alternative) in model.alternatives.entries() {
        if model.rules[alternative.rule].reachable {
            lowering.add_alternative(id);
        }
    }
    for (nonterminal, body, origin) in std::mem::take(&mut lowering.deferred) {
        lowering.add_production(nonterminal, body, origin);
    }
    lowering.lowered
}

/// The lowered grammar while it is being built.
struct Lowering<'m> {
    model: &'m Model,
    lowered: Lowered<'m>,
    /// The nonterminal of each reachable rule.
    rules: BTreeMap<RuleId, NonterminalId>,
    operator_rules: BTreeMap<RuleId, OperatorRule>,
    /// The inverse of [`Lowered::builders`].
    markers: BTreeMap<Builder, MarkerId>,
    names: HelperNames,
    /// The helpers' productions. They are added last, so that they are numbered after the user's.
    deferred: Vec<(NonterminalId, Vec<MarkedSymbol>, Origin)>,
}

impl<'m> Lowering<'m> {
    /// Adds the terminals and the rules' nonterminals, as yet without productions.
    fn new(model: &'m Model) -> Self {
        let mut lowering = Self {
            model,
            lowered: Lowered {
                grammar: MarkedGrammar::default(),
                nonterminals: IdVec::default(),
                origins: IdVec::default(),
                builders: IdVec::default(),
            },
            rules: BTreeMap::new(),
            operator_rules: BTreeMap::new(),
            markers: BTreeMap::new(),
            names: HelperNames::new(model),
            deferred: Vec::new(),
        };
        for token in model.tokens.iter() {
            lowering.lowered.grammar.plain.add_terminal(&token.notation);
        }
        let reachable = || model.rules.entries().filter(|(_, rule)| rule.reachable);
        for (id, rule) in reachable() {
            let nonterminal =
                LoweredNonterminal { rule: id, role: Role::Rule, ty: rule.ty.clone() };
            let name = rule.name.for_bnf();
            let name = if rule.first_use.is_some() { lowering.names.fresh(name) } else { name };
            let nonterminal = lowering.add_nonterminal(name, nonterminal);
            lowering.rules.insert(id, nonterminal);
        }
        for entry in model.entry_points() {
            lowering.lowered.grammar.plain.add_start(lowering.rules[&entry]);
        }
        for (id, _) in reachable() {
            lowering.prepare_operators(id);
        }
        lowering
    }

    fn add_alternative(&mut self, id: AlternativeId) {
        let alternative = &self.model.alternatives[id];
        let (nonterminal, body) = if self.operator_rules.contains_key(&alternative.rule) {
            self.operator_alternative(id)
        } else {
            let mut body = self.items(alternative.rule, &alternative.sequence.items);
            body.extend(self.alternative_marker(id));
            (self.rules[&alternative.rule], body)
        };
        let origin = Origin::of(&alternative.sequence, ProductionSource::Alternative(id));
        self.add_production(nonterminal, body, origin);
    }

    /// Adds a helper for a part of `rule`, named after it.
    fn helper(&mut self, rule: RuleId, suffix: &str, role: Role<'m>, ty: Ty) -> NonterminalId {
        let name = self.names.fresh(format!("{}{suffix}", self.model.rules[rule].name.for_bnf()));
        self.add_nonterminal(name, LoweredNonterminal { rule, role, ty })
    }

    fn add_nonterminal(
        &mut self,
        name: String,
        nonterminal: LoweredNonterminal<'m>,
    ) -> NonterminalId {
        let marked = MarkedRule {
            // A loop takes over the value so far: the list, or the left operand.
            inputs: usize::from(matches!(nonterminal.role, Role::List(..) | Role::Operators)),
            rewrite: self.model.rules[nonterminal.rule].rewrite,
            // Calls of these carry a floor, which would be lost if a rewrite wrote them out in
            // place.
            opaque: matches!(nonterminal.role, Role::Operators | Role::Operand { .. }),
        };
        self.lowered.nonterminals.push(nonterminal);
        self.lowered.grammar.add_rule(name, marked)
    }

    fn add_production(
        &mut self,
        nonterminal: NonterminalId,
        body: Vec<MarkedSymbol>,
        origin: Origin,
    ) {
        self.lowered.grammar.add_production(nonterminal, body);
        self.lowered.origins.push(origin);
    }
}

impl Origin {
    fn of(sequence: &Sequence, source: ProductionSource) -> Self {
        Self { source, place: sequence.place, prefer: sequence.prefer }
    }

    /// For a production that cannot have `#[prefer]`.
    fn at(place: Place, source: ProductionSource) -> Self {
        Self { source, place, prefer: None }
    }
}

fn call(nonterminal: NonterminalId) -> MarkedSymbol {
    MarkedSymbol::Symbol(Symbol::Rule(nonterminal))
}

/// Keeps the names of helpers apart from each other and from the user's.
struct HelperNames {
    taken: BTreeSet<String>,
    /// How many names have been tried with each stem.
    uses: BTreeMap<String, usize>,
}

impl HelperNames {
    fn new(model: &Model) -> Self {
        Self { taken: model.names(), uses: BTreeMap::new() }
    }

    /// The first of `stem`, `stem2`, `stem3` and so on that is free.
    fn fresh(&mut self, stem: String) -> String {
        let uses = self.uses.entry(stem.clone()).or_default();
        loop {
            *uses += 1;
            let name = if *uses == 1 { stem.clone() } else { format!("{stem}{uses}") };
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }
}
