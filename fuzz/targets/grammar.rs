//! The whole compiler. It must not panic or hang, and for a grammar that it takes it must
//! write Rust.

#![no_main]

use ll1_codegen::Compiled;
use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// rustc has its own trouble with deeper input, and `syn` recurses on it.
const MAX_DEPTH: usize = 64;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(input) = text.parse::<TokenStream>() else { return };
    ll1_codegen::compile_for_editor(input.clone());
    let Compiled { code, errors, .. } = ll1_codegen::compile(input.clone());
    if errors.is_empty()
        && holds_valid_rust(input, 0)
        && let Err(error) = syn::parse2::<syn::File>(code.clone())
    {
        panic!("{error} in\n{code}");
    }
});

/// The macro passes the user's blocks, stand-ins, patterns and array lengths on unread, so only valid
/// ones can give valid output.
fn holds_valid_rust(input: TokenStream, depth: usize) -> bool {
    let mut follows_recover = false;
    input.into_iter().all(|tree| {
        let is_recover = matches!(&tree, TokenTree::Ident(name) if name == "recover");
        let is_stand_in = std::mem::replace(&mut follows_recover, is_recover);
        match &tree {
            TokenTree::Group(group) if depth == MAX_DEPTH => group.stream().is_empty(),
            TokenTree::Group(group) if !holds_valid_rust(group.stream(), depth + 1) => false,
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                syn::parse2::<syn::Block>(tree.into()).is_ok()
            }
            TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => {
                !group.to_string().contains(';') || syn::parse2::<syn::Expr>(tree.into()).is_ok()
            }
            TokenTree::Group(group) if is_stand_in => {
                syn::parse2::<syn::Expr>(group.stream()).is_ok()
            }
            // Only the macro knows where a token's pattern begins and ends.
            TokenTree::Ident(name) => name != "extern",
            _ => true,
        }
    })
}
