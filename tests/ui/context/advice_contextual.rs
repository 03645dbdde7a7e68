ll1::grammar! {
    token KEY = r"[a-z0-9]+";
    token NUMBER = r"[0-9]+";

    Pair -> KEY "=" NUMBER;
}

fn main() {}
