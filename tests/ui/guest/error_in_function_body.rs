fn main() {
    ll1::grammar! {
        token NUMBER = r"[0-9]+";
        List -> items:Item* % ",";
        pub Item -> NUMBER => Number | "(" Lisst ")" => Nested;
    }

    let list: List = parse("1").unwrap();
    let _ = matches!(list.items[0], Item::Number(_));
    let _ = Parser::new("1").max_depth(8).parse_item();
    let _ = Parser::new("1").recovering().parse().errors;
    let _: &str = GRAMMAR;
}
