//! What the names of a file mean, and a name that the macro takes for each.

use std::collections::{HashMap, HashSet};

use heck::ToUpperCamelCase;
use unicode_ident::{is_xid_continue, is_xid_start};

/// The keywords of Rust and of the macro.
const KEYWORDS: &str = "Self abstract as async await become box break const continue crate do dyn \
    else enum extern false final fn for gen if impl in let loop macro match mod move mut override \
    params priv pub ref return self skip static struct super token trait true try type typeof \
    unsafe unsized use virtual where while yield ε";
/// No rule's type can have these names.
const TAKEN_TYPES: [&str; 3] = ["Parser", "GRAMMAR", "Self"];

/// Words that say what a token is, and do not spell it.
const DESCRIPTIONS: &str = "character comment constant digit eof eol id ident identifier integer \
    invalid letter literal name newline num number operator string symbol text variable word";

/// Whether it is a word such as `number`, which is seldom a keyword.
pub fn describes_token(word: &str) -> bool {
    DESCRIPTIONS.split_whitespace().any(|description| description.eq_ignore_ascii_case(word))
}

/// The new name of each of `rules` and `tokens`. Those that can stay do, and none is given twice.
pub fn choose<'a>(rules: &[&'a str], tokens: &[&'a str]) -> HashMap<&'a str, String> {
    let rules = rules.iter().map(|&name| (name, true));
    let mut all: Vec<_> = rules.chain(tokens.iter().map(|&name| (name, false))).collect();
    all.sort_by_cached_key(|&(name, _)| identifier(name) != name);
    let mut taken = Taken {
        names: KEYWORDS.split_whitespace().map(str::to_owned).collect(),
        types: TAKEN_TYPES.map(str::to_owned).into(),
        last_numbers: HashMap::new(),
    };
    all.into_iter().map(|(name, is_rule)| (name, taken.claim(&identifier(name), is_rule))).collect()
}

struct Taken {
    names: HashSet<String>,
    types: HashSet<String>,
    /// By the type of a stem, so that many alike need no long search.
    last_numbers: HashMap<String, usize>,
}

impl Taken {
    fn claim(&mut self, stem: &str, is_rule: bool) -> String {
        let mut name = stem.to_owned();
        if !self.is_free(&name, is_rule) {
            name = with_word(stem, if is_rule { "rule" } else { "token" });
        }
        let numbered = name.clone();
        while !self.is_free(&name, is_rule) {
            let number = self.last_numbers.entry(numbered.to_upper_camel_case()).or_insert(1);
            *number += 1;
            name = format!("{numbered}{number}");
        }
        self.types.extend(is_rule.then(|| type_of(&name)));
        self.names.insert(name.clone());
        name
    }

    fn is_free(&self, name: &str, is_rule: bool) -> bool {
        let type_name = type_of(name);
        let stem = type_name.trim_end_matches(|it: char| it.is_ascii_digit());
        // The macro calls the groups of `Rule` `RuleGroup1` and so on.
        let may_name_a_group = stem != type_name && stem != "Group" && stem.ends_with("Group");
        let is_type_taken = self.types.contains(&type_name) || may_name_a_group;
        !(self.names.contains(name) || (is_rule && is_type_taken))
    }
}

/// What the macro calls the type of a rule.
fn type_of(rule: &str) -> String {
    if is_camel_case(rule) { rule.to_owned() } else { rule.to_upper_camel_case() }
}

fn is_camel_case(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && !name.contains('_')
}

/// `name` if it has the shape of an identifier, or else the nearest that has.
fn identifier(name: &str) -> String {
    let stem = name.trim_end_matches('\'');
    let belongs = |it: char| is_xid_continue(it) && (it.is_alphanumeric() || it == '_');
    let words: Vec<_> = stem.split(|it| !belongs(it)).filter(|word| !word.is_empty()).collect();
    let mut identifier = words.join("_");
    let letters = identifier.trim_start_matches('_');
    if !letters.starts_with(is_xid_start) || identifier.starts_with("__") {
        identifier = format!("n_{letters}");
    }
    match name.len() - stem.len() {
        0 => identifier,
        1 => with_word(&identifier, "prime"),
        primes => with_word(&identifier, &format!("prime{primes}")),
    }
}

/// `stem` and one more word, in the style of the stem.
fn with_word(stem: &str, word: &str) -> String {
    if is_camel_case(stem) {
        format!("{stem}{}", word.to_upper_camel_case())
    } else {
        format!("{stem}_{word}")
    }
}
