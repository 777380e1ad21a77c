//! Calls of routines, methods, procedural values and the runtime.

use super::{OperandWriter, Place};
use crate::c::build::{call, name};
use crate::c::{self, Name};
use crate::program::{Body, RoutineId, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::steps::{Call, Callee, Check, Kind, Value};

impl<'p> OperandWriter<'_, 'p> {
    /// Gives nothing if the call is of a procedure and has been made already. `destination` is
    /// where to make a result that is returned by address.
    pub(super) fn invoked(
        &mut self,
        value: &Value,
        destination: Option<c::Expr>,
    ) -> Option<c::Expr> {
        match &value.kind {
            Kind::Call(call) => Some(self.invocation(call, value, destination)),
            Kind::Runtime(runtime) => {
                let mut arguments = Vec::new();
                let mut before = None;
                for argument in &value.operands {
                    match self.capacity_after(argument, before.zip(arguments.last())) {
                        Some(capacity) => arguments.push(capacity),
                        None => self.add_runtime_argument(argument, &mut arguments),
                    }
                    before = Some(argument);
                }
                Some(call(runtime.function, arguments))
            }
            Kind::Print(print) => Some(super::print::print(self, print, value)),
            &Kind::Check(check) => {
                let result = self.invoked(value.first(), destination)?;
                Some(self.checked_result(check, result, value))
            }
            Kind::Finally => self.finished_call(value, destination),
            _ => unreachable!("`expand` gives each operand a kind that suits its type"),
        }
    }

    fn checked_result(&mut self, check: Check, result: c::Expr, whole: &Value) -> c::Expr {
        let function = match self.program.kind(whole.ty) {
            _ if check != Check::Io => return self.checked_pointer(check, result, whole),
            TypeKind::Boolean => Runtime::IoCheckedBool,
            TypeKind::Real(_) => Runtime::IoCheckedReal,
            _ => Runtime::IoCheckedInt,
        };
        self.file.check(function, [result], whole.span)
    }

    /// Makes a call now, and then what follows it.
    fn finished_call(&mut self, whole: &Value, destination: Option<c::Expr>) -> Option<c::Expr> {
        let (first, actions) = whole.operands.split_first()?;
        let destination = destination.or_else(|| self.result_buffer(first));
        let invocation = self.invoked(first, destination.clone());
        let ty = match &first.bare().kind {
            Kind::Call(call) if destination.is_none() => self.value_type(call),
            _ => None,
        };
        let result = match (invocation, ty) {
            (Some(result), Some(_)) if self.body.is_temporary(&result) => Some(result),
            (Some(invocation), Some(ty)) => Some(self.keep(&self.hint(first), ty, invocation)),
            (invocation, _) => {
                invocation.into_iter().for_each(|it| self.emit_result(it));
                destination
            }
        };
        actions.iter().for_each(|action| self.perform(action));
        result
    }

    fn value_type(&mut self, call: &Call) -> Option<c::Type> {
        match call.callee {
            Callee::Method { method, .. } if self.program.method(method)?.is_constructor => {
                Some(c::Type::BOOL)
            }
            _ => call.result.map(|ty| self.file.c_type(ty)),
        }
    }

    /// Room for the result of a call, if that is returned by address.
    fn result_buffer(&mut self, value: &Value) -> Option<c::Expr> {
        let Kind::Call(call) = &value.bare().kind else {
            return None;
        };
        let ty = call
            .result
            .filter(|&ty| self.facts.is_returned_by_address(ty))?;
        let c_type = match self.program.is_string(ty) {
            true => c::Type::Builtin("p2c_string"),
            false => self.file.c_type(ty),
        };
        let buffer = self.scratch(&self.hint(value), c_type, self.program.size_of(ty));
        Some(self.address(Place::new(buffer, ty)))
    }

    fn invocation(&mut self, call: &Call, whole: &Value, destination: Option<c::Expr>) -> c::Expr {
        let (mut arguments, mut operands) = (Vec::new(), whole.operands.iter());
        let function = self.callee(call.callee, &mut operands, &mut arguments);
        arguments.extend(destination.or_else(|| self.result_buffer(whole)));
        let mut before = None;
        for operand in operands {
            let capacity = self.capacity_after(operand, before.zip(arguments.last()));
            let argument = capacity.unwrap_or_else(|| self.argument(operand));
            before = Some(operand);
            arguments.push(match operand.kind {
                Kind::Detail(_) => argument,
                _ => self.for_c_library(call, argument, operand.ty),
            });
        }
        if call.is_announced {
            self.emit_check(Runtime::Calling, [], whole.span);
        }
        match call.result {
            Some(ty) => self.for_c_library(call, function.call(arguments), ty),
            None => function.call(arguments),
        }
    }

    /// The C library's strings are of plain `char`.
    fn for_c_library(&self, call: &Call, value: c::Expr, ty: TypeId) -> c::Expr {
        let is_string = self.program.is_sequence(ty) || self.program.pointer_domain(ty).is_some();
        let is_library = |id: RoutineId| matches!(&self.program[id].body, Body::External { c_name, .. } if crate::runtime::is_library_function(c_name));
        match call.callee {
            Callee::Routine(id) if is_string && is_library(id) => {
                value.cast(c::Type::VOID.pointer())
            }
            _ => value,
        }
    }

    /// The function to call. Takes its operand if it has one, and adds the display or the object.
    fn callee(
        &mut self,
        callee: Callee,
        operands: &mut std::slice::Iter<Value>,
        arguments: &mut Vec<c::Expr>,
    ) -> c::Expr {
        let mut subject = || {
            operands
                .next()
                .expect("such a call starts with what is called")
        };
        match callee {
            Callee::Substitute(_, function) => function.into(),
            Callee::Routine(id) => {
                arguments.extend(self.display_argument(id));
                name(&self.file.callable_name(id))
            }
            Callee::Indirect => {
                let code = self.value(subject());
                if !self.file.has_closures() {
                    return code;
                }
                arguments.push(code.clone().member(&Name::word("up")));
                code.member(&Name::word("code"))
            }
            Callee::Method {
                method,
                slot,
                constructs,
            } => {
                let mut object = self.place(subject());
                let table = self.file.table_path(object.ty);
                if table.is_some() && (constructs || slot.is_some()) {
                    object = self.repeatable_place("object", object);
                }
                if constructs {
                    self.set_method_table(&object);
                }
                let table = slot.and_then(|_| self.method_table(&object));
                let function = match slot.zip(table) {
                    Some((slot, table)) => self.file.table_entry(table, slot),
                    None => name(&self.file.callable_name(method)),
                };
                let own = self.program.method(method).filter(|it| it.slot.is_none());
                let owner = own.map_or(object.ty, |it| it.object);
                let object = self.ancestor_part(object, owner);
                arguments.push(self.address_as(object, owner, false));
                function
            }
        }
    }

    /// The member of an object that points to its table of methods, if it has one.
    pub(super) fn method_table(&mut self, object: &Place) -> Option<c::Expr> {
        let link = self.table_member(object)?;
        Some(self.file.linked_table(link, object.ty))
    }

    fn table_member(&self, object: &Place) -> Option<c::Expr> {
        let path = self.file.table_path(object.ty)?;
        Some(path.iter().fold(object.expr.clone(), c::Expr::member))
    }

    pub(super) fn set_method_table(&mut self, object: &Place) {
        if let Some(member) = self.table_member(object) {
            let link = self.file.table_link(object.ty);
            self.emit(member.assign(link));
        }
    }
}
