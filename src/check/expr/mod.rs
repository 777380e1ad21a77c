//! Expressions (6.7) and constants (6.3).

mod access;
mod addressing;
mod argument;
mod call;
mod cast;
mod comparison;
mod convert;
mod designator;
pub mod fold;
mod mention;
mod operator;
mod real;
mod set;

pub use addressing::widen_counts;
pub use designator::{Context, Designator};
pub use operator::operation;

use super::body::BodyChecker;
use super::types::Need;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::Feature;
use crate::program::{Expr, ExprKind, IntegerType, TypeId, Value};
use crate::span::Span;
use crate::syntax::ast::{self, Radix, UnaryOperator};

/// The most characters of a constant that is joined from others, or padded.
const LONGEST_MADE_STRING: usize = 65_535;

pub fn node(kind: ExprKind, ty: TypeId, span: Span) -> Expr {
    Expr {
        kind,
        ty,
        span,
        value: None,
    }
}

pub fn literal(value: Value, ty: TypeId, span: Span) -> Expr {
    Expr {
        kind: ExprKind::Literal,
        ty,
        span,
        value: Some(value),
    }
}

pub fn ordinal_literal(value: i128, ty: TypeId, span: Span) -> Expr {
    literal(Value::Ordinal(value), ty, span)
}

impl BodyChecker<'_, '_> {
    pub fn expression(&mut self, expr: &ast::Expr) -> Expr {
        let span = expr.span;
        match &expr.kind {
            ast::ExprKind::Integer { value, radix } => self.integer_literal(*value, *radix, span),
            ast::ExprKind::Real(value) => self.real_literal(*value, span),
            ast::ExprKind::String(bytes) => self.string_literal(bytes, span),
            ast::ExprKind::Nil => literal(Value::Nil, self.env.basic.nil, span),
            ast::ExprKind::Name(_) | ast::ExprKind::Inherited(_) | ast::ExprKind::Select { .. } => {
                let designator = self.designator(expr, Context::Value);
                self.value_of(designator)
            }
            ast::ExprKind::Set(members) => self.set_constructor(members, span),
            ast::ExprKind::Parenthesized(inner) => self.expression(inner),
            ast::ExprKind::Unary { operator, operand } => self.unary(*operator, operand, span),
            ast::ExprKind::Chain { first, rest } => {
                let mut left = self.expression(first);
                for operation in rest {
                    let right = self.expression(&operation.operand);
                    let span = first.span.to(operation.operand.span);
                    left = self.binary(
                        operation.operator,
                        operation.operator_span,
                        [left, right],
                        span,
                    );
                }
                left
            }
            ast::ExprKind::ScanTest { .. } => {
                self.error(
                    span,
                    problem::Misplaced(self.env.source.quote(span), "in a call of `scan`"),
                );
                self.types().invalid(span)
            }
            ast::ExprKind::Unsupported(syntax) => {
                self.env.note_unsupported_syntax(syntax);
                self.types().invalid(span)
            }
        }
    }

    /// An expression that will be converted to `ty`. Where that is a procedural type, a
    /// routine's name is not a call.
    pub fn expression_for(&mut self, expr: &ast::Expr, ty: TypeId) -> Expr {
        if self.types().signature(ty).is_some() {
            self.routine_value(expr)
        } else if self.types().is_invalid(ty) {
            self.check_loosely(expr);
            self.types().invalid(expr.span)
        } else {
            self.expression(expr)
        }
    }

    /// Looks for errors in something whose purpose is not known, after an error.
    pub fn check_loosely(&mut self, expr: &ast::Expr) {
        if !matches!(expr.kind, ast::ExprKind::ScanTest { .. }) {
            self.designator(expr, Context::Value);
        }
    }

    /// An expression that has a value, or else the invalid type.
    pub fn constant(&mut self, expr: &ast::Expr) -> Expr {
        if !is_standard_constant(expr) {
            self.env.require(Feature::ConstantExpression, expr.span);
        }
        let outer = std::mem::replace(&mut self.in_constant, true);
        let checked = self.expression(expr);
        self.in_constant = outer;
        if checked.value.is_some() {
            return checked;
        } else if !self.types().is_invalid(checked.ty) {
            self.report_not_constant(&checked);
        }
        self.types().invalid(expr.span)
    }

    pub fn report_not_constant(&mut self, value: &Expr) {
        let mut report = problem::NotConstant(self.env.source.quote(value.span)).at(value.span);
        if let ExprKind::Variable(variable) = value.kind {
            report = report.see(
                self.env.program[variable].definition.span,
                "it is a variable",
            );
        }
        self.report(report);
    }

    /// Gives `expr` the outcome of evaluating it. An error in that waits until it is executed,
    /// unless the value is needed now; Turbo Pascal needs every ordinal one.
    pub fn folded(&mut self, expr: Expr, outcome: fold::Outcome) -> Expr {
        match outcome {
            Ok(value) => Expr { value, ..expr },
            Err(fault)
                if self.in_constant
                    || self.rules().ordinals_fold_early && self.types().is_ordinal(expr.ty) =>
            {
                self.error(expr.span, problem::ConstantFault(fault));
                self.types().invalid(expr.span)
            }
            Err(fault) => {
                self.error(expr.span, problem::AlwaysFails(fault));
                expr
            }
        }
    }

    /// 6.1.5
    fn integer_literal(&mut self, value: u64, radix: Radix, span: Span) -> Expr {
        let value = match radix {
            Radix::Decimal => i128::from(value),
            _ => match IntegerType::signed(self.rules().long_bits) {
                long if u128::from(value) >> long.bits == 0 => fold::wrap(value.into(), long),
                _ => value.into(),
            },
        };
        if let Some(ty) = self.types().integer_holding(value, value) {
            return ordinal_literal(value, ty, span);
        }
        let (_, largest) = self
            .env
            .program
            .bounds(self.env.basic.integer)
            .unwrap_or_default();
        let report = problem::NumberTooLarge(largest).at(span);
        self.report(match i64::try_from(value) {
            Ok(_) => report.advise("`--integer-bits 64` makes `integer` wider"),
            Err(_) => report,
        });
        self.types().invalid(span)
    }

    /// 6.1.7
    pub fn string_literal(&mut self, bytes: &[u8], span: Span) -> Expr {
        let ty = match *bytes {
            [byte] => return ordinal_literal(byte.into(), self.env.basic.char, span),
            _ if self.types().has_short_strings() && bytes.len() <= usize::from(u8::MAX) => {
                self.env.basic.string
            }
            _ => self.env.char_string(bytes.len() as u32),
        };
        literal(Value::String(bytes.into()), ty, span)
    }

    /// `expr` if its type is of the class that `clause` asks for; otherwise an invalid expression.
    pub fn expect(&mut self, expr: Expr, need: Need, clause: &'static str) -> Expr {
        if self.types().is_invalid(expr.ty) || self.types().satisfies(expr.ty, need) {
            return expr;
        }
        let report =
            problem::Mismatch(need.words().into(), self.types().describe(expr.ty)).at(expr.span);
        self.report(report.under(clause));
        self.types().invalid(expr.span)
    }
}

/// 6.3: a string, or a number or a name with an optional sign.
fn is_standard_constant(expr: &ast::Expr) -> bool {
    use ast::ExprKind::{Integer, Name, Real, String, Unary};
    match &expr.kind {
        Unary {
            operator: UnaryOperator::Plus | UnaryOperator::Minus,
            operand,
        } => {
            matches!(operand.kind, Integer { .. } | Real(_) | Name(_) | String(_))
        }
        kind => matches!(kind, Integer { .. } | Real(_) | Name(_) | String(_)),
    }
}
