//! Actual parameters (6.6.3).

use super::Expander;
use super::value::unconverted;
use crate::analysis::checking::Check as Switch;
use crate::analysis::is_virtual;
use crate::analysis::walk::{self, Access};
use crate::program::{self, Body, Call, Expr, ExprKind, Passing, TypeId, TypeKind, VarId};
use crate::span::Span;
use crate::steps::build::{detail, node, store, temporary, then};
use crate::steps::{
    Callee, Check, Detail, Kind, Naming, OrdinalOp, Place, PointerOp, Reference, Value,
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
        operands.reserve_exact(call.arguments.len());
        for (position, (argument, &(passing, ty))) in
            call.arguments.iter().zip(&formals).enumerate()
        {
            let value = match (callee, &argument.kind) {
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
                _ => self.value(argument),
            };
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

    /// 6.6.3.3. A variable that C cannot take for the formal's type is passed as a copy.
    fn variable_argument(
        &mut self,
        argument: &Expr,
        formal: TypeId,
        parameter: Option<VarId>,
        afterwards: &mut Vec<Value>,
    ) -> Value {
        let (program, span) = (self.program, argument.span);
        let mut variable = self.place(argument, Access::Reference);
        if program.as_object(formal).is_some() {
            variable = variable.giving(Kind::Place(Place::Ancestor), formal, span);
        }
        let is_simple = !program.is_sequence(formal) && !program.is_file_type(formal);
        let is_conformant = program.is_conformant(formal);
        // A callee that views its parameter can use any address.
        let is_viewed = parameter.is_some_and(|id| self.facts.overlays.contains(id))
            && !variable.is_image(program)
            && !is_conformant;
        if !(is_simple && program.canonical(formal) != program.canonical(variable.ty)
            || variable.is_misaligned(program) && !is_viewed)
        {
            return variable;
        }
        let (own_type, id) = (variable.ty, self.new_binding());
        let ty = if is_conformant { own_type } else { formal };
        let [found, original] = variable.bind(id, "original", Naming::Always, Access::Reference);
        let [made, stand_in] = self.named(temporary("stand_in", ty, span));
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
