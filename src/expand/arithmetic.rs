//! Integer arithmetic (6.7.2.2): which operation it is, and what happens if it overflows.

use super::Expander;
use crate::analysis::checking::Check as Switch;
use crate::dialect::Modulo;
use crate::program::{BinaryOp, Expr, IntegerType};
use crate::span::Span;
use crate::steps::build::node;
use crate::steps::{Arithmetic, Check, IntegerOp, Kind, OrdinalOp, Overflow, Value};

impl Expander<'_, '_> {
    /// Two operands, combined in the type `integer`. `whole` has the result's type and place.
    pub(super) fn integer_operation(
        &self,
        op: BinaryOp,
        operands: Vec<Value>,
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
        let overflow = match op {
            IntegerOp::Div | IntegerOp::Modulo | IntegerOp::Remainder => {
                self.division(op, &mut operands, integer, whole.span)
            }
            _ => self.overflow(&operands, integer, whole.span),
        };
        let arithmetic = OrdinalOp::Arithmetic(Arithmetic {
            op,
            integer,
            overflow,
        });
        node(Kind::Ordinal(arithmetic), operands, whole.ty, whole.span)
    }

    /// Constants are checked at every level, since C compilers refuse those that overflow.
    fn overflow(&self, operands: &[Value], integer: IntegerType, span: Span) -> Overflow {
        let is_constant = operands.iter().all(|it| it.constant.is_some());
        let is_checked = self.checks(Switch::Overflow, span);
        match self.evaluates_wide() {
            false if is_checked || is_constant => Overflow::Stops(integer),
            false => Overflow::Excluded,
            true if is_constant || !integer.signed || !is_checked => Overflow::Wraps,
            true if self.facts.checking.is_switched_on(Switch::Overflow, span)
                && !operands.iter().any(|it| self.has_64_bits(it)) =>
            {
                Overflow::StopsNarrowly
            }
            true => Overflow::Stops(IntegerType::INT64),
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
            if !self.program.held_by(operand.ty).is_within(integer.into()) {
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
