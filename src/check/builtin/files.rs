//! Opening, testing and moving files (6.6.5.2, 6.6.6.5, 6.9.5).

use super::arguments::{Invocation, integer_argument, target_argument, value_argument_of};
use super::strings;
use crate::check::body::BodyChecker;
use crate::check::types::Need;
use crate::diagnostics::semantic as problem;
use crate::dialect::{Feature, FileModel};
use crate::program::{Call, Callee, Expr, Function, Procedure, Role, Stmt, StmtKind, VarId};
use crate::span::Span;
use crate::syntax::ast;

const FILE_HANDLING: &str = "6.6.5.2";

/// The file that is the only argument, or else the standard one.
fn file_or(
    body: &mut BodyChecker,
    standard: VarId,
    need: Need,
    clause: &'static str,
    call: &Invocation,
) -> Option<Expr> {
    Some(match call.given(body, 0..=1)?.pop() {
        Some(file) => target_argument(body, file, need, clause),
        None => body.variable(standard, call.name.span),
    })
}

/// `eof`, `eoln` and their kin.
pub fn file_test(body: &mut BodyChecker, function: Function, call: &Invocation) -> Option<Expr> {
    let need = if function == Function::Eof {
        Need::File
    } else {
        Need::Text
    };
    let file = file_or(body, body.env.program.known.input, need, "6.6.6.5", call)?;
    Some(call.yielding(function, vec![file], body.env.basic.boolean))
}

pub fn file_number(body: &mut BodyChecker, function: Function, call: &Invocation) -> Option<Expr> {
    let file = call.only_argument(body)?;
    let file = target_argument(body, file, Need::File, "");
    Some(call.yielding(function, vec![file], body.env.basic.integer))
}

/// `page` and `flush`.
pub fn on_output(
    body: &mut BodyChecker,
    procedure: Procedure,
    call: &Invocation,
) -> Option<StmtKind> {
    let need = if procedure == Procedure::Page {
        Need::Text
    } else {
        Need::File
    };
    let file = file_or(body, body.env.program.known.output, need, "6.9.5", call)?;
    Some(StmtKind::Procedure(procedure, vec![file]))
}

/// DEC-10's `break`. In a loop and without a file, it is Turbo Pascal's way out of the loop.
pub fn flush_by_break(body: &mut BodyChecker, call: &Invocation) -> Option<StmtKind> {
    if call.arguments.is_empty() && body.loop_depth > 0 {
        body.env.require(Feature::LoopExit, call.span);
    }
    on_output(body, Procedure::Flush, call)
}

/// `get` and `put`.
pub fn on_file(
    body: &mut BodyChecker,
    procedure: Procedure,
    call: &Invocation,
) -> Option<StmtKind> {
    let file = call.only_argument(body)?;
    let file = target_argument(body, file, Need::File, FILE_HANDLING);
    body.env.file_use.note_buffer_use(call.span);
    Some(StmtKind::Procedure(procedure, vec![file]))
}

pub fn file_setting(
    body: &mut BodyChecker,
    procedure: Procedure,
    call: &Invocation,
) -> Option<StmtKind> {
    let given = call.given(body, 2..=2)?;
    let file = target_argument(body, given[0], Need::File, "");
    Some(StmtKind::Procedure(
        procedure,
        vec![file, integer_argument(body, given[1])],
    ))
}

/// DEC-10's second argument says not to wait for input, and input is lazy in any case.
pub fn break_in(body: &mut BodyChecker, call: &Invocation) -> Option<StmtKind> {
    let given = call.given(body, 1..=2)?;
    let file = target_argument(body, given[0], Need::File, "");
    if let Some(flag) = given.get(1) {
        value_argument_of(body, flag, Need::Boolean, "");
    }
    Some(StmtKind::Procedure(Procedure::BreakIn, vec![file]))
}

/// `reset` and `rewrite`.
pub fn open_file(
    body: &mut BodyChecker,
    procedure: Procedure,
    call: &Invocation,
) -> Option<StmtKind> {
    let model = body.env.program.rules.files;
    let most = match model {
        FileModel::Standard => 3,
        FileModel::Turbo => 2,
    };
    let given = call.given(body, 1..=most)?;
    let mut arguments = vec![target_argument(body, given[0], Need::File, FILE_HANDLING)];
    if given.len() > 1 && !body.env.require(Feature::FileName, given[1].span) {
        return None;
    }
    for extra in &given[1..] {
        let value = body.expression(extra);
        let value = if model == FileModel::Standard {
            strings::name_characters(body, value)
        } else if body.types().satisfies(value.ty, Need::Characters) {
            body.env.file_use.note_opening_by_name();
            body.as_string(value)
        } else {
            body.expect(arguments[0].clone(), Need::UntypedFile, "");
            body.expect(value, Need::Integer, "")
        };
        arguments.push(value);
    }
    body.env.note_opening(procedure, &arguments[0], call.span);
    Some(StmtKind::Procedure(procedure, arguments))
}

/// UCSD's second argument says what becomes of the file.
pub fn close(body: &mut BodyChecker, call: &Invocation) -> Option<StmtKind> {
    let most = match body.env.program.rules.files {
        FileModel::Standard => 1,
        FileModel::Turbo => 2,
    };
    let given = call.given(body, 1..=most)?;
    let file = target_argument(body, given[0], Need::File, "");
    let close = StmtKind::Procedure(Procedure::Close, vec![file.clone()]);
    let option = match given.get(1).map(|option| &option.kind) {
        None => return Some(close),
        Some(&ast::ExprKind::Name(name)) => body.env.source.key_text(name),
        Some(_) => "",
    };
    let steps = match option {
        "lock" | "normal" => return Some(close),
        "purge" => [close, library_call(body, Role::Purge, file, call.span)?],
        "crunch" => [library_call(body, Role::Truncate, file, call.span)?, close],
        _ => {
            let (wanted, span) = ("`lock`, `normal`, `purge` or `crunch`", given[1].span);
            body.error(
                span,
                problem::Mismatch(wanted.into(), format!("`{}`", body.env.source.quote(span))),
            );
            return None;
        }
    };
    Some(StmtKind::Compound(
        steps
            .map(|kind| Stmt {
                kind,
                span: call.span,
            })
            .into(),
    ))
}

fn library_call(body: &BodyChecker, role: Role, file: Expr, span: Span) -> Option<StmtKind> {
    let callee = Callee::Routine(body.env.program.routine_with(role)?);
    Some(StmtKind::Call(Call {
        callee,
        arguments: vec![file],
        span,
    }))
}
