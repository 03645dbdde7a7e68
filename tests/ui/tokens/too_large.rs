ll1::grammar! {
    token EXPLODING = r"[ab]*a[ab]{30}";
    token HUGE = r"((c{1000}){1000}){1000}";
    token NUMBER = r"[0-9]+";

    Start -> EXPLODING HUGE NUMBER;
}

fn main() {}
