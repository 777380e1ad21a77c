//! A segment is known only when the program runs, so the far pointers in typed constants get their
//! values when their module starts.

use crate::program::{
    Body, Expr, ExprKind, Initializer, Program, RoutineId, Stmt, StmtKind, TypeId, TypeKind, Value,
    VarId, VariableKind,
};
use crate::span::Span;

/// A target and its value.
type Assignment = (Expr, Expr);

pub fn assign_far_constants(program: &mut Program) {
    let mut of_modules = Vec::from_iter(program.modules.iter().map(|_| Vec::new()));
    for id in (0..program.variables.len() as u32).map(VarId) {
        let (VariableKind::Initialized(value), Some(owner)) =
            (&program[id].kind, program[id].definition.owner)
        else {
            continue;
        };
        let (mut value, module) = (value.clone(), program[owner].module.0 as usize);
        take_far_values(
            program,
            &mut value,
            variable(program, id),
            &mut of_modules[module],
        );
        program[id].kind = VariableKind::Initialized(value);
    }
    for (module, assignments) in of_modules.into_iter().enumerate() {
        assign_first(program, program.modules[module].body, assignments);
    }
}

fn take_far_values(
    program: &Program,
    value: &mut Initializer,
    place: Expr,
    to: &mut Vec<Assignment>,
) {
    let whole = || Box::new(place.clone());
    match (value, program.kind(place.ty)) {
        (Initializer::Value(value), _) if program.is_far(place.ty) => {
            let nothing = Expr {
                span: value.span,
                ..number(0, place.ty)
            };
            let value = std::mem::replace(value, nothing);
            to.extend((value.value != Some(Value::Nil)).then_some((place, value)));
        }
        (Initializer::Array(elements), &TypeKind::Array { index, element, .. })
            if program.contains(element, &mut |it| program.is_far(it)) =>
        {
            for (value, position) in elements.iter_mut().zip(program.interval(index).low..) {
                let (array, index) = (whole(), Box::new(number(position, program.host(index))));
                take_far_values(
                    program,
                    value,
                    access(ExprKind::Index { array, index }, element),
                    to,
                );
            }
        }
        (Initializer::Record(fields), _) => {
            for (field, value) in fields {
                let (record, field) = (whole(), *field);
                let part = access(ExprKind::Field { record, field }, program[field].ty);
                take_far_values(program, value, part, to);
            }
        }
        _ => {}
    }
}

/// Puts assignments before the statements of a routine.
pub fn assign_first(program: &mut Program, routine: RoutineId, assignments: Vec<Assignment>) {
    if let Body::Block(block) = &mut program[routine].body {
        let span = Span::new(block.span.start, block.span.start);
        let statements = assignments.into_iter().map(|(target, value)| Stmt {
            kind: StmtKind::Assign { target, value },
            span,
        });
        block.statements.splice(..0, statements);
    }
}

pub fn variable(program: &Program, id: VarId) -> Expr {
    access(ExprKind::Variable(id), program[id].ty)
}

fn access(kind: ExprKind, ty: TypeId) -> Expr {
    Expr {
        kind,
        ty,
        span: Span::default(),
        value: None,
    }
}

fn number(value: i128, ty: TypeId) -> Expr {
    Expr {
        value: Some(Value::Ordinal(value)),
        ..access(ExprKind::Literal, ty)
    }
}
