use super::PushAll;

/// Whole chains of iterators over a slice, each as one function.
pub trait SliceExt<T> {
    /// What `convert` makes of each item, in order.
    fn map_vec<'a, U>(&'a self, convert: impl FnMut(&'a T) -> U) -> Vec<U>
    where
        T: 'a;

    /// What `convert` makes of those items that it makes anything of, in order.
    fn filter_map_vec<'a, U>(&'a self, convert: impl FnMut(&'a T) -> Option<U>) -> Vec<U>
    where
        T: 'a;

    /// Copies of the items that `keep` accepts, in order.
    fn filter_vec(&self, keep: impl FnMut(&T) -> bool) -> Vec<T>
    where
        T: Clone;

    /// The sum of the items' measures, which saturates.
    fn total(&self, measure: impl FnMut(&T) -> usize) -> usize;

    /// The greatest of the items' measures; 0 if there is no item.
    fn greatest(&self, measure: impl FnMut(&T) -> usize) -> usize;
}

impl<T> SliceExt<T> for [T] {
    fn map_vec<'a, U>(&'a self, mut convert: impl FnMut(&'a T) -> U) -> Vec<U> {
        let (mut rest, mut converted) = (self, Vec::new());
        while let [item, later @ ..] = rest {
            converted.push(convert(item));
            rest = later;
        }
        converted
    }

    fn filter_map_vec<'a, U>(&'a self, mut convert: impl FnMut(&'a T) -> Option<U>) -> Vec<U> {
        let (mut rest, mut converted) = (self, Vec::new());
        while let [item, later @ ..] = rest {
            converted.push_some(convert(item));
            rest = later;
        }
        converted
    }

    fn filter_vec(&self, mut keep: impl FnMut(&T) -> bool) -> Vec<T>
    where
        T: Clone,
    {
        let (mut rest, mut kept) = (self, Vec::new());
        while let [item, later @ ..] = rest {
            if keep(item) {
                kept.push(item.clone());
            }
            rest = later;
        }
        kept
    }

    fn total(&self, mut measure: impl FnMut(&T) -> usize) -> usize {
        let (mut rest, mut total) = (self, 0_usize);
        while let [item, later @ ..] = rest {
            total = total.saturating_add(measure(item));
            rest = later;
        }
        total
    }

    fn greatest(&self, mut measure: impl FnMut(&T) -> usize) -> usize {
        let (mut rest, mut greatest) = (self, 0);
        while let [item, later @ ..] = rest {
            greatest = measure(item).max(greatest);
            rest = later;
        }
        greatest
    }
}
