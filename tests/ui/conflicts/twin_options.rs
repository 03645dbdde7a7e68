ll1::grammar! {
    Range -> "n"? "n"? "..";
}

fn main() {}
