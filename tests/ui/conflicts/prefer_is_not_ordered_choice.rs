ll1::grammar! {
    Name -> #[prefer] "id" "(" ")" | "id";
}

fn main() {}
