ll1::grammar! {
    Call -> "f" "(" Arguments ")";
    Arguments -> "x" "," Arguments;
}

fn main() {}
