//! Turbo Pascal's questions about a type or a variable: `SizeOf`, `High`, `TypeOf`, ...

use super::arguments::Invocation;
use super::strings;
use crate::check::body::BodyChecker;
use crate::check::expr::{Context, Designator, literal, node, operation, ordinal_literal};
use crate::check::types::Need;
use crate::program::{BinaryOp, Expr, ExprKind, Function, TypeId, TypeKind, Value};
use crate::span::Span;
use crate::syntax::ast;

/// The type that an argument is, or else the value that it has. The value is not read.
pub fn type_or_value(body: &mut BodyChecker, expr: &ast::Expr) -> Result<TypeId, Expr> {
    match body.without_mentions(|body| body.designator(expr, Context::Variable)) {
        Designator::Type(ty, _) => Ok(ty),
        Designator::Value(value) => Err(value),
        other => Err(body.value_of(other)),
    }
}

/// The type that the only argument is or has, and its value if it has one.
fn subject(body: &mut BodyChecker, call: &Invocation) -> Option<(TypeId, Option<Expr>)> {
    let argument = call.only_argument(body)?;
    let (ty, value) = match type_or_value(body, argument) {
        Ok(ty) => (ty, None),
        Err(value) => (value.ty, Some(value)),
    };
    (!body.types().is_invalid(ty)).then_some((ty, value))
}

fn count_literal(body: &BodyChecker, count: i128, span: Span) -> Expr {
    let ty = body
        .types()
        .integer_holding(count, count)
        .unwrap_or(body.env.basic.integer);
    ordinal_literal(count, ty, span)
}

pub fn size_of(body: &mut BodyChecker, call: &Invocation) -> Option<Expr> {
    let (ty, value) = subject(body, call)?;
    let long = body.types().signed_type(32);
    let varies = matches!(body.types().kind(ty), TypeKind::Conformant { .. })
        || body.env.program.is_open_string(ty)
        || body.env.program.table_root(ty).is_some() && !body.in_constant;
    if body.types().is_untyped(ty) {
        return Some(count_literal(body, 0, call.span));
    }
    let program = &body.env.program;
    let size = match program.has_full_reals(ty) && !value.as_ref().is_some_and(is_in_record) {
        true => program.size_of(ty),
        false => program.turbo_size(ty),
    };
    Some(match value {
        Some(value) if varies => call.yielding(Function::SizeOf, vec![value], long),
        _ => Expr {
            value: Some(Value::Ordinal(size.into())),
            ..node(ExprKind::SizeOf(ty), long, call.span)
        },
    })
}

fn is_in_record(access: &Expr) -> bool {
    match &access.kind {
        ExprKind::Index { array, .. } => is_in_record(array),
        kind => matches!(kind, ExprKind::Field { .. }),
    }
}

pub fn type_of(body: &mut BodyChecker, call: &Invocation) -> Option<Expr> {
    let (ty, value) = subject(body, call)?;
    let subject = body.expect(node(ExprKind::Invalid, ty, call.span), Need::Object, "");
    body.types().valid(subject)?;
    Some(match value {
        Some(value) => call.yielding(Function::TypeOf, vec![value], body.env.basic.pointer),
        None => node(ExprKind::TypeOf(ty), body.env.basic.pointer, call.span),
    })
}

/// `Low` and `High`.
pub fn limit_of_type(body: &mut BodyChecker, high: bool, call: &Invocation) -> Option<Expr> {
    let (ty, value) = subject(body, call)?;
    let span = call.span;
    let range = match (body.types().kind(ty), value) {
        (&TypeKind::Conformant { high: bound, .. }, _) if high => {
            return Some(body.variable(bound, span));
        }
        (
            &TypeKind::Conformant {
                low: Some(bound), ..
            },
            _,
        ) => return Some(body.variable(bound, span)),
        (_, Some(value)) if high && body.env.program.is_open_string(ty) => {
            let size = call.yielding(Function::SizeOf, vec![value], body.types().signed_type(32));
            return Some(operation(
                BinaryOp::Subtract,
                [size, count_literal(body, 1, span)],
                body.types().signed_type(64),
                span,
            ));
        }
        (&TypeKind::String { capacity, .. }, _) if high => {
            return Some(count_literal(body, capacity.into(), span));
        }
        (TypeKind::Conformant { .. } | TypeKind::String { .. }, _) => {
            return Some(count_literal(body, 0, span));
        }
        (
            &TypeKind::Array { index: range, .. }
            | &TypeKind::Set {
                base: Some(range), ..
            },
            _,
        ) => range,
        _ => {
            body.expect(node(ExprKind::Invalid, ty, span), Need::Ordinal, "")
                .ty
        }
    };
    let (first, last) = body.env.program.bounds(range)?;
    Some(ordinal_literal(
        if high { last } else { first },
        body.env.program.host(range),
        span,
    ))
}

pub fn length(body: &mut BodyChecker, call: &Invocation) -> Option<Expr> {
    let argument = call.only_argument(body)?;
    let argument = body.expression(argument);
    let span = call.span;
    match *body.types().kind(argument.ty) {
        TypeKind::Array { index, .. } => {
            let (first, last) = body.env.program.bounds(index)?;
            return Some(count_literal(body, last - first + 1, span));
        }
        TypeKind::Conformant {
            low: None, high, ..
        } => {
            let operands = [body.variable(high, span), count_literal(body, 1, span)];
            return Some(operation(
                BinaryOp::Add,
                operands,
                body.types().signed_type(64),
                span,
            ));
        }
        TypeKind::CharString(length) => return Some(count_literal(body, length.into(), span)),
        _ => {}
    }
    let text = strings::string_value(body, argument)?;
    let value = body
        .types()
        .constant_bytes(&text)
        .map(|bytes| Value::Ordinal(bytes.len() as i128));
    Some(Expr {
        value,
        ..call.yielding(Function::Length, vec![text], body.types().unsigned_type(8))
    })
}

pub fn assigned(body: &mut BodyChecker, call: &Invocation) -> Option<Expr> {
    let argument = call.only_argument(body)?;
    let value = match body.designator(argument, Context::Value) {
        Designator::Value(value) => body.as_pointer(value),
        other => body.value_of(other),
    };
    let pointer = body.expect(value, Need::Pointer, "");
    let operands = [
        body.types().valid(pointer)?,
        literal(Value::Nil, body.env.basic.nil, call.name.span),
    ];
    body.comparison(BinaryOp::NotEqual, operands, call.span)
}
