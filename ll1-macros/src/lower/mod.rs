//! Lowers the model to plain BNF with markers that build its values.
//!
//! Each item becomes exactly one symbol, so a production reads like the alternative it came from.
//! Unreachable rules are left out.

mod builders;
mod items;
mod operators;

use ll1_core::index::IdVec;
use ll1_core::lean::{PushAll, SortedMap, SortedSet};
use ll1_core::marked::{MarkedGrammar, MarkedRule, MarkerId, Step};
use ll1_core::{ProductionId, RuleId as NonterminalId, Symbol};

use crate::diagnostic::Place;
use crate::model::{AlternativeId, GroupId, Item, Model, RuleId, Sequence, Ty};
use crate::program::{Builder, Level};
use operators::OperatorRule;

/// The user's alternatives are in the order written, before the productions of helpers.
pub struct Lowered<'m> {
    pub grammar: MarkedGrammar,
    pub nonterminals: IdVec<NonterminalId, Nonterminal<'m>>,
    pub origins: IdVec<ProductionId, Origin>,
    pub builders: IdVec<MarkerId, Builder>,
}

pub struct Nonterminal<'m> {
    /// The rule that it is, or is written in.
    pub rule: RuleId,
    pub role: Role<'m>,
    pub ty: Ty,
}

#[derive(Clone, Copy)]
pub enum Role<'m> {
    /// A rule of the user's. With operators it is `Operands Operators`.
    Rule,
    Group(GroupId),
    /// `X?`.
    Optional(&'m Item),
    /// A part of `X*` or `X+`, with or without a separator.
    List(&'m Item, ListPart),
    /// The alternatives of an operator rule that do not begin with an operand.
    Operands,
    /// The loop over its binary and postfix operators.
    Operators,
    /// An operator's last operand. It is analysed as `operands`, and run as `whole` at this floor.
    Operand {
        whole: NonterminalId,
        operands: NonterminalId,
        floor: Level,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ListPart {
    /// An element must come. It has one production.
    Element,
    /// An element may come.
    MaybeElement,
    /// A separator may come.
    MaybeSeparator,
}

/// What the user wrote for a production.
#[derive(Clone, Copy)]
pub struct Origin {
    pub source: Source,
    /// The whole alternative or repetition; the rule's name for [`Source::Glue`].
    pub place: Place,
    pub prefer: Option<Place>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    Alternative(AlternativeId),
    /// The alternative at this position in the group.
    Group(GroupId, usize),
    /// A repetition or an option goes on.
    Enter,
    /// A repetition, an option or a chain of operators ends.
    Leave,
    /// The only production of an operator rule or of an operand.
    Glue,
}

pub fn lower(model: &Model) -> Lowered<'_> {
    let mut lowering = Lowering::new(model);
    for (id, alternative) in model.alternatives.entries() {
        if model.rules[alternative.rule].reachable {
            lowering.alternative(id);
        }
    }
    for (nonterminal, body, origin) in std::mem::take(&mut lowering.deferred) {
        lowering.add_production(nonterminal, body, origin);
    }
    lowering.lowered
}

struct Lowering<'m> {
    model: &'m Model,
    lowered: Lowered<'m>,
    rules: SortedMap<RuleId, NonterminalId>,
    operator_rules: SortedMap<RuleId, OperatorRule>,
    markers: SortedMap<Builder, MarkerId>,
    names: Names,
    /// The helpers' productions, which are numbered after the user's.
    deferred: Vec<(NonterminalId, Vec<Step>, Origin)>,
}

impl<'m> Lowering<'m> {
    fn new(model: &'m Model) -> Self {
        let mut lowering = Self {
            model,
            lowered: Lowered {
                grammar: MarkedGrammar::default(),
                nonterminals: IdVec::default(),
                origins: IdVec::default(),
                builders: IdVec::default(),
            },
            rules: SortedMap::new(),
            operator_rules: SortedMap::new(),
            markers: SortedMap::new(),
            names: Names::new(model),
            deferred: Vec::new(),
        };
        for token in model.tokens.iter() {
            lowering.lowered.grammar.plain.add_terminal(&token.notation);
        }
        let reachable = model.rules.ids_where(|id| model.rules[id].reachable);
        for &id in &reachable {
            let rule = &model.rules[id];
            let nonterminal = Nonterminal { rule: id, role: Role::Rule, ty: rule.ty.clone() };
            let nonterminal = lowering.add_nonterminal(rule.name.to_string(), nonterminal);
            lowering.rules.insert(id, nonterminal);
        }
        for entry in &model.entry_points() {
            lowering.lowered.grammar.plain.add_start(lowering.rules[entry]);
        }
        for &id in &reachable {
            lowering.prepare_operators(id);
        }
        lowering
    }

    fn alternative(&mut self, id: AlternativeId) {
        let alternative = &self.model.alternatives[id];
        let (nonterminal, body) = if self.operator_rules.contains_key(&alternative.rule) {
            self.operator_alternative(id)
        } else {
            let mut body = self.items(alternative.rule, &alternative.sequence.items);
            body.push_some(self.alternative_marker(id));
            (self.rules[&alternative.rule], body)
        };
        self.add_production(
            nonterminal,
            body,
            Origin::of(&alternative.sequence, Source::Alternative(id)),
        );
    }

    /// Adds a helper for a part of `rule`, named after it.
    fn helper(&mut self, rule: RuleId, suffix: &str, role: Role<'m>, ty: Ty) -> NonterminalId {
        let name = self.names.fresh(format!("{}{suffix}", self.model.rules[rule].name));
        self.add_nonterminal(name, Nonterminal { rule, role, ty })
    }

    fn add_nonterminal(&mut self, name: String, nonterminal: Nonterminal<'m>) -> NonterminalId {
        let marked = MarkedRule {
            inputs: usize::from(matches!(nonterminal.role, Role::List(..) | Role::Operators)),
            rewrite: self.model.rules[nonterminal.rule].rewrite,
            opaque: matches!(nonterminal.role, Role::Operators | Role::Operand { .. }),
        };
        self.lowered.nonterminals.push(nonterminal);
        self.lowered.grammar.add_rule(name, marked)
    }

    fn add_production(&mut self, nonterminal: NonterminalId, body: Vec<Step>, origin: Origin) {
        self.lowered.grammar.add_production(nonterminal, body);
        self.lowered.origins.push(origin);
    }
}

impl Origin {
    fn of(sequence: &Sequence, source: Source) -> Self {
        Self { source, place: sequence.place, prefer: sequence.prefer }
    }
}

fn call(nonterminal: NonterminalId) -> Step {
    Step::Symbol(Symbol::Rule(nonterminal))
}

/// Keeps the names of helpers apart from each other and from the user's.
struct Names {
    taken: SortedSet<String>,
    uses: SortedMap<String, usize>,
}

impl Names {
    fn new(model: &Model) -> Self {
        Self { taken: model.names(), uses: SortedMap::new() }
    }

    fn fresh(&mut self, stem: String) -> String {
        let uses = self.uses.get_or_default(stem.clone());
        loop {
            *uses += 1;
            let name = if *uses == 1 { stem.clone() } else { format!("{stem}{uses}") };
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }
}
