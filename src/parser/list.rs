//! A list while it is being read.
//!
//! A list moves through frames and loops once for each element. If its address is ever taken, to grow
//! or to drop it, each such move is a copy through memory that stalls on the stores just before. So
//! the slow paths work on a copy, and the list itself stays in registers.
//!
//! A debug build gains nothing by that, and would compile it all for each type of element. So there
//! a list is a plain `Vec`.

#[cfg(not(debug_assertions))]
pub use in_registers::List;
#[cfg(debug_assertions)]
pub use plain::List;

impl<T> List<T> {
    /// For a large grammar, which builds its lists as plain vectors.
    pub const EMPTY_VEC: alloc::vec::Vec<T> = alloc::vec::Vec::new();
}

#[cfg(debug_assertions)]
mod plain {
    use alloc::vec::Vec;

    /// A `Vec` in the making.
    pub struct List<T>(Vec<T>);

    impl<T> List<T> {
        /// No elements, and no allocation.
        pub fn empty() -> Self {
            Self(Vec::new())
        }

        /// The list with `element` appended.
        pub fn pushed(mut self, element: T) -> Self {
            self.0.push(element);
            self
        }

        /// The finished list.
        pub fn finish(self) -> Vec<T> {
            self.0
        }
    }
}

#[cfg(any(test, not(debug_assertions)))]
mod in_registers {
    use alloc::vec::Vec;
    use core::mem::{self, ManuallyDrop};

    /// As many as `Vec::push` would make room for.
    const FIRST_CAPACITY: usize = 4;

    /// A `Vec` in the making.
    pub struct List<T>(ManuallyDrop<Vec<T>>);

    impl<T> List<T> {
        /// No elements, and no allocation.
        ///
        /// A constant would be copied into a frame through memory, and stall like the list's other moves.
        #[inline(always)]
        pub fn empty() -> Self {
            Self(ManuallyDrop::new(Vec::new()))
        }

        /// The list with `element` appended.
        #[inline(always)]
        pub fn pushed(self, element: T) -> Self {
            let element = ManuallyDrop::new(element);
            let mut elements = ManuallyDrop::new(self.finish());
            if elements.len() == elements.capacity() {
                if elements.capacity() == 0 {
                    elements = ManuallyDrop::new(Vec::with_capacity(FIRST_CAPACITY));
                } else {
                    // rustc would merge a bare `Vec` with `elements`, and so take the list's own address.
                    // To build a tuple, it must copy.
                    let mut copy = (elements,);
                    grow(&mut copy.0);
                    elements = copy.0;
                }
            }
            // Lets the optimiser remove the slow path of `push`.
            assert!(elements.len() != elements.capacity());
            elements.push(ManuallyDrop::into_inner(element));
            Self(elements)
        }

        /// The finished list.
        #[inline(always)]
        pub fn finish(self) -> Vec<T> {
            mem::take(&mut *ManuallyDrop::new(self).0)
        }
    }

    impl<T> Drop for List<T> {
        #[inline(always)]
        fn drop(&mut self) {
            drop_copy((mem::take(&mut *self.0),));
        }
    }

    #[inline(never)]
    fn grow<T>(elements: &mut Vec<T>) {
        elements.reserve(1);
    }

    /// The tuple makes the caller copy the list, as in [`List::pushed`].
    #[cold]
    #[inline(never)]
    fn drop_copy<T>(_: (Vec<T>,)) {}

    #[test]
    fn elements_keep_their_order_and_are_dropped_once() {
        let shared = alloc::rc::Rc::new(());
        for length in 0..20 {
            let build =
                || (0..length).fold(List::empty(), |list, at| list.pushed((at, shared.clone())));
            drop(build());
            assert!(build().finish().into_iter().map(|(at, _)| at).eq(0..length));
            assert_eq!(alloc::rc::Rc::strong_count(&shared), 1);
            assert_eq!(
                (0..length).fold(List::empty(), |list, _| list.pushed(())).finish().len(),
                length
            );
        }
    }
}
