use std::borrow::Borrow;
use std::fmt;
use std::ops::Index;

use super::order::Positions;
use super::{SortedSet, sort};

/// A map in order of key. All maps with one type of key share the code that searches.
#[derive(Clone)]
pub struct SortedMap<K, V> {
    keys: SortedSet<K>,
    /// Each at the position of its key.
    values: Vec<V>,
}

/// The entries of a [`SortedMap`], in order.
pub struct Iter<'a, K, V> {
    keys: &'a [K],
    values: &'a [V],
    positions: Positions<'a>,
}

impl<K, V> SortedMap<K, V> {
    /// The empty map.
    pub fn new() -> Self {
        Self { keys: SortedSet::new(), values: Vec::new() }
    }

    /// The number of keys.
    pub fn len(&self) -> usize {
        self.keys.len()
    }

    /// Whether there is no key.
    pub fn is_empty(&self) -> bool {
        self.keys.is_empty()
    }

    /// The keys with their values, in order.
    pub fn iter(&self) -> Iter<'_, K, V> {
        self.into_iter()
    }

    /// The keys.
    pub fn keys(&self) -> &SortedSet<K> {
        &self.keys
    }

    /// The values, in order of key.
    pub fn into_values(mut self) -> Vec<V> {
        sort::rearrange(&mut self.values, self.keys.order.to_vec());
        self.values
    }
}

impl<K: Ord, V> SortedMap<K, V> {
    /// The value of a key.
    pub fn get<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        let Ok(place) = self.keys.find(key) else { return None };
        Some(&self.values.as_slice()[self.keys.order.get(place)])
    }

    /// The value of a key, to change.
    pub fn get_mut(&mut self, key: &K) -> Option<&mut V> {
        let Ok(place) = self.keys.find(key) else { return None };
        Some(&mut self.values.as_mut_slice()[self.keys.order.get(place)])
    }

    /// Whether the key has a value.
    pub fn contains_key<Q: Ord + ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.keys.contains(key)
    }

    /// Sets the value of a key.
    pub fn insert(&mut self, key: K, value: V) {
        let (len, position) = (self.keys.len(), self.keys.position_for(key));
        if position == len {
            self.values.push(value);
        } else {
            self.values.as_mut_slice()[position] = value;
        }
    }

    /// The value of a key, which becomes `value` if there is none.
    pub fn get_or(&mut self, key: K, value: V) -> &mut V {
        let (len, position) = (self.keys.len(), self.keys.position_for(key));
        if position == len {
            self.values.push(value);
        }
        &mut self.values.as_mut_slice()[position]
    }

    /// The value of a key, which `make` supplies if there is none.
    pub fn get_or_else(&mut self, key: K, make: impl FnOnce() -> V) -> &mut V {
        let (len, position) = (self.keys.len(), self.keys.position_for(key));
        if position == len {
            self.values.push(make());
        }
        &mut self.values.as_mut_slice()[position]
    }

    /// The value of a key, which becomes the default if there is none.
    pub fn get_or_default(&mut self, key: K) -> &mut V
    where
        V: Default,
    {
        self.get_or(key, V::default())
    }

    /// Takes a key out, and gives its value.
    pub fn remove(&mut self, key: &K) -> Option<V> {
        let Ok(place) = self.keys.find(key) else { return None };
        let position = self.keys.order.get(place);
        self.keys.remove_at(place);
        Some(self.values.swap_remove(position))
    }
}

impl<'a, K, V> Iterator for Iter<'a, K, V> {
    type Item = (&'a K, &'a V);
    fn next(&mut self) -> Option<Self::Item> {
        let position = self.positions.next()?;
        Some((&self.keys[position], &self.values[position]))
    }
}

impl<K, V> Default for SortedMap<K, V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: fmt::Debug, V: fmt::Debug> fmt::Debug for SortedMap<K, V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self).finish()
    }
}

impl<K: Ord, V> Index<&K> for SortedMap<K, V> {
    type Output = V;
    fn index(&self, key: &K) -> &V {
        let Some(value) = self.get(key) else { unreachable!("the key is in the map") };
        value
    }
}

impl<'a, K, V> IntoIterator for &'a SortedMap<K, V> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V>;
    fn into_iter(self) -> Self::IntoIter {
        let (keys, values) = (self.keys.members.as_slice(), self.values.as_slice());
        Iter { keys, values, positions: self.keys.order.positions() }
    }
}
