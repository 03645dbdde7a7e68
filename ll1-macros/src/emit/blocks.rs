//! The statements and exits of a unit's blocks.

use ll1_core::TerminalId;
use ll1_core::lean::CollectVec;
use ll1_core::marked::MarkerId;
use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

use super::actions::{action_name, stand_in_name};
use super::carry::tuple;
use super::external::token_value_name;
use super::trees::Shape;
use super::units::{UnitEmitter, finished, rule_function, variant};
use super::{Emitter, none, number, some};
use crate::flow::{BlockId, Exit, Jump, Operation, Statement, VariableId};
use crate::model::{AlternativeId, Pattern, TokenId, Value, can_fail};
use crate::nesting::Blocks;
use crate::program::{Builder, Conversion, Guard, Make};

type Jumper<'a> = &'a dyn Fn(BlockId, Option<TokenStream>) -> TokenStream;

impl Blocks<BlockId> for UnitEmitter<'_> {
    fn pattern(&self, block: BlockId) -> Option<TokenStream> {
        tuple(self.carried(block).map(|variable| self.name(variable)))
    }

    fn statements(&self, block: BlockId) -> TokenStream {
        self.unit.blocks[block]
            .statements
            .iter()
            .map(|statement| self.statement(statement))
            .collect()
    }

    fn exit(&self, block: BlockId, jump: Jumper<'_>) -> TokenStream {
        let go = |target| jump(target, self.pattern(target));
        match &self.unit.blocks[block].exit {
            Exit::Stop => stop(),
            Exit::Jump(to) => self.pass(to, jump),
            Exit::Match { distance, arms, otherwise } => {
                let next = match number(*distance) {
                    _ if *distance == 0 => quote!(kind()),
                    distance => quote!(peek(#distance)),
                };
                let arms = arms.iter().map(|(tokens, arm)| {
                    let (kinds, arm) = (tokens.iter().map(|&token| kind(token)), go(*arm));
                    quote!(#(#kinds)|* => { #arm })
                });
                let otherwise = otherwise.map_or_else(stop, go);
                quote!(match __ll1_source.#next { #(#arms)* _ => { #otherwise } })
            }
            Exit::Gate { levels, floor, admitted, refused } => {
                let arms = levels.iter().map(|(tokens, level)| {
                    let kinds = tokens.iter().map(|&token| kind(token));
                    quote!(#(#kinds)|* => #level,)
                });
                let (floor, admitted, refused) = (self.name(*floor), go(*admitted), go(*refused));
                quote!(if #floor > match __ll1_source.kind() { #(#arms)* _ => 0 } { #refused } #admitted)
            }
            Exit::Guard {
                guard: Guard { level, non_associative },
                floor,
                banned,
                admitted,
                refused,
            } => {
                let (floor, banned, stop) = (self.name(*floor), self.name(*banned), stop());
                let unchained = non_associative.then(|| quote!(if #banned == #level { #stop }));
                let (admitted, refused) = (go(*admitted), go(*refused));
                quote!(if #floor > #level { #refused } #unchained #admitted)
            }
            Exit::Call { callee, resume, is_recursive } => {
                let (name, saved) =
                    (variant(*resume), self.frame_load(*resume).pack(self.saved(*resume)));
                let (frame, callee) = (quote!(__ll1Frame::#name(#saved)), self.pass(callee, jump));
                if *is_recursive {
                    let push = or_stop(&quote!(_), &quote!(__ll1_stack.push(#frame, __ll1_source)));
                    quote!(#push #callee)
                } else {
                    quote!(__ll1_stack.push_uncounted(#frame); #callee)
                }
            }
            Exit::Return { value, resumes } => self.resume(block, *value, resumes, jump),
        }
    }

    fn dispatch(&self, root: BlockId, value: Option<TokenStream>) -> TokenStream {
        let (state, name, value) =
            (self.state_enum(), variant(root), self.state_load(root).pack(value));
        let next = some(&quote!(#state::#name(#value)));
        quote!(return #next;)
    }
}

impl UnitEmitter<'_> {
    /// What a jump to the block must bring. A block written in place sees the rest where it is.
    fn carried(&self, id: BlockId) -> impl Iterator<Item = VariableId> {
        let (block, is_in_place) = (&self.unit.blocks[id], self.nesting.is_in_place(id));
        block
            .live
            .iter()
            .copied()
            .filter(move |variable| !is_in_place || block.parameters.contains(variable))
    }

    fn pass(&self, Jump { target, arguments }: &Jump, jump: Jumper<'_>) -> TokenStream {
        let parameters = &self.unit.blocks[*target].parameters;
        let supply = |variable| match parameters.iter().position(|&parameter| parameter == variable)
        {
            Some(position) => self.name(arguments[position]),
            None => self.name(variable),
        };
        jump(*target, tuple(self.carried(*target).map(supply)))
    }

    /// An expression or a pattern for what the frame that resumes the block holds.
    fn saved(&self, resume: BlockId) -> Option<TokenStream> {
        tuple(self.unit.blocks[resume].saved().map(|variable| self.name(variable)))
    }

    fn resume(
        &self,
        block: BlockId,
        value: VariableId,
        resumes: &[BlockId],
        jump: Jumper<'_>,
    ) -> TokenStream {
        let otherwise = if self.unit.entries.iter().any(|entry| entry.finish == block) {
            let (state, name) = (self.state_enum(), finished(block));
            let result = some(&if self.has_states() {
                let value = self
                    .state_load(block)
                    .pack(self.unit.has_value(value).then(|| self.name(value)));
                quote!(#state::#name(#value))
            } else {
                self.name(value)
            });
            quote!(return #result;)
        } else {
            quote!(::core::unreachable!())
        };
        if resumes.is_empty() {
            return otherwise;
        }
        let arms = resumes.iter().map(|&target| {
            let (name, load, saved) =
                (variant(target), self.frame_load(target), self.saved(target));
            let (pattern, restore) =
                (load.pattern(), load.unpack().map(|values| quote!(let #saved = #values;)));
            let resume = self.pass(&Jump { target, arguments: vec![value] }, jump);
            quote!(__ll1Some(__ll1Frame::#name(#pattern)) => { #restore #resume })
        });
        quote!(match __ll1_stack.pop() { #(#arms)* _ => { #otherwise } })
    }

    fn statement(&self, Statement { result, operation, arguments }: &Statement) -> TokenStream {
        let is_used = result.is_some();
        let result = result.map_or_else(|| quote!(_), |result| self.name(result));
        let value = match *operation {
            Operation::Token(token) => return self.token(token, &result, is_used),
            Operation::Call(callee) => {
                let function = rule_function(callee);
                return or_stop(&result, &quote!(self.#function(__ll1_source)));
            }
            Operation::Build(builder) => self.build(builder, arguments),
            Operation::NextStart => quote!(__ll1_source.next_start()),
            Operation::LastEnd => quote!(__ll1_source.last_end()),
            Operation::Level(level) => level.to_token_stream(),
            Operation::Open(catch) => quote!(__ll1_stack.open(#catch, __ll1_source)),
            Operation::Close => quote!(__ll1_stack.close(__ll1_source)),
            Operation::Release => quote!(__ll1_stack.release()),
        };
        quote!(let #result = #value;)
    }

    fn token(&self, id: TokenId, result: &TokenStream, is_used: bool) -> TokenStream {
        let kind = kind(id.terminal());
        let take = |pattern: &TokenStream| or_stop(pattern, &quote!(__ll1_source.take::<#kind>()));
        match &self.emitter.model.tokens[id].pattern {
            Pattern::Extern { value: Some(block), .. } => {
                let (private, method) = (&self.emitter.private, token_value_name(id));
                let value = quote!(self.#method(__ll1_token));
                if can_fail(block) {
                    let take = take(&quote!((__ll1_token, __ll1_span)));
                    quote!(#take let #result = #private::check(#value, __ll1_span, __ll1_source)?;)
                } else {
                    let take = take(&quote!((__ll1_token, _)));
                    quote!(#take let #result = #value;)
                }
            }
            _ if !is_used => or_stop(result, &quote!(__ll1_source.pass::<#kind>())),
            Pattern::Extern { .. } => take(&quote!((_, #result))),
            _ => take(result),
        }
    }

    fn build(&self, builder: MarkerId, arguments: &[VariableId]) -> TokenStream {
        let Emitter { model, krate, private, .. } = self.emitter;
        let Builder::Value { kept, make, ty, .. } = &self.program.builders[builder] else {
            unreachable!("the plan keeps only builders of values as steps")
        };
        let (operands, span) = arguments.split_at(kept.len());
        let operands = kept.iter().zip(operands).map(|(operand, &variable)| {
            let value = self.name(variable);
            match operand.conversion {
                Some(Conversion::Box) => quote!(#krate::Node::new(#value)),
                Some(Conversion::Finish) => quote!(#private::List::finish(#value)),
                None => value,
            }
        });
        let operands = operands.collect_vec();
        match *make {
            Make::Tuple => tuple(operands.into_iter()).unwrap_or_else(|| quote!(())),
            Make::None => none(),
            Make::Some => some(&operands[0]),
            Make::EmptyList => quote!(#private::List::EMPTY),
            Make::Push => quote!(#private::List::pushed(#(#operands),*)),
            Make::Tree(id) => {
                Shape::of_alternative(model, id).with_fields(self.emitter.type_name(ty), &operands)
            }
            Make::GroupVariant(id, position) => Shape::of_group(model, id, position)
                .with_fields(self.emitter.type_name(ty), &operands),
            Make::Action(id) => self.action(id, &operands, span),
        }
    }

    fn action(
        &self,
        id: AlternativeId,
        operands: &[TokenStream],
        span: &[VariableId],
    ) -> TokenStream {
        let (private, method) = (&self.emitter.private, action_name(id));
        let ends = span.iter().map(|&end| self.name(end));
        let span = quote!(#private::span(#(#ends),*));
        let Value::Action { span: binding, block } = &self.emitter.model.alternatives[id].value
        else {
            return quote!(self.#method(#(#operands),*));
        };
        let inputs = operands.iter().chain(binding.as_ref().map(|_| &span));
        let call = quote!(self.#method(#(#inputs),*));
        let rule = self.emitter.model.alternatives[id].rule;
        if !can_fail(block) {
            call
        } else if self.emitter.model.rules[rule].recover.is_some() {
            let stand_in = stand_in_name(rule);
            let stand_in = quote!(|__ll1_span| self.#stand_in(__ll1_span));
            quote!(#private::check_or(#call, #span, __ll1_source, #stand_in)?)
        } else {
            quote!(#private::check(#call, #span, __ll1_source)?)
        }
    }

    /// A value typed `()` is never stored.
    fn name(&self, variable: VariableId) -> TokenStream {
        if self.unit.has_value(variable) {
            format_ident!("__ll1_{}", variable.index()).into_token_stream()
        } else {
            quote!(())
        }
    }
}

fn kind(terminal: TerminalId) -> proc_macro2::Literal {
    number(terminal.index())
}

/// Means `let pattern = option?;`, and is much less work for rustc.
fn or_stop(pattern: &TokenStream, option: &TokenStream) -> TokenStream {
    quote!(let __ll1Some(#pattern) = #option else { return __ll1None };)
}

fn stop() -> TokenStream {
    let stopped = none();
    quote!(return #stopped;)
}
