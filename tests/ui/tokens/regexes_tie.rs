ll1::grammar! {
    token WORD = r"[a-z]{2,}";
    token HEX = r"[0-9a-f]+";

    Start -> WORD | HEX;
}

fn main() {}
