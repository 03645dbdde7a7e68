ll1::grammar! {
    Start -> Shapes Mixed Endless;
    Shapes ->
        | #[left(1)] Shapes "!"
        | #[right(2)] "-" Shapes
        | #[prefix(3)] Shapes "+" Shapes
        | #[postfix(4)] "(" Shapes ")"
        | #[left(5)] Shapes Shapes
        | "a";
    Mixed -> #[left(1)] Mixed "+" Mixed | #[right(1)] Mixed "-" Mixed | "b";
    Endless -> #[prefix(1)] "~" Endless;
}

fn main() {}
