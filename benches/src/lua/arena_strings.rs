//! Lua's strings, as a tree in an arena can hold them.

use std::borrow::Cow;

/// Moves a decoded string into the arena. One that is a slice of the input stays there.
pub fn keep<'input>(string: Cow<'input, [u8]>, bump: &'input bumpalo::Bump) -> &'input [u8] {
    match string {
        Cow::Borrowed(bytes) => bytes,
        Cow::Owned(bytes) => bump.alloc_slice_copy(&bytes),
    }
}
