#![deny(warnings)]

ll1::grammar! {
    Start: u8 -> unused:"a" => { let mut one = 1; one };
}

fn main() {}
