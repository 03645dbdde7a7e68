ll1::grammar! {
    token NAME = r"[a-z]+";

    Arguments: usize -> "(" all:(NAME "=" NAME | NAME)* % "," ")" => { all.len() };
}

fn main() {}
