//! The part of a sorted set that does not depend on its types, and so is compiled once.

use std::cmp::Ordering;

use super::CollectVec;

/// Bounds how many positions an insertion moves.
const LONGEST_RUN: usize = 1024;

/// The positions of a set's members, least first.
#[derive(Clone, Default)]
pub struct Order {
    /// None is empty.
    runs: Vec<Vec<usize>>,
}

/// A place in an [`Order`], until that next changes.
#[derive(Clone, Copy)]
pub struct Place {
    run: usize,
    offset: usize,
}

/// The positions of an [`Order`], one by one.
pub struct Positions<'a> {
    run: &'a [usize],
    later: &'a [Vec<usize>],
}

impl Order {
    /// Where a key is, or else where it belongs. `compare` orders the one at a position against it.
    pub fn find(&self, compare: &dyn Fn(usize) -> Ordering) -> Result<Place, Place> {
        let [_, later @ ..] = self.runs.as_slice() else { return Err(Place { run: 0, offset: 0 }) };
        let run = match search(later.len(), &|run| compare(later[run][0])) {
            Ok(run) => run + 1,
            Err(run) => run,
        };
        let positions = self.runs[run].as_slice();
        match search(positions.len(), &|offset| compare(positions[offset])) {
            Ok(offset) => Ok(Place { run, offset }),
            Err(offset) => Err(Place { run, offset }),
        }
    }

    pub fn last(&self) -> Option<Place> {
        let offset = self.runs.last()?.len() - 1;
        Some(Place { run: self.runs.len() - 1, offset })
    }

    pub fn get(&self, place: Place) -> usize {
        self.runs[place.run][place.offset]
    }

    pub fn set(&mut self, place: Place, position: usize) {
        self.runs[place.run][place.offset] = position;
    }

    /// The position at what [`find`](Self::find) gave, which is `new` if there was none.
    pub fn get_or_insert(&mut self, found: Result<Place, Place>, new: usize) -> usize {
        match found {
            Ok(place) => self.get(place),
            Err(place) => {
                self.insert(place, new);
                new
            }
        }
    }

    fn insert(&mut self, place: Place, position: usize) {
        let Some(run) = self.runs.get_mut(place.run) else { return self.runs.push(vec![position]) };
        run.insert(place.offset, position);
        if run.len() > LONGEST_RUN {
            let upper = run.split_off(LONGEST_RUN / 2);
            self.runs.insert(place.run + 1, upper);
        }
    }

    pub fn remove(&mut self, place: Place) -> usize {
        let position = self.runs[place.run].remove(place.offset);
        if self.runs[place.run].is_empty() {
            self.runs.remove(place.run);
        }
        position
    }

    pub fn positions(&self) -> Positions<'_> {
        Positions { run: &[], later: &self.runs }
    }

    pub fn to_vec(&self) -> Vec<usize> {
        self.positions().collect_vec()
    }
}

impl Iterator for Positions<'_> {
    type Item = usize;
    fn next(&mut self) -> Option<usize> {
        if let ([], [run, later @ ..]) = (self.run, self.later) {
            (self.run, self.later) = (run, later);
        }
        let [position, rest @ ..] = self.run else { return None };
        self.run = rest;
        Some(*position)
    }
}

/// A binary search that tries the last one first, because most keys arrive in order.
fn search(len: usize, compare: &dyn Fn(usize) -> Ordering) -> Result<usize, usize> {
    let (mut start, mut end) = (0, len);
    let mut probe = len.saturating_sub(1);
    while start < end {
        match compare(probe) {
            Ordering::Less => start = probe + 1,
            Ordering::Equal => return Ok(probe),
            Ordering::Greater => end = probe,
        }
        probe = (start + end) / 2;
    }
    Err(start)
}
