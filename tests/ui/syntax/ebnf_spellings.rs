ll1::grammar! {
    Start -> Many List Maybe Class Counted Angle Slash Commas Peg Bison Pest;
    Many -> "a" { "b" };
    List -> "c" { "," "c" };
    Maybe -> "d" [ "e" | "f" ];
    Class -> [a-z]+;
    Counted -> "g"{2,3};
    Angle -> <if-statement>;
    if_statement -> "if";
    Slash -> "h" / "i";
    Commas -> "j", "k", "l";
    Peg -> "m" ** ",";
    Bison -> "n" | %empty;
    Pest = { "o" ~ "p" };
}

fn main() {}
