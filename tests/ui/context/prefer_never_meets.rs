ll1::grammar! {
    #![contextual]
    token KEY = r"[a-z0-9]+";
    #[prefer]
    token NUMBER = r"[0-9]+";

    Pair -> KEY "=" NUMBER;
}

fn main() {}
