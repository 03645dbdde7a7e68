//! Chooses the [`Overrun`] to blame for a syntax error, if there is one.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use ll1_tables::TokenKind;

use crate::lex::Overrun;

/// What a parse from the start of the text says about the overruns up to its first error.
pub struct Verdict {
    /// No overrun before this offset could have come where it is.
    pub(crate) from: usize,
    /// If the next one could, all the tokens that could have come there.
    pub(crate) expected: Option<Vec<TokenKind>>,
}

/// The overruns in the text that has been read.
#[derive(Default)]
pub(super) struct Overruns {
    /// In order of position.
    found: VecDeque<Overrun>,
    /// It is kept so that the text is parsed again only once, however many errors it has.
    verdict: Option<Verdict>,
    /// Once one is blamed, all later errors lie inside it.
    blamed: Option<(Overrun, Vec<TokenKind>)>,
}

impl Overruns {
    /// Notes what was found when reading from `from`, in place of any earlier reading.
    #[inline]
    pub fn note(&mut self, from: usize, overrun: Option<Overrun>) {
        while self.found.back().is_some_and(|last| last.start >= from) {
            self.found.pop_back();
        }
        if let Some(overrun) = overrun {
            self.found.push_back(overrun);
        }
    }

    /// The first that could have come where it is, with the tokens that were expected there. The
    /// wrong token starts at `error`, where `expected` could have come.
    pub fn blame(
        &mut self,
        error: usize,
        expected: &[TokenKind],
        judge: impl FnOnce() -> Verdict,
    ) -> Option<(Overrun, Vec<TokenKind>)> {
        if self.blamed.is_none() && self.found.front()?.start <= error {
            let verdict = self.verdict.get_or_insert_with(judge);
            while let Some(&overrun) = self.found.front().filter(|first| first.start <= error) {
                self.found.pop_front();
                let is_unexpected = overrun.start == error
                    && overrun.token.is_some_and(|kind| !expected.contains(&kind));
                if overrun.start >= verdict.from && !is_unexpected {
                    let expected = verdict.expected.take().unwrap_or_else(|| expected.to_vec());
                    self.blamed = Some((overrun, expected));
                    break;
                }
            }
        }
        self.blamed.clone()
    }
}
