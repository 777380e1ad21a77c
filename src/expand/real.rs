//! Expressions of the real types (6.7.2.2, 6.6.6.2).

use super::Expander;
use super::value::operation;
use crate::analysis::checking::Check as Switch;
use crate::program::{BinaryOp, Expr, ExprKind, Function};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::build::runtime;
use crate::steps::{Constant, Kind, RealOp, Touch, Value};

impl Expander<'_, '_> {
    /// A constant keeps its names and operators.
    pub(super) fn real(&mut self, expr: &Expr) -> Value {
        let literal = Kind::Literal { is_written: true };
        let (kind, operands) = match (&expr.kind, &expr.value) {
            (&ExprKind::Constant(id), _) if self.program[id].definition.owner.is_some() => {
                (Kind::Named(id), Vec::new())
            }
            (ExprKind::Convert(operand), Some(Constant::Real(_)))
                if matches!(operand.value, Some(Constant::Extended(_))) =>
            {
                (literal, Vec::new())
            }
            (ExprKind::Convert(operand) | ExprKind::Cast(operand), _) => {
                (Kind::Convert, self.numbers(&[operand]))
            }
            (ExprKind::Unary(_, operand), _) => {
                (Kind::Real(RealOp::Negate), self.numbers(&[operand]))
            }
            (ExprKind::Binary(op, left, right), _) => (
                self.real_operation(*op, right, expr.span),
                self.numbers(&[left, right]),
            ),
            (ExprKind::Function(function, arguments), _) => match arguments.first() {
                Some(argument) => (
                    self.real_function(*function, expr),
                    self.numbers(&[argument]),
                ),
                None => {
                    let random = runtime(Runtime::RandomReal, Touch::Library, []);
                    return random.typed(self.program.required.real, expr.span);
                }
            },
            (_, Some(_)) => (literal, Vec::new()),
            _ => return self.fetched(expr),
        };
        operation(kind, operands, expr)
    }

    fn numbers(&mut self, operands: &[&Expr]) -> Vec<Value> {
        let mut numbers = Vec::with_capacity(operands.len());
        for operand in operands {
            numbers.push(self.value(operand));
        }
        numbers
    }

    /// A constant divisor is checked if it is zero, at every level.
    pub(super) fn real_operation(&self, op: BinaryOp, right: &Expr, span: Span) -> Kind {
        let is_checked = op == BinaryOp::Divide
            && match right.value {
                Some(Constant::Real(divisor)) => divisor == 0.0,
                Some(Constant::Ordinal(divisor)) => divisor == 0,
                _ => self.checks(Switch::Other, span),
            };
        Kind::Real(RealOp::Arithmetic { op, is_checked })
    }

    fn real_function(&self, function: Function, whole: &Expr) -> Kind {
        let is_checked = matches!(function, Function::Sqrt | Function::Ln)
            && whole.value.is_none()
            && self.checks(Switch::Other, whole.span);
        Kind::Real(RealOp::Function {
            function,
            is_checked,
        })
    }
}
