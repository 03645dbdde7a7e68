//! The macro's compile errors, word for word. They are the same with and without default features.
//!
//! After changing a message, run with `TRYBUILD=overwrite` and read the difference.

#[test]
fn compile_errors() {
    trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
}
