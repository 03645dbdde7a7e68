//! Follows the next token's slot through the markers that take it.
//!
//! A slot is *fresh* if it was made after the point at which the parse stands. A rule starts with the
//! next token exactly if its marker takes that token's slot, and only fresh ones under it.

/// What has become of the next token, on one way through the rest of a production.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Progress<'m> {
    /// It has not been read. So many slots are fresh, and all of those are empty.
    Unread { fresh: usize },
    /// It is the first token of a slot, which has `fresh` empty slots under it and others `above`.
    /// `name` is that of the outermost named rule in the slot that starts with it.
    Leading { fresh: usize, above: usize, name: Option<&'m str> },
    /// Its slot has joined earlier input, so no further rule starts with it.
    Joined { name: Option<&'m str> },
}

impl<'m> Progress<'m> {
    pub fn after_token(self) -> Self {
        match self {
            Self::Unread { fresh } => Self::Leading { fresh, above: 0, name: None },
            _ => self.after_marker(0, 0, None),
        }
    }

    /// After a marker that replaces `operands` slots, which lie `beneath` some others, with one. If it
    /// ends a named rule, `ends` is the name.
    pub fn after_marker(self, operands: usize, beneath: usize, ends: Option<&'m str>) -> Self {
        let reach = beneath + operands;
        match self {
            Self::Unread { fresh } => Self::Unread { fresh: still_fresh(fresh, operands, beneath) },
            Self::Leading { fresh, above, name } if reach <= above => {
                Self::Leading { fresh, above: above - operands + 1, name }
            }
            Self::Leading { fresh, above, name } if beneath > above => {
                let fresh = still_fresh(fresh, operands, beneath - above - 1);
                Self::Leading { fresh, above, name }
            }
            Self::Leading { fresh, above, name } => match fresh.checked_sub(reach - above - 1) {
                Some(fresh) => Self::Leading { fresh, above: beneath, name: ends.or(name) },
                None => Self::Joined { name },
            },
            Self::Joined { .. } => self,
        }
    }

    /// As a callee that takes over `inputs` slots sees it, and how many fresh slots it leaves to its
    /// caller. `None` if the token is out of the callee's reach.
    pub fn handed_over(self, inputs: usize) -> Option<(Self, usize)> {
        match self {
            Self::Unread { fresh } => {
                Some((Self::Unread { fresh: fresh.min(inputs) }, fresh.saturating_sub(inputs)))
            }
            Self::Leading { fresh, above, name } if above < inputs => {
                let taken = fresh.min(inputs - above - 1);
                Some((Self::Leading { fresh: taken, above, name }, fresh - taken))
            }
            _ => None,
        }
    }

    /// As the caller sees it again, which has `kept` fresh slots.
    pub fn handed_back(self, kept: usize) -> Self {
        match self {
            Self::Unread { fresh } => Self::Unread { fresh: fresh + kept },
            Self::Leading { fresh, above, name } => {
                Self::Leading { fresh: fresh + kept, above, name }
            }
            Self::Joined { .. } => self,
        }
    }
}

/// How many of the topmost slots are fresh after a marker, if `fresh` were before.
fn still_fresh(fresh: usize, operands: usize, beneath: usize) -> usize {
    if beneath + operands <= fresh { fresh - operands + 1 } else { fresh.min(beneath) }
}
