//! What an expression is, beyond its type.

use super::Types;
use crate::check::expr::node;
use crate::program::{Expr, ExprKind, Value, VariableKind};
use crate::span::Span;
use std::rc::Rc;

impl Types<'_> {
    pub fn valid(&self, expr: Expr) -> Option<Expr> {
        (!self.is_invalid(expr.ty)).then_some(expr)
    }

    pub fn is_variable(&self, mut access: &Expr) -> bool {
        loop {
            access = match &access.kind {
                ExprKind::Variable(id) => {
                    let is_routine =
                        self.signature(access.ty).is_some() && !self.has_routine_variables();
                    return !is_routine && !matches!(self.program[*id].kind, VariableKind::Bound);
                }
                ExprKind::Index { array, .. } if self.is_pointer(array.ty) => return true,
                ExprKind::Index { array: whole, .. } | ExprKind::Field { record: whole, .. } => {
                    whole
                }
                ExprKind::Deref(_)
                | ExprKind::Buffer(_)
                | ExprKind::WithRecord(_)
                | ExprKind::Reinterpret(_) => {
                    return true;
                }
                _ => return false,
            };
        }
    }

    /// The characters of a string constant or a character constant.
    pub fn constant_bytes(&self, value: &Expr) -> Option<Rc<[u8]>> {
        match value.value.as_ref()? {
            Value::String(bytes) => Some(bytes.clone()),
            &Value::Ordinal(code) if self.is_char(value.ty) => Some([code as u8].into()),
            _ => None,
        }
    }

    pub fn invalid(&self, span: Span) -> Expr {
        self.table.invalid_use.note();
        node(ExprKind::Invalid, self.basic.invalid, span)
    }
}
