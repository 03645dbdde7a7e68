//! The readers of BNF, EBNF and yacc. Each must refuse a text or convert it to Rust tokens, and every place
//! that it gives must be in the text.

#![no_main]

use std::path::Path;

use ll1_cli::notation::{Notation, convert, guess};
use proc_macro2::TokenStream;

libfuzzer_sys::fuzz_target!(|text: &str| {
    guess(Path::new("grammar"), text);
    for notation in [Notation::Bnf, Notation::Ebnf, Notation::Yacc] {
        match convert(text, notation) {
            Err(refusal) => assert!(text.get(refusal.place).is_some()),
            Ok(conversion) => {
                assert!(conversion.text.parse::<TokenStream>().is_ok(), "{}", conversion.text);
                assert!(!conversion.text.contains(|it: char| it.is_control() && it != '\n'));
                let origins = (0..conversion.text.len()).map(|at| conversion.origin(at..at + 1));
                let warnings = conversion.warnings().into_iter().map(|warning| warning.place);
                assert!(origins.chain(warnings).all(|place| text.get(place).is_some()));
            }
        }
    }
});
