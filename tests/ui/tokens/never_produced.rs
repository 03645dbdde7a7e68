ll1::grammar! {
    token BIT = r"[01]";
    token SIGN = r"[-+*/%]";
    token NOTHING = r"[a&&b]";
    #[prefer]
    token WORD = r"[a-z]+";
    token VOWEL = r"[aeiou]";

    Start -> "0" "1" BIT "-" "+" "*" "/" "%" SIGN NOTHING WORD VOWEL;
}

fn main() {}
