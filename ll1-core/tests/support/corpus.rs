//! Grammars with known answers, from the folder that the environment variable `LL1_SHARED` names.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use ll1_core::Grammar;
use serde_json::Value;

pub type Names = BTreeSet<String>;

/// A grammar and what is known of it. `$` is the end of input, and productions count from 1.
pub struct Case {
    pub name: String,
    pub grammar: Grammar,
    pub nullable: Names,
    pub first: BTreeMap<String, Names>,
    pub follow: BTreeMap<String, Names>,
    pub ll1: bool,
    /// The Calgary grammars only.
    pub slr1: Option<bool>,
    /// By rule, then by terminal. The textbook grammars only.
    pub table: Option<BTreeMap<String, BTreeMap<String, Vec<usize>>>>,
    /// The textbook grammars only.
    pub inputs: Vec<Input>,
}

pub struct Input {
    /// The names of terminals, separated by spaces.
    pub text: String,
    pub accepted: bool,
    pub derivation: Option<Vec<usize>>,
    pub error_at_token: Option<usize>,
    pub expected: Option<Names>,
}

/// The folder itself.
pub fn shared_folder() -> PathBuf {
    std::env::var_os("LL1_SHARED").expect("LL1_SHARED names the folder of the corpora").into()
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
