//! The Lua races. The trees differ in type, so they are compared by all the names that they hold.

use std::fmt::Debug;
use std::fs;
use std::hint::black_box;
use std::process::{Command, Stdio};

use ll1_benches::lua::common::{original_bytes, read_text_with_stand_ins};
use ll1_benches::lua::grammar::{self, Parser};
use ll1_benches::lua::{arena, contextual};
use ll1_benches::timing::Timer;
use ll1_benches::{Result, package};

use crate::contestant::{self, Contestant};
use crate::race::{self, Entrant, RaceOutcome};
use crate::{Settings, corpora};

pub struct Corpus {
    /// The name and text of each file that all the parsers accept.
    files: Vec<(String, String)>,
    refused: Vec<String>,
}

impl Corpus {
    pub fn read(settings: &Settings) -> Result<Self> {
        let mut corpus = Self { files: Vec::new(), refused: Vec::new() };
        for (name, path) in corpora::files(&settings.corpora.join("lua"), "lua")? {
            let text = grammar::without_shebang(&read_text_with_stand_ins(path)?).to_owned();
            #[cfg(feature = "all-peers")]
            if full_moon::parse(&text).is_err() {
                corpus.refused.push(name);
                continue;
            }
            corpus.files.push((name, text));
        }
        if corpus.files.is_empty() {
            return Err("full_moon refuses every Lua file".into());
        }
        Ok(corpus)
    }

    pub fn name(&self) -> String {
        format!("{} Lua files", self.files.len())
    }

    pub fn texts(&self) -> Vec<&str> {
        self.files.iter().map(|(_, text)| text.as_str()).collect()
    }

    /// One chunk, in which each file is a function.
    pub fn joined(&self) -> String {
        self.files.iter().map(|(_, text)| format!("_ = function(...)\n{text}\nend\n")).collect()
    }
}

pub fn tree(settings: &Settings) -> Result<Vec<RaceOutcome>> {
    let corpus = Corpus::read(settings)?;
    let (texts, contestants) = (corpus.texts(), tree_builders());
    for (name, text) in &corpus.files {
        contestant::agree(name, text, &contestants)?;
        check_variants(name, text)?;
    }
    let mut timers = race::timers(&texts, &contestants);
    timers.extend(luac(&corpus)?.map(|timer| (Entrant::information("`luac5.4 -p`"), timer)));
    let mut outcome = race::time(&corpus.name(), race::bytes(&texts), &timers, settings.budget);
    if !corpus.refused.is_empty() {
        let refused = corpus.refused.join(", ");
        outcome.note = Some(format!("Left out, as full_moon refuses them: {refused}."));
    }
    Ok(vec![outcome])
}

pub fn tree_builders<'a>() -> Vec<Contestant<'a, Vec<String>>> {
    vec![
        Contestant::summarized(Entrant::LL1, |text| grammar::parse(text).ok(), names),
        Contestant::in_arena(
            Entrant::variant("ll1, arena", 0.5),
            |text, bump| black_box(arena::parse(text, bump)).is_ok(),
            |text, bump| arena::parse(text, bump).ok().map(names),
        ),
        #[cfg(feature = "all-peers")]
        Contestant::summarized(
            Entrant::peer("full_moon", 3.0),
            |text| full_moon::parse(text).ok(),
            full_moon_names,
        ),
        Contestant::summarized(Entrant::CONTEXTUAL, |text| contextual::parse(text).ok(), names),
        #[cfg(feature = "baseline")]
        Contestant::summarized(
            Entrant::baseline(1.0),
            |text| ll1_benches::lua::baseline::parse(text).ok(),
            names,
        ),
    ]
}

pub fn syntax_tree(settings: &Settings) -> Result<Vec<RaceOutcome>> {
    let corpus = Corpus::read(settings)?;
    let contestants: &[Contestant<'_, String>] = &[
        Contestant::summarized(
            Entrant::LL1,
            |text| Some(Parser::new(text).syntax_tree()).filter(|tree| tree.errors().is_empty()),
            |tree| tree.tokens().map(|leaf| leaf.text()).collect(),
        ),
        #[cfg(feature = "all-peers")]
        Contestant::summarized(
            Entrant::peer("full_moon", 8.0),
            |text| full_moon::parse(text).ok(),
            |tree| tree.to_string(),
        ),
    ];
    Ok(vec![race::compare(&corpus.name(), &corpus.texts(), contestants, settings.budget)?])
}

/// Checks that the variants of the grammar build the whole tree alike.
fn check_variants(name: &str, text: &str) -> Result {
    let tree = format!("{:?}", grammar::parse(text));
    if format!("{:?}", contextual::parse(text)) != tree
        || format!("{:?}", arena::parse(text, &bumpalo::Bump::new())) != tree
    {
        return Err(format!("a setting changes the tree of {name}").into());
    }
    Ok(())
}

/// Every name in one of ll1's trees, in order. `Debug` is all that their types have in common. It
/// quotes only tokens, which are names and operators.
pub fn names(tree: impl Debug) -> Vec<String> {
    let is_name = |token: &&str| {
        *token != "not" && token.starts_with(|first: char| first.is_alphabetic() || first == '_')
    };
    format!("{tree:?}").split('"').skip(1).step_by(2).filter(is_name).map(str::to_owned).collect()
}

#[cfg(feature = "all-peers")]
fn full_moon_names(tree: full_moon::ast::Ast) -> Vec<String> {
    use full_moon::tokenizer::Token;
    use full_moon::visitors::Visitor;

    struct Names(Vec<(usize, String)>);
    impl Visitor for Names {
        fn visit_identifier(&mut self, name: &Token) {
            self.0.push((name.start_position().bytes(), name.to_string()));
        }
    }
    let mut names = Names(Vec::new());
    names.visit_ast(&tree);
    names.0.sort();
    names.0.into_iter().map(|(_, name)| name).collect()
}

/// Lua's own compiler, if it is installed. One process reads all the files.
fn luac(corpus: &Corpus) -> Result<Option<Timer<'static>>> {
    let folder = package().join("target");
    fs::create_dir_all(&folder)?;
    let path = folder.join("corpus.lua");
    fs::write(&path, original_bytes(&corpus.joined()))?;
    let run = move || Command::new("luac5.4").arg("-p").arg(&path).stdin(Stdio::null()).status();
    match run() {
        Ok(status) if status.success() => Ok(Some(Timer::new(run))),
        Ok(status) => Err(format!("luac5.4 refuses the Lua files: {status}").into()),
        Err(error) => {
            eprintln!("leaving out luac5.4: {error}");
            Ok(None)
        }
    }
}
