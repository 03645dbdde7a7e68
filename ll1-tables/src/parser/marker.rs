//! The markers of productions, which only a syntax tree needs.

use super::index::InstructionIndex;

/// Replaces some slots with one. Each token and call leaves a slot, less those that the call takes over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MarkerRecord {
    /// The instruction that it comes before.
    pub position: InstructionIndex,
    /// How many slots it takes.
    pub operands: u16,
    /// How many slots lie above those.
    pub beneath: u16,
    /// The number of the `SyntaxKind` of the node that it makes of them, if it makes one.
    pub node: Option<u16>,
}

impl MarkerRecord {
    /// The record as generated code writes it, which is far shorter than with the names of the fields.
    /// No node has the kind 0, so that stands for none.
    pub const fn new(position: InstructionIndex, operands: u16, beneath: u16, node: u16) -> Self {
        Self { position, operands, beneath, node: if node == 0 { None } else { Some(node) } }
    }
}
