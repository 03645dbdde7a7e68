ll1::grammar! {
    #[raw]
    token TEXT = r"[a-z]+";
    #[except("if")]
    skip r" +";
    #[except(if)]
    token NAME = r"[A-Z]+";

    Start -> TEXT NAME;
}

fn main() {}
