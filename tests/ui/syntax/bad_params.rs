mod generics {
    ll1::grammar! {
        params<1 + 1>(count: usize);
        Start -> "a";
    }
}

mod clause {
    ll1::grammar! {
        #[prefer]
        params<T>(value: &T) where T;
        Start -> value = "a";
    }
}

fn main() {}
