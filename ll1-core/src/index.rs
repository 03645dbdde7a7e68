//! Vectors that only one kind of index can open.

use std::marker::PhantomData;
use std::ops::{Deref, DerefMut, Index, IndexMut, Range};

use crate::lean::{CollectVec, SliceExt};

/// An index newtype, as declared by [`index_type!`](crate::index_type).
pub trait Id: Copy {
    /// The id at a position.
    fn at(index: usize) -> Self;
    /// The position of this id.
    fn position(self) -> usize;
}

/// Declares an index newtype.
#[doc(hidden)]
#[macro_export]
macro_rules! index_type {
    ($(#[$attribute:meta])* $visibility:vis struct $name:ident;) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $visibility struct $name(usize);

        impl $name {
            /// Its position among its kind, from 0.
            #[allow(dead_code)]
            $visibility const fn index(self) -> usize {
                self.0
            }
        }

        impl $crate::index::Id for $name {
            fn at(index: usize) -> Self {
                Self(index)
            }
            fn position(self) -> usize {
                self.0
            }
        }
    };
}

/// A vector indexed by `I`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IdVec<I, T>(Vec<T>, PhantomData<fn(I)>);

impl<I: Id, T> IdVec<I, T> {
    /// `len` copies of `value`.
    pub fn repeat(value: T, len: usize) -> Self
    where
        T: Clone,
    {
        Self(vec![value; len], PhantomData)
    }

    /// What `make` gives for each of the first `len` ids.
    pub fn from_fn(len: usize, mut make: impl FnMut(I) -> T) -> Self {
        let mut values = Vec::new();
        for index in 0..len {
            values.push(make(I::at(index)));
        }
        Self(values, PhantomData)
    }

    /// Appends `value` and gives its id.
    pub fn push(&mut self, value: T) -> I {
        self.0.push(value);
        I::at(self.0.len() - 1)
    }

    /// Every id, in order.
    pub fn ids(&self) -> Ids<I> {
        Ids::below(self.0.len())
    }

    /// The ids that `keep` accepts, in order.
    pub fn ids_where(&self, keep: impl Fn(I) -> bool) -> Vec<I> {
        let mut kept = Vec::new();
        for id in self.ids() {
            if keep(id) {
                kept.push(id);
            }
        }
        kept
    }

    /// What `convert` makes of each value, under the same ids.
    pub fn map<'a, U>(&'a self, convert: impl FnMut(&'a T) -> U) -> IdVec<I, U> {
        IdVec(self.0.map_vec(convert), PhantomData)
    }

    /// Every id with its value, in order.
    pub fn entries(&self) -> Entries<'_, I, T> {
        Entries { ids: self.ids(), values: self.0.as_slice() }
    }
}

impl<I: Id> IdVec<I, bool> {
    /// The ids whose value is `true`, in order.
    pub fn marked(&self) -> Vec<I> {
        self.ids_where(|id| self[id])
    }
}

/// Ids in order.
#[derive(Clone)]
pub struct Ids<I>(Range<usize>, PhantomData<fn(I)>);

impl<I> Ids<I> {
    /// The first `len` ids.
    pub fn below(len: usize) -> Self {
        Self(0..len, PhantomData)
    }
}

impl<I: Id> Iterator for Ids<I> {
    type Item = I;
    fn next(&mut self) -> Option<I> {
        let index = self.0.next()?;
        Some(I::at(index))
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<I: Id> DoubleEndedIterator for Ids<I> {
    fn next_back(&mut self) -> Option<I> {
        let index = self.0.next_back()?;
        Some(I::at(index))
    }
}

impl<I: Id> ExactSizeIterator for Ids<I> {}

/// The ids and values of an [`IdVec`], in order.
pub struct Entries<'a, I, T> {
    ids: Ids<I>,
    values: &'a [T],
}

impl<'a, I: Id, T> Iterator for Entries<'a, I, T> {
    type Item = (I, &'a T);
    fn next(&mut self) -> Option<Self::Item> {
        let index = self.ids.0.next()?;
        Some((I::at(index), &self.values[index]))
    }
}

impl<I, T> From<Vec<T>> for IdVec<I, T> {
    fn from(values: Vec<T>) -> Self {
        Self(values, PhantomData)
    }
}

impl<I, T> Default for IdVec<I, T> {
    fn default() -> Self {
        Self(Vec::new(), PhantomData)
    }
}

impl<I, T> FromIterator<T> for IdVec<I, T> {
    fn from_iter<Values: IntoIterator<Item = T>>(values: Values) -> Self {
        Self(values.into_iter().collect_vec(), PhantomData)
    }
}

impl<I, T> Deref for IdVec<I, T> {
    type Target = [T];
    fn deref(&self) -> &[T] {
        self.0.as_slice()
    }
}

impl<I, T> DerefMut for IdVec<I, T> {
    fn deref_mut(&mut self) -> &mut [T] {
        self.0.as_mut_slice()
    }
}

impl<I: Id, T> Index<I> for IdVec<I, T> {
    type Output = T;
    fn index(&self, id: I) -> &T {
        &self.0.as_slice()[id.position()]
    }
}

impl<I: Id, T> IndexMut<I> for IdVec<I, T> {
    fn index_mut(&mut self, id: I) -> &mut T {
        &mut self.0.as_mut_slice()[id.position()]
    }
}
