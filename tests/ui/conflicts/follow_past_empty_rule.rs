ll1::grammar! {
    S -> A B "c";
    A -> "c" | ε;
    B -> "b" | ε;
}

fn main() {}
