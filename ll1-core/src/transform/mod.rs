//! Rewriting a grammar without changing its language.
