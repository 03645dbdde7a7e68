//! Finds the rules with parameters whose expansion would never end.

use std::collections::BTreeMap;

use ll1_core::graph::{Components, Graph};
use ll1_core::index_type;

use super::templates::Templates;
use crate::diagnostic::Diagnostics;
use crate::front::ast::{self, Atom, Repeat, Use};

index_type! { struct NodeId; }

/// A graph over rules or their parameters, some of whose edges must not lie on a cycle.
#[derive(Default)]
struct Flows<'a> {
    graph: Graph<NodeId>,
    /// By the name of a rule and the position of a parameter.
    nodes: BTreeMap<(&'a str, usize), NodeId>,
    /// Each with the rule that it is written in.
    forbidden: Vec<(NodeId, NodeId, &'a str, &'a Use)>,
}

impl<'a> Flows<'a> {
    fn add(&mut self, from: (&'a str, usize), to: &'a Use, position: usize, may_cycle: bool) {
        let [source, target] = [from, (&to.name.text, position)]
            .map(|key| *self.nodes.entry(key).or_insert_with(|| self.graph.push(Vec::new())));
        self.graph[source].push(target);
        if !may_cycle {
            self.forbidden.push((source, target, from.0, to));
        }
    }

    /// For each rule with a forbidden edge on a cycle, one such use.
    fn offenders(&self) -> BTreeMap<&'a str, &'a Use> {
        let cycles = Components::new(&self.graph);
        let on_cycle = self.forbidden.iter().filter(|edge| cycles.together(edge.0, edge.1));
        on_cycle.rev().map(|&(_, _, rule, used)| (rule, used)).collect()
    }
}

/// Reports and marks as broken each untyped rule that uses itself, and each whose arguments grow.
pub fn check(templates: &mut Templates, diagnostics: &mut Diagnostics) {
    let (inlined, passed) = flows(templates);
    let (mut growing, mut broken) = (passed.offenders(), Vec::new());
    for (rule, used) in inlined.offenders() {
        let head = templates[rule].head();
        let through = if used.name.text == rule {
            String::new()
        } else {
            format!(", through `{}`", used.name)
        };
        diagnostics
            .error(used.place, format!("`{head}` uses itself{through}"))
            .note("without a type, each use stands for the body, so this would never end")
            .help(format!("repeat with `*` or `+`; or give it a type: `{head}: Type -> …`"));
        growing.remove(rule);
        broken.push(rule.to_owned());
    }
    for (rule, used) in growing {
        let head = templates[rule].head();
        diagnostics
            .error(used.place, format!("the arguments of `{head}` grow each time it uses itself"))
            .note("each list of arguments makes a rule, so there would be no end of them")
            .help("pass each parameter on as it is, with nothing around it");
        broken.push(rule.to_owned());
    }
    for rule in broken {
        templates.entry(rule).and_modify(|template| template.is_broken = true);
    }
}

/// Which untyped rule uses which, and which parameter is passed on to which.
fn flows(templates: &Templates) -> (Flows<'_>, Flows<'_>) {
    let (mut inlined, mut passed) = (Flows::default(), Flows::default());
    for (rule, template) in templates {
        let is_typed = template.is_typed();
        for definition in &template.definitions {
            for atom in definition.atoms() {
                let Atom::Use(used) = atom else { continue };
                if definition.parameter(&used.name).is_some() {
                    continue;
                }
                if !is_typed {
                    inlined.add((rule, 0), used, 0, false);
                }
                for (position, argument) in used.arguments.iter().enumerate() {
                    let is_bare =
                        matches!((&argument.atom, &argument.repeat), (Atom::Name(_), Repeat::Once));
                    for inner in ast::atoms_within([argument]) {
                        if let Atom::Name(name) = inner
                            && let Some(parameter) = definition.parameter(name)
                        {
                            passed.add((rule, parameter), used, position, is_bare);
                        }
                    }
                }
            }
        }
    }
    (inlined, passed)
}
