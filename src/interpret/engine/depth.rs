//! The limit on nesting, for when the interpreter runs without a generated parser.

use super::stack::Stack;

/// Enforces `max_depth` on the interpreter's stack.
///
/// That limit counts the frames of a generated parser, which needs fewer than the interpreter does. So
/// the guard counts how often one frame repeats. Between two equal frames lies a recursive call, for
/// which a generated parser needs a frame too. So the guard never refuses what that parser accepts.
pub(crate) struct DepthGuard {
    /// The depth at which counting starts.
    base: usize,
    max_depth: usize,
    /// Up to this depth there is no need to count again.
    safe: usize,
}

impl DepthGuard {
    /// Allows `max_depth` recursive calls above the frames that are there now.
    pub fn new(stack: &Stack, max_depth: usize) -> Self {
        Self { base: stack.depth(), max_depth, safe: stack.depth().saturating_add(max_depth) }
    }

    pub fn is_exceeded(&mut self, stack: &mut Stack) -> bool {
        if stack.depth() <= self.safe {
            return false;
        }
        stack.take_census();
        // The topmost frame has made no call yet.
        let calls = stack.most_repeats_from(self.base).saturating_sub(1);
        let room = self.max_depth.saturating_sub(calls);
        // Close to the limit, this lets the stack overshoot a little, so as not to count at each
        // token.
        self.safe = stack.depth().saturating_add(room.max(self.max_depth / 64));
        calls > self.max_depth
    }
}
