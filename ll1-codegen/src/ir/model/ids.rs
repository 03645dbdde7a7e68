//! The indices by which the parts of a model refer to each other.

use ll1_core::index::Id;
use ll1_core::{TerminalId, index_type};

index_type! {
/// A literal or a declared token.
pub struct TokenId; }
index_type! {
/// A rule that the user wrote.
pub struct RuleId; }
index_type! { pub struct GroupId; }
index_type! { pub struct UserTypeId; }

index_type! {
    /// An alternative of a rule; not of a group.
    pub struct AlternativeId;
}

impl TokenId {
    /// The inverse of [`terminal`](Self::terminal).
    pub fn of(terminal: TerminalId) -> Self {
        Self::at(terminal.index() - 1)
    }

    /// The token in `ll1-core`, where 0 is the end of input. Its index is also the run time's
    /// `TokenKind`.
    pub fn terminal(self) -> TerminalId {
        TerminalId::at(self.index() + 1)
    }
}
