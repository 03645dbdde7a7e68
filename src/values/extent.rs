//! The place of a node in the input.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::Deref;

use super::Span;

/// The [`Span`] that `#![spans]` gives each node of a tree: from its first token to its last.
///
/// It dereferences to that span. All extents are equal, in order and hash too, so two trees are equal
/// however their inputs were spaced. To compare places, compare the spans.
///
/// ```
/// let extent = ll1::Extent::from(ll1::Span { start: 4, end: 7 });
/// assert_eq!(extent.range(), 4..7);
/// assert_eq!(extent, ll1::Extent::default());
/// assert_ne!(*extent, *ll1::Extent::default());
/// ```
#[derive(Clone, Copy, Default)]
pub struct Extent(Span);

impl From<Span> for Extent {
    #[inline]
    fn from(span: Span) -> Self {
        Self(span)
    }
}

impl Deref for Extent {
    type Target = Span;

    #[inline]
    fn deref(&self) -> &Span {
        &self.0
    }
}

impl fmt::Debug for Extent {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.range(), formatter)
    }
}

impl PartialEq for Extent {
    #[inline]
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Extent {}

impl PartialOrd for Extent {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Extent {
    #[inline]
    fn cmp(&self, _: &Self) -> Ordering {
        Ordering::Equal
    }
}

impl Hash for Extent {
    #[inline]
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

#[cfg(feature = "serde")]
impl serde::Serialize for Extent {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serde::Serialize::serialize(&self.0, serializer)
    }
}
