//! The errors for a `#[prefer]` that is misused.

use std::collections::BTreeSet;

use ll1_core::explain::wording::Notation;
use ll1_core::explain::wording::layout::{list, shorten};
use ll1_core::{ProductionId, TerminalId};

use super::Reporter;
use super::cures::{Rewrite, advise};
use super::misuse::{Harm, Misuse};
use crate::ir::lowered::{NonterminalId, ProductionSource, Role};

/// The note for a `#[prefer]` on a left recursion, or on a loop whose body can be empty.
pub const WOULD_LOOP: &str = "`#[prefer]` cannot settle this: the parser would loop for ever";

impl Reporter<'_> {
    pub(super) fn report_misuses(&mut self, misuses: &[Misuse]) {
        let rewritten = self.try_rewrite_of_starving(misuses);
        for misuse in misuses {
            match misuse.harm {
                Harm::Idle => self.report_idle(misuse),
                Harm::Starves(_)
                    if rewritten
                        .as_ref()
                        .is_some_and(|misused| !misused.contains(&misuse.place.order)) =>
                {
                    self.report_too_early(misuse)
                }
                Harm::Starves(loser) => self.report_starved(misuse, loser),
                Harm::Strands(production, token) => self.report_stranded(misuse, production, token),
            }
            self.underline_uses(self.written.head(misuse.preferred), &[misuse.preferred]);
        }
    }

    /// The positions of the attributes that are still misused, once each rule with one that starves an
    /// alternative is rewritten. `None` if that was not tried.
    fn try_rewrite_of_starving(&mut self, misuses: &[Misuse]) -> Option<BTreeSet<usize>> {
        let (written, mut is_changed) = (self.written, false);
        let mut model = written.model.clone();
        for misuse in misuses.iter().filter(|misuse| matches!(misuse.harm, Harm::Starves(_))) {
            let rule = &mut model.rules[written.rule_id(written.head(misuse.preferred))];
            is_changed |= !std::mem::replace(&mut rule.rewrite, true);
        }
        is_changed.then(|| self.trials.rebuild(&model))?.map(|outcome| outcome.misused)
    }

    /// The preference is right for a later token, but is applied to the first.
    fn report_too_early(&mut self, misuse: &Misuse) {
        let rules = self.user_rules([self.written.head(misuse.preferred)]);
        let mut cure = self.rewrite_attribute(&Rewrite { rules, ..Rewrite::default() });
        cure.help += ", so that the preference applies only where they part";
        let error = self
            .diagnostics
            .error(misuse.place, "this `#[prefer]` makes another alternative unreachable");
        advise(error.note("they start alike, and it wins at their first token"), vec![cure]);
    }

    fn report_stranded(&mut self, misuse: &Misuse, production: ProductionId, token: TerminalId) {
        let token = self.wording.terminal(token);
        let place = self.settled.rewritten.origins[production]
            .last()
            .map(|&origin| self.written.place(origin));
        let error = self
            .diagnostics
            .error(misuse.place, format!("with this `#[prefer]`, an alternative that needs {token} can never end"))
            .note(format!("the part before its {token} always takes that token for itself"))
            .help(format!("remove the `#[prefer]`, and write there a narrower rule that {token} cannot continue"));
        if let Some(place) = place {
            error.related(place, format!("this could never get its {token}"));
        }
    }

    fn report_idle(&mut self, &Misuse { place, preferred, .. }: &Misuse) {
        let head = self.written.head(preferred);
        let what = match self.written.source(preferred) {
            ProductionSource::Enter => self.wording.part(head),
            _ => "this alternative".to_owned(),
        };
        let clashes = |(_, cell): (_, &[_])| cell.len() > 1 && cell.contains(&preferred);
        let note = if self.analysis.table().row(head).any(clashes) {
            format!("`#[rewrite]` or `#[lookahead]` already settles each conflict of {what}")
        } else {
            format!("the next token always tells whether to take {what}")
        };
        self.diagnostics
            .error(place, "this `#[prefer]` settles nothing")
            .note(note)
            .help("remove it");
    }

    fn report_starved(&mut self, misuse: &Misuse, loser: ProductionId) {
        let lost = self.settled.overruled().filter(|cell| cell.loser == loser);
        let mut tokens: Vec<_> = lost.map(|cell| self.wording.terminal(cell.next)).collect();
        tokens.dedup();
        let tokens = list(tokens, "or");
        let rewritten = &self.settled.rewritten;
        let origins = &rewritten.origins[loser];
        let head = self.written.head(misuse.preferred);
        // The written production that loses; if possible, one of the same nonterminal as the
        // winner.
        let rival = origins.iter().find(|&&it| self.written.head(it) == head).or(origins.first());

        let Some(&rival) = rival.filter(|&&it| self.written.source(it) != ProductionSource::Leave)
        else {
            let owner = rewritten.owners[rewritten.grammar.plain.production(loser).rule];
            return self.report_never_left(
                misuse,
                rival.map_or(owner, |&it| self.written.head(it)),
                &tokens,
            );
        };
        let choice = shorten(&self.written.choice(rival));
        self.diagnostics
            .error(misuse.place, "this `#[prefer]` makes another alternative unreachable")
            .note(format!("`{choice}` fits only when {tokens} is next, and then it always loses"))
            .help("remove the `#[prefer]` to see the conflict and its cures, or remove the loser")
            .related(self.written.place(rival), "this alternative could never be taken");
    }

    /// The production that is starved is the one that would end an option, a list or a rule.
    fn report_never_left(&mut self, misuse: &Misuse, nonterminal: NonterminalId, tokens: &str) {
        let part = self.wording.part(nonterminal);
        let effect = match self.written.role(nonterminal) {
            Role::Optional(_) => "be skipped",
            _ => "end",
        };
        self.diagnostics
            .error(misuse.place, format!("with this `#[prefer]`, {part} can never {effect}"))
            .note(format!("only {tokens} can follow it, and then going on always wins"))
            .help("remove the `#[prefer]` to see the conflict and its cures");
    }
}
