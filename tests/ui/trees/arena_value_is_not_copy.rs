pub struct Bump;

ll1::grammar! {
    #![arena(bump)]
    params(bump: &'input Bump);
    Start -> "(" Name ")";
    Name: String -> "a" => { String::new() };
}

fn main() {}
