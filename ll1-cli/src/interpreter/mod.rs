//! Runs a grammar without compiling it: the compiler makes its tables, and the run time interprets them.

mod refusal;
mod scan;

use ll1::__private::{Acceptance, InterpretedTree, SyntaxGrammar, TableParser, Tables};
use ll1::Trace;
use ll1_codegen::tools::load::{Loaded, Request, load};
use ll1_tables::{Label, START_STATE};

pub use self::scan::NeededScan;
use crate::failure::Outcome;
use crate::grammar::Grammar;

pub struct Interpreter {
    pub grammar: Loaded,
    parser: TableParser,
}

impl Interpreter {
    pub fn new(grammar: &Grammar<'_>, request: Request<'_>) -> Outcome<Self> {
        let converted = request.rule.and_then(|name| converted_name(grammar, name));
        let request = Request { rule: converted.as_deref().or(request.rule), ..request };
        let loaded = load(grammar.tokens.clone(), request, scan::stand_in)
            .map_err(|refusal| refusal::explain(grammar, request, refusal))?;
        // What a conversion has made up or left out bears on which texts are valid.
        grammar.report(&[], &[]);
        let mut tables = Tables::new(loaded.sections, loaded.token_names, loaded.max_peek);
        if let Some(contexts) = loaded.contexts.filter(|_| loaded.has_context_plan) {
            tables = tables.with_contexts(contexts);
        }
        if let Some(names) = loaded.rule_names {
            tables = tables.with_rule_names(names);
        }
        let Loaded { entry, automaton, contexts, .. } = loaded;
        let parser =
            TableParser { tables: Box::leak(Box::new(tables)), entry, automaton, contexts };
        Ok(Self { grammar: loaded, parser })
    }

    /// The request must have asked for syntax trees.
    pub fn syntax_tree<'text>(
        &self,
        text: &'text str,
    ) -> (InterpretedTree<'text>, Option<NeededScan>) {
        let syntax = self.grammar.syntax.as_ref().expect("syntax trees were requested");
        let grammar = Box::leak(Box::new(SyntaxGrammar {
            tables: self.parser.tables,
            named_skips: syntax.named_skips,
            starts_named_skip: syntax.starts_named_skip,
            markers: syntax.markers,
            inputs: syntax.inputs,
        }));
        scan::watch(self, text, || {
            self.parser.syntax_tree(text, grammar, syntax.kind_names, syntax.root_kind)
        })
    }

    pub fn trace(&self, text: &str) -> (Trace, Option<NeededScan>) {
        scan::watch(self, text, || self.parser.trace(text, self.grammar.symbol_names))
    }

    /// A text that needs a `#[scan]` function is not accepted.
    pub fn acceptance(&self, text: &str) -> Acceptance {
        let (acceptance, scan) = scan::watch(self, text, || self.parser.acceptance(text));
        Acceptance { is_accepted: acceptance.is_accepted && scan.is_none(), ..acceptance }
    }

    /// Whether all of `text` is one match of a `skip`.
    pub fn skips(&self, text: &str) -> bool {
        self.parser.skips(text)
    }

    /// Whether the regex with this label wins `text`. Where tokens depend on their context, it has no
    /// rivals here.
    pub fn regex_wins(&self, label: Label, text: &str) -> bool {
        let Loaded { automaton, contexts, .. } = self.grammar;
        let start = match contexts {
            Some(contexts) => contexts.regexes.iter().find(|it| it.0 == label).map(|it| it.1),
            None => Some(START_STATE),
        };
        start.is_some_and(|start| {
            let end = text.chars().fold(start, |state, next| automaton.next(state, next));
            automaton.matched(end) == Some(label)
        })
    }
}

/// What the compiler calls a rule of a file that is not Rust, given the file's own name for it.
fn converted_name(grammar: &Grammar<'_>, name: &str) -> Option<String> {
    grammar.conversion.as_ref()?;
    let rules = grammar.inspect().outline.rules;
    let rule = rules.iter().find(|rule| grammar.original_name(&rule.name) == name)?;
    Some(rule.name.clone())
}
