ll1::grammar! {
    #![contextual]
    token REST = r"[^\n]+";

    Note -> "#" REST;
}

fn main() {}
