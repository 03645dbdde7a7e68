ll1::grammar! {
    Start -> "a" Part | "b" Part "y";
    Part -> "x" "y" | "x";
}

fn main() {}
