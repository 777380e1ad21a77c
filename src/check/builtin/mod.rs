//! The required procedures and functions (6.6.5, 6.6.6), and their kin in the other dialects.

mod control;
mod file_use;
mod files;
mod heap;
mod inquiry;
mod numbers;
mod strings;
mod table;
mod transfer;

pub use file_use::FileUse;
pub use table::builtins;

use super::Checker;
use super::expr::{Designator, Need, node};
use crate::program::{Expr, ExprKind, Function, Procedure, StmtKind, TypeId};
use crate::source::Span;
use crate::syntax::ast::{self, Ident};
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug)]
pub enum Builtin {
    Function(BuiltinFunction),
    Procedure(BuiltinProcedure),
}

/// Functions whose arguments follow the same rules share a variant.
#[derive(Clone, Copy, Debug)]
pub enum BuiltinFunction {
    Addr,
    Arithmetic(Function),
    Assigned,
    Card,
    Chr,
    Concat,
    FileNumber(Function),
    FileTest(Function),
    Halves(Function),
    Length,
    Limit { high: bool },
    Neighbour(Function),
    Odd,
    Ord,
    Random,
    Scan,
    SizeOf,
    Substring,
    Transfer(Function),
    TypeOf,
}

/// Procedures whose arguments follow the same rules share a variant.
#[derive(Clone, Copy, Debug)]
pub enum BuiltinProcedure {
    Argv,
    Block(Procedure),
    Break,
    BreakIn,
    Close,
    Continue,
    Delete,
    Dispose,
    Exit,
    Fail,
    FileSetting(Procedure),
    FlushByBreak,
    Halt,
    Heap(Procedure),
    Insert,
    Membership { add: bool },
    Memory(Procedure),
    Message,
    New,
    OnCharacters(Procedure),
    OnFile(Procedure),
    OnOutput(Procedure),
    Open(Procedure),
    Packing(Procedure),
    Read { line: bool },
    Step { up: bool },
    Str,
    Val,
    Write { line: bool },
}

/// A call of one of them.
pub struct Invocation<'s> {
    name: Ident,
    arguments: &'s [ast::Argument],
    span: Span,
}

impl Builtin {
    pub fn is_function(self) -> bool {
        matches!(self, Builtin::Function(_))
    }
}

impl Checker<'_> {
    pub fn builtin(
        &mut self,
        builtin: Builtin,
        name: Ident,
        arguments: &[ast::Argument],
        span: Span,
    ) -> Designator {
        let call = &Invocation {
            name,
            arguments,
            span,
        };
        let checked = match builtin {
            Builtin::Procedure(BuiltinProcedure::New) if self.starts_with_type(call) => {
                self.new_function(call).map(Designator::Value)
            }
            Builtin::Function(function) => {
                self.builtin_function(function, call).map(Designator::Value)
            }
            Builtin::Procedure(procedure) => self
                .builtin_procedure(procedure, call)
                .map(|kind| Designator::Statement(kind, span)),
        };
        checked.unwrap_or_else(|| Designator::Value(self.invalid(span)))
    }

    fn builtin_function(&mut self, function: BuiltinFunction, call: &Invocation) -> Option<Expr> {
        use BuiltinFunction::*;
        match function {
            Addr => self
                .only_argument(call)
                .map(|operand| self.address(operand, call.span)),
            Arithmetic(function) => self.arithmetic_function(function, call),
            Assigned => self.assigned(call),
            Card => self.card(call),
            Chr => self.chr(call),
            Concat => self.concat(call),
            FileNumber(function) => self.file_number(function, call),
            FileTest(function) => self.file_test(function, call),
            Halves(function) => self.halves(function, call),
            Length => self.length(call),
            Limit { high } => self.limit_of_type(high, call),
            Neighbour(function) => self.neighbour(function, call),
            Odd => self.odd(call),
            Ord => self.ord(call),
            Random => self.random(call),
            Scan => self.scan(call),
            SizeOf => self.size_of(call),
            Substring => self.copy(call),
            Transfer(function) => self.transfer_function(function, call),
            TypeOf => self.type_of(call),
        }
    }

    fn builtin_procedure(
        &mut self,
        procedure: BuiltinProcedure,
        call: &Invocation,
    ) -> Option<StmtKind> {
        use BuiltinProcedure::*;
        match procedure {
            Argv => self.argv(call),
            Block(procedure) => self.block_transfer(procedure, call),
            Break => self.loop_jump(StmtKind::Break, call),
            BreakIn => self.break_in(call),
            Close => self.close(call),
            Continue => self.loop_jump(StmtKind::Continue, call),
            Delete => self.delete(call),
            Dispose => self.dispose(call),
            Exit => self.exit(call),
            Fail => self.fail(call),
            FileSetting(procedure) => self.file_setting(procedure, call),
            FlushByBreak => self.flush_by_break(call),
            Halt => self.halt(call),
            Heap(procedure) => self.heap_mark(procedure, call),
            Insert => self.insert(call),
            Membership { add } => self.membership(add, call),
            Memory(procedure) => self.memory(procedure, call),
            Message => self.message(call),
            New => self.new_procedure(call),
            OnCharacters(procedure) => self.on_characters(procedure, call),
            OnFile(procedure) => self.on_file(procedure, call),
            OnOutput(procedure) => self.on_output(procedure, call),
            Open(procedure) => self.open_file(procedure, call),
            Packing(procedure) => self.packing(procedure, call),
            Read { line } => self.read(line, call),
            Step { up } => self.step(up, call),
            Str => self.number_to_string(call),
            Val => self.string_to_number(call),
            Write { line } => self.write(line, call),
        }
    }

    fn given<'s>(
        &mut self,
        call: &Invocation<'s>,
        allowed: RangeInclusive<usize>,
    ) -> Option<Vec<&'s ast::Expr>> {
        self.plain_arguments(
            call.name.span,
            Span::default(),
            call.arguments,
            allowed,
            call.span,
        )
    }

    fn only_argument<'s>(&mut self, call: &Invocation<'s>) -> Option<&'s ast::Expr> {
        self.given(call, 1..=1)?.pop()
    }

    /// The one argument of a function, if it is in order.
    fn only_value(&mut self, call: &Invocation, need: Need, clause: &'static str) -> Option<Expr> {
        let argument = self.only_argument(call)?;
        let value = self.value_argument_of(argument, need, clause);
        self.valid(value)
    }

    fn value_argument_of(&mut self, expr: &ast::Expr, need: Need, clause: &'static str) -> Expr {
        let value = self.expression(expr);
        self.expect(value, need, clause)
    }

    fn integer_argument(&mut self, expr: &ast::Expr) -> Expr {
        self.value_argument_of(expr, Need::Integer, "")
    }

    /// A variable that the routine changes.
    fn target_argument(&mut self, expr: &ast::Expr, need: Need, clause: &'static str) -> Expr {
        let access = self.changed_variable(expr);
        self.expect(access, need, clause)
    }

    pub fn valid(&self, expr: Expr) -> Option<Expr> {
        (!self.is_invalid(expr.ty)).then_some(expr)
    }
}

impl Invocation<'_> {
    fn yielding(&self, function: Function, arguments: Vec<Expr>, ty: TypeId) -> Expr {
        node(ExprKind::Function(function, arguments), ty, self.span)
    }
}
