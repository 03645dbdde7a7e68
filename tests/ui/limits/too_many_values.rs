macro_rules! doubled {
    ([] $($items:tt)*) => {
        ll1::grammar! {
            Start -> $($items)*;
            Word -> "a";
        }
    };
    ([$once:tt $($again:tt)*] $($items:tt)*) => { doubled!([$($again)*] $($items)* $($items)*); };
}

doubled!([1 2 3 4 5 6 7 8 9] Word);

fn main() {}
