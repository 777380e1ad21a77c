//! Set-constructors (6.7.1): their members, and those that lie outside the set's type.

use super::Ordinal;
use super::set_shape::SetShape;
use super::sets::{Members, Strays};
use crate::analysis::Interval;
use crate::c;
use crate::c::build::{call, int};
use crate::lower::Lowerer;
use crate::program::{BinaryOp, Expr, ExprKind, Member, Value};
use crate::runtime::Runtime;
use crate::span::Span;

impl<'p> Lowerer<'p> {
    /// The members of a set-constructor or of a constant, evaluated in order.
    pub(super) fn members(&mut self, expr: &'p Expr) -> Members {
        if let ExprKind::Set(members) = &expr.kind {
            return self.listed_members(members);
        }
        let Some(Value::Set(ranges)) = &expr.value else {
            return Vec::new();
        };
        ranges
            .iter()
            .map(|&(low, high)| {
                (
                    Ordinal::number(low),
                    (high > low).then(|| Ordinal::number(high)),
                )
            })
            .collect()
    }

    pub(in crate::lower) fn listed_members(&mut self, members: &'p [Member]) -> Members {
        let operands: Vec<_> = members
            .iter()
            .flat_map(|it| [&it.low].into_iter().chain(&it.high))
            .collect();
        let mut values = self.ordinals(&operands).into_iter();
        members
            .iter()
            .filter_map(|it| Some((values.next()?, it.high.as_ref().and_then(|_| values.next()))))
            .collect()
    }

    pub(super) fn constructed(
        &mut self,
        members: Members,
        shape: SetShape,
        strays: Strays,
        span: Span,
    ) -> c::Expr {
        let part = |member| match (self.checked_member(member, strays, span), shape.is_word()) {
            ((member, None), true) => call(Runtime::Bit, [member]),
            ((low, Some(high)), true) => call(Runtime::Bits, [low, high]),
            ((member, None), false) => self.set_call(shape, "of", [member]),
            ((low, Some(high)), false) => self.set_call(shape, "range", [low, high]),
        };
        let parts = members.into_iter().map(part).collect();
        self.union_of(parts, shape)
    }

    /// Each member is checked before the next is evaluated.
    pub(super) fn constructed_in_order(
        &mut self,
        members: &'p [Member],
        shape: SetShape,
        strays: Strays,
        span: Span,
    ) -> c::Expr {
        let part = |member| {
            let values = self.listed_members(std::slice::from_ref(member));
            let (part, ty) = (
                self.constructed(values, shape, strays, span),
                self.shape_type(shape),
            );
            self.keep("members", ty, part)
        };
        let parts = members.iter().map(part).collect();
        self.union_of(parts, shape)
    }

    /// Halving keeps a long list within the C compilers' limits on nesting.
    fn union_of(&mut self, mut parts: Vec<c::Expr>, shape: SetShape) -> c::Expr {
        match parts.len() {
            0 if shape.is_word() => int(0),
            0 => self.set_call(shape, "empty", []),
            1 => parts.remove(0),
            count => {
                let later = parts.split_off(count.div_ceil(2));
                let (left, right) = (self.union_of(parts, shape), self.union_of(later, shape));
                self.set_operation(BinaryOp::Add, left, right, shape)
            }
        }
    }

    fn checked_member(
        &mut self,
        (low, high): (Ordinal, Option<Ordinal>),
        strays: Strays,
        span: Span,
    ) -> (c::Expr, Option<c::Expr>) {
        let possible = Interval::new(low.range.low, high.as_ref().unwrap_or(&low).range.high);
        match (strays, high) {
            (Strays::Refused(limits), None) if !possible.is_within(limits) => (
                self.check(
                    Runtime::Range,
                    [low.expr, int(limits.low), int(limits.high)],
                    span,
                ),
                None,
            ),
            (Strays::Refused(limits), Some(high)) if !possible.is_within(limits) => {
                let (low, high) = (
                    self.repeatable_ordinal("low", low).expr,
                    self.repeatable_ordinal("high", high).expr,
                );
                self.emit_check(
                    Runtime::CheckSpan,
                    [low.clone(), high.clone(), int(limits.low), int(limits.high)],
                    span,
                );
                (low, Some(high))
            }
            (Strays::Clamped(limits), high) if !possible.is_within(limits) => {
                let low = self.repeatable_ordinal("member", low);
                let high = high.map(|high| {
                    let high = self.repeatable_ordinal("high", high);
                    let is_empty = self.compare_ordinals(BinaryOp::Less, high.clone(), low.clone());
                    is_empty.choose(int(limits.low - 1), self.clamped(high, limits))
                });
                (self.clamped(low, limits), high)
            }
            (_, high) => (low.expr, high.map(|high| high.expr)),
        }
    }

    pub(super) fn clamped(&self, member: Ordinal, Interval { low, high }: Interval) -> c::Expr {
        let is_beyond = |op, end| self.compare_ordinals(op, member.clone(), Ordinal::number(end));
        let inside = is_beyond(BinaryOp::Greater, high).choose(int(high), member.expr.clone());
        is_beyond(BinaryOp::Less, low).choose(int(low), inside)
    }
}
