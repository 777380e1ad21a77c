//! The arithmetic and Boolean operators (6.7.2), and Turbo's operators on bits and strings.

use super::{LONGEST_MADE_STRING, fold, node};
use crate::check::{Checker, Kind, problem};
use crate::dialect::Feature;
use crate::program::{BinaryOp, Expr, ExprKind, IntegerType, TypeId, UnaryOp, Value};
use crate::source::Span;
use crate::syntax::ast::{self, Operator, UnaryOperator};

pub fn operation(op: BinaryOp, [left, right]: [Expr; 2], ty: TypeId, span: Span) -> Expr {
    node(
        ExprKind::Binary(op, Box::new(left), Box::new(right)),
        ty,
        span,
    )
}

impl Checker<'_> {
    pub fn unary(&mut self, operator: UnaryOperator, operand: &ast::Expr, span: Span) -> Expr {
        if operator == UnaryOperator::Address {
            return match self.require(Feature::AddressOf, span) {
                true => self.address(operand, span),
                false => self.invalid(span),
            };
        }
        let operand = self.expression(operand);
        let ty = operand.ty;
        let (symbol, clause) = match operator {
            _ if self.is_invalid(ty) => return operand,
            UnaryOperator::Not if self.is_boolean(ty) => return self.complement(operand, span),
            UnaryOperator::Not if self.is_integer(ty) => {
                return match self.require(Feature::BitOperator, span) {
                    true => self.complement(operand, span),
                    false => self.invalid(span),
                };
            }
            UnaryOperator::Plus
                if self.is_number(ty) || self.has_short_strings() && self.is_textual(ty) =>
            {
                return operand;
            }
            UnaryOperator::Minus if self.is_number(ty) => return self.negation(operand, span),
            UnaryOperator::Plus => ("+", "6.7.2.2"),
            UnaryOperator::Minus => ("-", "6.7.2.2"),
            _ => ("not", "6.7.2.3"),
        };
        let clause = if self.in_constant { "6.3" } else { clause };
        self.report(
            problem::Operand(symbol, self.describe(ty))
                .at(span)
                .under(clause),
        );
        self.invalid(span)
    }

    fn negation(&mut self, operand: Expr, span: Span) -> Expr {
        let ty = match operand.ordinal() {
            _ if self.is_real(operand.ty) => operand.ty,
            Some(value) => self
                .integer_holding(-value, value)
                .unwrap_or(self.signed_type(64)),
            None => self.signed_type(64),
        };
        let outcome = match operand.value {
            Some(Value::Ordinal(value)) => self.within(-value, ty),
            Some(Value::Real(value)) => Ok(Some(Value::Real(-value))),
            Some(Value::Extended(ref text)) => Ok(Some(Value::Extended(
                text.strip_prefix('-')
                    .map_or_else(|| format!("-{text}").into(), Into::into),
            ))),
            _ => Ok(None),
        };
        self.folded(
            node(
                ExprKind::Unary(UnaryOp::Negate, Box::new(operand)),
                ty,
                span,
            ),
            outcome,
        )
    }

    fn complement(&mut self, operand: Expr, span: Span) -> Expr {
        let (ty, value) = match (operand.ordinal(), self.bit_type(&operand)) {
            (value, _) if self.is_boolean(operand.ty) => {
                (self.basic.boolean, value.map(|it| (it == 0).into()))
            }
            (Some(value), _) => {
                let value = i128::from(!(value as i64));
                (
                    self.integer_holding(value, !value).unwrap_or(operand.ty),
                    Some(value),
                )
            }
            (None, integer) => (self.integer_type(integer), None),
        };
        let value = value.map(Value::Ordinal);
        Expr {
            kind: ExprKind::Unary(UnaryOp::Not, Box::new(operand)),
            ty,
            span,
            value,
        }
    }

    pub fn within(&self, value: i128, ty: TypeId) -> fold::Outcome {
        fold::within(
            value,
            self.program.bounds(ty).unwrap_or_default(),
            fold::OVERFLOW,
        )
    }

    pub fn binary(
        &mut self,
        operator: Operator,
        symbol: Span,
        operands: [Expr; 2],
        span: Span,
    ) -> Expr {
        let [(a, left), (b, right)] = operands.each_ref().map(|it| (it.ty, it.span));
        let (op, clause) = meaning(operator);
        let is_refused = match op {
            BinaryOp::Xor => !self.require(Feature::Xor, symbol),
            BinaryOp::And | BinaryOp::Or | BinaryOp::Shl | BinaryOp::Shr
                if self.is_integer(a) && self.is_integer(b) =>
            {
                !self.require(Feature::BitOperator, symbol)
            }
            _ => false,
        };
        if self.is_invalid(a) || self.is_invalid(b) || is_refused {
            return self.invalid(span);
        }
        let checked = match clause {
            RELATIONAL => self.comparison(op, operands, span),
            _ => self.arithmetic(op, operands, span),
        };
        checked.unwrap_or_else(|| {
            let [a_words, b_words] = [a, b].map(|ty| self.describe(ty));
            let text = self.quote(symbol).to_ascii_lowercase();
            let report = problem::Operands(text, a_words.clone(), b_words.clone()).at(symbol);
            let mut report = report.under(clause).see(left, a_words).see(right, b_words);
            report.help = self.operator_help(op, a, b).map(Into::into);
            self.report(report);
            self.invalid(span)
        })
    }

    fn operator_help(&self, op: BinaryOp, a: TypeId, b: TypeId) -> Option<&'static str> {
        use BinaryOp::*;
        Some(match op {
            And | Or if self.is_boolean(a) != self.is_boolean(b) => {
                "`and` and `or` bind tighter than a comparison: put each comparison in parentheses"
            }
            Div if self.is_number(a) && self.is_number(b) => "`/` divides real numbers",
            Add if self.is_textual(a) && self.is_textual(b) => {
                "`--dialect turbo` joins strings with `+`"
            }
            Less | Greater if self.compatible_sets(a, b) => {
                "sets are compared with `=`, `<>`, `<=` and `>=`"
            }
            Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual
                if self.is_textual(a) && self.is_textual(b) =>
            {
                "strings that are compared must have the same length"
            }
            _ => return None,
        })
    }

    fn arithmetic(&mut self, op: BinaryOp, operands: [Expr; 2], span: Span) -> Option<Expr> {
        use BinaryOp::*;
        let [a, b] = [operands[0].ty, operands[1].ty];
        let are_integers = self.is_integer(a) && self.is_integer(b);
        let (ty, operands) = match op {
            And | Or | Xor if self.is_boolean(a) && self.is_boolean(b) => {
                (self.basic.boolean, operands)
            }
            And | Or | Xor | Shl | Shr if are_integers => {
                (self.bit_result(op, &operands), operands)
            }
            Add | Subtract | Multiply | Div | Mod if are_integers => {
                (self.integer_result(op, &operands), operands)
            }
            Add | Subtract | Multiply | Divide if self.is_number(a) && self.is_number(b) => {
                return Some(self.real_operation(op, operands, span));
            }
            Add | Subtract | Multiply if self.compatible_sets(a, b) => {
                return Some(self.set_operation(op, operands, span));
            }
            Add | Subtract if self.has_short_strings() => {
                return self.text_operation(op, operands, span);
            }
            _ => return None,
        };
        let outcome = match operands[0].ordinal().zip(operands[1].ordinal()) {
            Some((a, b)) => {
                fold::integers(op, a, b, self.rules.modulo).and_then(|value| match op {
                    And | Or | Xor | Shl | Shr => Ok(self
                        .program
                        .storage(ty)
                        .map(|it| Value::Ordinal(fold::wrap(value, it)))),
                    _ => self.within(value, ty),
                })
            }
            None => Ok(None),
        };
        Some(self.folded(operation(op, operands, ty, span), outcome))
    }

    /// `integer`; in Turbo Pascal, the 64 bits that Free Pascal computes with.
    fn integer_result(&self, op: BinaryOp, operands: &[Expr; 2]) -> TypeId {
        let types = operands.each_ref().map(|operand| self.bit_type(operand));
        let count = |bits, signed| {
            types
                .iter()
                .filter(|&&ty| ty == IntegerType { bits, signed })
                .count()
        };
        let is_natural = |(operand, ty): (&Expr, IntegerType)| {
            operand.ordinal().map_or(!ty.signed, |it| it >= 0)
        };
        let is_unsigned = match op {
            BinaryOp::Multiply if count(32, false) == 2 => true,
            _ if count(64, false) == 0 => false,
            _ if operands.iter().zip(types).all(is_natural) => true,
            _ => !matches!(op, BinaryOp::Div | BinaryOp::Mod) && count(64, true) == 0,
        };
        self.integer_type(IntegerType {
            bits: 64,
            signed: !is_unsigned,
        })
    }

    /// The type that Free Pascal gives an integer operand: for a constant, the narrowest.
    pub fn bit_type(&self, operand: &Expr) -> IntegerType {
        match operand
            .ordinal()
            .filter(|_| !matches!(operand.kind, ExprKind::Cast(_)))
        {
            Some(value) => {
                let narrowest = IntegerType::holding(value, value);
                let signed = IntegerType {
                    signed: true,
                    ..narrowest
                };
                if value <= signed.bounds().1 {
                    signed
                } else {
                    narrowest
                }
            }
            None => self
                .program
                .storage(operand.ty)
                .unwrap_or(IntegerType::holding(0, 0)),
        }
    }

    fn bit_result(&self, op: BinaryOp, operands: &[Expr; 2]) -> TypeId {
        let [a, b] = operands.each_ref().map(|operand| self.bit_type(operand));
        let (unsigned, signed) = if a.signed { (b, a) } else { (a, b) };
        let widened = |ty: IntegerType, bits: u8| {
            self.integer_type(IntegerType {
                bits: ty.bits.max(bits),
                ..ty
            })
        };
        match op {
            _ if operands.iter().all(|operand| operand.value.is_some()) => {
                self.integer_result(op, operands)
            }
            BinaryOp::Shl | BinaryOp::Shr => widened(a, 32),
            _ if a.signed == b.signed => widened(a, b.bits),
            BinaryOp::And if unsigned.bits < 32 || signed.bits == 64 && unsigned.bits == 32 => {
                widened(signed, 2 * unsigned.bits)
            }
            BinaryOp::And => self.integer_type(unsigned),
            _ => self.integer_result(op, operands),
        }
    }

    /// Joins strings, or does arithmetic on a `PChar`.
    fn text_operation(
        &mut self,
        op: BinaryOp,
        [left, right]: [Expr; 2],
        span: Span,
    ) -> Option<Expr> {
        let is_arithmetic =
            op == BinaryOp::Subtract || self.is_integer(left.ty) || self.is_integer(right.ty);
        let [left, right] = [left, right].map(|operand| match self.char_array_length(operand.ty) {
            Some(_) if is_arithmetic => self.conversion(operand, self.basic.pchar),
            _ => self.typed_address(operand),
        });
        let (a, b) = (left.ty, right.ty);
        if self.is_pointer(a) && self.is_integer(b) {
            return self
                .domain(a)
                .map(|_| operation(op, [left, right], a, span));
        } else if op == BinaryOp::Subtract {
            let ty = self.signed_type(64);
            return (self.is_pchar(a) && self.is_pchar(b))
                .then(|| operation(op, [left, right], ty, span));
        } else if self.is_integer(a) && self.is_pchar(b) {
            return Some(operation(op, [right, left], b, span));
        }
        let joins = |ty| self.is_textual(ty) || self.is_pchar(ty);
        (joins(a) && joins(b) && !(self.is_pchar(a) && self.is_pchar(b)))
            .then(|| self.concatenation([left, right], span))
    }

    fn concatenation(&mut self, operands: [Expr; 2], span: Span) -> Expr {
        let parts = self
            .constant_bytes(&operands[0])
            .zip(self.constant_bytes(&operands[1]));
        let joined = parts.map(|(a, b)| [a, b].concat());
        match joined {
            Some(bytes) if bytes.len() > LONGEST_MADE_STRING => {
                self.error(
                    span,
                    problem::ConstantFault("a string of more than 65535 characters"),
                );
                self.invalid(span)
            }
            // Such a constant is too long for a string, but not for a `PChar` or an array.
            Some(bytes) if bytes.len() > usize::from(u8::MAX) => self.string_literal(&bytes, span),
            _ => {
                let operands = operands.map(|operand| self.as_string(operand));
                let value = joined.map(|bytes| Value::String(bytes.into()));
                Expr {
                    value,
                    ..operation(BinaryOp::Add, operands, self.basic.string, span)
                }
            }
        }
    }
}

const RELATIONAL: &str = "6.7.2.5";

/// The operation, and the clause that defines it.
fn meaning(operator: Operator) -> (BinaryOp, &'static str) {
    const ARITHMETIC: &str = "6.7.2.2";
    const BOOLEAN: &str = "6.7.2.3";
    match operator {
        Operator::Add => (BinaryOp::Add, ARITHMETIC),
        Operator::Subtract => (BinaryOp::Subtract, ARITHMETIC),
        Operator::Multiply => (BinaryOp::Multiply, ARITHMETIC),
        Operator::Divide => (BinaryOp::Divide, ARITHMETIC),
        Operator::Div => (BinaryOp::Div, ARITHMETIC),
        Operator::Mod => (BinaryOp::Mod, ARITHMETIC),
        Operator::Shl => (BinaryOp::Shl, ARITHMETIC),
        Operator::Shr => (BinaryOp::Shr, ARITHMETIC),
        Operator::And => (BinaryOp::And, BOOLEAN),
        Operator::Or => (BinaryOp::Or, BOOLEAN),
        Operator::Xor => (BinaryOp::Xor, BOOLEAN),
        Operator::Equal => (BinaryOp::Equal, RELATIONAL),
        Operator::NotEqual => (BinaryOp::NotEqual, RELATIONAL),
        Operator::Less => (BinaryOp::Less, RELATIONAL),
        Operator::LessEqual => (BinaryOp::LessEqual, RELATIONAL),
        Operator::Greater => (BinaryOp::Greater, RELATIONAL),
        Operator::GreaterEqual => (BinaryOp::GreaterEqual, RELATIONAL),
        Operator::In => (BinaryOp::In, RELATIONAL),
    }
}
