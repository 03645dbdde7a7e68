//! Makes a grammar of the rules that were laid out, by deciding what each name stands for.

use std::collections::{HashMap, HashSet};

use super::layout::RuleLayout;
use super::remark::{Notes, RawRemark};
use super::scan::{BnfLexeme, LexemeKind};
use super::transcript::{Form, TypedProduction, TypedSymbol};
use super::words::Splitter;
use crate::textbook::spelling::{means_empty, quoted};
use crate::{Grammar, RuleId, Symbol, TerminalSet};

pub(super) struct Built {
    pub(super) grammar: Grammar,
    /// The terminals that ignore case.
    pub(super) ignore_case: TerminalSet,
    pub(super) typed: Vec<TypedProduction>,
}

pub(super) fn build(layout: &RuleLayout<'_>, notes: &mut Notes) -> Result<Built, RawRemark> {
    let mut grammar = Grammar::new();
    let names = DeclaredNames::declare(layout, &mut grammar)?;
    let (mut productions, mut typed) = (Vec::new(), Vec::new());
    for rule in &layout.rules {
        for (alternative, opening) in rule.alternatives.iter().zip(&rule.openings) {
            let (written, symbols): (Vec<_>, _) =
                names.sequence(alternative, notes)?.into_iter().unzip();
            productions.push((names.rules[&*rule.name.text], written));
            typed.push(TypedProduction {
                head: rule.name.place(),
                opening: opening.place(),
                symbols,
            });
        }
    }

    let all_written: HashSet<_> = productions.iter().flat_map(|(_, written)| written).collect();
    let mut literals = HashMap::new();
    let mut ignore_case = TerminalSet::new();
    for (rule, written) in &productions {
        let symbols = written.iter().map(|&symbol| match symbol {
            WrittenSymbol::Declared(symbol) => symbol,
            WrittenSymbol::Literal { text, ignores_case } => {
                *literals.entry(symbol).or_insert_with(|| {
                    let exact = WrittenSymbol::Literal { text, ignores_case: false };
                    let is_taken = names.tokens.contains_key(text)
                        || (ignores_case && all_written.contains(&exact));
                    let suffix = if ignores_case { "i" } else { "" };
                    let name = if is_taken { quoted(text) + suffix } else { text.to_owned() };
                    let terminal = grammar.add_terminal(name);
                    if ignores_case {
                        ignore_case.insert(terminal);
                    }
                    Symbol::Terminal(terminal)
                })
            }
        });
        let symbols = symbols.collect();
        grammar.add_production(*rule, symbols);
    }
    Ok(Built { grammar, ignore_case, typed })
}

/// A symbol of a right side, before the undeclared terminals have ids.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum WrittenSymbol<'a> {
    /// A rule, or a terminal from a `token` line.
    Declared(Symbol),
    /// A terminal known by its text alone, so `+` and `"+"` are the same.
    Literal { text: &'a str, ignores_case: bool },
}

/// The names of the rules and of the declared tokens.
struct DeclaredNames<'a> {
    rules: HashMap<&'a str, RuleId>,
    tokens: HashMap<&'a str, Symbol>,
    splitter: Splitter<'a>,
}

/// Alone in an alternative, these are as often ε or "and so on" as terminals.
const DOUBTFUL_ALONE: [&str; 7] = ["lambda", "empty", "∈", "є", "€", "∅", "Ɛ"];
const ELLIPSES: [&str; 2] = ["...", "…"];

impl<'a> DeclaredNames<'a> {
    fn declare(layout: &RuleLayout<'a>, grammar: &mut Grammar) -> Result<Self, RawRemark> {
        let mut tokens = HashMap::new();
        for name in layout.tokens.iter().map(|token| token.text.as_str()) {
            tokens.entry(name).or_insert_with(|| Symbol::Terminal(grammar.add_terminal(name)));
        }
        let mut rules = HashMap::new();
        for rule in &layout.rules {
            let name = rule.name.text.as_str();
            let is_misspelled = name.starts_with(|first: char| {
                first.is_ascii() && !first.is_ascii_alphabetic() && first != '_'
            });
            if tokens.contains_key(name) {
                return Err(rule.name.remark(format!("`{name}` is both a token and a rule")));
            } else if name == "ε" || (is_misspelled && rule.name.kind == LexemeKind::Bare) {
                let message = format!("`{name}` cannot name a rule; use a word, as in `Expr`");
                return Err(rule.name.remark(message));
            }
            let id = *rules.entry(name).or_insert_with(|| grammar.add_rule(name));
            if rule.is_public {
                grammar.add_start(id);
            }
        }
        Ok(Self { rules, tokens, splitter: Splitter::new(layout) })
    }

    /// The symbols of one alternative.
    fn sequence(
        &self,
        lexemes: &[&'a BnfLexeme],
        notes: &mut Notes,
    ) -> Result<Vec<(WrittenSymbol<'a>, TypedSymbol)>, RawRemark> {
        let mut written = Vec::new();
        for &lexeme in lexemes {
            let text = lexeme.text.as_str();
            let names = match lexeme.kind {
                LexemeKind::Quoted { ignores_case, .. } => {
                    let typed = TypedSymbol {
                        text: text.to_owned(),
                        place: lexeme.place(),
                        form: Form::Quoted { ignores_case },
                        is_attached: lexeme.is_attached,
                    };
                    let literal = WrittenSymbol::Literal { text, ignores_case };
                    written.extend((!text.is_empty()).then_some((literal, typed)));
                    continue;
                }
                LexemeKind::Bare => self.splitter.split(text, lexeme.offset, notes),
                _ => Ok(vec![text]),
            };
            let names = names.map_err(|why| lexeme.remark(why))?;
            let is_alone = lexemes.len() == 1 && names.len() == 1;
            let mut end = 0;
            for name in names {
                let part = end..end + name.len();
                end = part.end;
                let typed = |form| TypedSymbol {
                    text: name.to_owned(),
                    form,
                    is_attached: part.start > 0 || lexeme.is_attached,
                    place: lexeme.place_of(part),
                };
                if let Some(symbol) = self.declared(name) {
                    written.push((WrittenSymbol::Declared(symbol), typed(Form::Declared)));
                } else if !(is_alone && means_empty(name)) {
                    self.check_terminal(name, is_alone).map_err(|why| lexeme.remark(why))?;
                    if lexeme.kind == LexemeKind::Angle || name.contains(char::is_uppercase) {
                        let message = "read as a terminal, for want of a rule";
                        notes.add_case(lexeme.offset, message, format!("`{name}`"));
                    }
                    let literal = WrittenSymbol::Literal { text: name, ignores_case: false };
                    let form =
                        if lexeme.kind == LexemeKind::Angle { Form::Angle } else { Form::Bare };
                    written.push((literal, typed(form)));
                }
            }
        }
        Ok(written)
    }

    fn declared(&self, name: &str) -> Option<Symbol> {
        self.rules.get(name).map(|&rule| Symbol::Rule(rule)).or(self.tokens.get(name).copied())
    }

    /// Refuses an undeclared, unquoted name that is unlikely to mean a terminal.
    fn check_terminal(&self, name: &str, is_alone: bool) -> Result<(), String> {
        let inside = name.strip_prefix('<').and_then(|name| name.strip_suffix('>'));
        let instead = if means_empty(name) {
            "means the empty string, but has symbols beside it; remove it".to_owned()
        } else if is_alone && DOUBTFUL_ALONE.contains(&name) {
            "is ambiguous; write `ε` for the empty string".to_owned()
        } else if is_alone && ELLIPSES.contains(&name) {
            "is not filled in; list every alternative".to_owned()
        } else if name.ends_with('\'') {
            "has a prime but no rule; add the rule".to_owned()
        } else if let Some(rule) = inside.filter(|&inside| self.rules.contains_key(inside)) {
            format!("has no rule, but `{rule}` has; write `{rule}` or `< {rule} >`")
        } else {
            return Ok(());
        };
        Err(format!("`{name}` {instead}, or write {name:?} for a terminal"))
    }
}
