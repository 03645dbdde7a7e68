//! Refuses what a grammar of modest length can still make too big: its values, and its table.

use ll1_core::Sets;
use ll1_core::graph::{self, Graph};
use ll1_core::index::IdVec;

use crate::diagnostic::Diagnostics;
use crate::ir::lowered::Lowered;
use crate::ir::model::{AlternativeId, Atom, GroupId, Model, RuleId, Sequence, Ty, Value};

/// The most values that an alternative holds at once. rustc's time grows with the square of this.
const MAX_KEPT: usize = 256;

/// How deeply generated types may hold each other without a `Node`. rustc stops at 128 by default.
const MAX_TYPE_DEPTH: usize = 100;

/// The most cells in the table: pairs of a nonterminal and a token that can come next there.
const MAX_CELLS: usize = 1_000_000;

/// Whether the table is small enough to be built. If not, that is reported.
pub fn table_fits(model: &Model, lowered: &Lowered<'_>, diagnostics: &mut Diagnostics) -> bool {
    let grammar = &lowered.grammar.plain;
    if grammar.rules().len() * grammar.terminals().len() <= MAX_CELLS {
        return true;
    }
    let sets = Sets::new(grammar);
    let cells_in_row =
        |id| sets.first(id).len() + if sets.is_nullable(id) { sets.follow(id).len() } else { 0 };
    let cells = grammar.rules().map(cells_in_row).fold(0, usize::saturating_add);
    if cells > MAX_CELLS {
        let start = &model.rules[lowered.nonterminals[grammar.starts()[0]].rule];
        diagnostics
            .error(start.place, format!("this grammar is too big: its table has {cells} entries"))
            .note("each rule, option, list and group has one for each token that can come next")
            .note(format!("the limit is {MAX_CELLS}"));
    }
    cells <= MAX_CELLS
}

/// Reports the alternatives that keep too many values, and the tree types that nest too deeply.
///
/// Their items are then marked as not kept, so that rustc does not choke on the stubs instead.
pub fn limit_values(model: &mut Model, diagnostics: &mut Diagnostics) {
    for id in model.alternatives.ids() {
        let sequence = &model.alternatives[id].sequence;
        let kept = values_held(model, sequence);
        if kept > MAX_KEPT {
            diagnostics
                .error(sequence.place, format!("this alternative keeps {kept} values"))
                .note(format!("the limit is {MAX_KEPT}"))
                .help("move some of its items to a rule of their own");
            keep_nothing(model, id);
        }
    }
    limit_depth(model, diagnostics);
}

/// The most values that are held at once while `sequence` is read: its own, and those of one group.
fn values_held(model: &Model, sequence: &Sequence) -> usize {
    let kept = || sequence.items.iter().filter(|item| item.kept);
    let inner = kept().flat_map(|item| match item.atom {
        Atom::Group(group) => &model.groups[group].alternatives[..],
        _ => &[],
    });
    kept().count() + inner.map(|inner| values_held(model, inner)).max().unwrap_or(0)
}

/// Only the first type that is too deep is reported.
fn limit_depth(model: &mut Model, diagnostics: &mut Diagnostics) {
    // Which trees each holds without a `Node`: those whose depth `tree_depth` asks for.
    let mut held = Graph::repeat(Vec::new(), model.rules.len());
    for id in model.rules.ids() {
        tree_depth(model, id, &mut |inner| {
            held[id].push(inner);
            0
        });
    }
    let mut depths = IdVec::<RuleId, usize>::repeat(0, model.rules.len());
    let mut is_reported = false;
    for id in graph::postorder_of_all(&held) {
        depths[id] = tree_depth(model, id, &mut |inner| depths[inner]);
        if depths[id] <= MAX_TYPE_DEPTH {
            continue;
        }
        let rule = &model.rules[id];
        if !std::mem::replace(&mut is_reported, true) {
            diagnostics
                .error(rule.place, format!("the tree type of `{}` is nested too deeply", rule.name))
                .note(format!(
                    "it holds types {} deep, counting options, lists and groups; the limit is \
                     {MAX_TYPE_DEPTH}",
                    depths[id]
                ))
                .help("give some of these rules a type and actions, or the type `()`");
        }
        for alternative in rule.alternatives.clone() {
            keep_nothing(model, alternative);
        }
        depths[id] = 1;
    }
}

/// How deeply the type generated for a rule nests. `depth_of_tree` gives the same for each tree
/// that it holds without a `Node`.
fn tree_depth(model: &Model, id: RuleId, depth_of_tree: &mut impl FnMut(RuleId) -> usize) -> usize {
    let fields =
        if model.rules[id].tree.is_some() { model.field_types(&Ty::Tree(id)) } else { Vec::new() };
    depth(model, &Ty::Tuple(fields), depth_of_tree)
}

fn depth(model: &Model, ty: &Ty, depth_of_tree: &mut impl FnMut(RuleId) -> usize) -> usize {
    match ty {
        Ty::Tree(rule) => depth_of_tree(*rule),
        Ty::Option(inner) | Ty::Vec(inner) => 1 + depth(model, inner, depth_of_tree),
        Ty::Tuple(members) => {
            1 + members.iter().map(|member| depth(model, member, depth_of_tree)).max().unwrap_or(0)
        }
        Ty::Group(_) => depth(model, &Ty::Tuple(model.field_types(ty)), depth_of_tree),
        _ => 0,
    }
}

/// Makes the alternative, and each group within it, keep none of its items.
fn keep_nothing(model: &mut Model, id: AlternativeId) {
    let alternative = &mut model.alternatives[id];
    if !matches!(alternative.value, Value::Variant(_)) {
        alternative.value = Value::Nothing;
    }
    let mut groups = stop_keeping(&mut alternative.sequence);
    while let Some(group) = groups.pop() {
        for sequence in &mut model.groups[group].alternatives {
            groups.extend(stop_keeping(sequence));
        }
    }
}

/// Keeps none of the items, and gives the groups among them.
fn stop_keeping(sequence: &mut Sequence) -> Vec<GroupId> {
    let mut groups = Vec::new();
    for item in &mut sequence.items {
        item.kept = false;
        if let Atom::Group(group) = item.atom {
            groups.push(group);
        }
    }
    groups
}
