//! No check of arithmetic stands directly inside another. The inner operation is worked out in 64
//! bits if only the end of the chain must be checked, and otherwise gets a statement of its own.

use super::Pruner;
use crate::analysis::Interval;
use crate::dialect::OrdinalModel;
use crate::program::IntegerType;
use crate::steps::{Check, IntegerOp, Kind, OrdinalOp, Overflow, Value};

impl Pruner<'_, '_> {
    /// Comes before `value` is settled, and after its operands are.
    pub(super) fn widen_operands(&self, value: &mut Value) {
        // Turbo Pascal stopped at the first overflow, and the sanitizer must find each (D.47).
        if self.facts.rules.ordinals == OrdinalModel::Wrapping || self.facts.checking.is_full() {
            return;
        }
        let wide = |position: usize| {
            let operand = value.operands.get(position).or(value.operands.first());
            operand.map_or(Interval::EMPTY, |it| wide_range(it).unwrap_or(it.range))
        };
        let takes_wide = match value.kind {
            Kind::Ordinal(OrdinalOp::Arithmetic(it))
                if is_deferrable(it.op) && value.is_checked() =>
            {
                it.op.exact(wide(0), wide(1)).is_within(Interval::INT64)
            }
            // What overflows is outside their limits too.
            Kind::Check(Check::Range | Check::Chr | Check::Index { .. }) => true,
            _ => false,
        };
        for operand in value.operands.iter_mut().filter(|_| takes_wide) {
            if let Some(range) = wide_range(operand)
                && let Kind::Ordinal(OrdinalOp::Arithmetic(arithmetic)) = &mut operand.kind
            {
                arithmetic.overflow = Overflow::Excluded;
                (arithmetic.integer, operand.range) = (IntegerType::INT64, range);
            }
        }
    }
}

/// Comes after `value` is settled.
pub fn separate_checks(value: &mut Value) {
    if checks_arithmetic(value) && value.constant.is_none() {
        value.operands.iter_mut().for_each(keep_checked);
    }
}

fn keep_checked(value: &mut Value) {
    match value.kind {
        _ if value.constant.is_some() => {}
        Kind::Check(Check::Divisor) => {}
        _ if checks_arithmetic(value) => value.wrap(Kind::Keep),
        Kind::Convert
        | Kind::Ordinal(OrdinalOp::Arithmetic(_) | OrdinalOp::Wrap | OrdinalOp::WrapTo(_)) => {
            value.operands.iter_mut().for_each(keep_checked)
        }
        _ => {}
    }
}

fn checks_arithmetic(value: &Value) -> bool {
    match value.kind {
        Kind::Ordinal(OrdinalOp::Arithmetic(_)) => value.is_checked(),
        Kind::Check(check) => matches!(check, Check::Fit | Check::Divisor),
        _ => false,
    }
}

fn is_deferrable(op: IntegerOp) -> bool {
    !matches!(
        op,
        IntegerOp::Div | IntegerOp::Modulo | IntegerOp::Remainder
    )
}

/// The exact results of a checked operation, if 64 bits hold them.
fn wide_range(value: &Value) -> Option<Interval> {
    let Kind::Ordinal(OrdinalOp::Arithmetic(arithmetic)) = value.kind else {
        return None;
    };
    let exact = arithmetic
        .op
        .exact(value.first().range, value.operands.last()?.range);
    (value.is_checked() && is_deferrable(arithmetic.op) && exact.is_within(Interval::INT64))
        .then_some(exact)
}
