//! Words the cause of a problem as a chain of facts, each with the alternative that shows it:
//!
//! ```text
//! why `else` can follow `Else`:
//!   `Else` can end `S`             in  S -> if c S Else
//!   `Else` can follow `S`          in  S -> if c S Else
//!   `Else` can start with `else`   in  Else -> else S
//! ```

use super::Wording;
use super::layout::{columns, shorten};
use super::notation::RuleShape;
use crate::explain::evidence::{Cause, Link};
use crate::{LeftRecursion, ProductionId, RuleId, Symbol, TerminalId};

// The most lines that a chain of facts takes, and a left-recursive cycle.
const CHAIN_LINES: usize = 6;
const CYCLE_LINES: usize = 12;

/// A claim, and the alternative that shows it.
type Fact = (String, String);

impl Wording<'_> {
    /// Why `terminal` can start the choices or follow their rule, as far as the choices themselves
    /// do not show it.
    pub(super) fn cause_notes(
        &self,
        terminal: TerminalId,
        choices: &[(ProductionId, Cause)],
    ) -> Vec<String> {
        let mut facts: Vec<Fact> = Vec::new();
        let (mut follow, mut starts) = (None, 0);
        for (production, cause) in choices {
            let rule = self.grammar.production(*production).rule;
            match cause {
                Cause::First(chain) => {
                    // The first fact would only repeat the choice.
                    let own: Vec<_> = self.first_facts(chain.iter().copied()).skip(1).collect();
                    // Where two chains meet, what they share is said once, after both.
                    facts.retain(|fact| !own.contains(fact));
                    facts.extend(own);
                    starts += 1;
                }
                Cause::Follow { .. } => follow = Some((rule, cause)),
            }
        }

        // If all the choices are empty they clash whatever follows, so that needs no note.
        let follow = follow.filter(|_| starts > 0);
        let in_follow_note = follow.and_then(|(rule, cause)| self.follow_facts(rule, cause));
        let in_follow_note = in_follow_note.unwrap_or_default();
        let mut notes = Vec::new();
        if facts.iter().any(|fact| !in_follow_note.contains(fact)) {
            let whose = ["it", "both", "them all"][starts.clamp(1, 3) - 1];
            let lines = columns(&facts, "in", CHAIN_LINES);
            notes.push(format!("why {} can start {whose}:{lines}", self.terminal(terminal)));
        }
        if let Some((rule, cause)) = follow {
            notes.extend(self.follow_note(rule, terminal, cause));
        }
        notes
    }

    /// Why `terminal` can follow `rule`.
    pub fn follow_note(&self, rule: RuleId, terminal: TerminalId, cause: &Cause) -> Option<String> {
        let claim = format!("{} can follow {}", self.terminal(terminal), self.part(rule));
        let facts = self.follow_facts(rule, cause)?;
        Some(match &facts[..] {
            [(only, alternative)] if *only == claim => format!("{claim} in `{alternative}`"),
            _ => format!("why {claim}:{}", columns(&facts, "in", CHAIN_LINES)),
        })
    }

    /// The rules that `rule` can end, from the inside out; then what follows the outermost, and how
    /// that starts with the terminal.
    fn follow_facts(&self, rule: RuleId, cause: &Cause) -> Option<Vec<Fact>> {
        let Cause::Follow { uses, first } = cause else { return None };
        let (_, inner) = uses.split_last()?;
        let mut facts = Vec::new();
        let mut subject = self.part(rule);
        for link in inner {
            let outer = link.rule(self.grammar);
            if matches!(self.notation.shape(outer), RuleShape::Rule | RuleShape::Operators) {
                let outer = self.part(outer);
                facts.extend(self.fact(format!("{subject} can end {outer}"), *link));
                subject = outer;
            }
        }
        let next = first.iter().position(|&link| self.is_written(link))?;
        let follower = self.symbol(first[next].symbol(self.grammar));
        facts.extend(self.fact(format!("{follower} can follow {subject}"), first[next]));
        facts.extend(self.first_facts(first[next + 1..].iter().copied()));
        Some(facts)
    }

    /// How a left-recursive rule comes back to itself.
    pub(super) fn cycle_note(&self, recursion: &LeftRecursion) -> String {
        let facts: Vec<_> = self.first_facts(recursion.cycle.iter().map(Link::of_call)).collect();
        format!(
            "the parser would enter {} again and again without reading a token:{}",
            self.rule(recursion.rules[0]),
            columns(&facts, "in", CYCLE_LINES),
        )
    }

    /// Shows for each alternative which of the endless `rules` it needs.
    pub(super) fn endless_note(&self, rules: &[RuleId]) -> String {
        let grammar = self.grammar;
        let mut facts = Vec::new();
        let is_needed =
            |symbol: &Symbol| symbol.rule().is_some_and(|rule| rules.binary_search(&rule).is_ok());
        for &rule in rules {
            for &production in grammar.alternatives(rule) {
                let symbols = &grammar.production(production).symbols;
                let Some(position) = symbols.iter().position(is_needed) else { continue };
                let (link, needed) = (Link { production, position }, symbols[position]);
                if self.is_written(link) {
                    let claim = format!("{} needs {}", self.rule(rule), self.symbol(needed));
                    facts.extend(self.fact(claim, link));
                }
            }
        }
        facts.dedup();
        if facts.is_empty() {
            return "it has no alternatives".to_owned();
        }
        format!("no alternative ends the recursion:{}", columns(&facts, "in", CHAIN_LINES))
    }

    /// An "`A` can start with `B`" for each link of `chain` that the author wrote.
    fn first_facts(&self, chain: impl Iterator<Item = Link>) -> impl Iterator<Item = Fact> {
        chain.filter(|&link| self.is_written(link)).filter_map(|link| {
            let rule = self.rule(link.rule(self.grammar));
            let symbol = self.symbol(link.symbol(self.grammar));
            self.fact(format!("{rule} can start with {symbol}"), link)
        })
    }

    fn fact(&self, claim: String, link: Link) -> Option<Fact> {
        Some((claim, shorten(&self.notation.alternative(link.production)?)))
    }
}
