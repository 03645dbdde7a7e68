ll1::grammar! {
    #![no_skip(yes)]
    #[rewrite(all)]
    #[doc]
    E ->
        | #[right] E "^" E
        | #[nonassoc(a)] E "<" E
        | #[prefix(-1)] "-" E
        | #[postfix = 1] E "!"
        | "x";
}

fn main() {}
