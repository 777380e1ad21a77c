//! Actual parameters (6.6.3).

use super::{Alignment, Ordinal, Place, is_variable_access, unconverted};
use crate::analysis::checking::Check;
use crate::analysis::is_virtual;
use crate::analysis::walk::Access;
use crate::c;
use crate::c::build::{call, int, name};
use crate::lower::Lowerer;
use crate::lower::declare::Mode;
use crate::program::{Body, Call, Callee, Expr, ExprKind, Passing, RoutineId, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::span::Span;

/// The C arguments of a call, and what is left to do after it.
#[derive(Default)]
pub struct Passed<'p> {
    pub arguments: Vec<c::Expr>,
    pub is_first_a_character: bool,
    /// Variables that were passed as aligned copies, with those copies.
    stand_ins: Vec<(Place<'p>, Place<'p>)>,
    heap_copies: usize,
    holds: usize,
    /// Tag fields that the callee may change.
    tags: Vec<Place<'p>>,
}

impl Passed<'_> {
    pub fn is_complete(&self) -> bool {
        self.stand_ins.is_empty() && self.tags.is_empty() && self.heap_copies + self.holds == 0
    }
}

impl<'p> Lowerer<'p> {
    pub(super) fn pass_arguments(
        &mut self,
        call: &'p Call,
        formals: &[(Passing, TypeId)],
        early: &[bool],
        passed: &mut Passed<'p>,
    ) {
        let mut bounds = Vec::new();
        for (position, (argument, &(passing, ty))) in call.arguments.iter().zip(formals).enumerate()
        {
            let is_early = early[position];
            let must_copy =
                is_early || passing == Passing::Value && self.may_change_argument(call, position);
            let value = match (self.mode(passing, ty), self.program.kind(ty)) {
                _ if passed.is_first_a_character && position == 0 => {
                    self.operand(unconverted(argument), is_early)
                }
                (Mode::Value, _) => match (&call.callee, &argument.kind) {
                    // C knows nothing of closures.
                    (Callee::Routine(callee), ExprKind::Routine(id))
                        if self.is_external(*callee) && self.has_closures() =>
                    {
                        name(&self.callable_name(*id))
                    }
                    _ => self.operand(argument, is_early),
                },
                (Mode::Address { is_const }, TypeKind::Untyped) => {
                    let variable = self.place_operand(argument, Access::Escape, is_early);
                    self.address_as(variable, ty, is_const)
                }
                (Mode::Address { is_const }, TypeKind::Conformant { .. }) => {
                    let array = self.conformant_actual(argument, passing, must_copy, passed);
                    bounds = self.actual_bounds(array.ty, ty, is_early, argument.span);
                    self.first_element(array, ty, is_const)
                }

                _ if passing == Passing::Var => {
                    self.variable_argument(call, position, ty, is_early, passed)
                }
                (_, TypeKind::String { .. }) => self.string_operand(argument, must_copy),
                (Mode::Address { is_const }, _) => {
                    let value = self.whole(argument);
                    let value = if must_copy || self.is_misaligned(&value) {
                        self.copy_of(argument, value)
                    } else {
                        value
                    };
                    self.address_as(value, ty, is_const)
                }
            };
            passed.arguments.push(self.for_c_library(call, value, ty));
            if self.program.is_open_string(ty) {
                passed.arguments.push(self.capacity(argument));
            }
            if formals.get(position + 1).is_none_or(|next| next.1 != ty) {
                passed.arguments.append(&mut bounds);
            }
        }
    }

    /// The C library's strings are of plain `char`.
    pub(super) fn for_c_library(&self, call: &Call, value: c::Expr, ty: TypeId) -> c::Expr {
        let is_string = self.program.is_sequence(ty) || self.program.pointer_domain(ty).is_some();
        let is_library = |id: RoutineId| matches!(&self.program[id].body, Body::External { c_name, .. } if crate::runtime::is_library_function(c_name));
        if is_string && matches!(call.callee, Callee::Routine(id) if is_library(id)) {
            value.cast(c::Type::VOID.pointer())
        } else {
            value
        }
    }

    pub(super) fn finish_arguments(&mut self, passed: Passed<'p>, span: Span) {
        for (variable, stand_in) in passed.stand_ins {
            self.transfer(variable, stand_in, span);
        }
        if passed.heap_copies > 0 {
            self.emit(call(Runtime::Release, [int(passed.heap_copies as i128)]));
        }
        self.let_go(passed.holds);
        passed
            .tags
            .iter()
            .for_each(|tag| self.note_tag_change(tag, span));
    }

    /// Whether the callee might see its value parameter change, if that is passed by address.
    fn may_change_argument(&self, call: &Call, position: usize) -> bool {
        let argument = unconverted(&call.arguments[position]);
        let has_own_copy = match call.callee {
            Callee::Routine(id) | Callee::Method { method: id, .. }
                if !is_virtual(self.program, call) =>
            {
                self.facts
                    .is_copied_on_entry(self.program[id].parameters[position])
            }
            _ => false,
        };
        is_variable_access(argument)
            && self.mode(Passing::Value, argument.ty) != Mode::Value
            && !has_own_copy
            && self
                .facts
                .effects
                .during_call(&self.facts.usage, call)
                .disturbs(&self.using(argument, Access::Read))
    }

    pub(in crate::lower) fn copy_of(&mut self, source: &Expr, value: Place<'p>) -> Place<'p> {
        let ty = self.c_type(value.ty);
        let mut copy = Place::new(
            self.scratch(&self.hint(source), ty, self.program.size_of(value.ty)),
            value.ty,
        );
        copy.watch.is_tracked = self.is_strict();
        self.transfer(copy.clone(), value, source.span);
        copy
    }

    /// Whether the callee uses this `var` parameter through `P2C_AS`, so that any address will do.
    fn takes_overlay(&self, call: &Call, position: usize) -> bool {
        matches!(call.callee, Callee::Routine(id) | Callee::Method { method: id, .. }
            if !is_virtual(self.program, call) && self.facts.overlays.contains(self.program[id].parameters[position]))
    }

    /// Whether C's rules forbid using the place through a pointer to its type.
    fn is_misaligned(&self, place: &Place) -> bool {
        let is_structured = self.program.is_structured(place.ty);
        // A cast to a structure often claims more bytes than there are, so it cannot be copied.
        let is_suspect = place.alignment == Alignment::Packed
            || place.alignment == Alignment::Punned && !is_structured;
        self.image_size(place.ty, place.layout).is_some()
            || is_suspect
                && self.program.align_of(place.ty) > 1
                && !self.program.holds_files(place.ty)
    }

    /// 6.6.3.3
    fn variable_argument(
        &mut self,
        call: &'p Call,
        position: usize,
        formal: TypeId,
        is_early: bool,
        passed: &mut Passed<'p>,
    ) -> c::Expr {
        let (program, argument) = (self.program, &call.arguments[position]);
        let mut variable = self.referenced(argument, is_early, passed);
        if program.as_object(formal).is_some() {
            variable = self.ancestor_part(variable, formal);
        }
        let is_image = self.image_size(variable.ty, variable.layout).is_some();
        let is_simple = !program.is_sequence(formal) && !program.is_file_type(formal);
        if is_simple && program.canonical(formal) != program.canonical(variable.ty)
            || self.is_misaligned(&variable) && (is_image || !self.takes_overlay(call, position))
        {
            let (original, ty) = (self.pinned("original", variable), self.c_type(formal));
            variable = Place::new(
                self.scratch("stand_in", ty, program.size_of(formal)),
                formal,
            );
            self.transfer(variable.clone(), original.clone(), argument.span);
            passed.stand_ins.push((original, variable.clone()));
        }
        self.address_as(variable, formal, false)
    }

    fn referenced(
        &mut self,
        argument: &'p Expr,
        is_early: bool,
        passed: &mut Passed<'p>,
    ) -> Place<'p> {
        let variable = self.place_operand(argument, Access::Reference, is_early);
        let variable = self.refuse_partial(variable, argument);
        passed.holds += self.hold(&variable.watch.anchors, argument.span);
        passed
            .tags
            .extend(variable.watch.is_tag().then(|| variable.clone()));
        variable
    }

    /// 6.6.3.7.2, 6.6.3.7.3, and Turbo Pascal's open arrays.
    fn conformant_actual(
        &mut self,
        argument: &'p Expr,
        passing: Passing,
        must_copy: bool,
        passed: &mut Passed<'p>,
    ) -> Place<'p> {
        let array = match passing {
            Passing::Var => self.referenced(argument, must_copy, passed),

            _ => self.whole(argument),
        };
        let is_copied = must_copy && passing != Passing::Var;
        if is_copied && matches!(self.program.kind(array.ty), TypeKind::Conformant { .. }) {
            let (array, ty) = (
                self.repeatable_place("source", array),
                self.address_type(argument.ty, false),
            );
            let arguments = [
                array.expr.clone(),
                self.byte_size(array.ty),
                self.at_if_checked(argument.span),
            ];
            let copy = Place {
                expr: self.keep("copy", ty, call(Runtime::OwnCopy, arguments)),
                is_const: false,
                ..array.clone()
            };
            passed.heap_copies += 1;
            if self.is_strict() {
                self.transfer(copy.clone(), array, argument.span);
            }
            return copy;
        }
        if !is_copied && !self.is_misaligned(&array) {
            return array;
        }
        let array = self.repeatable_place("original", array);
        let copy = self.copy_of(argument, array.clone());
        passed
            .stand_ins
            .extend((passing == Passing::Var).then(|| (array, copy.clone())));
        copy
    }

    fn first_element(&mut self, array: Place<'p>, formal: TypeId, is_const: bool) -> c::Expr {
        let element = |ty| self.program.canonical(self.stored_element(ty));
        if matches!(self.program.kind(array.ty), TypeKind::CharString(_))
            || element(array.ty) == element(formal)
        {
            self.address_as(array, formal, is_const)
        } else {
            self.address(array)
                .cast(self.address_type(formal, is_const))
        }
    }

    /// The values of the bound-identifiers of `formal` (6.6.3.8).
    fn actual_bounds(
        &mut self,
        mut actual: TypeId,
        mut formal: TypeId,
        is_early: bool,
        span: Span,
    ) -> Vec<c::Expr> {
        let (program, mut bounds) = (self.program, Vec::new());

        while let TypeKind::Conformant {
            index,
            low,
            element,
            ..
        } = *program.kind(formal)
        {
            let [first, last] = self.array_bounds(actual);
            match low {
                None => bounds.push(last.signed().expr.minus(first.signed().expr)),
                Some(_) => bounds.extend(
                    [first, last].map(|bound| self.conforming(bound, index, is_early, span)),
                ),
            }
            if let TypeKind::Array { element, .. } | TypeKind::Conformant { element, .. } =
                *program.kind(actual)
            {
                actual = element;
            }
            formal = element;
        }
        bounds
    }

    /// Whether the bounds of `argument` may not fit the index types of `formal` (6.6.3.8).
    pub(super) fn checks_bounds(&self, argument: &Expr, formal: TypeId) -> bool {
        matches!(
            self.program.kind(formal),
            TypeKind::Conformant { low: Some(_), .. }
        ) && matches!(self.program.kind(argument.ty), TypeKind::Conformant { .. })
            && self.checks(Check::Range, argument.span)
    }

    fn conforming(&mut self, bound: Ordinal, index: TypeId, is_early: bool, span: Span) -> c::Expr {
        if !self.needs_range_check(&bound, self.program.interval(index), span) {
            return bound.expr;
        }
        let [low, high] = self.type_bounds(index);
        let checked = self.check(Runtime::Conform, [bound.expr.clone(), low, high], span);
        if is_early {
            self.emit(checked);
            return bound.expr;
        }
        checked
    }
}
