ll1::grammar! {
    #![contextual]
    token NAME = r"[a-z]+";
    token HEX = r"[0-9a-f]+";

    Command -> "load" Target NAME | "store" Target ";";
    Target -> "at" HEX?;
}

fn main() {}
