//! Calls of routines, methods and procedural values (6.7.3, 6.8.2.3).

use super::Place;
use super::arguments::Passed;
use crate::analysis::checking::Check;
use crate::analysis::walk::Access;
use crate::analysis::{is_virtual, walk};
use crate::c::build::{int, name, null};
use crate::c::{self, Name};
use crate::dialect::RoutineValues;
use crate::lower::Lowerer;
use crate::program::{
    Body, Call, Callee, Expr, ExprKind, Passing, Role, RoutineId, TypeId, TypeKind,
};
use crate::runtime::Runtime;
use crate::span::Span;

impl<'p> Lowerer<'p> {
    /// `destination` is where to make a result that is returned by address.
    pub(in crate::lower) fn function_call(
        &mut self,
        call: &'p Call,
        destination: Option<c::Expr>,
    ) -> c::Expr {
        self.call(call, None, destination).unwrap_or(int(0))
    }

    /// `object` is the receiver of a constructor or destructor in `New` or `Dispose`.
    pub(in crate::lower) fn procedure_call(&mut self, call: &'p Call, object: Option<Place<'p>>) {
        if let Some(invocation) = self.call(call, object, None) {
            self.emit_result(invocation);
        }
    }

    /// Evaluates an expression for its effects alone.
    pub(in crate::lower) fn emit_result(&mut self, value: c::Expr) {
        match value {
            c::Expr::Call(..) | c::Expr::Assign(..) => self.emit(value),
            _ if super::compare::has_call(&value) => self.emit(value.discarded()),
            _ => {}
        }
    }

    /// Gives nothing if the call is of a procedure and has been made already.
    pub(in crate::lower) fn call(
        &mut self,
        call: &'p Call,
        object: Option<Place<'p>>,
        destination: Option<c::Expr>,
    ) -> Option<c::Expr> {
        let formals = walk::formals(self.program, &call.callee);
        let early = self.early_arguments(call, &formals);
        let mut passed = Passed::default();
        let function = self.callee(call, object, early[0], &mut passed);
        let result = self.result_of(&call.callee);
        let destination = result
            .filter(|&ty| self.facts.is_returned_by_address(ty))
            .map(|ty| destination.unwrap_or_else(|| self.result_buffer(call, ty)));
        passed.arguments.extend(destination.clone());
        self.pass_arguments(call, &formals, &early[1..], &mut passed);
        self.forget(|this| this.facts.effects.during_call(&this.facts.usage, call));
        self.note_call(call);
        let mut invocation = function.call(std::mem::take(&mut passed.arguments));
        if let Some(ty) = result {
            invocation = self.for_c_library(call, invocation, ty);
        }
        let checks_io = self.is_checked_io_call(call);
        if let Some(ty) = result.filter(|_| checks_io) {
            invocation = self.io_checked(invocation, ty, call.span);
        }
        if passed.is_complete() && !(checks_io && result.is_none()) {
            return Some(invocation);
        }
        let value = match self
            .value_type(&call.callee)
            .filter(|_| destination.is_none())
        {
            Some(ty) => Some(self.keep(&self.result_hint(call), ty, invocation)),
            None => {
                self.emit(invocation);
                destination
            }
        };
        self.finish_arguments(passed, call.span);
        if checks_io && result.is_none() {
            self.emit_check(Runtime::IoCheck, [], call.span);
        }
        value
    }

    /// For the callee, and then for each argument, whether it goes before the later ones.
    fn early_arguments(&self, call: &Call, formals: &[(Passing, TypeId)]) -> Vec<bool> {
        let callee = match &call.callee {
            Callee::Indirect(value) => Some((value, Access::Read)),
            Callee::Method { receiver, .. } => {
                receiver.as_ref().map(|object| (object, Access::Locate))
            }
            Callee::Routine(_) => None,
        };
        let access = |&(passing, ty)| match walk::argument_access(self.program, passing, ty) {
            Access::Read => Access::Read,
            _ => Access::Locate,
        };
        let operands: Vec<_> = callee
            .into_iter()
            .chain(call.arguments.iter().zip(formals.iter().map(access)))
            .collect();
        let first_argument = usize::from(callee.is_some());
        let is_checked = |position: usize| {
            let formal = position.checked_sub(first_argument).map(|it| formals[it].1);
            formal.is_some_and(|ty| self.checks_bounds(operands[position].0, ty))
        };
        let mut early = self.early_checked_operands(&operands, is_checked);
        early.splice(..0, callee.is_none().then_some(false));
        early
    }

    fn result_of(&self, callee: &Callee) -> Option<TypeId> {
        match callee {
            Callee::Routine(id) | Callee::Method { method: id, .. } => {
                self.program[*id].result.map(|it| self.program[it].ty)
            }
            Callee::Indirect(value) => match self.program.kind(value.ty) {
                TypeKind::Routine(signature) => signature.result,
                _ => None,
            },
        }
    }

    fn value_type(&mut self, callee: &Callee) -> Option<c::Type> {
        match callee {
            Callee::Method { method, .. } if self.as_method(*method)?.is_constructor => {
                Some(c::Type::BOOL)
            }
            _ => self.result_of(callee).map(|ty| self.c_type(ty)),
        }
    }

    fn result_buffer(&mut self, call: &Call, ty: TypeId) -> c::Expr {
        let is_string = matches!(self.program.kind(ty), TypeKind::String { .. });
        let c_type = if is_string {
            c::Type::Builtin("p2c_string")
        } else {
            self.c_type(ty)
        };
        let buffer = self.scratch(&self.result_hint(call), c_type, self.program.size_of(ty));
        self.address(Place::new(buffer, ty))
    }

    /// The function to call. Adds the display or the object to `passed`.
    fn callee(
        &mut self,
        call: &'p Call,
        object: Option<Place<'p>>,
        is_early: bool,
        passed: &mut Passed<'p>,
    ) -> c::Expr {
        match &call.callee {
            Callee::Routine(id) if self.searches_for_character(*id, call) => {
                passed.is_first_a_character = true;
                c::Expr::from(Runtime::StrPosChar)
            }
            Callee::Routine(id) => {
                passed.arguments.extend(self.display_argument(*id));
                name(&self.callable_name(*id))
            }
            Callee::Indirect(value) => {
                let mut code = self.operand(value, is_early);
                if self.program_rules.routine_values == RoutineValues::Addresses
                    && super::is_variable_access(value)
                    && self.checks(Check::Other, call.span)
                {
                    let ty = self.c_type(value.ty);
                    code = self.repeatable("routine", ty, code);
                    let is_assigned = code.clone().binary(c::BinaryOp::NotEqual, null());
                    self.emit_check(Runtime::CheckCallable, [is_assigned], call.span);
                }
                if !self.has_closures() {
                    return code;
                }
                passed
                    .arguments
                    .push(code.clone().member(&Name::word("up")));
                code.member(&Name::word("code"))
            }
            Callee::Method {
                receiver,
                method,
                qualified,
            } => {
                let given = receiver
                    .as_ref()
                    .map(|it| self.place_operand(it, Access::Reference, is_early));
                let Some(mut object) = given.or(object) else {
                    return null();
                };
                let is_on_self = receiver.as_ref().is_some_and(|it| self.is_self(it));
                let constructs = self.as_method(*method).is_some_and(|it| it.is_constructor)
                    && !qualified
                    && !is_on_self;
                let (slot, table) = (
                    self.slot(*method)
                        .filter(|_| is_virtual(self.program, call)),
                    self.table_path(object.ty),
                );
                if table.is_some() && (constructs || slot.is_some()) {
                    object = self.repeatable_place("object", object);
                }
                if constructs {
                    self.set_method_table(&object);
                }
                let function = match slot.zip(table) {
                    Some((slot, path)) => {
                        let table = path.iter().fold(object.expr.clone(), c::Expr::member);
                        self.check_constructed(&table, call.span);
                        self.table_entry(table, slot)
                    }
                    None => name(&self.callable_name(*method)),
                };
                let owner = self
                    .as_method(*method)
                    .filter(|it| it.slot.is_none())
                    .map_or(object.ty, |it| it.object);
                let object = self.ancestor_part(object, owner);
                passed.arguments.push(self.address_as(object, owner, false));
                function
            }
        }
    }

    pub(in crate::lower) fn set_method_table(&mut self, object: &Place) {
        if let Some(path) = self.table_path(object.ty) {
            let table = self.table_address(object.ty);
            self.emit(
                path.iter()
                    .fold(object.expr.clone(), c::Expr::member)
                    .assign(table),
            );
        }
    }

    /// Turbo Pascal's error 210, under `{$R+}`.
    fn check_constructed(&mut self, table: &c::Expr, span: Span) {
        if self.checks(Check::Range, span) {
            self.emit_check(Runtime::CheckConstructed, [table.clone()], span);
        }
    }

    fn is_self(&self, object: &Expr) -> bool {
        let mut routines = std::iter::successors(Some(self.body.routine), |&id| {
            self.program[id].definition.owner
        });
        matches!(object.kind, ExprKind::Variable(id) if routines.any(|it| self.as_method(it).is_some_and(|it| it.this == id)))
    }

    /// `Pos` with one character has a faster form.
    fn searches_for_character(&self, id: RoutineId, call: &Call) -> bool {
        let first = call
            .arguments
            .first()
            .map(|it| self.program.host(super::unconverted(it).ty));
        self.program.role(id) == Some(Role::FindsSubstring)
            && first.is_some_and(|ty| matches!(self.program.kind(ty), TypeKind::Char))
    }

    fn is_checked_io_call(&self, call: &Call) -> bool {
        matches!(call.callee, Callee::Routine(id) if matches!(self.program[id].body, Body::External { checks_io: true, .. }))
            && self.facts.checking.stops_on_io(self.rules(), call.span)
    }
}
