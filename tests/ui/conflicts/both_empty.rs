ll1::grammar! {
    Body -> "{" (Fields | Methods) "}";
    Fields -> "field"*;
    Methods -> "method"*;
}

fn main() {}
