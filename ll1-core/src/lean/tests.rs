//! Each stand-in against the original.

use std::collections::{BTreeMap, BTreeSet};

use super::{PushAll, SliceExt, SortedMap, SortedSet, sort};

#[test]
fn a_map_agrees_with_a_b_tree() {
    let mut random = fastrand::Rng::with_seed(1);
    for keys in [1, 10, 10_000] {
        let (mut map, mut expected) = (SortedMap::new(), BTreeMap::new());
        for step in 0..20_000 {
            let key = random.u32(..keys);
            match random.u8(..8) {
                0 => assert_eq!(map.remove(&key), expected.remove(&key)),
                1 => assert_eq!(map.get_mut(&key), expected.get_mut(&key)),
                2 => assert_eq!(map.get(&key), expected.get(&key)),
                3 => assert_eq!(map.get_or(key, step), expected.entry(key).or_insert(step)),
                4 => assert_eq!(map.get_or_else(key, || step), expected.entry(key).or_insert(step)),
                _ => {
                    map.insert(key, step);
                    expected.insert(key, step);
                }
            }
        }
        assert!(map.iter().eq(&expected));
        assert!(map.clone().into_values().iter().eq(expected.values()));
        for (key, value) in expected {
            assert_eq!(map.remove(&key), Some(value));
        }
        assert!(map.is_empty());
    }
}

#[test]
fn a_set_agrees_with_a_b_tree() {
    let mut random = fastrand::Rng::with_seed(1);
    for values in [1, 10, 10_000] {
        let (mut set, mut expected) = (SortedSet::new(), BTreeSet::new());
        for _ in 0..20_000 {
            let value = random.u32(..values);
            match random.u8(..8) {
                0 => assert_eq!(set.remove(&value), expected.remove(&value)),
                1 => assert_eq!(set.pop_last(), expected.pop_last()),
                2 => assert_eq!(set.contains(&value), expected.contains(&value)),
                _ => assert_eq!(set.insert(value), expected.insert(value)),
            }
        }
        set.retain(&|value| value % 3 > 0);
        expected.retain(|value| value % 3 > 0);
        assert_eq!(set.iter().next(), expected.first());
        assert_eq!(set.to_vec(), Vec::from_iter(expected));
    }
}

#[test]
fn sets_compare_by_members() {
    let set = SortedSet::from_iter([3, 1, 2, 1]);
    assert_eq!(set, SortedSet::from_iter([1, 2, 3]));
    assert_ne!(SortedSet::from_iter([1, 2]), set);
    assert!(set.is_disjoint(&SortedSet::from_iter([0, 4])));
    assert!(!set.is_disjoint(&SortedSet::from_iter([3])));
    assert_eq!(set.to_vec(), [1, 2, 3]);
}

#[test]
fn sorting_is_stable() {
    let mut random = fastrand::Rng::with_seed(1);
    for len in 0..100 {
        let mut items: Vec<_> = (0..len).map(|index| (random.u8(..8), index)).collect();
        let mut expected = items.clone();
        expected.sort();
        sort::by_key(&mut items, |&(key, _)| key);
        assert_eq!(items, expected);
        random.shuffle(&mut items);
        sort::ascending(&mut items);
        assert_eq!(items, expected);
    }
}

#[test]
fn distinct_items_come_in_order() {
    assert_eq!(sort::distinct(vec![3, 1, 3, 2, 1]), [1, 2, 3]);
}

#[test]
fn a_range_is_replaced_as_splice_does() {
    for end in 0..=3 {
        for start in 0..=end {
            let (mut items, mut expected) = (vec![1, 2, 3], vec![1, 2, 3]);
            items.replace_range(start..end, 0);
            expected.splice(start..end, [0]);
            assert_eq!(items, expected);
        }
    }
}

#[test]
fn slice_methods_agree_with_iterators() {
    let mut random = fastrand::Rng::with_seed(1);
    for len in 0..20 {
        let items: Vec<_> = (0..len).map(|_| random.usize(..10)).collect();
        let half = |&item: &usize| (item % 2 == 0).then_some(item / 2);
        assert_eq!(items.map_vec(half), Vec::from_iter(items.iter().map(half)));
        assert_eq!(items.filter_map_vec(half), Vec::from_iter(items.iter().filter_map(half)));
        let kept = items.iter().filter(|&&item| item > 4);
        assert!(items.filter_vec(|&item| item > 4).iter().eq(kept));
        assert_eq!(items.total(|&item| item), items.iter().sum());
        assert_eq!(items.greatest(|&item| item), items.iter().copied().max().unwrap_or(0));
    }
    assert_eq!([usize::MAX, 1].total(|&item| item), usize::MAX);
}
