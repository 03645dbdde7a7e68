//! The table-driven LL(1) parser.

use super::trace::{Move, Outcome, Stack, Trace};
use super::tree::Order;
use crate::{Analysis, Grammar, Symbol, TerminalId};

/// Runs the textbook's table-driven parser on `input`, from the grammar's first rule.
///
/// The grammar need not be LL(1): the parser goes as far as the table tells it one move.
pub fn parse_ll1<'a>(grammar: &'a Grammar, analysis: &Analysis, input: &[TerminalId]) -> Trace<'a> {
    let mut trace = Trace::begin(grammar, input, Order::Leftmost);
    let Some(&start) = grammar.starts().first() else {
        return trace.end(None, 0, Outcome::Rejected { position: 0, expected: Default::default() });
    };
    let bottom = trace.push(None, Symbol::Terminal(TerminalId::END), None);
    let mut stack = trace.push(bottom, Symbol::Rule(start), None);
    // An error lists what this stack allows. The current one allows less, if empty productions have
    // popped rules since the last match.
    let mut after_last_match = stack;
    let mut position = 0;

    // `None` means that the input is rejected.
    let outcome = loop {
        let top = trace.cells(stack).next();
        let Some((top, next)) = top.zip(trace.token(position)) else { break None };
        if trace.is_too_long() {
            break Some(Outcome::TooLong);
        }
        match top.symbol {
            Symbol::Terminal(terminal) if terminal != next => break None,
            Symbol::Terminal(TerminalId::END) => break Some(Outcome::Accepted),
            Symbol::Terminal(terminal) => {
                trace.record(stack, position, Move::Match(terminal));
                position += 1;
                stack = top.below;
                after_last_match = stack;
            }
            Symbol::Rule(rule) => match *analysis.table().cell(rule, next) {
                [] => break None,
                [production] => {
                    trace.record(stack, position, Move::Expand(production));
                    let symbols = grammar.production(production).symbols.iter();
                    stack = symbols.rfold(top.below, |below, &next| trace.push(below, next, None));
                }
                _ => break Some(Outcome::Conflict { position }),
            },
        }
    };
    let outcome =
        outcome.unwrap_or_else(|| rejection(&trace, analysis, after_last_match, position));
    trace.end(stack, position, outcome)
}

fn rejection(trace: &Trace<'_>, analysis: &Analysis, stack: Stack, position: usize) -> Outcome {
    let symbols: Vec<_> = trace.cells(stack).map(|cell| cell.symbol).collect();
    Outcome::Rejected { position, expected: analysis.sets().first_of(&symbols) }
}
