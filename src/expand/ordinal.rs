//! Expressions of the ordinal types, and conversions among those types.

use super::Expander;
use super::arithmetic::drop_wrapping;
use super::value::operation;
use crate::analysis::Interval;
use crate::analysis::checking::Check as Switch;
use crate::program::{
    BinaryOp, Call, Callee, Expr, ExprKind, Function, IntegerType, Kin, Role, TypeId, TypeKind,
    UnaryOp,
};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::build::runtime;
use crate::steps::{Check, IntegerOp, Kind, OrdinalOp, Place, Touch, Value};

impl Expander<'_, '_> {
    pub(super) fn ordinal(&mut self, expr: &Expr) -> Value {
        match expr.ordinal() {
            Some(value) => self.known_ordinal(expr, value),
            None => self.computed_ordinal(expr),
        }
    }

    /// A constant keeps its names and operators, where C can work it out to the same value.
    fn known_ordinal(&mut self, expr: &Expr, value: i128) -> Value {
        let kind = match &expr.kind {
            &ExprKind::Constant(id) if self.program[id].definition.owner.is_some() => {
                Kind::Named(id)
            }
            &ExprKind::SizeOf(ty) if self.program.has_turbo_size(self.program.stored(ty)) => {
                Kind::Ordinal(OrdinalOp::SizeOf(self.program.stored(ty)))
            }
            _ if keeps_operators(expr, value) => {
                let mut computed = self.computed_ordinal(expr);
                computed.constant.clone_from(&expr.value);
                return computed;
            }
            kind => Kind::Literal {
                is_written: matches!(kind, ExprKind::Literal | ExprKind::Constant(_)),
            },
        };
        operation(kind, [], expr)
    }

    fn computed_ordinal(&mut self, expr: &Expr) -> Value {
        match &expr.kind {
            ExprKind::Binary(op, left, right) => self.binary(*op, [left, right], expr),
            ExprKind::Unary(op, operand) => self.unary(*op, operand, expr),
            ExprKind::Convert(operand) => self.converted_operand(operand, expr),
            ExprKind::Cast(operand) => self.cast(operand, expr),
            ExprKind::Reinterpret(operand) if self.program.is_ordinal(operand.ty) => {
                self.cast(operand, expr)
            }
            ExprKind::Function(function, arguments) => {
                self.ordinal_function(*function, arguments, expr)
            }
            ExprKind::Call(call) if self.asks_for_old_io_result(call) => {
                let number = runtime(
                    Runtime::Turbo3IoNumber,
                    Touch::Nothing,
                    [self.fetched(expr)],
                );
                self.integer_result(number, IntegerType::INT32, Interval::BYTE)
            }
            _ => self.fetched(expr),
        }
    }

    fn asks_for_old_io_result(&self, call: &Call) -> bool {
        self.rules.has_library_of_version_3
            && match call.callee {
                Callee::Routine(id) => self.program.role(id) == Some(Role::IoResult),
                _ => false,
            }
    }

    /// The same, but a Boolean whose byte is seen gives that byte.
    pub(super) fn stored_ordinal(&mut self, expr: &Expr) -> Value {
        let (program, byte) = (self.program, self.program.required.char);
        if let ExprKind::Cast(number) | ExprKind::Reinterpret(number) = &expr.kind
            && program.kin(expr.ty) == Kin::Boolean(1)
            && program.is_ordinal(number.ty)
            && expr.value.is_none()
        {
            let number = self.stored_ordinal(number);
            return self.truncated(number, byte, expr.span);
        }
        let mut value = self.ordinal(expr);
        if let (Kind::Load, [place]) = (&value.kind, &mut value.operands[..])
            && self.view_as_byte(place)
        {
            value.ty = byte;
        }
        value
    }

    /// Does so if `place` is a Boolean whose one byte is seen, and gives whether it is.
    pub(super) fn view_as_byte(&self, place: &mut Value) -> bool {
        let is_byte = place.is_image(self.program) && self.program.kin(place.ty) == Kin::Boolean(1);
        if is_byte {
            let (byte, span) = (self.program.required.char, place.span);
            place.replace(|it| it.giving(Kind::Place(Place::View(None)), byte, span));
        }
        is_byte
    }

    /// An ordinal or an address, wrapped around into the type of `whole`.
    pub(super) fn cast(&mut self, operand: &Expr, whole: &Expr) -> Value {
        let number = match self.program.is_ordinal(operand.ty) {
            true => self.stored_ordinal(operand),
            false => self.address_as_number(operand, whole),
        };
        self.truncated(number, whole.ty, whole.span)
    }

    /// `value`, wrapped around once into the storage of `ty`.
    fn truncated(&self, mut value: Value, ty: TypeId, span: Span) -> Value {
        if let Some(storage) = self.program.storage(ty) {
            drop_wrapping(&mut value, storage.bits);
        }
        wrapped(value, ty, span)
    }

    fn unary(&mut self, op: UnaryOp, operand: &Expr, whole: &Expr) -> Value {
        let (value, integer) = (
            self.ordinal(operand),
            self.program.evaluation_type(whole.ty),
        );
        let op = match (op, self.program.kind(self.program.host(whole.ty))) {
            (UnaryOp::Not, TypeKind::Boolean) => OrdinalOp::Not,
            (UnaryOp::Not, _) => OrdinalOp::Complement(integer),
            (UnaryOp::Negate, _) => {
                return self.arithmetic(IntegerOp::Negate, vec![value], integer, whole);
            }
        };
        operation(Kind::Ordinal(op), [value], whole)
    }

    fn binary(&mut self, op: BinaryOp, operands: [&Expr; 2], whole: &Expr) -> Value {
        match self.program.kind(self.program.host(operands[0].ty)) {
            _ if op == BinaryOp::In => self.membership(operands, whole),
            TypeKind::Real(_) => {
                let operands = operands.map(|it| self.real_operand(it));
                operation(Kind::Compare(op), operands, whole)
            }
            _ if op.is_relation() => self.comparison(op, operands, whole),
            TypeKind::Boolean if op == BinaryOp::Xor => {
                self.comparison(BinaryOp::NotEqual, operands, whole)
            }
            TypeKind::Boolean => self.logic(op, operands, whole),
            TypeKind::Pointer(_) => self.distance(operands, whole),
            _ => {
                let operands = self.ordinals(operands);
                let integer = self.program.evaluation_type(whole.ty);
                self.integer_operation(op, operands, integer, whole)
            }
        }
    }

    fn ordinals(&mut self, operands: [&Expr; 2]) -> Vec<Value> {
        let mut values = Vec::with_capacity(2);
        for operand in operands {
            values.push(self.ordinal(operand));
        }
        values
    }

    fn membership(&mut self, [member, set]: [&Expr; 2], whole: &Expr) -> Value {
        let is_exhaustive = false;
        let operands = [self.ordinal(member), self.set(set)];
        operation(
            Kind::Ordinal(OrdinalOp::In { is_exhaustive }),
            operands,
            whole,
        )
    }

    /// 6.7.2.3. Under `{$B+}` the right operand is skipped too, unless that could be seen.
    fn logic(&mut self, op: BinaryOp, operands: [&Expr; 2], whole: &Expr) -> Value {
        let is_complete = (self.facts.checking).evaluates_completely(self.rules, operands[1].span);
        let has_effects = is_complete && self.changes_anything(operands[1]);
        let mut operands = self.ordinals(operands);
        let is_lazy = !(has_effects || is_complete && stops_under_turbo(&operands[1]));
        if !is_lazy {
            operands.iter_mut().for_each(|it| it.wrap(Kind::Keep));
        }
        operation(
            Kind::Ordinal(OrdinalOp::Logic { op, is_lazy }),
            operands,
            whole,
        )
    }

    fn converted_operand(&mut self, operand: &Expr, whole: &Expr) -> Value {
        if !self.program.is_ordinal(operand.ty) {
            let string = [self.characters(operand)];
            return operation(Kind::Ordinal(OrdinalOp::FirstCharacter), string, whole);
        }
        let value = self.ordinal(operand);
        match &operand.kind {
            _ if whole.value.is_some() => operation(Kind::Convert, [value], whole),
            // To Turbo Pascal, 32 bits are a LongInt whatever the highest is.
            _ if is_bit_pattern(operand)
                && self.wraps_ordinals()
                && self.program.interval(whole.ty) == Interval::INT32 =>
            {
                wrapped(value, whole.ty, whole.span)
            }
            ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply, ..) => {
                self.converted_result(value, whole.ty, whole.span)
            }
            _ => self.converted(value, whole.ty, whole.span),
        }
    }

    /// Like `converted`. Turbo Pascal reports a LongInt that arithmetic outgrew as an overflow.
    pub(super) fn converted_result(&self, value: Value, ty: TypeId, span: Span) -> Value {
        if self.evaluates_wide()
            && self.program.interval(ty) == Interval::INT32
            && self.checks(Switch::Overflow, span)
        {
            return value.giving(Kind::Check(Check::Fit), ty, span);
        }
        self.converted(value, ty, span)
    }

    /// 6.4.6: `value`, which must be one of the type `ty`.
    pub(super) fn converted(&self, value: Value, ty: TypeId, span: Span) -> Value {
        match self.checks_range(&value, span) {
            true => value.giving(Kind::Check(Check::Range), ty, span),
            false => self.unchecked(value, ty, span),
        }
    }

    pub(super) fn unchecked(&self, value: Value, ty: TypeId, span: Span) -> Value {
        match self.wraps_ordinals() {
            true => self.truncated(value, ty, span),
            false => value.giving(Kind::Convert, ty, span),
        }
    }

    /// A constant is checked at every level, since C compilers refuse one that is sure to fail.
    pub(super) fn checks_range(&self, value: &Value, span: Span) -> bool {
        self.checks(Switch::Range, span) || value.constant.is_some() && !self.wraps_ordinals()
    }
}

pub fn wrapped(value: Value, ty: TypeId, span: Span) -> Value {
    value.giving(Kind::Ordinal(OrdinalOp::Wrap), ty, span)
}

fn keeps_operators(constant: &Expr, value: i128) -> bool {
    let is_ordinal = |operand: &Expr| operand.ordinal().is_some();
    match &constant.kind {
        ExprKind::Convert(operand) | ExprKind::Cast(operand) => operand.ordinal() == Some(value),
        ExprKind::Unary(_, operand) => is_ordinal(operand),
        ExprKind::Function(Function::Ord | Function::Chr, operands) => {
            operands[0].ordinal() == Some(value)
        }
        ExprKind::Binary(BinaryOp::Mod, left, right) => {
            [left, right].iter().all(|it| it.ordinal() >= Some(0))
        }
        ExprKind::Binary(op, left, right) => {
            !op.is_relation() && is_ordinal(left) && is_ordinal(right)
        }
        _ => false,
    }
}

fn is_bit_pattern(expr: &Expr) -> bool {
    let is_cardinal = |it| Interval::from(IntegerType::unsigned(32)).contains(it);
    matches!(
        expr.kind,
        ExprKind::Unary(UnaryOp::Not, _)
            | ExprKind::Binary(
                BinaryOp::And | BinaryOp::Or | BinaryOp::Xor | BinaryOp::Shl | BinaryOp::Shr,
                ..
            )
    ) || expr.ordinal().is_some_and(is_cardinal)
}

/// Whether it has a check that Turbo Pascal makes too, and follows no pointer: there, nil can be read.
fn stops_under_turbo(value: &Value) -> bool {
    fn has(value: &Value, test: fn(&Kind) -> bool) -> bool {
        test(&value.kind) || value.operands.iter().any(|it| has(it, test))
    }
    has(value, |it| {
        matches!(
            it,
            Kind::Check(Check::Range | Check::Index { .. } | Check::Divisor)
        )
    }) && !has(value, |it| matches!(it, Kind::Place(Place::Referent)))
}
