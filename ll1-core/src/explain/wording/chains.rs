//! Words the cause of a problem as a chain of facts, each with the alternative that shows it.

use super::layout::{columns, shorten};
use super::{Shape, Wording};
use crate::explain::{Cause, Link};
use crate::lean::{PushAll, SliceExt};
use crate::{LeftRecursion, ProductionId, RuleId, Symbol, TerminalId};

const CHAIN_LINES: usize = 6;
const CYCLE_LINES: usize = 12;

/// A statement, and the alternative that shows it.
type Fact = (String, String);

impl Wording<'_> {
    /// Why the terminal is in FIRST and FOLLOW, as far as that is not plain to see.
    pub(super) fn causes(
        &self,
        terminal: TerminalId,
        choices: &[(ProductionId, Cause)],
    ) -> Vec<String> {
        let mut facts: Vec<Fact> = Vec::new();
        let (mut follow, mut starts) = (None, 0);
        for (production, cause) in choices {
            let rule = self.grammar.production(*production).rule;
            match cause {
                // The first fact would only repeat the choice.
                Cause::First(chain) => {
                    let all = self.first_facts(chain);
                    let own = &all[all.len().min(1)..];
                    // Where two chains meet, they go on as one.
                    facts = facts.filter_vec(|fact| !own.contains(fact));
                    facts.push_copies(own);
                    starts += 1;
                }
                Cause::Follow { .. } => follow = Some((rule, cause)),
            }
        }

        // Two empty choices clash whatever follows.
        let follow = follow.filter(|_| starts > 0);
        let said_below = follow.and_then(|(rule, cause)| self.follow_facts(rule, cause));
        let said_below = said_below.unwrap_or_default();
        let mut notes = Vec::new();
        if facts.iter().any(|fact| !said_below.contains(fact)) {
            let whose = ["it", "both", "them all"][starts.clamp(1, 3) - 1];
            let lines = columns(&facts, "in", CHAIN_LINES);
            notes.push(format!("why {} can start {whose}:{lines}", self.terminal(terminal)));
        }
        if let Some((rule, cause)) = follow {
            notes.push_some(self.follow_note(rule, terminal, cause));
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

    fn follow_facts(&self, rule: RuleId, cause: &Cause) -> Option<Vec<Fact>> {
        let Cause::Follow { uses, first } = cause else { return None };
        let (_, inner) = uses.split_last()?;
        let mut facts = Vec::new();
        let mut subject = self.part(rule);
        for link in inner {
            let outer = link.rule(self.grammar);
            if matches!(self.notation.shape(outer), Shape::Rule | Shape::Operators) {
                let outer = self.part(outer);
                facts.push_some(self.fact(format!("{subject} can end {outer}"), *link));
                subject = outer;
            }
        }
        let next = first.iter().position(|&link| self.is_written(link))?;
        let follower = self.symbol(first[next].symbol(self.grammar));
        facts.push_some(self.fact(format!("{follower} can follow {subject}"), first[next]));
        facts.push_copies(&self.first_facts(&first[next + 1..]));
        Some(facts)
    }

    pub(super) fn cycle_note(&self, recursion: &LeftRecursion) -> String {
        let links = recursion.cycle.map_vec(Link::of_call);
        format!(
            "the parser would enter {} again and again without reading a token:{}",
            self.rule(recursion.rules[0]),
            columns(&self.first_facts(&links), "in", CYCLE_LINES),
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
                    let statement = format!("{} needs {}", self.rule(rule), self.symbol(needed));
                    facts.push_some(self.fact(statement, link));
                }
            }
        }
        facts.dedup();
        if facts.is_empty() {
            return "it has no alternatives".to_owned();
        }
        format!("no alternative ends the recursion:{}", columns(&facts, "in", CHAIN_LINES))
    }

    fn first_facts(&self, chain: &[Link]) -> Vec<Fact> {
        let mut facts = Vec::new();
        for &link in chain {
            if self.is_written(link) {
                let rule = self.rule(link.rule(self.grammar));
                let symbol = self.symbol(link.symbol(self.grammar));
                facts.push_some(self.fact(format!("{rule} can start with {symbol}"), link));
            }
        }
        facts
    }

    fn fact(&self, statement: String, link: Link) -> Option<Fact> {
        Some((statement, shorten(&self.notation.alternative(link.production)?)))
    }

    /// Whether the author wrote a name or a literal there.
    pub(super) fn is_written(&self, link: Link) -> bool {
        let rule = link.symbol(self.grammar).rule();
        rule.is_none_or(|rule| self.notation.shape(rule) == Shape::Rule)
            && self.notation.alternative(link.production).is_some()
    }
}
