ll1::grammar! {
    GRAMMAR -> "a";
}

fn main() {}
