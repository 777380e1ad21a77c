//! The range of each operation on ordinals, and whether that leaves it room to fail or to wrap.

use crate::analysis::{Interval, POISON};
use crate::program::{BinaryOp, IntegerType, Program, TypeId, TypeKind};
use crate::steps::{
    Arithmetic, IntegerOp, Kind, OrdinalOp, Overflow, Value, bitwise_range, shifted_range,
};

/// The most members that a set can have.
const MOST_MEMBERS: i128 = 1 << 21;

#[deny(clippy::wildcard_enum_match_arm)]
pub fn settle_ordinal(program: &Program, value: &mut Value) {
    let operand = |position: usize| {
        value
            .operands
            .get(position)
            .map_or(Interval::EMPTY, |it| it.range)
    };
    let (left, right, known) = (operand(0), operand(1), value.ordinal().map(Interval::point));
    let operand_type = value.operands.first().map(|it| it.ty);
    let Kind::Ordinal(op) = &mut value.kind else {
        return;
    };
    value.range = match op {
        OrdinalOp::Arithmetic(arithmetic) => {
            let right = if right.is_empty() { left } else { right };
            settle_arithmetic(arithmetic, left, right)
        }
        OrdinalOp::Bits(op @ (BinaryOp::Shl | BinaryOp::Shr), integer) => {
            shifted(*op, left, right, *integer)
        }
        OrdinalOp::Bits(op, integer) => {
            bitwise_range(*op, left, right).wrapped_to((*integer).into())
        }
        &mut OrdinalOp::Complement(integer) => {
            let is_own = operand_type.and_then(|ty| program.storage(ty)) == Some(integer);
            let all_ones = match is_own && !integer.signed && integer.bits >= 32 {
                true => integer.bounds().1,
                false => -1,
            };
            (Interval::point(all_ones).minus(left)).wrapped_to(integer.into())
        }
        OrdinalOp::Not => Interval::point(1)
            .minus(left)
            .confined_to(Interval::BOOLEAN),
        OrdinalOp::Logic { .. } | OrdinalOp::Odd | OrdinalOp::In { .. } => {
            known.unwrap_or(Interval::BOOLEAN)
        }
        OrdinalOp::Wrap => wrapped(program, left, value.ty),
        OrdinalOp::WrapTo(integer) => left.wrapped_to((*integer).into()),
        OrdinalOp::Number => left,
        OrdinalOp::Neighbour { step, is_checked } => {
            let (exact, limits) = (
                left.plus(Interval::point((*step).into())),
                program.interval(value.ty),
            );
            *is_checked &= !exact.is_within(limits);
            if *is_checked {
                exact.confined_to(limits)
            } else {
                exact
            }
        }
        OrdinalOp::High(integer) => (*integer).into(),
        OrdinalOp::Swap(integer) => {
            Interval::from(IntegerType::unsigned(integer.bits.clamp(16, 32)))
                .wrapped_to((*integer).into())
        }
        OrdinalOp::Random if left.is_within(Interval::new(0, Interval::INT32.high)) => {
            Interval::new(0, (left.high - 1).max(0))
        }
        OrdinalOp::Random | OrdinalOp::Distance => Interval::INT32,
        OrdinalOp::Whole { bits, .. } => IntegerType::signed(*bits).into(),
        OrdinalOp::Card => Interval::new(0, MOST_MEMBERS),
        OrdinalOp::Length | OrdinalOp::FirstCharacter => Interval::BYTE,
        OrdinalOp::Address => IntegerType::unsigned(64).into(),
        OrdinalOp::SizeOf(_) | OrdinalOp::DynamicSize => {
            known.unwrap_or(Interval::new(0, Interval::INT32.high))
        }
        OrdinalOp::Limit { array, is_last } => program.index_limits(*array)[usize::from(*is_last)],
    };
}

/// An operation of one operand has it on both sides.
fn settle_arithmetic(arithmetic: &mut Arithmetic, left: Interval, right: Interval) -> Interval {
    let Arithmetic {
        op,
        integer,
        overflow,
    } = arithmetic;
    let (exact, limits, operands) = (
        op.exact(left, right),
        Interval::from(*integer),
        left.hull(right),
    );
    if *overflow == Overflow::StopsNarrowly {
        let bits = if operands.is_within(Interval::INT32) {
            32
        } else {
            64
        };
        *overflow = Overflow::Stops(IntegerType::signed(bits));
    }
    if let Overflow::Stops(guarded) = *overflow {
        let may_fail = match op {
            IntegerOp::Div => right.contains(0) || !exact.is_within(limits),
            IntegerOp::Modulo => right.low <= 0,
            _ => !exact.is_within(guarded.into()),
        };
        if may_fail {
            return exact.confined_to(guarded.into());
        }
        *overflow = Overflow::Wraps;
    }
    let fits = match op {
        IntegerOp::Modulo => true,
        // Even for a remainder, C needs the quotient to fit.
        IntegerOp::Div | IntegerOp::Remainder => {
            !integer.signed || left.divided_by(right).is_within(Interval::INT64)
        }
        _ => exact.is_within(limits) && exact.hull(operands).is_within(Interval::INT64),
    };
    if fits || *overflow == Overflow::Excluded {
        *overflow = Overflow::Excluded;
        return exact.confined_to(limits);
    }
    match op {
        IntegerOp::Div | IntegerOp::Remainder => {
            (exact.confined_to(Interval::INT64)).hull(Interval::point(Interval::INT64.low))
        }
        IntegerOp::Abs if left.low >= 0 => left,
        IntegerOp::Abs => exact.confined_to(Interval::INT64).wrapped_to(limits),
        _ => limits,
    }
}

/// As on x86, the count wraps around, and zeros come in.
fn shifted(op: BinaryOp, value: Interval, count: Interval, integer: IntegerType) -> Interval {
    let bits = integer.bits.max(32);
    let (counts, unsigned) = (
        Interval::new(0, i128::from(bits) - 1),
        Interval::from(IntegerType::unsigned(bits)),
    );
    let count = match count.is_within(counts) {
        true => count,
        false => bitwise_range(BinaryOp::And, count, Interval::point(counts.high)),
    };
    let exact = Some(shifted_range(op, value.wrapped_to(unsigned), count));
    (exact
        .filter(|it| it.is_within(unsigned))
        .unwrap_or(unsigned))
    .wrapped_to(integer.into())
}

fn wrapped(program: &Program, range: Interval, ty: TypeId) -> Interval {
    match (program.kind(program.host(ty)), program.storage(ty)) {
        (TypeKind::Boolean, _) if !range.is_within(Interval::BOOLEAN) => Interval::BOOLEAN,
        (_, Some(integer)) => range.wrapped_to(integer.into()),
        (_, None) => range,
    }
}

/// Whether a variable of type `ty` with one of these values may look undefined.
pub fn may_be_poison(program: &Program, range: Interval, ty: TypeId) -> bool {
    program.storage(ty).is_none_or(|integer| {
        let bits = u64::from_le_bytes([POISON; 8]) >> (64 - integer.bits);
        range.contains(Interval::point(bits.into()).wrapped_to(integer.into()).low)
    })
}
