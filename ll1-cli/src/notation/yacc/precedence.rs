//! Turns `%left` and its kin into attributes on the alternatives that have the shape of operators.

use std::collections::HashMap;

use super::Production;
use super::declarations::{Declarations, Terminal};
use super::scan::{Kind, Lexeme};
use crate::notation::source::{Alternative, Loss, LossKind};

const ADVICE: &str = ", as it fits no operator; `#[prefer]` may do its job";

pub struct Operators<'a> {
    text: &'a str,
    declarations: &'a Declarations<'a>,
    /// The position of each terminal's level.
    levels: HashMap<Terminal<'a>, usize>,
    is_used: Vec<bool>,
    shapes: HashMap<&'a str, Shapes>,
}

/// What the alternatives of a rule look like.
#[derive(Default)]
struct Shapes {
    has_left_operand: bool,
    has_right_operand: bool,
    has_atom: bool,
}

impl<'a> Operators<'a> {
    pub fn new(text: &'a str, declarations: &'a Declarations<'a>) -> Self {
        let mut levels = HashMap::new();
        for (position, level) in declarations.levels.iter().enumerate() {
            let terminals = level.symbols.iter().filter_map(|it| declarations.terminal(it));
            levels.extend(terminals.map(|terminal| (terminal, position)));
        }
        let is_used = vec![false; declarations.levels.len()];
        Self { text, declarations, levels, is_used, shapes: HashMap::new() }
    }

    /// Must see every production before any is marked.
    pub fn survey(&mut self, rule: &'a str, production: &Production<'_>) {
        let (left, right) = operands(rule, production);
        let shapes = self.shapes.entry(rule).or_default();
        shapes.has_left_operand |= left;
        shapes.has_right_operand |= right;
        shapes.has_atom |= !left && !right;
    }

    pub fn mark(&mut self, rule: &str, production: Production<'a>) -> Alternative {
        let operator = self.operator(rule, &production);
        let mut alternative = production.alternative;
        if let Some((attribute, position)) = operator {
            self.is_used[position] = true;
            alternative.operator = Some((attribute, position + 1));
        } else if let Some((_, place)) = production.prec {
            alternative.losses.push(Loss::left_out(LossKind::Precedence, self.text, place, ADVICE));
        }
        alternative
    }

    fn operator(&self, rule: &str, production: &Production<'a>) -> Option<(&'static str, usize)> {
        // Only where two operators can compete for an operand does precedence decide anything.
        let shapes = &self.shapes[rule];
        if !(shapes.has_left_operand && shapes.has_right_operand && shapes.has_atom) {
            return None;
        }
        let level =
            |symbol: &'a Lexeme<'a>| self.levels.get(&self.declarations.terminal(symbol)?).copied();
        let mut levels = production.symbols.iter().filter_map(|symbol| level(symbol));
        let explicit = production.prec.as_ref().and_then(|(symbol, _)| level(symbol));
        match operands(rule, production) {
            (true, true) if production.symbols.len() > 2 => {
                let position = explicit.or_else(|| levels.next())?;
                Some((self.declarations.levels[position].attribute?, position))
            }
            // yacc shifts a postfix operator by its first token, and reduces a prefix one by its last.
            (true, false) => Some(("postfix", levels.next().or(explicit)?)),
            (false, true) => Some(("prefix", explicit.or_else(|| levels.next_back())?)),
            _ => None,
        }
    }

    pub fn unused_levels(&self) -> Vec<Loss> {
        let levels = self.declarations.levels.iter().zip(&self.is_used);
        let unused = levels.filter(|(_, is_used)| !**is_used).map(|(level, _)| level.place.clone());
        unused.map(|place| Loss::left_out(LossKind::Precedence, self.text, place, ADVICE)).collect()
    }
}

/// Whether it starts with its own rule, and whether it ends with it.
fn operands(rule: &str, production: &Production<'_>) -> (bool, bool) {
    let is_operand =
        |symbol: Option<&&Lexeme<'_>>| symbol.is_some_and(|it| it.kind == Kind::Name(rule));
    (is_operand(production.symbols.first()), is_operand(production.symbols.last()))
}
