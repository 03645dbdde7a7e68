//! What the interpreter needs to build a syntax tree: above all, the markers of all productions.

use ll1_core::ProductionId;
use ll1_tables::{InstructionIndex, MarkerRecord};

use crate::ir::builder::Builder;
use crate::ir::lexer::label::Label;
use crate::ir::model::SyntaxKinds;
use crate::ir::program::{Instruction, Program};

/// The markers of one production. `positions` are those of its tokens and calls, and then of its end.
pub fn of_production(
    program: &Program,
    id: ProductionId,
    kinds: &SyntaxKinds,
    mut positions: &[InstructionIndex],
) -> Vec<MarkerRecord> {
    let mut markers = Vec::new();
    for &instruction in &program.productions[id].instructions {
        let Instruction::Build { builder, beneath } = instruction else {
            positions = &positions[1..];
            continue;
        };
        if let Builder::Value { operands, node, .. } = program.builders[builder] {
            // The limits on the size of a grammar see to it that these fit.
            let node = node.map(|rule| kinds.of_rules[rule] as u16);
            markers.push(MarkerRecord {
                position: positions[0],
                operands: operands as u16,
                beneath: beneath as u16,
                node,
            });
        }
    }
    markers
}

/// The label of each `skip` that has a name, with the number of its kind.
pub fn named_skips(kinds: &SyntaxKinds) -> impl Iterator<Item = (Label, usize)> {
    let named = kinds.of_skips.iter().enumerate().filter(|&(_, &kind)| kind != 0);
    named.filter_map(|(skip, &kind)| Some((Label::own_of_skip(skip)?, kind)))
}
