#![deny(warnings)]

ll1::grammar! {
    Member -> Modifiers Body | "abstract" Signature | "extern" Modifiers Signature;
    Modifiers -> #[prefer] ("static" | "pub")*;
    Body -> "static" "{" "}" | "fn";
    // This one is also reached with no modifiers before it.
    Signature -> "pub" "fn" | "fn";
}

fn main() {}
