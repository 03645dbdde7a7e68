ll1::grammar! {
    Start -> Open ";" Twins ";" Index ";" Juxtaposed*;
    Open -> #[left(1)] Open "+" Open | "if" Open "then" Open | "n";
    Twins -> #[left(1)] Twins "is" Twins | #[left(1)] Twins "is" "not" Twins | "n";
    Index -> #[left(1)] Index "+" Index | Index "[" "]" | "n";
    Juxtaposed -> #[left(1)] Juxtaposed "-" Juxtaposed | #[prefix(2)] "-" Juxtaposed | "n";
}

fn main() {}
