pub enum Tok {
    Plus,
    Add,
    Number(i64),
}

ll1::grammar! {
    #![no_skip]
    extern Tok;
    extern u8;
    skip r" ";
    token NAME = r"[a-z]+";
    token "+" = Tok::Plus;
    token "+" = Tok::Add;
    #[prefer] token TYPED: i64 = Tok::Number(0);
    token VALUED = Tok::Number(n) => { n };
    Start -> NAME "+" TYPED VALUED "-" "-";
}

fn main() {}
