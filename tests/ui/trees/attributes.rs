ll1::grammar! {
    #![spans]
    token NAME = r"[a-z]+";

    Start -> span:NAME count:Count single:Single;
    #[spans]
    #[derive(Hash)]
    #[attr(repr(C))]
    Count: u8 -> #[attr(default)] "1" => { 1 };
    Single -> #[attr(repr(C))] "2" (#[attr(default)] "3" | "4");
}

fn main() {}
