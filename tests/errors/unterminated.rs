//! A comment or string that never ends, where shorter tokens match its start.

macro_rules! cases {
    ($name:ident $($setting:tt)*) => {
        mod $name {
            ll1::grammar! {
                $($setting)*
                skip r"\s+";
                skip r"/\*([^*]|\*+[^*/])*\*+/";
                skip r"#[a-z]*";
                skip r"#\[[^\]]*\]";
                token N = r"[0-9]+";
                token SHORT = r#""[^"\n]*""#;
                token LONG = r#""""([^"\\]|\\.|"[^"]|""[^"])*""""#;
                token TAG = r"<[^>]*>";
                token LINE = r"-[a-z ]+!";

                File: () -> Sum+ % ";";
                #[recover(())]
                Sum: () -> Atom+ % ("/" | "*" | "<" | "-");
                Atom: () -> N | SHORT | LONG | TAG | LINE | "&" "*"? N | "x" | "name" SHORT
                    | "doc" LONG | "@" "/" "*" N;
            }

            #[test]
            fn it_is_reported_once_at_its_start() {
                for (input, start, noun) in [
                    ("1 /* note", 2, "token"),
                    ("1 /*", 2, "token"),
                    ("1 /* a; b\n c; d *", 2, "token"),
                    ("@ /* 1 * 2 3", 2, "token"),
                    ("1 #[ note", 2, "token"),
                    (r#""""abc"#, 0, "LONG"),
                    (r#"""""#, 0, "LONG"),
                    (r#""""abc\"#, 0, "LONG"),
                    ("1 * \"\"\"abc\" d\ne", 4, "LONG"),
                    (r#"doc """abc"#, 4, "LONG"),
                ] {
                    let error = parse(input).unwrap_err();
                    assert_eq!(error.span().range(), start..input.len(), "{input}: {error}");
                    assert!(error.to_string().contains(&format!("unterminated {noun}")), "{error}");
                    assert!(error.is_incomplete());
                    assert_eq!(Parser::new(input).recovering().parse().errors, [error], "{input}");
                }
            }

            #[test]
            fn other_input_is_not_blamed_on_it() {
                assert_eq!(parse("@ /* 1"), Ok(()));
                // No `TAG` can follow an operand, and a `LINE` cannot span lines.
                for input in ["1 < 2 3", "1 * -x x", "1 2 /* note", "1 /* a */ 2"] {
                    assert!(!parse(input).unwrap_err().is_incomplete(), "{input}");
                }
                assert_eq!(parse("1 /").unwrap_err().kind(), ll1::ErrorKind::UnexpectedEnd);
                assert!(parse(r#"name """abc"#).unwrap_err().span().start > 5);
            }

            #[test]
            fn it_is_found_after_another_error() {
                let errors = Parser::new("1 2; 3; 4; 5 /* a; b").recovering().parse().errors;
                let starts: Vec<_> = errors.iter().map(|error| error.span().start).collect();
                assert_eq!(starts, [2, 13]);
            }

            #[test]
            fn many_of_them_take_linear_time() {
                let input = "@ /* 1; ".repeat(20_000) + &"1 2; ".repeat(500);
                let errors = Parser::new(&input).recovering().parse().errors;
                assert_eq!((errors.len(), errors[0].span().start), (1, 2));
            }
        }
    };
}

cases!(plain);
cases!(contextual #![contextual]);
