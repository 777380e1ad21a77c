//! From one ordinal type to another, and the checks on ordinals.

use super::{OperandWriter, Ordinal, Width};
use crate::analysis::Interval;
use crate::c;
use crate::c::build::int;
use crate::dialect::OrdinalModel;
use crate::lower::declare::{OrdinalCheck, integer_type};
use crate::program::{BinaryOp, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::{Check, Value};

impl<'p> OperandWriter<'_, 'p> {
    pub(super) fn checked_ordinal(&mut self, check: Check, whole: &Value) -> Ordinal {
        let (value, ty, span) = (self.ordinal(whole.first()), whole.ty, whole.span);
        let checked = match check {
            Check::Fit => return self.fitted(value, self.program.interval(ty), span),
            Check::Divisor => return self.divisor(value, span),
            Check::Chr => {
                return Ordinal::narrow(
                    self.file.check(Runtime::Chr, [value.expr], span),
                    Interval::BYTE,
                );
            }
            Check::Width => self.file.check(Runtime::Width, [value.expr], span),
            Check::Places => self.file.check(Runtime::Places, [value.expr], span),
            Check::Conform => {
                let [low, high] = self.file.type_bounds(ty);
                self.file
                    .check(Runtime::Conform, [value.expr, low, high], span)
            }
            Check::Range => self.range_check(value, ty, span),
            _ => unreachable!(
                "an index is checked with its array, and no other check has an ordinal"
            ),
        };
        Ordinal::new(checked, whole.range, Width::Int64)
    }

    /// The check takes an `int64_t`, so it can tell less about a `uint64_t`.
    fn range_check(&mut self, value: Ordinal, ty: TypeId, span: Span) -> c::Expr {
        let limits = self.program.interval(ty);
        let lowest = if value.width == Width::Unsigned64 {
            0
        } else {
            limits.low
        };
        let checkable = limits.intersection(Interval::new(lowest, Interval::INT64.high));
        let [low, high] = match checkable == limits {
            true => self.file.type_bounds(ty),
            false => [int(checkable.low), int(checkable.high)],
        };
        self.file
            .ordinal_check(OrdinalCheck::RANGE, [value.expr, low, high], ty, span)
    }

    pub fn cast_ordinal(&mut self, value: Ordinal, ty: TypeId) -> Ordinal {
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
    pub fn assignable(&self, value: Ordinal, ty: TypeId) -> c::Expr {
        let is_implied = |cast: &c::Type| match self.program.kind(self.program.host(ty)) {
            TypeKind::Char => *cast == c::Type::BYTE,
            TypeKind::Boolean => false,
            _ => self.program.storage(ty).map(integer_type).as_ref() == Some(cast),
        };
        // Compilers warn of a constant without one.
        match (
            self.facts.rules.ordinals == OrdinalModel::Wrapping && !value.is_constant(),
            value.expr,
        ) {
            (true, c::Expr::Cast(cast, operand))
                if is_implied(&cast) && !loses_bits(&operand, self.program.held_by(ty)) =>
            {
                *operand
            }
            (_, expr) => expr,
        }
    }
}

/// Whether it plainly has bits outside `room`. gcc may find that the rest are constant, and warn.
fn loses_bits(expr: &c::Expr, room: Interval) -> bool {
    let is_outside = |value| !Interval::point(value).is_within(room);
    match expr {
        c::Expr::Binary(c::BinaryOp::ShiftLeft, ..) => room.count() <= 1 << 16,
        c::Expr::Binary(_, left, right) => loses_bits(left, room) || loses_bits(right, room),
        c::Expr::Unary(_, operand) | c::Expr::Cast(_, operand) => loses_bits(operand, room),
        &c::Expr::Int(value) => is_outside(value),
        c::Expr::Number(text) => (text.strip_prefix("0x"))
            .and_then(|digits| i128::from_str_radix(digits, 16).ok())
            .is_some_and(is_outside),
        _ => false,
    }
}
