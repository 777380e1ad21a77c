//! The standard's strings (6.4.3.2), which are arrays of characters.

use super::compare::related;
use super::{Place, unconverted};
use crate::analysis::walk::Access;
use crate::c;
use crate::c::build::{braces, call, declaration, declarator, int, library_call, name};
use crate::dialect::CharacterModel;
use crate::lower::Lowerer;
use crate::lower::names::Entity;
use crate::program::{BinaryOp, Expr, ExprKind, TypeId, TypeKind, Value};
use crate::runtime::Runtime;
use std::rc::Rc;

/// C99 5.2.4.1
pub const LONGEST_LITERAL: usize = 4095;

impl<'p> Lowerer<'p> {
    /// The C literal, or its name, for a constant with these characters.
    pub(in crate::lower) fn c_string(&mut self, expr: &'p Expr, bytes: &Rc<[u8]>) -> c::Expr {
        let has_same_bytes =
            |other: &Expr| matches!(&other.value, Some(Value::String(own)) if own == bytes);
        match &expr.kind {
            ExprKind::Constant(id) if has_same_bytes(&self.program[*id].expr) => {
                self.constant_name(*id)
            }
            ExprKind::Convert(operand) if has_same_bytes(operand) => self.c_string(operand, bytes),
            _ if bytes.len() <= LONGEST_LITERAL => c::Expr::String(bytes.clone()),
            _ => {
                let entity = Entity::LongString(expr.span.start);
                let array = self.file_scope_name(entity, |this| {
                    format!("text_of_line_{}", this.sources.line(expr.span.start))
                });
                if self.output.is_first_use(entity) {
                    let letters = braces(bytes.iter().chain(&[0]).map(|&byte| c::Expr::Char(byte)));
                    let ty = c::Type::Array(Box::new(c::Type::BYTE.constant()), None);
                    self.in_prelude(&array, |this| {
                        this.output.declare(declaration(
                            c::Storage::Static,
                            vec![declarator(&array, ty, Some(letters))],
                        ))
                    });
                }
                name(&array)
            }
        }
    }

    /// The address, of some character type, and the number of the characters of a value.
    pub(in crate::lower) fn characters(&mut self, expr: &'p Expr) -> (c::Expr, c::Expr) {
        match (&expr.value, self.program.kind(expr.ty)) {
            (Some(Value::String(bytes)), _) => {
                (self.c_string(expr, bytes), int(bytes.len() as i128))
            }
            (Some(Value::Ordinal(code)), _) => (c::Expr::String([*code as u8].into()), int(1)),
            (_, TypeKind::String { .. }) => {
                let string = self.string(expr);
                let string = self.repeatable("string", c::Type::BYTE.constant().pointer(), string);
                (string.clone().offset(1), string.index(int(0)))
            }
            _ if !self.program.is_sequence(expr.ty) => {
                let letter = self.value(expr);
                (self.keep("letter", c::Type::BYTE, letter).address(), int(1))
            }
            _ => {
                let (array, count) = (
                    self.place(expr, Access::Read),
                    self.character_count(expr.ty),
                );
                (self.use_every_byte(array, count.clone(), expr), count)
            }
        }
    }

    /// Characters that later side effects cannot change.
    pub(in crate::lower) fn characters_operand(
        &mut self,
        expr: &'p Expr,
        is_early: bool,
    ) -> (c::Expr, c::Expr) {
        let (start, count) = self.characters(expr);
        if !is_early || matches!(self.program.kind(expr.ty), TypeKind::Conformant { .. }) {
            return (start, count);
        }
        let ty = self.c_type(expr.ty);
        let copy = self.scratch(&self.hint(expr), ty, self.program.size_of(expr.ty));
        self.emit(library_call("memcpy", [copy.clone(), start, count.clone()]));
        (copy, count)
    }

    pub(in crate::lower) fn character_count(&mut self, array: TypeId) -> c::Expr {
        match *self.program.kind(array) {
            TypeKind::Array { index, .. } => self.element_count(index),
            TypeKind::CharString(length) => int(length.into()),
            _ => self.conformant_count(array),
        }
    }

    /// Whether converting `array` to `ty` leaves its bytes as they are.
    pub(in crate::lower) fn is_same_sequence(&self, array: &Expr, ty: TypeId) -> bool {
        let is_array = |ty| {
            self.program.is_sequence(ty)
                && !matches!(self.program.kind(ty), TypeKind::String { .. })
        };
        is_array(array.ty)
            && is_array(ty)
            && self.program.size_of(array.ty) == self.program.size_of(ty)
    }

    /// A constant, or a converted value, as an array of characters.
    pub(super) fn character_array(&mut self, expr: &'p Expr) -> Place<'p> {
        let size = self.program.size_of(expr.ty);
        if let Some(Value::String(bytes)) = expr
            .value
            .as_ref()
            .filter(|it| matches!(it, Value::String(bytes) if bytes.len() as u64 == size))
        {
            let literal = self.c_string(expr, bytes);
            let address = self
                .defined_literal(literal, bytes)
                .cast(c::Type::BYTE.constant().pointer());
            return Place {
                is_const: true,
                ..Place::new(address, expr.ty)
            };
        }
        let ty = self.c_type(expr.ty);
        let array = Place::new(self.scratch("letters", ty, size), expr.ty);
        self.fill_characters(array.clone(), unconverted(expr));
        array
    }

    /// Assigns characters of another length, which are cut short or padded.
    pub(in crate::lower) fn fill_characters(&mut self, array: Place<'p>, source: &'p Expr) {
        let count = self.character_count(array.ty);
        if self.program_rules.characters == CharacterModel::Counted {
            let string = self.string(source);
            return self.emit(call(Runtime::StrToChars, [array.expr, count, string]));
        }
        let (start, length) = self.characters(source);
        let array = self.repeatable_place("target", array);
        self.emit(library_call(
            "memset",
            [array.expr.clone(), c::Expr::Char(b' '), count],
        ));
        self.copy_bytes(array.expr, start, length, true);
    }

    /// 6.7.2.5
    pub(super) fn compare_characters(
        &mut self,
        op: BinaryOp,
        left: &'p Expr,
        right: &'p Expr,
    ) -> c::Expr {
        let (first, count) =
            self.characters_operand(left, self.must_precede(left, Access::Read, right));
        let (second, _) = self.characters(right);
        related(op, library_call("memcmp", [first, second, count]), int(0))
    }
}
