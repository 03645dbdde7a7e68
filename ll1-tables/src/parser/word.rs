//! Records as words, and the fields of bits in them.

/// One encoded record: a little-endian `u64`.
pub type Word = [u8; 8];

/// The `WIDTH` bits of a word from bit `FROM` up.
///
/// The interpreter decodes several records for each token. With constant parameters and forced
/// inlining, reading a field is a shift and a mask even in a debug build.
pub(super) enum Field<const FROM: u32, const WIDTH: u32> {}

impl<const FROM: u32, const WIDTH: u32> Field<FROM, WIDTH> {
    const MASK: u64 = (1 << WIDTH) - 1;

    /// A word with `value` in this field and 0 elsewhere. The compiler's limits on the size of a
    /// grammar see to it that the value fits.
    pub(super) const fn put(value: usize) -> u64 {
        (value as u64) << FROM
    }

    #[inline(always)]
    pub(super) const fn get(bits: u64) -> usize {
        (bits >> FROM & Self::MASK) as usize
    }
}
