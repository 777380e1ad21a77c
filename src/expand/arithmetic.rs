//! Integer arithmetic (6.7.2.2): which operation it is, and what happens if it overflows.

use super::Expander;
use crate::analysis::Interval;
use crate::analysis::checking::Check as Switch;
use crate::dialect::{IntegerEvaluation, Modulo};
use crate::program::{BinaryOp, Expr, IntegerType};
use crate::span::Span;
use crate::steps::build::node;
use crate::steps::{Arithmetic, Check, IntegerOp, Kind, OrdinalOp, Overflow, Value};

impl Expander<'_, '_> {
    /// Two operands, combined in the type `integer`. `whole` has the result's type and place.
    pub(super) fn integer_operation(
        &self,
        op: BinaryOp,
        mut operands: Vec<Value>,
        integer: IntegerType,
        whole: &Expr,
    ) -> Value {
        let op = match (op, self.rules.modulo) {
            (BinaryOp::Add, _) => IntegerOp::Add,
            (BinaryOp::Subtract, _) => IntegerOp::Subtract,
            (BinaryOp::Multiply, _) => IntegerOp::Multiply,
            (BinaryOp::Div, _) => IntegerOp::Div,
            (BinaryOp::Mod, Modulo::Floored) => IntegerOp::Modulo,
            (BinaryOp::Mod, Modulo::Truncated) => IntegerOp::Remainder,
            _ => {
                if op == BinaryOp::Shr && integer.bits < 32 {
                    operands[0].replace(|it| wrapped_to(it, IntegerType::unsigned(integer.bits)));
                }
                let kind = Kind::Ordinal(OrdinalOp::Bits(op, integer));
                return node(kind, operands, whole.ty, whole.span);
            }
        };
        self.arithmetic(op, operands, integer, whole)
    }

    pub(super) fn arithmetic(
        &self,
        op: IntegerOp,
        mut operands: Vec<Value>,
        integer: IntegerType,
        whole: &Expr,
    ) -> Value {
        let is_division = matches!(
            op,
            IntegerOp::Div | IntegerOp::Modulo | IntegerOp::Remainder
        );
        let overflow = match is_division {
            true => self.division(op, &mut operands, integer, whole.span),
            false => self.overflow(&operands, integer, whole.span),
        };
        // C works in a wider type anyway, so a chain needs to wrap around only at its end.
        let is_narrowed = overflow == Overflow::Wraps
            && integer.bits < 64
            && (is_division || !self.evaluates_wide());
        if is_narrowed && !is_division && op != IntegerOp::Abs {
            for operand in &mut operands {
                drop_wrapping(operand, integer.bits);
            }
        }
        let arithmetic = OrdinalOp::Arithmetic(Arithmetic {
            op,
            integer: if is_narrowed {
                IntegerType::INT64
            } else {
                integer
            },
            overflow,
        });
        let result = node(Kind::Ordinal(arithmetic), operands, whole.ty, whole.span);
        match is_narrowed {
            true => wrapped_to(result, integer),
            false => result,
        }
    }

    /// Constants are checked at every level, since C compilers refuse those that overflow.
    fn overflow(&self, operands: &[Value], integer: IntegerType, span: Span) -> Overflow {
        let is_constant = operands.iter().all(|it| it.constant.is_some());
        let is_checked = self.checks(Switch::Overflow, span);
        match self.rules.integer_evaluation {
            IntegerEvaluation::InType if is_checked || is_constant => Overflow::Stops(integer),
            IntegerEvaluation::InType => Overflow::Excluded,
            _ if is_constant || !is_checked => Overflow::Wraps,
            IntegerEvaluation::Common => Overflow::Stops(integer),
            _ if !integer.signed => Overflow::Wraps,
            _ if self.facts.checking.is_switched_on(Switch::Overflow, span)
                && !operands.iter().any(|it| self.has_64_bits(it)) =>
            {
                Overflow::StopsNarrowly
            }
            _ => Overflow::Stops(IntegerType::INT64),
        }
    }

    /// Whether the program itself asks for 64 bits in an operand.
    fn has_64_bits(&self, operand: &Value) -> bool {
        match operand.kind {
            _ if operand.constant.is_some() => false,
            Kind::Ordinal(OrdinalOp::Arithmetic(it)) => matches!(it.overflow, Overflow::Stops(_)),
            _ => self.program.evaluation_type(operand.ty).bits == 64,
        }
    }

    /// In the standard, the operation has the checks. In Turbo Pascal only the divisor has one.
    fn division(
        &self,
        op: IntegerOp,
        operands: &mut [Value],
        integer: IntegerType,
        span: Span,
    ) -> Overflow {
        let is_illegal = |divisor| divisor == 0 || divisor < 0 && op == IntegerOp::Modulo;
        let is_checked =
            self.checks(Switch::Other, span) || operands[1].ordinal().is_some_and(is_illegal);
        if self.rules.modulo == Modulo::Floored {
            return match is_checked {
                true => Overflow::Stops(integer),
                false => Overflow::Excluded,
            };
        }
        for operand in &mut *operands {
            let held = operand
                .ordinal()
                .map(Interval::point)
                .filter(|_| integer.bits < 64);
            if !held
                .unwrap_or(self.program.held_by(operand.ty))
                .is_within(integer.into())
            {
                operand.wrap(Kind::Ordinal(OrdinalOp::WrapTo(integer)));
            }
        }
        if is_checked {
            operands[1].replace(|it| Value {
                span,
                ..it.within(Kind::Check(Check::Divisor))
            });
        }
        Overflow::Wraps
    }
}

fn wrapped_to(mut value: Value, integer: IntegerType) -> Value {
    drop_wrapping(&mut value, integer.bits);
    let (ty, span) = (value.ty, value.span);
    node(Kind::Ordinal(OrdinalOp::WrapTo(integer)), [value], ty, span)
}

/// For a value of which only so many low bits matter.
pub fn drop_wrapping(value: &mut Value, bits: u8) {
    if matches!(value.kind, Kind::Ordinal(OrdinalOp::WrapTo(it)) if it.bits >= bits)
        && value.constant.is_none()
        && matches!(value.first().kind, Kind::Ordinal(OrdinalOp::Arithmetic(_)))
    {
        value.unwrap_first();
    }
}
