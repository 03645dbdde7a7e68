ll1::grammar! {
    E -> #[left(1)] #[prefer] E "and" E | #[nonassoc(2)] E "between" E "and" E | "x";
}

fn main() {}
