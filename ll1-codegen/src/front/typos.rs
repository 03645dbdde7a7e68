//! Finds the name that a misspelt one was meant to be.

/// The candidate that `word` is most likely a typo for, if any is close: apart from case, at most a
/// third of the word may be wrong. Of equally close candidates, the first is taken.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    /// Comparing two names takes the product of their lengths.
    const LONGEST: usize = 48;
    let word = word.to_lowercase();
    let length = word.chars().count();
    if length > LONGEST {
        return None;
    }
    let tolerance = length / 3;
    candidates
        .into_iter()
        .filter(|candidate| candidate.chars().count().abs_diff(length) <= tolerance)
        .map(|candidate| (candidate, distance(&word, &candidate.to_lowercase())))
        .filter(|&(_, distance)| distance <= tolerance)
        .min_by_key(|&(_, distance)| distance)
        .map(|(candidate, _)| candidate)
}

/// How many characters must be added, dropped, changed or swapped with a neighbour, none twice. This is
/// known as the optimal string alignment distance.
fn distance(one: &str, other: &str) -> usize {
    let one: Vec<_> = one.chars().collect();
    let other: Vec<_> = other.chars().collect();
    // `table[i][j]` is the distance between `one[..i]` and `other[..j]`.
    let mut table = vec![vec![0; other.len() + 1]; one.len() + 1];
    for i in 0..=one.len() {
        for j in 0..=other.len() {
            table[i][j] = if i == 0 || j == 0 {
                i + j
            } else if one[i - 1] == other[j - 1] {
                table[i - 1][j - 1]
            } else {
                let is_swap =
                    i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1];
                let before_change = if is_swap { table[i - 2][j - 2] } else { table[i - 1][j - 1] };
                1 + before_change.min(table[i - 1][j]).min(table[i][j - 1])
            };
        }
    }
    table[one.len()][other.len()]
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
