//! Integer arithmetic, in C types that hold its operands and its result.

use super::{OperandWriter, Ordinal, Width};
use crate::analysis::Interval;
use crate::c;
use crate::c::build::{call, int, library_call};
use crate::program::IntegerType;
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::{Arithmetic, Check, IntegerOp, Kind, Overflow, Value};

impl<'p> OperandWriter<'_, 'p> {
    pub(super) fn arithmetic(&mut self, arithmetic: Arithmetic, whole: &Value) -> Ordinal {
        let left = self.ordinal(whole.first());
        self.applied(arithmetic, left, whole)
    }

    fn applied(&mut self, arithmetic: Arithmetic, left: Ordinal, whole: &Value) -> Ordinal {
        let Arithmetic {
            op,
            integer,
            overflow,
        } = arithmetic;
        let is_division = matches!(op, IntegerOp::Div | IntegerOp::Remainder);
        if overflow == Overflow::Wraps && is_division {
            return self.wrapping_division(op, left, whole);
        }
        let right = whole.operands.get(1).map(|it| self.ordinal(it));
        let exact = op.exact(left.range, right.as_ref().unwrap_or(&left).range);
        let exact = match overflow {
            _ if op == IntegerOp::Abs && left.held.low >= 0 => return left,
            Overflow::Stops(guarded) => return self.stopping(op, left, right, guarded, whole.span),
            Overflow::Wraps => exact,
            Overflow::Excluded | Overflow::StopsNarrowly => whole.range,
        };
        let wraps = overflow == Overflow::Wraps;
        match (op, right) {
            (IntegerOp::Abs, _) => magnitude(left, exact).wrapped(integer),
            (IntegerOp::Square, _) => square(left, exact).wrapped(integer),
            (_, None) => negated(left, exact, wraps.then_some(integer)),
            (IntegerOp::Div | IntegerOp::Remainder | IntegerOp::Modulo, Some(right)) => {
                // C compilers refuse a divisor that they can see to be zero.
                let right = match right.held == Interval::point(0) {
                    true => self.divisor(right, whole.span),
                    false => right,
                };
                division(op, left, right, integer)
            }
            (_, Some(right)) => sum_or_product(op, left, right, exact, wraps.then_some(integer)),
        }
    }

    /// A call of the 32-bit or the 64-bit function that checks the operation.
    fn stopping(
        &mut self,
        op: IntegerOp,
        left: Ordinal,
        right: Option<Ordinal>,
        guarded: IntegerType,
        span: Span,
    ) -> Ordinal {
        let other = right.as_ref().unwrap_or(&left).range;
        let (exact, operands) = (op.exact(left.range, other), left.range.hull(other));
        let is_division = matches!(
            op,
            IntegerOp::Div | IntegerOp::Modulo | IntegerOp::Remainder
        );
        let is_direct =
            Interval::from(guarded) == Interval::INT32 && operands.is_within(Interval::INT32);
        if guarded.bits < 64 && !is_direct && !is_division && exact.is_within(Interval::INT64) {
            let wide = match (op, right) {
                (IntegerOp::Abs, _) => magnitude(left, exact),
                (IntegerOp::Square, _) => square(left, exact),
                (_, None) => negated(left, exact, None),
                (_, Some(right)) => sum_or_product(op, left, right, exact, None),
            };
            return self.fitted(wide, guarded.into(), span);
        }
        let [short, long] = match op {
            IntegerOp::Add => [Runtime::Add, Runtime::Add64],
            IntegerOp::Subtract => [Runtime::Sub, Runtime::Sub64],
            IntegerOp::Multiply => [Runtime::Mul, Runtime::Mul64],
            IntegerOp::Negate => [Runtime::Neg, Runtime::Neg64],
            IntegerOp::Abs => [Runtime::Abs, Runtime::Abs64],
            IntegerOp::Square => [Runtime::Sqr, Runtime::Sqr64],
            IntegerOp::Div => [Runtime::Div, Runtime::Div64],
            IntegerOp::Modulo | IntegerOp::Remainder => [Runtime::Mod, Runtime::Mod64],
        };
        let (function, width) = match op {
            IntegerOp::Modulo if operands.is_within(Interval::INT32) => (short, Width::Int),
            _ if op == IntegerOp::Modulo
                || guarded.bits == 64
                || !operands.is_within(Interval::INT32) =>
            {
                (long, Width::Int64)
            }
            _ => (short, Width::Int),
        };
        let operands = [left].into_iter().chain(right).map(|it| it.expr);
        let result = self.file.check(function, operands, span);
        let result = Ordinal::new(result, exact.confined_to(width.bounds()), width);
        match op == IntegerOp::Modulo || result.range.is_within(guarded.into()) {
            true => result,
            false => {
                let result = self.keep_ordinal("wide", result);
                self.fitted(result, guarded.into(), span)
            }
        }
    }

    /// The result of arithmetic in a wider type, which overflows if it is outside `limits`.
    pub(super) fn fitted(&mut self, value: Ordinal, limits: Interval, span: Span) -> Ordinal {
        let named = [
            (Interval::INT32, Runtime::Int),
            (IntegerType::signed(16).into(), Runtime::Int16),
            (IntegerType::unsigned(16).into(), Runtime::Uint16),
        ];
        if let Some(&(_, function)) = named.iter().find(|it| it.0 == limits) {
            let checked = self.file.check(function, [value.expr], span);
            return Ordinal {
                range: value.range.confined_to(limits),
                ..Ordinal::narrow(checked, limits)
            };
        }
        let checked = self.file.check(
            Runtime::Fit,
            [value.expr, int(limits.low), int(limits.high)],
            span,
        );
        Ordinal::new(checked, value.range.confined_to(limits), Width::Int64)
    }

    pub(super) fn divisor(&mut self, divisor: Ordinal, span: Span) -> Ordinal {
        let divisor = divisor.narrowest();
        let (function, width) = match divisor.width {
            Width::Int => (Runtime::Divisor, Width::Int),
            _ => (Runtime::Divisor64, Width::Int64),
        };
        Ordinal::new(
            self.file.check(function, [divisor.expr], span),
            divisor.range,
            width,
        )
    }

    /// A division whose quotient may not fit 64 bits. The function checks the divisor itself.
    fn wrapping_division(&mut self, op: IntegerOp, left: Ordinal, whole: &Value) -> Ordinal {
        let right = match &whole.operands[1] {
            divisor if matches!(divisor.kind, Kind::Check(Check::Divisor)) => divisor.first(),
            divisor => divisor,
        };
        let function = match op {
            IntegerOp::Div => Runtime::Quotient64,
            _ => Runtime::Remainder64,
        };
        let [left, right] = [left, self.ordinal(right)].map(|it| it.narrowest().expr);
        let result = call(function, [left, right, self.file.at_if_checked(whole.span)]);
        Ordinal::new(result, whole.range, Width::Int64)
    }
}

/// `wraps_to` is there if no signed type holds `exact`, so that C has to work without a sign.
fn sum_or_product(
    op: IntegerOp,
    left: Ordinal,
    right: Ordinal,
    exact: Interval,
    wraps_to: Option<IntegerType>,
) -> Ordinal {
    let c_op = match op {
        IntegerOp::Add => c::BinaryOp::Add,
        IntegerOp::Subtract => c::BinaryOp::Subtract,
        _ => c::BinaryOp::Multiply,
    };
    let Some(integer) = wraps_to else {
        let (left, right) = wide_enough(left, right, exact);
        return plain(c_op, |a, b| op.exact(a, b), left, right);
    };
    let left = match right.width {
        Width::Unsigned64 => left,
        _ => without_sign(left),
    };
    unsigned_64(left.expr.binary(c_op, right.expr)).wrapped(integer)
}

fn unsigned_64(expr: c::Expr) -> Ordinal {
    Ordinal::new(expr, Width::Unsigned64.bounds(), Width::Unsigned64)
}

fn negated(value: Ordinal, exact: Interval, wraps_to: Option<IntegerType>) -> Ordinal {
    if let Some(number) = value
        .expr
        .as_int()
        .filter(|_| exact.is_within(Interval::INT64))
    {
        return Ordinal::number(-number);
    }
    if let Some(integer) = wraps_to {
        return unsigned_64(without_sign(value).expr.unary(c::UnaryOp::Negate)).wrapped(integer);
    }
    let value = match exact.is_within(Interval::INT32) {
        true => value.signed(),
        false => value.in_width(Width::Int64),
    };
    Ordinal {
        expr: value.expr.unary(c::UnaryOp::Negate),
        range: exact,
        held: value.held.negated().confined_to(value.width.bounds()),
        width: value.width,
    }
}

fn magnitude(value: Ordinal, exact: Interval) -> Ordinal {
    match exact.is_within(Interval::INT32) {
        true => Ordinal::new(
            library_call("abs", [value.narrowest().expr]),
            exact,
            Width::Int,
        ),
        false => {
            let range = exact.confined_to(Interval::INT64);
            Ordinal::new(library_call("llabs", [value.expr]), range, Width::Int64)
        }
    }
}

fn square(value: Ordinal, exact: Interval) -> Ordinal {
    let (function, width) = match exact.is_within(Interval::INT32) {
        true => (Runtime::Square, Width::Int),
        false => (Runtime::Square64, Width::Int64),
    };
    let square = match &value.expr {
        c::Expr::Name(_) if width == Width::Int && value.width == Width::Int => {
            value.expr.clone().times(value.expr)
        }
        _ => call(function, [value.expr]),
    };
    Ordinal::new(square, exact.wrapped_to(Interval::INT64), width)
}

/// The standard's `mod` is C's `%` only where the dividend is not negative.
fn division(op: IntegerOp, left: Ordinal, right: Ordinal, integer: IntegerType) -> Ordinal {
    let operands = left.range.hull(right.range);
    if op == IntegerOp::Modulo && left.range.low < 0 {
        let (function, width) = match operands.is_within(Interval::INT32) {
            true => (Runtime::Modulo, Width::Int),
            false => (Runtime::Modulo64, Width::Int64),
        };
        let range = op.exact(left.range, right.range);
        return Ordinal::new(call(function, [left.expr, right.expr]), range, width);
    }
    // Even for a remainder, C needs the quotient to fit.
    let quotient = left
        .range
        .divided_by(right.range)
        .confined_to(integer.into());
    let (left, right) = (left.narrowest(), right.narrowest());
    let (left, right) = match operands.is_within(Interval::INT64) {
        true => wide_enough(left, right, quotient),
        false => (left.in_width(Width::Unsigned64), right),
    };
    match op {
        IntegerOp::Div => plain(c::BinaryOp::Divide, Interval::divided_by, left, right),
        _ => plain(c::BinaryOp::Remainder, Interval::remainder, left, right),
    }
}

/// The operands in signed types, one of which holds `result`.
fn wide_enough(left: Ordinal, right: Ordinal, result: Interval) -> (Ordinal, Ordinal) {
    let is_narrow = |operand: &Ordinal| operand.width != Width::Int64;
    match (
        !result.is_within(Interval::INT32) && is_narrow(&left) && is_narrow(&right),
        left.is_constant(),
    ) {
        (false, _) => (left.signed(), right.signed()),
        (true, true) if !right.is_constant() => (left.signed(), right.in_width(Width::Int64)),
        (true, _) => (left.in_width(Width::Int64), right.signed()),
    }
}

/// C's own operator, on operands in whose common type it gives the exact result.
pub fn plain(
    op: c::BinaryOp,
    apply: impl Fn(Interval, Interval) -> Interval,
    left: Ordinal,
    right: Ordinal,
) -> Ordinal {
    let widths = [Width::Unsigned64, Width::Int64, Width::Unsigned];
    let width = widths
        .into_iter()
        .find(|&width| left.width == width || right.width == width)
        .unwrap_or(Width::Int);
    let held = Some(apply(left.held, right.held)).filter(|held| held.is_within(width.bounds()));
    let range = apply(left.range, right.range);
    Ordinal {
        expr: left.expr.binary(op, right.expr),
        range,
        held: held.unwrap_or(width.bounds()),
        width,
    }
}

/// As a `uint64_t`, without converting to `int64_t` and back in a chain that wraps.
fn without_sign(value: Ordinal) -> Ordinal {
    fn is_unsigned(expr: &c::Expr) -> bool {
        match expr {
            c::Expr::Cast(ty, _) => **ty == c::Type::UINT64,
            c::Expr::Binary(
                c::BinaryOp::Add | c::BinaryOp::Subtract | c::BinaryOp::Multiply,
                left,
                _,
            ) => is_unsigned(left),
            _ => false,
        }
    }
    match value.expr {
        c::Expr::Cast(ty, operand) if *ty == c::Type::INT64 && is_unsigned(&operand) => {
            unsigned_64(*operand)
        }
        expr => Ordinal { expr, ..value }.in_width(Width::Unsigned64),
    }
}
