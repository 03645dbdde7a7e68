//! The parser's tables: a grammar, with every decision made, as a program for the interpreter.

pub mod index;
pub mod instruction;
pub mod marker;
pub mod names;
pub mod records;
pub mod word;

/// The parser's tables, where `T` is some form of an array of [`Word`](crate::Word)s.
///
/// To parse, the interpreter starts at an entry point and carries out instructions. At a call, it
/// looks the next token up in the nonterminal's row of cells. That gives a production, whose
/// instructions it carries out next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sections<T> {
    /// An [`EntryPointRecord`](crate::EntryPointRecord) for each entry point.
    pub entry_points: T,
    /// The [`InstructionRecord`](crate::InstructionRecord)s of all entry points and productions.
    pub instructions: T,
    /// A [`ProductionRecord`](crate::ProductionRecord) for each production.
    pub productions: T,
    /// A [`NonterminalRecord`](crate::NonterminalRecord) for each nonterminal.
    pub nonterminals: T,
    /// The [`CellRecord`](crate::CellRecord)s of all rows of the parse table.
    pub cells: T,
    /// A [`TokenRecord`](crate::TokenRecord) for each kind of token, from [`END`](crate::END).
    pub tokens: T,
}

impl<T> Sections<T> {
    /// The sections in the order in which generated code lists them.
    pub fn into_array(self) -> [T; 6] {
        let Self { entry_points, instructions, productions, nonterminals, cells, tokens } = self;
        [entry_points, instructions, productions, nonterminals, cells, tokens]
    }
}

impl Sections<&'static [word::Word]> {
    /// Reads the byte strings that generated code lists.
    pub const fn from_array(bytes: [&'static [u8]; 6]) -> Self {
        let [entry_points, instructions, productions, nonterminals, cells, tokens] = bytes;
        Self {
            entry_points: entry_points.as_chunks().0,
            instructions: instructions.as_chunks().0,
            productions: productions.as_chunks().0,
            nonterminals: nonterminals.as_chunks().0,
            cells: cells.as_chunks().0,
            tokens: tokens.as_chunks().0,
        }
    }
}

/// What stands between the names that a trace shows, which are emitted as one string: first that of
/// each kind of token, from `$` for [`END`](crate::END), and then that of each nonterminal.
pub const SYMBOL_NAME_SEPARATOR: char = '\n';

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sections_keep_their_order() {
        let bytes: [&[u8]; 6] = [&[0; 8], &[1; 16], &[2; 8], &[3; 8], &[], &[5; 8]];
        assert_eq!(Sections::from_array(bytes).into_array().map(<[_]>::as_flattened), bytes);
    }
}
