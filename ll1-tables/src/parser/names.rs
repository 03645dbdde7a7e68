//! What messages say in place of the first tokens of rules that have a `#[name]`.

use super::index::InstructionIndex;

/// For each instruction at which a parse can stand, why each token can come next.
#[derive(Clone, Copy, Debug)]
pub struct RuleNames {
    /// For each instruction, an index into `rests`.
    pub rest_indices: &'static [u32],
    /// No two are equal.
    pub rests: &'static [RestRecord],
}

/// How the rest of a production can start.
#[derive(Clone, Copy, Debug)]
pub struct RestRecord {
    /// Whether it can be empty, so that what follows the production can come too.
    pub is_nullable: bool,
    /// The name of the outermost named rule that starts there, or `None` where none does, each with
    /// the bytes of the [`KindSet`](crate::KindSet) of its first tokens. The sets may overlap.
    pub starts: &'static [(Option<&'static str>, &'static [u8])],
}

impl RuleNames {
    /// The rest of a production, from this instruction on.
    pub fn rest_at(&self, position: InstructionIndex) -> RestRecord {
        self.rests[self.rest_indices[position as usize] as usize]
    }
}
