//! Real languages with their conflict attributes taken out, which the advice must put back.

use crate::follow::{CONFLICT_ATTRIBUTES, assert_mended_in_two_rounds, grammar_in, without};

const LUA: &str = include_str!("../../../examples/lua/grammar.rs");
const PASCAL: &str = include_str!("../../../tests/parsing/pascal/grammar.rs");

#[test]
fn the_advice_mends_lua() {
    assert_mended_in_two_rounds(&without(grammar_in(LUA), &CONFLICT_ATTRIBUTES));
}

#[test]
fn the_advice_mends_lua_without_its_precedences() {
    let lua = without(grammar_in(LUA), &["left", "right", "prefix"]);
    assert_mended_in_two_rounds(&without(&lua, &CONFLICT_ATTRIBUTES));
}

#[test]
fn the_advice_mends_pascal() {
    let pascal = grammar_in(PASCAL);
    assert!(pascal.matches(" ->").count() >= 60);
    assert_mended_in_two_rounds(&without(pascal, &CONFLICT_ATTRIBUTES));
}
