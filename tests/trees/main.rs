//! Spans, arenas and syntax trees.

mod random;
