//! Real arithmetic (6.7.2.2, 6.6.6.2).

use super::{OperandWriter, Ordinal};
use crate::c;
use crate::c::build::{int, library_call};
use crate::program::{BinaryOp, Function, Precision, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::steps::{Check, Constant, Kind, RealOp, Value};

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
    fn c_type(self) -> c::Type {
        c::Type::Builtin(match self {
            Format::Float => "float",
            Format::Long => "long double",
            Format::Integer | Format::Double => "double",
        })
    }
}

impl Real {
    pub fn cast(self, format: Format) -> Real {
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

impl<'p> OperandWriter<'_, 'p> {
    pub(super) fn real(&mut self, value: &Value) -> Real {
        let real = self.computed_real(value);
        if value.constant.is_some() || real.format == Format::Integer || !real.expr.is_deep() {
            return real;
        }
        Real {
            expr: self.keep("partial", real.format.c_type(), real.expr),
            ..real
        }
    }

    fn computed_real(&mut self, value: &Value) -> Real {
        let format = self.format(value.ty);
        let (expr, format) = match (&value.kind, &value.constant) {
            (&Kind::Real(RealOp::Arithmetic { op, is_checked }), _) => {
                let left = self.real(value.first());
                return self.real_operation(op, is_checked, left, value);
            }
            (
                &Kind::Real(RealOp::Function {
                    function,
                    is_checked,
                }),
                _,
            ) => {
                return self.real_function(function, is_checked, value);
            }
            (Kind::Real(RealOp::Negate), _) => {
                let operand = self.real(value.first()).at_least(Format::Float);
                (operand.expr.unary(c::UnaryOp::Negate), operand.format)
            }
            (Kind::Convert, _) => return self.converted_real(value),
            (Kind::Keep, _) => return self.kept_real(value.first()),
            (Kind::Check(Check::Finite), _) => match self.real(value.first()) {
                Real {
                    expr,
                    format: Format::Double,
                } => (
                    self.file.check(Runtime::Finite, [expr], value.span),
                    Format::Double,
                ),
                other => return other,
            },
            (&Kind::Named(id), _) => (
                self.file.constant_name(id),
                self.format(self.program[id].expr.ty),
            ),
            (_, &Some(Constant::Real(number))) => return self.real_literal(value, number, format),
            (_, Some(Constant::Extended(written))) => {
                (c::Expr::Number(format!("{written}L").into()), format)
            }
            _ => (self.fetched(value), format),
        };
        Real { expr, format }
    }

    /// A constant expression of C.
    pub fn constant_real(&mut self, constant: &Value) -> c::Expr {
        let (format, computed) = (self.format(constant.ty), self.real(constant));
        match constant.constant {
            Some(Constant::Real(value)) if computed.expr.has_call() => number(value, format),
            _ => computed.at_least(format.min(Format::Double)).expr,
        }
    }

    pub fn format(&self, ty: TypeId) -> Format {
        match self.program.kind(ty) {
            TypeKind::Real(Precision::Single) => Format::Float,
            TypeKind::Real(Precision::Real | Precision::Double) => Format::Double,
            TypeKind::Real(Precision::Extended | Precision::Comp) => Format::Long,
            _ => Format::Integer,
        }
    }

    /// A literal looks as it was written.
    fn real_literal(&self, literal: &Value, value: f64, format: Format) -> Real {
        let written = self.file.sources.text(literal.span);
        let digits = written.split(['e', 'E']).next().unwrap_or_default();
        let is_lost = !value.is_normal() && digits.contains(|c| matches!(c, '1'..='9'));
        if !written.starts_with(|c: char| c.is_ascii_digit())
            || written.parse() != Ok(value)
            || is_lost
        {
            let expr = number(value, format);
            // The x87 reads a literal with more digits, so that it would not be the rounded value.
            let is_rounded = self.facts.rules.rounds_reals
                && format == Format::Double
                && f64::from(value as f32) != value;
            return match is_rounded {
                true => Real { expr, format }.cast(format),
                false => Real { expr, format },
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

    /// The value as a variable of the type of `whole` would hold it.
    fn converted_real(&mut self, whole: &Value) -> Real {
        let operand = whole.first();
        let (from, to) = (self.format(operand.ty), self.format(whole.ty));
        let value = match (&operand.kind, &operand.constant) {
            (Kind::Literal { .. }, &Some(Constant::Real(number))) => {
                self.real_literal(operand, number, to)
            }
            _ if from != Format::Integer => self.real(operand),
            _ => Real::from_integer(self.ordinal(operand), to),
        };
        match self.program.kind(whole.ty) {
            TypeKind::Real(Precision::Comp) if from != Format::Integer => Real {
                expr: library_call("rintl", [value.expr]),
                format: Format::Long,
            },
            _ if value.format > to => value.cast(to),
            _ => value,
        }
    }

    fn kept_real(&mut self, operand: &Value) -> Real {
        let mark = self.body.mark();
        let value = self.real(operand);
        self.body.release(mark);
        let format = match value.format {
            Format::Integer => self.format(operand.ty),
            format => format,
        };
        Real {
            expr: self.keep(&self.hint(operand), format.c_type(), value.expr),
            format,
        }
    }

    fn real_operation(
        &mut self,
        op: BinaryOp,
        is_checked: bool,
        left: Real,
        whole: &Value,
    ) -> Real {
        let right = self.real(&whole.operands[1]);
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
        let expr = match format {
            Format::Double if is_checked => {
                self.file
                    .check(Runtime::Divide, [left.expr, right.expr], whole.span)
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
        Real { expr, format }
    }

    fn real_function(&mut self, function: Function, is_checked: bool, whole: &Value) -> Real {
        let mut value = self.real(whole.first());
        let is_long = self.format(whole.ty) == Format::Long || value.format == Format::Long;
        let format = if is_long {
            Format::Long
        } else {
            Format::Double
        };
        let guard = is_checked.then_some(match function {
            Function::Sqrt => Runtime::Sqrt,
            _ => Runtime::Ln,
        });
        if is_long && (guard.is_some() || function == Function::Sqr) {
            value.expr = self.repeatable("argument", format.c_type(), value.expr);
        }
        let [short, long] = match (function, guard) {
            (_, Some(guard)) if !is_long => {
                return Real {
                    expr: self.file.check(guard, [value.expr], whole.span),
                    format,
                };
            }
            (Function::Sqr, _) if is_long || matches!(value.expr, c::Expr::Name(_)) => {
                let expr = value.expr.clone().binary(c::BinaryOp::Multiply, value.expr);
                return Real { expr, ..value };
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
        Real {
            expr: library_call(if is_long { long } else { short }, [value.expr]),
            format,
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
