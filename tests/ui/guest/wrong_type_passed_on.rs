ll1::grammar! {
    token NUMBER = r"[0-9]+";
    Atom: i64 -> NUMBER | "(" Atom ")";
}

fn main() {}
