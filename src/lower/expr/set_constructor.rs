//! Set-constructors (6.7.1), and the operator `in` (6.7.2.5), which builds no set that it can do
//! without.

use super::sets::{Members, Strays};
use super::{OperandWriter, Ordinal};
use crate::analysis::Interval;
use crate::c;
use crate::c::build::{call, int};
use crate::lower::declare::SetShape;
use crate::program::BinaryOp;
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::{Alignment, Constant, Kind, SetOp, Value};

impl<'p> OperandWriter<'_, 'p> {
    /// The members of a set-constructor or of a literal.
    pub(super) fn listed_members(&mut self, set: &Value) -> Members {
        let (Kind::Literal { .. }, Some(Constant::Set(ranges))) = (&set.kind, &set.constant) else {
            return self.members(&set.operands);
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

    pub fn members(&mut self, members: &[Value]) -> Members {
        let member = |(low, high): (&Value, Option<&Value>)| {
            (self.ordinal(low), high.map(|it| self.ordinal(it)))
        };
        members.iter().map(Value::ends).map(member).collect()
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
            ((member, None), false) => self.file.set_call(shape, "of", [member]),
            ((low, Some(high)), false) => self.file.set_call(shape, "range", [low, high]),
        };
        let parts = members.into_iter().map(part).collect();
        self.union_of(parts, shape)
    }

    /// Each member is checked before the next is evaluated.
    pub(super) fn constructed_in_order(
        &mut self,
        members: &[Value],
        shape: SetShape,
        strays: Strays,
        span: Span,
    ) -> c::Expr {
        let part = |member: &Value| {
            // The part is kept as a whole, so its last operand need not be.
            let unkept = |it: &Value| match it.kind {
                Kind::Keep => it.first().clone(),
                _ => it.clone(),
            };
            let values = vec![match member.ends() {
                (only, None) => (self.ordinal(&unkept(only)), None),
                (low, Some(high)) => (self.ordinal(low), Some(self.ordinal(&unkept(high)))),
            }];
            let (part, ty) = (
                self.constructed(values, shape, strays, span),
                self.file.shape_type(shape),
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
            0 => self.file.set_call(shape, "empty", []),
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
                self.file.check(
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

    pub(super) fn membership(&mut self, is_exhaustive: bool, whole: &Value) -> c::Expr {
        let [member, set] = whole.operands();
        let value = self.ordinal(member);
        if !(!is_exhaustive && has_constructor(set)
            || matches!(set.kind, Kind::Set(SetOp::Construct { .. })))
        {
            return self.looked_up(value, set);
        }
        let value = self.repeatable_ordinal("member", value);
        if !is_exhaustive {
            return self.tested(&value, set);
        }
        let members = self.listed_members(set).into_iter();
        let mut settled = |member| self.repeatable_ordinal("candidate", member);
        let members = members
            .map(|(low, high)| (settled(low), high.map(&mut settled)))
            .collect();
        self.is_among(&value, members)
    }

    fn tested(&mut self, value: &Ordinal, set: &Value) -> c::Expr {
        match (&set.kind, &set.operands[..]) {
            (Kind::Set(SetOp::Construct { .. }) | Kind::Literal { .. }, _) => {
                let members = self.listed_members(set);
                self.is_among(value, members)
            }
            (Kind::Set(SetOp::Combine(op)), [left, right]) => {
                let (left, right) = (self.tested(value, left), self.tested(value, right));
                match op {
                    BinaryOp::Add => left.or(right),
                    BinaryOp::Multiply => left.and(right),
                    _ => left.and(right.negation()),
                }
            }
            _ => self.looked_up(value.clone(), set),
        }
    }

    fn looked_up(&mut self, value: Ordinal, set: &Value) -> c::Expr {
        let (members, shape) = self.set_in_own_shape(set);
        let is_addressable = set.loaded().is_some_and(|place| {
            place.site.alignment == Alignment::Natural && !place.is_image(self.program)
        });
        match shape.is_word() {
            true => call(Runtime::In, [value.expr, members]),
            false if is_addressable => {
                self.file
                    .set_call(shape, "has", [members.address(), value.expr])
            }
            false => self.file.set_call(shape, "in", [value.expr, members]),
        }
    }
}

fn has_constructor(set: &Value) -> bool {
    match (&set.kind, &set.operands[..]) {
        (Kind::Set(SetOp::Combine(_)), [left, right]) => {
            has_constructor(right) || has_constructor(left)
        }
        (kind, _) => matches!(kind, Kind::Set(_) | Kind::Literal { .. }),
    }
}
