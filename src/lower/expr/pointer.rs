//! Values of pointer and procedural types, and the checks on them.

use super::OperandWriter;
use super::compare::related;
use crate::c;
use crate::c::build::{boolean, braces, int, library_call, name, null};
use crate::program::{BinaryOp, RoutineId, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::steps::{Check, Kind, PointerOp, Value};

impl<'p> OperandWriter<'_, 'p> {
    pub(super) fn pointer(&mut self, value: &Value) -> c::Expr {
        match value.kind {
            Kind::Literal { .. } => null(),
            Kind::Pointer(op) => self.pointer_operation(op, value),
            Kind::Check(check) if check != Check::Io => {
                let pointer = self.pointer(value.first());
                self.checked_pointer(check, pointer, value)
            }
            Kind::Keep => self.kept(value),
            _ => self.fetched(value),
        }
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn pointer_operation(&mut self, op: PointerOp, whole: &Value) -> c::Expr {
        match op {
            PointerOp::Routine { id, is_bare } => match self.routine_value(id, is_bare, whole.ty) {
                code if self.is_code(whole.ty) => code,
                code => through_integer(code, c::Type::VOID.pointer()),
            },
            PointerOp::Address => match self.place(whole.first()) {
                place if place.is_const => self.address(place).cast(c::Type::VOID.pointer()),
                place => self.address(place),
            },
            PointerOp::Start => {
                let array = self.place(whole.first());
                self.address_as(array, whole.first().ty, false)
            }
            PointerOp::Letters { is_writable: true } => {
                let constant = whole.first().first();
                let letter = constant.ordinal().map(|it| vec![it as u8].into());
                let bytes = constant.bytes().cloned().or(letter).unwrap_or_default();
                self.file.string_variable(&bytes, whole.span, false)
            }
            PointerOp::Letters { .. } => self
                .characters(whole.first())
                .0
                .cast(c::Type::BYTE.pointer()),
            PointerOp::Table(ty) => self.file.table_address(ty).cast(c::Type::VOID.pointer()),
            PointerOp::TableOf => {
                let object = self.place(whole.first());
                (self.method_table(&object).unwrap_or(object.expr)).cast(c::Type::VOID.pointer())
            }
            PointerOp::Cast { is_implicit } => self.cast_pointer(is_implicit, whole),
            PointerOp::FromOrdinal => {
                through_integer(self.ordinal(whole.first()).expr, self.file.c_type(whole.ty))
            }
            PointerOp::Offset(op) => {
                let [start, distance] = whole.operands();
                let (start, distance) = (self.pointer(start), self.ordinal(distance).expr);
                if op == BinaryOp::Add {
                    start.plus(distance)
                } else {
                    start.minus(distance)
                }
            }
            PointerOp::Step(op) => self.stepped_pointer(op, whole),
            PointerOp::Zeroed => {
                let block = self.pointer(whole.first());
                let size =
                    self.byte_size(self.program.pointer_domain(whole.ty).unwrap_or(whole.ty));
                library_call("memset", [block, int(0), size])
            }
            PointerOp::Fresh | PointerOp::Undone => self.pointer(whole.first()),
        }
    }

    /// `pointer` is the operand of `whole`.
    pub(super) fn checked_pointer(
        &mut self,
        check: Check,
        pointer: c::Expr,
        whole: &Value,
    ) -> c::Expr {
        let function = match check {
            Check::Callable => {
                let ty = self.file.c_type(whole.ty);
                let code = self.repeatable("routine", ty, pointer);
                let is_assigned = code.clone().binary(c::BinaryOp::NotEqual, null());
                self.emit_check(Runtime::CheckCallable, [is_assigned], whole.span);
                return code;
            }
            Check::NotNil { .. } => return self.file.check(Runtime::NotNil, [pointer], whole.span),
            Check::Disposable => {
                return self.file.check(Runtime::Disposable, [pointer], whole.span);
            }
            Check::NotFreed { .. } => Runtime::NotFreed,
            Check::Live => Runtime::Live,
            Check::Follow { .. } => Runtime::Follow,
            _ => unreachable!("no other check has a pointer"),
        };
        self.file.check(
            function,
            [pointer, self.file.quoted(whole.first().span)],
            whole.span,
        )
    }

    pub fn is_pointer(&self, value: &Value) -> bool {
        matches!(self.program.kind(value.ty), TypeKind::Pointer(_))
    }

    fn is_code(&self, ty: TypeId) -> bool {
        matches!(self.program.kind(ty), TypeKind::Routine(_))
    }

    fn domain(&self, pointer: TypeId) -> Option<TypeId> {
        self.program
            .pointer_domain(pointer)
            .map(|domain| self.program.canonical(domain))
    }

    fn cast_pointer(&mut self, is_implicit: bool, whole: &Value) -> c::Expr {
        let operand = whole.first();
        let pointer = self.pointer(operand);
        let own_domain = match operand.kind {
            Kind::Pointer(PointerOp::Address) => Some(self.program.canonical(operand.first().ty)),
            _ => self.domain(operand.ty),
        };
        let domain = self.domain(whole.ty);
        match (self.is_code(operand.ty), self.is_code(whole.ty)) {
            (true, true) if is_implicit => pointer,
            (false, false) if own_domain == domain && domain.is_some() => pointer,
            (false, false) if is_implicit && (own_domain.is_none() || domain.is_none()) => pointer,
            (false, false) => pointer.cast(self.file.c_type(whole.ty)),
            _ => through_integer(pointer, self.file.c_type(whole.ty)),
        }
    }

    /// C counts in bytes where it does not know the size of what the pointer points to.
    fn stepped_pointer(&mut self, op: BinaryOp, whole: &Value) -> c::Expr {
        let ([start, distance], domain) = (whole.operands(), self.program.pointer_domain(whole.ty));
        let (start, distance) = (self.pointer(start), self.ordinal(distance).expr);
        let op = if op == BinaryOp::Add {
            c::BinaryOp::Add
        } else {
            c::BinaryOp::Subtract
        };
        if domain.is_some_and(|it| !self.file.is_circular(it) && !self.program.is_sequence(it)) {
            return start.binary(op, distance);
        }
        let bytes = distance.times(domain.map_or(int(1), |it| self.byte_size(it)));
        (start.cast(c::Type::BYTE.pointer()).binary(op, bytes)).cast(c::Type::VOID.pointer())
    }

    /// A pointer that is about to be followed or offset, so that C must know its type.
    pub(super) fn typed_pointer(&mut self, value: &Value, domain: TypeId) -> c::Expr {
        let pointer = self.pointer(value);
        let is_untyped = self.file.is_circular(domain)
            || value.constant.is_some()
            || matches!(
                value.kind,
                Kind::Pointer(
                    PointerOp::Cast { is_implicit: true } | PointerOp::Start | PointerOp::Fresh
                )
            );
        if is_untyped {
            pointer.cast(self.file.reference_type(domain, false))
        } else {
            pointer
        }
    }

    fn routine_value(&mut self, id: RoutineId, is_bare: bool, ty: TypeId) -> c::Expr {
        if is_bare || !self.file.has_closures() {
            return name(&self.file.callable_name(id));
        }
        let parts = [
            name(&self.file.closure_code(id)),
            self.display_argument(id).unwrap_or_else(null),
        ];
        let ty = self.file.c_type_of(&self.program[id].definition.name, ty);
        c::Expr::Compound(Box::new(ty), Box::new(braces(parts)))
    }

    pub(super) fn compare_pointers(
        &mut self,
        op: BinaryOp,
        left: &Value,
        right: &Value,
    ) -> c::Expr {
        let operands = [self.pointer(left), self.pointer(right)];
        if operands[0] == operands[1] && !operands[0].has_call() {
            return boolean(matches!(
                op,
                BinaryOp::Equal | BinaryOp::LessEqual | BinaryOp::GreaterEqual
            ));
        }
        let [left, right] = [left, right].map(Value::unconverted);
        // Compilers warn of testing the address of a variable, and of mixing types.
        let is_plain = |value: &Value| {
            !matches!(
                value.kind,
                Kind::Pointer(PointerOp::Address | PointerOp::Routine { .. } | PointerOp::Start)
            )
        };
        let is_comparable = is_plain(left)
            && is_plain(right)
            && (self.domain(left.ty) == self.domain(right.ty)
                && self.is_code(left.ty) == self.is_code(right.ty)
                || operands.contains(&null()));
        let [left, right] = operands.map(|it| match is_comparable {
            true => it,
            false => it.cast(c::Type::Builtin("uintptr_t")),
        });
        related(op, left, right)
    }
}

/// C converts between the addresses of code and of data only by way of an integer.
fn through_integer(address: c::Expr, ty: c::Type) -> c::Expr {
    address.cast(c::Type::Builtin("uintptr_t")).cast(ty)
}
