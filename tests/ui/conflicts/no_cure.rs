ll1::grammar! {
    Start -> Round | Square;
    Round -> "(" Round ")" | "a";
    Square -> "(" Square "]" | "b";
}

fn main() {}
