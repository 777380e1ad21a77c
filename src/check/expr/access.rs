//! Variable-accesses (6.5).

use super::{Context, Designator, Need, node};
use crate::check::scope::{Member, suggestion};
use crate::check::{Checker, Kind, problem};
use crate::diagnostics::Report;
use crate::dialect::{Feature, PointerModel};
use crate::program::{Callee, Expr, ExprKind, TypeId, TypeKind, Value, VarId, VariableKind};
use crate::source::Span;
use crate::syntax::ast::{self, Ident, UnaryOperator};

impl Checker<'_> {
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
                if self.dialect.has(Feature::ParenthesizedVariable) =>
            {
                return self.access_in(inner, context);
            }
            ast::ExprKind::Name(_) | ast::ExprKind::Select { .. } => {
                match self.designator(expr, context) {
                    Designator::Value(value) => Some(value),
                    Designator::Routine(Callee::Routine(id), span)
                        if context == Context::Target && self.program[id].result.is_some() =>
                    {
                        self.error(span, problem::ResultOutsideFunction(self.quote(span)));
                        return self.invalid(span);
                    }
                    _ => None,
                }
            }
            // `@p := address` sets a procedural variable.
            ast::ExprKind::Unary {
                operator: UnaryOperator::Address,
                ..
            } => Some(self.expression(expr)),
            _ => Some(self.expression(expr)).filter(|value| self.is_invalid(value.ty)),
        };
        let access = value.map(|value| self.cast_as_variable(value));
        match access {
            Some(access) if self.is_invalid(access.ty) || self.is_variable(&access) => access,
            _ => {
                self.report_not_variable(access.as_ref(), expr.span);
                self.invalid(expr.span)
            }
        }
    }

    fn report_not_variable(&mut self, value: Option<&Expr>, span: Span) {
        let report = problem::NotVariable(self.quote(span)).at(span);
        self.report(match value.map(|value| &value.kind) {
            Some(&ExprKind::Constant(id)) => {
                report.see(self.program[id].definition.span, "it is a constant")
            }
            Some(&ExprKind::Variable(id))
                if matches!(self.program[id].kind, VariableKind::Bound) =>
            {
                report.see(
                    self.program[id].definition.span,
                    "it is the bound of a conformant array",
                )
            }
            _ => report,
        });
    }

    pub fn is_variable(&self, mut access: &Expr) -> bool {
        loop {
            access = match &access.kind {
                ExprKind::Variable(id) => {
                    let is_routine =
                        self.signature(access.ty).is_some() && !self.has_routine_variables();
                    return !is_routine && !matches!(self.program[*id].kind, VariableKind::Bound);
                }
                ExprKind::Index { array, .. } if self.is_pointer(array.ty) => return true,
                ExprKind::Index { array: whole, .. } | ExprKind::Field { record: whole, .. } => {
                    whole
                }
                ExprKind::Deref(_)
                | ExprKind::Buffer(_)
                | ExprKind::WithRecord(_)
                | ExprKind::Reinterpret(_) => {
                    return true;
                }
                _ => return false,
            };
        }
    }

    /// 6.5.2
    pub fn variable(&mut self, id: VarId, span: Span) -> Expr {
        self.note_mention(id, span);
        node(
            ExprKind::Variable(id),
            self.usable(self.program[id].ty, span),
            span,
        )
    }

    /// 6.5.3.2
    pub fn index(&mut self, array: Expr, index: &ast::Expr, span: Span) -> Expr {
        let (array, index) = (self.followed(array), self.expression(index));
        let (index_type, element) = match (self.array_parts(array.ty), self.kind(array.ty)) {
            (Some((index, element, _)), _) => (index, element),
            (_, TypeKind::Invalid) => return self.invalid(span),
            (_, TypeKind::String { .. } | TypeKind::CharString(_)) => {
                (self.basic.integer, self.basic.char)
            }
            // An index into a pointer to an array is a forgotten `^`.
            (_, &TypeKind::Pointer(Some(domain)))
                if self.rules.pointers == PointerModel::Addresses && !self.is_array(domain) =>
            {
                (self.basic.integer, domain)
            }
            _ => {
                let report = problem::NotIndexable(self.describe(array.ty)).at(span);
                self.report(self.with_dereference_help(report, array.ty, Self::is_array));
                return self.invalid(span);
            }
        };
        if !self.check_index(&index, index_type, "6.5.3.2") {
            return self.invalid(span);
        }
        // Turbo programs index past the end of `array [0..0]` on purpose.
        if self.is_array(array.ty) && !self.rules.short_arrays_stretch {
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
            ty: self.usable(element, span),
            span,
            value,
        }
    }

    pub fn check_index(&mut self, index: &Expr, ty: TypeId, clause: &'static str) -> bool {
        let is_compatible = self.compatible_ordinals(index.ty, ty);
        if !is_compatible && !self.is_invalid(index.ty) && !self.is_invalid(ty) {
            let wanted = format!("an index of {}", self.describe(ty));
            let report = problem::Mismatch(wanted, self.describe(index.ty)).at(index.span);
            self.report(report.under(clause));
        }
        is_compatible
    }

    fn is_array(&self, ty: TypeId) -> bool {
        self.array_parts(ty).is_some()
    }

    fn with_dereference_help(
        &self,
        report: Report,
        ty: TypeId,
        suits: impl Fn(&Self, TypeId) -> bool,
    ) -> Report {
        match self.domain(ty) {
            Some(domain) if suits(self, domain) => {
                report.advise("it is a pointer: put `^` after it")
            }
            _ => report,
        }
    }

    /// 6.5.3.3
    pub fn field(&mut self, record: Expr, name: Ident, span: Span) -> Designator {
        if let Some(member) = self.member(record.ty, name.key) {
            return self.member_of(record, member, span);
        } else if self.record(record.ty).is_some() {
            self.report_no_member(record.ty, name);
        } else if !self.is_invalid(record.ty) {
            let report = problem::NotRecord(self.describe(record.ty)).at(span);
            let is_record = |checker: &Self, ty| checker.satisfies(ty, Need::Record);
            self.report(self.with_dereference_help(report, record.ty, is_record));
        }
        Designator::Value(self.invalid(span))
    }

    pub fn member_of(&mut self, record: Expr, member: Member, span: Span) -> Designator {
        match member {
            Member::Field(field) => {
                let ty = self.usable(self.program[field].ty, span);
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
                self.note_assigned(&record);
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

    pub fn report_no_member(&mut self, ty: TypeId, name: Ident) {
        let mut report = problem::NoMember(self.describe(ty), self.spelling(name)).at(name.span);
        if self.may_suggest() {
            report.help = suggestion(self.key_text(name), self.member_names(ty));
        }
        self.report(report);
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
        let (kind, ty): (fn(_) -> _, _) = match *self.kind(base.ty) {
            TypeKind::Pointer(Some(domain)) => (ExprKind::Deref, domain),
            TypeKind::Pointer(None) if self.rules.pointers == PointerModel::Addresses => {
                (ExprKind::Deref, self.basic.untyped)
            }
            TypeKind::Text => (ExprKind::Buffer, self.basic.char),
            TypeKind::File {
                component: Some(component),
            } => (ExprKind::Buffer, component),
            TypeKind::Invalid => return self.invalid(span),
            _ => {
                self.error(span, problem::NotPointer(self.describe(base.ty)));
                return self.invalid(span);
            }
        };
        if self.is_file(base.ty) {
            self.note_buffer_use(span);
        }
        let ty = self.completed(ty, span);
        node(kind(Box::new(base)), self.usable(ty, span), span)
    }

    /// `value`, about to be used for what it points to, if it is a pointer.
    fn followed(&mut self, value: Expr) -> Expr {
        self.settle_pointer(value.ty);
        self.typed_address(value)
    }
}
