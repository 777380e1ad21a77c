//! Stores and copies.

use super::{OperandWriter, Place};
use crate::analysis::Interval;
use crate::c;
use crate::c::build::library_call;
use crate::program::{TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::{Making, Noting, Store, Value};

impl<'p> OperandWriter<'_, 'p> {
    pub(super) fn assignment(&mut self, store: Store, whole: &Value) {
        let [target, source] = whole.operands();
        if store.is_last && self.is_returnable(target) {
            let result = self.value(source);
            return self.push(c::Stmt::Return(Some(result)));
        }
        let place = self.place(target);
        match (store.making, source.loaded()) {
            _ if self.program.is_string(target.ty) => {
                self.assign_string(target, place, source, store.making)
            }
            (Making::InPlace { .. }, Some(result)) => {
                let made = self.invoked(result.first(), Some(place.expr));
                made.into_iter().for_each(|it| self.emit_result(it));
            }
            _ => self.assign(place, source, store, whole.span),
        }
    }

    /// Whether a last assignment to `target` can be a `return`.
    fn is_returnable(&self, target: &Value) -> bool {
        let result = self.program[self.file.routine].result;
        result.is_some_and(|id| target.variable() == result && self.file.is_plain_result(id))
    }

    pub(super) fn assign(
        &mut self,
        mut target: Place<'p>,
        source: &Value,
        store: Store,
        span: Span,
    ) {
        let source = self.after_actions(source);
        if self.program.is_structured(source.ty) && source.bare().loaded().is_some() {
            let source = self.whole(source);
            if store.restores_table {
                target = self.repeatable_place("target", target);
            }
            self.transfer(target.clone(), source, store, span);
            if store.restores_table {
                self.set_method_table(&target);
            }
            return;
        }
        let value = match self.program.is_ordinal(target.ty) {
            true => {
                let ordinal = self.ordinal(source);
                self.assignable(ordinal, target.ty)
            }
            false => self.value(source),
        };
        self.store(target, value, store.noting != Noting::Never, span);
    }

    /// Assigns with `=`.
    pub fn store(&mut self, mut target: Place<'p>, value: c::Expr, is_noted: bool, span: Span) {
        if self.program.is_image(target.ty, target.layout) && !self.program.is_ordinal(target.ty) {
            return self.store_image(target, value);
        }
        if is_noted {
            target = self.found_for_store(target);
        }
        if target.expr == value && !value.has_call() {
            return;
        }
        let is_set = matches!(self.program.kind(target.ty), TypeKind::Set { .. });
        let assignment = match is_set
            .then(|| self.change_of_member(&target, &value))
            .flatten()
        {
            Some(change) => change,
            None if self.program.held_by(target.ty) == Interval::BOOLEAN
                || self.shifts_all_out(&value, target.ty) =>
            {
                target.expr.clone().assign(value)
            }
            None => compound_assignment(target.expr.clone(), value),
        };
        self.emit(assignment);
        if is_noted {
            self.note_store(&target, span);
        }
    }

    /// clang takes `b >>= 8` on a byte for a mistake.
    fn shifts_all_out(&self, value: &c::Expr, ty: TypeId) -> bool {
        let c::Expr::Binary(c::BinaryOp::ShiftLeft | c::BinaryOp::ShiftRight, _, count) = value
        else {
            return false;
        };
        let bits = self.program.storage(ty).map(|it| i128::from(it.bits));
        bits.zip(count.as_int())
            .is_some_and(|(bits, count)| count >= bits)
    }

    /// Gives one structured variable the value of another, whether or not that is defined.
    pub(super) fn transfer(
        &mut self,
        mut target: Place<'p>,
        mut source: Place<'p>,
        store: Store,
        span: Span,
    ) {
        if !self.program.is_sequence(target.ty) && !store.may_overlap && !self.facts.marks_bytes() {
            return self.store(target, source.expr, false, span);
        }
        if store.guards_variants {
            target = self.repeatable_place("target", target);
            source = self.repeatable_place("source", source);
            let ([start, size], other) = (self.extent(&target), self.address(source.clone()));
            self.emit_check(Runtime::ReplaceVariants, [start, other, size], span);
        }
        self.copy_into(target, self.address(source), store.may_overlap);
    }

    /// Copies a structured value from its address.
    pub fn copy_into(&mut self, target: Place<'p>, source: c::Expr, may_overlap: bool) {
        let address = self.address(target.clone());
        if let TypeKind::String { .. } = self.program.kind(target.ty) {
            self.copy_string(address, target.ty, source);
        } else {
            let size = self.byte_size(target.ty);
            self.copy_bytes(address, source, size, may_overlap);
        }
    }

    pub fn copy_bytes(
        &mut self,
        target: c::Expr,
        source: c::Expr,
        size: c::Expr,
        may_overlap: bool,
    ) {
        let function = match may_overlap || target == source {
            _ if self.facts.marks_bytes() => Runtime::Copy.name(),
            true => "memmove",
            false => "memcpy",
        };
        let source = match source {
            c::Expr::Cast(ty, literal) if *ty == c::Type::BYTE.constant().pointer() => *literal,
            source => source,
        };
        self.emit(library_call(function, [target, source, size]));
    }
}

/// `x = x + n` as `x += n`, and so on.
fn compound_assignment(target: c::Expr, value: c::Expr) -> c::Expr {
    use c::BinaryOp::*;
    let c::Expr::Binary(
        op @ (Add | Subtract | Multiply | Divide | Remainder | BitAnd | BitOr | BitXor | ShiftLeft
        | ShiftRight),
        left,
        right,
    ) = value
    else {
        return target.assign(value);
    };
    match (*left, *right) {
        // clang takes `x |= x` for a mistake.
        (left, right) if left == target && !(right == target && matches!(op, BitOr | BitAnd)) => {
            target.update(op, right)
        }
        // The cast that makes a sum wrap around does so on either operand.
        (c::Expr::Cast(ty, left), right)
            if *left == target
                && matches!(op, Add | Subtract | Multiply)
                && [c::Type::INT64, c::Type::UINT64].contains(&ty) =>
        {
            let suffix = if *ty == c::Type::INT64 { "LL" } else { "ULL" };
            let wide = match right {
                c::Expr::Int(amount @ 0..) if amount <= Interval::INT64.high => {
                    c::Expr::Number(format!("{amount}{suffix}").into())
                }
                right => right.cast(*ty),
            };
            target.update(op, wide)
        }
        (left, right) => target.assign(left.binary(op, right)),
    }
}
