//! Set expressions (6.7.1, 6.7.2.4). Each is evaluated in the shape that its user wants.

use super::{OperandWriter, Ordinal, Place};
use crate::analysis::Interval;
use crate::c;
use crate::c::build::{boolean, call, int};
use crate::dialect::SetModel;
use crate::lower::declare::SetShape;
use crate::program::BinaryOp;
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::{Alignment, Check, Kind, SetOp, Value};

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

impl<'p> OperandWriter<'_, 'p> {
    /// The members of `set` that fit `shape`.
    pub fn set(&mut self, set: &Value, shape: SetShape) -> c::Expr {
        self.set_with(set, shape, Strays::Dropped)
    }

    fn set_with(&mut self, set: &Value, shape: SetShape, strays: Strays) -> c::Expr {
        let strays = match strays {
            Strays::Refused(limits) | Strays::Clamped(limits)
                if member_range(set).is_none_or(|it| it.is_within(limits)) =>
            {
                Strays::Dropped
            }
            strays => strays,
        };
        match (&set.kind, strays) {
            (Kind::Set(SetOp::Construct { is_stepwise: true }), Strays::Refused(_)) => {
                self.constructed_in_order(&set.operands, shape, strays, set.span)
            }
            (Kind::Set(SetOp::Construct { .. }) | Kind::Literal { .. }, _) => {
                let members = self.listed_members(set);
                self.constructed(members, shape, strays, set.span)
            }
            (&Kind::Set(SetOp::Combine(op @ BinaryOp::Add)), _)
            | (&Kind::Set(SetOp::Combine(op)), Strays::Dropped) => {
                self.combined(op, set, shape, [strays; 2])
            }
            (Kind::Convert | Kind::Check(Check::Members), Strays::Dropped) => {
                let strays = match set.kind {
                    Kind::Convert => strays,
                    _ => Strays::Refused(self.program.base_interval(set.ty)),
                };
                let own = self.file.shape_of(set.ty);
                let converted = self.set_with(set.first(), own, strays);
                self.file.reshaped(converted, own, shape)
            }
            (Kind::Keep, _) => {
                let members = self.set_with(set.first(), shape, strays);
                self.keep_set(set, shape, members)
            }
            _ => {
                let (members, own) = self.set_in_own_shape(set);
                self.adapted_set(members, own, shape, strays, set.span)
            }
        }
    }

    fn keep_set(&mut self, set: &Value, shape: SetShape, members: c::Expr) -> c::Expr {
        let ty = self.file.shape_type(shape);
        self.keep(&self.hint(set), ty, members)
    }

    /// All of the members. One that no shape can hold stops the program.
    pub(super) fn set_in_own_shape(&mut self, set: &Value) -> (c::Expr, SetShape) {
        let own = SetShape::of_value(set);
        let members = match set.kind {
            Kind::Named(id) => self.file.constant_name(id),
            Kind::Set(SetOp::Combine(op @ (BinaryOp::Subtract | BinaryOp::Multiply))) => {
                let strays = match member_range(set).is_some_and(|it| !it.is_within(own.members()))
                {
                    true => Strays::Refused(own.members()),
                    false => Strays::Dropped,
                };
                self.combined(op, set, own, [strays, Strays::Dropped])
            }
            Kind::Set(_) | Kind::Literal { .. } => {
                self.set_with(set, own, Strays::Refused(own.members()))
            }
            Kind::Convert | Kind::Check(Check::Members) | Kind::Keep => self.set(set, own),
            _ => return (self.fetched(set), self.file.shape_of(set.ty)),
        };
        (members, own)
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
            let arguments = [set, int(low), int(high), self.file.at(span)];
            set = if from.is_word() {
                call(Runtime::CheckSet, arguments)
            } else {
                self.file.set_call(from, "check", arguments)
            };
        }
        self.file.reshaped(set, from, to)
    }

    fn set_pair(
        &mut self,
        [left, right]: [&Value; 2],
        shape: SetShape,
        strays: [Strays; 2],
    ) -> [c::Expr; 2] {
        let mut first = self.set_with(left, shape, strays[0]);
        if left.constant.is_none() && first.is_deep() {
            first = self.keep_set(left, shape, first);
        }
        [first, self.set_with(right, shape, strays[1])]
    }

    fn combined(
        &mut self,
        op: BinaryOp,
        whole: &Value,
        shape: SetShape,
        strays: [Strays; 2],
    ) -> c::Expr {
        let operands = whole.operands().each_ref();
        let [left, mut right] = self.set_pair(operands, shape, strays);
        // The complement of a 32-bit word would take the upper half off a 64-bit one.
        let is_wider = op == BinaryOp::Subtract && shape.is_word() && operands[0].range.high >= 32;
        let is_long = matches!(operands[1].kind, Kind::Set(SetOp::Construct { .. }))
            || operands[1].loaded().is_some() && operands[1].range.high >= 32;
        if is_wider && !is_long {
            right = right.cast(c::Type::UINT64);
        }
        self.set_operation(op, left, right, shape)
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
            (BinaryOp::Add, _) => self.file.set_call(shape, "union", [left, right]),
            (BinaryOp::Multiply, _) => self.file.set_call(shape, "intersection", [left, right]),
            _ => self.file.set_call(shape, "difference", [left, right]),
        }
    }

    /// The shape in which two sets are compared, and what becomes of members outside it.
    fn common_shape(&self, operands: [&Value; 2]) -> (SetShape, Strays) {
        let is_open = |set: &&Value| member_range(set).is_some_and(|it| !SetShape::can_hold(it));
        if let (1, [Some(left), Some(right)]) = (
            operands.into_iter().filter(is_open).count(),
            operands.map(bounded_part),
        ) {
            let limits = left.hull(right).plus(Interval::new(-1, 1));
            if SetShape::can_hold(limits) {
                return (SetShape::holding(Some(limits)), Strays::Clamped(limits));
            }
        }
        let held = |set| member_range(set).map(|_| SetShape::of_value(set).members());
        let shape = SetShape::holding(operands.into_iter().filter_map(held).reduce(Interval::hull));
        (
            shape,
            if self.facts.rules.sets == SetModel::Bytes {
                Strays::Dropped
            } else {
                Strays::Refused(shape.members())
            },
        )
    }

    /// 6.7.2.5
    pub(super) fn compare_sets(&mut self, op: BinaryOp, left: &Value, right: &Value) -> c::Expr {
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
            [left, right] if left == right && !left.has_call() => boolean(true),
            [left, right] if is_equality && is_word => left.binary(c::BinaryOp::Equal, right),
            operands if is_word => call(Runtime::Subset, operands),
            operands => self.file.set_call(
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

    pub(super) fn cardinality(&mut self, set: &Value) -> c::Expr {
        match self.set_in_own_shape(set) {
            (set, shape) if shape.is_word() => call(Runtime::Card, [set]),
            (set, shape) => self.file.set_call(shape, "card", [set]),
        }
    }

    /// `target = value` as a change of one member in place, if that is all that it does.
    pub(super) fn change_of_member(&mut self, target: &Place, value: &c::Expr) -> Option<c::Expr> {
        let shape = self.file.shape_of(target.ty);
        let c::Expr::Call(outer, operands) = value else {
            return None;
        };
        let [whole, c::Expr::Call(inner, member)] = &operands[..] else {
            return None;
        };
        if shape.is_word()
            || *whole != target.expr
            || target.alignment != Alignment::Natural
            || **inner != self.file.set_function(shape, "of")
        {
            return None;
        }
        let changes = [("union", "include"), ("difference", "exclude")];
        let (_, change) = changes
            .into_iter()
            .find(|it| **outer == self.file.set_function(shape, it.0))?;
        Some(
            self.file
                .set_call(shape, change, [whole.clone().address(), member[0].clone()]),
        )
    }
}

/// The members that a set may have, or `None` if it is empty.
fn member_range(set: &Value) -> Option<Interval> {
    Some(set.range).filter(|it| !it.is_empty())
}

/// For a union of set-constructors and of sets that have a base type, the members of the latter.
/// Its other members may be any integers.
fn bounded_part(set: &Value) -> Option<Interval> {
    let set = set.bare();
    match (member_range(set), &set.kind, &set.operands[..]) {
        (None, ..) => Some(Interval::point(0)),
        (Some(members), ..) if SetShape::can_hold(members) => Some(members),
        (_, Kind::Set(SetOp::Construct { .. }), _) => Some(Interval::point(0)),
        (_, Kind::Set(SetOp::Combine(BinaryOp::Add)), [left, right]) => {
            Some(bounded_part(left)?.hull(bounded_part(right)?))
        }
        _ => None,
    }
}
