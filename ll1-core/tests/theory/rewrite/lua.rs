//! Lua 5.4 in the shape of its reference manual.

use ll1_core::Analysis;
use ll1_core::transform::rewrite;

use super::notation::{lower, production};
use super::{assert_same_parses, clashes};

const LUA: &str = "
    block -> stat* retstat?
    stat -> ; | varlist = explist | functioncall | label | break | goto Name | do block end
    stat -> while exp do block end | repeat block until exp
    stat -> if exp then block elseifpart* elsepart? end
    stat -> for Name = exp , exp step? do block end | for namelist in explist do block end
    stat -> function funcname funcbody | local function Name funcbody | local attnamelist values?
    elseifpart -> elseif exp then block
    elsepart -> else block
    step -> , exp
    values -> = explist
    attnamelist -> attname+%,
    attname -> Name attrib?
    attrib -> < Name >
    retstat -> return explist? ;?
    label -> :: Name ::
    funcname -> Name+%. method?
    method -> : Name
    varlist -> var+%,
    var -> Name | prefixexp [ exp ] | prefixexp . Name
    namelist -> Name+%,
    explist -> exp+%,
    exp -> operand&_operators
    operand -> nil | false | true | Numeral | String | ... | functiondef | prefixexp | table
    _operators -> + operand | - operand | < operand | .. operand | and operand | ε
    operand -> - operand | not operand | # operand
    prefixexp -> var | functioncall | ( exp )
    functioncall -> prefixexp args | prefixexp : Name args
    args -> ( explist? ) | table | String
    functiondef -> function funcbody
    funcbody -> ( parlist? ) block end
    parlist -> namelist varargs? | ...
    varargs -> , ...
    table -> { fieldlist? }
    fieldlist -> field+%fieldsep fieldsep?
    field -> [ exp ] = exp | Name = exp | exp
    fieldsep -> , | ;
";

#[test]
fn only_the_real_ambiguity_is_left_and_a_preference_settles_it() {
    for is_action in [false, true] {
        let written = lower(LUA, || is_action);
        let rewritten = rewrite(&written);
        let plain = &rewritten.grammar.plain;
        assert!(Analysis::new(plain).left_recursions().is_empty());

        let clashes = clashes(&rewritten);
        assert!(!clashes.is_empty());
        for (token, cell) in clashes {
            assert_eq!(token, "(", "{}", test_support::show(plain));
            for call in [("functioncall", 0), ("prefixexp", 1)] {
                let preferred = production(&written, call.0, call.1);
                let winners = cell.iter().filter(|&&id| rewritten.origins[id].contains(&preferred));
                let goes_on = |&id| !plain.production(id).symbols.is_empty();
                assert_eq!(winners.map(goes_on).collect::<Vec<_>>(), [true]);
            }
        }
    }
}

#[test]
fn trees_and_actions_stay() {
    for (start, max_length) in [("stat", 5), ("fieldlist", 3), ("parlist", 7)] {
        for is_action in [false, true] {
            let written = lower(&format!("start -> {start}\n{LUA}"), || is_action);
            assert!(assert_same_parses(&written, &rewrite(&written), max_length, 1_000_000));
        }
    }
}
