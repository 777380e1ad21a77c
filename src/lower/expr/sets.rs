//! Set expressions (6.7.1, 6.7.2.4). Each is evaluated in the shape that its user wants.

use super::set_shape::SetShape;
use super::{Alignment, Ordinal, Place};
use crate::analysis::Interval;
use crate::analysis::checking::Check;
use crate::analysis::walk::Access;
use crate::c;
use crate::c::build::{boolean, call, int};
use crate::dialect::SetModel;
use crate::lower::Lowerer;
use crate::program::{BinaryOp, Expr, ExprKind, Member, TypeId, Value};
use crate::runtime::Runtime;
use crate::span::Span;

/// What happens to members that the wanted shape, or the target's type, cannot hold.
#[derive(Clone, Copy)]
pub(super) enum Strays {
    /// They cannot matter.
    Dropped,
    /// Members outside these limits are an error.
    Refused(Interval),
    /// They become one of the ends of this range, which nothing else in a comparison has.
    Clamped(Interval),
}

pub type Members = Vec<(Ordinal, Option<Ordinal>)>;

impl<'p> Lowerer<'p> {
    /// The members of `expr` that fit `shape`.
    pub(in crate::lower) fn set(&mut self, expr: &'p Expr, shape: SetShape) -> c::Expr {
        self.set_with(expr, shape, Strays::Dropped)
    }

    /// The smallest shape that holds every member of `expr`, as far as one can.
    pub(in crate::lower) fn natural_shape(&self, expr: &Expr) -> SetShape {
        SetShape::holding(self.member_range(expr))
    }

    /// All of the members of `expr`; one that `shape` cannot hold stops the program.
    fn entire_set(&mut self, expr: &'p Expr, shape: SetShape) -> c::Expr {
        self.set_with(expr, shape, Strays::Refused(shape.members()))
    }

    /// The members that `expr` may have, or `None` if it is empty.
    pub(super) fn member_range(&self, expr: &Expr) -> Option<Interval> {
        let hull = |ranges: &mut dyn Iterator<Item = Interval>| {
            ranges.filter(|it| !it.is_empty()).reduce(Interval::hull)
        };
        match (&expr.value, &expr.kind) {
            (Some(Value::Set(ranges)), _) => hull(&mut ranges.iter().copied().map(Interval::from)),
            (_, ExprKind::Set(members)) => hull(&mut members.iter().map(|Member { low, high }| {
                self.within_dialect(Interval::new(
                    self.estimate(low).low,
                    self.estimate(high.as_ref().unwrap_or(low)).high,
                ))
            })),
            (_, ExprKind::Binary(BinaryOp::Add, left, right)) => hull(
                &mut [left, right]
                    .into_iter()
                    .filter_map(|it| self.member_range(it)),
            ),
            (_, ExprKind::Binary(BinaryOp::Multiply, left, right)) => Some(
                self.member_range(left)?
                    .intersection(self.member_range(right)?),
            )
            .filter(|it| !it.is_empty()),
            (_, ExprKind::Binary(_, left, _)) => self.member_range(left),
            _ => Some(self.base_interval(expr.ty)),
        }
    }

    fn set_with(&mut self, expr: &'p Expr, shape: SetShape, strays: Strays) -> c::Expr {
        let strays = match strays {
            Strays::Refused(limits) | Strays::Clamped(limits)
                if self
                    .member_range(expr)
                    .is_none_or(|it| it.is_within(limits)) =>
            {
                Strays::Dropped
            }
            strays => strays,
        };
        match (&expr.kind, strays) {
            (ExprKind::Set(members), Strays::Refused(_))
                if members.len() > 1 && self.effects(expr, Access::Read).are_lasting() =>
            {
                self.constructed_in_order(members, shape, strays, expr.span)
            }
            (ExprKind::Set(_) | ExprKind::Literal, _) => {
                let members = self.members(expr);
                self.constructed(members, shape, strays, expr.span)
            }
            (ExprKind::Binary(BinaryOp::Add, left, right), _) => {
                self.combined(BinaryOp::Add, [left, right], shape, [strays; 2])
            }
            (ExprKind::Binary(op, left, right), Strays::Dropped) => {
                self.combined(*op, [left, right], shape, [strays; 2])
            }
            (ExprKind::Convert(operand), Strays::Dropped) => {
                let (own, limits) = (self.shape_of(expr.ty), self.base_interval(expr.ty));
                let strays = if self.checks(Check::Range, expr.span) {
                    Strays::Refused(limits)
                } else {
                    strays
                };
                let converted = self.set_with(operand, own, strays);
                self.reshaped(converted, own, shape)
            }
            _ => {
                let (set, own) = self.set_in_own_shape(expr);
                self.adapted_set(set, own, shape, strays, expr.span)
            }
        }
    }

    pub(super) fn set_in_own_shape(&mut self, expr: &'p Expr) -> (c::Expr, SetShape) {
        let own = self.natural_shape(expr);
        match &expr.kind {
            ExprKind::Constant(id) => (
                self.constant_name(*id),
                self.natural_shape(&self.program[*id].expr),
            ),
            ExprKind::Binary(op @ (BinaryOp::Subtract | BinaryOp::Multiply), left, right) => {
                let is_clipped = self
                    .member_range(expr)
                    .is_some_and(|it| !it.is_within(own.members()));
                let strays = if is_clipped {
                    Strays::Refused(own.members())
                } else {
                    Strays::Dropped
                };
                (
                    self.combined(*op, [left, right], own, [strays, Strays::Dropped]),
                    own,
                )
            }
            ExprKind::Binary(..) | ExprKind::Set(_) | ExprKind::Literal => {
                (self.entire_set(expr, own), own)
            }
            ExprKind::Convert(_) => (self.set(expr, own), own),
            _ => (self.fetched(expr), self.shape_of(expr.ty)),
        }
    }

    fn adapted_set(
        &mut self,
        mut set: c::Expr,
        from: SetShape,
        to: SetShape,
        strays: Strays,
        span: Span,
    ) -> c::Expr {
        if let Strays::Refused(Interval { low, high }) = strays {
            let arguments = [set, int(low), int(high), self.at(span)];
            set = if from.is_word() {
                call(Runtime::CheckSet, arguments)
            } else {
                self.set_call(from, "check", arguments)
            };
        }
        self.reshaped(set, from, to)
    }

    /// 6.4.6: a value of the set type `from`, which must be one of the type `to`.
    pub(in crate::lower) fn converted_set(
        &mut self,
        set: c::Expr,
        from: TypeId,
        to: TypeId,
        span: Span,
    ) -> c::Expr {
        let strays = self.strays_of(to, span);
        let is_safe = self.base_interval(from).is_within(self.base_interval(to));
        self.adapted_set(
            set,
            self.shape_of(from),
            self.shape_of(to),
            if is_safe { Strays::Dropped } else { strays },
            span,
        )
    }

    fn strays_of(&self, target: TypeId, span: Span) -> Strays {
        if self.checks(Check::Range, span) {
            Strays::Refused(self.base_interval(target))
        } else {
            Strays::Dropped
        }
    }

    /// `current op operand`, for a variable of type `ty` that holds `current`.
    pub(in crate::lower) fn updated_set(
        &mut self,
        current: c::Expr,
        op: BinaryOp,
        operand: &'p Expr,
        ty: TypeId,
    ) -> c::Expr {
        let strays = if op == BinaryOp::Add {
            self.strays_of(ty, operand.span)
        } else {
            Strays::Dropped
        };
        let (shape, operand) = (self.shape_of(ty), super::unconverted(operand));
        let members = self.set_with(operand, shape, strays);
        let members = self.as_mask(members, op, Some(self.base_interval(ty)), operand, shape);
        self.set_operation(op, current, members, shape)
    }

    fn set_pair(
        &mut self,
        [left, right]: [&'p Expr; 2],
        shape: SetShape,
        strays: [Strays; 2],
    ) -> [c::Expr; 2] {
        let mut first = self.set_with(left, shape, strays[0]);
        if self.must_precede(left, Access::Read, right) || left.value.is_none() && first.is_deep() {
            let ty = self.shape_type(shape);
            first = self.keep(&self.hint(left), ty, first);
        }
        [first, self.set_with(right, shape, strays[1])]
    }

    fn combined(
        &mut self,
        op: BinaryOp,
        operands: [&'p Expr; 2],
        shape: SetShape,
        strays: [Strays; 2],
    ) -> c::Expr {
        let [left, right] = self.set_pair(operands, shape, strays);
        let from = (op == BinaryOp::Subtract)
            .then(|| self.member_range(operands[0]))
            .flatten();
        let right = self.as_mask(right, op, from, operands[1], shape);
        self.set_operation(op, left, right, shape)
    }

    /// The complement of a 32-bit word would take the upper half off a 64-bit one.
    fn as_mask(
        &self,
        word: c::Expr,
        op: BinaryOp,
        from: Option<Interval>,
        source: &Expr,
        shape: SetShape,
    ) -> c::Expr {
        let is_wider =
            op == BinaryOp::Subtract && shape.is_word() && from.is_some_and(|it| it.high >= 32);
        let is_long = matches!(source.kind, ExprKind::Set(_))
            || super::is_variable_access(source) && self.base_interval(source.ty).high >= 32;
        if is_wider && !is_long {
            word.cast(c::Type::UINT64)
        } else {
            word
        }
    }

    pub(super) fn set_operation(
        &mut self,
        op: BinaryOp,
        left: c::Expr,
        right: c::Expr,
        shape: SetShape,
    ) -> c::Expr {
        match (op, shape.is_word()) {
            (BinaryOp::Add, true) => left.associated(c::BinaryOp::BitOr, right),
            (BinaryOp::Multiply, true) => left.binary(c::BinaryOp::BitAnd, right),
            (_, true) => left.binary(c::BinaryOp::BitAnd, right.unary(c::UnaryOp::Complement)),
            (BinaryOp::Add, _) => self.set_call(shape, "union", [left, right]),
            (BinaryOp::Multiply, _) => self.set_call(shape, "intersection", [left, right]),
            _ => self.set_call(shape, "difference", [left, right]),
        }
    }

    /// For a union of set-constructors and of sets that have a base type, the members of the
    /// latter. Its other members may be any integers.
    fn bounded_part(&self, expr: &Expr) -> Option<Interval> {
        match (self.member_range(expr), &expr.kind) {
            (None, _) => Some(Interval::point(0)),
            (Some(members), _) if SetShape::can_hold(members) => Some(members),
            (_, ExprKind::Set(_)) => Some(Interval::point(0)),
            (_, ExprKind::Binary(BinaryOp::Add, left, right)) => {
                Some(self.bounded_part(left)?.hull(self.bounded_part(right)?))
            }
            _ => None,
        }
    }

    /// The shape in which two sets are compared, and what becomes of members outside it.
    fn common_shape(&self, operands: [&Expr; 2]) -> (SetShape, Strays) {
        let is_open = |expr: &&Expr| {
            self.member_range(expr)
                .is_some_and(|it| !SetShape::can_hold(it))
        };
        if let (1, [Some(left), Some(right)]) = (
            operands.into_iter().filter(is_open).count(),
            operands.map(|it| self.bounded_part(it)),
        ) {
            let limits = left.hull(right).plus(Interval::new(-1, 1));
            if SetShape::can_hold(limits) {
                return (SetShape::holding(Some(limits)), Strays::Clamped(limits));
            }
        }
        let held = |expr| {
            self.member_range(expr)
                .map(|_| self.natural_shape(expr).members())
        };
        let shape = SetShape::holding(operands.into_iter().filter_map(held).reduce(Interval::hull));
        (
            shape,
            if self.program_rules.sets == SetModel::Bytes {
                Strays::Dropped
            } else {
                Strays::Refused(shape.members())
            },
        )
    }

    /// 6.7.2.5
    pub(super) fn compare_sets(
        &mut self,
        op: BinaryOp,
        left: &'p Expr,
        right: &'p Expr,
    ) -> c::Expr {
        let (shape, strays) = self.common_shape([left, right]);
        let [left, right] = self.set_pair([left, right], shape, [strays; 2]);
        let (is_equality, is_word) = (
            matches!(op, BinaryOp::Equal | BinaryOp::NotEqual),
            shape.is_word(),
        );
        let operands = if op == BinaryOp::GreaterEqual {
            [right, left]
        } else {
            [left, right]
        };
        let holds = match operands {
            [left, right] if left == right && !super::compare::has_call(&left) => boolean(true),
            [left, right] if is_equality && is_word => left.binary(c::BinaryOp::Equal, right),
            operands if is_word => call(Runtime::Subset, operands),
            operands => self.set_call(
                shape,
                if is_equality { "equal" } else { "subset" },
                operands,
            ),
        };
        if op == BinaryOp::NotEqual {
            holds.negation()
        } else {
            holds
        }
    }

    pub(super) fn cardinality(&mut self, expr: &'p Expr) -> c::Expr {
        match self.set_in_own_shape(expr) {
            (set, shape) if shape.is_word() => call(Runtime::Card, [set]),
            (set, shape) => self.set_call(shape, "card", [set]),
        }
    }

    /// `target = value` as a change of one member in place, if that is all that it does.
    pub(in crate::lower) fn set_change(
        &mut self,
        target: &Place,
        value: &c::Expr,
    ) -> Option<c::Expr> {
        let operation = |expr: &'_ c::Expr| match expr {
            c::Expr::Call(function, arguments) => match &**function {
                c::Expr::Name(it) if it.spelling().starts_with("p2c_set") => Some((
                    it.spelling().rsplit('_').next()?.to_string(),
                    arguments.clone(),
                )),
                _ => None,
            },
            _ => None,
        };
        let (outer, operands) = operation(value).filter(|(_, it)| {
            it.first() == Some(&target.expr) && target.alignment == Alignment::Natural
        })?;
        let (_, member) = operation(operands.get(1)?).filter(|(inner, _)| inner == "of")?;
        let change = [("union", "include"), ("difference", "exclude")]
            .into_iter()
            .find(|it| it.0 == outer)?
            .1;
        Some(self.set_call(
            self.shape_of(target.ty),
            change,
            [target.expr.clone().address()].into_iter().chain(member),
        ))
    }
}
