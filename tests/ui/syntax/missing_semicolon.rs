ll1::grammar! {
    token NAME = r"[a-z]+"
    Start -> List Pair Last
    List -> "[" first:NAME
    pub Pair: Option<u8> -> "(" ")" => { None };
    Early -> "a"; | "b";
    Last -> Early
}

fn main() {
    let _: Result<Start, ll1::Error> = parse("");
}
