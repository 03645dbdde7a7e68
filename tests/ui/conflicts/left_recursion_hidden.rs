ll1::grammar! {
    A -> B A "x" | "a";
    B -> "b" | ε;
}

fn main() {}
