use std::borrow::Borrow;
use std::{fmt, mem};

use super::order::{Order, Place, Positions};

/// A set in order.
#[derive(Clone)]
pub struct SortedSet<T> {
    /// In no particular order.
    pub(super) members: Vec<T>,
    pub(super) order: Order,
}

/// The members of a [`SortedSet`], in order.
pub struct Iter<'a, T> {
    members: &'a [T],
    positions: Positions<'a>,
}

impl<T> SortedSet<T> {
    /// The empty set.
    pub fn new() -> Self {
        Self { members: Vec::new(), order: Order::default() }
    }

    /// The number of members.
    pub fn len(&self) -> usize {
        self.members.len()
    }

    /// Whether there is no member.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The members, in order.
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { members: self.members.as_slice(), positions: self.order.positions() }
    }

    /// Copies of the members, in order.
    pub fn to_vec(&self) -> Vec<T>
    where
        T: Clone,
    {
        let mut members = Vec::new();
        for member in self {
            members.push(member.clone());
        }
        members
    }
}

impl<T: Ord> SortedSet<T> {
    /// Whether the value is a member.
    pub fn contains<Q: Ord + ?Sized>(&self, value: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.find(value).is_ok()
    }

    /// Whether `other` has every member of this set.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.members.iter().all(|member| other.contains(member))
    }

    /// Whether the sets have no member in common.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        !self.members.iter().any(|member| other.contains(member))
    }

    /// Adds a value, and tells whether it is new.
    pub fn insert(&mut self, value: T) -> bool {
        let len = self.members.len();
        self.position_for(value) == len
    }

    /// Adds a copy of each value.
    pub fn insert_all(&mut self, values: &[T])
    where
        T: Clone,
    {
        for value in values {
            self.insert(value.clone());
        }
    }

    /// Adds every member of `other`.
    pub fn unite(&mut self, other: &Self)
    where
        T: Clone,
    {
        self.insert_all(&other.members);
    }

    /// Takes a value out, and tells whether it was a member.
    pub fn remove(&mut self, value: &T) -> bool {
        let Ok(place) = self.find(value) else { return false };
        self.remove_at(place);
        true
    }

    /// Takes the greatest member out.
    pub fn pop_last(&mut self) -> Option<T> {
        Some(self.remove_at(self.order.last()?))
    }

    /// Keeps only the members that `keep` accepts.
    pub fn retain(&mut self, keep: &dyn Fn(&T) -> bool) {
        let mut members = mem::take(self).members;
        while let Some(member) = members.pop() {
            if keep(&member) {
                self.insert(member);
            }
        }
    }

    pub(super) fn find<Q: Ord + ?Sized>(&self, value: &Q) -> Result<Place, Place>
    where
        T: Borrow<Q>,
    {
        let members = self.members.as_slice();
        self.order.find(&|position| members[position].borrow().cmp(value))
    }

    /// Where the value is among `members`. A new one goes last.
    pub(super) fn position_for(&mut self, value: T) -> usize {
        let position = self.order.get_or_insert(self.find(&value), self.members.len());
        if position == self.members.len() {
            self.members.push(value);
        }
        position
    }

    /// The last of `members` fills the gap.
    pub(super) fn remove_at(&mut self, place: Place) -> T {
        let gap = self.order.remove(place);
        if let Ok(filler) = self.find(&self.members.as_slice()[self.len() - 1]) {
            self.order.set(filler, gap);
        }
        self.members.swap_remove(gap)
    }
}

impl<'a, T> Iterator for Iter<'a, T> {
    type Item = &'a T;
    fn next(&mut self) -> Option<&'a T> {
        Some(&self.members[self.positions.next()?])
    }
}

impl<T> Default for SortedSet<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Ord> PartialEq for SortedSet<T> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.is_subset(other)
    }
}

impl<T: fmt::Debug> fmt::Debug for SortedSet<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self).finish()
    }
}

impl<T: Ord> FromIterator<T> for SortedSet<T> {
    fn from_iter<Values: IntoIterator<Item = T>>(values: Values) -> Self {
        let mut set = Self::new();
        for value in values {
            set.insert(value);
        }
        set
    }
}

impl<T: Ord + Clone> From<&[T]> for SortedSet<T> {
    fn from(values: &[T]) -> Self {
        let mut set = Self::new();
        set.insert_all(values);
        set
    }
}

impl<'a, T> IntoIterator for &'a SortedSet<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
