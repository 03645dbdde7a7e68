//! Finds the name that a misspelt one was meant to be.

use ll1_core::lean::CollectVec;

/// The candidate that `word` is most likely a slip for.
pub fn closest<'a>(word: &str, candidates: &[&'a str]) -> Option<&'a str> {
    /// Comparing two names takes the product of their lengths.
    const LONGEST: usize = 48;
    let word = word.to_lowercase();
    let length = word.chars().count();
    if length > LONGEST {
        return None;
    }
    let (mut closest, mut too_far) = (None, length / 3 + 1);
    for &candidate in candidates {
        if candidate.chars().count().abs_diff(length) <= length / 3
            && let distance = distance(&word, &candidate.to_lowercase())
            && distance < too_far
        {
            (closest, too_far) = (Some(candidate), distance);
        }
    }
    closest
}

/// How many characters must be added, dropped, changed or swapped with a neighbour, none twice.
fn distance(one: &str, other: &str) -> usize {
    let (one, other) = (one.chars().collect_vec(), other.chars().collect_vec());
    let (one, other) = (&one[..], &other[..]);
    // A row for each prefix of `one` and a column for each of `other`, with the distance between them.
    let width = other.len() + 1;
    let table = &mut vec![0; (one.len() + 1) * width][..];
    for cell in 0..table.len() {
        let (row, column) = (cell / width, cell % width);
        table[cell] = if row == 0 || column == 0 {
            row + column
        } else if one[row - 1] == other[column - 1] {
            table[cell - width - 1]
        } else {
            let is_swap = row > 1
                && column > 1
                && one[row - 1] == other[column - 2]
                && one[row - 2] == other[column - 1];
            let changed = if is_swap { 2 } else { 1 };
            1 + table[cell - changed * (width + 1)].min(table[cell - width]).min(table[cell - 1])
        };
    }
    table[table.len() - 1]
}

#[cfg(test)]
mod tests {
    use super::distance;

    #[test]
    fn each_slip_counts_once() {
        let cases = [
            ("", "abc", 3),
            ("tokne", "token", 1),
            ("kitten", "sitting", 3),
            ("ca", "abc", 3),
            ("ab", "aba", 1),
            ("é", "e", 1),
        ];
        for (one, other, expected) in cases {
            assert_eq!([distance(one, other), distance(other, one)], [expected; 2], "{one}");
        }
    }
}
