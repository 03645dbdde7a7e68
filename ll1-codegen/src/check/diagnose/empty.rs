//! Options, repetitions and operators whose body can match without reading a token, as in
//! `("a"?)*`.
//!
//! In the BNF these are conflicts or left recursions of helpers, which would mean nothing to the
//! user.

use ll1_core::explain::wording::Notation;
use ll1_core::explain::wording::layout::{block, shorten};
use ll1_core::explain::{Evidence, Fault, Problem};
use ll1_core::{Conflict, ConflictKind, ProductionId, Symbol};

use super::trial::Troubles;
use super::{Reporter, edits, paste, prefer};
use crate::ir::lowered::{NonterminalId, ProductionSource, Role};
use crate::ir::model::{Atom, Item, Model, Repeat};

impl Reporter<'_> {
    /// Reports the problem if a body that can be empty is its cause, and says whether it did.
    pub(super) fn report_empty_body(
        &mut self,
        problem: &Problem,
        evidence: Option<&Evidence>,
    ) -> bool {
        let Some(entering) = self.empty_way_in(problem) else { return false };
        let (written, head) = (self.written, self.written.head(entering));
        let Some(body) = self.body(entering) else { return false };
        let (part, inner) = (self.wording.part(head), self.wording.part(body));
        let what = match written.role(head) {
            Role::Optional(_) => format!("{part} is optional, but {inner} can be empty already"),
            Role::List(..) => format!("{part} repeats {inner}, which can be empty"),
            _ => format!("this operator can be empty, because {inner} can"),
        };

        let mut notes = vec![match problem.fault {
            Fault::Conflict => "the parser cannot tell an empty match from no match".to_owned(),
            _ => "an empty match could be repeated any number of times".to_owned(),
        }];
        let is_empty = |&&it: &&ProductionId| {
            self.analysis.sets().all_nullable(&written.grammar.production(it).symbols)
        };
        if let Role::Rule = written.role(body)
            && let Some(&reason) = written.grammar.alternatives(body).iter().find(is_empty)
        {
            notes.push(format!(
                "{inner} can be empty through `{}`",
                shorten(&written.choice(reason))
            ));
        }
        if let Some(evidence) = evidence {
            notes.extend(self.wording.evidence_example(evidence));
            notes.extend(evidence.verdict.as_ref().map(|it| self.wording.verdict_note(it)));
        }
        if written.is_preferred(entering) && problem.fault != Fault::Conflict {
            notes.push(prefer::WOULD_LOOP.to_owned());
        }
        let help = self.simpler_item_help(problem, entering);

        let headline = format!("LL(1) conflict in {}: {what}", self.wording.rule(head));
        let error = self.diagnostics.error(written.place(entering), headline);
        let help = help.unwrap_or_else(|| format!("make {inner} match at least one token"));
        error.remarks(&notes, &[help]);
        true
    }

    /// If an empty body is the problem's cause: the production that goes into that option,
    /// repetition or operator.
    fn empty_way_in(&self, problem: &Problem) -> Option<ProductionId> {
        let written = self.written;
        if let Fault::LeftRecursion(recursion) = &problem.fault {
            let is_loop = |&id: &_| matches!(written.role(id), Role::List(..) | Role::Operators);
            let cycle = &recursion.cycle;
            let entering =
                cycle.iter().find(|it| written.is_preferred(it.production)).or(cycle.first())?;
            return recursion.rules.iter().all(is_loop).then_some(entering.production);
        }
        let enters_empty = |it: &&Conflict| {
            it.kind == ConflictKind::BothEmpty
                && written.source(it.productions[0]) == ProductionSource::Enter
        };
        Some(problem.conflicts.iter().find(enters_empty)?.productions[0])
    }

    /// The nonterminal with which `entering` starts. If that is only another part of the same list,
    /// the one with which that starts.
    fn body(&self, entering: ProductionId) -> Option<NonterminalId> {
        let grammar = self.written.grammar;
        let first = |production| {
            grammar.production(production).symbols.first().and_then(|it: &Symbol| it.rule())
        };
        let body = first(entering)?;
        match (self.written.source(entering), self.written.role(body)) {
            (ProductionSource::Enter, Role::List(..)) => {
                first(*grammar.alternatives(body).first()?)
            }
            _ => Some(body),
        }
    }

    /// A help that shows the item in a simpler form, if that cures the problem.
    fn simpler_item_help(&mut self, problem: &Problem, entering: ProductionId) -> Option<String> {
        let (sequence, position) = edits::locate_item(self.written, entering)?;
        let target = Troubles::of_problem(self.written.lowered, problem);
        let model = self.trials.cure(&target, |model| {
            let item = sequence.get_mut(model).items[position].clone();
            sequence.get_mut(model).items[position] = simplified(model, &item)?;
            Some(())
        })?;
        let rule = paste::alternative(&model, self.written.home(entering)?);
        Some(format!("this matches the same inputs:{}", block(&[rule])))
    }
}

/// Given an item whose body can be empty, a simpler one that matches the same inputs: `X*` for
/// `(X?)*`, or `A` for `A?`.
fn simplified(model: &Model, item: &Item) -> Option<Item> {
    let inner = match item.atom {
        Atom::Group(group) => match &model.groups[group].alternatives[..] {
            [only] if only.items.len() == 1 => only.items.first(),
            _ => None,
        },
        _ => None,
    };
    let simpler = match (item.repeat, inner) {
        (Repeat::Optional, Some(inner)) => inner.clone(),
        (Repeat::Optional, None) => Item { repeat: Repeat::Once, prefer: None, ..item.clone() },
        (Repeat::List { separator: None, .. }, Some(inner))
            if edits::separator(inner).is_none() =>
        {
            let repeat = Repeat::List { at_least_one: false, separator: None };
            Item { repeat, prefer: None, ..inner.clone() }
        }
        _ => return None,
    };
    Some(simpler)
}
