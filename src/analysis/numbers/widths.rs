//! How large the result of integer arithmetic can be, and how much of it Turbo Pascal keeps.

use crate::analysis::Interval;
use crate::program::{BinaryOp, Expr, ExprKind, Function, IntegerType, Program, TypeKind};

#[derive(Clone, Copy)]
pub struct Extent {
    /// The values that it can have, if nothing wraps around.
    pub exact: Interval,
    /// The range by which Turbo Pascal chooses the type of an operation on it.
    declared: Interval,
}

impl Extent {
    /// Of what is not arithmetic.
    pub fn of_operand(program: &Program, expr: &Expr) -> Extent {
        let typed = match &expr.kind {
            ExprKind::Function(Function::Ord, arguments) => arguments[0].ty,
            _ => expr.ty,
        };
        let declared = program
            .bounds(typed)
            .map_or(Interval::INT64, Interval::from);
        match (expr.ordinal().map(Interval::point), &expr.kind) {
            (Some(exact), ExprKind::Cast(_)) => Extent { exact, declared },
            (Some(exact), _) => Extent {
                exact,
                declared: exact,
            },
            (None, _) => Extent {
                exact: declared,
                declared,
            },
        }
    }

    pub fn of_operation(op: BinaryOp, left: Extent, right: Extent) -> Extent {
        // Anything beyond 32 bits is too large alike, and the arithmetic on it stays finite.
        let [a, b] = [left, right].map(|it| it.exact.confined_to(Interval::new(-1 << 40, 1 << 40)));
        let counts = b.confined_to(Interval::new(0, 31));
        let declared = left.declared.hull(right.declared);
        let exact = match op {
            BinaryOp::Add => a.plus(b),
            BinaryOp::Subtract => a.minus(b),
            BinaryOp::Multiply => a.times(b),
            BinaryOp::Shl => a.times(Interval::new(1 << counts.low, 1 << counts.high)),
            BinaryOp::Mod if b.low > 0 => a.remainder(b),
            BinaryOp::Div if b.low > 0 => a.divided_by(b),
            BinaryOp::And if b.low >= 0 => Interval::new(0, b.high),
            BinaryOp::Shr if a.low >= 0 => Interval::new(0, a.high >> counts.low),
            _ => a.any_bits_of(b),
        };
        Extent { exact, declared }
    }

    /// The type in which Turbo Pascal works it out.
    pub fn turbo_type(self) -> IntegerType {
        let mut short = [IntegerType::signed(16), IntegerType::unsigned(16)].into_iter();
        (short.find(|&it| self.declared.is_within(it.into()))).unwrap_or(IntegerType::INT32)
    }

    pub fn overflows(self) -> bool {
        !self.exact.is_within(self.turbo_type().into())
    }
}

/// The operation and its operands, if `expr` is integer arithmetic that is not constant.
pub fn arithmetic<'e>(program: &Program, expr: &'e Expr) -> Option<(BinaryOp, &'e Expr, &'e Expr)> {
    let is_integer = |it: &Expr| matches!(program.kind(program.host(it.ty)), TypeKind::Integer(_));
    match &expr.kind {
        _ if expr.value.is_some() || !is_integer(expr) => None,
        ExprKind::Binary(op, left, right) if is_integer(left) => Some((*op, left, right)),
        ExprKind::Function(Function::Sqr, arguments) => {
            Some((BinaryOp::Multiply, &arguments[0], &arguments[0]))
        }
        _ => None,
    }
}
