//! Values of pointer and procedural types.

use super::compare::{has_call, related};
use super::{Ordinal, Width};
use crate::analysis::walk::Access;
use crate::c;
use crate::c::build::{boolean, braces, name, null};
use crate::lower::Lowerer;
use crate::program::{BinaryOp, Expr, ExprKind, RoutineId, TypeId, TypeKind, Value};

impl<'p> Lowerer<'p> {
    pub(in crate::lower) fn pointer(&mut self, expr: &'p Expr) -> c::Expr {
        match &expr.kind {
            _ if expr.value == Some(Value::Nil) => null(),
            ExprKind::Convert(operand) | ExprKind::Cast(operand) => {
                self.converted_pointer(operand, expr)
            }
            ExprKind::Reinterpret(operand) if self.is_address(operand.ty) => {
                self.converted_pointer(operand, expr)
            }
            ExprKind::Routine(id) => {
                let code = self.routine_value(*id, expr);
                if self.is_code(expr.ty) {
                    code
                } else {
                    through_integer(code, c::Type::VOID.pointer())
                }
            }
            ExprKind::Address(variable) => {
                let place = self.place(variable, Access::Escape);
                let is_const = place.is_const;
                let address = self.address(place);
                if is_const {
                    address.cast(c::Type::VOID.pointer())
                } else {
                    address
                }
            }
            ExprKind::TypeOf(ty) => self.table_address(*ty).cast(c::Type::VOID.pointer()),
            ExprKind::Function(_, arguments) => {
                let object = self.place(&arguments[0], Access::Locate);
                let path = self.table_path(object.ty).unwrap_or_default();
                path.iter()
                    .fold(object.expr, c::Expr::member)
                    .cast(c::Type::VOID.pointer())
            }
            ExprKind::New(constructor) => {
                self.allocation(expr.ty, constructor.as_deref(), expr.span)
            }
            ExprKind::Binary(op, start, distance) => {
                let is_early = self.must_precede(start, Access::Read, distance);
                let (start, distance) =
                    (self.operand(start, is_early), self.ordinal(distance).expr);
                if *op == BinaryOp::Add {
                    start.plus(distance)
                } else {
                    start.minus(distance)
                }
            }
            ExprKind::Literal | ExprKind::Constant(_) => {
                self.characters(expr).0.cast(c::Type::BYTE.pointer())
            }
            _ => {
                let pointer = self.fetched(expr);
                self.live_pointer(pointer, expr)
            }
        }
    }

    fn is_code(&self, ty: TypeId) -> bool {
        matches!(self.program.kind(ty), TypeKind::Routine(_))
    }

    fn is_address(&self, ty: TypeId) -> bool {
        matches!(
            self.program.kind(ty),
            TypeKind::Routine(_) | TypeKind::Pointer(_)
        )
    }

    fn converted_pointer(&mut self, operand: &'p Expr, whole: &'p Expr) -> c::Expr {
        let (program, is_implicit) = (self.program, matches!(whole.kind, ExprKind::Convert(_)));
        if !self.is_address(operand.ty) {
            return match program.bounds(operand.ty) {
                Some(_) if !is_implicit => {
                    through_integer(self.ordinal(operand).expr, self.c_type(whole.ty))
                }
                _ if matches!(program.kind(operand.ty), TypeKind::Array { .. })
                    && operand.value.is_none() =>
                {
                    let array = self.place(operand, Access::Escape);
                    self.address_as(array, operand.ty, false)
                }
                _ => self.characters(operand).0.cast(c::Type::BYTE.pointer()),
            };
        }
        let pointer = self.pointer(operand);
        let domain = |ty| {
            program
                .pointer_domain(ty)
                .map(|domain| program.canonical(domain))
        };
        let own_domain = match &operand.kind {
            ExprKind::Address(variable) => Some(program.canonical(variable.ty)),
            _ => domain(operand.ty),
        };
        match (self.is_code(operand.ty), self.is_code(whole.ty)) {
            (true, true) if is_implicit => pointer,
            (false, false) if own_domain == domain(whole.ty) && own_domain.is_some() => pointer,
            (false, false)
                if is_implicit && (own_domain.is_none() || domain(whole.ty).is_none()) =>
            {
                pointer
            }
            (false, false) => pointer.cast(self.c_type(whole.ty)),
            _ => through_integer(pointer, self.c_type(whole.ty)),
        }
    }

    /// A pointer that is about to be followed or offset, so that C must know its type.
    pub(super) fn typed_pointer(&mut self, expr: &'p Expr, domain: TypeId) -> c::Expr {
        let pointer = self.pointer(expr);
        let is_untyped = self.is_circular(domain)
            || expr.value.is_some()
            || matches!(expr.kind, ExprKind::Convert(_) | ExprKind::New(None));
        if is_untyped {
            pointer.cast(self.address_type(domain, false))
        } else {
            pointer
        }
    }

    pub(super) fn address_as_number(&mut self, pointer: &'p Expr) -> Ordinal {
        let number = self.pointer(pointer).cast(c::Type::Builtin("uintptr_t"));
        Ordinal::new(number, Width::Unsigned64.bounds(), Width::Unsigned64)
    }

    fn routine_value(&mut self, id: RoutineId, expr: &Expr) -> c::Expr {
        if !self.has_closures() {
            return name(&self.callable_name(id));
        }
        let parts = [
            name(&self.closure_code(id)),
            self.display_argument(id).unwrap_or_else(null),
        ];
        c::Expr::Compound(
            Box::new(self.c_type_of(&self.program[id].definition.name, expr.ty)),
            Box::new(braces(parts)),
        )
    }

    pub(super) fn pointer_pair(&mut self, left: &'p Expr, right: &'p Expr) -> [c::Expr; 2] {
        let is_early = self.must_precede(left, Access::Read, right);
        [self.operand(left, is_early), self.pointer(right)]
    }

    pub(super) fn compare_pointers(
        &mut self,
        op: BinaryOp,
        left: &'p Expr,
        right: &'p Expr,
    ) -> c::Expr {
        let operands = self.pointer_pair(left, right);
        if operands[0] == operands[1] && !has_call(&operands[0]) {
            return boolean(matches!(
                op,
                BinaryOp::Equal | BinaryOp::LessEqual | BinaryOp::GreaterEqual
            ));
        }
        let [left, right] = [left, right].map(super::unconverted);
        let domain = |expr: &Expr| {
            self.program
                .pointer_domain(expr.ty)
                .map(|domain| self.program.canonical(domain))
        };
        // Compilers warn of testing the address of a variable, and of mixing types.
        let is_plain =
            |expr: &Expr| !matches!(expr.kind, ExprKind::Address(_) | ExprKind::Routine(_));
        let is_comparable = is_plain(left)
            && is_plain(right)
            && (domain(left) == domain(right) && self.is_code(left.ty) == self.is_code(right.ty)
                || operands.contains(&null()));
        let [left, right] = operands.map(|it| {
            if is_comparable {
                it
            } else {
                it.cast(c::Type::Builtin("uintptr_t"))
            }
        });
        related(op, left, right)
    }
}

/// C converts between the addresses of code and of data only by way of an integer.
fn through_integer(address: c::Expr, ty: c::Type) -> c::Expr {
    address.cast(c::Type::Builtin("uintptr_t")).cast(ty)
}
