//! Every claim of an explanation is checked against the independent recogniser.

use ll1_core::explain::{self, Ambiguity, Cause, Evidence, Explanation, Fault, Link, Verdict};
use ll1_core::{Analysis, Grammar, ProductionId, Symbol, TerminalId};
use test_support::earley::Earley;
use test_support::random::{self, MaxSize};
use test_support::{corpus, show, strings};

/// How many claims of each kind were checked.
#[derive(Debug, Default)]
struct ClaimCounts {
    problems: usize,
    examples: usize,
    ambiguities: usize,
    fixes: usize,
}

#[test]
fn claims_hold_for_random_grammars() {
    let mut checked = ClaimCounts::default();
    for grammar in random::reduced_grammars(3, MaxSize::SMALL).take(150) {
        check(&grammar, 6, &mut checked);
    }
    for grammar in random::reduced_grammars(4, MaxSize::MEDIUM).take(30) {
        check(&grammar, 4, &mut checked);
    }
    assert!(
        checked.examples > 100 && checked.ambiguities > 30 && checked.fixes > 30,
        "{checked:?}"
    );
}

#[test]
fn claims_hold_for_grammars_with_useless_rules() {
    let mut checked = ClaimCounts::default();
    for seed in 0..150 {
        check(&random::grammar(seed, MaxSize::SMALL), 5, &mut checked);
    }
    assert!(checked.problems > checked.examples + 20 && checked.examples > 50, "{checked:?}");
}

#[test]
#[ignore = "needs the shared corpora"]
fn claims_hold_for_the_corpora() {
    let mut checked = ClaimCounts::default();
    for case in corpus::all() {
        check(&case.grammar, 7, &mut checked);
    }
    println!("{checked:?}");
    assert!(checked.ambiguities > 5 && checked.fixes > 20, "{checked:?}");
}

fn check(grammar: &Grammar, max_length: usize, checked: &mut ClaimCounts) {
    let explanations = explain::problems(grammar);
    let refusals =
        explanations.iter().filter(|it| !matches!(it.problem.fault, Fault::Unproductive(_)));
    assert_eq!(refusals.count() == 0, Analysis::new(grammar).is_ll1(), "{}", show(grammar));
    for explanation in &explanations {
        let context = format!("{}\n{explanation}", show(grammar));
        assert!(explanation.to_string().lines().count() <= 40, "{context}");
        checked.problems += 1;
        assert_eq!(explanation.evidence.is_some(), !explanation.problem.conflicts.is_empty());
        if let Some(evidence) = &explanation.evidence {
            assert!(evidence.example.is_some() || !random::is_reduced(grammar), "{context}");
            checked.examples += usize::from(evidence.example.is_some());
            check_example(grammar, evidence, &context);
            for (production, cause) in &evidence.choices {
                assert!(cause_holds(grammar, *production, cause, evidence.terminal), "{context}");
            }
            if let Some(Verdict::Ambiguous(ambiguity)) = &evidence.verdict {
                checked.ambiguities += 1;
                check_ambiguity(grammar, ambiguity, &context);
            }
        }
        checked.fixes += usize::from(explanation.fix.is_some());
        check_fix(grammar, explanation, explanations.len() == 1, max_length, &context);
    }
}

/// Marks each choice with a new terminal: the marked sentence then proves that it is taken just there.
fn check_example(grammar: &Grammar, evidence: &Evidence, context: &str) {
    let Some(example) = &evidence.example else { return };
    assert_eq!(example.completions.len(), evidence.choices.len());
    for (rest, (choice, _)) in example.completions.iter().zip(&evidence.choices) {
        assert_eq!(rest.first().unwrap_or(&TerminalId::END), &evidence.terminal, "{context}");
        assert!(Earley::new(grammar).accepts(&[&example.read[..], rest].concat()), "{context}");

        let mut marked = grammar.clone();
        let mark = marked.add_terminal("•");
        let choice = grammar.production(*choice);
        marked
            .add_production(choice.rule, [&[Symbol::Terminal(mark)], &choice.symbols[..]].concat());
        let input = [&example.read[..], &[mark], rest].concat();
        assert!(Earley::new(&marked).accepts(&input), "{context}");
    }
}

fn cause_holds(grammar: &Grammar, choice: ProductionId, cause: &Cause, next: TerminalId) -> bool {
    let symbols = |production| &grammar.production(production).symbols[..];
    let rule = |production| Symbol::Rule(grammar.production(production).rule);
    let can_be_empty = |symbols: &[Symbol]| {
        let is_nullable = |rule| Earley::starting_at(grammar, rule).accepts(&[]);
        symbols.iter().all(|symbol| symbol.rule().is_some_and(is_nullable))
    };
    let starts = |chain: &[Link], production, from: usize| {
        chain[0].production == production
            && can_be_empty(&symbols(production)[from..chain[0].position])
            && chain.windows(2).all(|pair| pair[0].symbol(grammar) == rule(pair[1].production))
            && chain[1..]
                .iter()
                .all(|link| can_be_empty(&symbols(link.production)[..link.position]))
            && chain[chain.len() - 1].symbol(grammar) == Symbol::Terminal(next)
    };
    let (uses, first) = match cause {
        Cause::First(chain) => return starts(chain, choice, 0),
        Cause::Follow { uses, first } => (uses, first),
    };
    let is_last = |link: &Link| can_be_empty(&symbols(link.production)[link.position + 1..]);
    let inner = [choice].into_iter().chain(uses.iter().map(|link| link.production));
    can_be_empty(symbols(choice))
        && inner.zip(uses).all(|(inner, link)| link.symbol(grammar) == rule(inner))
        && match uses.split_last().filter(|_| next != TerminalId::END) {
            Some((last, others)) => {
                others.iter().all(is_last) && starts(first, last.production, last.position + 1)
            }
            None => next == TerminalId::END && uses.iter().all(is_last),
        }
}

fn check_ambiguity(grammar: &Grammar, ambiguity: &Ambiguity, context: &str) {
    assert_eq!(Earley::new(grammar).count_parses(&ambiguity.input), 2, "{context}");
    assert_ne!(ambiguity.derivations[0], ambiguity.derivations[1], "{context}");
    for derivation in &ambiguity.derivations {
        let mut form = vec![Symbol::Rule(grammar.starts()[0])];
        for production in derivation.iter().map(|&id| grammar.production(id)) {
            let leftmost = form.iter().position(|symbol| symbol.rule().is_some()).unwrap();
            assert_eq!(form[leftmost], Symbol::Rule(production.rule), "{context}");
            form.splice(leftmost..=leftmost, production.symbols.iter().copied());
        }
        assert!(form.into_iter().eq(ambiguity.input.iter().map(|&it| Symbol::Terminal(it))));
    }
}

fn check_fix(
    grammar: &Grammar,
    explanation: &Explanation,
    is_only_problem: bool,
    max_length: usize,
    context: &str,
) {
    let Some(fix) = &explanation.fix else { return };
    let sentences = |grammar| strings::sentences(grammar, max_length);
    assert_eq!(sentences(grammar), sentences(&fix.grammar), "{context}");
    assert!(!is_only_problem || Analysis::new(&fix.grammar).is_ll1(), "{context}");
}
