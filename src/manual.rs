//! Makes the Rust in the manual into tests. The reference is the crate's own documentation.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {
        $(#[doc = include_str!(concat!("../", $path))] mod $name {})*
    };
}

pages! {
    readme: "README.md",
    coming_from: "docs/coming-from.md",
    conflicts: "docs/conflicts.md",
    conflicts_attributes: "docs/conflicts/attributes.md",
    conflicts_empty_parts: "docs/conflicts/empty-parts.md",
    conflicts_endless_rules: "docs/conflicts/endless-rules.md",
    conflicts_left_recursion: "docs/conflicts/left-recursion.md",
    conflicts_long_operators: "docs/conflicts/long-operators.md",
    conflicts_shared_start: "docs/conflicts/shared-start.md",
    conflicts_where_a_part_ends: "docs/conflicts/where-a-part-ends.md",
    context: "docs/context.md",
    editor: "docs/editor.md",
    errors: "docs/errors.md",
    limits: "docs/limits.md",
    theory: "docs/theory.md",
    trees: "docs/trees.md",
    tutorial: "docs/tutorial.md",
}
