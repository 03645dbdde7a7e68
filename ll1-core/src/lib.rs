//! Context-free grammars as data, and the theory of parsing them top-down.
//!
//! This is the library behind the `ll1::grammar!` macro. It knows nothing of Rust code, so it also
//! serves to check, explain or teach a grammar that arrives at run time.
//!
//! ```
//! use ll1_core::{Analysis, ConflictKind, Grammar};
//!
//! let grammar = Grammar::from_productions([
//!     ("S", vec!["if", "c", "S", "Else"]),
//!     ("S", vec!["pass"]),
//!     ("Else", vec!["else", "S"]),
//!     ("Else", vec![]),
//! ]);
//! let analysis = Analysis::new(&grammar);
//!
//! assert!(!analysis.is_ll1());
//! let conflict = &analysis.conflicts()[0];
//! assert_eq!(conflict.kind, ConflictKind::FirstFollow);
//! assert_eq!(grammar.rule_name(conflict.rule), "Else");
//! ```

#![forbid(unsafe_code)]

mod analysis;
mod budget;
mod conflict;
mod grammar;
mod left_recursion;
mod sets;
mod table;
mod terminal_set;
mod usefulness;

#[cfg(feature = "textbook")]
#[doc(hidden)]
pub mod encoding;
pub mod explain;
pub mod lookahead;
#[cfg(feature = "textbook")]
pub mod textbook;
pub mod transform;

// Shared with `ll1-codegen`, which pins this one exactly. They may change in any release.
#[doc(hidden)]
pub mod graph;
#[doc(hidden)]
pub mod index;
#[doc(hidden)]
pub mod marked;

#[cfg(all(doctest, feature = "textbook"))]
#[doc = include_str!("../README.md")]
mod readme {}

pub use analysis::Analysis;
pub use conflict::{Conflict, ConflictKind};
pub use grammar::{Grammar, Production, ProductionId, RuleId, Symbol, TerminalId};
pub use left_recursion::{LeftCall, LeftRecursion, LeftRecursionKind};
pub use sets::Sets;
pub use table::Table;
pub use terminal_set::TerminalSet;
pub use usefulness::Usefulness;
