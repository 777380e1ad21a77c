//! The procedures that leave a loop, a routine or the program.

use super::arguments::{Invocation, integer_argument};
use crate::check::body::BodyChecker;
use crate::check::scope::{Entity, Found};
use crate::diagnostics::semantic as problem;
use crate::program::{Procedure, Stmt, StmtKind};
use crate::syntax::ast;

fn misplaced(body: &mut BodyChecker, call: &Invocation, place: &'static str) -> Option<StmtKind> {
    body.error(
        call.span,
        problem::Misplaced(body.env.source.quote(call.span), place),
    );
    None
}

/// `Break` and `Continue`.
pub fn loop_jump(body: &mut BodyChecker, jump: StmtKind, call: &Invocation) -> Option<StmtKind> {
    call.given(body, 0..=0)?;
    match body.loop_depth {
        0 => misplaced(body, call, "inside a loop"),
        _ => Some(jump),
    }
}

pub fn halt(body: &mut BodyChecker, call: &Invocation) -> Option<StmtKind> {
    let status = call
        .given(body, 0..=1)?
        .iter()
        .map(|it| integer_argument(body, it))
        .collect();
    Some(StmtKind::Procedure(Procedure::Halt, status))
}

pub fn fail(body: &mut BodyChecker, call: &Invocation) -> Option<StmtKind> {
    call.given(body, 0..=0)?;
    match body.env.program.method(body.env.blocks.routine()) {
        Some(method) if method.is_constructor => Some(StmtKind::Fail),
        _ => misplaced(body, call, "in a constructor"),
    }
}

/// Turbo's `Exit`, Free Pascal's `Exit(result)`, and UCSD's `exit(routine)`.
pub fn exit(body: &mut BodyChecker, call: &Invocation) -> Option<StmtKind> {
    let current = body.env.blocks.routine();
    let Some(argument) = call.given(body, 0..=1)?.pop() else {
        return Some(StmtKind::Exit(current));
    };
    if let ast::ExprKind::Name(name) = argument.kind {
        match body.env.peek(name.key) {
            Some((_, Found::Entity(Entity::Routine(id)))) if body.env.blocks.is_inside(id) => {
                return Some(StmtKind::Exit(id));
            }
            Some((_, Found::Entity(Entity::Routine(id))))
                if body.env.program[id].result.is_none() =>
            {
                body.env
                    .note_unsupported("`exit` of a routine that does not enclose it", call.span);
                return None;
            }
            Some((_, Found::Entity(Entity::Unit(_)))) => {
                return Some(StmtKind::Procedure(Procedure::Halt, Vec::new()));
            }
            None if body.env.source.key_text(name) == "program" => {
                return Some(StmtKind::Procedure(Procedure::Halt, Vec::new()));
            }
            _ => {}
        }
    }
    let Some(result) = body.env.program[current].result else {
        return misplaced(body, call, "in a function");
    };
    let target = body.variable(result, call.name.span);
    body.note_changed(&target);
    let value = body.expression_for(argument, target.ty);
    let steps = [
        StmtKind::Assign {
            value: body.convert(value, target.ty),
            target,
        },
        StmtKind::Exit(current),
    ];
    Some(StmtKind::Compound(
        steps
            .map(|kind| Stmt {
                kind,
                span: call.span,
            })
            .into(),
    ))
}
