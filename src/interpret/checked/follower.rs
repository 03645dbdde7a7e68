//! Keeps the interpreter's stack and brackets for tokens that are known to be valid.

use alloc::vec::Vec;

use super::steps::{Nesting, Row, Step, Steps, Window};
use crate::interpret::engine::{Interpreter, OpenBrackets};
use crate::interpret::tables::Tables;
use crate::interpret::tokens::PeekedToken;

/// An interpreter that can only read on, which it mostly does with one look-up for a token.
pub(super) struct Follower {
    steps: Steps,
    top: Row,
    beneath: Beneath,
}

/// All but the top window.
#[derive(Default)]
struct Beneath {
    /// Outermost first.
    windows: Vec<Window>,
    /// How many frames they have.
    depth: usize,
    brackets: OpenBrackets,
}

impl Beneath {
    #[inline]
    fn pop(&mut self) -> Row {
        let window = self.windows.pop().expect("some frame reads a token that the parser took");
        self.depth -= window.depth as usize;
        window.row
    }

    /// Reads a token, and gives the new top window.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn nest(&mut self, nesting: &Nesting, token: &PeekedToken) -> Row {
        for &window in &nesting.beneath {
            self.depth += window.depth as usize;
            self.windows.push(window);
        }
        let depth = self.depth + nesting.top.depth as usize;
        self.brackets.note(token.kind, nesting.closer, token.span, depth);
        if nesting.is_top_finished { self.pop() } else { nesting.top.row }
    }
}

impl Follower {
    pub fn new(tables: &'static Tables, entry: usize) -> Self {
        let (steps, top) = Steps::new(tables, entry);
        Self { steps, top, beneath: Beneath::default() }
    }

    /// Reads the first `count` tokens. The others are there for decisions to peek at.
    pub fn read(&mut self, tokens: &[PeekedToken], count: usize) {
        let mut unread = self.read_known(&tokens[..count]);
        while unread > 0 {
            let index = count - unread;
            let step = self.steps.resolve(self.top, &tokens[index..]);
            match step {
                Step::Replace(row) => self.top = row,
                Step::Nest(nesting) => {
                    self.top = self.beneath.nest(self.steps.nesting(nesting), &tokens[index]);
                }
                Step::Fall | Step::Peek(_) => self.top = self.beneath.pop(),
            }
            let is_read = matches!(step, Step::Replace(_) | Step::Nest(_));
            unread = self.read_known(&tokens[index + usize::from(is_read)..count]);
        }
    }

    /// Reads up to a token whose step needs a peek or is not known, and says how many are left.
    /// Nothing is learnt here, so the table of steps can stay in registers.
    #[inline(never)]
    fn read_known(&mut self, mut tokens: &[PeekedToken]) -> usize {
        let (table, mut top) = (self.steps.table(), self.top);
        while let [token, rest @ ..] = tokens {
            let step = table[top as usize + usize::from(token.kind)];
            if let Step::Replace(row) = step {
                (top, tokens) = (row, rest);
                continue;
            }
            match step {
                Step::Nest(index) => {
                    (top, tokens) = (self.beneath.nest(self.steps.nesting(index), token), rest);
                }
                Step::Fall => top = self.beneath.pop(),
                _ => break,
            }
        }
        self.top = top;
        tokens.len()
    }

    /// Puts a new interpreter where this stands.
    pub fn hand_over(self, interpreter: &mut Interpreter) {
        let rows = self.beneath.windows.iter().map(|window| window.row).chain([self.top]);
        interpreter.stack.frames = rows.flat_map(|row| self.steps.frames(row)).copied().collect();
        interpreter.brackets = self.beneath.brackets;
    }
}
