//! Runs a marked grammar on every short sentence, by trying all leftmost derivations.

use ll1_core::marked::{MarkedGrammar, MarkedSymbol, Marker};
use ll1_core::{RuleId, Symbol, TerminalId};

/// All that a user can see of one parse.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Parse {
    pub input: Vec<TerminalId>,
    /// One value, once the parse is complete.
    slots: Vec<String>,
    /// What each action built, in the order run.
    actions: Vec<String>,
    /// Each pinned marker, and how many tokens had been read.
    pinned: Vec<(usize, usize)>,
}

#[derive(Clone, Copy)]
enum Task {
    Run(MarkedSymbol),
    /// The end of a rule, whose slots began at this height.
    Return(usize),
}

/// Every parse of at most `max_length` tokens, sorted. `None` if that takes more than `steps`.
///
/// Panics if a rule touches any slots but its inputs and its own, or does not leave exactly one.
pub fn parses(grammar: &MarkedGrammar, max_length: usize, steps: usize) -> Option<Vec<Parse>> {
    let shortest = shortest_lengths(grammar);
    let start = Task::Run(MarkedSymbol::Symbol(Symbol::Rule(grammar.plain.starts()[0])));
    let mut pending = vec![(Parse::default(), vec![start])];
    let mut found = Vec::new();
    for _ in 0..steps {
        let Some((mut parse, mut tasks)) = pending.pop() else {
            found.sort();
            return Some(found);
        };
        let Some(rule) = parse.run_to_call(grammar, &mut tasks) else {
            found.push(parse);
            continue;
        };
        let base = parse.slots.len() - grammar.rules[rule].inputs;
        assert!(base >= floor(&tasks), "a rule takes slots that are not its caller's");
        if tasks.len() > 200 {
            return None;
        }
        tasks.push(Task::Return(base));
        for &production in grammar.plain.alternatives(rule) {
            let mut tasks = tasks.clone();
            tasks.extend(grammar.bodies[production].iter().rev().copied().map(Task::Run));
            let to_come = tasks.iter().map(|&task| match task {
                Task::Run(step) => length(step, &shortest),
                Task::Return(_) => 0,
            });
            if parse.input.len() + to_come.sum::<usize>() <= max_length {
                pending.push((parse.clone(), tasks));
            }
        }
    }
    None
}

impl Parse {
    fn run_to_call(&mut self, grammar: &MarkedGrammar, tasks: &mut Vec<Task>) -> Option<RuleId> {
        loop {
            match tasks.pop()? {
                Task::Return(base) => assert_eq!(self.slots.len(), base + 1),
                Task::Run(MarkedSymbol::Symbol(Symbol::Rule(rule))) => return Some(rule),
                Task::Run(MarkedSymbol::Symbol(Symbol::Terminal(terminal))) => {
                    self.slots.push(self.input.len().to_string());
                    self.input.push(terminal);
                }
                Task::Run(MarkedSymbol::Marker { marker, beneath }) => {
                    match grammar.markers[marker] {
                        Marker::Pinned => self.pinned.push((marker.index(), self.input.len())),
                        kind @ (Marker::Pure { operands } | Marker::Action { operands }) => {
                            let end = self.slots.len() - beneath;
                            let start = end - operands;
                            assert!(start >= floor(tasks), "a marker reaches out of its rule");
                            let value = format!(
                                "m{}({})",
                                marker.index(),
                                self.slots[start..end].join(" ")
                            );
                            if let Marker::Action { .. } = kind {
                                self.actions.push(value.clone());
                            }
                            self.slots.splice(start..end, [value]);
                        }
                    }
                }
            }
        }
    }
}

fn floor(tasks: &[Task]) -> usize {
    let base = |task: &Task| if let Task::Return(base) = *task { Some(base) } else { None };
    tasks.iter().rev().find_map(base).unwrap_or(0)
}

/// By rule; beyond any test's length for one that derives nothing.
fn shortest_lengths(grammar: &MarkedGrammar) -> Vec<usize> {
    let mut shortest = vec![1000; grammar.rules.len()];
    let mut before = Vec::new();
    while before != shortest {
        before = shortest.clone();
        for (production, body) in grammar.bodies.entries() {
            let rule = grammar.plain.production(production).rule.index();
            let length = body.iter().map(|&step| length(step, &shortest)).sum();
            shortest[rule] = shortest[rule].min(length);
        }
    }
    shortest
}

fn length(step: MarkedSymbol, shortest: &[usize]) -> usize {
    step.symbol().map_or(0, |symbol| symbol.rule().map_or(1, |rule| shortest[rule.index()]))
}
