//! Puts contexts into as few modes as it can.
//!
//! A token may compete where it cannot come next, as long as it takes no text from one that can. If it
//! wins there, nothing else would have matched, and the parser stops either way. So JSON needs one mode
//! for all its contexts. Keywords never keep contexts apart, because the generated code asks the
//! context before it gives one.

use std::cmp::Reverse;

use ll1_core::TerminalSet;
use ll1_core::index::{Id, IdVec, Interner};
use ll1_core::index_type;
use ll1_tables::Context;

use super::follows::{ExactId, Follows};
use super::limits::{MAX_MODES, TooManyContexts};
use super::rivalry::Rivalry;
use crate::ir::contexts::{LexerContext, ModeId};

index_type! { struct WidenedId; }

pub struct Mode {
    pub tokens: TerminalSet,
    pub skips: bool,
    /// The contexts that the parser reads in with this mode, each with its exact tokens.
    pub exact: Vec<(ExactId, TerminalSet)>,
    /// The tokens that would take text in one of those.
    barred: TerminalSet,
}

pub struct Modes {
    pub all: IdVec<ModeId, Mode>,
    /// The contexts, each *widened* by all tokens of its mode that do no harm, so that there are few.
    /// Those that the parser reads in come first.
    widened: Interner<WidenedId, LexerContext>,
    widened_ids: IdVec<ExactId, WidenedId>,
    /// How many of them the parser reads in.
    pub read_count: usize,
}

impl Modes {
    /// The one mode of a grammar whose tokens compete everywhere.
    pub fn one(tokens: TerminalSet) -> Self {
        let (mut all, mut widened) = (IdVec::default(), Interner::default());
        let exact = vec![(ExactId::at(0), tokens.clone())];
        let mode = all.push(Mode {
            tokens: tokens.clone(),
            skips: true,
            exact,
            barred: TerminalSet::new(),
        });
        let widened_ids =
            vec![widened.intern(LexerContext { tokens, skips: true, mode: Some(mode) })].into();
        Self { all, widened, widened_ids, read_count: 1 }
    }

    pub fn new(follows: &Follows, rivalry: &Rivalry) -> Result<Self, TooManyContexts> {
        let contexts = &follows.contexts;
        let thieves = contexts.map(|context| rivalry.outside_thieves(&context.tokens));
        let (mut read, unread): (Vec<_>, Vec<_>) =
            contexts.ids().partition(|&id| contexts[id].origin.is_some());
        // The large contexts are the hardest to place, and the small ones mostly fit beside them.
        read.sort_by_cached_key(|&id| Reverse(contexts[id].tokens.len()));

        let mut all = IdVec::<ModeId, Mode>::default();
        let mut mode_of = IdVec::<ExactId, Option<ModeId>>::repeat(None, contexts.len());
        for (position, &id) in read.iter().chain(&unread).enumerate() {
            let (tokens, barred) =
                (&contexts[id].tokens, thieves[id].difference(&rivalry.keywords));
            let skips = !rivalry.is_raw(tokens);
            let fits = |mode: &Mode| {
                mode.skips == skips
                    && mode.tokens.is_disjoint(&barred)
                    && mode.barred.is_disjoint(tokens)
            };
            if position >= read.len() {
                mode_of[id] = all.ids().find(|&mode| {
                    fits(&all[mode]) && tokens.difference(&all[mode].tokens).is_empty()
                });
                continue;
            }
            let mode = all.ids().find(|&mode| fits(&all[mode])).unwrap_or_else(|| {
                all.push(Mode {
                    tokens: TerminalSet::new(),
                    skips,
                    exact: Vec::new(),
                    barred: TerminalSet::new(),
                })
            });
            all[mode].tokens.insert_all(tokens);
            all[mode].barred.insert_all(&barred);
            all[mode].exact.push((id, tokens.clone()));
            mode_of[id] = Some(mode);
            if all.len() > MAX_MODES {
                return Err(TooManyContexts);
            }
        }

        let mut modes = Self {
            all,
            widened: Interner::default(),
            widened_ids: IdVec::repeat(WidenedId::at(0), contexts.len()),
            read_count: 0,
        };
        for (position, &id) in read.iter().chain(&unread).enumerate() {
            let (exact, mode) = (&contexts[id].tokens, mode_of[id]);
            let tokens = mode.map_or_else(
                || exact.clone(),
                |mode| modes.all[mode].tokens.difference(&thieves[id]),
            );
            modes.widened_ids[id] =
                modes.widened.intern(LexerContext { tokens, skips: !rivalry.is_raw(exact), mode });
            if position < read.len() {
                modes.read_count = modes.widened.values.len();
            }
        }
        Ok(modes)
    }

    /// The run time's number for a context. The limit on contexts sees to it that it fits.
    pub fn number(&self, context: ExactId) -> Context {
        self.widened_ids[context].index() as Context
    }

    /// The contexts in the order of their numbers. Without a plan, the first serves everywhere.
    pub fn into_contexts(self, has_plan: bool) -> Vec<LexerContext> {
        self.widened.values.iter().take(if has_plan { usize::MAX } else { 1 }).cloned().collect()
    }
}
