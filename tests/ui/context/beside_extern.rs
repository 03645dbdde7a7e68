ll1::grammar! {
    #![contextual]
    extern u8;
    token "a" = b'a';

    Start -> "a";
}

fn main() {}
