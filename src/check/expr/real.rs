//! Which real type an operation is carried out in.

use super::{fold, literal, node, operation};
use crate::check::body::BodyChecker;
use crate::dialect::{Feature, RealArithmetic};
use crate::options::RealBits;
use crate::program::{BinaryOp, Expr, ExprKind, Function, Precision, TypeId, Value};
use crate::span::Span;

/// Below this power of ten, even an `Extended` is zero.
const SMALLEST_SCALE: f64 = -4950.0;

impl BodyChecker<'_, '_> {
    /// 6.1.5. In Turbo Pascal a number outside the range of a `double` is an `Extended`.
    pub fn real_literal(&self, value: f64, span: Span) -> Expr {
        if self.env.source.has(Feature::ExtendedLiteral) && !value.is_normal() {
            let text = self.env.source.parsed.sources.text(span);
            let (digits, scale) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
            let vanishes = scale.parse::<f64>().is_ok_and(|it| it < SMALLEST_SCALE);
            if digits.contains(|digit| matches!(digit, '1'..='9')) && !vanishes {
                let point = if text.contains(['.', 'e', 'E']) {
                    ""
                } else {
                    ".0"
                };
                let written = format!("{text}{point}").into();
                return literal(Value::Extended(written), self.env.basic.extended, span);
            }
        }
        literal(Value::Real(value), self.env.basic.real, span)
    }

    pub fn real_operation(&mut self, op: BinaryOp, operands: [Expr; 2], span: Span) -> Expr {
        let (operands, ty) = self.as_reals(operands);
        let outcome = match (&operands[0].value, &operands[1].value) {
            (&Some(Value::Real(a)), &Some(Value::Real(b)))
                if self.types().precision(ty) != Some(Precision::Single) =>
            {
                fold::reals(op, a, b)
            }
            _ => Ok(None),
        };
        self.folded(operation(op, operands, ty, span), outcome)
    }

    /// The coprocessor works with all its digits, whatever the operands have.
    pub fn computes_in_single(&self) -> bool {
        self.rules().real_arithmetic == RealArithmetic::Native
    }

    /// Whether an ordinal that comes from this constant is left for the program to work out, with
    /// the precision that the options ask for.
    pub fn waits_for_rounding(&self, operand: &Expr) -> bool {
        self.env.source.options.real_bits == RealBits::Bits48
            && !self.in_constant
            && self.types().is_real(operand.ty)
    }

    /// Two numbers in the more precise of their real types, and that type.
    pub fn as_reals(&mut self, operands: [Expr; 2]) -> ([Expr; 2], TypeId) {
        let ranked = operands.iter().filter_map(|operand| {
            Some(
                match (self.types().precision(operand.ty)?, &operand.value) {
                    // A constant that a `Single` holds exactly does not widen one.
                    (Precision::Real, &Some(Value::Real(real))) if is_short(real) => {
                        (0, operand.ty)
                    }
                    (Precision::Single, _) if !self.computes_in_single() => {
                        (2, self.env.basic.real)
                    }
                    (Precision::Single, _) => (1, operand.ty),
                    (Precision::Real, _) => (2, operand.ty),
                    (Precision::Double, _) => (3, operand.ty),
                    (Precision::Extended | Precision::Comp, _) => (4, self.env.basic.extended),
                },
            )
        });
        let ty = ranked.max().map_or(self.env.basic.real, |(_, ty)| {
            self.env.program.canonical(ty)
        });
        (operands.map(|operand| self.conversion(operand, ty)), ty)
    }

    /// Carries out again in `Extended` what Free Pascal computes so: the transcendental functions,
    /// and arithmetic with them or with a decimal fraction. Turbo Pascal's coprocessor
    /// computes everything so. Tells whether `value` has such a part.
    pub fn extend(&self, value: &mut Expr) -> bool {
        if !matches!(
            self.types().precision(value.ty),
            Some(Precision::Real | Precision::Double)
        ) {
            return false;
        }
        let has_coprocessor = self.env.source.real_rules_at(value.span).real_arithmetic
            == RealArithmetic::Coprocessor;
        let (is_own, mut operands) = match &mut value.kind {
            ExprKind::Literal => {
                return matches!(value.value, Some(Value::Real(real)) if !is_short(real));
            }
            ExprKind::Convert(operand) if self.types().is_real(operand.ty) => {
                (false, vec![&mut **operand])
            }
            ExprKind::Unary(_, operand) => (false, vec![&mut **operand]),
            ExprKind::Binary(_, left, right) => (has_coprocessor, vec![&mut **left, &mut **right]),
            ExprKind::Function(function, arguments) => {
                let is_of_integer = |it: &Expr| match &it.kind {
                    ExprKind::Convert(inner) => self.types().is_integer(inner.ty),
                    _ => false,
                };
                let is_own = match function {
                    Function::Sin
                    | Function::Cos
                    | Function::Exp
                    | Function::Ln
                    | Function::ArcTan => true,
                    Function::Sqrt if arguments.iter().all(is_of_integer) => true,
                    _ => has_coprocessor && !arguments.is_empty(),
                };
                (is_own, arguments.iter_mut().collect())
            }
            _ => return false,
        };
        let parts = operands
            .iter_mut()
            .map(|operand| self.extend(operand))
            .filter(|&is_extended| is_extended)
            .count();
        if !is_own && parts == 0 {
            return false;
        }
        for operand in operands {
            self.convert_in_place(operand);
        }
        value.ty = self.env.basic.extended;
        true
    }

    fn convert_in_place(&self, operand: &mut Expr) {
        if self.types().precision(operand.ty) != Some(Precision::Extended) {
            let inner =
                std::mem::replace(operand, node(ExprKind::Invalid, operand.ty, operand.span));
            (operand.ty, operand.value) = (self.env.basic.extended, inner.value.clone());
            operand.kind = ExprKind::Convert(Box::new(inner));
        }
    }
}

/// Whether a `Single` holds it exactly.
fn is_short(real: f64) -> bool {
    f64::from(real as f32) == real
}
