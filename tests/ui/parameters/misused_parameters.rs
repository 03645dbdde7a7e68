mod uses {
    ll1::grammar! {
        S -> Comma Comma<"a", "b"> Coma<"a"> Plain<"a"> Comma<x:"a"> Comma<"a" "b"> Apply<"a">;
        Plain -> Comma<"a";
        Comma<T> -> T* % ",";
        Apply<F> -> F<"a">;
    }
}

mod definitions {
    ll1::grammar! {
        S -> "s";
        pub Public<T> -> T;
        Bound<T> -> x:T;
        Acts<T> -> T => { 1 };
        Repeated<T, T> -> T;
        #[rewrite] Marked<T> -> T;
        Again<T> -> T Again<T>?;
        Grows<T>: () -> T | "(" Grows<(T T)>;
        Differs<T> -> T;
        Differs -> "d";
    }
}

mod no_start {
    ll1::grammar! {
        Comma<T> -> T* % ",";
    }
}

mod unused {
    #![deny(warnings)]
    ll1::grammar! {
        S -> First<"a", "b">;
        First<A, B> -> A;
        Idle<T> -> T;
    }
}

fn main() {}
