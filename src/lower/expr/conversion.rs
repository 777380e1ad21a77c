//! From one ordinal type to another: range checks (6.4.6), and Turbo Pascal's wrapping around.

use super::{Ordinal, Width};
use crate::analysis::Interval;
use crate::analysis::checking::Check;
use crate::c;
use crate::c::build::int;
use crate::lower::Lowerer;
use crate::lower::declare::integer_type;
use crate::lower::named_checks::OrdinalCheck;
use crate::program::{BinaryOp, Expr, ExprKind, TypeId, TypeKind, UnaryOp};
use crate::span::Span;

impl<'p> Lowerer<'p> {
    pub(super) fn converted_operand(&mut self, operand: &'p Expr, whole: &Expr) -> Ordinal {
        let value = self.ordinal(operand);
        if whole.value.is_some() {
            return value;
        }
        // To Turbo Pascal, 32 bits are a LongInt whatever the highest is.
        let is_bit_pattern = matches!(
            operand.kind,
            ExprKind::Unary(UnaryOp::Not, _)
                | ExprKind::Binary(
                    BinaryOp::And | BinaryOp::Or | BinaryOp::Xor | BinaryOp::Shl | BinaryOp::Shr,
                    ..
                )
        ) || operand
            .ordinal()
            .is_some_and(|it| Width::Unsigned.bounds().contains(it));
        if is_bit_pattern
            && self.wraps_ordinals()
            && self.program.interval(whole.ty) == Interval::INT32
        {
            return self.cast_ordinal(value, whole.ty);
        }
        let is_arithmetic = matches!(
            operand.kind,
            ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply, ..)
        );
        self.converted_result(value, is_arithmetic, whole.ty, whole.span)
    }

    /// Like `converted`. Turbo Pascal reports a LongInt that arithmetic outgrew as an overflow.
    pub(in crate::lower) fn converted_result(
        &mut self,
        value: Ordinal,
        is_arithmetic: bool,
        ty: TypeId,
        span: Span,
    ) -> Ordinal {
        let limits = self.program.interval(ty);
        if is_arithmetic
            && self.evaluates_wide()
            && limits == Interval::INT32
            && self.checks(Check::Overflow, span)
        {
            return self.fitted(value, limits, span);
        }
        self.converted(value, ty, span)
    }

    /// 6.4.6: `value`, which must be one of the type `ty`.
    pub(in crate::lower) fn converted(
        &mut self,
        value: Ordinal,
        ty: TypeId,
        span: Span,
    ) -> Ordinal {
        let limits = self.program.interval(ty);
        if !self.needs_range_check(&value, limits, span) {
            return if self.wraps_ordinals() {
                self.cast_ordinal(value, ty)
            } else {
                value.confined_to(limits)
            };
        }
        let range = value.range.confined_to(limits);
        let checkable = limits.intersection(Interval::new(
            if value.width == Width::Unsigned64 {
                0
            } else {
                limits.low
            },
            Interval::INT64.high,
        ));
        let [low, high] = if checkable == limits {
            self.type_bounds(ty)
        } else {
            [int(checkable.low), int(checkable.high)]
        };
        Ordinal::new(
            self.ordinal_check(OrdinalCheck::RANGE, [value.expr, low, high], ty, span),
            range,
            Width::Int64,
        )
    }

    pub(in crate::lower) fn cast_ordinal(&mut self, value: Ordinal, ty: TypeId) -> Ordinal {
        match (
            self.program.kind(self.program.host(ty)),
            self.program.storage(ty),
        ) {
            (TypeKind::Boolean, _) if value.range.is_within(Interval::BOOLEAN) => value,
            (TypeKind::Boolean, Some(byte)) => Ordinal::truth(self.compare_ordinals(
                BinaryOp::NotEqual,
                value.wrapped(byte),
                Ordinal::number(0),
            )),
            (TypeKind::Char, Some(byte)) if !value.range.is_within(Interval::BYTE) => Ordinal {
                expr: value.expr.clone().cast(c::Type::BYTE),
                ..value.cast(byte)
            },
            (_, Some(integer)) => value.wrapped(integer),
            (_, None) => value,
        }
    }

    /// Without a cast that assigning it to a `ty` would repeat.
    pub(in crate::lower) fn assignable(&self, value: Ordinal, ty: TypeId) -> c::Expr {
        let is_implied = |cast: &c::Type| match self.program.kind(self.program.host(ty)) {
            TypeKind::Char => *cast == c::Type::BYTE,
            TypeKind::Boolean => false,
            _ => self.program.storage(ty).map(integer_type).as_ref() == Some(cast),
        };
        // Only in Turbo Pascal are there such casts, and compilers warn of a constant without one.
        match (self.wraps_ordinals() && !value.is_constant(), value.expr) {
            (true, c::Expr::Cast(cast, operand)) if is_implied(&cast) => *operand,
            (_, expr) => expr,
        }
    }
}
