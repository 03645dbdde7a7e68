ll1::grammar! {
    List -> "[" "x" ("," "x")* ","? "]";
}

fn main() {}
