//! Compiles what the command has written, as its user would.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Runs a program of this one file, and gives what it prints. A warning fails it too. All programs
/// share their compiled dependencies, but the first takes a while.
pub fn run(name: &str, source: &str, arguments: &[PathBuf]) -> String {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let programs = Path::new(env!("CARGO_TARGET_TMPDIR")).join("programs");
    let folder = programs.join(name);
    fs::create_dir_all(folder.join("src")).unwrap();
    let manifest = format!(
        "[workspace]\n[package]\nname = {name:?}\nedition = \"2024\"\n[profile.dev]\ndebug = false\n\
         [dependencies]\nll1 = {{ path = {root:?} }}\n[lints.rust]\nwarnings = \"deny\"\n"
    );
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    fs::write(folder.join("src/main.rs"), source).unwrap();

    let output = Command::new(env!("CARGO"))
        .args(["run", "--quiet", "--offline", "--"])
        .args(arguments)
        .current_dir(folder)
        .env("CARGO_TARGET_DIR", programs.join("target"))
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}
