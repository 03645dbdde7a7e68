//! Divides all characters into classes that no pattern tells apart.

use std::ops::Range;

use ll1_core::index::IdVec;
use ll1_core::index_type;
use ll1_core::lean::{CollectVec, SortedMap, sort};

use super::expression::{SetId, Sets};

index_type! {
    /// Numbered in the order of their first characters, so those with ASCII are below 128.
    pub struct ClassId;
}

/// Bounds the intervals of all sets together. A large Unicode class has a few thousand.
const STEP_LIMIT: usize = 1_000_000;

const FIRST_NON_ASCII: char = '\u{80}';

pub struct Alphabet {
    pub classes: IdVec<ClassId, Class>,
    /// The classes that make up each set, in order.
    pub members: IdVec<SetId, Vec<ClassId>>,
    /// The class of each ASCII character.
    pub ascii: Vec<ClassId>,
    /// The first character and the class of each range of the others.
    pub ranges: Vec<(char, ClassId)>,
}

pub struct Class {
    /// A bit for each ASCII member.
    pub ascii: u128,
    pub has_others: bool,
    /// The member to show in messages.
    pub sample: char,
}

impl Alphabet {
    /// `None` if the sets are too many and too large.
    pub fn new(sets: &Sets) -> Option<Self> {
        let starts = interval_starts(sets);
        let index = |letter: char| starts.partition_point(|&start| start < letter);
        let span = |&(first, last): &(char, char)| {
            index(first)..successor(last).map_or(starts.len(), index)
        };
        let spans: IdVec<SetId, Vec<Range<usize>>> =
            sets.ranges.iter().map(|ranges| ranges.iter().map(span).collect_vec()).collect();
        let steps = spans.iter().flatten().map(Range::len).fold(0, usize::saturating_add);
        if steps > STEP_LIMIT || starts.len() > u16::MAX.into() {
            return None;
        }
        let intervals = |set: SetId| spans[set].iter().cloned().flatten();

        // Each set moves the intervals that it holds out of their groups, into new ones.
        let mut groups = vec![0; starts.len()];
        let mut group_count = 1;
        for set in sets.ranges.ids() {
            let mut moved = SortedMap::new();
            for interval in intervals(set) {
                let fresh = group_count + moved.len();
                groups[interval] = *moved.entry(groups[interval]).or_insert(fresh);
            }
            group_count += moved.len();
        }

        let (classes, class_of) = number_classes(&starts, &groups);
        let members = sets.ranges.ids().map(|set| {
            let mut members: Vec<ClassId> =
                intervals(set).map(|interval| class_of[interval]).collect_vec();
            sort::ascending(&mut members);
            members.dedup();
            members
        });
        let (ascii, others) = class_of.split_at(FIRST_NON_ASCII as usize);
        let mut ranges =
            starts[ascii.len()..].iter().copied().zip(others.iter().copied()).collect_vec();
        ranges.dedup_by_key(|&mut (_, class)| class);
        Some(Self { classes, members: members.collect(), ascii: ascii.to_vec(), ranges })
    }

    /// The most readable character of these classes.
    pub fn sample(&self, classes: &[ClassId]) -> Option<char> {
        classes
            .iter()
            .map(|&class| self.classes[class].sample)
            .min_by_key(|&letter| obscurity(letter))
    }
}

/// Cuts the characters into intervals that no set splits. Each ASCII character is one.
fn interval_starts(sets: &Sets) -> Vec<char> {
    let bounds =
        sets.ranges.iter().flatten().flat_map(|&(first, last)| [Some(first), successor(last)]);
    let mut starts: Vec<char> = ('\0'..=FIRST_NON_ASCII).chain(bounds.flatten()).collect_vec();
    sort::ascending(&mut starts);
    starts.dedup();
    starts
}

/// Makes a class of each group of intervals, and gives the class of each interval.
fn number_classes(starts: &[char], groups: &[usize]) -> (IdVec<ClassId, Class>, Vec<ClassId>) {
    let mut classes = IdVec::<ClassId, Class>::default();
    let mut ids = SortedMap::new();
    let mut class_of = Vec::new();
    for (&start, &group) in starts.iter().zip(groups) {
        let fresh = Class { ascii: 0, has_others: false, sample: start };
        let id = *ids.entry(group).or_insert_with(|| classes.push(fresh));
        let class = &mut classes[id];
        match start.is_ascii() {
            true => class.ascii |= 1 << u32::from(start),
            false => class.has_others = true,
        }
        class.sample = std::cmp::min_by_key(class.sample, start, |&letter| obscurity(letter));
        class_of.push(id);
    }
    (classes, class_of)
}

/// The next character, across the gap of the surrogates.
fn successor(letter: char) -> Option<char> {
    (letter..=char::MAX).nth(1)
}

fn obscurity(letter: char) -> (u8, char) {
    let rank = match letter {
        'a'..='z' => 0,
        '0'..='9' | 'A'..='Z' => 1,
        '!'..='~' => 2,
        _ if letter == ' ' || letter.is_alphanumeric() => 3,
        _ => 4,
    };
    (rank, letter)
}
