//! Calls of routines, methods and procedural values (6.7.3, 6.8.2.3).

use super::Expander;
use super::value::{is_variable_access, unconverted};
use crate::analysis::checking::Check as Switch;
use crate::analysis::is_virtual;
use crate::analysis::walk::Access;
use crate::dialect::RoutineValues;
use crate::program::{self, Body, Expr, ExprKind, Role, RoutineId, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::steps::build::{check, node};
use crate::steps::{Call, Callee, Check, Kind, Value, Watch};

impl Expander<'_, '_> {
    /// `object` is the receiver of a constructor or destructor in `New` or `Dispose`.
    pub(super) fn call(&mut self, call: &program::Call, object: Option<Value>) -> Value {
        if let program::Callee::Routine(id) = call.callee
            && let Some((role, ty)) = self.program.role(id).zip(self.result_of(&call.callee))
            && let Some(result) = self.far_function(role, call, ty)
        {
            return result;
        }
        let (callee, subject) = self.callee(call, object);
        let (mut operands, mut afterwards) = (Vec::from_iter(subject), Vec::new());
        self.add_arguments(call, callee, &mut operands, &mut afterwards);
        let (is_pure, sets_io_result) = match call.callee {
            program::Callee::Routine(id) => match self.program[id].body {
                Body::External {
                    is_pure, checks_io, ..
                } => (is_pure, checks_io),
                Body::Block(_) => (false, false),
            },
            _ => (false, false),
        };
        let (result, effects) = (
            self.result_of(&call.callee),
            self.facts.effects.during_call(&self.facts.usage, call),
        );
        let kind = Kind::Call(Box::new(Call {
            callee,
            result,
            effects: effects.failing(!is_pure),
            is_announced: false,
        }));
        // A constructor says whether it succeeded.
        let ty = result.unwrap_or(self.program.required.boolean);
        let mut whole = node(kind, operands, ty, call.span);
        if sets_io_result && self.facts.checking.stops_on_io(self.rules, call.span) {
            match result {
                Some(_) => whole.wrap(Kind::Check(Check::Io)),
                None => afterwards.push(check(Runtime::IoCheck, [], call.span)),
            }
        }
        whole.finish_with(afterwards);
        whole
    }

    fn result_of(&self, callee: &program::Callee) -> Option<TypeId> {
        match callee {
            program::Callee::Routine(id) | program::Callee::Method { method: id, .. } => {
                self.program[*id].result.map(|it| self.program[it].ty)
            }
            program::Callee::Indirect(value) => match self.program.kind(value.ty) {
                TypeKind::Routine(signature) => signature.result,
                _ => None,
            },
        }
    }

    /// What is called, with the procedural value or the object if there is one.
    fn callee(&mut self, call: &program::Call, object: Option<Value>) -> (Callee, Option<Value>) {
        match &call.callee {
            &program::Callee::Routine(id) if self.searches_for_character(id, call) => {
                (Callee::Substitute(id, Runtime::StrPosChar), None)
            }
            &program::Callee::Routine(id) => (Callee::Routine(id), None),
            program::Callee::Indirect(value) => {
                let mut code = self.pointer(value);
                if self.facts.rules.routine_values == RoutineValues::Addresses
                    && is_variable_access(value)
                    && self.checks(Switch::Other, call.span)
                {
                    code = code.giving(Kind::Check(Check::Callable), value.ty, call.span);
                }
                (Callee::Indirect, Some(code))
            }
            &program::Callee::Method {
                ref receiver,
                method,
                qualified,
            } => {
                let given = receiver.as_ref();
                let mut object = object.or_else(|| Some(self.place(given?, Access::Reference)));
                let own = self.program.method(method);
                let constructs = own.is_some_and(|it| it.is_constructor)
                    && !qualified
                    && !given.is_some_and(|it| self.is_self(it));
                let slot = own.and_then(|it| it.slot);
                let slot = slot.filter(|_| is_virtual(self.program, call));
                // Turbo Pascal's error 210, under `{$R+}`.
                if slot.is_some() && self.checks(Switch::Range, call.span) {
                    object = object.map(|it| Value {
                        span: call.span,
                        ..it.within(Kind::Watch(Watch::Constructed))
                    });
                }
                let callee = Callee::Method {
                    method,
                    slot,
                    constructs,
                };
                (callee, object)
            }
        }
    }

    fn is_self(&self, object: &Expr) -> bool {
        let program = self.program;
        let routines =
            std::iter::successors(Some(self.routine), |&id| program[id].definition.owner);
        let mut methods = routines.filter_map(|id| program.method(id));
        matches!(object.kind, ExprKind::Variable(id) if methods.any(|it| it.this == id))
    }

    /// `Pos` with one character has a faster form.
    fn searches_for_character(&self, id: RoutineId, call: &program::Call) -> bool {
        self.program.role(id) == Some(Role::FindsSubstring)
            && (call.arguments.first())
                .is_some_and(|it| self.program.is_character(unconverted(it).ty))
    }
}
