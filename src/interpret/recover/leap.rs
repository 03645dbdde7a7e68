//! Lets the parser read the text between errors by itself.
//!
//! Keeping three readers in step is slow. So a runner first *surveys* how far the text is right. The
//! parser then *leaps*: it reads to shortly before that point with its own lexer, while the others stay
//! where they are. When it lands, the interpreter catches up in a sprint.

use super::Recovery;
use super::runner::ROUND;
use crate::interpret::engine::{Move, Pause, ProductionFrame};
use crate::interpret::tokens::{ContextualTokens, PeekedToken, TextTokens, Tokens};
use crate::lex::Cuts;

/// A stretch of text that the parser may read by itself.
#[derive(Clone, Copy)]
pub(crate) struct Leap {
    /// Its first token.
    pub next: PeekedToken,
    /// The end of the token before that.
    pub last_end: usize,
    /// The start of the first token after it.
    pub landing: usize,
}

impl Recovery {
    /// The leap that the parser can make from where it stands. Until [`land`](Self::land) or
    /// [`catch_up`](Self::catch_up) is called, nothing else may be.
    pub fn leap(&mut self, tokens: &mut TextTokens<'_>) -> Option<Leap> {
        let tables = self.interpreter.stack.tables;
        // Such a parser keeps the tokens that it has peeked at, and its lexer would lack them.
        if !self.is_in_step() || tables.has_contexts() && tables.max_peek > 0 {
            return None;
        }
        // In a short rest there is no room for a leap.
        let is_unknown = self.next_start >= self.scout.survey.end
            && tokens.text()?.len() > self.next_start + 2 * ROUND;
        if is_unknown && self.queue.is_intact() {
            self.scout.make_survey(&mut self.interpreter.stack, tokens);
        }
        let landing = self.scout.survey.landing;
        (self.next_start < landing && self.queue.is_intact()).then(|| Leap {
            next: tokens.peek(0),
            last_end: self.last_end,
            landing,
        })
    }

    /// Comes into step with a parser that has made all of a leap, and has just taken its last token.
    /// The `cuts` lie within the leap.
    pub fn land(&mut self, tokens: &mut TextTokens<'_>, cuts: &Cuts) {
        // The interpreter may have made moves for the next token, so only those after it are read again.
        tokens.forget_from(1);
        let unchanged = self.interpreter.read_text(tokens, cuts, self.scout.survey.landing);
        let stack = &self.interpreter.stack;
        self.catches.truncate(self.catches.partition_point(|&catch| catch < unchanged));
        let is_catch = |&index: &usize| stack.frames[index] == ProductionFrame::CATCH;
        self.catches.extend((unchanged..stack.depth()).filter(is_catch));
        (self.open_rules, self.shared) = (self.catches.len(), self.catches.len());
        (self.last_end, self.read_end) = (tokens.read_from(0), tokens.read_from(0));
        self.queue.clear();
        self.scout.start_again(stack);
        self.refill(tokens);
    }

    /// Comes into step with a parser that has read right text alone, as far as the token at `offset`. On
    /// the way that has entered or left a rule so many times.
    pub fn catch_up(&mut self, offset: usize, mut crossings: usize, tokens: &mut dyn Tokens) {
        while !self.is_halted && (self.next_start < offset || crossings > 0) {
            match self.advance(Pause::EnteringOrLeaving) {
                Move::Shifted { .. } => {
                    self.pop_head();
                    self.last_end = self.read_end;
                    tokens.remove(0);
                    self.refill(tokens);
                    continue;
                }
                Move::Entered(_) => self.open_rules += 1,
                _ => self.open_rules = self.open_rules.saturating_sub(1),
            }
            self.shared = self.open_rules;
            crossings = crossings.saturating_sub(1);
        }
    }
}
