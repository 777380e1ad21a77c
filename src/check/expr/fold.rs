//! Arithmetic on constants.

use crate::dialect::Modulo;
use crate::program::{BinaryOp, Function, IntegerType, Value};
use std::cmp::Ordering;

/// The value, if the operands are constants; or the error that evaluating them would be.
pub type Outcome = Result<Option<Value>, &'static str>;

pub const OVERFLOW: &str = "overflow";
const DIVISION_BY_ZERO: &str = "division by zero";
pub const OUT_OF_RANGE: &str = "an argument is out of range";

/// The value that has the same low bits in `ty`.
pub fn wrap(value: i128, ty: IntegerType) -> i128 {
    let (low, _) = ty.bounds();
    value.wrapping_sub(low).rem_euclid(1 << ty.bits) + low
}

pub fn real_of(value: &Value) -> Option<f64> {
    match *value {
        Value::Ordinal(ordinal) => Some(ordinal as f64),
        Value::Real(real) => Some(real),
        _ => None,
    }
}

pub fn within(value: i128, (low, high): (i128, i128), fault: &'static str) -> Outcome {
    (low..=high)
        .contains(&value)
        .then_some(Some(Value::Ordinal(value)))
        .ok_or(fault)
}

/// Also for Booleans. 6.7.2.2 has the rule for `mod`.
pub fn integers(op: BinaryOp, a: i128, b: i128, modulo: Modulo) -> Result<i128, &'static str> {
    const SHIFT_MASK: i128 = 63;
    Ok(match op {
        BinaryOp::Div | BinaryOp::Mod if b == 0 => return Err(DIVISION_BY_ZERO),
        BinaryOp::Add => a + b,
        BinaryOp::Subtract => a - b,
        BinaryOp::Multiply => a.checked_mul(b).ok_or(OVERFLOW)?,
        BinaryOp::Div => a / b,
        BinaryOp::Mod if modulo == Modulo::Truncated => a % b,
        BinaryOp::Mod if b < 0 => return Err("`mod` by a negative number"),
        BinaryOp::Mod => a.rem_euclid(b),
        BinaryOp::And => a & b,
        BinaryOp::Or => a | b,
        BinaryOp::Xor => a ^ b,
        BinaryOp::Shl => ((a as i64) << (b & SHIFT_MASK)).into(),
        _ => ((a as u64) >> (b & SHIFT_MASK)).into(),
    })
}

/// Turbo Pascal's arithmetic on constants, which wraps around in `long`.
pub fn wrapping(op: BinaryOp, a: i128, b: i128, long: IntegerType) -> Result<i128, &'static str> {
    const SHIFT_MASK: i128 = 31;
    let (a, b) = match op {
        BinaryOp::Shl | BinaryOp::Shr => {
            (wrap(a, IntegerType::unsigned(long.bits)), b & SHIFT_MASK)
        }
        _ => (a, b),
    };
    integers(op, a, b, Modulo::Truncated).map(|value| wrap(value, long))
}

pub fn reals(op: BinaryOp, a: f64, b: f64) -> Outcome {
    finite(match op {
        BinaryOp::Add => a + b,
        BinaryOp::Subtract => a - b,
        BinaryOp::Multiply => a * b,
        _ if b == 0.0 => return Err(DIVISION_BY_ZERO),
        _ => a / b,
    })
}

fn finite(real: f64) -> Outcome {
    real.is_finite()
        .then_some(Some(Value::Real(real)))
        .ok_or(OVERFLOW)
}

/// A required function from a real number to another.
pub fn real_function(function: Function, x: f64) -> Outcome {
    finite(match function {
        Function::Ln if x <= 0.0 => return Err(OUT_OF_RANGE),
        Function::Sqrt if x < 0.0 => return Err(OUT_OF_RANGE),
        Function::Abs => x.abs(),
        Function::Sqr => x * x,
        Function::Sin => x.sin(),
        Function::Cos => x.cos(),
        Function::Exp => x.exp(),
        Function::Ln => x.ln(),
        Function::Sqrt => x.sqrt(),
        Function::ArcTan => x.atan(),
        Function::Int => x.trunc(),
        _ => x.fract(),
    })
}

/// A relational operator.
pub fn relation(op: BinaryOp, a: &Value, b: &Value) -> Option<bool> {
    let order = match (a, b) {
        (&Value::Ordinal(member), Value::Set(ranges)) => {
            let at = ranges.partition_point(|range| range.1 < member);
            return Some(ranges.get(at).is_some_and(|range| range.0 <= member));
        }
        (Value::Ordinal(a), Value::Ordinal(b)) => Some(a.cmp(b)),
        (Value::Real(a), Value::Real(b)) => a.partial_cmp(b),
        (Value::String(a), Value::String(b)) => Some(a.cmp(b)),
        (Value::Set(a), Value::Set(b)) => {
            match (difference(a, b).is_empty(), difference(b, a).is_empty()) {
                (true, true) => Some(Ordering::Equal),
                (true, false) => Some(Ordering::Less),
                (false, true) => Some(Ordering::Greater),
                (false, false) => None,
            }
        }
        _ => return None,
    };
    Some(match op {
        BinaryOp::NotEqual => order != Some(Ordering::Equal),
        BinaryOp::Less => order.is_some_and(Ordering::is_lt),
        BinaryOp::LessEqual => order.is_some_and(Ordering::is_le),
        BinaryOp::Greater => order.is_some_and(Ordering::is_gt),
        BinaryOp::GreaterEqual => order.is_some_and(Ordering::is_ge),
        _ => order.is_some_and(Ordering::is_eq),
    })
}

type Ranges = [(i128, i128)];

pub fn sets(op: BinaryOp, a: &Ranges, b: &Ranges) -> Value {
    match op {
        BinaryOp::Add => set_of([a, b].concat()),
        BinaryOp::Subtract => Value::Set(difference(a, b).into()),
        _ => Value::Set(difference(a, &difference(a, b)).into()),
    }
}

/// The set of the members of these ranges, which may be empty or overlap.
pub fn set_of(mut ranges: Vec<(i128, i128)>) -> Value {
    ranges.retain(|(low, high)| low <= high);
    ranges.sort();
    ranges.dedup_by(|next, kept| {
        let touches = next.0 <= kept.1 + 1;
        if touches {
            kept.1 = kept.1.max(next.1);
        }
        touches
    });
    Value::Set(ranges.into())
}

fn difference(a: &Ranges, b: &Ranges) -> Vec<(i128, i128)> {
    let mut rest = Vec::new();
    for &(mut low, high) in a {
        let first = b.partition_point(|hole| hole.1 < low);
        for hole in b[first..].iter().take_while(|hole| hole.0 <= high) {
            rest.extend((low < hole.0).then_some((low, hole.0 - 1)));
            low = hole.1 + 1;
        }
        rest.extend((low <= high).then_some((low, high)));
    }
    rest
}
