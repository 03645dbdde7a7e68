ll1::grammar! {
    token NUMBER = r"[0-9]+";
    Start -> Expresion "," Expresion | number | while Block | NAME | epsilon | EOF | _ | TX;
    Expression -> NUMBER;
    T -> "t";
    X -> "x";
}

fn main() {
    let _: Result<Start, ll1::Error> = parse("");
}
