//! The operations whose results are ordinal, apart from arithmetic and comparisons.

use super::bits::{bitwise, complement, shifted};
use super::real::Format;
use super::{OperandWriter, Ordinal, Width};
use crate::analysis::Interval;
use crate::c::build::{call, int, library_call};
use crate::c::{self, Name};
use crate::lower::declare::{OrdinalCheck, integer_type};
use crate::program::{BinaryOp, IntegerType};
use crate::runtime::Runtime;
use crate::steps::{OrdinalOp, Rounding, Value};

impl<'p> OperandWriter<'_, 'p> {
    /// Those that can stand in a long chain are apart from the rest, which take more stack.
    pub(super) fn ordinal_operation(&mut self, op: OrdinalOp, whole: &Value) -> Ordinal {
        match op {
            OrdinalOp::Arithmetic(arithmetic) => self.arithmetic(arithmetic, whole),
            OrdinalOp::Logic { op, is_lazy } => self.logical(op, is_lazy, whole),
            OrdinalOp::Bits(op, integer) => self.bit_operation(op, integer, whole),
            _ => self.ordinal_function(op, whole),
        }
    }

    fn bit_operation(&mut self, op: BinaryOp, integer: IntegerType, whole: &Value) -> Ordinal {
        let (left, right) = (
            self.ordinal(&whole.operands[0]),
            self.ordinal(&whole.operands[1]),
        );
        match op {
            BinaryOp::Shl | BinaryOp::Shr => shifted(op, left, right, integer),
            _ => bitwise(op, left, right).wrapped(integer),
        }
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn ordinal_function(&mut self, op: OrdinalOp, whole: &Value) -> Ordinal {
        let in_width = |expr, width| Ordinal::new(expr, whole.range, width);
        match op {
            OrdinalOp::Arithmetic(_) | OrdinalOp::Logic { .. } | OrdinalOp::Bits(..) => {
                self.ordinal_operation(op, whole)
            }
            OrdinalOp::Complement(integer) => complement(self.ordinal(whole.first()), integer),
            OrdinalOp::Not => {
                let value = self.ordinal(whole.first());
                let flipped = Interval::point(1).minus(value.held);
                Ordinal::narrow(
                    value.expr.negation(),
                    flipped.confined_to(Interval::BOOLEAN),
                )
            }
            OrdinalOp::Wrap => {
                let value = self.ordinal(whole.first());
                self.cast_ordinal(value, whole.ty)
            }
            OrdinalOp::WrapTo(integer) => self.ordinal(whole.first()).wrapped(integer),
            OrdinalOp::Number => match self.ordinal(whole.first()) {
                value if value.width == Width::Foreign => value.signed(),
                value => value,
            },
            OrdinalOp::Odd => {
                let value = self.ordinal(whole.first()).signed();
                let rest = value.expr.binary(c::BinaryOp::Remainder, int(2));
                Ordinal::truth(rest.binary(c::BinaryOp::NotEqual, int(0)))
            }
            OrdinalOp::Neighbour { step, is_checked } => {
                self.neighbour(step.into(), is_checked, whole)
            }
            OrdinalOp::High(integer) => upper_half(self.ordinal(whole.first()), integer),
            OrdinalOp::Swap(integer) => swapped(self.ordinal(whole.first()), integer),
            OrdinalOp::Random => in_width(
                call(Runtime::Random, [self.ordinal(whole.first()).expr]),
                Width::Int,
            ),
            OrdinalOp::Whole {
                rounding,
                bits,
                is_checked,
            } => {
                let width = Width::of(IntegerType::signed(bits));
                in_width(self.whole_number(rounding, width, is_checked, whole), width)
            }
            OrdinalOp::In { is_exhaustive } => {
                Ordinal::truth(self.membership(is_exhaustive, whole))
            }
            OrdinalOp::Card => in_width(self.cardinality(whole.first()), Width::Int),
            OrdinalOp::Length => Ordinal::narrow(
                call(Runtime::Length, [self.string(whole.first())]),
                Interval::BYTE,
            ),
            OrdinalOp::FirstCharacter => Ordinal::narrow(
                self.characters(whole.first()).0.index(int(0)),
                Interval::BYTE,
            ),
            OrdinalOp::Distance => {
                let [left, right] = whole.operands().each_ref().map(|it| self.pointer(it));
                in_width(left.minus(right), Width::Int64)
            }
            OrdinalOp::Address => {
                let number = self
                    .pointer(whole.first())
                    .cast(c::Type::Builtin("uintptr_t"));
                in_width(number, Width::Unsigned64)
            }
            OrdinalOp::SizeOf(ty) => Ordinal {
                held: Interval::new(0, Interval::INT32.high),
                ..in_width(self.size_of_type(ty), Width::Foreign)
            },
            OrdinalOp::DynamicSize => in_width(
                self.dynamic_size(whole.first()).cast(c::Type::INT32),
                Width::Int,
            ),
            OrdinalOp::Limit { array, is_last } => {
                let [first, last] = self.array_bounds(array);
                if is_last { last } else { first }
            }
        }
    }

    fn neighbour(&mut self, step: i128, is_checked: bool, whole: &Value) -> Ordinal {
        let value = self.ordinal(whole.first());
        if is_checked {
            let [first, last] = self.file.type_bounds(whole.ty);
            let (check, end) = match step > 0 {
                true => (OrdinalCheck::SUCC, last),
                false => (OrdinalCheck::PRED, first),
            };
            let checked = self
                .file
                .ordinal_check(check, [value.expr, end], whole.ty, whole.span);
            return Ordinal::new(checked, whole.range, Width::Int64);
        }
        let held = match value.width {
            Width::Foreign => value.held,
            width => value
                .held
                .plus(Interval::point(step))
                .confined_to(width.bounds()),
        };
        Ordinal {
            expr: value.expr.offset(step),
            held,
            ..value
        }
    }

    fn whole_number(
        &mut self,
        rounding: Rounding,
        width: Width,
        is_checked: bool,
        whole: &Value,
    ) -> c::Expr {
        use Rounding::{HalfAwayFromZero, HalfToEven, TowardsZero};
        let real = self.real(whole.first());
        let is_long = real.format == Format::Long;
        let own = match rounding {
            TowardsZero => ["trunc", "truncl"],
            HalfAwayFromZero => ["round", "roundl"],
            HalfToEven => ["rint", "rintl"],
        };
        // The runtime has no functions of its own for these.
        if width == Width::Int && (is_long || rounding == HalfToEven)
            || is_long && rounding == HalfAwayFromZero
        {
            let number = library_call(own[usize::from(is_long)], [real.expr]);
            return match (is_checked, width) {
                (true, Width::Int) => self.file.check(Runtime::Trunc, [number], whole.span),
                (true, _) => self
                    .file
                    .check(Runtime::TruncExtended, [number], whole.span),
                (false, _) => number.cast(integer_type(width.integer())),
            };
        }
        if is_checked {
            let function = match (rounding, width) {
                (TowardsZero, _) if is_long => Runtime::TruncExtended,
                _ if is_long => Runtime::RoundExtended,
                (HalfToEven, _) => Runtime::TpRound,
                (HalfAwayFromZero, Width::Int) => Runtime::Round,
                (HalfAwayFromZero, _) => Runtime::Round64,
                (TowardsZero, Width::Int) => Runtime::Trunc,
                (TowardsZero, _) => Runtime::Trunc64,
            };
            return self.file.check(function, [real.expr], whole.span);
        }
        match (rounding, width) {
            (HalfToEven, _) => {
                library_call(if is_long { "llrintl" } else { "llrint" }, [real.expr])
            }
            (HalfAwayFromZero, Width::Int64) => call(Runtime::Nearest, [real.expr]),
            (HalfAwayFromZero, _) => call(Runtime::Nearest, [real.expr]).cast(c::Type::INT32),
            (TowardsZero, _) => real.expr.cast(integer_type(width.integer())),
        }
    }

    fn dynamic_size(&mut self, variable: &Value) -> c::Expr {
        let place = self.place(variable);
        match self.method_table(&place) {
            Some(table) => table.pointee().member(&Name::word("size")),
            None if self.program.is_open_string(variable.ty) => {
                self.capacity(variable.ty, variable.variable()).offset(1)
            }
            None => {
                let element = self
                    .program
                    .turbo_size(self.program.stored_element(variable.ty));
                self.conformant_count(variable.ty)
                    .times(int(element.into()))
            }
        }
    }
}

fn upper_half(value: Ordinal, half: IntegerType) -> Ordinal {
    let value = match half.bits < 32 {
        true => value.signed(),
        false => value.in_width(Width::Int64),
    };
    let shifted = value
        .expr
        .binary(c::BinaryOp::ShiftRight, int(half.bits.into()));
    Ordinal::new(shifted, value.width.bounds(), value.width).cast(half)
}

fn swapped(value: Ordinal, integer: IntegerType) -> Ordinal {
    let (function, unsigned) = match integer.bits <= 16 {
        true => (Runtime::Swap, IntegerType::unsigned(16)),
        false => (Runtime::Swap32, IntegerType::unsigned(32)),
    };
    let argument = match value.is_constant() {
        true => value.wrapped(unsigned),
        false => value,
    };
    Ordinal {
        width: Width::of(unsigned),
        ..Ordinal::narrow(call(function, [argument.expr]), unsigned.into())
    }
    .wrapped(integer)
}
