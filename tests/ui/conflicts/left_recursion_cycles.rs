ll1::grammar! {
    Start -> A | C;
    A -> B;
    B -> A;
    #[rewrite]
    C -> D | "c";
    D -> C;
}

fn main() {}
