//! Expressions of pointer and procedural types.

use super::Expander;
use super::value::{is_variable_access, operation};
use crate::analysis::walk::Access;
use crate::program::{Expr, ExprKind, TypeId, TypeKind};
use crate::steps::{Constant, Kind, OrdinalOp, PointerOp, Value};

impl Expander<'_, '_> {
    pub(super) fn pointer(&mut self, expr: &Expr) -> Value {
        let (op, operands) = match &expr.kind {
            _ if expr.value == Some(Constant::Nil) => {
                return operation(Kind::Literal { is_written: true }, [], expr);
            }
            ExprKind::Cast(number) if self.is_short_number(number.ty) => {
                let far = self.far(expr);
                return self.near(far, expr.ty);
            }
            ExprKind::Convert(operand) => self.converted_pointer(operand, true),
            ExprKind::Cast(operand) => self.converted_pointer(operand, false),
            ExprKind::Reinterpret(operand) if self.is_address(operand.ty) => {
                self.converted_pointer(operand, false)
            }
            &ExprKind::Routine(id) => (PointerOp::Routine { id, is_bare: false }, Vec::new()),
            ExprKind::Address(variable) => (
                PointerOp::Address,
                vec![self.place(variable, Access::Escape)],
            ),
            ExprKind::TypeOf(ty) => (PointerOp::Table(*ty), Vec::new()),
            ExprKind::Function(_, arguments) => (
                PointerOp::TableOf,
                vec![self.place(&arguments[0], Access::Locate)],
            ),
            ExprKind::New(constructor) => {
                return self.allocation(expr.ty, constructor.as_deref(), expr.span);
            }
            ExprKind::Binary(op, start, distance) => (
                PointerOp::Offset(*op),
                vec![self.pointer(start), self.ordinal(distance)],
            ),
            ExprKind::Literal | ExprKind::Constant(_) => {
                (self.letters_of_constant(), vec![self.characters(expr)])
            }
            _ => {
                let held = self.fetched(expr);
                return self.near(held, expr.ty);
            }
        };
        operation(Kind::Pointer(op), operands, expr)
    }

    /// The procedural variable itself, if `expr` is `@` of one. Beside `nil` it needs no cast.
    pub(super) fn behind_at<'e>(&self, expr: &'e Expr) -> &'e Expr {
        match &expr.kind {
            ExprKind::Reinterpret(code) | ExprKind::Cast(code)
                if matches!(self.program.kind(code.ty), TypeKind::Routine(_))
                    && matches!(self.program.kind(expr.ty), TypeKind::Pointer(_))
                    && is_variable_access(code)
                    && !self.has_far_type(code) =>
            {
                code
            }
            ExprKind::Convert(inner) if !std::ptr::eq(self.behind_at(inner), &**inner) => {
                self.behind_at(inner)
            }
            _ => expr,
        }
    }

    pub(super) fn address_as_number(&mut self, pointer: &Expr, whole: &Expr) -> Value {
        if self.is_short_number(whole.ty) {
            return self.far(pointer);
        }
        let address = [self.pointer(pointer)];
        operation(Kind::Ordinal(OrdinalOp::Address), address, whole)
    }

    pub(super) fn distance(&mut self, pointers: [&Expr; 2], whole: &Expr) -> Value {
        let pointers = pointers.map(|it| self.pointer(it));
        operation(Kind::Ordinal(OrdinalOp::Distance), pointers, whole)
    }

    fn letters_of_constant(&self) -> PointerOp {
        let is_writable = self.program.memory.writes_characters;
        PointerOp::Letters { is_writable }
    }

    pub(super) fn is_address(&self, ty: TypeId) -> bool {
        matches!(
            self.program.kind(ty),
            TypeKind::Routine(_) | TypeKind::Pointer(_)
        )
    }

    fn converted_pointer(&mut self, operand: &Expr, is_implicit: bool) -> (PointerOp, Vec<Value>) {
        let (op, operand) = match self.program.kind(operand.ty) {
            _ if self.is_address(operand.ty) => {
                (PointerOp::Cast { is_implicit }, self.pointer(operand))
            }
            _ if self.program.is_ordinal(operand.ty) && !is_implicit => {
                (PointerOp::FromOrdinal, self.ordinal(operand))
            }
            TypeKind::Array { .. } if operand.value.is_none() => {
                (PointerOp::Start, self.place(operand, Access::Escape))
            }
            _ => (self.letters_of_constant(), self.characters(operand)),
        };
        (op, vec![operand])
    }
}
