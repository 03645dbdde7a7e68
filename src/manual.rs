//! Makes the Rust in the manual into tests. The reference is the crate's own documentation.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {
        $(#[doc = include_str!(concat!("../", $path))] mod $name {})*
    };
}

pages! {
    readme: "README.md",
    coming_from: "docs/coming-from.md",
    errors: "docs/errors.md",
    limits: "docs/limits.md",
    theory: "docs/theory.md",
    tutorial: "docs/tutorial.md",
}
