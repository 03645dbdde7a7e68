//! The table interpreter: a second parser for the same grammar, which builds no values and knows why
//! it stops. It is compiled once, for all grammars.
//!
//! Each of these modules imports only from those above it:
//!
//! | Module | Job |
//! | --- | --- |
//! | [`tables`] | The grammar as data. |
//! | [`tokens`] | The input, from a text or from the user's lexer. |
//! | [`engine`] | The interpreter itself, and how it describes a syntax error. |
//! | [`recover`] | Repairs the input, so that a parse can go on after an error. |
//! | [`trace`] | Records and draws the moves of a parse. |
//! | [`acceptance`] | Only tells whether a text is valid, and which tokens it has. |
//! | [`finish`] | Runs the interpreter *after* a generated parser has failed. |
//! | [`checked`] | Has it follow a generated parser through tokens that can be read only once. |
//! | [`guided`] | Runs it *alongside* a generated parser. |
//! | [`recovering_text`] | Does so only around what is wrong with a text. |

mod acceptance;
mod checked;
mod engine;
mod finish;
mod guided;
mod recover;
mod recovering_text;
mod tables;
mod tokens;
mod trace;

pub use acceptance::Acceptance;
pub use checked::{CheckedSource, ExternGrammar, ExternReader};
pub use finish::{finish_text, finish_text_recovering};
pub use guided::recovering_external;
pub(crate) use recover::{Limits, Listener, replay};
pub use recovering_text::{RecoveringText, Reserve, without_errors};
pub use tables::Tables;
pub use tokens::ExternItem;
pub use trace::{Trace, trace_external, trace_text};
