//! Expressions (6.7), by the kind of their type, and conversions among types (6.4.6).

use super::Expander;
use crate::analysis::checking::Check as Switch;
use crate::analysis::walk::Access;
use crate::program::{BinaryOp, Expr, ExprKind, Member, TypeId, TypeKind};
use crate::span::Span;
use crate::steps::build::node;
use crate::steps::{Check, Constant, Kind, PointerOp, SetOp, Value};

impl Expander<'_, '_> {
    #[deny(clippy::wildcard_enum_match_arm)]
    pub(super) fn value(&mut self, expr: &Expr) -> Value {
        match self.program.kind(expr.ty) {
            TypeKind::Real(_) => self.real(expr),
            TypeKind::Set { .. } => self.set(expr),
            TypeKind::Pointer(_) | TypeKind::Routine(_) => self.pointer(expr),
            TypeKind::String { .. } => self.string(expr),
            TypeKind::Record(_) if !self.facts.is_returned_by_address(expr.ty) => {
                self.fetched(expr)
            }
            TypeKind::Record(_)
            | TypeKind::Array { .. }
            | TypeKind::CharString(_)
            | TypeKind::Conformant { .. }
            | TypeKind::Text
            | TypeKind::File { .. }
            | TypeKind::Untyped
            | TypeKind::Alias(_)
            | TypeKind::Invalid => self.whole(expr),
            TypeKind::Integer(_)
            | TypeKind::Boolean
            | TypeKind::Char
            | TypeKind::Enum(_)
            | TypeKind::Subrange { .. } => self.ordinal(expr),
        }
    }

    /// The value of a call or of a variable-access.
    pub(super) fn fetched(&mut self, expr: &Expr) -> Value {
        match &expr.kind {
            ExprKind::Call(call) => {
                let result = self.call(call, None);
                let is_far = self.program.is_far(result.ty);
                let ty = if is_far { result.ty } else { expr.ty };
                result.typed(ty, expr.span)
            }
            _ => self.whole(expr),
        }
    }

    /// A value that has to be in a variable.
    pub(super) fn whole(&mut self, expr: &Expr) -> Value {
        self.place(expr, Access::Read).load()
    }

    /// 6.7.2.5
    pub(super) fn comparison(&mut self, op: BinaryOp, operands: [&Expr; 2], whole: &Expr) -> Value {
        let has_nil = operands.iter().any(|it| it.value == Some(Constant::Nil));
        let operands = operands.map(|it| if has_nil { self.behind_at(it) } else { it });
        let operand: fn(&mut Self, &Expr) -> Value = match self.program.kind(operands[0].ty) {
            TypeKind::Real(_) => Self::real,
            TypeKind::Set { .. } => Self::set,
            _ if has_nil
                && operands
                    .iter()
                    .any(|it| is_variable_access(it) && self.has_far_type(it)) =>
            {
                Self::far
            }
            TypeKind::Pointer(_) | TypeKind::Routine(_) => Self::pointer,
            TypeKind::String { .. } => Self::string,
            _ if self.program.is_sequence(operands[0].ty) => Self::characters,
            _ => Self::ordinal,
        };
        let operands = operands.map(|it| operand(self, it));
        operation(Kind::Compare(op), operands, whole)
    }

    /// 6.7.1, 6.7.2.4
    pub(super) fn set(&mut self, expr: &Expr) -> Value {
        let (kind, operands) = match &expr.kind {
            &ExprKind::Constant(id) => (Kind::Named(id), Vec::new()),
            ExprKind::Literal => (Kind::Literal { is_written: true }, Vec::new()),
            ExprKind::Set(members) => (
                Kind::Set(SetOp::Construct { is_stepwise: false }),
                self.members(members),
            ),
            ExprKind::Binary(op, left, right) => (
                Kind::Set(SetOp::Combine(*op)),
                vec![self.set(left), self.set(right)],
            ),
            ExprKind::Convert(operand) => (self.set_conversion(expr.span), vec![self.set(operand)]),
            _ => return self.fetched(expr),
        };
        operation(kind, operands, expr)
    }

    pub(super) fn set_conversion(&self, span: Span) -> Kind {
        match self.checks(Switch::Range, span) {
            true => Kind::Check(Check::Members),
            false => Kind::Convert,
        }
    }

    /// The members of a set-constructor, or the labels of a case.
    pub(super) fn members(&mut self, members: &[Member]) -> Vec<Value> {
        let member = |Member { low, high }: &Member| match high {
            None => self.ordinal(low),
            Some(high) => {
                let ends = [self.ordinal(low), self.ordinal(high)];
                node(Kind::Set(SetOp::Span), ends, low.ty, low.span)
            }
        };
        members.iter().map(member).collect()
    }

    /// The contents of a place, whether or not they are defined.
    pub(super) fn peek(&self, place: Value) -> Value {
        let range = match self.program.kind(place.ty) {
            TypeKind::Set { .. } => self.program.base_interval(place.ty),
            _ => self.program.trusted(place.ty),
        };
        Value {
            range,
            ..place.within(Kind::Peek)
        }
    }

    /// A value that the source does not convert, because it has no expression for it.
    pub(super) fn assignable(&self, value: Value, ty: TypeId, span: Span) -> Value {
        let program = self.program;
        let kind = match program.kind(ty) {
            _ if program.is_far(ty) && program.is_far(value.ty) => return value,
            _ if program.is_far(ty) => return self.far_of(value),
            _ if program.is_far(value.ty) => return self.near(value, ty),
            TypeKind::Real(_) => Kind::Convert,
            TypeKind::Set { .. } => self.set_conversion(span),
            TypeKind::Pointer(_) if program.canonical(value.ty) != program.canonical(ty) => {
                Kind::Pointer(PointerOp::Cast { is_implicit: false })
            }
            _ if program.is_ordinal(value.ty) => return self.converted(value, ty, span),
            _ => return value,
        };
        value.giving(kind, ty, span)
    }
}

/// The node for `whole`.
pub fn operation(kind: Kind, operands: impl Into<Vec<Value>>, whole: &Expr) -> Value {
    Value {
        constant: whole.value.clone(),
        ..node(kind, operands, whole.ty, whole.span)
    }
}

/// Whether `expr` denotes a variable, and not just a value.
pub fn is_variable_access(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Variable(_)
        | ExprKind::WithRecord(_)
        | ExprKind::Deref(_)
        | ExprKind::Buffer(_) => true,
        ExprKind::Index { .. } | ExprKind::Field { .. } | ExprKind::Reinterpret(_) => {
            expr.value.is_none()
        }
        _ => false,
    }
}

pub fn unconverted(expr: &Expr) -> &Expr {
    match &expr.kind {
        ExprKind::Convert(operand) => unconverted(operand),
        _ => expr,
    }
}
