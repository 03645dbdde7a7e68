//! A grammar in any notation, as it was written and as plain BNF.

use std::collections::{HashMap, HashSet};

use ll1_codegen::tools::outline::{
    Atom, Item, Outline, Pattern, Repeat, Rule, RuleId, Token, TokenId,
};
use ll1_codegen::tools::plain;
use ll1_core::Symbol;
use ll1_core::index::Id;
use ll1_core::textbook::{Meaning, Reading, Spelling, read_bnf};

use super::copy::copy;
use crate::failure::{Failure, Outcome};
use crate::file::TextFile;
use crate::grammar::{Choice, Grammar};
use crate::notation::{LossKind, Notation, UNNAMED_CLASS};
use crate::snippets::Snippet;

pub struct Source {
    pub reading: Reading,
    pub outline: Outline,
    /// For each rule of the plain BNF, by name, the written rule that it is or is a part of.
    pub owners: HashMap<String, RuleId>,
    /// `None` if it was written as plain BNF.
    pub lowering: Option<Lowering>,
}

/// What the plain BNF no longer shows.
pub struct Lowering {
    pub origin: Origin,
    pub has_operators: bool,
}

pub enum Origin {
    /// A `grammar!`, and the number of errors that the macro has about its decisions.
    Macro { conflicts: usize },
    /// A file in EBNF or yacc notation.
    Text(Notation),
}

impl Source {
    pub fn read(file: &TextFile, choice: Choice) -> Outcome<Self> {
        if choice.notation_of(file) != Some(Notation::Bnf) {
            return Self::lowered(&choice.one(file)?);
        }
        if let Some(number) = choice.number.filter(|number| number.get() > 1) {
            let message = format!("there is no grammar {number}: {} has 1 grammar", file.name());
            return Err(Failure::WrongCall(message));
        }
        let mut reading = read_bnf(&file.text)
            .map_err(|error| Failure::Fault(format!("{}:{error}", file.name())))?;
        if choice.notation.is_some() {
            // The user has said that it is not EBNF.
            reading
                .doubts
                .retain(|it| !matches!(it.meaning, Meaning::Option | Meaning::Repetition));
        }
        Ok(Self::from_bnf(reading))
    }

    fn lowered(grammar: &Grammar<'_>) -> Outcome<Self> {
        let refuse = |errors: &[_]| {
            grammar.report(errors, &[]);
            Failure::Reported
        };
        let plain = plain::lower(grammar.tokens.clone()).map_err(|errors| refuse(&errors))?;
        let origin = match grammar.notation() {
            Some(notation) => Origin::Text(notation),
            None if plain.other_errors.is_empty() => Origin::Macro { conflicts: plain.conflicts },
            None => return Err(refuse(&plain.other_errors)),
        };
        warn_of_conversion(grammar);
        let mut reading = read_bnf(&plain.bnf).map_err(|error| {
            Failure::Fault(format!("{} has no plain BNF: {}", grammar.file.name(), error.message))
        })?;
        // They would be about lines that the user never saw.
        reading.notes.clear();
        let mut source = Self {
            reading,
            outline: plain.outline,
            owners: plain.owners.into_iter().collect(),
            lowering: Some(Lowering { origin, has_operators: plain.has_operators }),
        };
        let classes = character_classes(&source.outline, grammar);
        source.rename(|name| {
            let original = classes.get(name).map_or(grammar.original_name(name), String::as_str);
            original.replace(char::is_control, " ")
        });
        Ok(source)
    }

    /// Gives the rules and the named tokens other names. Literals keep theirs.
    fn rename(&mut self, new_name: impl Fn(&str) -> String) {
        let old = &self.reading.grammar;
        let named: HashSet<_> = self.outline.tokens.iter().map(|it| it.notation.as_str()).collect();
        let terminal = |id| match old.terminal_name(id) {
            name if named.contains(name) => new_name(name),
            literal => literal.to_owned(),
        };
        let new = copy(old, terminal, |id| new_name(old.rule_name(id)), |_| true);
        let spelling = Spelling::new(&new);
        let owner = |id| Some((spelling.rule(id).to_owned(), *self.owners.get(old.rule_name(id))?));
        self.owners = old.rules().filter_map(owner).collect();
        self.reading.grammar = new;
        self.outline.rules.iter_mut().for_each(|rule| rule.name = new_name(&rule.name));
        self.outline.tokens.iter_mut().for_each(|token| token.notation = new_name(&token.notation));
    }

    pub fn from_bnf(reading: Reading) -> Self {
        let grammar = &reading.grammar;
        let spelling = Spelling::new(grammar);
        let item = |symbol: &Symbol| {
            let atom = match *symbol {
                Symbol::Rule(id) => Atom::Rule(RuleId::at(id.index())),
                Symbol::Terminal(id) => Atom::Token(TokenId::at(id.index())),
            };
            Item { atom, repeat: Repeat::Once }
        };
        let alternative = |&id| grammar.production(id).symbols.iter().map(item).collect();
        let rules = grammar.rules().map(|id| Rule {
            name: spelling.rule(id).to_owned(),
            alternatives: grammar.alternatives(id).iter().map(alternative).collect(),
        });
        let tokens = grammar.terminals().map(|id| Token {
            notation: spelling.terminal(id).to_owned(),
            pattern: Pattern::Unknown,
        });
        let outline = Outline { rules: rules.collect(), tokens: tokens.collect(), is_extern: true };
        let owners = outline.rules.entries().map(|(id, rule)| (rule.name.clone(), id)).collect();
        Self { reading, outline, owners, lowering: None }
    }

    /// The written rules that the plain BNF lacks, because nothing leads to them.
    pub fn rules_left_out(&self) -> Vec<&str> {
        let mut is_lowered = self.outline.rules.map(|_| false);
        self.owners.values().for_each(|&id| is_lowered[id] = true);
        let left_out = self.outline.rules.entries().filter(|&(id, _)| !is_lowered[id]);
        left_out.map(|(_, rule)| rule.name.as_str()).collect()
    }
}

/// The regex of each token that stands for an unnamed class such as `[a-z]`, by its name.
fn character_classes(outline: &Outline, grammar: &Grammar<'_>) -> HashMap<String, String> {
    let classes = outline.tokens.iter().filter_map(|Token { notation, pattern }| match pattern {
        Pattern::Regex { source, .. }
            if grammar.original_name(notation).starts_with(UNNAMED_CLASS) =>
        {
            Some((notation.clone(), source.clone()))
        }
        _ => None,
    });
    classes.collect()
}

/// Prints what was doubtful or lost in converting a file. A report needs no token's regex.
fn warn_of_conversion(grammar: &Grammar<'_>) {
    let Some(conversion) = &grammar.conversion else { return };
    let no_regex = conversion.losses.iter().find(|loss| loss.kind == LossKind::Regex);
    for warning in conversion.warnings() {
        if !no_regex.is_some_and(|loss| warning.text.starts_with(&loss.text)) {
            Snippet::warning(grammar.file, warning.place, &warning.text).print();
        }
    }
}
