//! Prints the tables of a parser as Rust.

use ll1_tables::MarkerRecord;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::{ContextRecords, NameTable, ParserTables, Rest, build};
use crate::ir::lexer::Lexer;
use crate::ir::model::Model;
use crate::ir::program::Program;

/// Defines `static __LL1_TABLES` and `const __LL1_SYMBOL_NAMES`, and the constants that only contexts,
/// syntax trees and named rules need.
pub fn emit(model: &Model, program: &Program, lexer: Option<&Lexer>) -> TokenStream {
    let ParserTables {
        sections,
        token_names,
        max_peek,
        symbol_names,
        contexts,
        markers,
        rule_names,
    } = build(model, program, lexer);
    let krate = &model.krate;
    let sections = sections.into_array().map(|bytes| Literal::byte_string(&bytes));
    let with_contexts = contexts.as_ref().map(|_| quote!(.with_contexts(__LL1_CONTEXTS)));
    let with_rule_names = rule_names.as_ref().map(|_| quote!(.with_rule_names(__LL1_RULE_NAMES)));
    let contexts = contexts.as_ref().map(context_constants);
    let markers = markers.map(|markers| marker_constant(krate, &markers));
    let rule_names = rule_names.map(|names| name_constant(krate, &names));
    quote! {
        static __LL1_TABLES: #krate::__private::Tables = #krate::__private::Tables::new(
            [#(#sections),*],
            &[#(#token_names),*],
            #max_peek,
        )#with_contexts #with_rule_names;
        #contexts #markers #rule_names
        // Not in the tables, so that a binary has these names only if it traces.
        const __LL1_SYMBOL_NAMES: &::core::primitive::str = #symbol_names;
    }
}

fn context_constants(records: &ContextRecords) -> TokenStream {
    let instructions = Literal::byte_string(&records.instructions);
    let peeks = Literal::byte_string(&records.peeks);
    quote! {
        const __LL1_INSTRUCTION_CONTEXTS: &[::core::primitive::u8] = #instructions;
        const __LL1_PEEK_CONTEXTS: &[::core::primitive::u8] = #peeks;
    }
}

fn marker_constant(krate: &TokenStream, markers: &[MarkerRecord]) -> TokenStream {
    let markers = markers.iter().map(|&MarkerRecord { position, operands, beneath, node }| {
        let node = node.unwrap_or(0);
        quote!(__ll1Marker::new(#position, #operands, #beneath, #node))
    });
    quote! {
        use #krate::__private::MarkerRecord as __ll1Marker;
        const __LL1_MARKERS: &[__ll1Marker] = &[#(#markers),*];
    }
}

fn name_constant(krate: &TokenStream, names: &NameTable<'_>) -> TokenStream {
    let indices = names.rest_indices.iter().map(|&index| Literal::u32_unsuffixed(index));
    let rests = names.rests.iter().map(|Rest { is_nullable, starts }| {
        let starts = starts.iter().map(|(name, kinds)| {
            let kinds = Literal::byte_string(kinds);
            match name {
                Some(name) => quote!((::core::option::Option::Some(#name), #kinds)),
                None => quote!((::core::option::Option::None, #kinds)),
            }
        });
        quote! {
            #krate::__private::RestRecord { is_nullable: #is_nullable, starts: &[#(#starts),*] }
        }
    });
    quote! {
        const __LL1_RULE_NAMES: &#krate::__private::RuleNames = &#krate::__private::RuleNames {
            rest_indices: &[#(#indices),*],
            rests: &[#(#rests),*],
        };
    }
}
