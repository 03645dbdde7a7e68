//! `ll1 check`, and what all commands have in common.

use crate::sandbox::{Sandbox, rust};

#[test]
fn a_sound_grammar_passes() {
    let run = Sandbox::with("g.rs", rust(r#"S -> "a" S?;"#)).run(&["check", "g.rs"]);
    assert_eq!((run.status, &*run.stdout, &*run.stderr), (0, "", "g.rs: no errors\n"));
}
