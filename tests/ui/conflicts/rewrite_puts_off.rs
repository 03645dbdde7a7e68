ll1::grammar! {
    #[rewrite]
    If -> "if" If | "if" If "else" If | "pass";
}

fn main() {}
