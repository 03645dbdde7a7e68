ll1::grammar! {
    Start -> ((((((((((((((((((((((((((((((((("a"))))))))))))))))))))))))))))))))) Deep;
    Deep: &&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&u8 -> => { todo!() };
}

macro_rules! doubled {
    ([] $($items:tt)*) => { ll1::grammar! { Start -> $($items)*; } };
    ([$once:tt $($again:tt)*] $($items:tt)*) => { doubled!([$($again)*] $($items)* $($items)*); };
}

mod too_big {
    doubled!([1 2 3 4 5 6 7 8 9 10 11 12 13 14 15] "a");
}

fn main() {}
