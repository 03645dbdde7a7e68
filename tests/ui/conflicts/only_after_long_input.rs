ll1::grammar! {
    Start: () -> A ("a" "b" | "a" "c");
    A -> B B B B;
    B -> C C C C;
    C -> D D D D;
    D -> E E E E;
    E -> F F F F;
    F -> G G G G;
    G -> H H H H;
    H -> I I I I;
    I -> J J J J;
    J -> "x" "x" "x" "x";
}

fn main() {}
