//! Indices and counts of bytes. Turbo Pascal's addresses wrap around at 64 KiB, so there a 16-bit
//! result that has overflowed into its sign is still right.

use super::node;
use crate::check::body::BodyChecker;
use crate::check::types::Types;
use crate::program::{
    BinaryOp, Callee, Expr, ExprKind, IntegerType, Procedure, Role, StmtKind, TypeId, TypeKind,
};

const LARGEST_INTEGER: i128 = 0x7FFF;

impl BodyChecker<'_, '_> {
    /// `element`, with an index that leads where Turbo Pascal's did.
    pub fn addressed(&mut self, mut element: Expr) -> Expr {
        let types = self.types();
        let ExprKind::Index { array, index } = &mut element.kind else {
            return element;
        };
        let is_signed = types.integer_kind(index.ty).is_some_and(|it| it.signed);
        if !types.has_narrow_sums() || index.value.is_some() || !is_signed {
            return element;
        }
        let limits = match *types.kind(array.ty) {
            TypeKind::Array { index, .. } => types.program.bounds(index),
            _ => None,
        };
        let is_checked = self.env.source.switches_at(index.span).range;
        let is_short = types.integer_kind(index.ty) == Some(IntegerType::signed(16));
        match limits {
            _ if is_checked => {}
            Some((0.., high)) if high > LARGEST_INTEGER && is_short => {
                let (word, span) = (types.unsigned_type(16), index.span);
                let signed = std::mem::replace(&mut **index, node(ExprKind::Invalid, word, span));
                **index = self.scalar_cast(signed, word, span);
            }
            // No array reaches the far end, where this would wrap around to.
            Some((low, high)) if low < high && low >= -LARGEST_INTEGER / 2 => {
                if let ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract, _, step) = &index.kind
                    && step.ordinal().is_some_and(|it| it.abs() <= 0xFF)
                    && high <= LARGEST_INTEGER / 2
                {
                    index.ty = types.signed_type(64);
                }
            }
            // The array may be of any size.
            _ => widen(index, types.signed_type(64), types),
        }
        element
    }
}

/// Has the counts of bytes in a call of the library worked out in full. They may also exceed 64 KiB
/// here, where types are larger.
pub fn widen_counts(call: &mut StmtKind, types: Types) {
    let count = match call {
        _ if !types.has_narrow_sums() => None,
        StmtKind::Procedure(Procedure::GetMem | Procedure::FreeMem, arguments) => {
            arguments.get_mut(1)
        }
        StmtKind::Procedure(Procedure::BlockRead | Procedure::BlockWrite, arguments) => {
            arguments.get_mut(2)
        }
        StmtKind::Call(call) => match call.callee {
            Callee::Routine(id) => match types.program.role(id) {
                Some(Role::Fill) => call.arguments.get_mut(1),
                Some(Role::Move) => call.arguments.get_mut(2),
                _ => None,
            },
            _ => None,
        },
        _ => None,
    };
    match count {
        Some(Expr {
            kind: ExprKind::Convert(count),
            ..
        }) => widen_product(count, types),
        Some(count) => widen_product(count, types),
        None => {}
    }
}

/// A sum of words is left to wrap around, as in `last - first + 1`.
fn widen_product(count: &mut Expr, types: Types) {
    let is_product = matches!(count.kind, ExprKind::Binary(BinaryOp::Multiply, ..));
    match types.integer_kind(count.ty) {
        Some(IntegerType { bits: 16, signed }) if signed || is_product => {
            widen(count, types.signed_type(32), types)
        }
        _ => {}
    }
}

fn widen(expr: &mut Expr, wide: TypeId, types: Types) {
    if let ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply, left, right) =
        &mut expr.kind
        && expr.value.is_none()
    {
        expr.ty = wide;
        for operand in [left, right] {
            if types.integer_kind(operand.ty) == Some(IntegerType::signed(16)) {
                widen(operand, wide, types);
            }
        }
    }
}
