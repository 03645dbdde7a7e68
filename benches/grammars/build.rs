//! Generates the lalrpop and lelwel contestants, and the variants of ll1's grammars.

use std::path::PathBuf;
use std::{env, fs};

/// Text that a grammar's file must hold, and what replaces it.
type Edits = &'static [(&'static str, &'static str)];

const OPENING: &str = "ll1::grammar! {";

const CONTEXTUAL: Edits = &[(OPENING, "ll1::grammar! { #![contextual]")];
const SYNTAX_TREE: Edits = &[(OPENING, "ll1::grammar! { #![syntax_tree]")];
const VISIT: Edits = &[(OPENING, "ll1::grammar! { #![visit]")];
const ALL_SPANS: Edits = &[("#[spans]", ""), (OPENING, "ll1::grammar! { #![spans]")];
const ARENA: Edits = &[("#![rewrite]", "#![rewrite] #![arena(bump)]"), BUMP_PARAMETER];
const BUMP_PARAMETER: (&str, &str) =
    ("\n    skip ", "\nparams(bump: &'input bumpalo::Bump); skip ");
const BASELINE: Edits = &[(OPENING, "::baseline::grammar! { #![crate = ::baseline]")];

/// Leaves out what `parse` does not use, which only takes time to build.
const PARSE_ONLY: Edits = &[("#![visit]", ""), ("#![syntax_tree]", "")];

/// A tree in an arena cannot hold a `Cow`.
const LUA_ARENA_STRINGS: Edits = &[
    ("use std::borrow::Cow;", "use super::arena_strings::keep;"),
    ("Cow<'input, [u8]>", "&'input [u8]"),
    (
        "literals::short_string(quoted.text())?",
        "keep(literals::short_string(quoted.text())?, bump)",
    ),
    (
        "literals::long_string(bracketed.text())",
        "keep(literals::long_string(bracketed.text()), bump)",
    ),
];

const JSON_VALIDATE: &str = "src/json/ll1_validate.rs";
const JSON_TREE: &str = "src/json/ll1_tree.rs";
const LUA: &str = "../examples/lua/grammar.rs";
const GRAPHQL: &str = "../tests/lexer/graphql/grammar.rs";

/// The name of each variant, the file of its grammar, and how it differs. Writing the grammars out
/// again would let them drift apart.
const VARIANTS: &[(&str, &str, &[Edits])] = &[
    ("json_validate_contextual", JSON_VALIDATE, &[CONTEXTUAL]),
    ("json_syntax_tree", JSON_VALIDATE, &[SYNTAX_TREE]),
    ("json_tree_contextual", JSON_TREE, &[CONTEXTUAL]),
    ("lua_contextual", LUA, &[PARSE_ONLY, CONTEXTUAL]),
    ("lua_arena", LUA, &[PARSE_ONLY, ARENA, LUA_ARENA_STRINGS]),
    ("graphql", GRAPHQL, &[VISIT]),
    ("graphql_arena", GRAPHQL, &[VISIT, ARENA]),
    // Only `build-cost` compiles these two.
    ("lua_plain", LUA, &[PARSE_ONLY]),
    ("lua_every_tree_setting", LUA, &[ALL_SPANS, ARENA, LUA_ARENA_STRINGS]),
    #[cfg(feature = "baseline")]
    ("lua_baseline", "../release/examples/lua/grammar.rs", &[BASELINE]),
    ("json_validate_baseline", JSON_VALIDATE, &[BASELINE]),
    ("json_tree_baseline", JSON_TREE, &[BASELINE]),
    ("json_stand_ins_baseline", "src/json/ll1_stand_ins.rs", &[BASELINE]),
    ("arithmetic_baseline", "src/arithmetic/with_ll1.rs", &[BASELINE]),
];

fn main() {
    for &(name, path, edits) in VARIANTS {
        write_variant(name, &read(path), edits);
    }

    println!("cargo::rerun-if-changed=grammars");
    #[cfg(feature = "all-peers")]
    generate_peers();
}

#[cfg(feature = "all-peers")]
fn generate_peers() {
    lalrpop::Configuration::new()
        .use_cargo_dir_conventions()
        .set_in_dir("grammars")
        .process()
        .expect("the lalrpop grammars are valid");

    // lelwel writes templates beside its input, so it gets a copy.
    let copy = output("json.llw");
    fs::write(&copy, read("grammars/json.llw")).expect("OUT_DIR is writable");
    let (copy, folder) = (copy.display().to_string(), output("").display().to_string());
    let is_valid = lelwel::compile(&copy, &folder, false, false, 0, false, false);
    assert!(is_valid.expect("OUT_DIR is writable"), "the lelwel grammar is invalid");
}

fn read(path: &str) -> String {
    println!("cargo::rerun-if-changed={path}");
    fs::read_to_string(path).expect(path)
}

fn output(file: &str) -> PathBuf {
    PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join(file)
}

/// The copy is for `include!`, so it goes without the file's own `//!` lines.
fn write_variant(name: &str, source: &str, edits: &[Edits]) {
    let lines: Vec<_> = source.lines().filter(|line| !line.starts_with("//!")).collect();
    let mut variant = lines.join("\n");
    for (old, new) in edits.concat() {
        assert!(variant.contains(old), "the grammar for {name} has no `{old}`");
        variant = variant.replacen(old, new, 1);
    }
    fs::write(output(&format!("{name}.rs")), variant).expect("OUT_DIR is writable");
}
