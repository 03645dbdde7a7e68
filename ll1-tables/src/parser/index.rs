//! The numbers by which records refer to each other.

/// A position among the instructions of all entry points and productions.
pub type InstructionIndex = u32;

/// A nonterminal, numbered from 0 in the order of `GRAMMAR`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NonterminalIndex(pub usize);

/// A production, numbered from 0 in the order of `GRAMMAR`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ProductionIndex(pub usize);

/// Where a row of the parse table starts among the cells. A row holds the choices for one token of a
/// decision, and its cell for the token kind `k` lies `k` cells after its start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RowStart(pub usize);

/// A rank among the precedences of one rule, from 1 for the loosest. 0 stands for none.
pub type Level = u16;
