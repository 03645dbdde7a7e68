//! Whole crates of each edition: `no_std`, with `ll1` renamed and without its default features.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

const EDITIONS: [&str; 3] = ["2018", "2021", "2024"];

const VALID: &str = r#"
    //! A guest.
    #![no_std]
    #![deny(warnings, missing_docs)]
    #![forbid(unsafe_code)]

    parsing::grammar! {
        #![crate = ::parsing]
        params(count: &mut usize);
        token NUMBER = r"[0-9]+";

        #[recover]
        List -> "[" items:Item* % "," "]";
        Item -> Sum | List | "<" (Sum | List) Tail ">";
        Tail -> "." Tail | ε;
        Sum: u8 -> #[left(1)] a:Sum "+" b:Sum => { a + b } | n:NUMBER => { *count += 1; n.parse()? };
    }
"#;

const FAULTY: &str = r#"
    #![no_std]

    pub fn count() -> usize {
        parsing::grammar! { #![crate = parsing] Start ::= "a"*; }
        parse("a").map_or(0, |Start(all)| all.len())
    }
"#;

#[test]
fn every_edition_builds_and_reports_errors() {
    for edition in EDITIONS {
        let valid = check(edition, VALID);
        assert!(valid.status.success(), "{}", String::from_utf8_lossy(&valid.stderr));

        let faulty = String::from_utf8(check(edition, FAULTY).stderr).unwrap();
        let errors: Vec<_> = faulty.lines().filter(|line| line.starts_with("error")).collect();
        assert_eq!(errors[0], "error: a rule is written with `->`, not `::=`", "{faulty}");
        assert!(errors[1].ends_with("due to 1 previous error"), "{faulty}");
    }
}

fn check(edition: &str, source: &str) -> Output {
    let ll1 = Path::new(env!("CARGO_MANIFEST_DIR"));
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let guest = scratch.join("guest");
    // `tests/ui.rs` builds the macro here too. With the same profile, the two share most of that work.
    let target = scratch.with_file_name("tests").join("trybuild");
    let path = ll1.to_str().unwrap();
    let manifest = format!(
        r#"
        package = {{ name = "guest", version = "0.0.0", edition = "{edition}" }}
        lib.path = "lib.rs"
        dependencies.parsing = {{ package = "ll1", path = {path:?}, default-features = false }}
        profile.dev.debug = false
        [workspace]
        "#
    );
    fs::create_dir_all(&guest).unwrap();
    fs::write(guest.join("Cargo.toml"), manifest).unwrap();
    fs::write(guest.join("lib.rs"), source).unwrap();
    fs::copy(ll1.join("Cargo.lock"), guest.join("Cargo.lock")).unwrap();
    Command::new(env!("CARGO"))
        .args(["check", "--offline", "--color=never", "--target-dir"])
        .arg(target)
        .env("CARGO_INCREMENTAL", "0")
        .current_dir(guest)
        .output()
        .unwrap()
}
