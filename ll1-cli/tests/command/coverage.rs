//! That generated texts soon use every alternative as it was written, in a grammar whose productions are
//! those of a rewrite. Their syntax trees tell.

use std::collections::BTreeSet;
use std::fs;

use ll1_codegen::tools::inspect;
use ll1_codegen::tools::outline::{Atom, Item, Outline, Repeat};

use crate::languages::GRAPHQL;
use crate::sandbox::{Sandbox, rust};

/// A rule, one of its alternatives, one of its items, and how often that came: 0, 1, or 2 for more.
type Use<'a> = (&'a str, usize, usize, usize);

/// The name of each node of a printed tree, with those of its children.
fn nodes(tree: &str) -> Vec<(&str, Vec<&str>)> {
    let (mut nodes, mut open) = (Vec::<(_, Vec<_>)>::new(), Vec::<usize>::new());
    for line in tree.lines().filter(|line| !line.trim_start().starts_with("Skipped ")) {
        let name = line.split_whitespace().next().unwrap();
        open.truncate(line.find(name).unwrap() / 2);
        if let Some(&parent) = open.last() {
            nodes[parent].1.push(name);
        }
        open.push(nodes.len());
        nodes.push((name, Vec::new()));
    }
    nodes
}

/// How often each item came, if these are the children of this alternative.
fn counts(outline: &Outline, items: &[Item], mut children: &[&str]) -> Option<Vec<usize>> {
    let mut counts = Vec::new();
    for item in items {
        let name = match item.atom {
            Atom::Token(token) => &outline.tokens[token].notation,
            Atom::Rule(rule) => &outline.rules[rule].name,
            _ => unreachable!("GraphQL has no groups"),
        };
        let count = children.iter().take_while(|&child| child == name).count();
        children = &children[count..];
        counts.push(Some(count.min(2)).filter(|count| possible_counts(item).contains(count))?);
    }
    children.is_empty().then_some(counts)
}

fn possible_counts(item: &Item) -> &'static [usize] {
    match item.repeat {
        Repeat::Once => &[1],
        Repeat::Optional => &[0, 1],
        Repeat::List { at_least_one: true, .. } => &[1, 2],
        Repeat::List { .. } => &[0, 1, 2],
    }
}

#[test]
fn a_hundred_texts_use_all_of_graphql() {
    let source = fs::read_to_string(GRAPHQL).unwrap();
    let rules = source.split_once("grammar! {\n").unwrap().1.split_once("\n}\n").unwrap().0;
    let outline = inspect(rules.parse().unwrap()).outline;

    let sandbox = Sandbox::with("g.rs", rust(&format!(r#"{rules} Batch -> Document+ %% ";";"#)));
    let texts = sandbox.run(&["generate", GRAPHQL, "--seed", "1", "--count", "100"]).stdout;
    let batch = texts.replace('\n', ";");
    let run = sandbox.run_with_input(&["parse", "g.rs", "--rule", "Batch"], batch.as_bytes());
    assert_eq!((run.status, &*run.stderr), (0, ""));
    let nodes = nodes(&run.stdout);

    let mut unused = BTreeSet::<Use<'_>>::new();
    for rule in outline.rules.iter() {
        for (alternative, items) in rule.alternatives.iter().enumerate() {
            let seen: Vec<_> = (nodes.iter().filter(|(name, _)| *name == rule.name))
                .filter_map(|(_, children)| counts(&outline, items, children))
                .collect();
            for (position, item) in items.iter().enumerate() {
                let missing = (possible_counts(item).iter())
                    .filter(|&&count| seen.iter().all(|counts| counts[position] != count));
                unused.extend(missing.map(|&count| (&*rule.name, alternative, position, count)));
            }
        }
    }
    assert_eq!(unused, BTreeSet::new());
}
