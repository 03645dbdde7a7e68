ll1::grammar! {
    #[prefer]
    token WORD = r"[a-z]+";
    #[prefer]
    token HEX = r"[0-9a-f]+";

    Start -> WORD | HEX;
}

fn main() {}
