//! Keeps the interpreter's stack and brackets for tokens that are known to be valid.

use alloc::vec::Vec;

use super::steps::{Row, Step, Steps, Window};
use crate::interpret::engine::{Interpreter, OpenBrackets};
use crate::interpret::tables::Tables;
use crate::interpret::tokens::PeekedToken;

/// An interpreter that can only read on, which it mostly does with one look-up for a token.
pub(super) struct Follower {
    steps: Steps,
    top: Row,
    /// The other windows, outermost first.
    beneath: Vec<Window>,
    /// How many frames those have.
    depth_beneath: usize,
    brackets: OpenBrackets,
}

impl Follower {
    pub fn new(tables: &'static Tables, entry: usize) -> Self {
        let (steps, top) = Steps::new(tables, entry);
        Self {
            steps,
            top,
            beneath: Vec::new(),
            depth_beneath: 0,
            brackets: OpenBrackets::default(),
        }
    }

    /// Reads the first `count` tokens. The others are there for decisions to peek at.
    pub fn read(&mut self, tokens: &[PeekedToken], count: usize) {
        let mut top = self.top;
        for (index, token) in tokens[..count].iter().enumerate() {
            top = match self.steps.get(top, token.kind) {
                Step::Replace(row) => row,
                step => self.take_step(step, top, &tokens[index..]),
            };
        }
        self.top = top;
    }

    /// Reads the first of the tokens, for which `top` has this step, and gives the new top.
    #[inline]
    fn take_step(&mut self, mut step: Step, mut top: Row, tokens: &[PeekedToken]) -> Row {
        let token = &tokens[0];
        loop {
            if let Step::Fall = step {
                let Some(window) = self.beneath.pop() else { return top };
                self.depth_beneath -= window.depth as usize;
                top = window.row;
                step = self.steps.get(top, token.kind);
            }
            match step {
                Step::Replace(row) => return row,
                Step::Nest(index) => return self.nest(index, token),
                Step::Fall => {}
                Step::Peek(_) | Step::Unknown => step = self.steps.resolve(top, tokens),
            }
        }
    }

    #[inline]
    fn nest(&mut self, index: u32, token: &PeekedToken) -> Row {
        let nesting = self.steps.nesting(index);
        for &window in &nesting.beneath {
            self.depth_beneath += window.depth as usize;
            self.beneath.push(window);
        }
        let depth = self.depth_beneath + nesting.top.depth as usize;
        self.brackets.note(token.kind, nesting.closer, token.span, depth);
        nesting.top.row
    }

    /// Puts a new interpreter where this stands.
    pub fn hand_over(self, interpreter: &mut Interpreter) {
        let rows = self.beneath.iter().map(|window| window.row).chain([self.top]);
        interpreter.stack.frames = rows.flat_map(|row| self.steps.frames(row)).copied().collect();
        interpreter.brackets = self.brackets;
    }
}
