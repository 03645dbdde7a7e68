//! Divides all characters into classes that no pattern tells apart.

use std::collections::BTreeMap;
use std::ops::Range;

use ll1_core::index::IdVec;
use ll1_core::index_type;
use ll1_core::lean::{CollectVec, PushAll, SliceExt, sort};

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
        let spans = sets.ranges.map(|ranges| ranges.map_vec(span));
        let steps = spans.total(|spans| spans.total(Range::len));
        if steps > STEP_LIMIT || starts.len() > u16::MAX.into() {
            return None;
        }
        let intervals = spans.map(|spans| {
            let mut intervals = Vec::new();
            for span in spans {
                intervals.push_all(span.clone());
            }
            intervals
        });

        // Each set moves the intervals that it holds out of their groups, into new ones.
        let mut groups = vec![0; starts.len()];
        let mut group_count = 1;
        for intervals in intervals.iter() {
            let mut moved = BTreeMap::new();
            for &interval in intervals {
                let fresh = group_count + moved.len();
                groups[interval] = *moved.entry(groups[interval]).or_insert(fresh);
            }
            group_count += moved.len();
        }

        let (classes, class_of) = number_classes(&starts, &groups);
        let members =
            intervals.map(|intervals| sort::distinct(intervals.map_vec(|&at| class_of[at])));
        let ascii = class_of[..FIRST_NON_ASCII as usize].to_vec();
        let mut ranges = Vec::new();
        for interval in ascii.len()..starts.len() {
            if ranges.is_empty() || class_of[interval] != class_of[interval - 1] {
                ranges.push((starts[interval], class_of[interval]));
            }
        }
        Some(Self { classes, members, ascii, ranges })
    }

    /// The most readable character of these classes.
    pub fn sample(&self, classes: &[ClassId]) -> Option<char> {
        let mut sample = self.classes[*classes.first()?].sample;
        for &class in classes {
            sample = more_readable(sample, self.classes[class].sample);
        }
        Some(sample)
    }
}

/// Cuts the characters into intervals that no set splits. Each ASCII character is one.
fn interval_starts(sets: &Sets) -> Vec<char> {
    let mut starts = ('\0'..=FIRST_NON_ASCII).collect_vec();
    for ranges in sets.ranges.iter() {
        for &(first, last) in ranges {
            starts.push(first);
            starts.push_some(successor(last));
        }
    }
    sort::distinct(starts)
}

/// Makes a class of each group of intervals, and gives the class of each interval.
fn number_classes(starts: &[char], groups: &[usize]) -> (IdVec<ClassId, Class>, Vec<ClassId>) {
    let mut classes = IdVec::<ClassId, Class>::default();
    let mut ids = BTreeMap::new();
    let mut class_of = Vec::new();
    for &start in starts {
        let fresh = Class { ascii: 0, has_others: false, sample: start };
        let id = *ids.entry(groups[class_of.len()]).or_insert_with(|| classes.push(fresh));
        let class = &mut classes[id];
        match start.is_ascii() {
            true => class.ascii |= 1 << u32::from(start),
            false => class.has_others = true,
        }
        class.sample = more_readable(class.sample, start);
        class_of.push(id);
    }
    (classes, class_of)
}

/// The next character, across the gap of the surrogates.
fn successor(letter: char) -> Option<char> {
    (letter..=char::MAX).nth(1)
}

fn more_readable(one: char, other: char) -> char {
    if obscurity(other) < obscurity(one) { other } else { one }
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
