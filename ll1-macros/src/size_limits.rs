//! Refuses what a grammar of modest length can still make too big: its values, and its table.

use ll1_core::Sets;
use ll1_core::graph::{self, Graph};
use ll1_core::index::IdVec;
use ll1_core::lean::{CollectVec, PushAll};

use crate::diagnostic::Diagnostics;
use crate::lower::Lowered;
use crate::model::{AlternativeId, Atom, GroupId, Item, Model, RuleId, Sequence, Ty, Value};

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
    let row =
        |id| sets.first(id).len() + if sets.is_nullable(id) { sets.follow(id).len() } else { 0 };
    let cells: usize = grammar.rules().map(row).sum();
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
    let inner = sequence.kept().flat_map(|item| match item.atom {
        Atom::Group(group) => &model.groups[group].alternatives[..],
        _ => &[],
    });
    sequence.kept().count() + inner.map(|sequence| width(model, sequence)).max().unwrap_or(0)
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
    for id in graph::postorder(&held, held.ids()) {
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
        rule.alternatives.clone().into_iter().for_each(|id| keep_nothing(model, id));
        depths[id] = 1;
    }
}

/// `of_tree` gives the depth of each tree that is held bare.
fn tree_depth(model: &Model, id: RuleId, of_tree: &mut impl FnMut(RuleId) -> usize) -> usize {
    let rule = &model.rules[id];
    let alternatives = rule.alternatives.iter().filter(|_| rule.tree.is_some());
    let fields = alternatives.flat_map(|&id| model.alternatives[id].sequence.kept());
    1 + fields.map(|field| depth(model, &field.ty(), of_tree)).max().unwrap_or(0)
}

fn depth(model: &Model, ty: &Ty, of_tree: &mut impl FnMut(RuleId) -> usize) -> usize {
    let members = match ty {
        Ty::Tree(rule) => return of_tree(*rule),
        Ty::Option(inner) | Ty::Vec(inner) => return 1 + depth(model, inner, of_tree),
        Ty::Tuple(members) => members.clone(),
        Ty::Group(id) => model.groups[*id]
            .alternatives
            .iter()
            .flat_map(Sequence::kept)
            .map(Item::ty)
            .collect_vec(),
        _ => return 0,
    };
    1 + members.iter().map(|member| depth(model, member, of_tree)).max().unwrap_or(0)
}

fn keep_nothing(model: &mut Model, id: AlternativeId) {
    let alternative = &mut model.alternatives[id];
    if !matches!(alternative.value, Value::Variant(_)) {
        alternative.value = Value::Nothing;
    }
    let mut groups = release(&mut alternative.sequence);
    while let Some(group) = groups.pop() {
        groups.push_all(model.groups[group].alternatives.iter_mut().flat_map(release));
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
