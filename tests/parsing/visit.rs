//! `#![visit]`: what is visited, in which order, and with which generics.

#![deny(warnings, missing_docs, clippy::pedantic, unused, unused_lifetimes, unused_qualifications)]

use ll1::{Span, Token};

/// Exported, so that the lints above apply to all that is generated.
pub mod statements {
    ll1::grammar! {
        #![visit]
        token NAME = r"[a-z]+";
        token NUMBER = r"[0-9]+";

        Block -> statements:Stmt*;
        #[recover]
        Stmt -> IfStmt | "let" "mut"? (NAME (":" NAME)?)+ % "," "=" Expr ";" | "pass" ";";
        IfStmt -> "if" r#in:Expr "{" body:Block "}" rest:("else" "{" Block "}" | "or" NAME)?;
        Expr ->
            | #[left(1)]   Expr ("+" | "-") Expr => Sum
            | #[prefix(2)] "!" Expr              => Not
            | NAME
            | Number
            | Quoted;
        Number: u32 -> n:NUMBER => { n.parse()? };
        Quoted: Vec<Expr<'input>> -> "[" Expr* "]";
    }
}

use statements::{Block, Expr, IfStmt, IfStmtGroup1, Stmt, Visit, VisitMut};

/// The tokens, with brackets around each expression and the enum of a group.
#[derive(Default)]
struct Outline(Vec<String>);

impl<'tree, 'input> Visit<'tree, 'input> for Outline {
    fn visit_expr(&mut self, node: &'tree Expr<'input>) {
        self.0.push("(".to_owned());
        statements::walk_expr(self, node);
        self.0.push(")".to_owned());
    }

    fn visit_if_stmt_group1(&mut self, node: &'tree IfStmtGroup1<'input>) {
        self.0.push("<".to_owned());
        statements::walk_if_stmt_group1(self, node);
        self.0.push(">".to_owned());
    }

    fn visit_token(&mut self, token: &'tree Token<'input>) {
        self.0.push(token.to_string());
    }
}

fn outline(block: &Block<'_>) -> String {
    let mut outline = Outline::default();
    let visitor: &mut dyn Visit<'_, '_> = &mut outline;
    visitor.visit_block(block);
    outline.0.join(" ")
}

#[test]
fn kept_tokens_and_trees_are_visited_in_the_order_of_the_input() {
    let block = statements::parse("let mut a: t, b = c - !d; if e { pass; } or f").unwrap();
    assert_eq!(outline(&block), "mut a t b ( ( c ) - ( ( d ) ) ) ( e ) < f >");
}

#[test]
fn values_of_typed_rules_are_not_entered() {
    assert_eq!(outline(&statements::parse("let a = 1 + [b];").unwrap()), "a ( ( ) + ( ) )");
}

#[test]
fn a_stand_in_is_a_node_without_children() {
    struct Errors(usize);
    impl<'tree, 'input> Visit<'tree, 'input> for Errors {
        fn visit_stmt(&mut self, node: &'tree Stmt<'input>) {
            self.0 += usize::from(matches!(node, Stmt::Error(_)));
        }
    }

    let parsed = statements::Parser::new("let a = b; let = = ; let c = d;").recovering().parse();
    let (block, mut errors) = (parsed.value.unwrap(), Errors(0));
    errors.visit_block(&block);
    assert_eq!((errors.0, outline(&block).as_str()), (1, "a ( b ) c ( d )"));
}

#[test]
fn a_visitor_may_keep_nodes_and_leave_out_their_children() {
    struct Outermost<'tree, 'input>(Vec<&'tree IfStmt<'input>>);
    impl<'tree, 'input> Visit<'tree, 'input> for Outermost<'tree, 'input> {
        fn visit_if_stmt(&mut self, node: &'tree IfStmt<'input>) {
            self.0.push(node);
        }
    }

    let block = statements::parse("if a { if b {} } if c {}").unwrap();
    let mut found = Outermost(Vec::new());
    found.visit_block(&block);
    let conditions: Vec<_> = found.0.iter().map(|node| format!("{:?}", node.r#in)).collect();
    assert_eq!(conditions, [r#"Name("a")"#, r#"Name("c")"#]);
}

#[test]
fn a_mutable_visitor_replaces_nodes_and_tokens() {
    struct Simplify;
    impl<'input> VisitMut<'input> for Simplify {
        fn visit_expr_mut(&mut self, node: &mut Expr<'input>) {
            statements::walk_expr_mut(self, node);
            if let Expr::Sum(left, operator, right) = node
                && let (Expr::Number(left), "+", Expr::Number(right)) =
                    (&**left, operator.text(), &**right)
            {
                *node = Expr::Number(left + right);
            }
        }

        fn visit_token_mut(&mut self, token: &mut Token<'input>) {
            if *token == "old" {
                *token = Token::new("new", token.span().start);
            }
        }
    }

    let mut block = statements::parse("if old {} else { let a: old = 1 + 2 + 3; }").unwrap();
    Simplify.visit_block_mut(&mut block);
    assert_eq!(block, statements::parse("if new {} else { let a: new = 6; }").unwrap());
}

#[test]
fn trees_without_tokens_give_traits_without_the_lifetime_of_the_input() {
    ll1::grammar! {
        #![visit]
        params<T>(_unused: &T);
        V -> "(" V* ")" | Leaf;
        Leaf -> "x";
    }
    struct Leaves(usize);
    impl Visit<'_> for Leaves {
        fn visit_leaf(&mut self, _: &Leaf) {
            self.0 += 1;
        }
    }
    impl VisitMut for Leaves {}

    let (mut tree, mut leaves) = (parse("(x (x x) ())", &()).unwrap(), Leaves(0));
    leaves.visit_v_mut(&mut tree);
    leaves.visit_v(&tree);
    assert_eq!(leaves.0, 3);
}

#[test]
fn the_traits_have_the_generics_of_the_trees() {
    ll1::grammar! {
        #![visit]
        params<'tree, T: Copy, const N: usize>(table: &'tree [T; N]) where T: Default;
        token NAME = r"[a-z]+";
        token DIGIT = r"[0-9]";

        List -> Entry*;
        Entry -> Key "=" Value Table;
        Key -> NAME;
        Value: T -> digit:DIGIT => { table.get(digit.parse::<usize>()?).copied().unwrap_or_default() };
        Table: &'tree [T; N] -> ε => { table };
    }
    struct Values<T>(Vec<T>);
    impl<'t, 'i, 'a, T: Copy + Default, const N: usize> Visit<'t, 'i, 'a, T, N> for Values<T> {
        fn visit_entry(&mut self, node: &'t Entry<'i, 'a, T, N>) {
            self.0.push(node.1);
            walk_entry(self, node);
        }

        fn visit_key(&mut self, node: &'t Key<'i>) {
            walk_key::<T, N>(self, node);
        }
    }

    let mut values = Values(Vec::new());
    values.visit_list(&parse("a = 1 b = 0", &['x', 'y']).unwrap());
    assert_eq!(values.0, ['y', 'x']);
}

#[test]
fn an_extern_token_without_a_type_is_visited_as_its_span() {
    #[derive(Debug)]
    enum Tok {
        Word,
        Number(u8),
    }
    ll1::grammar! {
        #![visit]
        extern Tok;
        token WORD = Tok::Word;
        token NUMBER: u8 = Tok::Number(number) => { number };

        Pairs -> (WORD NUMBER)*;
    }
    struct Starts(Vec<usize>);
    impl Visit<'_> for Starts {
        fn visit_token(&mut self, span: &Span) {
            self.0.push(span.start);
        }
    }

    let tokens =
        [(Tok::Word, 0..1), (Tok::Number(7), 2..3), (Tok::Word, 4..5), (Tok::Number(8), 6..7)];
    let mut starts = Starts(Vec::new());
    starts.visit_pairs(&parse(tokens).unwrap());
    assert_eq!(starts.0, [0, 4]);
}

#[test]
fn spans_are_not_visited_as_tokens() {
    ll1::grammar! {
        #![visit]
        #![spans]
        token NAME = r"[a-z]+";

        #[recover]
        Term -> "-" Term | name:NAME "(" arguments:Term* ")" | "?";
    }
    struct Places(Vec<std::ops::Range<usize>>);
    impl<'input> VisitMut<'input> for Places {
        fn visit_term_mut(&mut self, node: &mut Term<'input>) {
            self.0.push(node.span().range());
            walk_term_mut(self, node);
        }

        fn visit_token_mut(&mut self, token: &mut Token<'input>) {
            self.0.push(token.span().range());
        }
    }

    let mut places = Places(Vec::new());
    places.visit_term_mut(&mut parse("-f(?)").unwrap());
    assert_eq!(places.0, [0..5, 1..5, 1..2, 3..4]);
}

#[test]
fn a_tree_in_an_arena_is_walked_and_leaves_the_mutable_names_free() {
    ll1::grammar! {
        #![visit]
        #![spans]
        #![arena(bump)]
        params(bump: &'input bumpalo::Bump);
        token NAME = r"[a-z]+";

        Term -> "-" Term | "[" (NAME ":" Term?)* % "," "]" | "(" (Term | "." TermMut)+ ")" | VisitMut;
        TermMut -> NAME;
        VisitMut -> NAME;
    }
    struct Names(String);
    impl<'tree, 'input> Visit<'tree, 'input> for Names {
        fn visit_token(&mut self, token: &'tree Token<'input>) {
            self.0 += token;
        }
    }

    let (bump, mut names) = (bumpalo::Bump::new(), Names(String::new()));
    names.visit_term(&parse("-[a: (b .c -d), e:]", &bump).unwrap());
    assert_eq!(names.0, "abcde");
}
