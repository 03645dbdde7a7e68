//! Passes a run of bytes sixteen at a time. All the lexer's `unsafe` code is here.

use core::ops::ControlFlow::{self, Break, Continue};

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
use neon::first_stop;
#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
)))]
use portable::first_stop;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use sse2::first_stop;

/// How many bytes a vector holds.
const STEP: usize = 16;

/// The first offset from `position` on whose byte is not in a set, or the end of `bytes`.
///
/// `ASCII` has a bit for each ASCII member. `OTHERS` says whether all other bytes are members, or
/// none is; either way a run of whole characters is passed without decoding it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn pass_while<const ASCII: u128, const OTHERS: bool>(
    bytes: &[u8],
    mut position: usize,
) -> usize {
    let set = const { &ByteSet::new(ASCII, OTHERS) };
    if let Some(range) = const { ByteSet::new(ASCII, OTHERS).as_narrow_range() } {
        match pass_short_run(bytes, position, range) {
            Break(end) => return end,
            Continue(further) => position = further,
        }
    }
    while let Some(chunk) = chunk_at(bytes, position) {
        if let Some(stop) = first_stop(chunk, set) {
            return position + stop;
        }
        position += STEP;
    }
    // The last few bytes of the input. A call for them would cost every caller a stack frame.
    while position < bytes.len() && set.members[bytes[position] as usize] {
        position += 1;
    }
    position
}

/// Passes the start of a run of digits, or of another narrow range.
///
/// Such runs are mostly short. So the first two bytes are tested by branches, which the processor
/// predicts and need not wait for. The next sixteen are tested as integers, whose result is ready in
/// half the time of a vector's.
#[cfg_attr(not(debug_assertions), inline(always))]
fn pass_short_run(bytes: &[u8], position: usize, (first, last): (u8, u8)) -> Progress {
    match chunk_at(bytes, position) {
        None => Continue(position),
        Some(&[byte, _]) if byte < first || last < byte => Break(position),
        Some(&[_, byte]) if byte < first || last < byte => Break(position + 1),
        Some(_) => pass_two_words(bytes, position + 2, (first, last)),
    }
}

/// Passes up to sixteen bytes of an ASCII range, as two integers.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn pass_two_words(
    bytes: &[u8],
    mut position: usize,
    (first, last): (u8, u8),
) -> Progress {
    const ONES: u64 = u64::MAX / 0xFF;
    let Some(chunk) = chunk_at::<STEP>(bytes, position) else { return Continue(position) };
    for &word in chunk.as_chunks().0 {
        let bits = u64::from_le_bytes(word);
        // The first byte outside the range has some bit set here, and none before it does.
        let stops = if first == last {
            bits ^ (ONES * u64::from(first))
        } else {
            // Such a byte may also borrow from or carry into the later ones, but those do not matter.
            let below = bits.wrapping_sub(ONES * u64::from(first));
            let above = bits.wrapping_add(ONES * u64::from(0x7F - last));
            (below | above) & (ONES * 0x80)
        };
        if stops != 0 {
            return Break(position + stops.trailing_zeros() as usize / 8);
        }
        position += word.len();
    }
    Continue(position)
}

/// `Break` with the end of a run, or `Continue` with an offset up to which it has been passed.
type Progress = ControlFlow<usize, usize>;

/// The `N` bytes from `position` on. The safe ways to get them compare twice. This compares once, with
/// a limit that does not change within a loop.
#[cfg_attr(not(debug_assertions), inline(always))]
fn chunk_at<const N: usize>(bytes: &[u8], position: usize) -> Option<&[u8; N]> {
    if position < bytes.len().saturating_sub(N - 1) {
        // SAFETY: `position + N` is at most the length, and an array of bytes needs no alignment.
        Some(unsafe { &*bytes.as_ptr().add(position).cast() })
    } else {
        None
    }
}

/// A set of bytes as ranges of ASCII, which the optimiser unrolls into a few comparisons.
struct ByteSet {
    /// The first and last byte of each.
    ranges: [(u8, u8); 64],
    count: usize,
    /// Whether the set is all that lies outside the ranges.
    inverted: bool,
    members: [bool; 256],
}

impl ByteSet {
    const fn new(ascii: u128, others: bool) -> Self {
        let mut set =
            Self { ranges: [(0, 0); 64], count: 0, inverted: others, members: [others; 256] };
        let mut byte = 0;
        while byte < 128 {
            set.members[byte] = ascii >> byte & 1 == 1;
            byte += 1;
        }
        let mut rest = if others { !ascii } else { ascii };
        while rest != 0 {
            let first = rest.trailing_zeros();
            let last = first + (rest >> first).trailing_ones() - 1;
            set.ranges[set.count] = (first as u8, last as u8);
            set.count += 1;
            rest &= u128::MAX << last << 1;
        }
        set
    }

    /// The set, if it is one range no wider than the digits.
    const fn as_narrow_range(&self) -> Option<(u8, u8)> {
        let (first, last) = self.ranges[0];
        if self.count == 1 && !self.inverted && last - first < 10 {
            Some((first, last))
        } else {
            None
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn ranges(&self) -> &[(u8, u8)] {
        &self.ranges[..self.count]
    }
}

// Each of the next three modules has a `first_stop`: the index of the first byte of `chunk` that is
// not in `set`, if there is one.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse2 {
    use core::arch::x86_64::{
        _mm_cmpeq_epi8, _mm_loadu_si128, _mm_min_epu8, _mm_movemask_epi8, _mm_or_si128,
        _mm_set1_epi8, _mm_setzero_si128, _mm_sub_epi8,
    };

    use super::{ByteSet, STEP};

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn first_stop(chunk: &[u8; STEP], set: &ByteSet) -> Option<usize> {
        // SAFETY: this module is compiled only with SSE2, and the one load, which need not be
        // aligned, reads exactly the 16 bytes of `chunk`.
        let inside = unsafe {
            let bytes = _mm_loadu_si128(chunk.as_ptr().cast());
            let mut inside = _mm_setzero_si128();
            for &(first, last) in set.ranges() {
                let offsets = _mm_sub_epi8(bytes, _mm_set1_epi8(first as i8));
                let clamped = _mm_min_epu8(offsets, _mm_set1_epi8((last - first) as i8));
                inside = _mm_or_si128(inside, _mm_cmpeq_epi8(offsets, clamped));
            }
            _mm_movemask_epi8(inside)
        };
        let stops = if set.inverted { inside } else { inside ^ 0xFFFF };
        if stops == 0 { None } else { Some(stops.trailing_zeros() as usize) }
    }
}

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon {
    use core::arch::aarch64::{
        vcleq_u8, vdupq_n_u8, vget_lane_u64, vld1q_u8, vorrq_u8, vreinterpret_u64_u8,
        vreinterpretq_u16_u8, vshrn_n_u16, vsubq_u8,
    };

    use super::{ByteSet, STEP};

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn first_stop(chunk: &[u8; STEP], set: &ByteSet) -> Option<usize> {
        // SAFETY: this module is compiled only with NEON, and the one load, which need not be
        // aligned, reads exactly the 16 bytes of `chunk`.
        let inside = unsafe {
            let bytes = vld1q_u8(chunk.as_ptr());
            let mut inside = vdupq_n_u8(0);
            for &(first, last) in set.ranges() {
                let offsets = vsubq_u8(bytes, vdupq_n_u8(first));
                inside = vorrq_u8(inside, vcleq_u8(offsets, vdupq_n_u8(last - first)));
            }
            // NEON cannot gather one bit from each byte, but a narrowing shift gathers four.
            vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(vreinterpretq_u16_u8(inside))))
        };
        let stops = if set.inverted { inside } else { !inside };
        if stops == 0 { None } else { Some(stops.trailing_zeros() as usize / 4) }
    }
}

/// Treats an integer as a vector, with each byte's verdict in its top bit.
#[allow(dead_code, reason = "compiled everywhere, so that it is tested everywhere")]
mod portable {
    use super::{ByteSet, STEP};

    const ONES: u128 = u128::MAX / 0xFF;
    const TOPS: u128 = ONES * 0x80;

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn first_stop(chunk: &[u8; STEP], set: &ByteSet) -> Option<usize> {
        let bytes = u128::from_le_bytes(*chunk);
        // Without the top bits, no sum below carries into the next byte.
        let low = bytes & !TOPS;
        let mut inside = 0;
        for &(first, last) in set.ranges() {
            let from_first = low + ONES * u128::from(0x80 - first);
            let past_last = low + ONES * u128::from(0x7F - last);
            inside |= from_first & !past_last & !bytes;
        }
        let stops = TOPS & if set.inverted { inside } else { !inside };
        if stops == 0 { None } else { Some(stops.trailing_zeros() as usize / 8) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_implementations_find_the_first_byte_outside_a_set() {
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..20_000 {
            let (one, other) = (random.u128(..), random.u128(..));
            let choices = [0, u128::MAX, u128::MAX / 3, one, one | other, one >> random.u8(..128)];
            let (ascii, others) = (choices[round % choices.len()], random.bool());
            let is_member = |byte: u8| if byte < 128 { ascii >> byte & 1 == 1 } else { others };

            let members = random.usize(..=STEP);
            let chunk: [u8; STEP] = core::array::from_fn(|index| {
                let mut tries = core::iter::repeat_with(|| random.u8(..)).take(20);
                tries.find(|&byte| index >= members || is_member(byte)).unwrap_or(0)
            });
            let expected = chunk.iter().position(|&byte| !is_member(byte));
            let set = ByteSet::new(ascii, others);
            assert_eq!(first_stop(&chunk, &set), expected, "{ascii:x} {others} {chunk:?}");
            assert_eq!(
                portable::first_stop(&chunk, &set),
                expected,
                "{ascii:x} {others} {chunk:?}"
            );
        }
    }

    #[test]
    fn a_run_of_one_byte_ends_at_any_other() {
        for outsider in (0..=u8::MAX).filter(|&byte| byte != b' ') {
            for stop in 0..40 {
                let mut bytes = [b' '; 40];
                bytes[stop] = outsider;
                assert_eq!(pass_while::<{ 1 << b' ' }, false>(&bytes, 0), stop);
            }
        }
    }

    #[test]
    fn a_run_may_start_and_end_anywhere() {
        const DIGITS: u128 = 0x3FF << b'0';
        for length in 0..60 {
            for stop in 0..=length {
                for outsider in [0, b'/', b':', 0x7F, 0x80, 0xB0, 0xFF] {
                    let byte = |index| if index == stop { outsider } else { b"09"[index % 2] };
                    let bytes: alloc::vec::Vec<u8> = (0..length).map(byte).collect();
                    for start in 0..=stop {
                        assert_eq!(pass_while::<DIGITS, false>(&bytes, start), stop);
                        assert_eq!(
                            pass_while::<{ DIGITS | 1 << b'x' }, false>(&bytes, start),
                            stop
                        );
                    }
                }
            }
        }
    }
}
