ll1::grammar! {
    Start -> Nothing Pair NoType Labelled;
    Nothing: bool -> "true" | "false" => { false };
    Pair: bool -> Nothing "&" Nothing;
    NoType -> "a" => { 1 } | "b" => { 2 };
    Labelled: bool -> "!" value:Nothing => value;
}

fn main() {}
