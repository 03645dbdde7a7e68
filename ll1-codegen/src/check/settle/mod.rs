//! Applies the ways out of a conflict (`#[rewrite]`, `#[lookahead]`, `#[prefer]`) and lists what
//! remains.

mod decider;

use std::collections::BTreeMap;
use std::rc::Rc;

use ll1_core::index::IdVec;
use ll1_core::marked::Rewritten;
use ll1_core::{Analysis, Conflict, TerminalId, transform};

use self::decider::Decider;
use crate::ir::lowered::{Lowered, NonterminalId, Role};
use crate::ir::model::Model;
use crate::ir::settled::{Settled, Steering};

/// Reports nothing: what is left in conflict is for `diagnose` to explain.
pub fn settle(model: &Model, lowered: &Lowered<'_>) -> Settled {
    let rewritten = rewrite(lowered);
    let grammar = &rewritten.grammar.plain;
    let analysis = Analysis::new(grammar);
    let mut is_unrivalled = IdVec::repeat(false, grammar.productions().len());
    let mut contested = Vec::new();
    for nonterminal in grammar.rules() {
        for (next, cell) in analysis.table().row(nonterminal) {
            match cell {
                &[only] => is_unrivalled[only] = true,
                _ => contested.push((nonterminal, next)),
            }
        }
    }
    let steering = Steering {
        prefer: lowered.origins.map(|origin| origin.prefer),
        lookahead: model.rules.map(|rule| rule.lookahead.map(|(k, _)| k)),
    };
    let undecided = Settled {
        rewritten: Rc::new(rewritten),
        analysis: Rc::new(analysis),
        is_unrivalled: Rc::new(is_unrivalled),
        steering: steering.clone(),
        rulings: BTreeMap::new(),
        conflicts: Vec::new(),
    };
    rule_on(contested.into_iter(), lowered, &undecided, steering)
}

/// The same grammar under other steering. Only the cells that the change bears on are decided again.
pub fn steer(lowered: &Lowered<'_>, settled: &Settled, steering: Steering) -> Settled {
    rule_on(settled.rulings.keys().copied(), lowered, settled, steering)
}

fn rule_on(
    cells: impl Iterator<Item = (NonterminalId, TerminalId)>,
    lowered: &Lowered<'_>,
    before: &Settled,
    steering: Steering,
) -> Settled {
    let mut decider = Decider::new(lowered, before, &steering);
    let rulings: BTreeMap<_, _> = cells
        .map(|(nonterminal, next)| ((nonterminal, next), decider.ruling(nonterminal, next)))
        .collect();
    drop(decider);

    let mut rows = BTreeMap::<_, BTreeMap<_, _>>::new();
    for (&(nonterminal, next), ruling) in &rulings {
        if let Err(clashing) = &ruling.outcome {
            rows.entry(nonterminal).or_default().insert(next, clashing.clone());
        }
    }
    let (grammar, sets) = (&before.rewritten.grammar.plain, before.analysis.sets());
    let conflicts = rows
        .iter()
        .flat_map(|(&nonterminal, row)| Conflict::in_cells(grammar, sets, nonterminal, row))
        .collect();
    Settled {
        rewritten: Rc::clone(&before.rewritten),
        analysis: Rc::clone(&before.analysis),
        is_unrivalled: Rc::clone(&before.is_unrivalled),
        steering,
        rulings,
        conflicts,
    }
}

fn rewrite(lowered: &Lowered<'_>) -> Rewritten {
    let mut rewritten = transform::rewrite(&lowered.grammar);
    // A rewrite drops a rule that it has written out in all its callers. But the parser also calls
    // an operator rule for each right operand, which the BNF does not show, so such a rule is put
    // back.
    for (operand, nonterminal) in lowered.nonterminals.entries() {
        let plain = &rewritten.grammar.plain;
        if let Role::Operand { whole, .. } = nonterminal.role
            && !plain.alternatives(operand).is_empty()
            && plain.alternatives(whole).is_empty()
        {
            for &glue in lowered.grammar.plain.alternatives(whole) {
                rewritten.grammar.add_production(whole, lowered.grammar.bodies[glue].clone());
                rewritten.origins.push(vec![glue]);
            }
        }
    }
    rewritten
}
