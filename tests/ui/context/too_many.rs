ll1::grammar! {
    #![contextual]
    token NAME = r"[a-z]+";

    Start -> Nest NAME;
    Nest ->
        | "(a" Nest #[prefer] "aa"?
        | "(b" Nest #[prefer] "bb"?
        | "(c" Nest #[prefer] "cc"?
        | "(d" Nest #[prefer] "dd"?
        | "(e" Nest #[prefer] "ee"?
        | "(f" Nest #[prefer] "ff"?
        | "(g" Nest #[prefer] "gg"?
        | "(h" Nest #[prefer] "hh"?
        | "(i" Nest #[prefer] "ii"?
        | "(j" Nest #[prefer] "jj"?
        | "(k" Nest #[prefer] "kk"?
        | "(l" Nest #[prefer] "ll"?
        | "(m" Nest #[prefer] "mm"?
        | "(n" Nest #[prefer] "nn"?
        | ".";
}

fn main() {}
