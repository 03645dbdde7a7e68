//! From token patterns to an automaton and its code.
