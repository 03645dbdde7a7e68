//! Looks for what only EBNF would have, in a text that has the arrows of BNF.
//!
//! In textbooks, brackets, `*` and `+` are common terminals: `E -> ( E )`, `R -> R*`, `S -> SS+`,
//! `C -> [ num ] C | ε`. None of those counts.

use super::class;
use super::layout::{self, Layout, WrittenRule};
use super::scan::{Kind, Lexeme};

/// Whether some rule would make little sense as plain BNF.
pub fn is_clear(text: &str, lexemes: &[Lexeme]) -> bool {
    let Ok(layout) = Layout::new(text, lexemes) else { return false };
    let is_bare_sign =
        |it: &Lexeme| matches!(it.kind, Kind::Mark(mark) if !"()[]{}|?*+,".contains(mark));
    let bodies = || layout.rules.iter().flat_map(|rule| rule.body);
    let quotes_all = layout.quotes_terminals && !bodies().any(is_bare_sign);
    let has_only_words = bodies().all(|it| match it.kind {
        Kind::Word => !matches!(layout.text_of(it), "ε" | "ϵ" | "λ" | "eps"),
        _ => matches!(it.kind, Kind::Angle | Kind::Mark('[' | ']' | '|')),
    });
    let reader = Reader { layout: &layout, quotes_all, has_only_words };
    layout.rules.iter().any(|rule| (0..rule.body.len()).any(|at| reader.is_evidence(rule, at)))
}

/// Whether some brackets have a `|` in them, which plain BNF refuses.
pub fn has_group(lexemes: &[Lexeme]) -> bool {
    let mut depth = 0_usize;
    lexemes.iter().any(|lexeme| {
        match lexeme.kind {
            Kind::Mark('(' | '[' | '{') => depth += 1,
            Kind::Mark(')' | ']' | '}') => depth = depth.saturating_sub(1),
            Kind::Arrow(_) => depth = 0,
            _ => {}
        }
        depth > 0 && lexeme.kind == Kind::Mark('|')
    })
}

struct Reader<'a> {
    layout: &'a Layout<'a>,
    /// Whether signs are in quotes, so that a bare one means something else.
    quotes_all: bool,
    /// Whether there is no sign but square brackets, and no `ε` to write an option with.
    has_only_words: bool,
}

impl Reader<'_> {
    fn is_evidence(&self, rule: &WrittenRule<'_>, at: usize) -> bool {
        let (before, [lexeme, after @ ..]) = rule.body.split_at(at) else { return false };
        match lexeme.kind {
            Kind::Class(_) => {
                let text = self.layout.text_of(lexeme);
                text.contains("#x") || text.starts_with("[^") || class::is_all_ranges(text)
            }
            Kind::Constraint => true,
            Kind::Mark(sign @ ('?' | '*' | '+')) => {
                let ends_item = after.first().is_none_or(|next| {
                    !next.is_attached || matches!(next.kind, Kind::Mark(')' | '|'))
                });
                lexeme.is_attached && ends_item && self.takes_suffix(rule, before, sign)
            }
            Kind::Mark(',') => {
                self.quotes_all
                    && before.last().is_some_and(|it| matches!(it.kind, Kind::Literal(_)))
            }
            Kind::Mark('[' | '{') if self.quotes_all => self.is_not_nesting(rule, after),
            Kind::Mark('[') => self.has_only_words && self.is_optional_word(before, after),
            // `{ + T }` and `{ , id }`
            Kind::Mark('{') => matches!(after, [sign, name, end, ..]
                if matches!(sign.kind, Kind::Mark('+' | '-' | '*' | '/' | ',' | ';'))
                    && name.kind.is_name() && end.kind == Kind::Mark('}')),
            _ => false,
        }
    }

    fn name(&self, lexeme: &Lexeme) -> String {
        layout::name(self.layout.text, std::slice::from_ref(lexeme))
    }

    /// Whether `sign` is more likely a suffix of what stands `before` it than a terminal.
    fn takes_suffix(&self, rule: &WrittenRule<'_>, before: &[Lexeme], sign: char) -> bool {
        let [earlier @ .., operand] = before else { return false };
        match operand.kind {
            Kind::Literal(_) | Kind::Class(_) => true,
            // Not `(R)*`.
            Kind::Mark(')') => {
                earlier.iter().rev().nth(1).is_some_and(|it| it.kind != Kind::Mark('('))
            }
            Kind::Word | Kind::Angle => {
                let name = self.name(operand);
                let is_rule = self.layout.defined.contains(&name);
                let is_compact = !is_rule && name.contains(&rule.name);
                let is_telling =
                    sign == '?' || self.quotes_all || (is_rule && name.chars().count() > 1);
                is_telling && !is_compact && name != rule.name
            }
            _ => false,
        }
    }

    /// Whether the brackets that open before `after` are other than in `L -> [ L ]`.
    fn is_not_nesting(&self, rule: &WrittenRule<'_>, after: &[Lexeme]) -> bool {
        !matches!(after, [name, end, ..] if matches!(end.kind, Kind::Mark(']' | '}'))
            && self.name(name) == rule.name)
    }

    /// Whether it is like `S -> [ a ] a`: one terminal in brackets begins an alternative, and another follows.
    fn is_optional_word(&self, before: &[Lexeme], after: &[Lexeme]) -> bool {
        let is_terminal =
            |it: &Lexeme| it.kind == Kind::Word && !self.layout.defined.contains(&self.name(it));
        before.last().is_none_or(|last| last.kind == Kind::Mark('|'))
            && matches!(after, [word, end, next, ..]
                if is_terminal(word) && end.kind == Kind::Mark(']') && is_terminal(next))
    }
}
