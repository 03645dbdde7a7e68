//! How tokens lie on the page. That never changes what a grammar means, only what an error suggests.

extern crate proc_macro;

use proc_macro2::Span;

/// Whether `second` follows `first` on the same line, with a space between. False outside a macro,
/// where spans have no lines or columns.
pub fn is_spaced(first: Span, second: Span) -> bool {
    if !proc_macro::is_available() {
        return false;
    }
    let (end, start) = (first.unwrap().end(), second.unwrap().start());
    end.line() == start.line() && end.column() < start.column()
}
