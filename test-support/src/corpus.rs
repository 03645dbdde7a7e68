//! Grammars with known answers, and real files to parse, from the folder that the environment
//! variable `LL1_SHARED` names.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use ll1_core::Grammar;
use serde_json::Value;

/// The names of some rules or terminals.
pub type NameSet = BTreeSet<String>;

/// A grammar and what is known of it. `$` is the end of input, and productions count from 1.
pub struct Case {
    /// Its name in the corpus.
    pub name: String,
    /// Its productions.
    pub grammar: Grammar,
    /// The rules that derive the empty string.
    pub nullable: NameSet,
    /// The FIRST set of each rule.
    pub first: BTreeMap<String, NameSet>,
    /// The FOLLOW set of each rule.
    pub follow: BTreeMap<String, NameSet>,
    /// Whether it is LL(1).
    pub ll1: bool,
    /// Whether it is SLR(1). The Calgary grammars only.
    pub slr1: Option<bool>,
    /// The LL(1) table by rule, then by terminal. The textbook grammars only.
    pub table: Option<BTreeMap<String, BTreeMap<String, Vec<usize>>>>,
    /// Sample inputs. The textbook grammars only.
    pub inputs: Vec<Input>,
}

/// An input, and what a parser must make of it.
pub struct Input {
    /// The names of terminals, separated by spaces.
    pub text: String,
    /// Whether it is a sentence.
    pub accepted: bool,
    /// The productions of its leftmost derivation.
    pub derivation: Option<Vec<usize>>,
    /// How many tokens come before the error.
    pub error_at_token: Option<usize>,
    /// The terminals that could have come at the error.
    pub expected: Option<NameSet>,
}

/// The folder itself.
pub fn shared_folder() -> PathBuf {
    std::env::var_os("LL1_SHARED").expect("LL1_SHARED names the folder of the corpora").into()
}

/// The files with this extension anywhere under `corpora/{corpus}`, in order.
pub fn files(corpus: &str, extension: &str) -> Vec<PathBuf> {
    files_under(&shared_folder().join("corpora").join(corpus), extension)
}

fn files_under(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            found.extend(files_under(&path, extension));
        } else if path.extension().is_some_and(|found| found == extension) {
            found.push(path);
        }
    }
    found.sort();
    found
}

/// The classroom grammars.
pub fn textbook() -> Vec<Case> {
    load("textbook.json")
}

/// The grammars of the University of Calgary's checker, as Grammophone publishes them.
pub fn calgary() -> Vec<Case> {
    load("corpora/calgary/grammars.json")
}

/// Both sets.
pub fn all() -> Vec<Case> {
    textbook().into_iter().chain(calgary()).collect()
}

fn load(file: &str) -> Vec<Case> {
    let path = shared_folder().join(file);
    let text = std::fs::read_to_string(&path)
        .unwrap_or_else(|error| panic!("cannot read {}: {error}", path.display()));
    let cases: Vec<Value> = serde_json::from_str(&text).expect("a JSON array");
    assert!(!cases.is_empty(), "{} holds no grammar", path.display());
    cases.iter().map(case).collect()
}

macro_rules! field {
    ($object:ident[$key:literal]) => {
        serde_json::from_value($object[$key].clone()).expect($key)
    };
}

fn case(case: &Value) -> Case {
    let productions: Vec<Vec<String>> = field!(case["productions"]);
    let productions =
        productions.iter().map(|names| (names[0].as_str(), names[1..].iter().map(String::as_str)));
    Case {
        name: field!(case["name"]),
        grammar: Grammar::from_productions(productions),
        nullable: field!(case["nullable"]),
        first: field!(case["first"]),
        follow: field!(case["follow"]),
        ll1: field!(case["ll1"]),
        slr1: field!(case["slr1"]),
        table: field!(case["table"]),
        inputs: case["inputs"].as_array().into_iter().flatten().map(input).collect(),
    }
}

fn input(input: &Value) -> Input {
    Input {
        text: field!(input["input"]),
        accepted: field!(input["accepted"]),
        derivation: field!(input["derivation"]),
        error_at_token: field!(input["error_at_token"]),
        expected: field!(input["expected"]),
    }
}
