//! Evaluators for `;`-ended expressions with ten levels of C's binary operators, and unary minus.
//!
//! Each gives the values of all the expressions. Arithmetic wraps.

pub mod pratt;
mod tokens;
#[cfg(feature = "all-peers")]
pub mod with_lalrpop;
pub mod with_ll1;
pub mod with_peg;

#[cfg(feature = "baseline")]
variant!(baseline, "arithmetic_baseline");

use fastrand::Rng;

const OPERATORS: [&str; 14] =
    ["||", "&&", "|", "^", "&", "==", "!=", "<", ">", "<<", ">>", "+", "-", "*"];

/// Seeded random expressions, at least `bytes` long in all, with `gap` around binary operators.
pub fn generate(bytes: usize, gap: &str) -> String {
    let mut random = Rng::with_seed(1);
    let mut text = String::new();
    while text.len() < bytes {
        expression(&mut text, &mut random, gap, 4);
        text.push_str(";\n");
    }
    text
}

fn expression(text: &mut String, random: &mut Rng, gap: &str, depth_left: usize) {
    for operand in 0..random.usize(2..=8) {
        if operand > 0 {
            text.extend([gap, OPERATORS[random.usize(..OPERATORS.len())], gap]);
        }
        if random.u8(..10) == 0 {
            text.push('-');
        }
        if depth_left > 0 && random.u8(..8) == 0 {
            text.push('(');
            expression(text, random, gap, depth_left - 1);
            text.push(')');
        } else {
            let digits = random.u32(1..=3);
            text.push_str(&random.u32(..10_u32.pow(digits)).to_string());
        }
    }
}

#[inline]
fn number(digits: &str) -> i64 {
    let append = |value: i64, digit: u8| value.wrapping_mul(10).wrapping_add((digit - b'0').into());
    digits.bytes().fold(0, append)
}
