pub struct Bump;

mod missing {
    ll1::grammar! {
        #![arena(bump)]
        Start -> "a"*;
    }
}

mod misspelled {
    ll1::grammar! {
        #![arena(bunp)]
        params(bump: &'input crate::Bump);
        Start -> "a"*;
    }
}

mod short_lived {
    ll1::grammar! {
        #![arena(bump)]
        params(bump: &crate::Bump);
        Start -> "a"*;
    }
}

mod owned {
    ll1::grammar! {
        #![arena(bump)]
        params(bump: crate::Bump);
        Start -> "a"*;
    }
}

fn main() {}
