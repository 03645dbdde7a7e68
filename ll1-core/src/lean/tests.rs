//! Each stand-in against the original.

use std::collections::BTreeMap;

use super::{SortedMap, SortedSet, sort};

#[test]
fn a_map_agrees_with_a_b_tree() {
    let mut random = fastrand::Rng::with_seed(1);
    for keys in [1, 10, 10_000] {
        let (mut map, mut expected) = (SortedMap::new(), BTreeMap::new());
        for step in 0..20_000 {
            let key = random.u32(..keys);
            match random.u8(..8) {
                0 => assert_eq!(map.remove(&key), expected.remove(&key)),
                1 => assert_eq!(map.pop_last(), expected.pop_last()),
                2 => assert_eq!(map.get(&key), expected.get(&key)),
                3 => {
                    assert_eq!(map.entry(key).or_insert(step), expected.entry(key).or_insert(step))
                }
                _ => assert_eq!(map.insert(key, step), expected.insert(key, step)),
            }
        }
        assert!(map.iter().eq(&expected));
        map.retain(|key, _| key % 3 > 0);
        expected.retain(|key, _| key % 3 > 0);
        assert!(map.clone().into_iter().eq(expected.clone()));
        for (key, value) in expected {
            assert_eq!(map.remove(&key), Some(value));
        }
        assert_eq!(map.pop_last(), None);
    }
}

#[test]
fn sets_compare_by_members() {
    let set = SortedSet::from([3, 1, 2, 1]);
    assert_eq!(set, SortedSet::from([1, 2, 3]));
    assert_ne!(SortedSet::from([1, 2]), set);
    assert!(set.is_disjoint(&SortedSet::from([0, 4])) && !set.is_disjoint(&SortedSet::from([3])));
    assert_eq!(Vec::from_iter(set), [1, 2, 3]);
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
