//! What a generated parser is built from: its source of tokens, its stack, and its lists.
//!
//! Two terms recur. A parser *takes* a token if it needs its value, and otherwise *passes* it. A
//! rule's *stand-in* is the value that `#[recover]` gives it when there is an error in it.

mod actions;
mod arena;
mod frames;
mod list;
mod settings;
mod source;

pub use actions::{Parameter, check, check_or, extent, span};
pub use arena::{ListPool, OpenList, check_arena_value};
pub use frames::{Frame, Frames};
pub use list::List;
pub use settings::{DEFAULT_MAX_DEPTH, DEFAULT_MAX_ERRORS, Recovering, Strict};
pub use source::{NO_MARK, REFUSED, Source};
