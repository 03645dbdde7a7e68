//! The pass that removes left recursion, by the left-corner transform.
//!
//! The rules of a left-recursive cycle are its *members*. An alternative's *corner* is the member
//! that it begins with, and a *goal* is a member that is also called in some other way.
//!
//! Each goal `A` gets a helper `A/B` for each member `B`, which means "a `B` has been read at the
//! start of an `A`; read the rest". So `B -> β` gives `A -> β A/B`, `C -> B γ` gives `A/B -> γ A/C`,
//! and `A/A` may be empty. With one member, that is the textbook's method:
//!
//! ```text
//! Sum -> Sum + n {add} | n     becomes     Sum     -> n Sum/Sum
//!                                          Sum/Sum -> + n {add} Sum/Sum | ε
//! ```
//!
//! Markers run at the same points of the input as before, so trees still lean to the left.

use std::collections::{BTreeMap, BTreeSet};

use super::alternative::{DraftAlternative, call, callees};
use super::draft::{Draft, RuleKind};
use crate::budget::Budget;
use crate::graph::{self, Components, Graph};
use crate::index::{Id, IdVec};
use crate::marked::MarkedSymbol;
use crate::{RuleId, index_type};

const STEPS_PER_CYCLE: usize = 50_000;
const STEPS_PER_GRAMMAR: usize = 500_000;
/// Added to both for each unit of the draft's size, so that size alone never exhausts them.
const STEPS_PER_SIZE: usize = 4;

index_type! {
    /// A rule of one cycle.
    struct MemberId;
}

/// A left-recursive cycle in which each recursive call is the very first symbol of its alternative.
struct Cycle {
    members: IdVec<MemberId, RuleId>,
    alternatives: Vec<CycleAlternative>,
    /// The members that are still needed once no member begins with another.
    goals: Vec<MemberId>,
}

/// An alternative of a member, cut after its corner.
struct CycleAlternative {
    rule: MemberId,
    /// The member that it begins with, if any.
    corner: Option<MemberId>,
    /// What comes after that.
    rest: DraftAlternative,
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
            cycles.extend(budget.lend(STEPS_PER_CYCLE + allowance, |budget| {
                let mut cycle = Cycle::new(draft, rules, budget)?;
                cycle.find_goals(&callers, &roots);
                let size: usize = cycle.alternatives.iter().map(|it| it.rest.size()).sum();
                budget.spend(size * cycle.goals.len()).ok()?;
                cycle.can_be_removed(draft).then_some(cycle)
            }));
        }
    }
    draft.effort += STEPS_PER_GRAMMAR + allowance - budget.left();
    draft.ran_out |= budget.left() == 0;
    for cycle in &cycles {
        cycle.remove(draft);
    }
}

impl Cycle {
    /// Brings each recursive call among `rules` to the front of its alternative, if that can be
    /// done.
    ///
    /// Markers before the call are put off, and nullable rules before it are substituted. So is a
    /// rule that takes inputs, such as the loop of a list, which cannot be a member.
    fn new(draft: &Draft<'_>, rules: &[RuleId], budget: &mut Budget) -> Option<Self> {
        let members =
            rules.iter().copied().filter(|&rule| draft[rule].marked.inputs == 0).collect();
        let mut cycle = Self { members, alternatives: Vec::new(), goals: Vec::new() };
        let in_cycle = |rule| rules.binary_search(&rule).is_ok();
        let recurses = |symbols: &[MarkedSymbol]| draft.leading_rules(symbols).any(in_cycle);
        for rule in cycle.members.ids() {
            let mut pending = draft[cycle.members[rule]].alternatives.clone();
            pending.reverse();
            while let Some(alternative) = pending.pop() {
                budget.spend(alternative.size()).ok()?;
                if !recurses(&alternative.body) {
                    cycle.alternatives.push(CycleAlternative {
                        rule,
                        corner: None,
                        rest: alternative,
                    });
                    continue;
                }
                let (index, head) = (alternative.head()?.0, alternative.head_rule()?);
                let after = &alternative.body[index + 1..];
                let hides_call = draft[head].facts.nullable && recurses(after);
                if let Some(corner) = cycle.member(head).filter(|_| !hides_call) {
                    let front = draft.hoist(&alternative.body, index)?;
                    let rest = alternative.with_body([&front[1..], after].concat());
                    cycle.alternatives.push(CycleAlternative { rule, corner: Some(corner), rest });
                } else if draft[head].marked.opaque
                    || draft[head].facts.left_recursive && !in_cycle(head)
                    || draft.diverges(&alternative.body)
                {
                    return None;
                } else {
                    pending.extend(draft.substitute(&alternative, index, head).into_iter().rev());
                }
            }
        }
        Some(cycle)
    }

    fn member(&self, rule: RuleId) -> Option<MemberId> {
        self.members.binary_search(&rule).ok().map(MemberId::at)
    }

    /// A member is a goal if it is a root, or is called from outside the cycle or after a corner.
    fn find_goals(&mut self, callers: &Graph<RuleId>, roots: &BTreeSet<RuleId>) {
        let is_outside = |&caller: &RuleId| self.member(caller).is_none();
        let needed_outside =
            |&rule: &RuleId| roots.contains(&rule) || callers[rule].iter().any(is_outside);
        let mut needed = self.members.map(needed_outside);
        let called = self.alternatives.iter().flat_map(|it| callees(&it.rest.body));
        for member in called.filter_map(|rule| self.member(rule)) {
            needed[member] = true;
        }
        self.goals = needed.ids().filter(|&member| needed[member]).collect();
    }

    fn can_be_removed(&self, draft: &Draft<'_>) -> bool {
        // A rule that derives itself alone would leave a helper that does the same.
        let derives_alone = Components::new(&self.corners(|rest| draft.is_nullable(&rest.body)));
        // Each member needs a way out of the recursion: an alternative without a corner, in itself
        // or in a member that it can begin with.
        let bases: Vec<_> =
            self.alternatives.iter().filter(|it| it.corner.is_none()).map(|it| it.rule).collect();
        let has_way_out = graph::reachable(&graph::reversed(&self.corners(|_| true)), &bases);
        // An opaque rule's calls of itself may become a loop inside it, but no other call may go.
        let stays_whole = |member| {
            let rule = &draft[self.members[member]];
            let is_pinned = |one: &DraftAlternative| one.body.iter().any(|&it| draft.is_pinned(it));
            !rule.marked.opaque
                || self.goals == [member] && !rule.alternatives.iter().any(is_pinned)
        };
        let is_fit =
            |member| has_way_out[member] && !derives_alone.is_cyclic(member) && stays_whole(member);
        self.members.ids().all(is_fit)
    }

    /// An edge from each member to those that it begins with, where the rest is `wanted`.
    fn corners(&self, wanted: impl Fn(&DraftAlternative) -> bool) -> Graph<MemberId> {
        let mut graph = Graph::repeat(Vec::new(), self.members.len());
        for alternative in &self.alternatives {
            if wanted(&alternative.rest) {
                graph[alternative.rule].extend(alternative.corner);
            }
        }
        graph
    }

    /// Replaces the alternatives of the members, and adds the helpers of each goal.
    fn remove(&self, draft: &mut Draft<'_>) {
        for &rule in self.members.iter() {
            draft[rule].alternatives.clear();
            draft[rule].marked.rewrite = true;
        }
        let corners = self.corners(|_| true);
        for &goal in &self.goals {
            let owner = self.members[goal];
            // The helper `goal/member`, for each member that the goal can begin with.
            let ascents: BTreeMap<_, _> = graph::postorder(&corners, &[goal])
                .into_iter()
                .rev()
                .map(|member| (member, draft.add_helper(owner, RuleKind::Ascent, 1)))
                .collect();
            for CycleAlternative { rule, corner, rest } in &self.alternatives {
                let Some(&next) = ascents.get(rule) else { continue };
                let alternative = rest.with_body([&rest.body[..], &[call(next)]].concat());
                let home = corner.map_or(owner, |corner| ascents[&corner]);
                draft[home].alternatives.push(alternative);
            }
            draft[ascents[&goal]].alternatives.push(DraftAlternative::default());
        }
    }
}
