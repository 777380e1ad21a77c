//! Which checks on values are needless, and which can run ahead of their statement.

use super::Pruner;
use crate::analysis::Interval;
use crate::program::TypeId;
use crate::program::{TypeKind, VarId};
use crate::steps::{Check, Kind, OrdinalOp, Value};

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
        let index = check.first();
        let counter = self.counter_in(index);
        let left = match *self.program.kind(array) {
            TypeKind::Conformant { low, high, .. } => {
                let bounds = [low, Some(high)];
                if counter.is_some_and(|it| it.stays_between(bounds)) && index.loaded().is_some() {
                    return true;
                }
                index.range
            }
            _ => match index
                .range
                .intersection(self.program.certain_indices(array))
            {
                left if left == index.range => return true,
                left => left,
            },
        };
        // gcc warns of a loop that is sure to index too far, unless the check gives the index.
        let is_sure_to_fail = left.is_empty() || counter.is_some_and(|it| it.has_constant_limits);
        if !self.is_conditional && !is_sure_to_fail {
            self.learn_range_of(index, left);
            let is_ahead = true;
            (check.kind, check.range) = (Kind::Check(Check::Index { array, is_ahead }), left);
        }
        false
    }

    /// A correct program has no index outside its array, so a loop that uses one ends before.
    pub(super) fn trust_index(&mut self, element: &Value) {
        let [array, index] = element.operands();
        if !self.is_conditional
            && !self.program.is_conformant(array.ty)
            && self
                .counter_in(index)
                .is_some_and(|it| !it.has_constant_limits)
        {
            self.learn_range_of(index, self.program.certain_indices(array.ty));
        }
    }

    /// Gives whether the check of a pointer runs ahead. Only then is it sure to run before the
    /// other operands, which can rely on it.
    fn follow(&mut self, pointer: &Value) -> bool {
        if !self.is_conditional {
            self.learn_not_nil(pointer);
        }
        !self.is_conditional
    }

    /// Notes what the checks of an operand have proved, once all of it has been evaluated.
    pub(super) fn learn_from_checks(&mut self, value: &Value) {
        match value.kind {
            Kind::Ordinal(OrdinalOp::Logic { .. } | OrdinalOp::In { .. }) => {
                return self.learn_from_checks(value.first());
            }
            Kind::Check(Check::NotNil { is_ahead: false }) => self.learn_not_nil(value.first()),
            Kind::Check(Check::Index {
                array,
                is_ahead: false,
            }) if !self.program.is_conformant(array) => {
                self.learn_range_of(value.first(), self.program.certain_indices(array));
            }
            _ => {}
        }
        value
            .operands
            .iter()
            .for_each(|it| self.learn_from_checks(it));
    }

    /// The loop whose control-variable is the index, or an operand of it.
    fn counter_in(&self, index: &Value) -> Option<Counter> {
        match self.entire_variable(index) {
            Some(id) => self.counters.iter().rfind(|it| it.variable == id).copied(),
            None if matches!(
                index.kind,
                Kind::Ordinal(_) | Kind::Convert | Kind::Check(_)
            ) =>
            {
                let mut counters = index.operands.iter().filter_map(|it| self.counter_in(it));
                let first = counters.next()?;
                Some(counters.find(|it| it.has_constant_limits).unwrap_or(first))
            }
            None => None,
        }
    }
}

/// The control-variable of an enclosing loop, which has just the values that the loop gives it.
#[derive(Clone, Copy)]
pub struct Counter {
    pub variable: VarId,
    pub range: Interval,
    pub has_constant_limits: bool,
    /// The bounds of conformant arrays that it does not go below, and above.
    pub between: [Option<VarId>; 2],
}

impl Counter {
    /// An open array has no lower bound but zero.
    fn stays_between(&self, [low, high]: [Option<VarId>; 2]) -> bool {
        self.between[1] == high
            && if low.is_some() {
                self.between[0] == low
            } else {
                self.range.low >= 0
            }
    }
}
