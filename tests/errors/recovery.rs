//! Going on after errors: which are reported, and what is left of the value.

use ll1::{ErrorKind, Recovered};

/// Values are the text without spaces, with `<…>` around what a stand-in covers.
mod statements {
    ll1::grammar! {
        params(source: &str);
        token NAME = r"[a-z]+";
        token NUMBER = r"[0-9]+";
        token STRING = r#""([^"\\\n]|\\n)*""#;

        Program: String -> all:Statement* => { all.join(" ") };
        #[recover(|span| format!("<{}>", &source[span.range()]))]
        Statement: String ->
            | "let" name:NAME "=" value:Expr ";" => { format!("{name}={value};") }
            | value:Expr ";" => { format!("{value};") }
            | "if" test:Expr "{" body:Program "}" => { format!("if({test}){{{body}}}") };
        Expr: String ->
            | #[nonassoc(1)] a:Expr "<" b:Expr => { format!("{a}<{b}") }
            | #[left(2)] a:Expr "+" b:Expr => { format!("{a}+{b}") }
            | #[right(3)] a:Expr "^" b:Expr => { format!("{a}^{b}") }
            | #[postfix(4)] f:Expr "[" all:Expr* % "," "]" => { format!("{f}[{}]", all.join(",")) }
            | name:NAME => { name.to_string() }
            | text:STRING => { text.to_string() }
            | n:NUMBER => { n.parse::<u8>()?.to_string() }
            | "(" Expr ")";
    }
}

fn recover(input: &str) -> Recovered<String> {
    statements::Parser::new(input, input).recovering().parse()
}

fn starts<T>(recovered: &Recovered<T>) -> Vec<usize> {
    recovered.errors.iter().map(|error| error.span().start).collect()
}

/// Each `•` in `marked` stands just before an error.
#[track_caller]
fn check(marked: &str, value: &str) {
    let input = marked.replace('•', "");
    let marks = marked.match_indices('•').enumerate();
    let places: Vec<_> =
        marks.map(|(count, (offset, _))| offset - count * '•'.len_utf8()).collect();
    let recovered = recover(&input);
    assert_eq!((starts(&recovered), recovered.value.as_deref()), (places, Some(value)));
    assert_eq!(recovered.errors.first(), statements::parse(&input, &input).err().as_ref());
}

#[test]
fn valid_input_has_its_value_and_no_error() {
    check("let a = 1 + 2; if a { b[1, 2]; }", "a=1+2; if(a){b[1,2];}");
    check("", "");
}

#[test]
fn one_wrong_token_costs_only_its_statement() {
    check("a; let b = •; c;", "a; <let b = ;> c;");
    check("a; let b = •= 1; c;", "a; <let b = = 1;> c;");
    check("a; let •1 = 1; c;", "a; <let 1 = 1;> c;");
    check("a; let b = (1 + 2•; c;", "a; <let b = (1 + 2;> c;");
    check("a; 1 < 2 •< 3; c;", "a; <1 < 2 < 3;> c;");
}

#[test]
fn a_missing_semicolon_spares_the_next_statement() {
    check("let a = 1 •let b = 2;", "<let a = 1> b=2;");
    check("let a = 1 •b[2]; c;", "<let a = 1> b[2]; c;");
    check("if a { b •} c;", "if(a){<b>} c;");
    check("a; b•", "a; <b>");
    check("let a = 1•,\nb[2];", "<let a = 1,> b[2];");
}

#[test]
fn garbage_between_statements_is_a_statement() {
    check("a; •) b;", "a; <)> b;");
    check("•= let a = 1;", "<=> a=1;");
    check("a; •) ] = ) let b = 1;", "a; <) ] = )> b=1;");
    check("a; •}", "a; <}>");
    check("if a { b; •, } c;", "if(a){b; <,>} c;");
}

#[test]
fn a_mistake_before_the_place_where_it_shows_is_repaired() {
    check("a; b •= 1; c;", "a; <b = 1;> c;");
    check("a; b + 1 •{ c; d; } e;", "a; <b + 1 { c; d; }> e;");
    check("a; f •1, 2, 3, 4]; e;", "a; <f 1, 2, 3, 4];> e;");
}

#[test]
fn a_lost_bracket_is_one_error() {
    check("if a •b; c; d; e; f; } g;", "<if a b; c; d; e; f; }> g;");
    check("a; if b { if c { d; •", "a; <if b { if c { d;>");
    let long = format!("if a b; {}}} c;", "x; ".repeat(5000));
    assert_eq!(starts(&recover(&long)), [5]);
}

#[test]
fn invalid_text_is_recovered_from() {
    check("a; •$ b;", "a; <$> b;");
    check("a; •$€ ?? b;", "a; <$€ ??> b;");
    check("let a = •$; b •? c; d;", "<let a = $;> <b ? c;> d;");
    check(r#"a; let b = •"x\q y"; c;"#, r#"a; <let b = "x\q y";> c;"#);
    check("a; let b = •\"x;\nlet c = 1;", "a; <let b = \"x;> c=1;");
}

#[test]
fn several_wrong_tokens_in_a_row_are_skipped() {
    check("a; let •= = ) ; c;", "a; <let = = ) ;> c;");
    check("a; let b = (1 + •let c = 2;", "a; <let b = (1 +> c=2;");
    check("if a { let b = ((1 + •} c;", "if(a){<let b = ((1 +>} c;");
    check("if •= = { a; } c;", "<if = = { a; }> c;");
    check("if •= = ; a; b; c;", "<if = = ;> a; b; c;");
}

#[test]
fn independent_mistakes_each_have_an_error() {
    check("let a = •; let •= 2; c; let d •4;", "<let a = ;> <let = 2;> c; <let d 4;>");
    check("f[1 •2, 3 •4]; a;", "<f[1 2, 3 4];> a;");
    check("a •? b •? c; d;", "<a ? b ? c;> d;");
    check("let•; let•; let•;", "<let;> <let;> <let;>");
    check("let a = (1 + •; b; let c = 1•);", "<let a = (1 + ;> b; <let c = 1);>");
    check("let a = •; if b { c; •", "<let a = ;> <if b { c;>");
    check("if a { 1 + •; b; 2 + •; } 3 + •;", "if(a){<1 + ;> b; <2 + ;>} <3 + ;>");
}

#[test]
fn a_failed_action_is_an_error_with_a_stand_in() {
    check("a; let b = •300 + 1; c + •; •999;", "a; <let b = 300 + 1;> <c + ;> <999;>");
    let kinds: Vec<_> = recover("300; +").errors.iter().map(ll1::Error::kind).collect();
    assert_eq!(kinds, [ErrorKind::Action, ErrorKind::UnexpectedToken]);
}

#[test]
fn errors_have_their_lines() {
    let errors = recover("a +;\r\nb;\n  é;").errors;
    let places: Vec<_> = errors.iter().map(|error| (error.line(), error.column())).collect();
    assert_eq!(places, [(1, 4), (3, 3)]);
}

#[test]
fn errors_stop_at_the_limit() {
    let input = "a + ; ".repeat(150);
    let limited =
        |limit| statements::Parser::new(&input, &input).recovering().max_errors(limit).parse();
    assert_eq!(recover(&input).errors.len(), 100);
    assert_eq!((starts(&limited(2)), limited(2).value), (vec![4, 10], None));
    assert_eq!(starts(&limited(0)), [4]);
    assert_eq!((limited(150).errors.len(), limited(150).value.is_some()), (150, true));
    assert_eq!(recover(&"300; ".repeat(150)).errors.len(), 100);
}

#[test]
fn the_depth_limit_ends_the_parse() {
    let input = format!("a +; {}", "(".repeat(100));
    let recovered = statements::Parser::new(&input, &input).max_depth(10).recovering().parse();
    let kinds: Vec<_> = recovered.errors.iter().map(ll1::Error::kind).collect();
    assert_eq!(
        (kinds, recovered.value),
        (vec![ErrorKind::UnexpectedToken, ErrorKind::TooDeep], None)
    );
}

#[test]
fn the_nearest_rule_stands_in() {
    ll1::grammar! {
        #[recover]
        List -> "[" Item* % "," "]";
        #[recover]
        Item -> "x" | "(" List ")";
    }
    let tree = |input| format!("{:?}", Parser::new(input).recovering().parse().value.unwrap());
    let error = |start, end| format!("Error(Span {{ start: {start}, end: {end} }})");
    assert_eq!(tree("[x, ?, x]"), format!("LBracket([X, {}, X])", error(4, 5)));
    assert_eq!(tree("[x, , x]"), format!("LBracket([X, {}, X])", error(4, 4)));
    assert_eq!(tree("[([x x]), x]"), format!("LBracket([LParen({}), X])", error(2, 7)));
    assert_eq!(tree("[x, x"), error(0, 5));
}

#[test]
fn without_a_rule_around_an_error_actions_stop_and_errors_do_not() {
    ll1::grammar! {
        params(log: &mut Vec<String>);
        token NAME = r"[a-z]+";
        Program: () -> (Entry ";")*;
        #[recover]
        Entry: () -> "set" name:NAME => { log.push(name.to_string()) };
    }
    let mut log = Vec::new();
    let recovered = Parser::new("set a; set ; set b set c; set ;", &mut log).recovering().parse();
    assert_eq!((starts(&recovered), recovered.value), (vec![11, 19, 30], None));
    assert_eq!(log, ["a", "b"]);
}

#[test]
fn a_grammar_without_stand_ins_still_reports_every_error() {
    ll1::grammar! {
        token NUMBER = r"[0-9]+";
        Value: u8 -> n:NUMBER => { n.parse()? } | "[" all:Value* % "," "]" => { all.len() as u8 };
    }
    let recover = |input| Parser::new(input).recovering().parse();
    assert_eq!(recover("[1, [2]]").value, Some(2));
    assert_eq!(starts(&recover("[1 2, [3,], 4, 5 ? 6]")), [3, 9, 17]);
    assert_eq!(starts(&recover("[300, 1, 2 3]")), [1, 11]);
    assert_eq!(recover("[1] 2").value, None);
}

#[test]
fn lookahead_is_repaired_too() {
    ll1::grammar! {
        token NAME = r"[a-z]+";
        Program: String -> all:Statement* => { all.concat() };
        #[recover("?")]
        #[lookahead(3)]
        Statement: &'static str ->
            | NAME ":" "=" NAME ";" => { "=" }
            | NAME ":" ":" ";" => { ":" }
            | NAME "(" ")" ";" => { "f" };
    }
    let check = |input, value: &str, places: &[usize]| {
        let recovered = Parser::new(input).recovering().parse();
        assert_eq!((recovered.value.as_deref(), &starts(&recovered)[..]), (Some(value), places));
    };
    check("a(); b : c; d::;", "f?:", &[9]);
    check("a(); b ) ; d::; e:(;", "f?:?", &[7, 18]);
    check("a:=b; c : ( ( ( d();", "=?f", &[10]);
}

#[test]
fn many_errors_over_a_deep_stack_all_end() {
    ll1::grammar! {
        E: () -> #[right(1)] E "^" E | "n" | "(" E ")";
    }
    let count = |input: String| {
        Parser::new(&input).recovering().max_errors(usize::MAX).parse().errors.len()
    };
    assert_eq!(count("n^".repeat(100_000) + &"n ? ^n^n^n^".repeat(2000) + "n"), 2000);
    assert_eq!(count("(".repeat(100_000) + &"n ? ^n^n^n^".repeat(2000)), 2001);
    assert_eq!(count("(".repeat(100_000) + &"^".repeat(50_000)), 1);
}

#[test]
fn a_regex_can_be_the_terminator() {
    ll1::grammar! {
        skip " ";
        token KEY = r"[a-z]+";
        token NUMBER = r"[0-9]+";
        token NEWLINE = r"\r?\n";
        File -> Line*;
        #[recover]
        Line -> KEY "=" NUMBER NEWLINE;
    }
    let errors = |input| Parser::new(input).recovering().parse().errors.len();

    assert_eq!([errors("foo bar\nbaz qux\n"), errors("x\r\ny\r\nz\r\n")], [2, 3]);
}
