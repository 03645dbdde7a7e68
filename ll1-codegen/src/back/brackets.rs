//! Finds the tokens that open a bracket, so that an error can say where an unclosed one began.
//!
//! A token opens one if its production is sure to read a matching token later: its mirror image, as
//! `)` for `(` and `%>` for `<%`, or after a keyword a last keyword such as `end` or `fi`.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::ProductionId;
use ll1_core::graph::{Components, Graph};
use ll1_core::index::IdVec;

use crate::ir::lowered::NonterminalId;
use crate::ir::model::{Model, TokenId};
use crate::ir::program::{Bodies, Instruction, Program};

/// Each opening bracket, followed by its closing one.
const MIRRORED: &str = "()[]{}<>«»‹›⟨⟩⟦⟧⌈⌉⌊⌋「」『』【】（）";

/// How many nonterminals the search for one closer may follow.
const BUDGET: usize = 32;

/// The brackets of a grammar.
pub struct BracketPairs {
    /// The opener and the closer, by the opener's production and its position in the body.
    pairs: BTreeMap<(ProductionId, usize), (TokenId, TokenId)>,
    /// The nonterminals that are called last while a bracket is open, and so are left to close it.
    closing: BTreeSet<NonterminalId>,
}

impl BracketPairs {
    pub fn new(model: &Model, program: &Program, bodies: &Bodies) -> Self {
        let finder = CloserFinder::new(model, program, bodies);
        let (mut pairs, mut closing) = (BTreeMap::new(), BTreeSet::new());
        for (id, body) in bodies.entries() {
            for (position, instruction) in body.iter().enumerate() {
                if let Some(opener) = token(instruction)
                    && let Some(Closer { token: closer, left_to }) =
                        finder.closer(id, opener, &body[position + 1..])
                {
                    pairs.insert((id, position), (opener, closer));
                    closing.extend(left_to);
                }
            }
        }
        Self { pairs, closing }
    }

    /// Whether the nonterminal may have to close a bracket that was opened before it.
    pub fn is_left_to_close(&self, nonterminal: NonterminalId) -> bool {
        self.closing.contains(&nonterminal)
    }

    /// What closes the token at `position` in a production's body, if that opens a bracket.
    pub fn closer_at(&self, production: ProductionId, position: usize) -> Option<TokenId> {
        self.pairs.get(&(production, position)).map(|&(_, closer)| closer)
    }

    /// The closer of each opener. If it has several, the last in the grammar.
    pub fn closers(&self) -> BTreeMap<TokenId, TokenId> {
        self.pairs.values().copied().collect()
    }
}

struct Closer {
    token: TokenId,
    /// The calls that lead to it, if it is not in the opener's own production.
    left_to: BTreeSet<NonterminalId>,
}

struct CloserFinder<'a> {
    program: &'a Program,
    bodies: &'a Bodies,
    /// What [`literal_text`] gives for each token.
    texts: IdVec<TokenId, &'a str>,
    /// The sets of nonterminals that can call each other.
    cycles: Components<NonterminalId>,
}

impl<'a> CloserFinder<'a> {
    fn new(model: &'a Model, program: &'a Program, bodies: &'a Bodies) -> Self {
        let mut calls = Graph::repeat(Vec::new(), program.nonterminals.len());
        for (id, body) in bodies.entries() {
            calls[program.productions[id].nonterminal].extend(body.iter().filter_map(callee));
        }
        let texts = model.tokens.map(|token| literal_text(&token.notation));
        Self { program, bodies, texts, cycles: Components::new(&calls) }
    }

    /// The token that closes `opener`, where `rest` is what follows that in `production`.
    fn closer(
        &self,
        production: ProductionId,
        opener: TokenId,
        rest: &[Instruction],
    ) -> Option<Closer> {
        let text = self.texts[opener];
        if is_word(text) {
            let own = self.program.productions[production].nonterminal;
            return self.on_every_path(rest, |body| self.closing_word(own, opener, body));
        }

        // `#[` is closed by its mirror image `]#`, or by a token that ends in `]` and opens nothing.
        let bracket = text.chars().find_map(mirror_of)?;
        let image: String = text.chars().rev().map(|c| mirror_of(c).unwrap_or(c)).collect();
        let closes = |&token: &TokenId| {
            let text = self.texts[token];
            text == image || text.ends_with(bracket) && !text.contains(|c| mirror_of(c).is_some())
        };
        self.on_every_path(rest, |body| body.iter().filter_map(token).find(closes))
    }

    /// The last token of `body`, if it is a keyword that closes the keyword `opener`. It must either
    /// start with `end`, or follow something that can hold the nonterminal `own` again, as `fi` does.
    fn closing_word(
        &self,
        own: NonterminalId,
        opener: TokenId,
        body: &[Instruction],
    ) -> Option<TokenId> {
        let closer = token(body.last()?).filter(|&closer| closer != opener)?;
        let text = self.texts[closer];
        let nests = body.iter().filter_map(callee).any(|inner| self.cycles.together(own, inner));
        (is_word(text) && (nests || text.to_lowercase().starts_with("end"))).then_some(closer)
    }

    /// The closer that `find` sees in `rest`. Failing that, if `rest` ends in a call, the one closer
    /// that it sees in every production of the callee, and so on.
    ///
    /// Left factoring moves closers there: `"(" ")" | "(" X ")"` becomes `"(" Rest`, with
    /// `Rest -> ")" | X ")"`.
    fn on_every_path(
        &self,
        rest: &[Instruction],
        find: impl Fn(&[Instruction]) -> Option<TokenId>,
    ) -> Option<Closer> {
        let mut closer = None;
        let mut seen = BTreeSet::new();
        let mut pending = vec![rest];
        while let Some(body) = pending.pop() {
            if let Some(found) = find(body) {
                if *closer.get_or_insert(found) != found {
                    return None;
                }
                continue;
            }
            let id = callee(body.last()?)?;
            let next = &self.program.nonterminals[id];
            if next.recover.is_some() || seen.len() == BUDGET {
                return None;
            }
            if seen.insert(id) {
                pending.extend(next.productions.iter().map(|&id| &self.bodies[id][..]));
            }
        }
        Some(Closer { token: closer?, left_to: seen })
    }
}

fn token(instruction: &Instruction) -> Option<TokenId> {
    if let Instruction::Token(token) = *instruction { Some(token) } else { None }
}

fn callee(instruction: &Instruction) -> Option<NonterminalId> {
    if let Instruction::Call(callee, _) = *instruction { Some(callee) } else { None }
}

/// The text of a literal, or the bracket that a declared token is named after; otherwise empty.
fn literal_text(notation: &str) -> &str {
    match notation.strip_prefix('"').and_then(|rest| rest.rsplit_once('"')) {
        Some((text, _)) => text,
        None => match notation.replace('_', "").to_uppercase().as_str() {
            "LPAREN" => "(",
            "RPAREN" => ")",
            "LBRACKET" => "[",
            "RBRACKET" => "]",
            "LBRACE" => "{",
            "RBRACE" => "}",
            _ => "",
        },
    }
}

fn is_word(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|c| c.is_alphabetic() || c == '_')
}

/// The closing bracket for an opening one.
fn mirror_of(opening: char) -> Option<char> {
    let (openers, closers) = (MIRRORED.chars().step_by(2), MIRRORED.chars().skip(1).step_by(2));
    openers.zip(closers).find_map(|(known, closing)| (known == opening).then_some(closing))
}
