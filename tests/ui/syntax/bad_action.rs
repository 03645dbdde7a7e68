ll1::grammar! {
    Start -> NoArrow NoBraces TypedSpan Comma NoBar InGroup;
    NoArrow: u8 -> "a" { 1 };
    NoBraces: u8 -> "b" => 1 + 2 | "c" => { 3 };
    TypedSpan: usize -> "d" => |span: ll1::Span| { span.end };
    Comma: u8 -> "e" => { 1 }, "f" => { 2 };
    NoBar: u8 -> "g" => { 1 } "h" => { 2 };
    InGroup -> ("i" => { 1 } | "j");
}

fn main() {}
