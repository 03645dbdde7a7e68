//! The value of an expression.

use std::collections::{BTreeMap, HashMap};

use crate::grammar::{Expr, Part};
use crate::value::Value;

/// How deep blocks, expressions and values may each go. The parser and the drop of its tree use no
/// call stack, but rendering does, and so does everything done to a `Value`.
pub const MAX_DEPTH: usize = 100;

/// A few nested loops could otherwise run for years, or double a string until memory runs out.
const MAX_STEPS: usize = 100_000_000;

pub type Variables<'a> = HashMap<&'a str, Value>;

pub struct Evaluator<'a> {
    pub variables: Variables<'a>,
    steps: usize,
}

impl<'a> Evaluator<'a> {
    pub fn new(variables: Variables<'a>) -> Self {
        Self { variables, steps: 0 }
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), String> {
        self.steps = self.steps.saturating_add(steps);
        if self.steps > MAX_STEPS {
            return Err(format!("rendering takes more than {MAX_STEPS} steps"));
        }
        Ok(())
    }

    pub fn evaluate(&mut self, expr: &Expr) -> Result<Value, String> {
        self.within_limits(expr, 0)
    }

    fn within_limits(&mut self, expr: &Expr, depth: usize) -> Result<Value, String> {
        if depth > MAX_DEPTH {
            return Err(format!("the expression is more than {MAX_DEPTH} levels deep"));
        }
        let value = self.compute(expr, depth + 1)?;
        // Through the variables of loops, a value can grow deeper than any one expression.
        if value.depth() > MAX_DEPTH {
            return Err(format!("the value is more than {MAX_DEPTH} levels deep"));
        }
        self.spend(value.size())?;
        Ok(value)
    }

    fn compute(&mut self, expr: &Expr, depth: usize) -> Result<Value, String> {
        let mut value = |operand: &Expr| self.within_limits(operand, depth);
        match expr {
            Expr::Or(a, b) => value(a).and_then(|a| if a.is_true() { Ok(a) } else { value(b) }),
            Expr::And(a, b) => value(a).and_then(|a| if a.is_true() { value(b) } else { Ok(a) }),
            Expr::Not(a) => Ok(Value::Boolean(!value(a)?.is_true())),
            Expr::Comparison(a, operator, b)
            | Expr::Sum(a, operator, b)
            | Expr::Product(a, operator, b) => value(a)?.apply(operator, value(b)?),
            Expr::Negation(a) => value(a)?.negate(),
            Expr::Field(map, key) => value(map)?.index(Value::String(key.to_string())),
            Expr::Index(whole, index) => value(whole)?.index(value(index)?),
            Expr::Group(inner) => value(inner),
            Expr::List(items) => {
                items.iter().map(|item| value(item)).collect::<Result<_, _>>().map(Value::List)
            }
            Expr::Map(entries) => entries
                .iter()
                .map(|entry| Ok((entry.key.to_string(), value(&entry.value)?)))
                .collect::<Result<BTreeMap<_, _>, _>>()
                .map(Value::Map),
            Expr::String(parts) => parts
                .iter()
                .map(|part| self.text_of(part, depth))
                .collect::<Result<_, _>>()
                .map(Value::String),
            Expr::True => Ok(Value::Boolean(true)),
            Expr::False => Ok(Value::Boolean(false)),
            Expr::Number(number) => Ok(Value::Number(*number)),
            Expr::Name(name) => self.look_up(name).cloned(),
        }
    }

    fn text_of(&mut self, part: &Part, depth: usize) -> Result<String, String> {
        let text = match part {
            Part::Characters(characters) => characters.to_string(),
            Part::Escape(escape) => unescape(escape).to_owned(),
            Part::Name(name) => self.look_up(name)?.to_string(),
            Part::Hole(expr) => self.within_limits(expr, depth)?.to_string(),
        };
        self.spend(1 + text.len())?;
        Ok(text)
    }

    fn look_up(&self, name: &str) -> Result<&Value, String> {
        self.variables.get(name).ok_or_else(|| format!("`{name}` has no value"))
    }
}

fn unescape(escape: &str) -> &str {
    match escape {
        r"\n" => "\n",
        r"\t" => "\t",
        _ => &escape[1..],
    }
}
