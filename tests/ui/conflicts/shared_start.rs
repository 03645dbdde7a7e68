ll1::grammar! {
    T -> "int" "*" T | "int" | "(" T ")";
}

fn main() {}
