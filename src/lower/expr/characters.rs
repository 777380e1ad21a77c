//! The standard's strings (6.4.3.2), which are arrays of characters.

use super::compare::related;
use super::{OperandWriter, Place};
use crate::c;
use crate::c::build::{call, int, library_call};
use crate::limits::LONGEST_C_LITERAL;
use crate::program::{BinaryOp, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::steps::{Kind, TextOp, Value};

impl<'p> OperandWriter<'_, 'p> {
    /// The C literal, or its name, for a constant that has characters.
    pub fn c_string(&mut self, constant: &Value) -> c::Expr {
        let bytes = constant.bytes().cloned().unwrap_or_default();
        match constant.kind {
            Kind::Named(id) => self.file.constant_name(id),
            _ if bytes.len() <= LONGEST_C_LITERAL => c::Expr::String(bytes),
            _ => self.file.string_variable(&bytes, constant.span, true),
        }
    }

    /// The address, of some character type, and the number of the characters.
    pub(super) fn characters(&mut self, whole: &Value) -> (c::Expr, c::Expr) {
        let (characters, ty) = (whole.bare(), whole.ty);
        let (mut start, count) = self.all_characters(characters.first());
        if matches!(whole.kind, Kind::Keep) && !self.program.is_conformant(ty) {
            let c_type = self.file.c_type(ty);
            let copy = self.scratch(&self.hint(whole), c_type, self.program.size_of(ty));
            self.emit(library_call("memcpy", [copy.clone(), start, count.clone()]));
            start = copy;
        }
        if !matches!(
            characters.kind,
            Kind::Text(TextOp::Characters {
                is_terminated: true
            })
        ) {
            return (start, count);
        }
        let start = self.repeatable("letters", c::Type::BYTE.constant().pointer(), start);
        (start.clone(), call(Runtime::CharsLength, [start, count]))
    }

    fn all_characters(&mut self, source: &Value) -> (c::Expr, c::Expr) {
        match source.bytes() {
            Some(bytes) => (self.c_string(source), int(bytes.len() as i128)),
            None if source.is_place() => (self.place(source).expr, self.character_count(source.ty)),
            None if self.program.is_string(source.ty) => {
                let string = self.string(source);
                let string = self.repeatable("string", c::Type::BYTE.constant().pointer(), string);
                (string.clone().offset(1), call(Runtime::Length, [string]))
            }
            None => {
                let letter = self.value(source);
                (self.keep("letter", c::Type::BYTE, letter).address(), int(1))
            }
        }
    }

    pub fn character_count(&mut self, array: TypeId) -> c::Expr {
        match *self.program.kind(array) {
            TypeKind::Array { index, .. } => self.file.element_count(index),
            TypeKind::CharString(length) => int(length.into()),
            _ => self.conformant_count(array),
        }
    }

    /// A constant that has just the characters of an array of type `ty`.
    pub(super) fn literal_array(&mut self, constant: &Value, ty: TypeId) -> Place<'p> {
        let literal = self.c_string(constant);
        let literal = self.defined_literal(literal, constant.bytes().map_or(&[], |it| it));
        Place {
            is_const: true,
            ..Place::new(literal.cast(c::Type::BYTE.constant().pointer()), ty)
        }
    }

    /// A temporary array with characters of another length, which are cut short or padded.
    pub(super) fn fitted_array(&mut self, is_padded: bool, whole: &Value) -> Place<'p> {
        let ty = self.file.c_type(whole.ty);
        let array = self.scratch("letters", ty, self.program.size_of(whole.ty));
        let count = self.character_count(whole.ty);
        if is_padded {
            let (start, length) = self.characters(whole.first());
            self.emit(library_call(
                "memset",
                [array.clone(), c::Expr::Char(b' '), count],
            ));
            self.copy_bytes(array.clone(), start, length, true);
        } else {
            let string = self.string(whole.first());
            self.emit(call(Runtime::StrToChars, [array.clone(), count, string]));
        }
        Place::new(array, whole.ty)
    }

    pub(super) fn compare_characters(
        &mut self,
        op: BinaryOp,
        left: &Value,
        right: &Value,
    ) -> c::Expr {
        let ((first, count), (second, _)) = (self.characters(left), self.characters(right));
        related(op, library_call("memcmp", [first, second, count]), int(0))
    }
}
