//! The statements of one block.

use ll1_core::TerminalId;
use ll1_core::lean::SliceExt;
use ll1_core::marked::MarkerId;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::actions::{action_name, stand_in_name};
use super::external::token_value_name;
use super::locals::{Form, Local, Locals, binding};
use super::trees::Shape;
use super::units::{UnitEmitter, rule_function};
use super::{Emitter, kind, none, or_stop, some, stop};
use crate::back::flow::{BlockId, Exit, Operation, Statement, Unit, VariableId};
use crate::back::nesting::tuple;
use crate::ir::builder::{Builder, Conversion, Make};
use crate::ir::model::{AlternativeId, Pattern, TokenId, Value, can_fail};
use crate::ir::program::Program;

/// A block up to its exit.
#[derive(Clone, Default)]
pub struct Body {
    pub statements: TokenStream,
    pub locals: Locals,
    /// Tokens that are still to be passed: by the block that follows in place, or by a decision.
    pub unread: Vec<TerminalId>,
}

pub struct Writer<'a> {
    emitter: &'a Emitter<'a>,
    program: &'a Program,
    unit: &'a Unit,
    block: BlockId,
    body: Body,
}

impl<'a> Writer<'a> {
    /// Adds the block's statements to what it has taken over.
    pub fn finish(owner: &'a UnitEmitter<'a>, block: BlockId, body: Body) -> Body {
        let UnitEmitter { emitter, program, unit, ref nesting, .. } = *owner;
        let mut writer = Self { emitter, program, unit, block, body };
        for statement in &unit.blocks[block].statements {
            writer.statement(statement);
        }
        let exit = &unit.blocks[block].exit;
        if !matches!(exit, Exit::Jump(_) | Exit::Call { .. }) {
            writer.settle();
        }
        writer.pass_all_but(match exit {
            Exit::Jump(jump) if nesting.is_in_place(jump.target) => usize::MAX,
            Exit::Match { distance: 0, .. } => 1,
            _ => 0,
        });
        writer.body
    }

    fn statement(&mut self, Statement { result, operation, arguments }: &Statement) {
        let value = match *operation {
            Operation::Token(token) => return self.token(token, *result),
            Operation::Call(callee) => {
                self.settle();
                let (function, result) = (rule_function(callee), self.bind(*result));
                return self.write(or_stop(&result, &quote!(self.#function(__ll1_source))));
            }
            Operation::Build(builder) => return self.build(builder, arguments, *result),
            Operation::Level(level) => {
                return self.fold(*result, Local::constant(level.to_token_stream()));
            }
            Operation::CheckDepth => {
                let stop = stop();
                return self.write(quote!(if __ll1_stack.is_too_deep(__ll1_source) { #stop }));
            }
            Operation::NextStart => quote!(__ll1_source.next_start()),
            Operation::LastEnd => quote!(__ll1_source.last_end()),
            Operation::Open(catch) => quote!(__ll1_stack.open(#catch, __ll1_source)),
            Operation::Close => quote!(__ll1_stack.close(__ll1_source)),
            Operation::Release => quote!(__ll1_stack.release()),
        };
        self.compute(*result, &value);
    }

    fn token(&mut self, id: TokenId, result: Option<VariableId>) {
        self.settle();
        let Emitter { model, private, is_large, .. } = self.emitter;
        let (kind, pattern) = (kind(id.terminal()), self.bind(result));
        let take = |pattern: &TokenStream| {
            if *is_large {
                or_stop(pattern, &quote!(__ll1_source.require(#kind)))
            } else {
                or_stop(pattern, &quote!(__ll1_source.take::<#kind>()))
            }
        };
        let code = match &model.tokens[id].pattern {
            Pattern::Extern { value: Some(block), .. } => {
                let method = token_value_name(id);
                let value = quote!(self.#method(__ll1_token));
                if can_fail(block) {
                    let take = take(&quote!((__ll1_token, __ll1_span)));
                    let value = quote!(#private::check(#value, __ll1_span, __ll1_source));
                    let check = or_stop(&pattern, &value);
                    quote!(#take #check)
                } else {
                    let take = take(&quote!((__ll1_token, _)));
                    quote!(#take let #pattern = #value;)
                }
            }
            _ if result.is_none() && *is_large => return self.body.unread.push(id.terminal()),
            _ if result.is_none() => or_stop(&pattern, &quote!(__ll1_source.pass::<#kind>())),
            Pattern::Extern { .. } => take(&quote!((_, #pattern))),
            _ => take(&pattern),
        };
        self.write(code);
    }

    fn build(&mut self, builder: MarkerId, arguments: &[VariableId], result: Option<VariableId>) {
        let Emitter { model, is_large, .. } = self.emitter;
        let Builder::Value { kept, make, ty, .. } = &self.program.builders[builder] else {
            unreachable!("the plan keeps only builders of values as steps")
        };
        let (mut operands, mut depth, mut is_first_named) = (Vec::new(), 0, false);
        for (position, &variable) in arguments.iter().enumerate() {
            let local = self.body.locals.take(variable);
            depth = depth.max(local.depth());
            is_first_named |= position == 0 && local.form == Form::Name;
            let value = local.code;
            operands.push(match kept.get(position).and_then(|operand| operand.conversion) {
                Some(Conversion::Box) => quote!(__ll1Node::new(#value)),
                Some(Conversion::Finish) if !is_large => quote!(__ll1List::finish(#value)),
                _ => value,
            });
        }
        let code = match *make {
            Make::Tuple => tuple(operands).unwrap_or_else(|| quote!(())),
            Make::None => none(),
            Make::Some => some(&operands[0]),
            Make::EmptyList if *is_large => quote!(__ll1List::EMPTY_VEC),
            Make::EmptyList => quote!(__ll1List::EMPTY),
            Make::Push if *is_large => return self.push(&operands, is_first_named, result),
            Make::Push => quote!(__ll1List::pushed(#(#operands),*)),
            Make::Tree(id) => {
                Shape::of_alternative(model, id).with_fields(self.emitter.type_name(ty), &operands)
            }
            Make::GroupVariant(id, position) => Shape::of_group(model, id, position)
                .with_fields(self.emitter.type_name(ty), &operands),
            Make::Action(id) => {
                let (operands, span) = operands.split_at(kept.len());
                return self.action(id, operands, span, result);
            }
        };
        let form = if arguments.is_empty() { Form::Constant } else { Form::Folded(depth + 1) };
        self.fold(result, Local { code, form });
    }

    /// Appends to a plain `Vec`, where it is.
    fn push(&mut self, operands: &[TokenStream], is_named: bool, result: Option<VariableId>) {
        let (Some(variable), [list, element]) = (result, operands) else { return };
        if is_named {
            self.body.locals.set(variable, Local { code: list.clone(), form: Form::Name });
        } else {
            self.compute(result, list);
        }
        let list = self.body.locals.get(variable).code;
        self.write(quote!(__ll1Vec::push(&mut #list, #element);));
    }

    fn action(
        &mut self,
        id: AlternativeId,
        operands: &[TokenStream],
        span: &[TokenStream],
        result: Option<VariableId>,
    ) {
        let Emitter { model, private, .. } = self.emitter;
        let (method, span) = (action_name(id), || quote!(#private::span(#(#span),*)));
        let Value::Action { span: binding, block } = &model.alternatives[id].value else {
            return self.compute(result, &quote!(self.#method(#(#operands),*)));
        };
        let wanted_span = binding.as_ref().map(|_| span());
        let call = quote!(self.#method(#(#operands,)* #wanted_span));
        if !can_fail(block) {
            return self.compute(result, &call);
        }
        let (rule, span) = (model.alternatives[id].rule, span());
        let checked = if model.rules[rule].recover.is_some() {
            let stand_in = stand_in_name(rule);
            let stand_in = quote!(|__ll1_span| self.#stand_in(__ll1_span));
            quote!(#private::check_or(#call, #span, __ll1_source, #stand_in))
        } else {
            quote!(#private::check(#call, #span, __ll1_source))
        };
        let pattern = self.bind(result);
        self.write(or_stop(&pattern, &checked));
    }

    /// Leaves a value that has no effect to be written where it is used.
    fn fold(&mut self, result: Option<VariableId>, local: Local) {
        match result {
            Some(variable) if !local.is_too_deep() => self.body.locals.set(variable, local),
            _ => self.compute(result, &local.code),
        }
    }

    fn compute(&mut self, result: Option<VariableId>, value: &TokenStream) {
        let pattern = self.bind(result);
        self.write(quote!(let #pattern = #value;));
    }

    fn bind(&mut self, result: Option<VariableId>) -> TokenStream {
        let Some(variable) = result else { return quote!(_) };
        self.body.locals.set(variable, Local::named(self.block, variable));
        binding(self.unit, self.block, variable)
    }

    /// Before a branch or a stop, so that no path repeats an expression or drops its parts one by one.
    fn settle(&mut self) {
        let statements = self.body.locals.settle(self.unit, self.block);
        if !statements.is_empty() {
            self.write(statements);
        }
    }

    fn write(&mut self, code: TokenStream) {
        self.pass_all_but(0);
        self.body.statements.extend(code);
    }

    /// Passes the tokens that are unread, except for the last few.
    fn pass_all_but(&mut self, left: usize) {
        if self.body.unread.len() > left {
            let (passed, unread) = self.body.unread.split_at(self.body.unread.len() - left);
            let (kinds, stop) = (passed.map_vec(|&token| kind(token)), stop());
            self.body.unread = unread.to_vec();
            self.body
                .statements
                .extend(quote!(if #(__ll1_source.fails_to_pass(#kinds))||* { #stop }));
        }
    }
}
