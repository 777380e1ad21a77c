//! Turbo Pascal's pointers of four bytes. Their variables hold an integer, which becomes an address
//! of the host where it is followed or given to C.

use super::Expander;
use super::ordinal::wrapped;
use super::value::is_variable_access;
use crate::analysis::Interval;
use crate::analysis::walk::Access;
use crate::program::{
    BinaryOp, Call, Expr, ExprKind, IntegerType, Role, TypeId, VarId, VariableKind,
};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::build::{detail, here, literal, number, runtime};
use crate::steps::{Constant, Detail, Kind, Place, PointerOp, Touch, Value};

const FAR: IntegerType = IntegerType::unsigned(32);

impl Expander<'_, '_> {
    /// A value on its way to a variable of type `ty`.
    pub(super) fn value_for(&mut self, expr: &Expr, ty: TypeId) -> Value {
        match self.program.is_far(ty) {
            true => Value {
                ty,
                ..self.far(expr)
            },
            false => self.value(expr),
        }
    }

    pub(super) fn has_far_type(&self, expr: &Expr) -> bool {
        self.program.is_far(self.program.stored(expr.ty))
    }

    /// The segment and the offset of a pointer. They stay as they are wherever they can.
    pub(super) fn far(&mut self, expr: &Expr) -> Value {
        let (program, span) = (self.program, expr.span);
        let far = program.memory.far.unwrap_or_default();
        let value = match &expr.kind {
            _ if expr.value == Some(Constant::Nil) => literal(Constant::Ordinal(0), far, span),
            _ if expr.ordinal().is_some() => self.ordinal(expr),
            ExprKind::Convert(operand) | ExprKind::Cast(operand) if self.is_address(operand.ty) => {
                self.far(operand)
            }
            ExprKind::Cast(operand) if self.is_short_number(operand.ty) => {
                wrapped(self.ordinal(operand), far, span)
            }
            ExprKind::Address(place) => self.far_address(place),
            ExprKind::Binary(op, start, distance) => {
                let operands = [self.far(start), self.ordinal(distance)];
                self.far_step(*op, operands, start.ty, span)
            }
            ExprKind::Call(_) => self.fetched(expr),
            _ if is_variable_access(expr) => self.fetched(expr),
            _ => self.pointer(expr),
        };
        match program.is_ordinal(value.ty) {
            true => value,
            false => self.far_of(value),
        }
    }

    /// Whether it is an ordinal type that has no room for an address of the host.
    pub(super) fn is_short_number(&self, ty: TypeId) -> bool {
        self.program.memory.far.is_some()
            && self.program.storage(ty).is_some_and(|it| it.bits <= 32)
    }

    fn far_address(&mut self, place: &Expr) -> Value {
        if let ExprKind::Deref(pointer) = &place.kind {
            return self.far(pointer);
        }
        let part = self.place(place, Access::Escape);
        let mut whole = &part;
        while let (Kind::Place(_), [outer, ..]) = (&whole.kind, &whole.operands[..])
            && outer.is_place()
        {
            whole = outer;
        }
        let is_own = |id: VarId| {
            matches!(
                self.program[id].kind,
                VariableKind::Declared | VariableKind::Initialized(_)
            )
        };
        let (function, mut operands) = match whole.variable().is_some_and(is_own) {
            true => {
                let size = size_of(whole);
                let whole = whole.clone().address(Access::Locate);
                (Runtime::FarWithin, vec![whole, size])
            }
            false if is_named(whole) && !std::ptr::eq(whole, &part) => (
                Runtime::FarPart,
                vec![whole.clone().address(Access::Locate)],
            ),
            false => (Runtime::FarOf, Vec::new()),
        };
        operands.push(part.address(Access::Locate));
        self.far_result(function, operands, place.span)
    }

    /// `[pointer, count]`: so many variables of the domain of `ty` further on, or back.
    pub(super) fn far_step(
        &self,
        op: BinaryOp,
        [pointer, mut count]: [Value; 2],
        ty: TypeId,
        span: Span,
    ) -> Value {
        if op == BinaryOp::Subtract {
            count = self.negated(count);
        }
        let domain = self.program.pointer_domain(ty);
        let size = domain.map_or(number(1), |it| self.addressed_size(it));
        self.far_result(Runtime::FarPlus, vec![pointer, count, size], span)
    }

    pub(super) fn far_of(&self, address: Value) -> Value {
        let (span, is_implicit) = (address.span, true);
        let cast = Kind::Pointer(PointerOp::Cast { is_implicit });
        let address = address.giving(cast, self.program.required.pointer, span);
        self.far_result(Runtime::FarOf, vec![address], span)
    }

    fn far_result(&self, function: Runtime, operands: Vec<Value>, span: Span) -> Value {
        let call = runtime(function, Touch::Nothing, operands);
        let far = self.program.memory.far.unwrap_or_default();
        (self.integer_result(call, FAR, FAR.into())).typed(far, span)
    }

    /// A pointer or a routine in either form, as an address of the host of type `ty`.
    pub(super) fn near(&self, pointer: Value, ty: TypeId) -> Value {
        if !self.program.is_far(pointer.ty) {
            return pointer;
        }
        let (span, is_implicit) = (pointer.span, false);
        let address = runtime(Runtime::Near, Touch::Nothing, [pointer]);
        let address = address.typed(self.program.required.pointer, span);
        address.giving(Kind::Pointer(PointerOp::Cast { is_implicit }), ty, span)
    }

    /// `Ptr`, `Seg` and `Ofs`.
    pub(super) fn far_function(&mut self, role: Role, call: &Call, ty: TypeId) -> Option<Value> {
        let function = match role {
            Role::MakesPointer => {
                let halves = call.arguments.iter().map(|it| self.value(it)).collect();
                return Some(self.far_result(Runtime::Ptr, halves, call.span));
            }
            Role::Segment => Runtime::Seg,
            Role::Offset => Runtime::Ofs,
            _ => return None,
        };
        let (address, word) = (
            self.far_address(&call.arguments[0]),
            IntegerType::unsigned(16),
        );
        let half = runtime(function, Touch::Nothing, [address]);
        Some((self.integer_result(half, word, Interval::from(word))).typed(ty, call.span))
    }

    /// The size of a `ty` behind a pointer.
    pub(super) fn addressed_size(&self, ty: TypeId) -> Value {
        let mut size = detail(Detail::Size, ty);
        size.site.layout = self.program.addressed_layout(ty);
        size
    }
}

/// Has the making of `address` stop the program if its far pointer leads nowhere. Gives whether it
/// is made of one.
pub fn check_reach(address: &mut Value, span: Span) -> bool {
    match (&mut address.kind, &mut address.operands[..]) {
        (Kind::Pointer(PointerOp::Cast { .. }), [operand]) => check_reach(operand, span),
        (Kind::Runtime(call), _) if call.function == Runtime::Near => {
            (call.function, call.touch) = (Runtime::Reach, Touch::Stops);
            address.operands.push(here(span));
            true
        }
        _ => false,
    }
}

/// Whether a variable-access can be evaluated twice.
fn is_named(place: &Value) -> bool {
    matches!(
        place.kind,
        Kind::Place(Place::Variable(_) | Place::Bound(_) | Place::Field(_) | Place::Referent)
            | Kind::Load
            | Kind::Check(_)
    ) && place.operands.iter().all(is_named)
}

fn size_of(place: &Value) -> Value {
    let mut size = detail(Detail::Size, place.ty);
    size.site.layout = place.site.layout;
    size
}
