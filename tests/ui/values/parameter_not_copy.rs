ll1::grammar! {
    params(prefix: String);
    Start: usize -> "a" => { prefix.len() } | "b" => { 0 };
}

fn main() {}
