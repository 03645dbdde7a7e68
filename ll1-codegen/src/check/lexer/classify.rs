//! Divides all characters into classes that no pattern tells apart.
//!
//! The characters are first cut into *intervals*, wherever a range of some set begins or ends. The
//! intervals that lie in exactly the same sets then form one class.

use std::collections::HashMap;
use std::ops::Range;

use ll1_core::index::IdVec;

use super::expression::{CharSetId, CharSets};
use crate::ir::lexer::alphabet::{Alphabet, Class, ClassId};

/// The most intervals that the sets may hold, counted once for each set. A large Unicode set holds
/// a few thousand.
const MAX_STEPS: usize = 1_000_000;

const FIRST_NON_ASCII: char = '\u{80}';

/// An alphabet, with what is needed of it only while the lexer is built and checked.
pub struct Classification {
    pub alphabet: Alphabet,
    /// The classes that make up each set, in order.
    pub members: IdVec<CharSetId, Vec<ClassId>>,
    /// For each class, the character that stands for it in messages.
    samples: IdVec<ClassId, char>,
}

/// The intervals that one set holds: for each of its ranges, a range of their positions.
type Intervals = Vec<Range<usize>>;

impl Classification {
    /// `None` if the sets are too many and too large.
    pub fn new(sets: &CharSets) -> Option<Self> {
        let starts = interval_starts(sets);
        let position = |letter: char| starts.partition_point(|&start| start < letter);
        let covered = |&(first, last): &(char, char)| {
            position(first)..successor(last).map_or(starts.len(), position)
        };
        let held = sets.values.map(|ranges| ranges.iter().map(covered).collect::<Intervals>());
        let steps = held.iter().flatten().map(Range::len).fold(0, usize::saturating_add);
        if steps > MAX_STEPS || starts.len() > u16::MAX.into() {
            return None;
        }

        let (mut classes, mut samples) = (IdVec::<ClassId, Class>::default(), IdVec::default());
        let mut class_of_colour = HashMap::new();
        let mut class_of_interval = Vec::new();
        for (&start, colour) in starts.iter().zip(colour_intervals(starts.len(), &held)) {
            let id = *class_of_colour.entry(colour).or_insert_with(|| {
                samples.push(start);
                classes.push(Class::default())
            });
            if start.is_ascii() {
                classes[id].ascii |= 1 << u32::from(start);
            } else {
                classes[id].has_non_ascii = true;
            }
            samples[id] = more_readable(samples[id], start);
            class_of_interval.push(id);
        }

        let members = held.map(|intervals| {
            let intervals = intervals.iter().cloned().flatten();
            let mut members: Vec<_> = intervals.map(|at| class_of_interval[at]).collect();
            members.sort();
            members.dedup();
            members
        });
        let ascii = class_of_interval[..FIRST_NON_ASCII as usize].to_vec();
        let mut ranges: Vec<_> =
            starts.into_iter().zip(class_of_interval).skip(ascii.len()).collect();
        ranges.dedup_by_key(|&mut (_, class)| class);
        Some(Self { alphabet: Alphabet { classes, ascii, ranges }, members, samples })
    }

    /// The most readable character of these classes.
    pub fn sample(&self, classes: impl Iterator<Item = ClassId>) -> Option<char> {
        classes.map(|class| self.samples[class]).reduce(more_readable)
    }
}

/// The first character of each interval, in order. Each ASCII character is an interval by itself.
fn interval_starts(sets: &CharSets) -> Vec<char> {
    let mut starts: Vec<char> = ('\0'..=FIRST_NON_ASCII).collect();
    for &(first, last) in sets.values.iter().flatten() {
        starts.push(first);
        starts.extend(successor(last));
    }
    starts.sort();
    starts.dedup();
    starts
}

/// Gives each of `count` intervals a number, its *colour*, so that two have the same colour exactly
/// if the same sets hold them.
fn colour_intervals(count: usize, sets: &[Intervals]) -> Vec<usize> {
    let mut colours = vec![0; count];
    let mut colour_count = 1;
    for intervals in sets {
        // The set repaints the intervals that it holds, with a new colour for each old one.
        let mut repainted = HashMap::new();
        for interval in intervals.iter().cloned().flatten() {
            let unused = colour_count + repainted.len();
            colours[interval] = *repainted.entry(colours[interval]).or_insert(unused);
        }
        colour_count += repainted.len();
    }
    colours
}

/// The next character, across the gap of the surrogates.
fn successor(letter: char) -> Option<char> {
    (letter..=char::MAX).nth(1)
}

fn more_readable(one: char, other: char) -> char {
    std::cmp::min_by_key(one, other, |&letter| (obscurity(letter), letter))
}

/// How badly the character would serve in an example.
fn obscurity(letter: char) -> u8 {
    match letter {
        'a'..='z' => 0,
        '0'..='9' | 'A'..='Z' => 1,
        '!'..='~' => 2,
        _ if letter == ' ' || letter.is_alphanumeric() => 3,
        _ => 4,
    }
}
