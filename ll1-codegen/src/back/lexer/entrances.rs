//! The ways into the shared routine, where there are several modes.

use super::exits::{Exits, bytes_in};
use super::plan::{LexerPlan, ModePlan};
use crate::ir::lexer::alphabet::AsciiSet;

/// The ways into the shared routine of several modes, each an edge out of some start state. The mode
/// looks up which one a byte takes, so one branch does for both mode and byte. The first leads nowhere.
pub fn entrances(plan: &LexerPlan) -> Vec<Exits> {
    let mut all = vec![Exits::default()];
    for (_, entrance) in plan.modes.iter().flat_map(entrances_of) {
        if !all.contains(&entrance) {
            all.push(entrance);
        }
    }
    all
}

/// For each mode, the number of the entrance that each byte takes.
pub fn entrance_tables(plan: &LexerPlan) -> Vec<[u16; 256]> {
    let all = entrances(plan);
    let table = |mode| {
        let mut table = [0; 256];
        for (bytes, entrance) in entrances_of(mode) {
            let number = all.iter().position(|known| *known == entrance).unwrap_or(0);
            for byte in bytes {
                table[byte] = number as u16;
            }
        }
        table
    };
    plan.modes.iter().map(table).collect()
}

/// The entrances of one mode, each with its bytes.
fn entrances_of(ModePlan { shared, .. }: &ModePlan) -> impl Iterator<Item = (Vec<usize>, Exits)> {
    let ascii = shared.ascii.iter().map(|&(bytes, target)| {
        (
            bytes_in(bytes).collect(),
            Exits { ascii: vec![(AsciiSet::MAX, target)], ..Exits::default() },
        )
    });
    let non_ascii = Exits { ascii: Vec::new(), non_ascii: shared.non_ascii.clone() };
    ascii.chain([((0x80..=0xFF).collect(), non_ascii)])
}
