//! Variable-accesses (6.5).

use super::{Context, Designator, node};
use crate::check::body::BodyChecker;
use crate::check::scope::Member;
use crate::check::types::{Need, Types};
use crate::diagnostics::Report;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::{Feature, PointerModel};
use crate::program::{Callee, Expr, ExprKind, TypeId, TypeKind, Value, VarId, VariableKind};
use crate::span::Span;
use crate::syntax::ast::{self, Ident, UnaryOperator};

impl BodyChecker<'_, '_> {
    pub fn variable_access(&mut self, expr: &ast::Expr) -> Expr {
        self.access_in(expr, Context::Variable)
    }

    /// A variable-access that is given a value.
    pub fn changed_variable(&mut self, expr: &ast::Expr) -> Expr {
        let access = self.variable_access(expr);
        self.note_changed(&access);
        access
    }

    pub fn access_in(&mut self, expr: &ast::Expr, context: Context) -> Expr {
        let value = match &expr.kind {
            ast::ExprKind::Parenthesized(inner)
                if self.env.source.has(Feature::ParenthesizedVariable) =>
            {
                return self.access_in(inner, context);
            }
            ast::ExprKind::Name(_) | ast::ExprKind::Select { .. } => {
                match self.designator(expr, context) {
                    Designator::Value(value) => Some(value),
                    Designator::Routine(Callee::Routine(id), span)
                        if context == Context::Target && self.env.program[id].result.is_some() =>
                    {
                        self.error(
                            span,
                            problem::ResultOutsideFunction(self.env.source.quote(span)),
                        );
                        return self.types().invalid(span);
                    }
                    _ => None,
                }
            }
            // `@p := address` sets a procedural variable.
            ast::ExprKind::Unary {
                operator: UnaryOperator::Address,
                ..
            } => Some(self.expression(expr)),
            _ => Some(self.expression(expr)).filter(|value| self.types().is_invalid(value.ty)),
        };
        let access = value.map(|value| self.cast_as_variable(value));
        match access {
            Some(access)
                if self.types().is_invalid(access.ty) || self.types().is_variable(&access) =>
            {
                access
            }
            _ => {
                self.report_not_variable(access.as_ref(), expr.span);
                self.types().invalid(expr.span)
            }
        }
    }

    fn report_not_variable(&mut self, value: Option<&Expr>, span: Span) {
        let report = problem::NotVariable(self.env.source.quote(span)).at(span);
        self.report(match value.map(|value| &value.kind) {
            Some(&ExprKind::Constant(id)) => {
                report.see(self.env.program[id].definition.span, "it is a constant")
            }
            Some(&ExprKind::Variable(id))
                if matches!(self.env.program[id].kind, VariableKind::Bound) =>
            {
                report.see(
                    self.env.program[id].definition.span,
                    "it is the bound of a conformant array",
                )
            }
            _ => report,
        });
    }

    /// 6.5.2
    pub fn variable(&mut self, id: VarId, span: Span) -> Expr {
        self.note_mention(id, span);
        node(
            ExprKind::Variable(id),
            self.env.usable(self.env.program[id].ty, span),
            span,
        )
    }

    /// 6.5.3.2
    pub fn index(&mut self, array: Expr, index: &ast::Expr, span: Span) -> Expr {
        let (array, index) = (self.followed(array), self.expression(index));
        let (index_type, element) = match (
            self.types().array_parts(array.ty),
            self.types().kind(array.ty),
        ) {
            (Some((index, element, _)), _) => (index, element),
            (_, TypeKind::Invalid) => return self.types().invalid(span),
            (_, TypeKind::String { .. } | TypeKind::CharString(_)) => {
                (self.env.basic.integer, self.env.basic.char)
            }
            // An index into a pointer to an array is a forgotten `^`.
            (_, &TypeKind::Pointer(Some(domain)))
                if self.rules().pointers == PointerModel::Addresses
                    && !self.types().is_array(domain) =>
            {
                (self.env.basic.integer, domain)
            }
            _ => {
                let report = problem::NotIndexable(self.types().describe(array.ty)).at(span);
                self.report(self.with_dereference_help(report, array.ty, Types::is_array));
                return self.types().invalid(span);
            }
        };
        if !self.check_index(&index, index_type, "6.5.3.2") {
            return self.types().invalid(span);
        }
        // Turbo programs index past the end of `array [0..0]` on purpose.
        if self.types().is_array(array.ty) && !self.rules().short_arrays_stretch {
            self.warn_if_outside(&index, index_type);
        }
        let value = match (&array.value, index.ordinal()) {
            (Some(Value::String(bytes)), Some(position @ 1..)) => bytes.get(position as usize - 1),
            _ => None,
        };
        let value = value.map(|&byte| Value::Ordinal(byte.into()));
        let kind = ExprKind::Index {
            array: Box::new(array),
            index: Box::new(index),
        };
        Expr {
            kind,
            ty: self.env.usable(element, span),
            span,
            value,
        }
    }

    pub fn check_index(&mut self, index: &Expr, ty: TypeId, clause: &'static str) -> bool {
        let is_compatible = self.types().compatible_ordinals(index.ty, ty);
        if !is_compatible && !self.types().is_invalid(index.ty) && !self.types().is_invalid(ty) {
            let wanted = format!("an index of {}", self.types().describe(ty));
            let report = problem::Mismatch(wanted, self.types().describe(index.ty)).at(index.span);
            self.report(report.under(clause));
        }
        is_compatible
    }

    fn with_dereference_help<'s>(
        &'s self,
        report: Report,
        ty: TypeId,
        suits: impl Fn(&Types<'s>, TypeId) -> bool,
    ) -> Report {
        match self.types().domain(ty) {
            Some(domain) if suits(&self.env.types(), domain) => {
                report.advise("it is a pointer: put `^` after it")
            }
            _ => report,
        }
    }

    /// 6.5.3.3
    pub fn field(&mut self, record: Expr, name: Ident, span: Span) -> Designator {
        if let Some(member) = self.types().member(record.ty, name.key) {
            return self.member_of(record, member, span);
        } else if self.types().record(record.ty).is_some() {
            self.env.report_no_member(record.ty, name);
        } else if !self.types().is_invalid(record.ty) {
            let report = problem::NotRecord(self.types().describe(record.ty)).at(span);
            let is_record = |types: &Types, ty| types.satisfies(ty, Need::Record);
            self.report(self.with_dereference_help(report, record.ty, is_record));
        }
        Designator::Value(self.types().invalid(span))
    }

    pub fn member_of(&mut self, record: Expr, member: Member, span: Span) -> Designator {
        match member {
            Member::Field(field) => {
                let ty = self.env.usable(self.env.program[field].ty, span);
                Designator::Value(node(
                    ExprKind::Field {
                        record: Box::new(record),
                        field,
                    },
                    ty,
                    span,
                ))
            }
            Member::Method(method) => {
                self.env.usage.note_assigned(&self.env.program, &record);
                let receiver = Some(record);
                Designator::Routine(
                    Callee::Method {
                        receiver,
                        method,
                        qualified: false,
                    },
                    span,
                )
            }
        }
    }

    /// 6.5.4, 6.5.5
    pub fn dereference(&mut self, base: Expr, span: Span) -> Expr {
        if let ExprKind::Address(place) = &base.kind
            && self.has_typed_addresses(base.span)
        {
            return Expr {
                span,
                ..(**place).clone()
            };
        }
        let base = self.followed(base);
        let (kind, ty): (fn(_) -> _, _) = match *self.types().kind(base.ty) {
            TypeKind::Pointer(Some(domain)) => (ExprKind::Deref, domain),
            TypeKind::Pointer(None) if self.rules().pointers == PointerModel::Addresses => {
                (ExprKind::Deref, self.env.basic.untyped)
            }
            TypeKind::Text => (ExprKind::Buffer, self.env.basic.char),
            TypeKind::File {
                component: Some(component),
            } => (ExprKind::Buffer, component),
            TypeKind::Invalid => return self.types().invalid(span),
            _ => {
                self.error(span, problem::NotPointer(self.types().describe(base.ty)));
                return self.types().invalid(span);
            }
        };
        if self.types().is_file(base.ty) {
            self.env.file_use.note_buffer_use(span);
        }
        let ty = self.unfinished.completed(self.env, ty, span);
        node(kind(Box::new(base)), self.env.usable(ty, span), span)
    }

    /// `value`, about to be used for what it points to, if it is a pointer.
    fn followed(&mut self, value: Expr) -> Expr {
        self.unfinished.settle_pointer(self.env, value.ty);
        self.typed_address(value)
    }
}
