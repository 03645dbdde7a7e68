//! Stand-ins for the parts of `std` that are slowest to compile.
//!
//! Every user of the macro compiles this crate and the macro's, unoptimised. There each B-tree of a
//! new type and each call of a sort is thousands of lines of code, and each `collect` hundreds.

mod map;
mod order;
mod set;
pub mod sort;
#[cfg(test)]
mod tests;

pub use map::{Entry, SortedMap};
pub use set::SortedSet;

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

/// `extend` for vectors, which needs only the iterator's `next` to be compiled.
pub trait PushAll<T> {
    /// Appends the items, in order.
    fn push_all(&mut self, items: impl IntoIterator<Item = T>);
}

impl<T> PushAll<T> for Vec<T> {
    fn push_all(&mut self, items: impl IntoIterator<Item = T>) {
        for item in items {
            self.push(item);
        }
    }
}
