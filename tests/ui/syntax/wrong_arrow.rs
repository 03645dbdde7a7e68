ll1::grammar! {
    Start -> Bnf Yacc Ebnf Peg Typed NoArrow NoArrowTyped Generic Function Unclosed;
    Bnf ::= "a";
    Yacc: "b" | "c";
    Ebnf = "d";
    Peg <- "e";
    Typed: u8 = "f" => { 1 };
    NoArrow "g";
    NoArrowTyped: u8 "h" => { 1 };
    Generic(T) -> "i";
    Function: fn(u8) -> u8 -> "j" => { |x| x };
    Unclosed: Vec<u8 -> "k" => { vec![] };
    ε -> "l";
}

fn main() {}
