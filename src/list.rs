//! A list while it is being read.
//!
//! A list moves through frames and loops once for each element. If its address is ever taken, to grow
//! or to drop it, each such move is a copy through memory that stalls on the stores just before. So
//! here the slow paths work on a copy, and the list itself stays in registers.

use alloc::vec::Vec;
use core::mem::{self, ManuallyDrop};

const FIRST_CAPACITY: usize = 4;

/// A `Vec` in the making.
pub struct List<T>(ManuallyDrop<Vec<T>>);

impl<T> List<T> {
    /// No elements, and no allocation.
    pub const EMPTY: Self = Self(ManuallyDrop::new(Vec::new()));

    /// The list with `element` appended.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pushed(mut self, element: T) -> Self {
        let element = ManuallyDrop::new(element);
        if self.0.capacity() == 0 {
            mem::forget(mem::replace(&mut *self.0, Vec::with_capacity(FIRST_CAPACITY)));
        } else if self.0.len() == self.0.capacity() {
            let elements = grown((mem::take(&mut *self.0),));
            mem::forget(mem::replace(&mut *self.0, elements));
        }
        push_within_capacity(&mut self.0, element);
        self
    }

    /// The finished list.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish(mut self) -> Vec<T> {
        let elements = mem::take(&mut *self.0);
        mem::forget(self);
        elements
    }
}

impl<T> Drop for List<T> {
    #[inline(always)]
    fn drop(&mut self) {
        drop_copy((mem::take(&mut *self.0),));
    }
}

/// Appends to a vector that has room. The test lets the optimiser remove the one in `push`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn push_within_capacity<T>(elements: &mut Vec<T>, element: ManuallyDrop<T>) {
    assert!(elements.len() != elements.capacity());
    elements.push(ManuallyDrop::into_inner(element));
}

// The tuples below are what makes the caller pass a copy.

#[inline(never)]
fn grown<T>((mut elements,): (Vec<T>,)) -> Vec<T> {
    elements.reserve(1);
    elements
}

#[cold]
#[inline(never)]
fn drop_copy<T>(_: (Vec<T>,)) {}
