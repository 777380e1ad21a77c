//! The operations on values, each with one meaning whatever the dialect, and the checks on them.

use crate::analysis::Interval;
use crate::program::{BinaryOp, Function, IntegerType, TypeId};

/// What must hold of a value. A check that `is_ahead` runs before the rest of its statement, so
/// that what it proves holds for the other operands too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Check {
    /// 6.4.6: it is a value of `ty`.
    Range,
    /// The same, but reported as an overflow.
    Fit,
    /// 6.6.6.4: a character has this number.
    Chr,
    /// 6.5.3.2: it is an index of the array that it follows.
    Index {
        array: TypeId,
        is_ahead: bool,
    },
    /// 6.6.5.4: from it on, `array` has as many elements as `packed`.
    Slice {
        array: TypeId,
        packed: TypeId,
    },
    /// 6.6.3.8: a bound of an array is a value of `ty`.
    Conform,
    /// It is not zero.
    Divisor,
    /// 6.9.3.1: it is positive.
    Width,
    Places,
    /// 6.4.6: a set of type `ty` can have its members.
    Members,
    /// D.3
    NotNil {
        is_ahead: bool,
    },
    /// It is not nil, and its variable is not in quarantine.
    NotFreed {
        is_ahead: bool,
    },
    /// D.4: the handle's variable exists.
    Live,
    /// The same, and the handle is not nil. It gives the variable's address.
    Follow {
        is_anchor: bool,
    },
    /// D.23
    Disposable,
    /// A procedural value is not nil.
    Callable,
    /// The call that gave it has not set `IOResult`.
    Io,
    /// A real has not overflowed.
    Finite,
    /// The address of a file, which is told where to report its errors.
    Located,
    /// The same, for a file that is only looked at and may be undefined.
    Inspected,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OrdinalOp {
    /// `[one or two integers]`
    Arithmetic(Arithmetic),
    /// `[left, right]`: `and`, `or`, `xor`, `shl` or `shr`, wrapped around into this type.
    Bits(BinaryOp, IntegerType),
    Complement(IntegerType),
    Not,
    /// `[left, right]`: `and` or `or`. If `is_lazy`, the right is evaluated only if it matters.
    Logic {
        op: BinaryOp,
        is_lazy: bool,
    },
    /// Wrapped around into the storage of `ty`.
    Wrap,
    WrapTo(IntegerType),
    /// `ord`
    Number,
    Odd,
    /// `succ` or `pred` of what is not an integer (6.6.6.4).
    Neighbour {
        step: i8,
        is_checked: bool,
    },
    /// The upper half, which has this type.
    High(IntegerType),
    Swap(IntegerType),
    /// `[limit]`
    Random,
    /// `[real]`, as an integer of 32 or 64 bits (6.6.6.3).
    Whole {
        rounding: Rounding,
        bits: u8,
        is_checked: bool,
    },
    /// `[member, set]`. If `is_exhaustive`, the set is evaluated whole even if a part decides.
    In {
        is_exhaustive: bool,
    },
    /// `[set]`
    Card,
    /// `[string]`
    Length,
    /// `[characters]`
    FirstCharacter,
    /// `[pointer, pointer]`
    Distance,
    /// `[pointer]`
    Address,
    SizeOf(TypeId),
    /// `[place]`: the size of an open array, an open string, or an object that knows its type.
    DynamicSize,
    /// The first or the last index of an array of this type.
    Limit {
        array: TypeId,
        is_last: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arithmetic {
    pub op: IntegerOp,
    /// The type of the result.
    pub integer: IntegerType,
    pub overflow: Overflow,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IntegerOp {
    Add,
    Subtract,
    Multiply,
    Negate,
    Abs,
    Square,
    /// Truncated towards zero.
    Div,
    /// Never negative (6.7.2.2).
    Modulo,
    /// With the sign of the dividend.
    Remainder,
}

/// What happens if an operation has no result in its type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overflow {
    /// It cannot, in a correct program.
    Excluded,
    Wraps,
    /// It stops the program, as does a result outside this type.
    Stops(IntegerType),
    /// The same in 32 bits if the operands fit them, and otherwise in 64. `prune` settles which.
    StopsNarrowly,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    TowardsZero,
    HalfAwayFromZero,
    HalfToEven,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RealOp {
    Negate,
    /// `[left, right]`. If `is_checked`, a divisor of zero stops the program.
    Arithmetic {
        op: BinaryOp,
        is_checked: bool,
    },
    /// `[argument]`. If `is_checked`, one outside the function's domain stops the program.
    Function {
        function: Function,
        is_checked: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SetOp {
    /// `[ordinals and spans]`. If `is_stepwise`, each is checked before the next is evaluated.
    Construct { is_stepwise: bool },
    /// `[low, high]`, in a constructor or among the labels of a case.
    Span,
    /// `[left, right]`: `+`, `-` or `*`.
    Combine(BinaryOp),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextOp {
    /// `[constant, character, string or array variable]`, as an address and a count. If
    /// `is_terminated`, they end before a NUL.
    Characters {
        is_terminated: bool,
    },
    /// `[characters or string]`, as an array of type `ty`: cut short, or filled up with blanks if
    /// `is_padded` and otherwise with NULs.
    Fitted {
        is_padded: bool,
    },
    /// `[ordinal]`: its name, as a C string.
    Name,
    // The rest give counted strings.
    FromCharacter,
    FromPointer,
    /// `[characters]`
    FromCharacters,
    /// `[strings]`. If `is_stepwise`, each is appended before the next is evaluated.
    Concat {
        is_stepwise: bool,
    },
    /// `[string, index, count]`
    Copy,
}

impl IntegerOp {
    /// The results for operands in these ranges, if no type limits them. One operand is `left`.
    pub fn exact(self, left: Interval, right: Interval) -> Interval {
        match self {
            IntegerOp::Add => left.plus(right),
            IntegerOp::Subtract => left.minus(right),
            IntegerOp::Multiply => left.times(right),
            IntegerOp::Negate => left.negated(),
            IntegerOp::Abs => left.magnitude(),
            IntegerOp::Square => left.magnitude().times(left.magnitude()),
            IntegerOp::Div => left.divided_by(right),
            IntegerOp::Modulo if left.low >= 0 => {
                left.remainder(right).confined_to(left.modulo(right))
            }
            IntegerOp::Modulo => left.modulo(right),
            IntegerOp::Remainder => left.remainder(right),
        }
    }
}

/// The results of `and`, `or` or `xor`, on integers of unlimited width.
pub fn bitwise_range(op: BinaryOp, left: Interval, right: Interval) -> Interval {
    if left.count() == 1 && right.count() == 1 {
        return Interval::point(match op {
            BinaryOp::And => left.low & right.low,
            BinaryOp::Or => left.low | right.low,
            _ => left.low ^ right.low,
        });
    }
    let masks = [left, right].into_iter().filter(|it| it.low >= 0);
    match masks.map(|it| it.high).min() {
        // A mask of zero gives no constant, since the other operand is still evaluated.
        Some(mask) if op == BinaryOp::And => Interval::new(0, mask.max(1)),
        _ => left.any_bits_of(right),
    }
}

/// The results of `shl` or `shr` on a value that is not negative, with unlimited width.
pub fn shifted_range(op: BinaryOp, value: Interval, count: Interval) -> Interval {
    let powers = Interval::new(1 << count.low, 1 << count.high);
    match op {
        BinaryOp::Shl => value.times(powers),
        _ => value.divided_by(powers),
    }
}
