//! Integer arithmetic (6.7.2.2). An operation is checked, widened or made to wrap only if the
//! ranges of its operands leave it room to overflow.

use super::{Ordinal, Width};
use crate::analysis::Interval;
use crate::analysis::checking::Check;
use crate::c;
use crate::c::build::{call, int};
use crate::dialect::Modulo;
use crate::lower::Lowerer;
use crate::program::{BinaryOp, Expr, IntegerType, TypeId, TypeKind, UnaryOp};
use crate::runtime::Runtime;
use crate::span::Span;

impl<'p> Lowerer<'p> {
    pub(super) fn unary(&mut self, op: UnaryOp, operand: &'p Expr, whole: &Expr) -> Ordinal {
        let value = self.ordinal(operand);
        match (op, self.program.kind(self.program.host(whole.ty))) {
            (UnaryOp::Not, TypeKind::Boolean) => {
                let flipped = |range| {
                    Interval::point(1)
                        .minus(range)
                        .confined_to(Interval::BOOLEAN)
                };
                Ordinal {
                    range: flipped(value.range),
                    ..Ordinal::narrow(value.expr.negation(), flipped(value.held))
                }
            }
            (UnaryOp::Not, _) => self.complement(value, whole.ty),
            (UnaryOp::Negate, _) => self.negated(value, whole.ty, whole.span),
        }
    }

    pub(super) fn binary(
        &mut self,
        op: BinaryOp,
        left: &'p Expr,
        right: &'p Expr,
        whole: &Expr,
    ) -> Ordinal {
        match (op, self.program.kind(self.program.host(left.ty))) {
            (BinaryOp::In, _) => Ordinal::truth(self.membership(left, right)),
            _ if super::compare::c_relation(op).is_some() => {
                Ordinal::truth(self.comparison(op, left, right))
            }
            (_, TypeKind::Boolean) => self.logical(op, left, right, whole),
            (_, TypeKind::Pointer(_)) => {
                let [left, right] = self.pointer_pair(left, right);
                Ordinal::new(left.minus(right), Interval::INT32, Width::Int64)
            }
            _ => {
                let (left, right) = self.ordinal_pair(left, right);
                self.operation(op, left, right, self.evaluation_type(whole.ty), whole.span)
            }
        }
    }

    pub(in crate::lower) fn evaluation_type(&self, ty: TypeId) -> IntegerType {
        self.program
            .storage(self.program.host(ty))
            .unwrap_or(Width::Int64.integer())
    }

    /// `left op right`, evaluated in the type `integer`.
    pub(in crate::lower) fn operation(
        &mut self,
        op: BinaryOp,
        left: Ordinal,
        right: Ordinal,
        integer: IntegerType,
        span: Span,
    ) -> Ordinal {
        match op {
            BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply => {
                self.sum_or_product(op, left, right, integer, span)
            }
            BinaryOp::Div | BinaryOp::Mod if self.rules().modulo == Modulo::Truncated => {
                self.turbo_division(op, left, right, integer, span)
            }
            BinaryOp::Div => self.quotient(left, right, integer, span),
            BinaryOp::Mod => self.modulo(left, right, span),
            BinaryOp::Shl | BinaryOp::Shr => super::bits::shifted(op, left, right, integer),
            _ => super::bits::bitwise(op, left, right).wrapped(integer),
        }
    }

    /// The type whose overflow has to be caught, if there is one and `exact` may overflow it.
    pub(super) fn guarded_type(
        &self,
        operands: &[&Ordinal],
        exact: Interval,
        integer: IntegerType,
        span: Span,
    ) -> Option<IntegerType> {
        let is_constant = operands.iter().all(|operand| operand.is_constant());
        let guarded = if !self.evaluates_wide() {
            (self.checks(Check::Overflow, span) || is_constant).then_some(integer)?
        } else if is_constant || !integer.signed || !self.checks(Check::Overflow, span) {
            return None;
        } else if self.facts.checking.is_switched_on(Check::Overflow, span)
            && operands
                .iter()
                .all(|it| it.range.is_within(Interval::INT32) && it.width != Width::Int64)
        {
            Width::Int.integer()
        } else {
            Width::Int64.integer()
        };
        (!exact.is_within(guarded.bounds().into())).then_some(guarded)
    }

    /// A call of the 32-bit or the 64-bit one of two checking functions.
    pub(super) fn checked<const N: usize>(
        &mut self,
        functions: [Runtime; 2],
        operands: [Ordinal; N],
        exact: Interval,
        integer: IntegerType,
        span: Span,
    ) -> Ordinal {
        let (function, width) = if integer.bits == 64 {
            (functions[1], Width::Int64)
        } else {
            (functions[0], Width::Int)
        };
        let checked = self.check(function, operands.map(|operand| operand.expr), span);
        self.fitted(
            Ordinal::new(checked, exact.confined_to(width.bounds()), width),
            integer.bounds().into(),
            span,
        )
    }

    /// The result of arithmetic in a wider type, which overflows if it is outside `limits`.
    pub(super) fn fitted(&mut self, value: Ordinal, limits: Interval, span: Span) -> Ordinal {
        if value.range.is_within(limits) {
            return value;
        }
        let checked = self.check(
            Runtime::Fit,
            [value.expr, int(limits.low), int(limits.high)],
            span,
        );
        Ordinal::new(checked, value.range.confined_to(limits), Width::Int64)
    }

    fn sum_or_product(
        &mut self,
        op: BinaryOp,
        left: Ordinal,
        right: Ordinal,
        integer: IntegerType,
        span: Span,
    ) -> Ordinal {
        let (c_op, apply, functions): (_, fn(_, _) -> _, _) = match op {
            BinaryOp::Add => (
                c::BinaryOp::Add,
                Interval::plus,
                [Runtime::Add, Runtime::Add64],
            ),
            BinaryOp::Subtract => (
                c::BinaryOp::Subtract,
                Interval::minus,
                [Runtime::Sub, Runtime::Sub64],
            ),
            _ => (
                c::BinaryOp::Multiply,
                Interval::times,
                [Runtime::Mul, Runtime::Mul64],
            ),
        };
        let (exact, limits) = (
            apply(left.range, right.range),
            Interval::from(integer.bounds()),
        );
        if let Some(guarded) = self.guarded_type(&[&left, &right], exact, integer, span) {
            return self.checked(functions, [left, right], exact, guarded, span);
        }
        if !self.evaluates_wide() {
            let (left, right) = wide_enough(left, right, exact.confined_to(limits));
            return plain(c_op, apply, left, right).confined_to(limits);
        }
        if exact.is_within(Interval::INT64)
            && exact.is_within(limits)
            && left.range.hull(right.range).is_within(Interval::INT64)
        {
            let (left, right) = wide_enough(left, right, exact);
            return plain(c_op, apply, left, right);
        }
        let (left, right) = match (left.width, right.width) {
            (_, Width::Unsigned64) => (left, right),
            _ => (without_sign(left), right),
        };
        Ordinal::new(
            left.expr.binary(c_op, right.expr),
            Width::Unsigned64.bounds(),
            Width::Unsigned64,
        )
        .wrapped(integer)
    }

    fn negated(&mut self, value: Ordinal, ty: TypeId, span: Span) -> Ordinal {
        let (exact, integer) = (value.range.negated(), self.evaluation_type(ty));
        if let Some(guarded) = self.guarded_type(&[&value], exact, integer, span) {
            return self.checked(
                [Runtime::Neg, Runtime::Neg64],
                [value],
                exact,
                guarded,
                span,
            );
        }
        if let Some(number) = value
            .expr
            .as_int()
            .filter(|_| exact.is_within(Interval::INT64))
        {
            return Ordinal::number(-number);
        }
        if self.evaluates_wide() && !exact.hull(value.range).is_within(Interval::INT64) {
            let negated = without_sign(value).expr.unary(c::UnaryOp::Negate);
            return Ordinal::new(negated, Width::Unsigned64.bounds(), Width::Unsigned64)
                .wrapped(integer);
        }
        let exact = if self.evaluates_wide() {
            exact
        } else {
            exact.confined_to(integer.bounds().into())
        };
        let value = if exact.is_within(Interval::INT32) {
            value.signed()
        } else {
            value.in_width(Width::Int64)
        };
        let held = value.held.negated().confined_to(value.width.bounds());
        Ordinal {
            expr: value.expr.unary(c::UnaryOp::Negate),
            range: exact,
            held,
            width: value.width,
        }
    }

    fn quotient(
        &mut self,
        left: Ordinal,
        right: Ordinal,
        integer: IntegerType,
        span: Span,
    ) -> Ordinal {
        let (exact, limits) = (
            left.range.divided_by(right.range),
            Interval::from(integer.bounds()),
        );
        let may_fail = right.range.contains(0) || !exact.is_within(limits);
        if may_fail && (self.checks(Check::Other, span) || right.held == Interval::point(0)) {
            return self.checked(
                [Runtime::Div, Runtime::Div64],
                [left, right],
                exact,
                integer,
                span,
            );
        }
        let (left, right) = wide_enough(
            left.narrowest(),
            right.narrowest(),
            exact.confined_to(limits),
        );
        plain(c::BinaryOp::Divide, Interval::divided_by, left, right).confined_to(limits)
    }

    /// The standard's `mod`, which is C's `%` only where the dividend is not negative.
    fn modulo(&mut self, left: Ordinal, right: Ordinal, span: Span) -> Ordinal {
        let exact = left.range.modulo(right.range);
        let width = if left.range.hull(right.range).is_within(Interval::INT32) {
            Width::Int
        } else {
            Width::Int64
        };
        if right.range.low <= 0 && (self.checks(Check::Other, span) || right.held.high <= 0) {
            return self.checked(
                [Runtime::Mod, Runtime::Mod64],
                [left, right],
                exact,
                width.integer(),
                span,
            );
        }
        if left.range.low >= 0 {
            return plain(
                c::BinaryOp::Remainder,
                remainder,
                left.narrowest(),
                right.narrowest(),
            )
            .confined_to(exact);
        }
        let function = if width == Width::Int {
            Runtime::Modulo
        } else {
            Runtime::Modulo64
        };
        Ordinal::new(call(function, [left.expr, right.expr]), exact, width)
    }

    fn turbo_division(
        &mut self,
        op: BinaryOp,
        left: Ordinal,
        right: Ordinal,
        integer: IntegerType,
        span: Span,
    ) -> Ordinal {
        let (c_op, apply, function): (_, fn(_, _) -> _, _) = match op {
            BinaryOp::Div => (
                c::BinaryOp::Divide,
                Interval::divided_by,
                Runtime::Quotient64,
            ),
            _ => (c::BinaryOp::Remainder, remainder, Runtime::Remainder64),
        };
        let (left, mut right) = (
            left.wrapped(integer).narrowest(),
            right.wrapped(integer).narrowest(),
        );
        // Even for a remainder, C needs the quotient to fit.
        let quotient = left.range.divided_by(right.range);
        if integer.signed && !quotient.is_within(Interval::INT64) {
            let range = apply(left.range, right.range).confined_to(Interval::INT64);
            let at = self.at_if_checked(span);
            return Ordinal::new(
                call(function, [left.expr, right.expr, at]),
                range.hull(Interval::point(Interval::INT64.low)),
                Width::Int64,
            );
        }
        if right.range.contains(0) && (self.checks(Check::Other, span) || right.is_constant()) {
            let (function, width) = if right.width == Width::Int {
                (Runtime::Divisor, Width::Int)
            } else {
                (Runtime::Divisor64, Width::Int64)
            };
            right = Ordinal::new(self.check(function, [right.expr], span), right.range, width);
        }
        let (left, right) = match left.range.hull(right.range).is_within(Interval::INT64) {
            true => wide_enough(left, right, quotient),
            false => (left.in_width(Width::Unsigned64), right),
        };
        plain(c_op, apply, left, right)
    }
}

fn remainder(dividend: Interval, divisor: Interval) -> Interval {
    match (dividend.count(), divisor.count()) {
        (1, 1) if divisor.low != 0 => Interval::point(dividend.low % divisor.low),
        _ => dividend.remainder(divisor),
    }
}

/// The operands in signed types, one of which holds `result`.
pub fn wide_enough(left: Ordinal, right: Ordinal, result: Interval) -> (Ordinal, Ordinal) {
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
    apply: fn(Interval, Interval) -> Interval,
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
            Ordinal::new(*operand, Width::Unsigned64.bounds(), Width::Unsigned64)
        }
        expr => Ordinal { expr, ..value }.in_width(Width::Unsigned64),
    }
}
