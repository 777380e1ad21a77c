//! The arithmetic and Boolean operators (6.7.2), and Turbo's operators on bits and strings.

use super::{LONGEST_MADE_STRING, fold, node};
use crate::check::body::BodyChecker;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::Feature;
use crate::program::{BinaryOp, Expr, ExprKind, IntegerType, TypeId, UnaryOp, Value};
use crate::span::Span;
use crate::syntax::ast::{self, Operator, UnaryOperator};

pub fn operation(op: BinaryOp, [left, right]: [Expr; 2], ty: TypeId, span: Span) -> Expr {
    node(
        ExprKind::Binary(op, Box::new(left), Box::new(right)),
        ty,
        span,
    )
}

impl BodyChecker<'_, '_> {
    pub fn unary(&mut self, operator: UnaryOperator, operand: &ast::Expr, span: Span) -> Expr {
        if operator == UnaryOperator::Address {
            return match self.env.require(Feature::AddressOf, span) {
                true => self.address(operand, span),
                false => self.types().invalid(span),
            };
        }
        let operand = self.expression(operand);
        let ty = operand.ty;
        let (symbol, clause) = match operator {
            _ if self.types().is_invalid(ty) => return operand,
            UnaryOperator::Not if self.types().is_boolean(ty) => {
                return self.complement(operand, span);
            }
            UnaryOperator::Not if self.types().is_integer(ty) => {
                return match self.env.require(Feature::BitOperator, span) {
                    true => self.complement(operand, span),
                    false => self.types().invalid(span),
                };
            }
            UnaryOperator::Plus
                if self.types().is_number(ty)
                    || self.types().has_short_strings() && self.types().is_textual(ty) =>
            {
                return operand;
            }
            UnaryOperator::Minus if self.types().is_number(ty) => {
                return self.negation(operand, span);
            }
            UnaryOperator::Plus => ("+", "6.7.2.2"),
            UnaryOperator::Minus => ("-", "6.7.2.2"),
            _ => ("not", "6.7.2.3"),
        };
        let clause = if self.in_constant { "6.3" } else { clause };
        self.report(
            problem::Operand(symbol, self.types().describe(ty))
                .at(span)
                .under(clause),
        );
        self.types().invalid(span)
    }

    fn negation(&mut self, operand: Expr, span: Span) -> Expr {
        let ty = match operand.ordinal() {
            _ if self.types().is_real(operand.ty) => operand.ty,
            Some(value) => self
                .types()
                .integer_holding(-value, value)
                .unwrap_or(self.types().signed_type(64)),
            None => (self.types().signed_result(&operand)).unwrap_or(self.types().signed_type(64)),
        };
        let outcome = match operand.value {
            Some(Value::Ordinal(value)) if self.types().has_narrow_sums() => {
                let long = IntegerType::signed(self.rules().long_bits);
                let is_long = self.types().holds(self.types().long_type(), value);
                let value = if is_long {
                    fold::wrap(-value, long)
                } else {
                    -value
                };
                self.types().within(value, ty)
            }
            Some(Value::Ordinal(value)) => self.types().within(-value, ty),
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
        let (ty, value) = match (operand.ordinal(), self.types().bit_type(&operand)) {
            (value, _) if self.types().is_boolean(operand.ty) => {
                (self.env.basic.boolean, value.map(|it| (it == 0).into()))
            }
            (Some(value), _) => {
                let value = i128::from(!(value as i64));
                (
                    self.types()
                        .integer_holding(value, !value)
                        .unwrap_or(operand.ty),
                    Some(value),
                )
            }
            (None, integer) => {
                let own = self.types().own_result(&operand);
                (own.unwrap_or(self.types().integer_type(integer)), None)
            }
        };
        let value = value.map(Value::Ordinal);
        Expr {
            kind: ExprKind::Unary(UnaryOp::Not, Box::new(operand)),
            ty,
            span,
            value,
        }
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
            BinaryOp::Xor => !self.env.require(Feature::Xor, symbol),
            BinaryOp::And | BinaryOp::Or | BinaryOp::Shl | BinaryOp::Shr
                if self.types().is_integer(a) && self.types().is_integer(b) =>
            {
                !self.env.require(Feature::BitOperator, symbol)
            }
            _ => false,
        };
        if self.types().is_invalid(a) || self.types().is_invalid(b) || is_refused {
            return self.types().invalid(span);
        }
        let checked = match clause {
            RELATIONAL => self.comparison(op, operands, span),
            _ => self.arithmetic(op, operands, span),
        };
        checked.unwrap_or_else(|| {
            let [a_words, b_words] = [a, b].map(|ty| self.types().describe(ty));
            let text = self.env.source.quote(symbol).to_ascii_lowercase();
            let report = problem::Operands(text, a_words.clone(), b_words.clone()).at(symbol);
            let mut report = report.under(clause).see(left, a_words).see(right, b_words);
            report.help = self.operator_help(op, a, b).map(Into::into);
            self.report(report);
            self.types().invalid(span)
        })
    }

    fn operator_help(&self, op: BinaryOp, a: TypeId, b: TypeId) -> Option<&'static str> {
        use BinaryOp::*;
        Some(match op {
            And | Or if self.types().is_boolean(a) != self.types().is_boolean(b) => {
                "`and` and `or` bind tighter than a comparison: put each comparison in parentheses"
            }
            Div if self.types().is_number(a) && self.types().is_number(b) => {
                "`/` divides real numbers"
            }
            Add if self.types().is_textual(a) && self.types().is_textual(b) => {
                "`--dialect turbo` joins strings with `+`"
            }
            Less | Greater if self.types().compatible_sets(a, b) => {
                "sets are compared with `=`, `<>`, `<=` and `>=`"
            }
            Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual
                if self.types().is_textual(a) && self.types().is_textual(b) =>
            {
                "strings that are compared must have the same length"
            }
            _ => return None,
        })
    }

    fn arithmetic(&mut self, op: BinaryOp, operands: [Expr; 2], span: Span) -> Option<Expr> {
        use BinaryOp::*;
        let [a, b] = [operands[0].ty, operands[1].ty];
        let are_integers = self.types().is_integer(a) && self.types().is_integer(b);
        let common = (are_integers && op != Divide)
            .then(|| self.types().common_result(op, &operands))
            .flatten();
        let (ty, operands) = match op {
            _ if common.is_some() => (common?, operands),
            And | Or | Xor if self.types().is_boolean(a) && self.types().is_boolean(b) => {
                (self.env.basic.boolean, operands)
            }
            And | Or | Xor | Shl | Shr if are_integers => {
                (self.types().bit_result(op, &operands), operands)
            }
            Add | Subtract | Multiply | Div | Mod if are_integers => {
                (self.types().integer_result(op, &operands), operands)
            }
            Add | Subtract | Multiply | Divide
                if self.types().is_number(a) && self.types().is_number(b) =>
            {
                return Some(self.real_operation(op, operands, span));
            }
            Add | Subtract | Multiply if self.types().compatible_sets(a, b) => {
                return Some(self.set_operation(op, operands, span));
            }
            Add | Subtract if self.types().has_short_strings() => {
                return self.text_operation(op, operands, span);
            }
            _ => return None,
        };
        let outcome = match operands[0].ordinal().zip(operands[1].ordinal()) {
            Some((a, b)) if common.is_some() => {
                let long = IntegerType::signed(self.rules().long_bits);
                fold::wrapping(op, a, b, long).map(|it| Some(Value::Ordinal(it)))
            }
            Some((a, b)) => {
                fold::integers(op, a, b, self.rules().modulo).and_then(|value| match op {
                    And | Or | Xor | Shl | Shr => Ok(self
                        .env
                        .program
                        .storage(ty)
                        .map(|it| Value::Ordinal(fold::wrap(value, it)))),
                    _ => self.types().within(value, ty),
                })
            }
            None => Ok(None),
        };
        Some(self.folded(operation(op, operands, ty, span), outcome))
    }

    /// Joins strings, or does arithmetic on a `PChar`.
    fn text_operation(
        &mut self,
        op: BinaryOp,
        [left, right]: [Expr; 2],
        span: Span,
    ) -> Option<Expr> {
        let is_arithmetic = op == BinaryOp::Subtract
            || self.types().is_integer(left.ty)
            || self.types().is_integer(right.ty);
        let [left, right] =
            [left, right].map(|operand| match self.types().char_array_length(operand.ty) {
                Some(_) if is_arithmetic => self.conversion(operand, self.env.basic.pchar),
                _ => self.typed_address(operand),
            });
        let (a, b) = (left.ty, right.ty);
        if self.types().is_pointer(a) && self.types().is_integer(b) {
            return self
                .types()
                .domain(a)
                .map(|_| operation(op, [left, right], a, span));
        } else if op == BinaryOp::Subtract {
            let ty = self.types().signed_type(64);
            return (self.types().is_pchar(a) && self.types().is_pchar(b))
                .then(|| operation(op, [left, right], ty, span));
        } else if self.types().is_integer(a) && self.types().is_pchar(b) {
            return Some(operation(op, [right, left], b, span));
        }
        let joins = |ty| self.types().is_textual(ty) || self.types().is_pchar(ty);
        (joins(a) && joins(b) && !(self.types().is_pchar(a) && self.types().is_pchar(b)))
            .then(|| self.concatenation([left, right], span))
    }

    fn concatenation(&mut self, operands: [Expr; 2], span: Span) -> Expr {
        let parts = self
            .types()
            .constant_bytes(&operands[0])
            .zip(self.types().constant_bytes(&operands[1]));
        let joined = parts.map(|(a, b)| [a, b].concat());
        match joined {
            Some(bytes) if bytes.len() > LONGEST_MADE_STRING => {
                self.error(
                    span,
                    problem::ConstantFault("a string of more than 65535 characters"),
                );
                self.types().invalid(span)
            }
            // Such a constant is too long for a string, but not for a `PChar` or an array.
            Some(bytes) if bytes.len() > usize::from(u8::MAX) => self.string_literal(&bytes, span),
            _ => {
                let operands = operands.map(|operand| self.as_string(operand));
                let value = joined.map(|bytes| Value::String(bytes.into()));
                Expr {
                    value,
                    ..operation(BinaryOp::Add, operands, self.env.basic.string, span)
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
