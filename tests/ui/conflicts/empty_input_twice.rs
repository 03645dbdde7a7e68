ll1::grammar! {
    Start -> "a"? | "b"?;
}

fn main() {}
