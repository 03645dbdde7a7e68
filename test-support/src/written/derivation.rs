//! The derivation of a sentence in the grammar as written, by a parser that knows nothing of FIRST sets
//! or rewrites.
//!
//! It finds where each rule can end from each place, and then reads the tree off that table. Where
//! there is a choice the earlier item takes most, which is what a preferred option does.

use std::ops::Range;

use super::{Atom, Fixity, Repeat, Written, WrittenAlternative, WrittenItem};

/// A set of places between tokens.
type Places = u64;

/// The most tokens that a sentence may have.
pub const MAX_TOKENS: usize = 40;

/// The place of an operator that chains and may not.
pub type Chained = usize;

/// One use of a rule.
pub struct Derivation<'a> {
    /// The number of the rule.
    pub rule: usize,
    /// The alternative that matched.
    pub alternative: &'a WrittenAlternative,
    /// The places of its tokens in the sentence.
    pub places: Range<usize>,
    /// One for each item of the alternative.
    pub matches: Vec<Match<'a>>,
}

/// What an item matched.
pub enum Match<'a> {
    /// The token at this place.
    Token(usize),
    /// A rule.
    Rule(Derivation<'a>),
    /// One alternative of a group.
    Group {
        /// All alternatives of the group.
        group: &'a [Vec<WrittenItem>],
        /// The one that matched.
        items: &'a [WrittenItem],
        /// One for each of its items.
        matches: Vec<Match<'a>>,
    },
    /// An item with `?`.
    Optional(Option<Box<Match<'a>>>),
    /// The elements of a list, without its separators.
    List(Vec<Match<'a>>),
}

/// Derives `tokens` from the rule `entry`. They must be a sentence of its plain BNF.
pub fn derive<'a>(
    written: &'a Written,
    entry: usize,
    tokens: &'a [usize],
) -> Result<Derivation<'a>, Chained> {
    let ends = vec![vec![0; tokens.len() + 1]; written.rules.len()];
    let mut parser = Parser { written, tokens, ends };
    parser.fill_table();
    parser.rule(entry, 0..tokens.len())
}

struct Parser<'a> {
    written: &'a Written,
    tokens: &'a [usize],
    /// By rule, then by start.
    ends: Vec<Vec<Places>>,
}

/// An alternative of an operator rule without its outer operands, and the tokens that it covers.
type Piece<'a> = (&'a WrittenAlternative, Range<usize>);

impl<'a> Parser<'a> {
    fn fill_table(&mut self) {
        for start in (0..=self.tokens.len()).rev() {
            let mut changed = true;
            while std::mem::take(&mut changed) {
                for (index, rule) in self.written.rules.iter().enumerate().rev() {
                    let alternatives = rule.alternatives.iter();
                    let ends = alternatives.fold(0, |all, one| all | self.after(&one.items, start));
                    changed |= std::mem::replace(&mut self.ends[index][start], ends) != ends;
                }
            }
        }
    }

    fn after(&self, items: &[WrittenItem], start: usize) -> Places {
        let step = |from, item| Some(self.after_item(item, from)).filter(|&ends| ends != 0);
        items.iter().try_fold(1 << start, step).unwrap_or(0)
    }

    fn after_item(&self, item: &WrittenItem, from: Places) -> Places {
        let mut ends = self.after_atom(&item.atom, from);
        let Repeat::List { at_least_one, separator, trailing } = item.repeat else {
            return if item.repeat == Repeat::Once { ends } else { ends | from };
        };
        let separated = |ends| separator.map_or(ends, |at| self.after_atom(&Atom::Token(at), ends));
        let mut known = 0;
        while std::mem::replace(&mut known, ends) != ends {
            ends |= self.after_atom(&item.atom, separated(ends));
        }
        ends | if trailing { separated(ends) } else { 0 } | if at_least_one { 0 } else { from }
    }

    fn after_atom(&self, atom: &Atom, from: Places) -> Places {
        let after = |start: usize| match atom {
            Atom::Token(token) => {
                Places::from(self.tokens.get(start) == Some(token)) << (start + 1)
            }
            Atom::Rule(rule) => self.ends[*rule][start],
            Atom::Group(group) => group.iter().fold(0, |all, items| all | self.after(items, start)),
        };
        last_first(from).fold(0, |all, start| all | after(start))
    }

    fn covers(&self, items: &[WrittenItem], range: &Range<usize>) -> bool {
        self.after(items, range.start) >> range.end & 1 == 1
    }

    fn rule(&self, rule: usize, range: Range<usize>) -> Result<Derivation<'a>, Chained> {
        let alternatives = &self.written.rules[rule].alternatives;
        if alternatives.iter().any(|alternative| alternative.operator.is_some()) {
            let pieces = self.pieces(alternatives, range, false).expect("a chain of operators");
            return self.climb(rule, &mut &pieces[..], 0);
        }
        let found = alternatives.iter().find(|alternative| self.covers(&alternative.items, &range));
        let alternative = found.expect("an alternative that matches");
        let matches = self.sequence(&alternative.items, range.clone())?;
        Ok(Derivation { rule, alternative, places: range, matches })
    }

    fn sequence(
        &self,
        items: &'a [WrittenItem],
        mut range: Range<usize>,
    ) -> Result<Vec<Match<'a>>, Chained> {
        let mut matches = Vec::new();
        for (position, item) in items.iter().enumerate() {
            let end = last_first(self.after_item(item, 1 << range.start))
                .find(|&end| self.covers(&items[position + 1..], &(end..range.end)))
                .expect("a place where the item ends");
            matches.push(self.item(item, range.start..end)?);
            range.start = end;
        }
        Ok(matches)
    }

    fn item(&self, item: &'a WrittenItem, mut range: Range<usize>) -> Result<Match<'a>, Chained> {
        let (at_least_one, separator, trailing) = match item.repeat {
            Repeat::Once => return self.atom(&item.atom, range),
            Repeat::Optional if range.is_empty() => return Ok(Match::Optional(None)),
            Repeat::Optional => {
                return Ok(Match::Optional(Some(Box::new(self.atom(&item.atom, range)?))));
            }
            Repeat::List { at_least_one, separator, trailing } => {
                (at_least_one, separator, trailing)
            }
        };
        let repeat = Repeat::List { at_least_one: !trailing, separator, trailing };
        let separator = separator.map(|token| WrittenItem::once(Atom::Token(token)));
        let step = usize::from(separator.is_some());
        let rest =
            Vec::from_iter(separator.into_iter().chain([WrittenItem { repeat, ..item.clone() }]));
        let mut elements = Vec::new();
        let mut is_due = at_least_one;
        while is_due || !range.is_empty() {
            let end = last_first(self.after_atom(&item.atom, 1 << range.start))
                .find(|&end| end == range.end || self.covers(&rest, &(end..range.end)))
                .expect("a place where the element ends");
            elements.push(self.atom(&item.atom, range.start..end)?);
            is_due = end < range.end && !trailing;
            range.start = end + step;
        }
        Ok(Match::List(elements))
    }

    fn atom(&self, atom: &'a Atom, range: Range<usize>) -> Result<Match<'a>, Chained> {
        let group = match atom {
            Atom::Token(_) => return Ok(Match::Token(range.start)),
            Atom::Rule(rule) => return self.rule(*rule, range).map(Match::Rule),
            Atom::Group(group) => group,
        };
        let items = group.iter().find(|items| self.covers(items, &range)).expect("a match");
        Ok(Match::Group { group, items, matches: self.sequence(items, range)? })
    }

    /// Cuts the range into operands and operators.
    fn pieces(
        &self,
        alternatives: &'a [WrittenAlternative],
        range: Range<usize>,
        follows_operand: bool,
    ) -> Option<Vec<Piece<'a>>> {
        if follows_operand && range.is_empty() {
            return Some(Vec::new());
        }
        let mut fitting = alternatives.iter().filter(|one| operands(one).0 == follows_operand);
        fitting.find_map(|alternative| {
            let ends = last_first(self.after(middle(alternative), range.start));
            ends.filter(|&end| end <= range.end).find_map(|end| {
                let mut rest =
                    self.pieces(alternatives, end..range.end, !operands(alternative).1)?;
                rest.insert(0, (alternative, range.start..end));
                Some(rest)
            })
        })
    }

    /// Precedence climbing.
    fn climb(
        &self,
        rule: usize,
        pieces: &mut &[Piece<'a>],
        floor: usize,
    ) -> Result<Derivation<'a>, Chained> {
        let start = pieces[0].1.start;
        let mut left: Option<Derivation<'a>> = None;
        let mut previous = None;
        while let [(alternative, range), rest @ ..] = *pieces {
            match alternative.operator {
                Some((_, level)) if left.is_some() && level < floor => break,
                this @ Some((Fixity::NonAssoc, _)) if this == previous => return Err(range.start),
                this => previous = this,
            }
            *pieces = rest;
            let mut matches = Vec::from_iter(left.take().map(Match::Rule));
            matches.extend(self.sequence(middle(alternative), range.clone())?);
            let mut end = range.end;
            if let Some((_, level)) = alternative.operator.filter(|_| operands(alternative).1) {
                let mut siblings = self.written.rules[rule].alternatives.iter();
                let leans_right = siblings.any(|one| one.operator == Some((Fixity::Right, level)));
                let right = self.climb(rule, pieces, level + usize::from(!leans_right))?;
                end = right.places.end;
                matches.push(Match::Rule(right));
            }
            left = Some(Derivation { rule, alternative, places: start..end, matches });
        }
        Ok(left.expect("an operand"))
    }
}

/// Whether it has an operand on the left, and on the right.
fn operands(alternative: &WrittenAlternative) -> (bool, bool) {
    let sides = |(fixity, _)| (fixity != Fixity::Prefix, fixity != Fixity::Postfix);
    alternative.operator.map_or((false, false), sides)
}

fn middle(alternative: &WrittenAlternative) -> &[WrittenItem] {
    let (left, right) = operands(alternative);
    &alternative.items[usize::from(left)..alternative.items.len() - usize::from(right)]
}

fn last_first(mut places: Places) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let last = places.checked_ilog2()?;
        places ^= 1 << last;
        Some(last as usize)
    })
}
