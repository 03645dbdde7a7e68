#![deny(deprecated)]

ll1::grammar! {
    #![visit]
    Start: () -> "start";
}

fn main() {}
