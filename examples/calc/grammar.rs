//! Arithmetic with variables, evaluated as it is parsed.

use std::collections::HashMap;

pub type Variables = HashMap<String, f64>;

ll1::grammar! {
    params(variables: &mut Variables);

    #[name("a number")]
    token NUMBER = r"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?";

    #[name("a name")]
    token NAME = r"[\p{XID_Start}_]\p{XID_Continue}*";

    #[name("an expression")]
    #[recover(f64::NAN)]
    Expr: f64 ->
        | #[prefix(0)] "let" name:NAME "=" a:Expr => { variables.insert(name.to_string(), a); a }
        | #[left(1)]   a:Expr "+" b:Expr          => { a + b }
        | #[left(1)]   a:Expr "-" b:Expr          => { a - b }
        | #[left(2)]   a:Expr "*" b:Expr          => { a * b }
        | #[left(2)]   a:Expr "/" b:Expr          => { a / divisor(b)? }
        | #[left(2)]   a:Expr "%" b:Expr          => { a % divisor(b)? }
        | #[prefix(3)] "-" a:Expr                 => { -a }
        | #[right(4)]  a:Expr "^" b:Expr          => { a.powf(b) }
        | number:NUMBER                           => { number.parse()? }
        | name:NAME                               => { look_up(variables, &name)? }
        | "(" Expr ")";
}

fn divisor(value: f64) -> Result<f64, &'static str> {
    if value == 0.0 { Err("division by zero") } else { Ok(value) }
}

fn look_up(variables: &Variables, name: &str) -> Result<f64, String> {
    variables
        .get(name)
        .copied()
        .ok_or_else(|| format!("`{name}` has no value: write `let {name} = …` first"))
}
