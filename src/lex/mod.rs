//! Turning text into tokens.
