//! The statements of each block.

use std::mem;

use ll1_core::TerminalId;
use ll1_core::index::IdVec;
use ll1_core::marked::MarkerId;
use ll1_tables::Selector;
use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

use super::locals::{Local, LocalForm, Locals, binding};
use crate::back::emit::Emitter;
use crate::back::emit::fragments::{bind_or_stop, none, number, some, stop, token_kind};
use crate::back::emit::names::{action_method, entry_method, stand_in_method, token_value_method};
use crate::back::emit::trees::Constructor;
use crate::back::nesting::{Nesting, tuple};
use crate::ir::builder::{Builder, Conversion, Make};
use crate::ir::flow::{BlockId, Exit, Operation, Statement, Unit, VariableId, VariableType};
use crate::ir::model::{AlternativeId, Pattern, RuleId, TokenId, Value, can_fail};
use crate::ir::program::{Program, Purpose};

/// The code of a block up to its exit, and how things stand there.
#[derive(Clone, Default)]
pub struct BlockBody {
    pub statements: TokenStream,
    pub locals: Locals,
    /// Tokens to be passed, for which no code is written yet. A large grammar puts that off, so
    /// that several in a row share one `if`, and the last before a decision shares its call.
    pub unread: Vec<TerminalId>,
}

/// Writes the statements of every block. One that is in place goes on from where the block before
/// it ended, with its locals and its unread tokens.
pub fn write_bodies(
    emitter: &Emitter<'_>,
    program: &Program,
    unit: &Unit,
    nesting: &Nesting,
) -> IdVec<BlockId, BlockBody> {
    let mut bodies = IdVec::<BlockId, BlockBody>::repeat(BlockBody::default(), unit.blocks.len());
    for &block in nesting.order() {
        let mut body = mem::take(&mut bodies[block]);
        if !nesting.is_in_place(block) {
            body.locals = Locals::named_by(unit, block);
        }
        let mut body = BodyWriter { emitter, program, unit, block, body }.write_block(nesting);
        let exit = &unit.blocks[block].exit;
        for target in exit.targets().into_iter().filter(|&target| nesting.is_in_place(target)) {
            bodies[target].locals = body.locals.after_edge(unit, block, target);
            if let Exit::Jump(_) = exit {
                bodies[target].unread = mem::take(&mut body.unread);
            }
        }
        bodies[block] = body;
    }
    bodies
}

struct BodyWriter<'a> {
    emitter: &'a Emitter<'a>,
    program: &'a Program,
    unit: &'a Unit,
    block: BlockId,
    body: BlockBody,
}

impl BodyWriter<'_> {
    fn write_block(mut self, nesting: &Nesting) -> BlockBody {
        let block = &self.unit.blocks[self.block];
        for statement in &block.statements {
            self.statement(statement);
        }
        if !matches!(block.exit, Exit::Jump(_) | Exit::Call { .. }) {
            self.bind_folded();
        }
        match &block.exit {
            // That block takes over all the unread tokens.
            Exit::Jump(jump) if nesting.is_in_place(jump.target) => {}
            // The decision passes the last one.
            Exit::Match { distance: 0, .. } => self.pass_all_but(1),
            _ => self.pass_all_but(0),
        }
        self.body
    }

    fn statement(&mut self, Statement { result, operation, arguments }: &Statement) {
        let value = match *operation {
            Operation::Token(token) => return self.token(token, *result),
            Operation::Call(callee) => {
                self.bind_folded();
                let (function, result) = (entry_method(callee), self.bind(*result));
                let follow = arguments.iter().map(|&follow| self.body.locals.get(follow).code);
                return self.write(bind_or_stop(
                    &result,
                    &quote!(self.#function(__ll1_source #(, #follow)*)),
                ));
            }
            Operation::Build(builder) => return self.build(builder, arguments, *result),
            Operation::Level(level) => {
                return self.fold(*result, Local::constant(level.to_token_stream()));
            }
            Operation::Select(Selector::Constant(value)) => {
                return self.fold(*result, Local::constant(value.to_token_stream()));
            }
            Operation::Select(Selector::Same) => self.body.locals.get(arguments[0]).code,
            Operation::Select(Selector::Row(row)) => {
                let follow = self.body.locals.get(arguments[0]).code;
                quote!(__LL1_CONTEXTS.look_up(#row, #follow))
            }
            Operation::Expect => {
                let context = self.body.locals.get(arguments[0]).code;
                return self.write(quote!(__ll1_source.expect(#context);));
            }
            Operation::Leaf if self.program.purpose == Purpose::Validation => {
                return self.fold(*result, Local::constant(quote!(())));
            }
            Operation::Leaf => return self.fold(*result, self.no_siblings()),
            Operation::NoMark => {
                let private = &self.emitter.private;
                return self.fold(*result, Local::constant(quote!(#private::NO_MARK)));
            }
            Operation::BeginLap(ref barred) => {
                let mark = self.body.locals.get(arguments[0]).code;
                let barred = barred.iter().copied().map(token_kind);
                quote!(__ll1_source.begin_lap(#mark, &[#(#barred),*]))
            }
            Operation::CheckDepth { unpushed } => {
                let (unpushed, stop) = (number(unpushed), stop());
                return self
                    .write(quote!(if __ll1_stack.is_too_deep(#unpushed, __ll1_source) { #stop }));
            }
            Operation::NextStart => quote!(__ll1_source.next_start()),
            Operation::LastEnd => quote!(__ll1_source.last_end()),
            Operation::OpenRecovery(rule) => quote!(__ll1_stack.open(#rule, __ll1_source)),
            Operation::CloseRecovery => quote!(__ll1_stack.close(__ll1_source)),
            Operation::DiscardStandInFrame => {
                quote!(__ll1_stack.discard_for_stand_in(__ll1_source))
            }
            Operation::EndUncountedCall => quote!(__ll1_stack.release()),
        };
        self.compute(*result, &value);
    }

    /// Consumes a token, and binds its value if that is used.
    fn token(&mut self, id: TokenId, result: Option<VariableId>) {
        self.bind_folded();
        let Emitter { model, private, is_large, .. } = self.emitter;
        let (kind, pattern) = (token_kind(id.terminal()), self.bind(result));
        let take = |pattern: &TokenStream| {
            if *is_large {
                bind_or_stop(pattern, &quote!(__ll1_source.require(#kind)))
            } else {
                bind_or_stop(pattern, &quote!(__ll1_source.take::<#kind>()))
            }
        };
        let code = match &model.tokens[id].pattern {
            // The user's block runs even if nothing uses its value.
            Pattern::Extern { value: Some(block), .. } => {
                let method = token_value_method(id);
                let value = quote!(self.#method(__ll1_token));
                if can_fail(block) {
                    let take = take(&quote!((__ll1_token, __ll1_span)));
                    let value = quote!(#private::check(#value, __ll1_span, __ll1_source));
                    let check = bind_or_stop(&pattern, &value);
                    quote!(#take #check)
                } else {
                    let take = take(&quote!((__ll1_token, _)));
                    quote!(#take let #pattern = #value;)
                }
            }
            _ if result.is_none() && *is_large => return self.body.unread.push(id.terminal()),
            _ if result.is_none() => bind_or_stop(&pattern, &quote!(__ll1_source.pass::<#kind>())),
            // An `extern` token with no block has its span as its value.
            Pattern::Extern { .. } => take(&quote!((_, #pattern))),
            _ => take(&pattern),
        };
        self.write(code);
    }

    fn build(&mut self, builder: MarkerId, arguments: &[VariableId], result: Option<VariableId>) {
        let Emitter { model, private, is_large, .. } = self.emitter;
        let Builder::Value { kept, make, ty, node, .. } = &self.program.builders[builder] else {
            unreachable!("only builders of values become instructions")
        };
        let locals: Vec<_> = arguments.iter().map(|&it| self.body.locals.take(it)).collect();
        let depth = locals.iter().map(Local::depth).max();
        let is_first_named = locals.first().is_some_and(|first| first.form == LocalForm::Name);
        let mut operands: Vec<_> = locals.into_iter().map(|local| local.code).collect();
        for ((code, operand), &variable) in operands.iter_mut().zip(kept).zip(arguments) {
            if let Some(conversion) = operand.conversion {
                *code = self.convert(conversion, variable, code);
            }
        }
        let has_arena = model.arena.is_some();
        let code = match *make {
            Make::Tuple => tuple(operands).unwrap_or_else(|| quote!(())),
            Make::None => none(),
            Make::Some => some(&operands[0]),
            Make::EmptyList if has_arena => quote!(#private::OpenList::EMPTY),
            Make::EmptyList if *is_large => quote!(__ll1List::EMPTY_VEC),
            Make::EmptyList => quote!(__ll1List::empty()),
            Make::Push if has_arena => {
                let pool = self.emitter.pool(ty);
                return self.compute(result, &quote!(#pool.pushed(#(#operands),*)));
            }
            Make::Push if *is_large => {
                return self.push_in_place(&operands, is_first_named, result);
            }
            Make::Push => quote!(__ll1List::pushed(#(#operands),*)),
            Make::Tree(id) => {
                let (fields, span) = operands.split_at(kept.len());
                let (name, span) =
                    (self.emitter.type_name(ty), quote!(#private::extent(#(#span),*)));
                Constructor::of_alternative(model, id).with_fields_and_span(name, fields, &span)
            }
            Make::GroupVariant(id, position) => Constructor::of_group(model, id, position)
                .with_fields(self.emitter.type_name(ty), &operands),
            Make::Siblings => return self.siblings(&operands, *node, result),
            Make::Action(id) => {
                let (operands, span) = operands.split_at(kept.len());
                return self.action(id, operands, span, result);
            }
        };
        let form = depth.map_or(LocalForm::Constant, |depth| LocalForm::Folded(depth + 1));
        self.fold(result, Local { code, form });
    }

    /// Joins the nodes of a syntax tree, and puts them under a node for the rule if there is one. Then
    /// the last two operands are the ends of that node.
    fn siblings(
        &mut self,
        operands: &[TokenStream],
        node: Option<RuleId>,
        result: Option<VariableId>,
    ) {
        let (rows, span) = operands.split_at(operands.len() - if node.is_some() { 2 } else { 0 });
        let mut joined = rows.first().cloned().unwrap_or(self.no_siblings().code);
        for row in rows.iter().skip(1) {
            self.write(quote!(let __ll1_siblings = __ll1_source.join(#joined, #row);));
            joined = quote!(__ll1_siblings);
        }
        if let Some((rule, kinds)) = node.zip(self.emitter.model.syntax_kinds.as_ref()) {
            let kind = number(kinds.of_rules[rule]);
            joined = quote!(__ll1_source.node(#kind, #joined, #(#span),*));
        }
        self.compute(result, &joined);
    }

    fn no_siblings(&self) -> Local {
        let private = &self.emitter.private;
        Local::constant(quote!(#private::Siblings::EMPTY))
    }

    /// What goes into a value for an operand, which is `variable` and is written as `code`.
    fn convert(
        &mut self,
        conversion: Conversion,
        variable: VariableId,
        code: &TokenStream,
    ) -> TokenStream {
        let emitter = self.emitter;
        match (conversion, emitter.model.arena) {
            (Conversion::Box, None) => quote!(__ll1Node::new(#code)),
            (Conversion::Box, Some(_)) => emitter.allocate("alloc", code),
            (_, None) if emitter.is_large => code.clone(),
            (_, None) => quote!(__ll1List::finish(#code)),
            (Conversion::Finish | Conversion::FinishInArena, Some(_)) => {
                let VariableType::Value(list) = &self.unit.variables[variable] else {
                    unreachable!("an operand is a value")
                };
                let pool = emitter.pool(list);
                let finished = if conversion == Conversion::Finish {
                    quote!(#pool.finish_vec(#code))
                } else {
                    emitter.allocate("alloc_slice_copy", &quote!(#pool.finish(#code)))
                };
                // This borrows the pool, so it cannot be folded into a call that does so too.
                let name = format_ident!("__ll1_list_{}_{}", self.block.index(), variable.index());
                self.write(quote!(let #name = #finished;));
                name.into_token_stream()
            }
        }
    }

    /// Appends to the plain `Vec` of a large grammar. If the list has a name, the result keeps it.
    fn push_in_place(
        &mut self,
        operands: &[TokenStream],
        is_named: bool,
        result: Option<VariableId>,
    ) {
        let (Some(variable), [list, element]) = (result, operands) else { return };
        if is_named {
            self.body.locals.set(variable, Local { code: list.clone(), form: LocalForm::Name });
        } else {
            self.compute(result, list);
        }
        let list = self.body.locals.get(variable).code;
        self.write(quote!(__ll1Vec::push(&mut #list, #element);));
    }

    /// Calls an alternative's method. `span` is the two offsets of its text, if it needs them.
    fn action(
        &mut self,
        id: AlternativeId,
        operands: &[TokenStream],
        span: &[TokenStream],
        result: Option<VariableId>,
    ) {
        let Emitter { model, private, .. } = self.emitter;
        let (method, span) = (action_method(id), || quote!(#private::span(#(#span),*)));
        let Value::Action { span: binding, block } = &model.alternatives[id].value else {
            return self.compute(result, &quote!(self.#method(#(#operands),*)));
        };
        let wanted_span = binding.as_ref().map(|_| span());
        let call = quote!(self.#method(#(#operands,)* #wanted_span));
        if !can_fail(block) {
            return self.compute(result, &call);
        }
        let (rule, span) = (model.alternatives[id].rule, span());
        // If the action of a `#[recover]` rule fails, the stand-in may take the place of its value.
        let checked = if model.rules[rule].recover.is_some() {
            let stand_in = stand_in_method(rule);
            let stand_in = quote!(|__ll1_span| self.#stand_in(__ll1_span));
            quote!(#private::check_or(#call, #span, __ll1_source, #stand_in))
        } else {
            quote!(#private::check(#call, #span, __ll1_source))
        };
        let pattern = self.bind(result);
        self.write(bind_or_stop(&pattern, &checked));
    }

    /// Notes an expression that has no effect, to be written where its value is used.
    fn fold(&mut self, result: Option<VariableId>, local: Local) {
        match result {
            Some(variable) if !local.is_too_deep() => self.body.locals.set(variable, local),
            _ => self.compute(result, &local.code),
        }
    }

    /// Writes a `let` for the result.
    fn compute(&mut self, result: Option<VariableId>, value: &TokenStream) {
        let pattern = self.bind(result);
        self.write(quote!(let #pattern = #value;));
    }

    /// Gives the result a name, and returns the pattern that must bind it.
    fn bind(&mut self, result: Option<VariableId>) -> TokenStream {
        let Some(variable) = result else { return quote!(_) };
        self.body.locals.set(variable, Local::named(self.block, variable));
        binding(self.unit, self.block, variable)
    }

    /// Writes a `let` for each folded expression. This comes before any branch or possible stop, or
    /// each path would have to repeat the expression, or drop its operands one by one.
    fn bind_folded(&mut self) {
        let statements = self.body.locals.bind_folded(self.unit, self.block);
        if !statements.is_empty() {
            self.write(statements);
        }
    }

    /// Appends code, which must run after the unread tokens are passed.
    fn write(&mut self, code: TokenStream) {
        self.pass_all_but(0);
        self.body.statements.extend(code);
    }

    /// Writes the code that passes the unread tokens, except for the last `left` of them.
    fn pass_all_but(&mut self, left: usize) {
        let BlockBody { statements, unread, .. } = &mut self.body;
        if unread.len() > left {
            let (kinds, stop) = (unread.drain(..unread.len() - left).map(token_kind), stop());
            statements.extend(quote!(if #(__ll1_source.fails_to_pass(#kinds))||* { #stop }));
        }
    }
}
