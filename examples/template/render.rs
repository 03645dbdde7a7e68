//! From a parsed template to its text.

use ll1::Token;

use crate::evaluate::{Evaluator, MAX_DEPTH, Variables};
use crate::grammar::{Body, Conditional, Loop, Piece};

/// Why a template that parses could not be rendered.
#[derive(Debug, PartialEq, Eq)]
pub struct RenderError {
    /// Where the tag or text at fault is, in bytes.
    offset: usize,
    message: String,
}

impl RenderError {
    fn at(token: Token) -> impl Fn(String) -> Self {
        move |message| Self { offset: token.span().start, message }
    }

    /// The message, after the number of its line in `source`.
    pub fn describe(&self, source: &str) -> String {
        let before = &source[..self.offset];
        let line_ends = before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
        format!("{}: {}", line_ends + 1, self.message)
    }
}

pub fn render<'a>(template: &Body<'a>, variables: Variables<'a>) -> Result<String, RenderError> {
    let evaluator = Evaluator::new(variables);
    let mut renderer = Renderer { evaluator, open_blocks: 0, output: String::new() };
    renderer.body(template)?;
    Ok(renderer.output)
}

struct Renderer<'a> {
    evaluator: Evaluator<'a>,
    open_blocks: usize,
    output: String,
}

impl<'a> Renderer<'a> {
    fn body(&mut self, body: &Body<'a>) -> Result<(), RenderError> {
        body.pieces.iter().try_for_each(|piece| self.piece(piece))
    }

    fn piece(&mut self, piece: &Piece<'a>) -> Result<(), RenderError> {
        match piece {
            Piece::Text(text) => self.write(text).map_err(RenderError::at(*text)),
            Piece::Comment(()) => Ok(()),
            Piece::Output { tag, value } => {
                let value = self.evaluator.evaluate(value);
                value
                    .and_then(|value| self.write(&value.to_string()))
                    .map_err(RenderError::at(*tag))
            }
            Piece::Conditional(conditional) => self.conditional(conditional),
            Piece::Loop(repeated) => self.repeat(repeated),
        }
    }

    fn write(&mut self, text: &str) -> Result<(), String> {
        self.evaluator.spend(text.len())?;
        self.output.push_str(text);
        Ok(())
    }

    fn conditional(&mut self, conditional: &Conditional<'a>) -> Result<(), RenderError> {
        let Conditional { first, others, otherwise } = conditional;
        for branch in std::iter::once(first).chain(others) {
            let condition = self.evaluator.evaluate(&branch.condition);
            if condition.map_err(RenderError::at(branch.tag))?.is_true() {
                return self.block(branch.tag, &branch.body);
            }
        }
        otherwise.as_ref().map_or(Ok(()), |body| self.block(first.tag, body))
    }

    fn repeat(&mut self, repeated: &Loop<'a>) -> Result<(), RenderError> {
        let Loop { tag, name, items, body } = repeated;
        let items = self.evaluator.evaluate(items).and_then(|items| items.into_items());
        let shadowed = self.evaluator.variables.remove(name.text());
        for item in items.map_err(RenderError::at(*tag))? {
            self.evaluator.variables.insert(name.text(), item);
            self.block(*tag, body)?;
        }
        match shadowed {
            Some(value) => self.evaluator.variables.insert(name.text(), value),
            None => self.evaluator.variables.remove(name.text()),
        };
        Ok(())
    }

    fn block(&mut self, tag: Token, body: &Body<'a>) -> Result<(), RenderError> {
        let error = RenderError::at(tag);
        if self.open_blocks == MAX_DEPTH {
            return Err(error(format!("blocks are more than {MAX_DEPTH} levels deep")));
        }
        self.evaluator.spend(body.pieces.len()).map_err(error)?;
        self.open_blocks += 1;
        self.body(body)?;
        self.open_blocks -= 1;
        Ok(())
    }
}
