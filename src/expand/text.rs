//! The standard's strings, which are arrays of characters (6.4.3.2), and Turbo Pascal's.

use std::rc::Rc;

use super::Expander;
use super::value::{is_variable_access, operation, unconverted};
use crate::analysis::walk::Access;
use crate::dialect::CharacterModel;
use crate::program::{Expr, ExprKind, TypeId, TypeKind};
use crate::steps::build::{detail, literal, node};
use crate::steps::{Constant, Detail, Kind, TextOp, Value};

impl Expander<'_, '_> {
    /// A constant with these characters as a C string, by its name if it has one.
    pub(super) fn c_string(&self, expr: &Expr, bytes: &Rc<[u8]>) -> Value {
        let has_same_bytes =
            |other: &Expr| matches!(&other.value, Some(Constant::String(own)) if own == bytes);
        let text = literal(
            Constant::String(bytes.clone()),
            TypeId::default(),
            expr.span,
        );
        match &expr.kind {
            &ExprKind::Constant(id)
                if has_same_bytes(&self.program[id].expr)
                    && self.program[id].definition.owner.is_some() =>
            {
                let kind = Kind::Named(id);
                Value { kind, ..text }
            }
            ExprKind::Convert(operand) if has_same_bytes(operand) => self.c_string(operand, bytes),
            _ => text,
        }
    }

    /// A value of any type that converts to a counted string.
    pub(super) fn string(&mut self, expr: &Expr) -> Value {
        let (program, bare) = (self.program, unconverted(expr));
        let (op, operands) = match (&expr.value, &expr.kind, program.kind(expr.ty)) {
            (Some(Constant::String(_)), ..) if program.is_character(bare.ty) => {
                (TextOp::FromCharacter, vec![self.ordinal(bare)])
            }
            (Some(Constant::String(bytes)), ..) => {
                let ty = program.required.string;
                return Value {
                    ty,
                    ..self.c_string(expr, bytes)
                };
            }
            (_, ExprKind::Convert(operand), TypeKind::String { .. }) => {
                return self.string(operand);
            }
            (_, ExprKind::Call(_), TypeKind::String { .. }) => return self.fetched(expr),
            (_, _, TypeKind::String { .. }) if is_variable_access(expr) => return self.whole(expr),
            _ if program.is_character(expr.ty) => (TextOp::FromCharacter, vec![self.ordinal(expr)]),
            (_, _, TypeKind::Pointer(_)) => (TextOp::FromPointer, vec![self.pointer(expr)]),
            (_, ExprKind::Function(_, arguments), _) => {
                let string = self.string(&arguments[0]);
                let [index, count] = [1, 2].map(|position| self.ordinal(&arguments[position]));
                (TextOp::Copy, vec![string, index, count])
            }
            (_, ExprKind::Binary(_, left, _), _) => {
                let is_stepwise = matches!(unconverted(left).kind, ExprKind::Binary(..));
                (TextOp::Concat { is_stepwise }, self.concatenated(expr))
            }
            _ if self.facts.rules.converts_up_to_nul => {
                (TextOp::FromCharacters, vec![self.text_of_array(expr)])
            }
            _ => (TextOp::FromCharacters, vec![self.characters(expr)]),
        };
        Value {
            constant: (expr.value.clone()).filter(|it| matches!(it, Constant::String(_))),
            ..node(Kind::Text(op), operands, program.required.string, expr.span)
        }
    }

    /// The operands of a chain of concatenations, in order.
    fn concatenated(&mut self, expr: &Expr) -> Vec<Value> {
        let (mut parts, mut rest) = (Vec::new(), expr);
        while let Expr {
            kind: ExprKind::Binary(_, left, right),
            ty,
            value: None,
            ..
        } = unconverted(rest)
            && self.program.is_string(*ty)
        {
            parts.push(&**right);
            rest = left;
        }
        parts.push(rest);
        parts.iter().rev().map(|part| self.string(part)).collect()
    }

    /// The characters of an array. In Turbo Pascal, one that starts at zero holds a C string.
    pub(super) fn text_of_array(&mut self, array: &Expr) -> Value {
        let is_terminated = self.facts.rules.characters == CharacterModel::Counted
            && self.program.starts_at_zero(array.ty);
        Value {
            kind: Kind::Text(TextOp::Characters { is_terminated }),
            ..self.characters(array)
        }
    }

    /// All the characters of a value of any type that has some.
    pub(super) fn characters(&mut self, expr: &Expr) -> Value {
        let source = match &expr.value {
            Some(Constant::String(bytes)) => self.c_string(expr, bytes),
            &Some(Constant::Ordinal(code)) => {
                let letter = Constant::String([code as u8].into());
                literal(letter, TypeId::default(), expr.span)
            }
            _ if self.program.is_string(expr.ty) => self.string(expr),
            _ if !self.program.is_sequence(expr.ty) => self.value(expr),
            _ => self.place(expr, Access::Read),
        };
        let is_terminated = false;
        operation(
            Kind::Text(TextOp::Characters { is_terminated }),
            [source],
            expr,
        )
    }

    /// A constant, or a converted value, as an array of characters.
    pub(super) fn character_array(&mut self, expr: &Expr) -> Value {
        if let Some(Constant::String(bytes)) = &expr.value
            && bytes.len() as u64 == self.program.size_of(expr.ty)
        {
            return self.c_string(expr, bytes);
        }
        let is_padded = self.facts.rules.characters == CharacterModel::Padded;
        let source = match is_padded {
            true => self.characters(unconverted(expr)),
            false => self.string(unconverted(expr)),
        };
        source.giving(Kind::Text(TextOp::Fitted { is_padded }), expr.ty, expr.span)
    }

    /// Whether converting `array` to `ty` leaves its bytes as they are.
    pub(super) fn is_same_sequence(&self, array: &Expr, ty: TypeId) -> bool {
        let program = self.program;
        let is_array = |ty| program.is_sequence(ty) && !program.is_string(ty);
        is_array(array.ty) && is_array(ty) && program.size_of(array.ty) == program.size_of(ty)
    }

    /// The most characters that a string variable holds.
    pub(super) fn capacity(&self, variable: &Expr) -> Value {
        let open = match variable.kind {
            ExprKind::Variable(id) if self.program.is_open_string(variable.ty) => Some(id),
            _ => None,
        };
        detail(Detail::Capacity(open), variable.ty)
    }
}
