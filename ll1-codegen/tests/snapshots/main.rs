//! The code emitted for a few small grammars, pretty-printed, so that a review sees what a change
//! to the compiler does to it.
//!
//! After such a change, run this and read the difference in the `.snap` files:
//!
//! ```text
//! INSTA_UPDATE=always cargo test -p ll1-codegen --test snapshots
//! ```

/// Compares the code for `grammar` with the file `{name}.snap` in this folder.
#[track_caller]
fn assert_emits(name: &str, grammar: &str) {
    let compiled = ll1_codegen::compile(grammar.parse().expect("Rust tokens"));
    assert!(compiled.errors.is_empty(), "{:?}", compiled.errors);
    assert!(compiled.warnings.is_empty(), "{:?}", compiled.warnings);
    let code = prettyplease::unparse(&syn::parse2(compiled.code).expect("the code is Rust"));

    insta::with_settings!({
        snapshot_path => ".",
        prepend_module_to_snapshot => false,
        omit_expression => true,
    }, {
        insta::assert_snapshot!(name, code);
    });
}

#[test]
fn tree_rules() {
    let grammar = r#"
        token NAME = r"[a-z]+";

        Value -> NAME | "[" Field* % "," "]" => Record;
        Field -> key:NAME "=" value:Value;
    "#;
    assert_emits("tree_rules", grammar);
}

#[test]
fn typed_operators() {
    let grammar = r#"
        token NUMBER = r"[0-9]+";

        Expr: i64 ->
            | #[left(1)] a:Expr "+" b:Expr => { a + b }
            | #[left(2)] a:Expr "*" b:Expr => { a * b }
            | #[prefix(3)] "-" a:Expr => { -a }
            | n:NUMBER => { n.parse()? }
            | "(" Expr ")";
    "#;
    assert_emits("typed_operators", grammar);
}

#[test]
fn extern_tokens() {
    let grammar = r#"
        extern Tok<'input>;
        token "," = Tok::Comma;
        token WORD: &'input str = Tok::Word(word) => { word };

        Words: Vec<&'input str> -> WORD+ % ",";
    "#;
    assert_emits("extern_tokens", grammar);
}

#[test]
fn recovery() {
    let grammar = r#"
        token NAME = r"[a-z]+";

        Program -> Statement*;
        #[recover]
        Statement -> "print" NAME ";" | "{" Statement* "}" => Block;
    "#;
    assert_emits("recovery", grammar);
}
