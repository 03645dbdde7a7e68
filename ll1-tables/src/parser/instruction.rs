//! The instructions that productions are made of.

use super::index::{InstructionIndex, Level, NonterminalIndex};
use super::word::{Field, Word};
use crate::kind::TokenKind;

/// The position of the only [`InstructionRecord::Leave`]: it comes before all other instructions.
pub const LEAVE_POSITION: InstructionIndex = 0;

/// One instruction for the interpreter.
///
/// `List -> "[" Items "]"` is a `Token`, a `Call`, a `Token` and a `Return`. If `Items` has a
/// *stand-in*, the value that `#[recover]` gives it after an error, an `Enter` precedes the `Call`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InstructionRecord {
    /// Ends a production.
    Return,
    /// Ends a rule that has a stand-in. No production holds it: `Enter` arranges to return to it.
    Leave,
    /// Reads a token.
    Token {
        /// The token that must come next.
        kind: TokenKind,
        /// If the token opens a bracket here, the one that closes it; otherwise [`END`](crate::END).
        closer: TokenKind,
    },
    /// Begins a rule that has a stand-in. The next instruction is the call, and this one saves the
    /// position after that.
    Enter {
        /// The nonterminal that the next instruction calls.
        callee: NonterminalIndex,
        /// Whether that call ends its production, so that there is no position to save.
        is_last: bool,
    },
    /// Chooses a production of a nonterminal, and carries it out.
    Call {
        /// The nonterminal.
        callee: NonterminalIndex,
        /// The operators that it may take.
        floor: CallFloor,
        /// Whether there is no position to save: the production ends here, or an `Enter` has saved it.
        is_last: bool,
        /// What `GRAMMAR` and traces show here. It differs from `callee` only for an operand.
        shown: NonterminalIndex,
    },
}

/// The *floor* of a call: the lowest level of operator that it may take.
///
/// In `1 * 2 + 3`, the operand after `*` is read with a floor above the level of `+`, so it ends at
/// `2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CallFloor {
    /// An ordinary call, which may take every operator.
    Lowest,
    /// An operator's call for its operand, with this floor.
    Operand(Level),
    /// A call that goes on with the caller's loop over operators, and so keeps the caller's floor.
    Inherited {
        /// The level at which a non-associative operator is an error, as in `a < b < c`; or 0.
        banned: Level,
    },
}

type Opcode = Field<0, 3>;
type IsLast = Field<3, 1>;
/// The kind of token, or the callee.
type Target = Field<4, 22>;
/// The closer, or the level in the floor.
type Argument = Field<26, 16>;
type Shown = Field<42, 22>;

const RETURN: usize = 0;
const LEAVE: usize = 1;
const TOKEN: usize = 2;
const ENTER: usize = 3;
const CALL_LOWEST: usize = 4;
const CALL_OPERAND: usize = 5;
const CALL_INHERITED: usize = 6;

impl InstructionRecord {
    /// The record as it is emitted.
    pub fn encode(self) -> Word {
        let bits = match self {
            Self::Return => Opcode::put(RETURN),
            Self::Leave => Opcode::put(LEAVE),
            Self::Token { kind, closer } => {
                Opcode::put(TOKEN) | Target::put(kind.into()) | Argument::put(closer.into())
            }
            Self::Enter { callee, is_last } => {
                Opcode::put(ENTER) | IsLast::put(is_last.into()) | Target::put(callee.0)
            }
            Self::Call { callee, floor, is_last, shown } => {
                let (opcode, level) = match floor {
                    CallFloor::Lowest => (CALL_LOWEST, 0),
                    CallFloor::Operand(level) => (CALL_OPERAND, level),
                    CallFloor::Inherited { banned } => (CALL_INHERITED, banned),
                };
                Opcode::put(opcode)
                    | IsLast::put(is_last.into())
                    | Target::put(callee.0)
                    | Argument::put(level.into())
                    | Shown::put(shown.0)
            }
        };
        bits.to_le_bytes()
    }

    /// The record that `word` holds.
    #[inline]
    pub fn decode(word: Word) -> Self {
        let bits = u64::from_le_bytes(word);
        let (is_last, target) = (IsLast::get(bits) != 0, Target::get(bits));
        let argument = Argument::get(bits) as u16;
        let floor = match Opcode::get(bits) {
            RETURN => return Self::Return,
            LEAVE => return Self::Leave,
            TOKEN => return Self::Token { kind: target as TokenKind, closer: argument },
            ENTER => return Self::Enter { callee: NonterminalIndex(target), is_last },
            CALL_LOWEST => CallFloor::Lowest,
            CALL_OPERAND => CallFloor::Operand(argument),
            _ => CallFloor::Inherited { banned: argument },
        };
        let shown = NonterminalIndex(Shown::get(bits));
        Self::Call { callee: NonterminalIndex(target), floor, is_last, shown }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn instructions_read_back_as_they_were_written() {
        let check = |record: InstructionRecord| {
            assert_eq!(InstructionRecord::decode(record.encode()), record);
        };
        check(InstructionRecord::Return);
        check(InstructionRecord::Leave);
        check(InstructionRecord::Token { kind: TokenKind::MAX, closer: 0 });
        check(InstructionRecord::Token { kind: 0, closer: TokenKind::MAX });

        let (first, last) = (NonterminalIndex(0), NonterminalIndex((1 << 22) - 1));
        for (callee, shown) in [(first, last), (last, first)] {
            for is_last in [false, true] {
                check(InstructionRecord::Enter { callee, is_last });
                for floor in [
                    CallFloor::Lowest,
                    CallFloor::Operand(Level::MAX),
                    CallFloor::Inherited { banned: 0 },
                    CallFloor::Inherited { banned: Level::MAX },
                ] {
                    check(InstructionRecord::Call { callee, floor, is_last, shown });
                }
            }
        }
    }
}
