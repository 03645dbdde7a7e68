//! An editor expands a grammar after each key, so most of what it sends has an error.

const GRAMMAR: &str = r#"
    #![syntax_tree] #![visit] params < T : Copy > (seed:T) ;
    skip BLANK = r"\s" ; token NAME = "[a-z]+" ;
    #[recover] Start -> Block | "do" (Block|NAME) => Do | type Many < NAME > ;
    pub Block -> "{" body : Start * %% NAME "}" ;
    type -> "type" List < Block ? , self > ;
    self -> "self" ;
    List < A , B > -> A | B ;
    Many < One > : Vec < One > -> "[" all : One * "]" => {all} ;
    Spare : T -> NAME => {seed} ;
"#;

#[test]
fn without_any_one_word_the_errors_are_the_same_and_the_code_is_rust() {
    for left_out in 0..=GRAMMAR.split_whitespace().count() {
        let kept = GRAMMAR.split_whitespace().enumerate().filter(|&(at, _)| at != left_out);
        let grammar = kept.map(|(_, word)| word).collect::<Vec<_>>().join(" ");
        let compiled = crate::compile_for_editor(grammar.parse().unwrap());
        let messages: Vec<_> = compiled.errors.into_iter().map(|error| error.message).collect();
        assert_eq!(messages, super::errors(&grammar), "{grammar}");
        if let Err(error) = syn::parse2::<syn::File>(compiled.code) {
            panic!("{error} for {grammar}");
        }
    }
}
