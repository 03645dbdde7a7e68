ll1::grammar! {
    Start -> Typed Tree;
    #[recover]
    Typed: u8 -> "a" => { 1 };
    #[recover(Tree::B)]
    Tree -> "b" | "c";
}

fn main() {}
