//! What a parse allocates. This is a program of its own because it replaces the global allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

struct Counting;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

// SAFETY: every call goes on to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller keeps the contract of `alloc`.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the pointer came from `alloc` above.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations(parse: impl FnOnce() -> bool) -> usize {
    let before = ALLOCATIONS.get();
    assert!(parse());
    ALLOCATIONS.get() - before
}

#[test]
fn validation_allocates_only_the_frame_stack() {
    ll1::grammar! {
        token WORD = "[a-z]+";
        Value: () -> WORD | "[" Value* % "," "]" | "{" (WORD ":" Value | "!" WORD+)* % "," "}";
    }
    let long = format!("[{}z]", "{a: [b, c], !d e}, ".repeat(1000));

    assert_eq!(allocations(|| parse("word").is_ok()), 0);
    assert_eq!(allocations(|| parse(&long).is_ok()), 1);
    assert_eq!(allocations(|| Parser::new(&long).recovering().parse().errors.is_empty()), 1);
}

#[test]
fn a_call_in_tail_position_pushes_no_frame() {
    ll1::grammar! {
        pub Even: () -> "a" Odd | ε;
        pub Odd: () -> "b" Even | ".";
    }
    let long = "ab".repeat(1000);

    assert_eq!(allocations(|| parse(&long).is_ok()), 0);
}

#[test]
fn a_call_that_calls_nothing_itself_pushes_no_frame() {
    ll1::grammar! {
        token WORD = "[a-z]+";
        Value: () -> WORD ("." WORD)* | "[" Value* % "," "]" | "(" Value ("," Value)* ")";
    }
    assert_eq!(allocations(|| parse("[a,b.c,d]").is_ok()), 0);
    assert_eq!(allocations(|| parse("(a,b.c,d)").is_ok()), 0);
    assert_eq!(allocations(|| parse("[a,(b)]").is_ok()), 1);
}

#[test]
fn tokens_borrow_the_input() {
    ll1::grammar! {
        token WORD = "[a-z]+";
        Pair -> WORD "=" WORD;
    }
    assert_eq!(allocations(|| parse("key = value").is_ok()), 0);
}

#[test]
fn a_syntax_tree_allocates_nothing_for_each_node() {
    ll1::grammar! {
        #![syntax_tree]
        skip " +";
        skip COMMENT = "#[a-z]*";
        token WORD = "[a-z]+";
        Value -> WORD | "[" Value* % "," "]" | "{" Member* % "," "}";
        Member -> WORD ":" Value;
    }
    // The search for a repair allocates too, but only for each error.
    for (last, errors, most) in [("z", 0, 10), ("z ? z", 1, 1000)] {
        let [short, long] = [1000, 16_000].map(|members| {
            let text = format!("[{}{last}]", "{a: [b, c]}, #note ".repeat(members));
            allocations(|| Parser::new(&text).syntax_tree().errors().len() == errors)
        });
        // Sixteen times the nodes is four more doublings of each of a few vectors.
        assert!(short <= most && long <= short + 4 * 4, "{short} and {long} allocations");
    }

    let tree = Parser::new("[a, {b: [c]}] #note").syntax_tree();
    assert_eq!(allocations(|| tree.events().count() > tree.tokens().count()), 0);
    assert_eq!(allocations(|| tree.root().children().all(|child| child.parent().is_some())), 0);
}

#[test]
fn external_tokens_of_a_flat_input_are_not_kept() {
    ll1::grammar! {
        extern u8;
        token "(" = b'(';
        token ")" = b')';
        token WORD = b'a';
        List: () -> (WORD | "(" List ")")*;
    }
    let [short, long] = [1000, 16_000].map(|rounds| {
        let tokens = (0..rounds * 7).map(|at| (b"a(a(a))"[at % 7], at..at + 1));
        allocations(|| parse(tokens).is_ok())
    });
    assert_eq!(short, long);
}
