//! Checks that each `#[prefer]` settles something, and leaves the other choice some input.

use ll1_core::explain::wording::Notation;
use ll1_core::explain::wording::layout::{list, shorten};
use ll1_core::lean::{CollectVec, SortedMap, SortedSet};
use ll1_core::lookahead::Decision;
use ll1_core::{ProductionId, RuleId as NonterminalId, TerminalId};

use super::Reporter;
use super::stranded::{Stranded, stranded};
use crate::diagnostic::Place;
use crate::lower::{Lowered, Role, Source};
use crate::settle::Settled;

pub const WOULD_LOOP: &str = "`#[prefer]` cannot settle this: the parser would loop for ever";

pub struct Misuse {
    /// The attribute.
    pub place: Place,
    /// What it is on.
    preferred: ProductionId,
    harm: Harm,
}

/// The productions are those of the rewritten grammar.
#[derive(Clone, Copy)]
enum Harm {
    /// It settles nothing.
    None,
    /// It leaves the production no input.
    Starves(ProductionId),
    /// The production needs this token at some point, where it is always taken from it.
    Strands(ProductionId, TerminalId),
}

pub fn misuses(lowered: &Lowered<'_>, settled: &Settled) -> Vec<Misuse> {
    let (origins, rewritten) = (&settled.rewritten.origins, &settled.rewritten.grammar.plain);
    let misuse = |preferred: ProductionId| {
        Some(Misuse { place: lowered.origins[preferred].prefer?, preferred, harm: Harm::None })
    };
    let preferences = |production| origins[production].iter().filter_map(|&it| misuse(it));
    // By the attribute's position, since one on a list is on several productions.
    let mut misuses = SortedMap::new();
    for misuse in lowered.origins.ids().filter_map(misuse) {
        misuses.entry(misuse.place.order).or_insert(misuse);
    }
    if misuses.is_empty() {
        return Vec::new();
    }

    // What is still in a conflict or a left recursion gets that error instead.
    let recursive = settled.analysis.left_recursions().iter().flat_map(|it| &it.rules);
    let mut unsettled: SortedSet<_> =
        settled.conflicts.iter().flat_map(|it| it.productions).collect();
    unsettled.extend(recursive.flat_map(|&rule| rewritten.alternatives(rule)));
    let winners = settled.overruled.iter().map(|cell| cell.winner);
    for used in winners.chain(unsettled.iter().copied()).flat_map(preferences) {
        misuses.remove(&used.place.order);
    }

    let mut taken = unsettled;
    settled.decisions.iter().flatten().for_each(|(_, decision)| note_taken(decision, &mut taken));
    // A rewrite may have copied a production, and one copy is enough.
    let copies: SortedSet<_> =
        taken.iter().map(|&it| &origins[it]).filter(|it| !it.is_empty()).collect();
    for cell in &settled.overruled {
        if !taken.contains(&cell.loser) && !copies.contains(&origins[cell.loser]) {
            for misuse in preferences(cell.winner) {
                let misuse = Misuse { harm: Harm::Starves(cell.loser), ..misuse };
                misuses.entry(misuse.place.order).or_insert(misuse);
            }
        }
    }
    for Stranded { production, winner, token } in stranded(settled) {
        for misuse in preferences(winner) {
            let misuse = Misuse { harm: Harm::Strands(production, token), ..misuse };
            misuses.entry(misuse.place.order).or_insert(misuse);
        }
    }
    misuses.into_values().collect_vec()
}

fn note_taken(decision: &Decision, taken: &mut SortedSet<ProductionId>) {
    match decision {
        Decision::Take(production) => _ = taken.insert(*production),
        Decision::Peek(branches) => branches.iter().for_each(|(_, it)| note_taken(it, taken)),
    }
}

impl Reporter<'_> {
    pub(super) fn misuse(&mut self, misuse: &Misuse) {
        match misuse.harm {
            Harm::None => self.idle(misuse),
            Harm::Starves(loser) => self.starved(misuse, loser),
            Harm::Strands(production, token) => self.stranded(misuse, production, token),
        }
    }

    fn stranded(&mut self, misuse: &Misuse, production: ProductionId, token: TerminalId) {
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

    fn idle(&mut self, &Misuse { place, preferred, .. }: &Misuse) {
        let head = self.written.head(preferred);
        let what = match self.written.source(preferred) {
            Source::Enter => self.wording.part(head),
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

    fn starved(&mut self, misuse: &Misuse, loser: ProductionId) {
        let cells = self.settled.overruled.iter().filter(|cell| cell.loser == loser);
        let mut tokens = cells.map(|cell| self.wording.terminal(cell.next)).collect_vec();
        tokens.dedup();
        let tokens = list(tokens, "or");
        let rewritten = &self.settled.rewritten;
        let origins = &rewritten.origins[loser];
        let head = self.written.head(misuse.preferred);
        let rival = origins.iter().find(|&&it| self.written.head(it) == head).or(origins.first());

        let Some(&rival) = rival.filter(|&&it| self.written.source(it) != Source::Leave) else {
            let owner = rewritten.owners[rewritten.grammar.plain.production(loser).rule];
            return self.never_left(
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

    fn never_left(&mut self, misuse: &Misuse, nonterminal: NonterminalId, tokens: &str) {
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
