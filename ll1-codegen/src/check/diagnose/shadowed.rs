//! Warns of an alternative that no input reaches, because a `#[prefer]` before it takes its token.
//!
//! In `M -> Mods Body`, a preferred `"static"*` in `Mods` leaves no `"static"` for `Body` to start with.
//! Such grammars have always compiled, so this is a warning.

use ll1_core::explain::wording::Notation;
use ll1_core::explain::wording::layout::shorten;
use ll1_core::graph::{self, Graph};
use ll1_core::index::IdVec;
use ll1_core::{ProductionId, Symbol, TerminalId};

use super::stranded::{can_end_before, claimed_tokens};
use super::written::Written;
use crate::diagnostic::{Diagnostics, Warning};
use crate::ir::lowered::{Lowered, NonterminalId, ProductionSource, Role};
use crate::ir::model::Model;
use crate::ir::settled::Settled;

/// Each token costs a pass over the grammar, so only this many are followed.
const MAX_TOKENS: usize = 64;

pub fn warn(
    model: &Model,
    lowered: &Lowered<'_>,
    settled: &Settled,
    diagnostics: &mut Diagnostics,
) {
    let claimed = claimed_tokens(settled);
    let shadowed = find(lowered, settled, claimed.keys().copied());
    if shadowed.is_empty() {
        return;
    }
    let written = Written::new(model, lowered);
    for (id, token) in shadowed {
        let mut preferred = settled.rewritten.origins[claimed[&token]].iter();
        if let Some(&winner) = preferred.find(|&&it| written.is_preferred(it)) {
            let what =
                if written.source(id) == ProductionSource::Enter { "part" } else { "alternative" };
            let message = format!(
                "no input reaches this {what}: on {}, a `#[prefer]` in `{}` always chooses `{}`",
                written.terminal(token),
                written.rule_name(written.head(winner)),
                shorten(&written.choice(winner)),
            );
            diagnostics.warnings.push(Warning { place: written.place(id), message });
        }
    }
}

/// Each written production that no input reaches for want of one of these `claimed` tokens, with that token.
pub fn find(
    lowered: &Lowered<'_>,
    settled: &Settled,
    claimed: impl Iterator<Item = TerminalId>,
) -> Vec<(ProductionId, TerminalId)> {
    let (grammar, sets) = (&settled.rewritten.grammar.plain, settled.analysis.sets());
    let can_begin: Vec<_> = claimed
        .take(MAX_TOKENS)
        .map(|token| (token, can_begin_with(lowered, settled, token)))
        .collect();
    if can_begin.is_empty() {
        return Vec::new();
    }

    // For each written production, a token that it is kept from, if no copy of it can be reached.
    let mut shadowed = IdVec::<ProductionId, _>::repeat(None, lowered.origins.len());
    let mut is_reached = IdVec::<ProductionId, _>::repeat(false, lowered.origins.len());
    for (id, origins) in settled.rewritten.origins.entries() {
        let production = grammar.production(id);
        let first = sets.first_of(&production.symbols);
        let is_withheld =
            |next| can_begin.iter().any(|(token, can)| *token == next && !can[production.rule]);
        let is_shadowed = !sets.all_nullable(&production.symbols) && first.iter().all(is_withheld);
        for &origin in origins {
            match first.iter().next().filter(|_| is_shadowed) {
                Some(token) => shadowed[origin] = Some(token),
                None => is_reached[origin] = true,
            }
        }
    }

    // A rule of one alternative is no choice. What counts is the choice that leads to it.
    let written = &lowered.grammar.plain;
    let is_choice = |id| written.alternatives(written.production(id).rule).len() > 1;
    let lost = shadowed.entries().filter(|&(id, _)| !is_reached[id] && is_choice(id));
    lost.filter_map(|(id, &token)| Some((id, token?))).collect()
}

/// Which nonterminals may begin while `token` is next.
fn can_begin_with(
    lowered: &Lowered<'_>,
    settled: &Settled,
    token: TerminalId,
) -> IdVec<NonterminalId, bool> {
    let grammar = &settled.rewritten.grammar.plain;
    let can_end = can_end_before(settled, grammar, token);
    let mut first_callees = Graph::repeat(Vec::new(), grammar.rules().len());
    let mut beginning = grammar.starts().to_vec();
    for production in grammar.all_productions() {
        first_callees[production.rule]
            .extend(production.symbols.first().and_then(|first| first.rule()));
        for pair in production.symbols.windows(2) {
            if pair[0].rule().is_none_or(|before| can_end[before])
                && let Symbol::Rule(after) = pair[1]
            {
                beginning.push(after);
            }
        }
    }
    // An operator's right operand ends at a looser operator, which the flat form does not show.
    let is_operators =
        |&id: &NonterminalId| matches!(lowered.nonterminals[id].role, Role::Operators);
    beginning.extend(lowered.nonterminals.ids().filter(is_operators));
    graph::reachable(&first_callees, &beginning)
}
