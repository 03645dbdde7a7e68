ll1::grammar! {
    Start -> Elided Unknown Opaque Inferred Own;
    Elided: &str -> a:"a" => { a.text() };
    Unknown: &'a str -> b:"b" => { b.text() };
    Opaque: impl Copy -> "c" => { 1 };
    Inferred: Vec<_> -> "d" => { vec![1] };
    Own: Self -> "e" => { todo!() };
}

mod parameter {
    ll1::grammar! {
        params(log: &mut impl std::fmt::Write);
        Start: () -> "a" => { log.write_str("a")? };
    }
}

fn main() {}
