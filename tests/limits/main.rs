//! Inputs and grammars so deep, long or wide that a careless parser, or rustc, would give up.

mod auto_traits;
mod depth;
mod long_cycle;
mod long_rules;
mod syntax_tree;
mod wide;
