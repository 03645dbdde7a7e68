ll1::grammar! {
    Item -> Visibility "crate" ";";
    Visibility -> "crate" | ε;
}

fn main() {}
