ll1::grammar! {
    #[rewrite]
    Start -> Start "x" Round | Start "x" Square | "s";
    Round -> "(" Round ")" | "r";
    Square -> "(" Square "]" | "q";
}

fn main() {}
