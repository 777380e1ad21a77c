//! The transfer procedures, `pack` and `unpack` (6.6.5.4).

use super::Expander;
use super::heap::action_list;
use crate::analysis::checking::Check as Switch;
use crate::analysis::walk::Access;
use crate::program::{Expr, Procedure, TypeId};
use crate::span::Span;
use crate::steps::build::action;
use crate::steps::{Action, Check, Kind, Naming, Place, Value};

impl Expander<'_, '_> {
    pub(super) fn transfer(
        &mut self,
        procedure: Procedure,
        arguments: &[Expr],
        span: Span,
    ) -> Value {
        // The arguments are all evaluated before the first element is looked at.
        let mut bindings = (arguments.iter())
            .any(|it| self.changes_anything(it))
            .then(Vec::new);
        let mut argument = |position: usize, access: Option<Access>| {
            self.transfer_argument(&arguments[position], access, bindings.as_mut())
        };
        let (source, target) = if procedure == Procedure::Pack {
            let (array, start) = (argument(0, Some(Access::Read)), argument(1, None));
            let packed = argument(2, Some(Access::Write));
            (self.slice(array, start, packed.ty, span), packed)
        } else {
            let packed = argument(0, Some(Access::Read));
            let (array, start) = (argument(1, Some(Access::Write)), argument(2, None));
            let slice = self.slice(array, start, packed.ty, span);
            (packed, slice)
        };
        let found = bindings.map(|it| action(Action::Together, it, span));
        // Packing changes no element's size, so either direction is a copy.
        let copy = action(Action::Pack { may_overlap: false }, [source, target], span);
        action_list(found.into_iter().chain([copy]).collect())
    }

    /// An array that is used in this way, or else the index. With `bindings`, it is a name for it.
    fn transfer_argument(
        &mut self,
        argument: &Expr,
        access: Option<Access>,
        bindings: Option<&mut Vec<Value>>,
    ) -> Value {
        let (mut operand, fixed) = match access {
            Some(access) => (self.place(argument, access), Kind::Place(Place::Pinned)),
            None => (self.ordinal(argument), Kind::Keep),
        };
        let Some(bindings) = bindings.filter(|_| argument.value.is_none()) else {
            return operand;
        };
        if self.changes_anything(argument) {
            operand.wrap(fixed);
        }
        let access = access.unwrap_or(Access::Read);
        let [binding, name] = operand.bind(self.new_binding(), "", Naming::Never, access);
        bindings.push(binding);
        name
    }

    /// The elements of `array` from `start` on that a `packed` has room for.
    fn slice(&self, array: Value, mut start: Value, packed: TypeId, span: Span) -> Value {
        if self.checks(Switch::Range, span) || start.constant.is_some() {
            let (array, ty) = (array.ty, start.ty);
            start = start.giving(Kind::Check(Check::Slice { array, packed }), ty, span);
        }
        let at = array.span;
        array.selecting(Kind::Place(Place::Slice), start, packed, at)
    }
}
