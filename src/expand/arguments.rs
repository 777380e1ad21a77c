//! Actual parameters (6.6.3).

use super::Expander;
use super::value::unconverted;
use crate::analysis::checking::Check as Switch;
use crate::analysis::is_virtual;
use crate::analysis::walk::{self, Access};
use crate::program::{self, Body, Call, Expr, ExprKind, Layout, Passing, TypeId, TypeKind, VarId};
use crate::span::Span;
use crate::steps::build::{action, detail, node, store, temporary, then};
use crate::steps::{
    Action, Alignment, Callee, Check, Detail, Kind, Naming, OrdinalOp, Place, PointerOp, Reference,
    Store, Value,
};

impl Expander<'_, '_> {
    /// Adds the arguments, with the capacities and bounds that go with them, and what has to be
    /// done after the call.
    pub(super) fn add_arguments(
        &mut self,
        call: &Call,
        callee: Callee,
        operands: &mut Vec<Value>,
        afterwards: &mut Vec<Value>,
    ) {
        let formals = walk::formals(self.program, &call.callee);
        let mut count = self.natural_count(call);
        operands.reserve_exact(call.arguments.len());
        for (position, (argument, &(passing, ty))) in
            call.arguments.iter().zip(&formals).enumerate()
        {
            let mut value = match (callee, &argument.kind) {
                _ if count.as_ref().is_some_and(|it| it.0 == position) => {
                    operands.extend(count.take().map(|it| it.1));
                    continue;
                }
                (Callee::Substitute(..), _) if position == 0 => self.value(unconverted(argument)),
                _ if self.facts.is_passed_by_address(passing, ty) => {
                    let formal = (passing, ty, self.known_formal(call, position));
                    self.by_address(argument, formal, afterwards)
                }
                // C knows nothing of closures.
                (Callee::Routine(callee), &ExprKind::Routine(id))
                    if matches!(self.program[callee].body, Body::External { .. }) =>
                {
                    let kind = Kind::Pointer(PointerOp::Routine { id, is_bare: true });
                    node(kind, [], argument.ty, argument.span)
                }
                _ if self.may_be_descendant(argument) => self.sliced(argument),
                _ => self.value_for(argument, ty),
            };
            if let Kind::Pointer(PointerOp::Letters { is_writable }) = &mut value.kind {
                let routine = callee.routine().filter(|_| position > 0);
                *is_writable &= !routine.is_some_and(|id| self.program.is_library_routine(id));
            }
            operands.push(value);
            if self.program.is_open_string(ty) {
                operands.push(self.capacity(argument));
            }
            if formals.get(position + 1).is_none_or(|next| next.1 != ty) {
                self.add_bounds(argument.ty, ty, argument.span, operands);
            }
        }
    }

    /// The parameter that takes an argument, unless the routine is chosen at run time.
    fn known_formal(&self, call: &Call, position: usize) -> Option<VarId> {
        match call.callee {
            program::Callee::Routine(id) | program::Callee::Method { method: id, .. }
                if !is_virtual(self.program, call) =>
            {
                Some(self.program[id].parameters[position])
            }
            _ => None,
        }
    }

    fn by_address(
        &mut self,
        argument: &Expr,
        (passing, ty, parameter): (Passing, TypeId, Option<VarId>),
        afterwards: &mut Vec<Value>,
    ) -> Value {
        let access = walk::argument_access(self.program, passing, ty);
        let operand = match access {
            Access::Reference => self.variable_argument(argument, ty, parameter, afterwards),
            Access::Escape => self.place(argument, access),
            _ if self.program.is_string(ty) => self.string(argument),
            _ if passing == Passing::Value && self.may_be_descendant(argument) => {
                self.sliced(argument)
            }
            _ => self.whole(argument),
        };
        let must_stay = passing == Passing::Value
            && !parameter.is_some_and(|id| self.facts.is_copied_on_entry(id));
        let reference = Reference {
            passing,
            access,
            must_stay,
        };
        operand.giving(Kind::Reference(reference), ty, argument.span)
    }

    /// A copy of an object, which has the methods of its declared type.
    fn sliced(&mut self, object: &Expr) -> Value {
        let [made, copy] = self.named(temporary("object", object.ty, object.span));
        let store = Store {
            restores_table: true,
            ..Store::default()
        };
        let operands = [copy.clone(), self.whole(object)];
        then(
            [made, action(Action::Store(store), operands, object.span)],
            copy,
        )
        .load()
    }

    /// 6.6.3.3. Only a routine in C can be given a copy, where it cannot take the variable itself.
    fn variable_argument(
        &mut self,
        argument: &Expr,
        formal: TypeId,
        parameter: Option<VarId>,
        afterwards: &mut Vec<Value>,
    ) -> Value {
        let (program, span) = (self.program, argument.span);
        // A routine can ask for the address, and so be told of nil.
        let may_be_nil = self.rules.addresses_through_nil
            && matches!(argument.kind, ExprKind::Deref(_))
            && parameter.is_some_and(|id| self.facts.usage.variable(id).escapes);
        let access = if may_be_nil {
            Access::Escape
        } else {
            Access::Reference
        };
        let mut variable = self.place(argument, access);
        if program.as_object(formal).is_some() {
            variable = variable.giving(Kind::Place(Place::Ancestor), formal, span);
        }
        let is_conformant = program.is_conformant(formal);
        let is_other_type = !program.is_sequence(formal)
            && !program.is_file_type(formal)
            && program.canonical(formal) != program.canonical(variable.ty);
        let owner = parameter.and_then(|id| program[id].definition.owner);
        let is_for_c = owner.is_some_and(|id| matches!(program[id].body, Body::External { .. }));
        let layout = match is_for_c {
            true => Layout::Natural,
            false => program.addressed_layout(formal),
        };
        let has_form = variable.is_image(program) == program.is_image(formal, layout)
            && (program.kin(formal) == program.kin(variable.ty)
                || !is_other_type
                || self.is_address(formal) && self.is_address(variable.ty));
        match is_for_c {
            true if has_form && !is_other_type && !variable.is_misaligned(program) => {
                return variable;
            }
            false if has_form && is_other_type && self.is_address(formal) => {
                variable = variable.giving(Kind::Place(Place::View(None)), formal, span);
                variable.site.alignment = Alignment::Punned;
                return variable;
            }
            false if has_form => return variable,
            _ => {}
        }
        let (own_type, id) = (variable.ty, self.new_binding());
        let ty = if is_conformant { own_type } else { formal };
        let [found, original] = variable.bind(id, "original", Naming::Always, Access::Reference);
        let mut stand_in = temporary("stand_in", ty, span);
        stand_in.site.layout = layout;
        let [made, stand_in] = self.named(stand_in);
        let before = self.assignable(self.peek(original.clone()), ty, span);
        let after = self.assignable(self.peek(stand_in.clone()), own_type, span);
        afterwards.push(store(original, after, span));
        then(
            [found, made, store(stand_in.clone(), before, span)],
            stand_in,
        )
    }

    /// The values of the bound-identifiers of `formal`, if it has any (6.6.3.8).
    fn add_bounds(&self, mut actual: TypeId, mut formal: TypeId, span: Span, to: &mut Vec<Value>) {
        let program = self.program;
        while let TypeKind::Conformant {
            index,
            low,
            element,
            ..
        } = *program.kind(formal)
        {
            match low {
                None => to.push(detail(Detail::LastOffset, actual)),
                Some(_) => to.extend([false, true].map(|it| self.bound(actual, it, index, span))),
            }
            if let TypeKind::Array { element, .. } | TypeKind::Conformant { element, .. } =
                *program.kind(actual)
            {
                actual = element;
            }
            formal = element;
        }
    }

    fn bound(&self, array: TypeId, is_last: bool, index: TypeId, span: Span) -> Value {
        let bound = node(
            Kind::Ordinal(OrdinalOp::Limit { array, is_last }),
            [],
            index,
            span,
        );
        let is_constant = !self.program.is_conformant(array);
        match self.checks(Switch::Range, span) || is_constant && !self.wraps_ordinals() {
            true => bound.within(Kind::Check(Check::Conform)),
            false => bound,
        }
    }
}
