//! Refuses what a grammar of modest length can still make too big: its values, and its table.

use ll1_core::Sets;
use ll1_core::graph::{self, Graph};
use ll1_core::index::IdVec;
use ll1_core::lean::{CollectVec, SliceExt};

use crate::diagnostic::Diagnostics;
use crate::ir::lowered::Lowered;
use crate::ir::model::{AlternativeId, Atom, GroupId, Model, RuleId, Sequence, Ty, Value};

/// The most values that an alternative holds at once. rustc's time grows with the square of this.
const MAX_KEPT: usize = 256;

/// How deeply generated types may hold each other without a `Node`. rustc stops at 128 by default.
const MAX_TYPE_DEPTH: usize = 100;

/// The most pairs of a rule, option, list or group and a token that can come next there.
const MAX_CELLS: usize = 1_000_000;

pub fn table_fits(model: &Model, lowered: &Lowered<'_>, diagnostics: &mut Diagnostics) -> bool {
    let grammar = &lowered.grammar.plain;
    if grammar.rules().len() * grammar.terminals().len() <= MAX_CELLS {
        return true;
    }
    let sets = Sets::new(grammar);
    let row = |&id: &_| {
        sets.first(id).len() + if sets.is_nullable(id) { sets.follow(id).len() } else { 0 }
    };
    let cells = grammar.rules().collect_vec().total(row);
    if cells > MAX_CELLS {
        let start = &model.rules[lowered.nonterminals[grammar.starts()[0]].rule];
        diagnostics
            .error(start.place, format!("this grammar is too big: its table has {cells} entries"))
            .note("each rule, option, list and group has one for each token that can come next")
            .note(format!("the limit is {MAX_CELLS}"));
    }
    cells <= MAX_CELLS
}

/// What is refused keeps nothing afterwards, so that the stubs raise no second error.
pub fn limit_values(model: &mut Model, diagnostics: &mut Diagnostics) {
    for id in model.alternatives.ids() {
        let sequence = &model.alternatives[id].sequence;
        let kept = width(model, sequence);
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

fn width(model: &Model, sequence: &Sequence) -> usize {
    let kept = sequence.kept();
    let inner = kept.greatest(|item| match item.atom {
        Atom::Group(group) => model.groups[group].alternatives.greatest(|it| width(model, it)),
        _ => 0,
    });
    kept.len() + inner
}

fn limit_depth(model: &mut Model, diagnostics: &mut Diagnostics) {
    let mut held = Graph::repeat(Vec::new(), model.rules.len());
    for id in model.rules.ids() {
        tree_depth(model, id, &mut |inner| {
            held[id].push(inner);
            0
        });
    }
    let mut depths = IdVec::<RuleId, usize>::repeat(0, model.rules.len());
    let mut is_reported = false;
    for &id in &graph::postorder_of_all(&held) {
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
        for &alternative in &rule.alternatives.clone() {
            keep_nothing(model, alternative);
        }
        depths[id] = 1;
    }
}

/// `of_tree` gives the depth of each tree that is held bare.
fn tree_depth(model: &Model, id: RuleId, of_tree: &mut dyn FnMut(RuleId) -> usize) -> usize {
    let fields =
        if model.rules[id].tree.is_some() { model.field_types(&Ty::Tree(id)) } else { Vec::new() };
    depth(model, &Ty::Tuple(fields), of_tree)
}

fn depth(model: &Model, ty: &Ty, of_tree: &mut dyn FnMut(RuleId) -> usize) -> usize {
    match ty {
        Ty::Tree(rule) => of_tree(*rule),
        Ty::Option(inner) | Ty::Vec(inner) => 1 + depth(model, inner, of_tree),
        Ty::Tuple(members) => 1 + members.greatest(|member| depth(model, member, of_tree)),
        Ty::Group(_) => depth(model, &Ty::Tuple(model.field_types(ty)), of_tree),
        _ => 0,
    }
}

fn keep_nothing(model: &mut Model, id: AlternativeId) {
    let alternative = &mut model.alternatives[id];
    if !matches!(alternative.value, Value::Variant(_)) {
        alternative.value = Value::Nothing;
    }
    let mut groups = release(&mut alternative.sequence);
    while let Some(group) = groups.pop() {
        for sequence in &mut model.groups[group].alternatives {
            groups.append(&mut release(sequence));
        }
    }
}

/// Keeps none of the items, and gives the groups among them.
fn release(sequence: &mut Sequence) -> Vec<GroupId> {
    let mut groups = Vec::new();
    for item in &mut sequence.items {
        item.kept = false;
        if let Atom::Group(group) = item.atom {
            groups.push(group);
        }
    }
    groups
}
