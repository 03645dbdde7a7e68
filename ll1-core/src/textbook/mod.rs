//! The tools of a parsing course: BNF as books print it, the table-driven LL(1) parser, and SLR(1).
//!
//! ```
//! use ll1_core::textbook::{Class, Outcome, parse_ll1, read_bnf};
//! use ll1_core::Analysis;
//!
//! let reading = read_bnf("
//!     E → T X
//!     X → + E | ε
//!     T → int Y | ( E )
//!     Y → * T | ε
//! ")?;
//! let grammar = &reading.grammar;
//! assert_eq!(Class::of(grammar).to_string(), "LL(1); SLR(1)");
//!
//! let analysis = Analysis::new(grammar);
//! let trace = parse_ll1(grammar, &analysis, &reading.tokens("int * int")?);
//! assert_eq!(trace.outcome(), &Outcome::Accepted);
//! assert_eq!(trace.derivation(), [1, 4, 6, 4, 7, 3]);
//! # Ok::<(), ll1_core::textbook::Remark>(())
//! ```

mod bnf;
mod class;
mod predictive;
mod shift_reduce;
pub mod slr;
mod spelling;
mod trace;
mod tree;

#[doc(hidden)]
pub use bnf::transcript;
pub use bnf::{Doubt, Meaning, Reading, Remark, read_bnf, write_bnf};
pub use class::Class;
pub use predictive::parse_ll1;
pub use spelling::Spelling;
pub use trace::{Move, Outcome, Step, Trace};
pub use tree::{ParseTree, TreeNode};
