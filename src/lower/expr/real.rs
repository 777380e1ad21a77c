//! Real arithmetic (6.7.2.2, 6.6.6.2).

use super::Ordinal;
use super::compare::has_call;
use crate::analysis::checking::Check;
use crate::analysis::walk::Access;
use crate::c;
use crate::c::build::{call, int, library_call};
use crate::lower::Lowerer;
use crate::program::{BinaryOp, Expr, ExprKind, Function, Precision, TypeId, TypeKind, Value};
use crate::runtime::Runtime;

pub struct Real {
    pub expr: c::Expr,
    pub format: Format,
}

/// The C type of a real expression. An integer needs no cast beside a real.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Format {
    Integer,
    Float,
    Double,
    Long,
}

impl Format {
    pub fn is_long(self) -> bool {
        self == Format::Long
    }

    fn c_type(self) -> c::Type {
        c::Type::Builtin(match self {
            Format::Float => "float",
            Format::Long => "long double",
            Format::Integer | Format::Double => "double",
        })
    }
}

impl Real {
    fn cast(self, format: Format) -> Real {
        Real {
            expr: self.expr.cast(format.c_type()),
            format,
        }
    }

    fn at_least(self, format: Format) -> Real {
        if self.format < format {
            self.cast(format)
        } else {
            self
        }
    }
}

impl<'p> Lowerer<'p> {
    pub(in crate::lower) fn real(&mut self, expr: &'p Expr) -> Real {
        let value = self.computed_real(expr);
        if expr.value.is_some() || value.format == Format::Integer || !value.expr.is_deep() {
            return value;
        }
        Real {
            expr: self.keep("partial", value.format.c_type(), value.expr),
            ..value
        }
    }

    fn computed_real(&mut self, expr: &'p Expr) -> Real {
        let format = self.format(expr.ty);
        match (&expr.kind, &expr.value) {
            (ExprKind::Constant(id), Some(Value::Real(_) | Value::Extended(_)))
                if self.program[*id].definition.owner.is_some() =>
            {
                let defined = &self.program[*id].expr;
                Real {
                    expr: self.constant_name(*id),
                    format: self.format(defined.ty),
                }
            }
            (ExprKind::Convert(operand), Some(Value::Real(value)))
                if matches!(operand.value, Some(Value::Extended(_))) =>
            {
                self.real_literal(expr, *value, format)
            }
            (ExprKind::Convert(operand) | ExprKind::Cast(operand), _) => {
                self.converted_real(operand, expr)
            }
            (ExprKind::Unary(_, operand), _) => {
                let operand = self.real(operand).at_least(Format::Float);
                Real {
                    expr: operand.expr.unary(c::UnaryOp::Negate),
                    ..operand
                }
            }
            (ExprKind::Binary(op, left, right), _) => {
                let (left, divisor) = self.real_pair(left, right);
                self.real_operation(*op, left, divisor, right, expr)
            }
            (ExprKind::Function(function, arguments), _) => {
                self.real_function(*function, arguments, expr)
            }
            (_, Some(Value::Real(value))) => self.real_literal(expr, *value, format),
            (_, Some(Value::Extended(written))) => Real {
                expr: c::Expr::Number(format!("{written}L").into()),
                format,
            },
            _ => Real {
                expr: self.fetched(expr),
                format,
            },
        }
    }

    /// A constant expression of C.
    pub(in crate::lower) fn constant_real(&mut self, expr: &'p Expr) -> c::Expr {
        let (format, computed) = (self.format(expr.ty), self.real(expr));
        match expr.value {
            Some(Value::Real(value)) if has_call(&computed.expr) => number(value, format),
            _ => computed.at_least(format.min(Format::Double)).expr,
        }
    }

    pub(in crate::lower) fn format(&self, ty: TypeId) -> Format {
        match self.program.kind(ty) {
            TypeKind::Real(Precision::Single) => Format::Float,
            TypeKind::Real(Precision::Real | Precision::Double) => Format::Double,
            TypeKind::Real(Precision::Extended | Precision::Comp) => Format::Long,
            _ => Format::Integer,
        }
    }

    /// A literal looks as it was written.
    fn real_literal(&self, expr: &Expr, value: f64, format: Format) -> Real {
        let written = self.sources.text(expr.span);
        let digits = written.split(['e', 'E']).next().unwrap_or_default();
        let is_lost = !value.is_normal() && digits.contains(|c| matches!(c, '1'..='9'));
        if !written.starts_with(|c: char| c.is_ascii_digit())
            || written.parse() != Ok(value)
            || is_lost
        {
            return Real {
                expr: number(value, format),
                format,
            };
        }
        let point = if written.contains(['.', 'e', 'E']) {
            ""
        } else {
            ".0"
        };
        Real {
            expr: c::Expr::Number(format!("{written}{point}{}", suffix(value, format)).into()),
            format,
        }
    }

    fn converted_real(&mut self, operand: &'p Expr, whole: &Expr) -> Real {
        let (from, to) = (self.format(operand.ty), self.format(whole.ty));
        let value = match (&operand.kind, &operand.value) {
            (ExprKind::Literal, Some(Value::Real(value))) => self.real_literal(operand, *value, to),
            _ if from != Format::Integer => self.real(operand),
            _ => {
                let integer = self.ordinal(operand);
                Real::from_integer(integer, to)
            }
        };
        self.stored_real(value, operand.ty, whole.ty)
    }

    /// `value`, of type `from`, as a variable of type `to` would hold it.
    pub(in crate::lower) fn stored_real(&self, value: Real, from: TypeId, to: TypeId) -> Real {
        let is_comp = |ty| matches!(self.program.kind(ty), TypeKind::Real(Precision::Comp));
        match self.format(to) {
            _ if is_comp(to) && self.format(from) != Format::Integer => Real {
                expr: library_call("rintl", [value.expr]),
                format: Format::Long,
            },
            format if value.format > format => value.cast(format),
            _ => value,
        }
    }

    pub(super) fn real_pair(&mut self, left: &'p Expr, right: &'p Expr) -> (Real, Real) {
        let (is_early, mark) = (
            self.must_precede(left, Access::Read, right),
            self.body.mark(),
        );
        let mut first = self.real(left);
        if is_early {
            self.body.release(mark);
            let format = if first.format == Format::Integer {
                self.format(left.ty)
            } else {
                first.format
            };
            first = Real {
                expr: self.keep(&self.hint(left), format.c_type(), first.expr),
                format,
            };
        }
        (first, self.real(right))
    }

    /// `operand` is the Pascal of `right`, and `whole` has the type and the place of the result.
    pub(in crate::lower) fn real_operation(
        &mut self,
        op: BinaryOp,
        left: Real,
        right: Real,
        operand: &Expr,
        whole: &Expr,
    ) -> Real {
        let wanted = self.format(whole.ty);
        let left = if right.format < wanted {
            left.at_least(wanted)
        } else {
            left
        };
        let format = left.format.max(right.format);
        let c_op = match op {
            BinaryOp::Add => c::BinaryOp::Add,
            BinaryOp::Subtract => c::BinaryOp::Subtract,
            BinaryOp::Multiply => c::BinaryOp::Multiply,
            _ => c::BinaryOp::Divide,
        };
        let is_checked = c_op == c::BinaryOp::Divide
            && match operand.value {
                Some(Value::Real(divisor)) => divisor == 0.0,
                Some(Value::Ordinal(divisor)) => divisor == 0,
                _ => self.checks(Check::Other, whole.span),
            };
        let result = match format {
            Format::Double if is_checked => {
                self.check(Runtime::Divide, [left.expr, right.expr], whole.span)
            }
            _ if is_checked => {
                let divisor = self.repeatable("divisor", format.c_type(), right.expr);
                self.emit_check(
                    Runtime::Divide,
                    [
                        int(1),
                        divisor.clone().binary(c::BinaryOp::NotEqual, int(0)),
                    ],
                    whole.span,
                );
                left.expr.binary(c_op, divisor.cast(format.c_type()))
            }
            _ => left.expr.binary(c_op, right.expr),
        };
        self.finite(
            Real {
                expr: result,
                format,
            },
            whole,
        )
    }

    fn finite(&mut self, value: Real, whole: &Expr) -> Real {
        let is_known = matches!(whole.value, Some(Value::Real(known)) if known.is_finite());
        if !self.facts.checking.is_full() || value.format != Format::Double || is_known {
            return value;
        }
        Real {
            expr: self.check(Runtime::Finite, [value.expr], whole.span),
            ..value
        }
    }

    fn real_function(&mut self, function: Function, arguments: &'p [Expr], whole: &Expr) -> Real {
        let Some(argument) = arguments.first() else {
            return Real {
                expr: call(Runtime::RandomReal, []),
                format: Format::Double,
            };
        };
        let mut value = self.real(argument);
        let is_long = self.format(whole.ty) == Format::Long || value.format == Format::Long;
        let format = if is_long {
            Format::Long
        } else {
            Format::Double
        };
        let guard = match function {
            _ if whole.value.is_some() || !self.checks(Check::Other, whole.span) => None,
            Function::Sqrt => Some(Runtime::Sqrt),
            Function::Ln => Some(Runtime::Ln),
            _ => None,
        };
        if is_long && (guard.is_some() || function == Function::Sqr) {
            value.expr = self.repeatable("argument", format.c_type(), value.expr);
        }
        let [short, long] = match (function, guard) {
            (_, Some(guard)) if !is_long => {
                return Real {
                    expr: self.check(guard, [value.expr], whole.span),
                    format,
                };
            }
            (Function::Sqr, _) if is_long || matches!(value.expr, c::Expr::Name(_)) => {
                let square = value.expr.clone().binary(c::BinaryOp::Multiply, value.expr);
                return self.finite(
                    Real {
                        expr: square,
                        ..value
                    },
                    whole,
                );
            }
            (Function::Sqr, _) => [Runtime::SqrReal.name(); 2],
            (Function::Abs, _) => ["fabs", "fabsl"],
            (Function::Sin, _) => ["sin", "sinl"],
            (Function::Cos, _) => ["cos", "cosl"],
            (Function::Exp, _) => ["exp", "expl"],
            (Function::Ln, _) => ["log", "logl"],
            (Function::Sqrt, _) => ["sqrt", "sqrtl"],
            (Function::ArcTan, _) => ["atan", "atanl"],
            (Function::Frac, _) => [Runtime::Frac, Runtime::FracExtended].map(Runtime::name),
            _ => ["trunc", "truncl"],
        };
        guard
            .into_iter()
            .for_each(|guard| self.emit_check(guard, [value.expr.clone()], whole.span));
        let result = Real {
            expr: library_call(if is_long { long } else { short }, [value.expr]),
            format,
        };
        if matches!(function, Function::Sqr | Function::Exp) {
            self.finite(result, whole)
        } else {
            result
        }
    }
}

impl Real {
    pub fn from_integer(integer: Ordinal, format: Format) -> Real {
        // Compilers warn of a constant that the conversion would round.
        let is_exact =
            integer.held.magnitude().low < 1 << if format == Format::Float { 24 } else { 53 };
        match integer.expr {
            c::Expr::Int(value) if is_exact => Real {
                expr: number(value as f64, format),
                format,
            },
            expr if is_exact => Real {
                expr,
                format: Format::Integer,
            },
            expr => Real {
                expr,
                format: Format::Integer,
            }
            .cast(format),
        }
    }

    pub fn double(expr: c::Expr) -> Real {
        Real {
            expr,
            format: Format::Double,
        }
    }
}

fn suffix(value: f64, format: Format) -> &'static str {
    match format {
        Format::Float if (value as f32).is_normal() || value == 0.0 => "f",
        Format::Long => "L",
        _ => "",
    }
}

fn number(value: f64, format: Format) -> c::Expr {
    let magnitude = match value.is_finite() {
        true if format == Format::Long && value.abs() == std::f64::consts::PI => {
            c::Expr::Number("3.14159265358979323846L".into())
        }
        true => c::Expr::Number(format!("{:?}{}", value.abs(), suffix(value, format)).into()),
        false => c::Expr::Builtin("HUGE_VAL"),
    };
    if value.is_sign_negative() {
        magnitude.unary(c::UnaryOp::Negate)
    } else {
        magnitude
    }
}
