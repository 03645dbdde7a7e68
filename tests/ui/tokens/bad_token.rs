ll1::grammar! {
    #![no_skip]
    skip r" ";
    token "+" = r"\+";
    token MINUS = '-';
    token NUMBER: i64 = r"[0-9]+";
    Start -> "+" MINUS NUMBER "" "select"i "SELECT";
}

mod missing_extern {
    ll1::grammar! {
        token "+" = Tok::Plus;
        token NUMBER: i64 = Tok::Number(n) => { n };
        Sum: i64 -> a:NUMBER "+" b:NUMBER => { a + b };
    }
}

fn main() {}
