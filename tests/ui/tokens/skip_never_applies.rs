ll1::grammar! {
    skip r"\n";

    Start -> "a" "\n";
}

fn main() {}
