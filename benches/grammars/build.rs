//! Generates the lalrpop contestants, and the variants of ll1's grammars.

use std::path::Path;
use std::{env, fs};

const CONTEXTUAL: &str = "#![contextual]";

/// The name of each variant, the file of its grammar, and the settings that it adds. Writing the
/// grammars out again would let them drift apart.
const VARIANTS: &[(&str, &str, &str)] = &[
    ("json_validate_contextual", "src/json/ll1_validate.rs", CONTEXTUAL),
    ("json_tree_contextual", "src/json/ll1_tree.rs", CONTEXTUAL),
    ("lua_contextual", "../examples/lua/grammar.rs", CONTEXTUAL),
];

fn main() {
    for &(name, path, settings) in VARIANTS {
        write_variant(name, path, settings);
    }

    println!("cargo::rerun-if-changed=grammars");
    #[cfg(feature = "all-peers")]
    lalrpop::Configuration::new()
        .use_cargo_dir_conventions()
        .set_in_dir("grammars")
        .process()
        .expect("the lalrpop grammars are valid");
}

/// The copy is for `include!`, so it goes without the file's own `//!` lines.
fn write_variant(name: &str, path: &str, settings: &str) {
    const OPENING: &str = "ll1::grammar! {";

    println!("cargo::rerun-if-changed={path}");
    let source = fs::read_to_string(path).expect(path);
    assert!(source.contains(OPENING), "{path} has no grammar");
    let lines: Vec<_> = source.lines().filter(|line| !line.starts_with("//!")).collect();
    let variant = lines.join("\n").replacen(OPENING, &format!("{OPENING} {settings}"), 1);
    let folder = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&folder).join(format!("{name}.rs")), variant).expect("OUT_DIR is writable");
}
