//! What to try where no fix was found.

use super::Wording;
use super::layout::shorten;
use super::notation::RuleShape;
use crate::explain::evidence::{Cause, Evidence, Link, Verdict};
use crate::explain::problem::{Fault, Problem};
use crate::{Conflict, ConflictKind, LeftRecursion};

impl Wording<'_> {
    /// What to try where no fix was found.
    pub fn advice(&self, problem: &Problem, evidence: Option<&Evidence>) -> String {
        let verdict = evidence.and_then(|evidence| evidence.verdict.as_ref());
        let is_ambiguous = matches!(verdict, Some(Verdict::Ambiguous(_)));
        match (&problem.fault, problem.conflicts.first()) {
            (Fault::Conflict, Some(conflict)) => match conflict.kind {
                ConflictKind::BothEmpty => "let only one of them be empty".to_owned(),
                ConflictKind::FirstFirst if is_ambiguous => {
                    "decide which parse you mean, and take that input out of the other alternative"
                        .to_owned()
                }
                ConflictKind::FirstFirst => "merge the alternatives up to where they differ, \
                    or start each with a token of its own"
                    .to_owned(),
                ConflictKind::FirstFollow => self.follow_advice(conflict, evidence),
            },
            (Fault::LeftRecursion(recursion), _) if !self.is_endless(problem) => {
                self.recursion_advice(recursion)
            }
            _ => {
                let rule = self.rule(problem.rule);
                format!("give {rule} an alternative that does not lead back to it")
            }
        }
    }

    fn recursion_advice(&self, recursion: &LeftRecursion) -> String {
        let rule = self.rule(recursion.rules[0]);
        let links = || recursion.cycle.iter().map(Link::of_call);
        if let Some(&hiding) = links().find_map(|link| link.before(self.grammar).first()) {
            let hiding = self.symbol(hiding);
            format!(
                "make {hiding} match at least one token there, so that {rule} never comes first"
            )
        } else if links().all(|link| self.analysis.sets().all_nullable(link.after(self.grammar))) {
            format!("break the cycle: going round it can turn {rule} into itself and nothing more")
        } else {
            format!("write {rule} as what it starts with, then a repetition of what can be added")
        }
    }

    fn follow_advice(&self, conflict: &Conflict, evidence: Option<&Evidence>) -> String {
        let part = self.part(conflict.rule);
        let separate = || format!("put a token of its own between {part} and what follows it");
        let Some((_, Cause::Follow { uses, first })) = evidence.map(|it| &it.choices[1]) else {
            return separate();
        };
        // The uses by which the rule ends another, innermost first.
        let ends = uses.split_last().map_or(&[][..], |(_, ends)| ends);

        // If the clashing alternative can follow its own rule, then a tighter level of precedence
        // ends in a looser one, as `Atom -> "-" Expr` does.
        let follows_itself = first.iter().any(|link| link.production == conflict.productions[0]);
        let mut outer = ends.iter().skip(1);
        if follows_itself
            && let Some(link) = outer.find(|&&it| it.position > 0 && self.is_written(it))
            && let Some(alternative) = self.notation.alternative(link.production)
        {
            let (alternative, last) =
                (shorten(&alternative), self.symbol(link.symbol(self.grammar)));
            return format!(
                "end `{alternative}` in a tighter rule than {last}, or in a closing token"
            );
        }
        let is_in_rule =
            |link: &&Link| self.notation.shape(link.rule(self.grammar)) == RuleShape::Rule;
        let Some(link) = ends.iter().find(is_in_rule) else { return separate() };
        let rule = self.rule(link.rule(self.grammar));
        format!("mark where {rule} ends with a token of its own, such as a closing keyword")
    }
}
