//! Turbo Pascal's operators on the bits of integers.

use super::arithmetic::plain;
use super::{Ordinal, Width};
use crate::analysis::Interval;
use crate::c;
use crate::c::build::int;
use crate::program::{BinaryOp, IntegerType};
use crate::steps::{bitwise_range, shifted_range};

pub fn complement(value: Ordinal, integer: IntegerType) -> Ordinal {
    let is_unsigned = matches!(value.width, Width::Unsigned | Width::Unsigned64);
    let value = if is_unsigned && value.width == Width::of(integer) {
        value
    } else {
        value.signed()
    };
    let all_ones = Interval::point(if value.width.integer().signed {
        -1
    } else {
        value.width.bounds().high
    });
    let (range, held) = (all_ones.minus(value.range), all_ones.minus(value.held));
    // C's `~` on a comparison draws a warning.
    let expr = if value.held == Interval::BOOLEAN {
        int(-1).minus(value.expr)
    } else {
        value.expr.unary(c::UnaryOp::Complement)
    };
    Ordinal {
        expr,
        range,
        held,
        width: value.width,
    }
    .wrapped(integer)
}

/// `and`, `or` or `xor`, as if on integers of unlimited width.
pub fn bitwise(op: BinaryOp, mut left: Ordinal, right: Ordinal) -> Ordinal {
    let c_op = match op {
        BinaryOp::And => c::BinaryOp::BitAnd,
        BinaryOp::Or => c::BinaryOp::BitOr,
        _ => c::BinaryOp::BitXor,
    };
    // clang takes `2 ^ 3` for a power.
    if let (c::BinaryOp::BitXor, c::Expr::Int(base @ (2 | 10))) = (c_op, &left.expr) {
        left.expr = c::Expr::Number(format!("0x{base:X}").into());
    }
    let apply = |left, right| bitwise_range(op, left, right);
    let is_mixed = op != BinaryOp::And && left.range.hull(right.range).low < 0;
    let common = |operand: Ordinal| {
        if is_mixed || operand.width == Width::Foreign {
            operand.signed()
        } else {
            operand
        }
    };
    let result = plain(c_op, apply, common(left), common(right));
    let bounds = result.width.bounds();
    Ordinal {
        range: if result.range.is_within(bounds) {
            result.range
        } else {
            bounds
        },
        ..result
    }
}

/// `shl` or `shr` in the type `integer`. As on x86, the count wraps around, and zeros come in.
pub fn shifted(op: BinaryOp, value: Ordinal, count: Ordinal, integer: IntegerType) -> Ordinal {
    let bits = integer.bits.max(32);
    let (counts, unsigned) = (
        Interval::new(0, i128::from(bits) - 1),
        IntegerType {
            bits,
            signed: false,
        },
    );
    let count = match count.range.is_within(counts) {
        true => count,
        false if count.is_constant() => Ordinal::number(count.range.low & counts.high),
        false => bitwise(BinaryOp::And, count, Ordinal::number(counts.high)),
    };
    let c_op = match op {
        BinaryOp::Shl => c::BinaryOp::ShiftLeft,
        _ => c::BinaryOp::ShiftRight,
    };
    let apply = |value, count| shifted_range(op, value, count);
    let fits = |width: Width| {
        value.range.low >= 0
            && apply(value.range, count.range)
                .is_within(width.bounds().intersection(Width::of(unsigned).bounds()))
            && count.range.high < width.integer().bits.into()
    };
    let value = if value.width != Width::Foreign && fits(value.width) {
        value
    } else {
        value.in_width(Width::of(unsigned))
    };
    let bounds = value.width.bounds();
    let exact = |value: Interval, count: Interval| {
        Some(apply(value, count.confined_to(counts)))
            .filter(|it| it.is_within(bounds))
            .unwrap_or(bounds)
    };
    let (range, held) = (
        exact(value.range, count.range),
        exact(value.held, count.held),
    );
    let held = if held.count() == 1 && !(value.is_constant() && count.is_constant()) {
        bounds
    } else {
        held
    };
    Ordinal {
        expr: value.expr.binary(c_op, count.expr),
        range,
        held,
        width: value.width,
    }
    .wrapped(integer)
}
