//! Expressions (6.7) and variable-accesses (6.5), by the kind of their type.

mod arguments;
mod arithmetic;
mod bits;
mod calls;
mod characters;
mod compare;
mod conversion;
mod functions;
mod indexing;
mod literals;
mod membership;
mod ordinal;
mod place;
mod pointer;
mod real;
mod set_constructor;
mod set_shape;
mod sets;
mod strings;
mod views;

pub use characters::LONGEST_LITERAL;
pub use compare::has_call;
pub use ordinal::{Ordinal, Width};
pub use place::{Alignment, Place};
pub use real::Real;

use super::Lowerer;
use crate::analysis::walk::Access;
use crate::c;
use crate::program::{Expr, ExprKind, TypeKind};

impl<'p> Lowerer<'p> {
    /// The value of `expr`, ready to be assigned or passed as its type. That of an array or a
    /// string is its address.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub(super) fn value(&mut self, expr: &'p Expr) -> c::Expr {
        match self.program.kind(expr.ty) {
            TypeKind::Real(_) => self.real(expr).expr,
            TypeKind::Set { .. } => self.set(expr, self.shape_of(expr.ty)),
            TypeKind::Pointer(_) | TypeKind::Routine(_) => self.pointer(expr),
            TypeKind::String { .. } => self.string(expr),
            TypeKind::Record(_) => {
                if let ExprKind::Call(call) = &expr.kind
                    && !self.facts.is_returned_by_address(expr.ty)
                {
                    return self.function_call(call, None);
                }
                self.whole(expr).expr
            }
            TypeKind::Array { .. }
            | TypeKind::CharString(_)
            | TypeKind::Conformant { .. }
            | TypeKind::Text
            | TypeKind::File { .. }
            | TypeKind::Untyped
            | TypeKind::Alias(_)
            | TypeKind::Invalid => self.whole(expr).expr,
            TypeKind::Integer(_)
            | TypeKind::Boolean
            | TypeKind::Char
            | TypeKind::Enum(_)
            | TypeKind::Subrange { .. } => {
                let value = self.ordinal(expr);
                self.assignable(value, expr.ty)
            }
        }
    }

    pub(super) fn condition(&mut self, expr: &'p Expr) -> c::Expr {
        self.ordinal(expr).expr
    }

    /// The value of a call or a variable-access whose type is simple, a set or a pointer.
    pub(super) fn fetched(&mut self, expr: &'p Expr) -> c::Expr {
        match &expr.kind {
            ExprKind::Call(call) => self.function_call(call, None),
            _ => {
                let place = self.place(expr, Access::Read);
                self.load(place, expr)
            }
        }
    }
}

/// Whether `expr` denotes a variable, and not just a value.
pub fn is_variable_access(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Variable(_)
        | ExprKind::WithRecord(_)
        | ExprKind::Deref(_)
        | ExprKind::Buffer(_) => true,
        ExprKind::Index { .. } | ExprKind::Field { .. } | ExprKind::Reinterpret(_) => {
            expr.value.is_none()
        }
        _ => false,
    }
}

pub fn unconverted(expr: &Expr) -> &Expr {
    match &expr.kind {
        ExprKind::Convert(operand) => unconverted(operand),
        _ => expr,
    }
}

/// Whether two accesses, with nothing between them, plainly denote one variable.
pub fn is_same_variable(a: &Expr, b: &Expr) -> bool {
    match (&a.kind, &b.kind) {
        _ if a.ordinal().is_some() => a.value == b.value,
        (ExprKind::Variable(a), ExprKind::Variable(b)) => a == b,
        (ExprKind::WithRecord(a), ExprKind::WithRecord(b)) => a == b,
        (ExprKind::Deref(a), ExprKind::Deref(b)) => is_same_variable(a, b),
        (
            ExprKind::Field {
                record: a,
                field: f,
            },
            ExprKind::Field {
                record: b,
                field: g,
            },
        ) => f == g && is_same_variable(a, b),
        (ExprKind::Index { array: a, index: i }, ExprKind::Index { array: b, index: j }) => {
            is_same_variable(a, b) && is_same_variable(i, j)
        }
        _ => false,
    }
}
