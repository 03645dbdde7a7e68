//! `Send` and its like for a long cycle of tree types. Rustdoc works them out in its own way, so
//! `.ci/run` also documents this file, as a crate by itself.

use std::cell::Cell;
use std::marker::PhantomPinned;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::MutexGuard;

// With `Box` in place of `Node`, a few more levels would pass rustc's default recursion limit.
ll1::grammar! {
    E0 -> E1 ("+0" E0)?; E1 -> E2 ("+1" E1)?; E2 -> E3 ("+2" E2)?;
    E3 -> E4 ("+3" E3)?; E4 -> E5 ("+4" E4)?; E5 -> E6 ("+5" E5)?;
    E6 -> E7 ("+6" E6)?; E7 -> E8 ("+7" E7)?; E8 -> E9 ("+8" E8)?;
    E9 -> E10 ("+9" E9)?; E10 -> E11 ("+10" E10)?; E11 -> E12 ("+11" E11)?;
    E12 -> E13 ("+12" E12)?; E13 -> E14 ("+13" E13)?; E14 -> E15 ("+14" E14)?;
    E15 -> E16 ("+15" E15)?; E16 -> E17 ("+16" E16)?; E17 -> E18 ("+17" E17)?;
    E18 -> E19 ("+18" E18)?; E19 -> E20 ("+19" E19)?; E20 -> E21 ("+20" E20)?;
    E21 -> E22 ("+21" E21)?; E22 -> E23 ("+22" E22)?; E23 -> E24 ("+23" E23)?;
    E24 -> E25 ("+24" E24)?; E25 -> E26 ("+25" E25)?; E26 -> E27 ("+26" E26)?;
    E27 -> E28 ("+27" E27)?; E28 -> E29 ("+28" E28)?; E29 -> E30 ("+29" E29)?;
    E30 -> E31 ("+30" E30)?; E31 -> E32 ("+31" E31)?; E32 -> E33 ("+32" E32)?;
    E33 -> E34 ("+33" E33)?; E34 -> E35 ("+34" E34)?; E35 -> E36 ("+35" E35)?;
    E36 -> E37 ("+36" E36)?; E37 -> E38 ("+37" E37)?; E38 -> E39 ("+38" E38)?;
    E39 -> E40 ("+39" E39)?;
    E40 -> "(" E0 ")" | "x";
}

#[test]
fn forty_levels_of_operators_have_every_auto_trait() {
    fn checked<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>(tree: T) -> T {
        tree
    }
    let tree = checked(parse("x +7 (x)").unwrap());
    assert_eq!(std::thread::spawn(|| parse("x +7 (x)")).join().unwrap(), Ok(tree));
}

/// Whether a type has a trait: the inherent constant hides that of `Lacks` only if its bound holds.
macro_rules! has {
    ($type:ty: $bound:path) => {{
        struct Probe<T>(T);
        #[allow(dead_code)]
        trait Lacks {
            const HAS: bool = false;
        }
        impl<T> Lacks for Probe<T> {}
        #[allow(dead_code)]
        impl<T: $bound> Probe<T> {
            const HAS: bool = true;
        }
        <Probe<$type>>::HAS
    }};
}

macro_rules! auto_traits {
    ($type:ty) => {
        [
            has!($type: Send),
            has!($type: Sync),
            has!($type: Unpin),
            has!($type: UnwindSafe),
            has!($type: RefUnwindSafe),
        ]
    };
}

#[test]
fn a_node_has_just_the_auto_traits_of_a_box() {
    struct Holder<T>(T);
    impl<T> ll1::__private::Tree for Holder<T> {}

    macro_rules! compare {
        ($($type:ty),*) => {$(
            assert_eq!(auto_traits!(ll1::Node<Holder<$type>>), auto_traits!(Box<Holder<$type>>));
        )*};
    }
    compare!(u8, Cell<u8>, MutexGuard<'static, u8>, &'static mut u8, *const u8, PhantomPinned);
    assert_eq!(auto_traits!(ll1::Node<Holder<Cell<u8>>>), [true, false, true, true, false]);
}
