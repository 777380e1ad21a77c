//! Which checks on values are needless, and which can run ahead of their statement.

use super::Pruner;
use crate::program::TypeId;
use crate::steps::{Check, IntegerOp, Kind, OrdinalOp, Overflow, Place, PointerOp, Value};

/// How much of a pointer's access may be written twice, so that its check is a statement.
#[derive(Clone, Copy)]
struct Budget {
    /// Indices, sums and differences inside one another.
    operators: u32,
    selectors: u32,
}

const SHORT: Budget = Budget {
    operators: 3,
    selectors: 12,
};

impl Pruner<'_, '_> {
    #[deny(clippy::wildcard_enum_match_arm)]
    pub(super) fn check(&mut self, check: Check, value: &mut Value) {
        let (program, range) = (self.program, value.first().range);
        value.range = range;
        let is_needless = match check {
            Check::Range | Check::Fit | Check::Chr | Check::Members => {
                self.settle_conversion(value);
                let limits = match check == Check::Members {
                    true => program.base_interval(value.ty),
                    false => program.interval(value.ty),
                };
                if range.is_empty() || range.is_within(limits) {
                    value.kind = Kind::Convert;
                }
                false
            }
            Check::Index { array, .. } => self.index(array, value),
            Check::Slice { array, packed } => {
                let [first, last] = program.index_limits(packed);
                let reached = range.hull(range.plus(last.minus(first)));
                reached.is_within(program.certain_indices(array))
            }
            Check::Conform => range.is_within(program.interval(value.ty)),
            Check::Divisor => !range.contains(0),
            Check::Width | Check::Places => range.low >= 1,
            Check::NotNil { .. } if self.is_known_not_nil(value.first()) => true,
            Check::NotNil { .. } => {
                let is_ahead = self.follow(value.first());
                value.kind = Kind::Check(Check::NotNil { is_ahead });
                false
            }
            Check::NotFreed { .. } => {
                let is_ahead = self.follow(value.first());
                value.kind = Kind::Check(Check::NotFreed { is_ahead });
                false
            }
            Check::Disposable => self.is_known_not_nil(value.first()),
            Check::Live
            | Check::Follow { .. }
            | Check::Callable
            | Check::Io
            | Check::Finite
            | Check::Located
            | Check::Inspected => false,
        };
        if is_needless {
            value.unwrap_first();
        }
    }

    /// Gives whether the check of an index is needless.
    fn index(&mut self, array: TypeId, check: &mut Value) -> bool {
        if self.program.is_conformant(array) {
            return false;
        }
        let (index, limits) = (check.first(), self.program.certain_indices(array));
        // gcc warns of a loop that is sure to index too far, unless the check gives the index.
        let is_variable = match index.loaded().map(|place| &place.kind) {
            Some(Kind::Place(Place::Variable(id) | Place::View(Some(id)))) => {
                !self.counters.iter().any(|(counter, _)| counter == id)
            }
            _ => false,
        };
        let (variable, left) = (
            self.entire_variable(index),
            index.range.intersection(limits),
        );
        if left == index.range {
            return true;
        }
        if is_variable && !self.is_conditional && !left.is_empty() {
            let is_ahead = true;
            (check.kind, check.range) = (Kind::Check(Check::Index { array, is_ahead }), left);
            if let Some(variable) = variable {
                self.knowledge.learn_range(variable, left);
            }
        }
        false
    }

    /// Gives whether the check of a pointer runs ahead. Only then is it sure to run before the
    /// other operands, which can rely on it.
    fn follow(&mut self, pointer: &Value) -> bool {
        let is_ahead = !self.is_conditional && self.is_short(pointer, SHORT);
        if is_ahead {
            self.learn_not_nil(pointer);
        }
        is_ahead
    }

    /// Whether evaluating it does nothing, and takes little text.
    fn is_short(&self, value: &Value, budget: Budget) -> bool {
        let within = |operand, operators: u32, selectors: u32| {
            let left = (budget.operators.checked_sub(operators))
                .zip(budget.selectors.checked_sub(selectors));
            left.is_some_and(|(operators, selectors)| {
                self.is_short(
                    operand,
                    Budget {
                        operators,
                        selectors,
                    },
                )
            })
        };
        match (&value.kind, &value.operands[..]) {
            _ if value.constant.is_some() => true,
            (Kind::Place(Place::Variable(_) | Place::Bound(_)), _) => true,
            (
                Kind::Load
                | Kind::Convert
                | Kind::Ordinal(OrdinalOp::Number | OrdinalOp::Wrap)
                | Kind::Pointer(PointerOp::Cast { .. } | PointerOp::FromOrdinal)
                | Kind::Place(Place::View(_))
                | Kind::Check(
                    Check::Index { is_ahead: true, .. }
                    | Check::NotNil { is_ahead: true }
                    | Check::NotFreed { is_ahead: true },
                ),
                [operand],
            ) => within(operand, 0, 0),
            (
                Kind::Place(Place::Field(_) | Place::Referent) | Kind::Pointer(PointerOp::Address),
                [operand],
            ) => within(operand, 0, 1),
            (Kind::Place(Place::Element { .. }), [array, index]) => {
                let has_offset =
                    !self.program.starts_at_zero(array.ty) && index.operands.len() == 1;
                within(array, 1, 0) && within(index, 1 + u32::from(has_offset), 0)
            }
            (Kind::Ordinal(OrdinalOp::Arithmetic(it)), [left, right])
                if matches!(it.op, IntegerOp::Add | IntegerOp::Subtract)
                    && it.overflow == Overflow::Excluded =>
            {
                within(left, 1, 0) && within(right, 1, 0)
            }
            _ => false,
        }
    }
}
