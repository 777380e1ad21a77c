//! Expressions of the real types (6.7.2.2, 6.6.6.2).

use super::Expander;
use super::value::operation;
use crate::analysis::checking::Check as Switch;
use crate::dialect::RealArithmetic;
use crate::program::{BinaryOp, Expr, ExprKind, Function, Precision, TypeKind};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::build::{literal, runtime};
use crate::steps::{Constant, Kind, RealOp, Touch, Value};

impl Expander<'_, '_> {
    /// The value as a variable of its type holds it.
    pub(super) fn real(&mut self, expr: &Expr) -> Value {
        if let Some(name) = self.named_real(expr) {
            return operation(name, [], expr);
        }
        if let Some(result) = self.six_byte_operation(expr) {
            return result;
        }
        let value = self.unrounded(expr);
        match self.may_have_more_digits(expr) {
            true => self.rounded(value, expr.span),
            false => value,
        }
    }

    /// The operations whose six-byte result is not the exact one, rounded.
    fn six_byte_operation(&mut self, expr: &Expr) -> Option<Value> {
        let (rules, span) = (&self.facts.rules, expr.span);
        let is_software = self.real_rules_at(span).real_arithmetic == RealArithmetic::Software;
        if !rules.rounds_reals || !is_software {
            return None;
        }
        let (function, mut operands) = match &expr.kind {
            ExprKind::Function(Function::Sqrt, arguments) => {
                let function = if rules.cuts_reals {
                    Runtime::Sqrt48Cut
                } else {
                    Runtime::Sqrt48
                };
                (function, vec![self.real_operand(&arguments[0])])
            }
            ExprKind::Binary(op @ (BinaryOp::Add | BinaryOp::Subtract), left, right)
                if expr.value.is_none() =>
            {
                let [left, mut right] = [left, right].map(|it| self.real_operand(it));
                if *op == BinaryOp::Subtract {
                    right = right.giving(Kind::Real(RealOp::Negate), expr.ty, span);
                }
                let function = if rules.cuts_reals {
                    Runtime::Sum48Cut
                } else {
                    Runtime::Sum48
                };
                (function, vec![left, right])
            }
            ExprKind::Binary(BinaryOp::Multiply, left, right)
                if !rules.cuts_reals && expr.value.is_none() =>
            {
                (
                    Runtime::Product48,
                    [left, right].map(|it| self.real_operand(it)).into(),
                )
            }
            _ => return None,
        };
        operands.push(self.here_if_checked(span));
        Some(runtime(function, Touch::Nothing, operands).typed(expr.ty, span))
    }

    /// A number as an operation takes it: the coprocessor keeps all the digits of a result.
    pub(super) fn real_operand(&mut self, expr: &Expr) -> Value {
        match self.program.kind(expr.ty) {
            TypeKind::Real(_) if self.has_coprocessor(expr.span) => self.unrounded(expr),
            _ => self.value(expr),
        }
    }

    /// The definition of a named constant is rounded like any other value.
    fn named_real(&self, expr: &Expr) -> Option<Kind> {
        match expr.kind {
            ExprKind::Constant(id) if self.program[id].definition.owner.is_some() => {
                Some(Kind::Named(id))
            }
            _ => None,
        }
    }

    fn has_coprocessor(&self, span: Span) -> bool {
        self.real_rules_at(span).real_arithmetic == RealArithmetic::Coprocessor
    }

    /// Whether a `Real` may not fit six bytes, if its operands are as `real_operand` gives them.
    fn may_have_more_digits(&self, expr: &Expr) -> bool {
        match &expr.kind {
            _ if expr.value.is_some() => true,
            ExprKind::Convert(operand) | ExprKind::Cast(operand) => {
                !self.program.is_ordinal(operand.ty)
                    || self.program.evaluation_type(operand.ty).bits > 32
            }
            ExprKind::Unary(..) | ExprKind::Function(Function::Abs | Function::Int, _) => {
                self.has_coprocessor(expr.span)
            }
            kind => matches!(kind, ExprKind::Binary(..) | ExprKind::Function(..)),
        }
    }

    /// Rounds a `Real` to six bytes, if the program has that precision.
    pub(super) fn rounded(&self, value: Value, span: Span) -> Value {
        let ty = value.ty;
        if !self.facts.rules.rounds_reals
            || !matches!(self.program.kind(ty), TypeKind::Real(Precision::Real))
        {
            return value;
        }
        match value.constant {
            // C may work out arithmetic with more digits, and so miss the exact value.
            Some(Constant::Real(exact))
                if self.six_bytes(exact) == exact && !matches!(value.kind, Kind::Real(_)) =>
            {
                value
            }
            Some(Constant::Real(exact)) => {
                literal(Constant::Real(self.six_bytes(exact)), ty, Span::default())
            }
            _ => {
                let operands = [value, self.here_if_checked(span)];
                let function = if self.facts.rules.cuts_reals {
                    Runtime::Real48Cut
                } else {
                    Runtime::Real48
                };
                runtime(function, Touch::Nothing, operands).typed(ty, span)
            }
        }
    }

    /// A constant keeps its names and operators.
    fn unrounded(&mut self, expr: &Expr) -> Value {
        let is_constant = expr.value.is_some();
        let literal = Kind::Literal { is_written: true };
        let (kind, operands) = match (&expr.kind, &expr.value) {
            (ExprKind::Constant(_), &Some(Constant::Real(exact)))
                if self.facts.rules.rounds_reals && self.six_bytes(exact) != exact =>
            {
                (literal, Vec::new())
            }
            (ExprKind::Constant(_), _) => (self.named_real(expr).unwrap_or(literal), Vec::new()),
            (ExprKind::Convert(operand), Some(Constant::Real(_)))
                if matches!(operand.value, Some(Constant::Extended(_))) =>
            {
                (literal, Vec::new())
            }
            (ExprKind::Convert(operand) | ExprKind::Cast(operand), _) => {
                (Kind::Convert, self.numbers(&[operand], is_constant))
            }
            (ExprKind::Unary(_, operand), _) => (
                Kind::Real(RealOp::Negate),
                self.numbers(&[operand], is_constant),
            ),
            (ExprKind::Binary(op, left, right), _) => (
                self.real_operation(*op, right, expr.span),
                self.numbers(&[left, right], is_constant),
            ),
            (ExprKind::Function(function, arguments), _) => match arguments.first() {
                Some(argument) => (
                    self.real_function(*function, expr),
                    self.numbers(&[argument], is_constant),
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

    /// Turbo Pascal works out a constant with more digits than it keeps.
    fn numbers(&mut self, operands: &[&Expr], is_constant: bool) -> Vec<Value> {
        let mut numbers = Vec::with_capacity(operands.len());
        for operand in operands {
            numbers.push(match self.program.kind(operand.ty) {
                TypeKind::Real(_) if is_constant => self.unrounded(operand),
                _ => self.real_operand(operand),
            });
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

    /// What the runtime's `p2c_real48` or `p2c_real48_cut` gives.
    fn six_bytes(&self, x: f64) -> f64 {
        const SPARE_BITS: u32 = 13;
        let half = u64::from(!self.facts.rules.cuts_reals) << (SPARE_BITS - 1);
        let bits = (x.to_bits() + half) >> SPARE_BITS << SPARE_BITS;
        match f64::from_bits(bits) {
            rounded if rounded.abs() < 2f64.powi(-128) => 0.0,
            rounded if rounded.is_finite() => rounded,
            _ => x,
        }
    }
}
