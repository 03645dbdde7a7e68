//! Hands diagnostics to the compiler.
