ll1::grammar! {
    Block -> "{" Statement* "}";
    Statement -> "pass" | ε;
}

fn main() {}
