#![deny(deprecated)]

ll1::grammar! {
    #[except("if", "Else")]
    token NAME = r"[a-z]+";

    Start -> NAME;
}

fn main() {}
