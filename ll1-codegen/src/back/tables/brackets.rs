//! Finds the tokens that open a bracket, so that an error can say where an unclosed one began.
//!
//! A token opens one if its production is sure to read a matching token later: its mirror image, as
//! `)` for `(` and `%>` for `<%`, or after a keyword a last keyword such as `end` or `fi`.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::ProductionId;
use ll1_core::graph::{Components, Graph};
use ll1_core::index::IdVec;
use ll1_core::lean::{PushAll, SliceExt};

use super::Symbols;
use crate::ir::lowered::NonterminalId;
use crate::ir::model::{Model, TokenId};
use crate::ir::program::{Instruction, Program};

const MIRRORED: &str = "()[]{}<>«»‹›⟨⟩⟦⟧⌈⌉⌊⌋「」『』【】（）";

/// How many nonterminals the search for one closer may follow.
const BUDGET: usize = 32;

pub struct Brackets {
    /// The opener and the closer, by the opener's production and position.
    pairs: BTreeMap<(ProductionId, usize), (TokenId, TokenId)>,
}

impl Brackets {
    pub fn new(model: &Model, program: &Program, symbols: &Symbols) -> Self {
        let mut calls = Graph::repeat(Vec::new(), program.nonterminals.len());
        for (id, steps) in symbols.entries() {
            calls[program.productions[id].nonterminal].push_copies(&steps.filter_map_vec(callee));
        }
        let finder = Finder {
            program,
            symbols,
            texts: model.tokens.map(|token| literal_text(&token.notation)),
            cycles: Components::new(&calls),
        };

        let mut pairs = BTreeMap::new();
        for (id, steps) in symbols.entries() {
            for (position, step) in steps.iter().enumerate() {
                let &Instruction::Token(opener) = step else { continue };
                if let Some(closer) = finder.closer(id, opener, &steps[position + 1..]) {
                    pairs.insert((id, position), (opener, closer));
                }
            }
        }
        Self { pairs }
    }

    pub fn closer_at(&self, production: ProductionId, position: usize) -> Option<TokenId> {
        self.pairs.get(&(production, position)).map(|&(_, closer)| closer)
    }

    /// Each opener, with one of its closers.
    pub fn pairs(&self) -> BTreeMap<TokenId, TokenId> {
        let mut closers = BTreeMap::new();
        for (_, &(opener, closer)) in &self.pairs {
            closers.insert(opener, closer);
        }
        closers
    }
}

struct Finder<'a> {
    program: &'a Program,
    symbols: &'a Symbols,
    /// Empty unless the token is written as a literal.
    texts: IdVec<TokenId, &'a str>,
    cycles: Components<NonterminalId>,
}

impl Finder<'_> {
    fn closer(
        &self,
        production: ProductionId,
        opener: TokenId,
        rest: &[Instruction],
    ) -> Option<TokenId> {
        let text = self.texts[opener];
        if is_word(text) {
            let own = self.program.productions[production].nonterminal;
            self.on_every_path(rest, &|steps| self.closing_word(own, opener, steps))
        } else {
            let (mut bracket, mut image) = (None, String::new());
            for character in text.chars().rev() {
                bracket = mirror_of(character).or(bracket);
                image.push(mirror_of(character).unwrap_or(character));
            }
            let bracket = bracket?;
            let closes = |token: TokenId| {
                let text = self.texts[token];
                text == image
                    || text.ends_with(bracket) && !text.contains(|c| mirror_of(c).is_some())
            };
            let closer = |step: &Instruction| token(step).filter(|&token| closes(token));
            self.on_every_path(rest, &|steps| steps.iter().find_map(closer))
        }
    }

    /// The last step, if it is a keyword that ends something nested, or says that it ends something.
    fn closing_word(
        &self,
        own: NonterminalId,
        opener: TokenId,
        steps: &[Instruction],
    ) -> Option<TokenId> {
        let closer = token(steps.last()?).filter(|&closer| closer != opener)?;
        let text = self.texts[closer];
        let nests =
            steps.filter_map_vec(callee).iter().any(|&inner| self.cycles.together(own, inner));
        (is_word(text) && (nests || text.to_lowercase().starts_with("end"))).then_some(closer)
    }

    /// The one closer that `find` sees in `rest` or, failing that, wherever its last call leads.
    /// Factoring moves closers there.
    fn on_every_path(
        &self,
        rest: &[Instruction],
        find: &dyn Fn(&[Instruction]) -> Option<TokenId>,
    ) -> Option<TokenId> {
        let mut closer = None;
        let mut seen = BTreeSet::new();
        let mut pending = vec![rest];
        while let Some(steps) = pending.pop() {
            if let Some(found) = find(steps) {
                if *closer.get_or_insert(found) != found {
                    return None;
                }
                continue;
            }
            let id = callee(steps.last()?)?;
            let next = &self.program.nonterminals[id];
            if next.recover.is_some() || seen.len() == BUDGET {
                return None;
            }
            if seen.insert(id) {
                for &production in &next.productions {
                    pending.push(&self.symbols[production]);
                }
            }
        }
        closer
    }
}

fn token(step: &Instruction) -> Option<TokenId> {
    if let Instruction::Token(token) = *step { Some(token) } else { None }
}

fn callee(step: &Instruction) -> Option<NonterminalId> {
    if let Instruction::Call(callee, _) = *step { Some(callee) } else { None }
}

/// What a literal matches, or for a declared token a bracket that its name spells out.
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
    let mut brackets = MIRRORED.chars();
    loop {
        let (known, closing) = (brackets.next()?, brackets.next()?);
        if known == opening {
            return Some(closing);
        }
    }
}
