//! A parser in a race, and the checks that it does the same work as the others.

use std::hint::black_box;

use ll1_benches::Result;
use ll1_benches::timing::Timer;

use crate::race::Entrant;

/// A parser whose results can be told in a summary `S`, which all in a race have in common.
pub struct Contestant<'a, S> {
    pub entrant: Entrant,
    /// Parses, and drops the result. Only this is timed.
    run: Box<dyn Fn(&'a str) + 'a>,
    /// Gives `None` for input that the parser refuses.
    summarize: Box<dyn Fn(&'a str) -> Option<S> + 'a>,
}

impl<'a, S: 'a> Contestant<'a, S> {
    /// For a race in which all build the same type.
    pub fn new(entrant: Entrant, parse: fn(&'a str) -> Option<S>) -> Self {
        Self::summarized(entrant, parse, |result| result)
    }

    pub fn summarized<T: 'a>(
        entrant: Entrant,
        parse: fn(&'a str) -> Option<T>,
        summarize: fn(T) -> S,
    ) -> Self {
        Self {
            entrant,
            run: Box::new(move |text| drop(black_box(parse(text)))),
            summarize: Box::new(move |text| parse(text).map(summarize)),
        }
    }

    /// For a parser whose tree cannot outlive its arena. Each text gets a new arena, on the clock.
    pub fn in_arena(
        entrant: Entrant,
        parse: fn(&str, &bumpalo::Bump) -> bool,
        summarize: fn(&str, &bumpalo::Bump) -> Option<S>,
    ) -> Self {
        Self {
            entrant,
            run: Box::new(move |text| _ = black_box(parse(text, &bumpalo::Bump::new()))),
            summarize: Box::new(move |text| summarize(text, &bumpalo::Bump::new())),
        }
    }
}

impl<'a, S> Contestant<'a, S> {
    pub fn timer<'race>(&'race self, texts: &'race [&'a str]) -> Timer<'race> {
        Timer::new(move || texts.iter().for_each(|text| (self.run)(black_box(text))))
    }
}

/// Checks that all the contestants accept `text`, with equal summaries.
pub fn agree<'a, S: PartialEq>(
    input: &str,
    text: &'a str,
    contestants: &[Contestant<'a, S>],
) -> Result {
    let mut first = None;
    for Contestant { entrant: Entrant { name, .. }, summarize, .. } in contestants {
        let summary = summarize(text).ok_or_else(|| format!("{name} refuses {input}"))?;
        if first.as_ref().is_some_and(|first| *first != summary) {
            return Err(format!("{name} and ll1 disagree on {input}").into());
        }
        first.get_or_insert(summary);
    }
    Ok(())
}

/// Checks that no contestant gains by being lax.
pub fn refuse<'a, S>(invalid: &[&'a str], contestants: &[Contestant<'a, S>]) -> Result {
    for Contestant { entrant, summarize, .. } in contestants {
        if let Some(text) = invalid.iter().find(|text| summarize(text).is_some()) {
            return Err(format!("{} accepts {text:?}", entrant.name).into());
        }
    }
    Ok(())
}

/// The value of a parse that had nothing to recover from.
pub fn faultless<T>(recovered: ll1::Recovered<T>) -> Option<T> {
    recovered.value.filter(|_| recovered.errors.is_empty())
}
