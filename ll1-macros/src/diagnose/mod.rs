//! Explains what keeps a grammar from being LL(1).
