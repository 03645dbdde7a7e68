//! Options, repetitions and operators whose body can match without reading a token, as in
//! `("a"?)*`.
//!
//! In the BNF these are conflicts or left recursions of helpers, which would mean nothing to the
//! user.

use ll1_core::explain::wording::Notation;
use ll1_core::explain::wording::layout::shorten;
use ll1_core::explain::{Evidence, Fault, Problem};
use ll1_core::{Conflict, ConflictKind, ProductionId, Symbol};

use super::case::Case;
use super::{Reporter, prefer};
use crate::ir::lowered::{NonterminalId, ProductionSource, Role};

impl Reporter<'_> {
    /// Reports the problem if a body that can be empty is its cause, and says whether it did.
    pub(super) fn report_empty_body(&mut self, case: &Case, evidence: Option<&Evidence>) -> bool {
        let problem = &case.problem;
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
        let advice = format!("make {inner} match at least one token");
        let helps = match &case.reshaped {
            // A rule that can be empty may be so by mistake, and is worth a look.
            Some(simpler) if matches!(written.role(body), Role::Rule) => {
                vec![simpler.cure.help.clone(), format!("or try to {advice}")]
            }
            Some(simpler) => vec![simpler.cure.help.clone()],
            None => vec![format!("try to {advice}")],
        };

        let headline = format!("LL(1) conflict in {}: {what}", self.wording.rule(head));
        let error = self.diagnostics.error(written.place(entering), headline);

        error.remarks(&notes, &helps);
        true
    }

    /// If an empty body is the problem's cause: the production that goes into that option,
    /// repetition or operator.
    pub(super) fn empty_way_in(&self, problem: &Problem) -> Option<ProductionId> {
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
}
