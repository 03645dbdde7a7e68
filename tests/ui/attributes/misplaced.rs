ll1::grammar! {
    #![prefer]
    #[name("space")] skip r" ";
    #[rewrite] token NAME = r"[a-z]+";

    #[no_skip]
    Start -> NAME #[prefer] "1" Operators Twice Bars;
    #[left(1)]
    Operators -> (#[left(1)] "2" | "3") | #[scan(f)] "4" | #![rewrite] "5";
    #[rewrite] #[rewrite]
    Twice -> #[left(1)] #[right(1)] Twice "+" Twice | "6";
    Bars ->
        /// Seven.
        | "7"
        | "8" #[prefer];
    /// Nothing follows.
}

fn main() {}
