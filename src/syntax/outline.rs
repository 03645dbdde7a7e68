//! Prints a syntax tree as an indented outline.

use core::fmt;

use super::builder::SyntaxKindOf;
use super::node::SyntaxNode;
use super::tree::SyntaxTree;
use super::walk::{Events, SyntaxEvent};

/// A deeper line gives its depth as a number. With spaces, the outline of a deep tree would grow with
/// the square of its depth.
const MAX_INDENTED: usize = 64;

impl<Kind: SyntaxKindOf> fmt::Display for SyntaxNode<'_, '_, Kind> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_outline(out, |node, out| write!(out, "{node:?}"))
    }
}

impl<Kind: SyntaxKindOf> SyntaxNode<'_, '_, Kind> {
    #[inline(always)]
    pub(super) fn write_outline(
        &self,
        out: &mut fmt::Formatter<'_>,
        write_line: impl Fn(&Self, &mut fmt::Formatter<'_>) -> fmt::Result,
    ) -> fmt::Result {
        const SPACES: &[u8] = &[b' '; 2 * MAX_INDENTED];
        let spaces = core::str::from_utf8(SPACES).unwrap_or_default();

        let mut depth = 0;
        for event in Events::new(*self) {
            let (SyntaxEvent::Open(node) | SyntaxEvent::Token(node)) = event else {
                depth -= 1;
                continue;
            };
            match depth {
                0 => {}
                1..=MAX_INDENTED => write!(out, "\n{}", &spaces[..2 * depth])?,
                _ => write!(out, "\n{spaces}[{depth}] ")?,
            }
            write_line(&node, out)?;
            depth += usize::from(!node.is_token());
        }
        Ok(())
    }
}

impl<Kind: SyntaxKindOf> fmt::Display for SyntaxTree<'_, Kind> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.root(), out)
    }
}

/// The outline, and then the errors.
impl<Kind: SyntaxKindOf> fmt::Debug for SyntaxTree<'_, Kind> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{self}")?;
        self.errors().iter().try_for_each(|error| write!(out, "\nerror: {error}"))
    }
}
