ll1::grammar! {
    #![visit]
    Start -> Visit Token Ref RefMut IO Io;
    Visit -> "visit";
    Token -> "token";
    Ref -> "&";
    RefMut -> "&mut";
    IO -> "IO";
    Io -> "io";
}

fn main() {}
