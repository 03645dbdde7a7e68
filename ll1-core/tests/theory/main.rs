//! The theory in `ll1-core`, checked against known answers and against the independent
//! implementations in `test_support`.

mod analysis;
#[cfg(feature = "textbook")]
mod bnf;
mod explain;
mod lookahead;
mod problems;
mod recogniser;
mod rewrite;
#[cfg(feature = "textbook")]
mod textbook_parsers;
mod transform;
