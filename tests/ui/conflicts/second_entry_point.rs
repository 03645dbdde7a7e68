ll1::grammar! {
    Program -> "program";
    pub Type -> "&" ("mut" "name" | "mut");
}

fn main() {}
