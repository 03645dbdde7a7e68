//! What `#![visit]` generates.

use std::collections::BTreeMap;

use super::types::Ty;

/// The traits `Visit` and `VisitMut`, and their `walk_…` functions.
#[derive(Clone)]
pub struct Visitors {
    /// Every generated type, with its part of the names: `if_stmt`, as in `visit_if_stmt`.
    pub types: BTreeMap<Ty, String>,
    /// Whether there is a `VisitMut`. A tree in an arena cannot be changed.
    pub has_mut: bool,
}
