//! The use of undefined variables (D.43). An undefined variable is filled with a poison byte, and
//! the runtime marks the rare defined ones that look the same.

use crate::analysis::Interval;
use crate::c;
use crate::c::build::{call, int};
use crate::lower::Lowerer;
use crate::lower::expr::{Ordinal, Place};
use crate::program::{
    Expr, FieldList, Passing, TypeId, TypeKind, VarId, Variable, VariableKind, VariantPart,
};
use crate::runtime::Runtime;
use crate::span::Span;

/// `P2C_POISON` in the runtime.
const POISON: u8 = 0xF5;

impl<'p> Lowerer<'p> {
    pub(in crate::lower) fn is_tracked(&self, id: VarId) -> bool {
        if !self.facts.checking.is_full() || !self.has_storage(id) {
            return false;
        }
        let (Variable { ty, kind, .. }, uses) = (&self.program[id], self.facts.usage.variable(id));
        let is_structured = self.program.is_structured(*ty);
        let is_doubtful = self.facts.assignment.may_be_read_unassigned(id);
        match kind {
            _ if self.program.is_file_type(*ty)
                || matches!(self.program.kind(*ty), TypeKind::Routine(_)) =>
            {
                false
            }
            VariableKind::Declared | VariableKind::Result if self.is_lenient() => {
                is_doubtful
                    && !is_structured
                    && !uses.is_referenced
                    && self.facts.usage.activation(id).is_some()
            }
            _ if self.is_lenient() => false,
            VariableKind::Declared | VariableKind::Result => {
                is_structured || is_doubtful || uses.is_referenced
            }
            VariableKind::Parameter(passing) => {
                *passing == Passing::Var
                    || is_structured
                    || uses.is_referenced
                    || uses.controls_loop
            }
            _ => false,
        }
    }

    /// 6.2.3.5: variables start undefined, and value parameters defined.
    pub(super) fn start_tracking(&mut self, id: VarId) {
        match self.program[id].kind {
            VariableKind::Declared if self.starts_at_zero(id) => {}
            VariableKind::Declared | VariableKind::Result => self.undefine_variable(id),
            VariableKind::Parameter(passing)
                if self.is_tracked(id)
                    && self.mode(passing, self.program[id].ty)
                        == crate::lower::declare::Mode::Value =>
            {
                let place = self.variable(id);
                self.note_store(&place, self.program[id].definition.span);
            }
            _ => {}
        }
    }

    /// Not one that holds variants, since zero would select one.
    fn starts_at_zero(&self, id: VarId) -> bool {
        self.program_rules.globals_start_at_zero
            && self.facts.usage.activation(id).is_none()
            && !self
                .program
                .contains(self.program[id].ty, &mut |part| self.has_state(part))
    }

    pub(super) fn undefine_variable(&mut self, id: VarId) {
        if self.is_tracked(id) {
            let place = self.variable(id);
            let arguments = [self.address(place.clone()), self.byte_size(place.ty)];
            self.emit(call(Runtime::Undefine, arguments));
        }
    }

    /// The value of a tracked variable that is not structured.
    pub(in crate::lower) fn defined_value(&mut self, place: Place<'p>, span: Span) -> c::Expr {
        let pointer = self.address_type(place.ty, true);
        let arguments = [
            self.address(place.clone()),
            self.byte_size(place.ty),
            self.quoted(span),
        ];
        self.check(Runtime::Defined, arguments, span)
            .cast(pointer)
            .pointee()
    }

    /// A structured variable may be copied unless it is totally undefined.
    pub(in crate::lower) fn use_whole(&mut self, place: Place<'p>, source: &Expr) -> Place<'p> {
        let place = self.refuse_partial(place, source);
        if !place.watch.is_tracked || !self.has_data(place.ty) {
            return place;
        }
        let place = self.repeatable_place("source", place);
        let arguments = [
            self.address(place.clone()),
            self.byte_size(place.ty),
            self.quoted(source.span),
        ];
        self.emit_check(Runtime::PartlyDefined, arguments, source.span);
        place
    }

    /// Whether a variable of type `ty` has something in it that can be defined.
    pub(in crate::lower) fn has_data(&self, ty: TypeId) -> bool {
        match self.program.kind(ty) {
            TypeKind::Array { element, .. } | TypeKind::Conformant { element, .. } => {
                self.has_data(*element)
            }
            TypeKind::Record(record) => self.has_data_in(&record.fields),
            _ => true,
        }
    }

    fn has_data_in(&self, fields: &FieldList) -> bool {
        let always_has = |part: &VariantPart| {
            part.tag.is_some() || part.variants.iter().all(|it| self.has_data_in(&it.fields))
        };
        fields
            .fixed
            .iter()
            .any(|&id| self.has_data(self.program[id].ty))
            || fields.variants.as_ref().is_some_and(always_has)
    }

    /// The address of a string, all of whose characters must be defined.
    pub(in crate::lower) fn use_every_byte(
        &mut self,
        string: Place<'p>,
        count: c::Expr,
        source: &Expr,
    ) -> c::Expr {
        if string.watch.is_tracked {
            self.use_every_element(string.expr, count, self.stored_element(string.ty), source)
        } else {
            string.expr
        }
    }

    pub(in crate::lower) fn use_every_element(
        &mut self,
        start: c::Expr,
        count: c::Expr,
        element: TypeId,
        source: &Expr,
    ) -> c::Expr {
        if !self.is_strict() || !self.has_data(element) {
            return start;
        }
        let arguments = [
            start,
            count,
            self.byte_size(element),
            self.quoted(source.span),
        ];
        self.check(Runtime::EachDefined, arguments, source.span)
    }

    /// Whether the sanitizer must hear of a store, of an ordinal in `range` or of any other value.
    pub(in crate::lower) fn is_watched_store(
        &self,
        target: &Place,
        range: Option<Interval>,
    ) -> bool {
        let may_look_undefined = match (range, self.program.storage(target.ty)) {
            _ if !target.watch.is_tracked => false,
            (Some(range), Some(integer)) => {
                let bits = u64::from_le_bytes([POISON; 8]) >> (64 - integer.bits);
                range.contains(Ordinal::number(bits.into()).wrapped(integer).range.low)
            }
            _ => !matches!(self.program.kind(target.ty), TypeKind::Pointer(_)),
        };
        may_look_undefined || target.watch.is_tag()
    }

    /// The target in a form that still denotes it after the store, which may change an index.
    pub(in crate::lower) fn found_for_store(&mut self, target: Place<'p>) -> Place<'p> {
        fn is_fixed(expr: &c::Expr) -> bool {
            match expr {
                c::Expr::Member(whole, _) | c::Expr::Unary(c::UnaryOp::Deref, whole) => {
                    is_fixed(whole)
                }
                expr => matches!(expr, c::Expr::Name(_)),
            }
        }
        if is_fixed(&target.expr) {
            target
        } else {
            self.pinned("target", target)
        }
    }

    pub(in crate::lower) fn note_store(&mut self, target: &Place<'p>, span: Span) {
        if self.program.as_record(target.ty).is_some() {
            return self.note_filled(target, span);
        }
        let arguments = [self.address(target.clone()), self.byte_size(target.ty)];
        self.emit(call(Runtime::Stored, arguments));
        self.note_tag_change(target, span);
    }

    /// The runtime has given every byte of `target` a value.
    pub(in crate::lower) fn note_filled(&mut self, target: &Place<'p>, span: Span) {
        if self.is_strict() || target.watch.is_tracked {
            let arguments = [self.address(target.clone()), self.byte_size(target.ty)];
            self.emit(call(Runtime::Filled, arguments));
            self.note_tag_change(target, span);
        }
    }

    /// A string literal, which may hold the poison byte as a character.
    pub(in crate::lower) fn defined_literal(&self, literal: c::Expr, bytes: &[u8]) -> c::Expr {
        if self.is_strict() && bytes.contains(&POISON) {
            call(Runtime::Filled, [literal, int(bytes.len() as i128)])
        } else {
            literal
        }
    }
}
