ll1::grammar! {
    token NAME = r"[a-z]+";
    token NAME = r"[A-Z]+";
    token Value = r"[0-9]+";
    Start -> NAME Value Labels;
    Value: u8 -> "1" => { 1 };
    Value: u16 -> "2" => { 2 };
    #[recover]
    Labels -> "+" => Sign | "-" => Sign | "!" => Error | "?" => Self;
}

fn main() {}
