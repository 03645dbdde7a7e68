#![deny(warnings)]

ll1::grammar! {
    token UNUSED = r"[0-9]+";
    token NAME = r"[a-z]+";
    Start -> "+" => Plus;
    Unreachable -> NAME;
}

fn main() {}
