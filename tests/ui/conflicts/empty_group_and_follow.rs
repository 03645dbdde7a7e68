ll1::grammar! {
    Call -> "f" ("(" ")" | ε) "(" "x" ")";
}

fn main() {}
