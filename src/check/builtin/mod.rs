//! The required procedures and functions (6.6.5, 6.6.6), and their kin in the other dialects.

mod arguments;
mod control;
mod files;
mod heap;
mod inquiry;
mod numbers;
mod strings;
mod table;
mod transfer;

pub use table::builtins;

use super::body::BodyChecker;
use super::expr::Designator;
use crate::program::{Expr, Function, Procedure, StmtKind};
use crate::span::Span;
use crate::syntax::ast::{self, Ident};
use arguments::Invocation;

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

impl Builtin {
    pub fn is_function(self) -> bool {
        matches!(self, Builtin::Function(_))
    }
}

pub fn check_call(
    body: &mut BodyChecker,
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
        Builtin::Procedure(BuiltinProcedure::New) if heap::starts_with_type(body, call) => {
            heap::new_function(body, call).map(Designator::Value)
        }
        Builtin::Function(function) => {
            builtin_function(body, function, call).map(Designator::Value)
        }
        Builtin::Procedure(procedure) => {
            builtin_procedure(body, procedure, call).map(|kind| Designator::Statement(kind, span))
        }
    };
    checked.unwrap_or_else(|| Designator::Value(body.types().invalid(span)))
}

fn builtin_function(
    body: &mut BodyChecker,
    function: BuiltinFunction,
    call: &Invocation,
) -> Option<Expr> {
    use BuiltinFunction::*;
    match function {
        Addr => call
            .only_argument(body)
            .map(|operand| body.address(operand, call.span)),
        Arithmetic(function) => numbers::arithmetic_function(body, function, call),
        Assigned => inquiry::assigned(body, call),
        Card => numbers::card(body, call),
        Chr => numbers::chr(body, call),
        Concat => strings::concat(body, call),
        FileNumber(function) => files::file_number(body, function, call),
        FileTest(function) => files::file_test(body, function, call),
        Halves(function) => numbers::halves(body, function, call),
        Length => inquiry::length(body, call),
        Limit { high } => inquiry::limit_of_type(body, high, call),
        Neighbour(function) => numbers::neighbour(body, function, call),
        Odd => numbers::odd(body, call),
        Ord => numbers::ord(body, call),
        Random => numbers::random(body, call),
        Scan => strings::scan(body, call),
        SizeOf => inquiry::size_of(body, call),
        Substring => strings::copy(body, call),
        Transfer(function) => numbers::transfer_function(body, function, call),
        TypeOf => inquiry::type_of(body, call),
    }
}

fn builtin_procedure(
    body: &mut BodyChecker,
    procedure: BuiltinProcedure,
    call: &Invocation,
) -> Option<StmtKind> {
    use BuiltinProcedure::*;
    match procedure {
        Argv => strings::argv(body, call),
        Block(procedure) => transfer::block_transfer(body, procedure, call),
        Break => control::loop_jump(body, StmtKind::Break, call),
        BreakIn => files::break_in(body, call),
        Close => files::close(body, call),
        Continue => control::loop_jump(body, StmtKind::Continue, call),
        Delete => strings::delete(body, call),
        Dispose => heap::dispose(body, call),
        Exit => control::exit(body, call),
        Fail => control::fail(body, call),
        FileSetting(procedure) => files::file_setting(body, procedure, call),
        FlushByBreak => files::flush_by_break(body, call),
        Halt => control::halt(body, call),
        Heap(procedure) => heap::heap_mark(body, procedure, call),
        Insert => strings::insert(body, call),
        Membership { add } => numbers::membership(body, add, call),
        Memory(procedure) => heap::memory(body, procedure, call),
        Message => transfer::message(body, call),
        New => heap::new_procedure(body, call),
        OnCharacters(procedure) => strings::on_characters(body, procedure, call),
        OnFile(procedure) => files::on_file(body, procedure, call),
        OnOutput(procedure) => files::on_output(body, procedure, call),
        Open(procedure) => files::open_file(body, procedure, call),
        Packing(procedure) => transfer::packing(body, procedure, call),
        Read { line } => transfer::read(body, line, call),
        Step { up } => numbers::step(body, up, call),
        Str => transfer::number_to_string(body, call),
        Val => strings::string_to_number(body, call),
        Write { line } => transfer::write(body, line, call),
    }
}
