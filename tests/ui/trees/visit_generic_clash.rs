ll1::grammar! {
    #![visit]
    params<Visit>(visitor: &Visit);
    Start -> "start";
}

fn main() {}
