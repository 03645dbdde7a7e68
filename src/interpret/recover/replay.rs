//! Reads a whole text with its errors repaired, and tells a listener of every move.

use alloc::vec::Vec;

use ll1_tables::{END, InstructionIndex, TokenKind};

use super::Recovery;
use super::queue::{QueueItem, QueueRole};
use crate::error::{Error, Interruption};
use crate::interpret::engine::{DepthGuard, Move, Pause};
use crate::interpret::tables::Tables;
use crate::interpret::tokens::{TextTokens, Tokens};
use crate::lex::TableLexer;
use crate::values::Span;

/// Follows a parse symbol by symbol.
pub(crate) trait Listener {
    /// The next symbol is a call, and takes the production at `start`. The interpreter's stack is then
    /// `depth` deep.
    fn expand(&mut self, start: InstructionIndex, depth: usize);

    /// The next symbol is this token.
    fn token(&mut self, kind: TokenKind, span: Span);

    /// The next symbol is missing, and this text, which may be empty, stands in its place.
    fn substitute(&mut self, text: Span);

    /// This text is left out.
    fn pass_over(&mut self, text: Span);

    /// The productions that lie deeper than `depth` are given up, and the one there goes on at `resume`.
    fn unwind(&mut self, depth: usize, resume: Option<InstructionIndex>);
}

/// Where a parse ends early.
pub(crate) struct Limits {
    pub max_depth: usize,
    pub max_errors: usize,
    /// Set if generated code has found the text too deep.
    pub interruption: Option<Interruption>,
}

/// Gives the errors. If a limit ends the parse, the rest of the text is passed over.
pub(crate) fn replay(
    tables: &'static Tables,
    entry: usize,
    limits: Limits,
    lexer: TableLexer<'_>,
    listener: &mut dyn Listener,
) -> Vec<Error> {
    let end = lexer.input.len();
    let tokens = &mut TextTokens::new(lexer);
    let mut recovery = Recovery::standing_at_start(tables, entry, limits.max_errors);
    let mut guard = DepthGuard::new(&recovery.interpreter.stack, limits.max_depth);
    let too_deep = match limits.interruption {
        Some(Interruption::TooDeep(span)) => span.start,
        _ => usize::MAX,
    };
    loop {
        recovery.scout.run(&mut recovery.interpreter, &mut recovery.queue, tokens);
        let head = recovery.queue.head();
        if head.start >= too_deep || guard.is_exceeded(&mut recovery.interpreter.stack) {
            recovery.note_interruption(Interruption::TooDeep(head.span()));
        }
        if !recovery.is_halted {
            recovery.replay_head(head, tokens, listener);
        }
        if recovery.is_halted {
            listener.unwind(0, None);
            listener.pass_over(Span { start: head.start, end });
        }
        if recovery.is_halted || head.kind == END && head.role.is_real() {
            return recovery.sorted_errors(tokens);
        }
        recovery.pop_head();
    }
}

impl Recovery {
    fn replay_head(
        &mut self,
        head: QueueItem,
        tokens: &mut dyn Tokens,
        listener: &mut dyn Listener,
    ) {
        match head.role {
            QueueRole::Ghost => return,
            QueueRole::Halt => return self.is_halted = true,
            QueueRole::Unwind(unwind) => {
                self.unwind(unwind);
                listener.unwind(unwind.depth, unwind.resume);
                return listener.pass_over(head.span());
            }
            QueueRole::AfterGap => {
                listener.pass_over(Span { start: head.start, end: tokens.peek(0).span.start })
            }
            QueueRole::Intact | QueueRole::MadeUp | QueueRole::Hole(_) => {}
        }
        while !self.is_halted {
            match self.advance(Pause::EnteringOrExpanding) {
                Move::Expanded { production, .. } => {
                    let stack = &self.interpreter.stack;
                    listener.expand(stack.tables.production(production).start, stack.depth());
                }
                Move::Entered(rule) if head.role == QueueRole::Hole(rule) => {
                    self.leave_entered();
                    return listener.substitute(head.span());
                }
                Move::Shifted { .. } if !head.role.is_real() => {
                    return listener.substitute(head.span());
                }
                Move::Shifted { .. } if head.kind == END => return,
                Move::Shifted { .. } => {
                    listener.token(head.kind, tokens.peek(0).span);
                    return tokens.remove(0);
                }
                _ => {}
            }
        }
    }
}
