// A `#[prefer]` on the list would leave no input for `Arguments?`, so it is not advised.
ll1::grammar! {
    Call -> Designator Arguments?;
    Designator -> "f" ("(" "a" ")")*;
    Arguments -> "(" ("a" | "1") ")";
}

fn main() {}
