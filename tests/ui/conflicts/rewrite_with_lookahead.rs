ll1::grammar! {
    Start -> Path "." "*";
    Path -> Path "." "name" | "name";
}

fn main() {}
