//! The syntax trees of JSON, Lua and TOML. Every input is read as all three.

#![no_main]

// An example cannot be a dependency, and this must run exactly its grammar: hence `#[path]`.
#[path = "../../examples/common/mod.rs"]
mod common;
#[allow(dead_code)]
#[path = "../../examples/toml/document/mod.rs"]
mod document;
#[path = "../../examples/lua/literals.rs"]
mod literals;
#[allow(dead_code)]
#[path = "../../examples/lua/grammar.rs"]
mod lua;
#[allow(dead_code)]
#[path = "../../examples/toml/grammar.rs"]
mod toml;
mod tree_invariants;

/// Unlike the other two, this has no action and no `#[recover]`. Its comments give it named skips.
mod json {
    ll1::grammar! {
        #![syntax_tree]

        skip r"[ \t\r\n]+";
        skip LINE_COMMENT = r"//[^\r\n]*";
        skip BLOCK_COMMENT = r"/\*([^*]|\*+[^*/])*\*+/";
        token STRING = r#""([^"\\\x00-\x1F]|\\(["\\/bfnrt]|u[0-9A-Fa-f]{4}))*""#;
        token NUMBER = r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?";

        Value: () -> "null" | "true" | "false" | NUMBER | STRING | Array | Object;
        Array: () -> "[" Value* % "," "]";
        Object: () -> "{" Member* % "," "}";
        Member: () -> STRING ":" Value;
    }
}

/// Checks the tree of one grammar, with the default limits and with tight ones.
macro_rules! check {
    ($grammar:ident, $text:expr $(, $argument:expr)?) => {{
        let tree = $grammar::Parser::new($text $(, $argument)?).syntax_tree();
        let errors = $grammar::Parser::new($text $(, $argument)?).recovering().parse().errors;
        tree_invariants::check_errors(tree.errors(), &errors);
        tree_invariants::check_structure!($grammar::SyntaxKind, $text, &tree);

        let (max_depth, max_errors) = (1 + $text.len() % 8, 1 + $text.len() % 3);
        let limited = $grammar::Parser::new($text $(, $argument)?)
            .max_depth(max_depth)
            .recovering()
            .max_errors(max_errors)
            .syntax_tree();
        assert!(limited.errors().len() <= max_errors);
        assert!(!limited.errors().is_empty() || limited == tree);
        tree_invariants::check_structure!($grammar::SyntaxKind, $text, &limited);
    }};
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = &*String::from_utf8_lossy(bytes);
    check!(json, text);
    check!(lua, text);
    check!(toml, text, &mut document::Builder::default());
});
