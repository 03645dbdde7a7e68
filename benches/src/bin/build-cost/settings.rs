//! What `#![contextual]` and the tree settings add to a build of the `lua` example's grammar.

use ll1_benches::Result;
use ll1_benches::report::{Table, table};

use crate::large::median_build;
use crate::scratch::{LL1_AND_CORE, Scratch};

const PLAIN: &str = include_str!(concat!(env!("OUT_DIR"), "/lua_plain.rs"));
const CONTEXTUAL: &str = include_str!(concat!(env!("OUT_DIR"), "/lua_contextual.rs"));
const TREES: &str = include_str!(concat!(env!("OUT_DIR"), "/lua_every_tree_setting.rs"));

const PARSE: &str = "black_box(grammar::parse(&text).is_ok());";

/// What nothing calls is never compiled to machine code, so this uses each setting.
const USE_TREES: &str = "
    struct Walk;
    impl<'tree, 'input> grammar::Visit<'tree, 'input> for Walk {
        fn visit_token(&mut self, token: &'tree ll1::Token<'input>) { black_box(token); }
    }
    let bump = bumpalo::Bump::new();
    grammar::Visit::visit_chunk(&mut Walk, &grammar::parse(&text, &bump).unwrap());
    black_box(grammar::Parser::new(&text, &bump).syntax_tree());";

pub fn measure() -> Result<Table> {
    let scratch = Scratch::new("settings", &format!("{LL1_AND_CORE}\nbumpalo = \"*\""))?;
    scratch.copy("../examples/common/mod.rs", "src/common.rs")?;
    scratch.copy("../examples/lua/literals.rs", "src/literals.rs")?;
    scratch.copy("src/lua/arena_strings.rs", "src/arena_strings.rs")?;
    let row = |name: &str, grammar: &str, statements: &str| -> Result<[String; 3]> {
        let source = format!(
            "mod arena_strings; mod common; mod literals; mod grammar {{ {grammar} }}
            use std::hint::black_box;
            fn main() {{ let text = std::io::read_to_string(std::io::stdin()).unwrap(); {statements} }}"
        );
        let cpu_time = |profile| {
            median_build(&scratch, &source, profile).map(|cost| format!("{:.1} s", cost.cpu))
        };
        Ok([name.to_owned(), cpu_time("dev")?, cpu_time("release")?])
    };
    let rows = [
        row("`rewrite` alone", PLAIN, PARSE)?,
        row("and `contextual`", CONTEXTUAL, PARSE)?,
        row("and `spans`, `visit`, `arena`, `syntax_tree`", TREES, USE_TREES)?,
    ];
    Ok(table(["Settings", "Debug, CPU time", "Release, CPU time"], &rows))
}
