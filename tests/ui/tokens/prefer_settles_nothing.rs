ll1::grammar! {
    #[prefer]
    token WORD = r"[a-z]+";

    Start -> WORD "if";
}

fn main() {}
