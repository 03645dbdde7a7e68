ll1::grammar! {
    Start -> Twice "," Loop "," Operator;
    Twice -> ("x"?)?;
    Loop -> ("y"?)*;
    Operator -> #[postfix(1)] Operator "!"? | "n";
}

fn main() {}
