//! Stable sorts that all share one compiled copy of the standard one.

use std::cmp::Ordering;

use super::{CollectVec, SliceExt};

/// Sorts the items, least first.
pub fn ascending<T: Ord>(items: &mut [T]) {
    let sources = ascending_order(items);
    rearrange(items, sources);
}

/// The items, least first and each once.
pub fn distinct<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    ascending(&mut items);
    items.dedup();
    items
}

/// Sorts by a key, which is computed once for each item.
pub fn by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    let sources = ascending_order(&items.map_vec(key));
    rearrange(items, sources);
}

fn ascending_order<T: Ord>(items: &[T]) -> Vec<usize> {
    order(items.len(), &|one, other| items[one].cmp(&items[other]))
}

/// For each position, where the item that belongs there is now.
fn order(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut sources = (0..len).collect_vec();
    sources.sort_by(|&one, &other| compare(one, other));
    sources
}

/// Brings to each position the item at its source.
pub(super) fn rearrange<T>(items: &mut [T], sources: Vec<usize>) {
    follow_cycles(sources, &mut |one, other| items.swap(one, other));
}

fn follow_cycles(mut sources: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..sources.len() {
        let mut position = start;
        loop {
            let source = std::mem::replace(&mut sources[position], position);
            if source == start {
                break;
            }
            swap(position, source);
            position = source;
        }
    }
}
