//! Checks that each `#[prefer]` settles something, and leaves the other choice some input.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::explain::wording::Notation;
use ll1_core::explain::wording::layout::{list, shorten};
use ll1_core::lean::{CollectVec, SliceExt};
use ll1_core::lookahead::Decision;
use ll1_core::{ProductionId, TerminalId};

use super::Reporter;
use super::stranded::{Stranded, stranded};
use crate::diagnostic::Place;
use crate::ir::lowered::NonterminalId;
use crate::ir::lowered::{Lowered, Role, Source};
use crate::ir::settled::{Overruled, Settled};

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
    // By the attribute's position, since one on a list is on several productions.
    let mut misuses = BTreeMap::new();
    let blame = |misuses: &mut BTreeMap<_, _>, productions: &[ProductionId], harm| {
        for &preferred in productions {
            if let Some(place) = lowered.origins[preferred].prefer {
                misuses.entry(place.order).or_insert(Misuse { place, preferred, harm });
            }
        }
    };
    blame(&mut misuses, &lowered.origins.ids().collect_vec(), Harm::None);
    if misuses.is_empty() {
        return Vec::new();
    }

    // What is still in a conflict or a left recursion gets that error instead.
    let mut unsettled = BTreeSet::new();
    for conflict in &settled.conflicts {
        unsettled.extend(&conflict.productions);
    }
    for &rule in &settled.left_recursive() {
        unsettled.extend(rewritten.alternatives(rule));
    }
    for &used in &[
        settled.overruled.map_vec(|cell| cell.winner),
        unsettled.iter().cloned().collect::<Vec<_>>(),
    ]
    .concat()
    {
        for &origin in &origins[used] {
            if let Some(place) = lowered.origins[origin].prefer {
                misuses.remove(&place.order);
            }
        }
    }

    let mut taken = unsettled;
    for decisions in settled.decisions.iter() {
        note_taken(decisions, &mut taken);
    }
    // A rewrite may have copied a production, and one copy is enough.
    let mut copies = BTreeSet::new();
    for &production in &taken {
        copies.insert(origins[production].as_slice());
    }
    for &Overruled { winner, loser, .. } in &settled.overruled {
        let has_copy = !origins[loser].is_empty() && copies.contains(origins[loser].as_slice());
        if !taken.contains(&loser) && !has_copy {
            blame(&mut misuses, &origins[winner], Harm::Starves(loser));
        }
    }
    for &Stranded { production, winner, token } in &stranded(settled) {
        blame(&mut misuses, &origins[winner], Harm::Strands(production, token));
    }
    misuses.into_values().collect::<Vec<_>>()
}

fn note_taken(decisions: &[(TerminalId, Decision)], taken: &mut BTreeSet<ProductionId>) {
    for (_, decision) in decisions {
        match decision {
            Decision::Take(production) => _ = taken.insert(*production),
            Decision::Peek(branches) => note_taken(branches, taken),
        }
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
        let token =
            |cell: &Overruled| (cell.loser == loser).then(|| self.wording.terminal(cell.next));
        let mut tokens = self.settled.overruled.filter_map_vec(token);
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
