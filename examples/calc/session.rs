//! Evaluates one expression after another, keeping the variables.

use std::f64::consts;
use std::io::{self, BufRead, Write};

use super::grammar::{Parser, Variables};

pub struct Session<Values, Errors> {
    variables: Variables,
    values: Values,
    errors: Errors,
    has_failed: bool,
}

impl<Values: Write, Errors: Write> Session<Values, Errors> {
    pub fn new(values: Values, errors: Errors) -> Self {
        let variables =
            Variables::from([("pi".to_owned(), consts::PI), ("e".to_owned(), consts::E)]);
        Self { variables, values, errors, has_failed: false }
    }

    pub fn has_failed(&self) -> bool {
        self.has_failed
    }

    /// Prints the value, or every error. An expression with an error changes no variable.
    pub fn evaluate(&mut self, expression: &str) -> io::Result<()> {
        let mut variables = self.variables.clone();
        let parsed = Parser::new(expression, &mut variables).recovering().parse();
        if let (Some(value), []) = (parsed.value, &parsed.errors[..]) {
            self.variables = variables;
            return writeln!(self.values, "{value}");
        }
        self.has_failed = true;
        parsed
            .errors
            .iter()
            .try_for_each(|error| writeln!(self.errors, "{}", error.render("input", expression)))
    }

    /// Evaluates each line. One that is incomplete goes on in the next, and an empty line gives it up.
    pub fn converse(&mut self, input: impl BufRead, prompts: bool) -> io::Result<()> {
        let mut lines = input.split(b'\n');
        let mut expression = String::new();
        loop {
            if prompts {
                write!(self.values, "{}", if expression.is_empty() { "> " } else { ". " })?;
                self.values.flush()?;
            }
            let line = lines.next().transpose()?;
            let text = String::from_utf8_lossy(line.as_deref().unwrap_or_default());
            expression += text.trim_end();
            if !text.trim().is_empty() && self.is_incomplete(&expression) {
                expression.push('\n');
            } else if !expression.is_empty() {
                self.evaluate(std::mem::take(&mut expression).trim_end())?;
            }
            if line.is_none() {
                return Ok(());
            }
        }
    }

    fn is_incomplete(&self, expression: &str) -> bool {
        Parser::new(expression, &mut self.variables.clone())
            .parse()
            .is_err_and(|error| error.is_incomplete())
    }
}
