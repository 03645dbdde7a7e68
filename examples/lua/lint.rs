//! Finds a key that one table constructor sets twice, so that one of its values is lost.

use std::collections::HashSet;

use ll1::Error;

use crate::grammar::{self, Block, Chunk, Exp, Field, PrefixExp, TableConstructor, Visit};
use crate::literals::Number;

/// As many as the parser reports of its own errors.
const MAX_FINDINGS: usize = 100;

/// An error at each field whose key an earlier field has set, in the order of the source.
pub fn repeated_keys(chunk: &Chunk<'_>) -> Vec<Error> {
    let mut lint = Lint::default();
    lint.visit_chunk(chunk);
    while let Some(node) = lint.postponed.pop() {
        match node {
            Postponed::Block(block) => grammar::walk_block(&mut lint, block),
            Postponed::Exp(exp) => grammar::walk_exp(&mut lint, exp),
            Postponed::PrefixExp(prefix) => grammar::walk_prefix_exp(&mut lint, prefix),
        }
    }
    lint.findings.sort_by_key(|finding| finding.span().start);
    lint.findings.truncate(MAX_FINDINGS);
    lint.findings
}

#[derive(Default)]
struct Lint<'tree, 'input> {
    findings: Vec<Error>,
    postponed: Vec<Postponed<'tree, 'input>>,
}

/// A node whose children are still to be visited. Every cycle of the grammar passes through one of
/// these rules, so walking them from a list keeps the call stack flat however deep the source nests.
enum Postponed<'tree, 'input> {
    Block(&'tree Block<'input>),
    Exp(&'tree Exp<'input>),
    PrefixExp(&'tree PrefixExp<'input>),
}

impl<'tree, 'input> Visit<'tree, 'input> for Lint<'tree, 'input> {
    fn visit_table_constructor(&mut self, table: &'tree TableConstructor<'input>) {
        let (mut seen, mut position) = (HashSet::new(), 0);
        for (index, field) in table.0.iter().enumerate() {
            let (key, span) = match &**field {
                Field::Named { key, .. } => (Some(Key::String(key.as_bytes())), key.span()),
                Field::Keyed { key, span, .. } => (Key::of(key), **span),
                Field::Positional(value, span) => {
                    position += 1;
                    let may_vanish = index + 1 == table.0.len() && gives_any_number(value);
                    ((!may_vanish).then_some(Key::Integer(position)), **span)
                }
            };
            if let Some(key) = key.filter(|&key| !seen.insert(key)) {
                let message = format!("the key {} is already set in this table", key.spelling());
                self.findings.push(Error::at(span, message));
            }
        }
        grammar::walk_table_constructor(self, table);
    }

    fn visit_block(&mut self, block: &'tree Block<'input>) {
        self.postponed.push(Postponed::Block(block));
    }

    fn visit_exp(&mut self, exp: &'tree Exp<'input>) {
        self.postponed.push(Postponed::Exp(exp));
    }

    fn visit_prefix_exp(&mut self, prefix: &'tree PrefixExp<'input>) {
        self.postponed.push(Postponed::PrefixExp(prefix));
    }
}

/// Whether, as the last field of a table, this gives any number of values, perhaps none.
fn gives_any_number(exp: &Exp<'_>) -> bool {
    match exp {
        Exp::Prefix(prefix) => matches!(**prefix, PrefixExp::Call(_)),
        exp => matches!(exp, Exp::Varargs),
    }
}

/// A key that is known without running the program.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key<'tree> {
    Boolean(bool),
    Integer(i64),
    /// The bits of a float that equals no integer.
    Float(u64),
    String(&'tree [u8]),
}

impl<'tree> Key<'tree> {
    fn of(exp: &'tree Exp<'_>) -> Option<Self> {
        Some(match *exp {
            Exp::False => Self::Boolean(false),
            Exp::True => Self::Boolean(true),
            Exp::Numeral(Number::Integer(integer)) => Self::Integer(integer),
            // To Lua, `t[1.0]` is `t[1]`. A numeral has no sign, so only the upper bound matters.
            Exp::Numeral(Number::Float(float))
                if float.fract() == 0.0 && float < i64::MAX as f64 =>
            {
                Self::Integer(float as i64)
            }
            Exp::Numeral(Number::Float(float)) => Self::Float(float.to_bits()),
            Exp::String(ref bytes) => Self::String(bytes),
            _ => return None,
        })
    }

    fn spelling(self) -> String {
        match self {
            Self::Boolean(boolean) => boolean.to_string(),
            Self::Integer(integer) => integer.to_string(),
            Self::Float(bits) => format!("{:?}", f64::from_bits(bits)),
            Self::String(bytes) => format!("{:?}", String::from_utf8_lossy(bytes)),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::errors_and_findings;

    /// The text that each finding underlines.
    fn underlined(source: &str) -> Vec<&str> {
        errors_and_findings(source).iter().map(|error| &source[error.span().range()]).collect()
    }

    #[test]
    fn a_repeated_key_is_shown_in_a_snippet() {
        let source = "local point = {\n  x = 1,\n  x = 2,\n}";
        let findings = errors_and_findings(source);
        let shown: Vec<_> = findings.iter().map(|error| error.render("a.lua", source)).collect();
        let expected = "error: the key \"x\" is already set in this table\n --> a.lua:3:3\n  |\n3 |   x = 2,\n  |   ^";
        assert_eq!(shown, [expected]);
    }

    #[test]
    fn keys_are_compared_by_value() {
        assert_eq!(underlined(r#"t = { a = 1, ["\97"] = 2 }"#), [r#"["\97"] = 2"#]);
        assert_eq!(underlined("t = { 'a', [1.0] = 2, [0x2] = 3, 'b' }"), ["[1.0] = 2", "'b'"]);
        assert_eq!(underlined("t = { [.5] = 1, [5e-1] = 2 }"), ["[5e-1] = 2"]);
        assert_eq!(underlined("t = { [true] = 1, [false] = 2, [true] = 3 }"), ["[true] = 3"]);
    }

    #[test]
    fn keys_that_may_differ_are_left_alone() {
        for fields in [
            "[k] = 1, [k] = 2, k = 3",
            "[1] = 1, ['1'] = 2",
            "a = { a = 1 }, b = { a = 2 }",
            "[0x7fffffffffffffff] = 1, [0x1p63] = 2",
            "[1] = 0, f()",
            "[1] = 0, ...",
        ] {
            assert_eq!(underlined(&format!("t = {{ {fields} }}")), [""; 0], "{fields}");
        }
    }

    #[test]
    fn findings_and_syntax_errors_come_in_the_order_of_the_source() {
        let source =
            "f{ a = function() return { b = 1, b = 2 } end, a = 3 }; x = = 1; g{ c = 1, c = 2 }";
        assert_eq!(underlined(source), ["b", "a", "=", "c"]);
    }

    #[test]
    fn no_nesting_overflows_the_stack() {
        let (table, depth) = ("f{ a = 1, a = 2 }", 20_000);
        for source in [
            format!("{}{table}{}", "do ".repeat(depth), " end".repeat(depth)),
            format!("t = {}{table}{}", "{".repeat(depth), "}".repeat(depth)),
            format!("t = {table}{}", " + 1".repeat(depth)),
            format!("{table}{}", ".b()".repeat(depth)),
        ] {
            let small_stack = std::thread::Builder::new().stack_size(256 << 10);
            let lint = small_stack.spawn(move || assert_eq!(underlined(&source), ["a"]));
            lint.unwrap().join().unwrap();
        }
    }
}
