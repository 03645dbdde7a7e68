//! Words the cause of a problem as a chain of facts, each with the alternative that shows it.

use super::layout::{block, columns, shorten};
use super::{Shape, Wording};
use crate::explain::{Cause, Link};
use crate::lean::{CollectVec, PushAll};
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
        let mut follow = None;
        for (production, cause) in choices {
            let rule = self.grammar.production(*production).rule;
            match cause {
                // The first fact would only repeat the choice.
                Cause::First(chain) => {
                    let own = self.first_facts(chain).into_iter().skip(1).collect_vec();
                    // Where two chains meet, they go on as one.
                    let shared = facts.iter().position(|fact| own.contains(fact));
                    let rest = facts.split_off(shared.unwrap_or(facts.len()));
                    facts.push_all(rest.into_iter().filter(|fact| !own.contains(fact)));
                    facts.extend(own);
                }
                Cause::Follow { .. } => follow = Some((rule, cause)),
            }
        }
        let starts = choices.iter().filter(|(_, cause)| matches!(cause, Cause::First(_))).count();
        // Two empty choices clash whatever follows.
        let follow = follow.filter(|_| starts > 0);
        let said_below = follow.and_then(|(rule, cause)| self.follow_facts(rule, cause));
        let said_below = said_below.unwrap_or_default();
        let first = facts.iter().any(|fact| !said_below.contains(fact)).then(|| {
            let whose = ["it", "both", "them all"][starts.clamp(1, 3) - 1];
            let lines = block(columns(facts, "in", CHAIN_LINES));
            format!("why {} can start {whose}:{lines}", self.terminal(terminal))
        });
        let follow = follow.and_then(|(rule, cause)| self.follow_note(rule, terminal, cause));
        first.into_iter().chain(follow).collect_vec()
    }

    /// Why `terminal` can follow `rule`.
    pub fn follow_note(&self, rule: RuleId, terminal: TerminalId, cause: &Cause) -> Option<String> {
        let claim = format!("{} can follow {}", self.terminal(terminal), self.part(rule));
        let facts = self.follow_facts(rule, cause)?;
        Some(match &facts[..] {
            [(only, alternative)] if *only == claim => format!("{claim} in `{alternative}`"),
            _ => format!("why {claim}:{}", block(columns(facts, "in", CHAIN_LINES))),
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
                facts.extend(self.fact(format!("{subject} can end {outer}"), *link));
                subject = outer;
            }
        }
        let next = first.iter().position(|&link| self.is_written(link))?;
        let follower = self.symbol(first[next].symbol(self.grammar));
        facts.extend(self.fact(format!("{follower} can follow {subject}"), first[next]));
        facts.extend(self.first_facts(&first[next + 1..]));
        Some(facts)
    }

    pub(super) fn cycle_note(&self, recursion: &LeftRecursion) -> String {
        let calls = recursion.cycle.iter();
        let links = calls
            .map(|call| Link { production: call.production, position: call.position })
            .collect_vec();
        format!(
            "the parser would enter {} again and again without reading a token:{}",
            self.rule(recursion.rules[0]),
            block(columns(self.first_facts(&links), "in", CYCLE_LINES)),
        )
    }

    /// Shows for each alternative which of the endless `rules` it needs.
    pub(super) fn endless_note(&self, rules: &[RuleId]) -> String {
        let grammar = self.grammar;
        let mut facts = Vec::new();
        for &production in rules.iter().flat_map(|&rule| grammar.alternatives(rule)) {
            let is_needed = |symbol: &Symbol| {
                symbol.rule().is_some_and(|rule| rules.binary_search(&rule).is_ok())
            };
            let position = grammar.production(production).symbols.iter().position(is_needed);
            let link = position.map(|position| Link { production, position });
            if let Some(link) = link.filter(|&link| self.is_written(link)) {
                let (rule, needed) = (self.rule(link.rule(grammar)), link.symbol(grammar));
                facts.extend(self.fact(format!("{rule} needs {}", self.symbol(needed)), link));
            }
        }
        facts.dedup();
        if facts.is_empty() {
            return "it has no alternatives".to_owned();
        }
        format!("no alternative ends the recursion:{}", block(columns(facts, "in", CHAIN_LINES)))
    }

    fn first_facts(&self, chain: &[Link]) -> Vec<Fact> {
        let fact = |&link: &Link| {
            let (rule, symbol) = (link.rule(self.grammar), link.symbol(self.grammar));
            self.fact(format!("{} can start with {}", self.rule(rule), self.symbol(symbol)), link)
        };
        chain.iter().filter(|&&link| self.is_written(link)).filter_map(fact).collect_vec()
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
