//! Generates the lalrpop contestants.

fn main() {
    println!("cargo::rerun-if-changed=grammars");
    #[cfg(feature = "all-peers")]
    lalrpop::Configuration::new()
        .use_cargo_dir_conventions()
        .set_in_dir("grammars")
        .process()
        .expect("the lalrpop grammars are valid");
}
