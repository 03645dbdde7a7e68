ll1::grammar! {
    #[name("a list")]
    #[name("a row")]
    List -> Item Tail;

    #[name("")]
    Item -> "x";

    Tail -> #[name("a dot")] "." | "!";
}

fn main() {}
