//! Compiles a grammar's literals and regexes to a lexer.
//!
//! The automata here read classes of characters, not bytes, so a Unicode class costs one edge.

mod alphabet;
mod contender;
mod contest;
mod dfa;
mod emit;
mod expression;
mod fused;
mod label;
mod minimise;
mod nfa;
mod pairs;
mod subsets;

use std::collections::BTreeMap;

use ll1_core::lean::{PushAll, SliceExt};
use proc_macro2::TokenStream;

use self::alphabet::Alphabet;
use self::contender::{Contender, Contenders};
use self::contest::Outcome;
use self::dfa::Dfa;
use self::fused::Fused;
use self::label::Label;
use self::minimise::minimise;
use self::nfa::Nfa;
use self::pairs::Pairs;
use self::subsets::{STATE_LIMIT, Subsets, TooLarge};
use crate::diagnostic::Diagnostics;
use crate::ir::model::{Atom, Input, Model, Repeat};

/// How many patterns may be set aside as too large before the rest go unchecked.
const ATTEMPTS: usize = 3;

/// A lexer with no mistakes in it.
pub struct Lexer {
    alphabet: Alphabet,
    /// All the patterns, for the tables.
    dfa: Dfa,
    /// The same, arranged for the generated code.
    fused: Fused,
    pairs: Option<Pairs>,
    /// The path in each `#[scan(path)]`.
    scans: Vec<(Label, TokenStream)>,
    /// Pairs of a literal and a regex token that matches its text too.
    reserved: Vec<(Label, Label)>,
    /// How often the rules name each token.
    uses: BTreeMap<Label, usize>,
}

/// Gives `None` under `extern`, and if it has reported an error.
pub fn compile(model: &Model, diagnostics: &mut Diagnostics) -> Option<Lexer> {
    let Input::Text(skipping) = &model.input else { return None };
    let earlier_errors = diagnostics.errors.len();

    let mut contenders = Contenders::collect(model, skipping, diagnostics);
    let (alphabet, subsets) = determinise(&mut contenders, diagnostics)?;
    let Outcome { winners, keywords, winners_but_for_keywords, reserved } =
        contest::judge(&contenders, &alphabet, &subsets, diagnostics);
    if diagnostics.errors.len() > earlier_errors {
        return None;
    }

    let dfa = minimise(&subsets.edges, &winners);
    let without_keywords = minimise(&subsets.edges, &winners_but_for_keywords);
    let fused = Fused::new(&without_keywords, &alphabet, &contenders, keywords);
    let pairs = Pairs::new(&fused, &contenders);
    Some(Lexer {
        alphabet,
        dfa,
        fused,
        pairs,
        scans: contenders.scans(),
        reserved,
        uses: count_uses(model),
    })
}

/// Builds the automaton, reporting and dropping the patterns that make it too large.
fn determinise(
    contenders: &mut Contenders,
    diagnostics: &mut Diagnostics,
) -> Option<(Alphabet, Subsets)> {
    let Some(alphabet) = Alphabet::new(&contenders.sets) else {
        report_too_large(&TooLarge::blame(&contenders.sizes()), contenders, diagnostics);
        return None;
    };
    for _ in 0..ATTEMPTS {
        let too_large = match Nfa::new(contenders).and_then(|nfa| Subsets::new(&nfa, &alphabet)) {
            Ok(subsets) => return Some((alphabet, subsets)),
            Err(too_large) => too_large,
        };
        report_too_large(&too_large, contenders, diagnostics);
        if !too_large.alone {
            break;
        }
        contenders.reject(too_large.culprit);
    }
    None
}

fn report_too_large(too_large: &TooLarge, contenders: &Contenders, diagnostics: &mut Diagnostics) {
    let Contender { name, place, .. } = &contenders.all[too_large.culprit];
    let limit =
        format!("a lexer may have {STATE_LIMIT} states, and fewer if each is costly to work out");
    if too_large.alone {
        diagnostics.error(*place, format!("{name} makes the lexer too large")).note(limit).help(
            "counted repetition is the usual cause: match with `*` or `+`, and check the length \
             in an action",
        );
    } else {
        diagnostics
            .error(*place, "the tokens together make the lexer too large")
            .note(limit)
            .note(format!("{name} is among the largest"));
    }
}

fn count_uses(model: &Model) -> BTreeMap<Label, usize> {
    let mut sequences = model.alternatives.map_vec(|alternative| &alternative.sequence);
    for group in model.groups.iter() {
        sequences.push_all(&group.alternatives);
    }
    let mut uses = BTreeMap::new();
    let mut count = |atom| {
        if let Atom::Token(token) = atom
            && let Some(label) = Label::token(token)
        {
            *uses.entry(label).or_default() += 1;
        }
    };
    for sequence in &sequences {
        for item in &sequence.items {
            count(item.atom);
            if let Repeat::List { separator: Some(separator), .. } = item.repeat {
                count(separator.atom);
            }
        }
    }
    uses
}
