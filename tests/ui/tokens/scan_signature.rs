ll1::grammar! {
    #[scan(comment)]
    skip r"--";

    Start -> "a";
}

fn comment(rest: &str) -> usize {
    rest.len()
}

fn main() {}
