//! Finds a key in a large table. Unlike a `HashMap`, it needs no second copy of the keys.

use std::hash::{BuildHasher, RandomState};
use std::mem;

/// A hash table of positions, with linear probing. It is never more than half full.
#[derive(Debug)]
pub struct Index {
    /// Their number is a power of two.
    slots: Vec<Slot>,
    /// Random, so that no document can be written to make its keys collide.
    seeds: [u64; 2],
}

#[derive(Clone, Copy, Debug)]
struct Slot {
    hash: usize,
    position: usize,
}

impl Slot {
    const VACANT: Self = Self { hash: 0, position: usize::MAX };

    fn is_taken(&self) -> bool {
        self.position != Self::VACANT.position
    }
}

impl Index {
    /// An index of distinct keys, with room for as many again.
    pub fn new<'a>(keys: impl ExactSizeIterator<Item = &'a str>) -> Self {
        let random = RandomState::new();
        let mut index = Self {
            slots: vec![Slot::VACANT; (4 * keys.len()).next_power_of_two()],
            seeds: [random.hash_one(0), random.hash_one(1)],
        };
        for (position, key) in keys.enumerate() {
            index.insert(index.hash(key), position);
        }
        index
    }

    /// One multiplication for every eight bytes, which on short keys is far quicker than SipHash.
    pub fn hash(&self, key: &str) -> usize {
        let [start, factor] = self.seeds;
        let mix = |state: u64, word: u64| {
            let product = u128::from(state ^ word) * u128::from(factor | 1);
            product as u64 ^ (product >> 64) as u64
        };
        let (words, rest) = key.as_bytes().as_chunks();
        let state = words.iter().fold(start, |state, &word| mix(state, u64::from_le_bytes(word)));
        let last = rest.iter().fold(1, |word, &byte| word << 8 | u64::from(byte));
        // The second round spreads keys that differ only in a digit or two.
        mix(mix(state, last), start) as usize
    }

    /// The positions of the keys with this hash.
    pub fn candidates(&self, hash: usize) -> impl Iterator<Item = usize> {
        let run = self.probes(hash).map(|at| self.slots[at]).take_while(Slot::is_taken);
        run.filter(move |slot| slot.hash == hash).map(|slot| slot.position)
    }

    /// Adds the key at `position`, which is also the number of keys so far.
    pub fn insert(&mut self, hash: usize, position: usize) {
        if 2 * position >= self.slots.len() {
            let larger = vec![Slot::VACANT; 2 * self.slots.len()];
            for slot in mem::replace(&mut self.slots, larger).into_iter().filter(Slot::is_taken) {
                self.place(slot);
            }
        }
        self.place(Slot { hash, position });
    }

    fn place(&mut self, slot: Slot) {
        let vacancy = self.probes(slot.hash).find(|&at| !self.slots[at].is_taken());
        self.slots[vacancy.expect("half of the slots are vacant")] = slot;
    }

    /// Every slot, in the order in which a key with this hash tries them.
    fn probes(&self, hash: usize) -> impl Iterator<Item = usize> + use<> {
        let count = self.slots.len();
        (0..count).map(move |step| hash.wrapping_add(step) & (count - 1))
    }
}
