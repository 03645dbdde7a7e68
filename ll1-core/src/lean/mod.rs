//! Stand-ins for the parts of `std` that are slowest to compile.
//!
//! Every user of the macro compiles this crate and the macro's, unoptimised. There each B-tree of a
//! new type and each call of a sort is thousands of lines of code, and each `collect`, `extend`,
//! `flat_map` or `sum` hundreds. A `for` loop over a slice is next to none.

mod slice;
pub mod sort;

use std::ops::Range;

pub use slice::SliceExt;

/// `collect` for vectors, which needs only the iterator's `next` to be compiled.
pub trait CollectVec: Iterator + Sized {
    /// The items, in order.
    fn collect_vec(self) -> Vec<Self::Item> {
        let mut items = Vec::new();
        for item in self {
            items.push(item);
        }
        items
    }
}

impl<Items: Iterator> CollectVec for Items {}

/// `extend` and `splice` for vectors, as plain loops.
pub trait PushAll<T> {
    /// Appends the items, in order.
    fn push_all(&mut self, items: impl IntoIterator<Item = T>);

    /// Appends a copy of each item, in order.
    fn push_copies(&mut self, items: &[T])
    where
        T: Clone;

    /// Appends a copy of each item, so that popping gives them in order.
    fn push_reversed(&mut self, items: &[T])
    where
        T: Clone;

    /// Appends the item, if there is one.
    fn push_some(&mut self, item: Option<T>);

    /// Puts one item in place of those in `range`.
    fn replace_range(&mut self, range: Range<usize>, item: T);
}

impl<T> PushAll<T> for Vec<T> {
    fn push_all(&mut self, items: impl IntoIterator<Item = T>) {
        for item in items {
            self.push(item);
        }
    }

    fn push_copies(&mut self, mut items: &[T])
    where
        T: Clone,
    {
        while let [item, later @ ..] = items {
            self.push(item.clone());
            items = later;
        }
    }

    fn push_reversed(&mut self, mut items: &[T])
    where
        T: Clone,
    {
        while let [earlier @ .., item] = items {
            self.push(item.clone());
            items = earlier;
        }
    }

    fn push_some(&mut self, item: Option<T>) {
        if let Some(item) = item {
            self.push(item);
        }
    }

    fn replace_range(&mut self, range: Range<usize>, item: T) {
        let mut after = self.split_off(range.end);
        self.truncate(range.start);
        self.push(item);
        self.append(&mut after);
    }
}
