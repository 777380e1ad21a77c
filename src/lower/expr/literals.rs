//! Ordinal constants, which keep their names, operators and spelling.

use super::{OperandWriter, Ordinal, Width};
use crate::analysis::Interval;
use crate::c;
use crate::c::build::{boolean, int, size_of};
use crate::program::{TypeId, TypeKind, VarId, VariableKind};
use crate::steps::{Kind, Value};

impl<'p> OperandWriter<'_, 'p> {
    /// A constant keeps its names and operators, unless they take a call.
    pub(super) fn known_ordinal(&mut self, constant: &Value, value: i128) -> Ordinal {
        let computed = match constant.kind {
            Kind::Named(id) => return Ordinal::constant(self.file.constant_name(id), value),
            Kind::Literal { .. } => None,
            _ => Some(self.computed_ordinal(constant)),
        };
        (computed.filter(|it| !matches!(it.expr, c::Expr::Call(..))))
            .unwrap_or_else(|| self.literal_ordinal(constant, value))
    }

    pub fn literal_ordinal(&mut self, constant: &Value, value: i128) -> Ordinal {
        let literal = match self.program.kind(self.program.host(constant.ty)) {
            TypeKind::Boolean if Interval::BOOLEAN.contains(value) => boolean(value != 0),
            TypeKind::Char if Interval::BYTE.contains(value) => c::Expr::Char(value as u8),
            TypeKind::Enum(members) if (0..members.len() as i128).contains(&value) => {
                self.file.constant_name(members[value as usize])
            }
            _ => self.integer_literal(constant, value),
        };
        Ordinal::constant(literal, value)
    }

    /// `sizeof` of the one variable of a type that has no name, or else of the type.
    pub(super) fn size_of_type(&mut self, ty: TypeId) -> c::Expr {
        let owners = [
            self.file.routine,
            self.program[self.program[self.file.routine].module].body,
        ];
        let is_of_type = |id: &&VarId| {
            self.program[**id].ty == ty
                && matches!(self.program[**id].kind, VariableKind::Declared)
                && self.facts.has_storage(**id)
        };
        let is_spelled_out = self.program[ty].definition.is_none()
            && self.program.is_sequence(ty)
            && self.file.is_in_own_function;
        let mut variables: Vec<_> = owners
            .into_iter()
            .filter(|_| is_spelled_out)
            .flat_map(|owner| self.facts.survey.variables_of(owner))
            .filter(is_of_type)
            .collect();
        variables.dedup();
        match variables[..] {
            [&id] => c::Expr::SizeOf(Box::new(self.variable(id).expr)),
            _ => size_of(self.file.c_type(ty)),
        }
    }

    fn integer_literal(&self, constant: &Value, value: i128) -> c::Expr {
        let is_leaf = matches!(
            constant.kind,
            Kind::Literal { is_written: true } | Kind::Named(_)
        );
        let written = if is_leaf {
            self.file.sources.text(constant.span)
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
            // Turbo Pascal's `$80000000` and above.
            -0x8000_0000..0 if written.len() == 9 && written.starts_with('$') => {
                c::Expr::Number(format!("0x{:08X}", value as u32).into()).cast(c::Type::INT32)
            }
            0x7FFF if is_named => c::Expr::Builtin("INT16_MAX"),
            0x7FFF_FFFF if is_named => c::Expr::Builtin("INT32_MAX"),
            0x7FFF_FFFF_FFFF_FFFF if is_named => c::Expr::Builtin("INT64_MAX"),
            _ => int(value),
        }
    }
}
