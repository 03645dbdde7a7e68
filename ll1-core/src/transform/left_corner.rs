//! Removes left recursion by the left-corner transform.
//!
//! Each goal `A` of a cycle gets a helper `A/B` for each member `B`: "a `B` has been read at the
//! start of an `A`; read the rest". So `B -> β` gives `A -> β A/B`, `C -> B γ` gives `A/B -> γ A/C`,
//! and `A/A` may be empty. Markers run where they always did, so trees still lean to the left.

use std::collections::{BTreeMap, BTreeSet};

use super::alternative::{Alternative, call, callees};
use super::draft::{Draft, Role};
use crate::budget::Budget;
use crate::graph::{self, Components, Graph};
use crate::index::{Id, IdVec};
use crate::lean::{PushAll, SliceExt};
use crate::marked::MarkedSymbol;
use crate::{RuleId, index_type};

const STEPS_PER_CYCLE: usize = 50_000;
const STEPS_PER_GRAMMAR: usize = 500_000;
/// Added to both for each step of the grammar, so that size alone never exhausts them.
const STEPS_PER_SIZE: usize = 4;

index_type! {
    /// A rule of one cycle.
    struct MemberId;
}

/// A left-recursive cycle in which each recursive call is the very first step of its alternative.
struct Cycle {
    members: IdVec<MemberId, RuleId>,
    alternatives: Vec<Entry>,
    /// The members that are still needed once no member begins with another.
    goals: Vec<MemberId>,
}

struct Entry {
    rule: MemberId,
    /// The member that it began with.
    corner: Option<MemberId>,
    /// What comes after that.
    rest: Alternative,
}

pub(super) fn remove_left_recursion(draft: &mut Draft<'_>) {
    let callers = graph::reversed(&draft.call_graph());
    let roots = draft.roots.iter().copied().collect();
    let allowance = STEPS_PER_SIZE * draft.size();
    let mut budget = Budget::new(STEPS_PER_GRAMMAR + allowance);
    let mut cycles = Vec::new();
    for rules in &Components::new(&draft.left_graph()).members {
        let wanted = rules.iter().any(|&rule| draft[rule].marked.rewrite);
        if wanted && draft[rules[0]].facts.left_recursive {
            cycles.push_some(budget.lend(STEPS_PER_CYCLE + allowance, |budget| {
                let mut cycle = Cycle::new(draft, rules, budget)?;
                cycle.find_goals(&callers, &roots);
                let size = cycle.alternatives.total(|entry| entry.rest.size());
                budget.spend(size * cycle.goals.len()).ok()?;
                cycle.can_be_removed(draft).then_some(cycle)
            }));
        }
    }
    draft.effort += STEPS_PER_GRAMMAR + allowance - budget.left();
    for cycle in &cycles {
        cycle.remove(draft);
    }
}

impl Cycle {
    /// Brings each recursive call to the front: puts off the markers before it, and substitutes the
    /// nullable rules before it, and the loops that it begins.
    fn new(draft: &Draft<'_>, rules: &[RuleId], budget: &mut Budget) -> Option<Self> {
        let members = rules.filter_vec(|&rule| draft[rule].marked.inputs == 0).into();
        let mut cycle = Self { members, alternatives: Vec::new(), goals: Vec::new() };
        let in_cycle = |rule| rules.binary_search(&rule).is_ok();
        let recurses =
            |steps: &[MarkedSymbol]| draft.leading_rules(steps).iter().any(|&it| in_cycle(it));
        for rule in cycle.members.ids() {
            let mut pending = Vec::new();
            pending.push_reversed(&draft[cycle.members[rule]].alternatives);
            while let Some(alternative) = pending.pop() {
                budget.spend(alternative.size()).ok()?;
                if !recurses(&alternative.steps) {
                    cycle.alternatives.push(Entry { rule, corner: None, rest: alternative });
                    continue;
                }
                let (index, head) = (alternative.head()?.0, alternative.head_rule()?);
                let after = &alternative.steps[index + 1..];
                let hides_call = draft[head].facts.nullable && recurses(after);
                if let Some(corner) = cycle.member(head).filter(|_| !hides_call) {
                    let front = draft.hoist(&alternative.steps, index)?;
                    let rest = alternative.with_steps([&front[1..], after].concat());
                    cycle.alternatives.push(Entry { rule, corner: Some(corner), rest });
                } else if draft[head].marked.opaque
                    || draft[head].facts.left_recursive && !in_cycle(head)
                    || draft.diverges(&alternative.steps)
                {
                    return None;
                } else {
                    pending.push_reversed(&draft.substitute(&alternative, index, head));
                }
            }
        }
        Some(cycle)
    }

    fn member(&self, rule: RuleId) -> Option<MemberId> {
        self.members.binary_search(&rule).ok().map(MemberId::at)
    }

    fn find_goals(&mut self, callers: &Graph<RuleId>, roots: &BTreeSet<RuleId>) {
        let is_outside = |&caller: &RuleId| self.member(caller).is_none();
        let needed_outside =
            |&rule: &RuleId| roots.contains(&rule) || callers[rule].iter().any(is_outside);
        let mut needed = self.members.map(needed_outside);
        for entry in &self.alternatives {
            for &rule in &callees(&entry.rest.steps) {
                if let Some(member) = self.member(rule) {
                    needed[member] = true;
                }
            }
        }
        self.goals = needed.marked();
    }

    fn can_be_removed(&self, draft: &Draft<'_>) -> bool {
        // A rule that derives itself alone would leave a helper that does the same.
        let units = Components::new(&self.corners(&|rest| draft.is_nullable(&rest.steps)));
        let bases = self.alternatives.filter_map_vec(|it| it.corner.is_none().then_some(it.rule));
        let founded = graph::reachable(&graph::reversed(&self.corners(&|_| true)), &bases);
        // An opaque rule's calls of itself may become a loop inside it, but no other call may go.
        let stays_whole = |member| {
            let rule = &draft[self.members[member]];
            let is_pinned = |one: &Alternative| one.steps.iter().any(|&it| draft.is_pinned(it));
            !rule.marked.opaque
                || self.goals == [member] && !rule.alternatives.iter().any(is_pinned)
        };
        let is_fit = |member| founded[member] && !units.is_cyclic(member) && stays_whole(member);
        self.members.ids().all(is_fit)
    }

    /// An edge from each member to those that it begins with, where the rest is `wanted`.
    fn corners(&self, wanted: &dyn Fn(&Alternative) -> bool) -> Graph<MemberId> {
        let mut graph = Graph::repeat(Vec::new(), self.members.len());
        for entry in &self.alternatives {
            if wanted(&entry.rest) {
                graph[entry.rule].push_some(entry.corner);
            }
        }
        graph
    }

    fn remove(&self, draft: &mut Draft<'_>) {
        for &rule in self.members.iter() {
            draft[rule].alternatives.clear();
            draft[rule].marked.rewrite = true;
        }
        let corners = self.corners(&|_| true);
        for &goal in &self.goals {
            let owner = self.members[goal];
            let (mut members, mut ascents) = (graph::postorder(&corners, &[goal]), BTreeMap::new());
            while let Some(member) = members.pop() {
                ascents.insert(self.members[member], draft.add_helper(owner, Role::Ascent, 1));
            }
            for Entry { rule, corner, rest } in &self.alternatives {
                let Some(&next) = ascents.get(&self.members[*rule]) else { continue };
                let alternative = rest.with_steps([&rest.steps[..], &[call(next)]].concat());
                let home = corner.map_or(owner, |corner| ascents[&self.members[corner]]);
                draft[home].alternatives.push(alternative);
            }
            draft[ascents[&owner]].alternatives.push(Alternative::default());
        }
    }
}
