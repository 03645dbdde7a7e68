ll1::grammar! {
    skip r" *";
    token A = r"x*";

    Start -> A;
}

fn main() {}
