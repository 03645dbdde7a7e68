mod tokens {
    ll1::grammar! {
        tokn NUMBER = r"[0-9]+";
        NAME = r"[a-z]+";
        token = r"a";
        token COLON: r":";
        token EMPTY = ;
        token SELECT = "select"i;
        pub token PUBLIC = "P";
        skip SPACE r" ";
        pub(crate) Start -> NUMBER NAME COLON EMPTY SELECT PUBLIC;
        42;
    }
}

mod values {
    ll1::grammar! {
        extern u8;
        token ONE: u8 = n @ 1 => n;
        Start: -> ONE;
    }
}

mod params {
    ll1::grammar! {
        params(mut count: usize, names);
        Start: usize -> "a" => { count + names.len() };
    }
}

mod params_without_parentheses {
    ll1::grammar! {
        params count: usize;
        Start: usize -> "a" => { count };
    }
}

mod params_with_more {
    ll1::grammar! {
        params(count: usize) -> usize;
        Start: usize -> "a" => { count };
    }
}

mod no_rule {
    ll1::grammar! {}
}

fn main() {}
