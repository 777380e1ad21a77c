//! Turbo Pascal's questions about a type or a variable: `SizeOf`, `High`, `TypeOf`, ...

use super::Invocation;
use crate::check::Checker;
use crate::check::expr::{Context, Designator, Need, literal, node, operation, ordinal_literal};
use crate::program::{BinaryOp, Expr, ExprKind, Function, TypeId, TypeKind, Value};
use crate::source::Span;
use crate::syntax::ast;

impl Checker<'_> {
    /// The type that an argument is, or else the value that it has. The value is not read.
    pub fn type_or_value(&mut self, expr: &ast::Expr) -> Result<TypeId, Expr> {
        match self.without_mentions(|checker| checker.designator(expr, Context::Variable)) {
            Designator::Type(ty, _) => Ok(ty),
            Designator::Value(value) => Err(value),
            other => Err(self.value_of(other)),
        }
    }

    /// The type that the only argument is or has, and its value if it has one.
    fn subject(&mut self, call: &Invocation) -> Option<(TypeId, Option<Expr>)> {
        let argument = self.only_argument(call)?;
        let (ty, value) = match self.type_or_value(argument) {
            Ok(ty) => (ty, None),
            Err(value) => (value.ty, Some(value)),
        };
        (!self.is_invalid(ty)).then_some((ty, value))
    }

    fn count_literal(&self, count: i128, span: Span) -> Expr {
        let ty = self
            .integer_holding(count, count)
            .unwrap_or(self.basic.integer);
        ordinal_literal(count, ty, span)
    }

    pub fn size_of(&mut self, call: &Invocation) -> Option<Expr> {
        let (ty, value) = self.subject(call)?;
        let long = self.signed_type(32);
        let varies = matches!(self.kind(ty), TypeKind::Conformant { .. })
            || self.program.is_open_string(ty)
            || self.satisfies(ty, Need::Object) && !self.in_constant;
        if self.is_untyped(ty) {
            return Some(self.count_literal(0, call.span));
        }
        self.note_size_of(ty);
        if let Some(size) = self.size_as_on_disk(ty, value.as_ref()) {
            return Some(self.count_literal(size.into(), call.span));
        }
        Some(match value {
            Some(value) if varies => call.yielding(Function::SizeOf, vec![value], long),
            _ => Expr {
                value: Some(Value::Ordinal(self.program.size_of(ty).into())),
                ..node(ExprKind::SizeOf(ty), long, call.span)
            },
        })
    }

    pub fn type_of(&mut self, call: &Invocation) -> Option<Expr> {
        let (ty, value) = self.subject(call)?;
        let subject = self.expect(node(ExprKind::Invalid, ty, call.span), Need::Object, "");
        self.valid(subject)?;
        Some(match value {
            Some(value) => call.yielding(Function::TypeOf, vec![value], self.basic.pointer),
            None => node(ExprKind::TypeOf(ty), self.basic.pointer, call.span),
        })
    }

    /// `Low` and `High`.
    pub fn limit_of_type(&mut self, high: bool, call: &Invocation) -> Option<Expr> {
        let (ty, value) = self.subject(call)?;
        let span = call.span;
        let range = match (self.kind(ty), value) {
            (&TypeKind::Conformant { high: bound, .. }, _) if high => {
                return Some(self.variable(bound, span));
            }
            (
                &TypeKind::Conformant {
                    low: Some(bound), ..
                },
                _,
            ) => return Some(self.variable(bound, span)),
            (_, Some(value)) if high && self.program.is_open_string(ty) => {
                let size = call.yielding(Function::SizeOf, vec![value], self.signed_type(32));
                return Some(operation(
                    BinaryOp::Subtract,
                    [size, self.count_literal(1, span)],
                    self.signed_type(64),
                    span,
                ));
            }
            (&TypeKind::String { capacity, .. }, _) if high => {
                return Some(self.count_literal(capacity.into(), span));
            }
            (TypeKind::Conformant { .. } | TypeKind::String { .. }, _) => {
                return Some(self.count_literal(0, span));
            }
            (
                &TypeKind::Array { index: range, .. }
                | &TypeKind::Set {
                    base: Some(range), ..
                },
                _,
            ) => range,
            _ => {
                self.expect(node(ExprKind::Invalid, ty, span), Need::Ordinal, "")
                    .ty
            }
        };
        let (first, last) = self.program.bounds(range)?;
        Some(ordinal_literal(
            if high { last } else { first },
            self.program.host(range),
            span,
        ))
    }

    pub fn length(&mut self, call: &Invocation) -> Option<Expr> {
        let argument = self.only_argument(call)?;
        let argument = self.expression(argument);
        let span = call.span;
        match *self.kind(argument.ty) {
            TypeKind::Array { index, .. } => {
                let (first, last) = self.program.bounds(index)?;
                return Some(self.count_literal(last - first + 1, span));
            }
            TypeKind::Conformant {
                low: None, high, ..
            } => {
                let operands = [self.variable(high, span), self.count_literal(1, span)];
                return Some(operation(
                    BinaryOp::Add,
                    operands,
                    self.signed_type(64),
                    span,
                ));
            }
            TypeKind::CharString(length) => return Some(self.count_literal(length.into(), span)),
            _ => {}
        }
        let text = self.string_value(argument)?;
        let value = self
            .constant_bytes(&text)
            .map(|bytes| Value::Ordinal(bytes.len() as i128));
        Some(Expr {
            value,
            ..call.yielding(Function::Length, vec![text], self.unsigned_type(8))
        })
    }

    pub fn assigned(&mut self, call: &Invocation) -> Option<Expr> {
        let argument = self.only_argument(call)?;
        let value = match self.designator(argument, Context::Value) {
            Designator::Value(value) => self.as_pointer(value),
            other => self.value_of(other),
        };
        let pointer = self.expect(value, Need::Pointer, "");
        let operands = [
            self.valid(pointer)?,
            literal(Value::Nil, self.basic.nil, call.name.span),
        ];
        self.comparison(BinaryOp::NotEqual, operands, call.span)
    }
}
