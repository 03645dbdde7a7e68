ll1::grammar! {
    params(depth: usize);
    Start -> Twice Span Hides Keyword Unusable Reserved Mutable InGroup Nothing Late;
    Twice: usize -> a:"a" a:"b" => { a.len() };
    Span: usize -> span:"c" => |span| { span.end };
    Hides: usize -> depth:"d" => { depth.len() };
    Keyword -> type:"e";
    Unusable -> self:"f" _:"g";
    Reserved -> __ll1_state:"h";
    Mutable -> mut i:"i";
    InGroup: usize -> ("j" k:"k")? => { k.len() };
    Nothing -> "l" m:;
    Late -> n:#[prefer] "n"?;
}

mod parameters {
    ll1::grammar! {
        params(depth: usize, depth: u8);
        params(width: usize);
        Start: usize -> "a" => { depth + width };
    }
}

fn main() {}
