//! What a parser needs under `#![arena]`.
//!
//! An arena takes a list only when its length is known, so the elements wait in a buffer until then.
//! Buffers are used again and again: a parse needs only as many as it has lists open at once.
//!
//! One shared stack would not do. `#[rewrite]` can fill two lists in turns, and `#[recover]` abandons
//! those that are open.

use alloc::vec::Vec;
use core::mem;

/// The first buffers of a pool start with this many bytes, so that a short input seldom grows one.
const ROOMY_BUFFER_BYTES: usize = 1024;

/// How many buffers start so. With no bound, deep nesting would cost that much at every level.
const ROOMY_BUFFERS: usize = 4;

/// A list that is still being read: the position of its buffer in a [`ListPool`].
#[derive(Clone, Copy)]
pub struct OpenList(usize);

impl OpenList {
    /// No elements, and no buffer.
    pub const EMPTY: Self = Self(usize::MAX);
}

/// The buffers for all lists with elements of type `T`.
pub struct ListPool<T> {
    buffers: Vec<Buffer<T>>,
    /// The first of a chain of buffers that no list is using.
    free: OpenList,
}

struct Buffer<T> {
    elements: Vec<T>,
    /// While this buffer is free, the next one that is.
    next_free: OpenList,
}

impl<T> ListPool<T> {
    /// No buffers, and no allocation.
    pub const EMPTY: Self = Self { buffers: Vec::new(), free: OpenList::EMPTY };

    /// The list with `element` appended.
    #[inline]
    pub fn pushed(&mut self, list: OpenList, element: T) -> OpenList {
        let list = if list.0 < self.buffers.len() { list } else { self.claim() };
        self.buffers[list.0].elements.push(element);
        list
    }

    /// Ends the list, and lends its elements to be copied into the arena.
    #[inline]
    pub fn finish(&mut self, list: OpenList) -> &[T] {
        self.release(list).map_or(&[], |elements| elements)
    }

    /// Ends a list that an action receives.
    #[inline]
    pub fn finish_vec(&mut self, list: OpenList) -> Vec<T> {
        self.release(list).map(mem::take).unwrap_or_default()
    }

    /// An empty buffer, which is no longer free.
    #[inline]
    fn claim(&mut self) -> OpenList {
        let Some(buffer) = self.buffers.get_mut(self.free.0) else { return self.add_buffer() };
        buffer.elements.clear();
        mem::replace(&mut self.free, buffer.next_free)
    }

    #[cold]
    fn add_buffer(&mut self) -> OpenList {
        let bytes = if self.buffers.len() < ROOMY_BUFFERS { ROOMY_BUFFER_BYTES } else { 0 };
        let elements = Vec::with_capacity(bytes / size_of::<T>().max(1));
        self.buffers.push(Buffer { elements, next_free: OpenList::EMPTY });
        OpenList(self.buffers.len() - 1)
    }

    /// Frees the list's buffer, if it has one, and gives what is in it.
    #[inline]
    fn release(&mut self, list: OpenList) -> Option<&mut Vec<T>> {
        let buffer = self.buffers.get_mut(list.0)?;
        buffer.next_free = mem::replace(&mut self.free, list);
        Some(&mut buffer.elements)
    }
}

/// A type that a tree in an arena can hold.
#[diagnostic::on_unimplemented(
    message = "a tree in an arena holds only `Copy` values, and `{Self}` is not `Copy`",
    label = "the tree holds this",
    note = "nothing in an arena is dropped: put the value there too, and give it a type such as \
            `&'input str` or `&'input [T]`"
)]
pub trait ArenaValue {}

#[diagnostic::do_not_recommend]
impl<T: Copy> ArenaValue for T {}

/// Does nothing. A call of it compiles only if an arena can hold a `T`.
pub fn check_arena_value<T: ArenaValue>() {}

#[test]
fn lists_may_be_filled_in_turns_and_their_buffers_are_used_again() {
    let mut pool = ListPool::EMPTY;
    for length in 0..20 {
        let (mut up, mut down) = (OpenList::EMPTY, OpenList::EMPTY);
        for at in 0..length {
            up = pool.pushed(up, at);
            down = pool.pushed(down, -at);
        }
        assert!(pool.finish(up).iter().copied().eq(0..length));
        assert!(pool.finish_vec(down).into_iter().eq((0..length).map(|at| -at)));
    }
    assert_eq!(pool.buffers.len(), 2);
}
