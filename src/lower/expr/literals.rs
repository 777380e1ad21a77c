//! Ordinal constants, which keep their names, operators and spelling.

use super::{Ordinal, Width};
use crate::analysis::Interval;
use crate::c;
use crate::c::build::{boolean, int, size_of};
use crate::lower::Lowerer;
use crate::program::{BinaryOp, Expr, ExprKind, Function, TypeId, TypeKind, VarId, VariableKind};

impl<'p> Lowerer<'p> {
    /// An integer constant expression of C.
    pub(in crate::lower) fn constant_ordinal(&mut self, expr: &'p Expr) -> c::Expr {
        self.value(expr)
    }

    /// A constant keeps its names and operators, where C can work it out to the same value.
    pub(super) fn known_ordinal(&mut self, expr: &'p Expr, value: i128) -> Ordinal {
        let is_ordinal = |operand: &Expr| operand.ordinal().is_some();
        let has_c_form = match &expr.kind {
            ExprKind::Constant(id) if self.program[*id].definition.owner.is_some() => {
                return Ordinal::constant(self.constant_name(*id), value);
            }
            ExprKind::SizeOf(ty) if i128::from(self.program.size_of(*ty)) == value => {
                let expr = self.size_of_type(*ty);
                return Ordinal {
                    expr,
                    range: Interval::point(value),
                    held: Interval::new(0, Interval::INT32.high),
                    width: Width::Foreign,
                };
            }
            ExprKind::Convert(operand) | ExprKind::Cast(operand) => {
                operand.ordinal() == Some(value)
            }
            ExprKind::Unary(_, operand) => is_ordinal(operand),
            ExprKind::Function(Function::Ord | Function::Chr, operands) => {
                operands[0].ordinal() == Some(value)
            }
            ExprKind::Binary(BinaryOp::Mod, left, right) => {
                [left, right].iter().all(|it| it.ordinal() >= Some(0))
            }
            ExprKind::Binary(op, left, right) => {
                super::compare::c_relation(*op).is_none() && is_ordinal(left) && is_ordinal(right)
            }
            _ => false,
        };
        let computed = has_c_form.then(|| self.computed_ordinal(expr));
        match computed.filter(|it| {
            it.range == Interval::point(value) && !matches!(it.expr, c::Expr::Call(..))
        }) {
            Some(computed) => computed,
            None => self.literal_ordinal(expr, value),
        }
    }

    pub(in crate::lower) fn literal_ordinal(&mut self, expr: &Expr, value: i128) -> Ordinal {
        let literal = match self.program.kind(self.program.host(expr.ty)) {
            TypeKind::Boolean if Interval::BOOLEAN.contains(value) => boolean(value != 0),
            TypeKind::Char if Interval::BYTE.contains(value) => c::Expr::Char(value as u8),
            TypeKind::Enum(members) if (0..members.len() as i128).contains(&value) => {
                self.constant_name(members[value as usize])
            }
            _ => self.integer_literal(expr, value),
        };
        Ordinal::constant(literal, value)
    }

    /// `sizeof` of the one variable of a type that has no name, or else of the type.
    fn size_of_type(&mut self, ty: TypeId) -> c::Expr {
        let owners = [
            self.body.routine,
            self.program[self.program[self.body.routine].module].body,
        ];
        let is_of_type = |id: &&VarId| {
            self.program[**id].ty == ty
                && matches!(self.program[**id].kind, VariableKind::Declared)
                && self.has_storage(**id)
        };
        let is_spelled_out = self.program[ty].definition.is_none()
            && self.program.is_sequence(ty)
            && self.body.is_own_function;
        let mut variables: Vec<_> = owners
            .into_iter()
            .filter(|_| is_spelled_out)
            .flat_map(|owner| self.survey.variables_of(owner))
            .filter(is_of_type)
            .collect();
        variables.dedup();
        match variables[..] {
            [&id] => c::Expr::SizeOf(Box::new(self.variable(id).expr)),
            _ => size_of(self.c_type(ty)),
        }
    }

    fn integer_literal(&self, expr: &Expr, value: i128) -> c::Expr {
        let is_leaf = matches!(expr.kind, ExprKind::Literal | ExprKind::Constant(_));
        let written = if is_leaf {
            self.sources.text(expr.span)
        } else {
            "".into()
        };
        let is_named = written.starts_with(|c: char| c.is_ascii_alphabetic());
        match value {
            0.. if written.starts_with('$')
                && written[1..].bytes().all(|digit| digit.is_ascii_hexdigit()) =>
            {
                let suffix = match Ordinal::number(value).width {
                    Width::Int => "",
                    Width::Int64 => "LL",
                    _ => "ULL",
                };
                c::Expr::Number(
                    format!(
                        "0x{value:0digits$X}{suffix}",
                        digits = written.len().min(17) - 1
                    )
                    .into(),
                )
            }
            0x7FFF if is_named => c::Expr::Builtin("INT16_MAX"),
            0x7FFF_FFFF if is_named => c::Expr::Builtin("INT32_MAX"),
            0x7FFF_FFFF_FFFF_FFFF if is_named => c::Expr::Builtin("INT64_MAX"),
            _ => int(value),
        }
    }
}
