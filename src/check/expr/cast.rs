//! Turbo Pascal's casts and its address operator.

use super::{Context, Designator, fold, node};
use crate::check::body::BodyChecker;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::{Feature, RoutineVariables};
use crate::program::{Callee, Expr, ExprKind, TEXT_SIZE, TypeId, TypeKind, Value};
use crate::span::Span;
use crate::syntax::ast::{self, UnaryOperator};

impl BodyChecker<'_, '_> {
    pub fn cast(
        &mut self,
        to: TypeId,
        name: Span,
        arguments: &[ast::Argument],
        span: Span,
    ) -> Expr {
        if self.types().is_invalid(to) || !self.env.require(Feature::Cast, name) {
            self.check_all_loosely(arguments);
            return self.types().invalid(span);
        }
        let Some(given) = self.plain_arguments(name, Span::default(), arguments, 1..=1, span)
        else {
            return self.types().invalid(span);
        };
        let operand = match self.designator(given[0], Context::Value) {
            Designator::Value(value) if self.types().is_address(to) => value,
            routine @ Designator::Routine(..) if self.types().signature(to).is_some() => {
                self.routine_of(routine)
            }
            other => self.value_of(other),
        };
        let from = operand.ty;
        let is_scalar = |ty| self.types().is_ordinal(ty) || self.types().is_address(ty);
        let is_same_size = self.env.program.turbo_size(from) == self.env.program.turbo_size(to);
        if self.types().is_invalid(from)
            || self.types().same_type(from, to) && !self.types().is_ordinal(to)
        {
            operand
        } else if is_scalar(from) && is_scalar(to) {
            self.scalar_cast(operand, to, span)
        } else if self.types().is_number(from) && self.types().is_real(to)
            || self.types().is_textual(from)
                && self.types().is_string(to)
                && !(is_same_size && self.types().is_variable(&operand))
            || self.types().is_textual(from)
                && self.types().is_pchar(to)
                && (operand.value.is_some() || !self.types().is_string(from))
            || self.types().is_pchar(from) && self.types().is_string(to)
            || self.types().compatible_sets(from, to) && !is_same_size
        {
            self.convert(operand, to)
        } else {
            self.variable_cast(operand, to, span)
        }
    }

    pub fn scalar_cast(&mut self, operand: Expr, to: TypeId, span: Span) -> Expr {
        let value = match (&operand.value, self.env.program.storage(to)) {
            (&Some(Value::Ordinal(ordinal)), Some(storage)) => {
                Some(Value::Ordinal(fold::wrap(ordinal, storage)))
            }
            (Some(Value::Nil), Some(_)) => Some(Value::Ordinal(0)),
            (Some(Value::Nil | Value::Ordinal(0)), None) => Some(Value::Nil),
            _ => None,
        };
        if self.types().is_address(to) && operand.ordinal().is_some_and(|it| it > 0xFFFF) {
            self.env.note_unsupported("a fixed address", span);
        }
        Expr {
            kind: ExprKind::Cast(Box::new(operand)),
            ty: to,
            span,
            value,
        }
    }

    fn variable_cast(&mut self, operand: Expr, to: TypeId, span: Span) -> Expr {
        let operand = self.cast_as_variable(operand);
        let from = operand.ty;
        if !self.check_overlay(from, to, span) {
            return self.types().invalid(span);
        }
        let [from_size, to_size] = [from, to].map(|ty| self.env.program.turbo_size(ty));
        if self.types().is_variable(&operand) {
            // An object that is passed by reference may be of any descendant.
            if self.types().is_untyped(from)
                || to_size <= from_size
                || self.types().descends_from(to, from)
            {
                return node(ExprKind::Reinterpret(Box::new(operand)), to, span);
            }
        } else if to_size == from_size || self.types().is_integer(from) && to_size < from_size {
            self.env.note_unsupported(
                "a cast that takes apart a value that is not in a variable",
                span,
            );
            return self.types().invalid(span);
        }
        let report =
            problem::InvalidCast(self.types().describe(from), self.types().describe(to)).at(span);
        self.report(report.labelled(format!("from {from_size} bytes to {to_size}")));
        self.types().invalid(span)
    }

    /// Where a variable is needed, a cast of one is a view of its bytes.
    pub fn cast_as_variable(&mut self, value: Expr) -> Expr {
        let ExprKind::Cast(operand) = value.kind else {
            return value;
        };
        let operand = Box::new(self.cast_as_variable(*operand));
        let fits = self.env.program.turbo_size(value.ty) <= self.env.program.turbo_size(operand.ty);
        let kind = match fits && self.types().is_variable(&operand) {
            true => ExprKind::Reinterpret(operand),
            false => ExprKind::Cast(operand),
        };
        Expr { kind, ..value }
    }

    /// Whether a variable of one type can be seen as one of another with Turbo Pascal's meaning.
    pub fn check_overlay(&mut self, from: TypeId, to: TypeId, span: Span) -> bool {
        let program = &self.env.program;
        let is_refused = match program.opens_file(from, to) {
            true => program.has_first_format() || program.turbo_size(to) > TEXT_SIZE,
            false => {
                self.types().is_file(to)
                    && !self.types().is_file(from)
                    && !self.types().is_untyped(from)
            }
        };
        if is_refused {
            let what = "access to the inside of a file variable";
            self.env.note_unsupported(what, span);
        }
        // A driver opens a file that has no name.
        if self.env.program.opens_file(from, to) {
            self.env.file_use.note_naming();
        }
        !is_refused
    }

    pub fn has_typed_addresses(&self, span: Span) -> bool {
        let is_operator = self.env.source.parsed.sources.text(span).starts_with('@');
        is_operator && self.env.source.switches_at(span).typed_address
    }

    /// Under `{$T+}`, `@x` points to the type of `x`. That is applied only where it gives a meaning,
    /// and refuses nothing, since older compilers had other uses for the switch.
    pub fn typed_address(&mut self, value: Expr) -> Expr {
        match &value.kind {
            ExprKind::Address(place) if self.has_typed_addresses(value.span) => {
                let ty = self
                    .env
                    .add_type(TypeKind::Pointer(Some(place.ty)), value.span);
                self.conversion(value, ty)
            }
            _ => value,
        }
    }

    /// `@operand` and `Addr(operand)`.
    pub fn address(&mut self, operand: &ast::Expr, span: Span) -> Expr {
        let pointer = self.env.basic.pointer;
        let is_doubled = matches!(
            operand.kind,
            ast::ExprKind::Unary {
                operator: UnaryOperator::Address,
                ..
            }
        );
        let context = match operand.kind {
            ast::ExprKind::Name(_) => Context::Routine,
            _ => Context::Variable,
        };
        let place = match self.designator(operand, context) {
            Designator::Value(Expr {
                kind: ExprKind::Cast(variable),
                ..
            }) if is_doubled => *variable,
            // Of a procedural variable, `@` gives the routine that it holds.
            Designator::Value(value)
                if self.types().signature(value.ty).is_some()
                    && self.rules().routine_variables != RoutineVariables::Values =>
            {
                return node(ExprKind::Cast(Box::new(value)), pointer, span);
            }
            Designator::Value(value) => self.cast_as_variable(value),
            Designator::Routine(Callee::Routine(id), _) if self.env.program.is_nested(id) => {
                self.env
                    .note_unsupported("the address of a nested routine", span);
                return self.types().invalid(span);
            }
            other => {
                let routine = self.routine_of(other);
                let ty = if self.types().is_invalid(routine.ty) {
                    routine.ty
                } else {
                    pointer
                };
                return Expr {
                    ty,
                    span,
                    ..routine
                };
            }
        };
        if self.types().is_invalid(place.ty) {
            return place;
        } else if !self.types().is_variable(&place) {
            self.error(
                operand.span,
                problem::NotVariable(self.env.source.quote(operand.span)),
            );
            return self.types().invalid(span);
        }
        self.env.usage.note_assigned(&self.env.program, &place);
        node(ExprKind::Address(Box::new(place)), pointer, span)
    }
}
