//! The for-statement (6.8.3.9).

use crate::check::body::BodyChecker;
use crate::check::expr::{Context, Designator, node};
use crate::check::types::Need;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::Feature;
use crate::program::{
    Definition, Expr, ExprKind, For, Stmt, StmtKind, TypeId, VarId, VariableKind,
};
use crate::span::Span;
use crate::syntax::ast;

const CLAUSE: &str = "6.8.3.9";

impl BodyChecker<'_, '_> {
    pub fn in_loop<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        self.loop_depth += 1;
        let checked = check(self);
        self.loop_depth -= 1;
        checked
    }

    pub fn for_statement(&mut self, header: &ast::For, whole: Span) -> StmtKind {
        let span = header.variable.span;
        let mut found_once = None;
        let control = self
            .control_access(&header.variable)
            .map(|access| match access.kind {
                ExprKind::Variable(variable) => variable,
                _ if has_fixed_place(&access) => self.alias_of(access),
                _ => {
                    let (id, ty) = (
                        self.env.usage.add_with(&self.env.program, &access),
                        access.ty,
                    );
                    found_once = Some((id, access));
                    self.alias_of(node(ExprKind::WithRecord(id), ty, span))
                }
            });
        let ty = control.map_or(self.env.basic.invalid, |variable| {
            self.env.program[variable].ty
        });
        let (first, last) = (self.limit(&header.first, ty), self.limit(&header.last, ty));
        let outer = control.map(|variable| self.env.usage.of(variable).controls.replace(span));
        let body = self.in_loop(|checker| checker.statement(&header.body));
        let Some((variable, outer)) = control.zip(outer) else {
            return StmtKind::Empty;
        };
        self.env.usage.of(variable).controls = outer;
        let kind = StmtKind::For(Box::new(For {
            variable,
            first,
            last,
            downward: header.is_downward,
            body,
        }));
        match found_once {
            Some((id, record)) => {
                let body = Box::new(Stmt { kind, span: whole });
                StmtKind::With { id, record, body }
            }
            None => kind,
        }
    }

    fn control_access(&mut self, expr: &ast::Expr) -> Option<Expr> {
        let span = expr.span;
        let context = if self.rules().own_name.is_variable() {
            Context::Target
        } else {
            Context::Value
        };
        let access = match self.designator(expr, context) {
            Designator::Value(value) => Some(self.cast_as_variable(value)),
            _ => None,
        };
        let Some(access) =
            access.filter(|it| self.types().is_variable(it) || self.types().is_invalid(it.ty))
        else {
            let report = problem::NotVariable(self.env.source.quote(span)).at(span);
            self.report(report.under(CLAUSE));
            return None;
        };
        let access = self.expect(access, Need::Ordinal, CLAUSE);
        let access = self.types().valid(access)?;
        match access.kind {
            ExprKind::Variable(variable) => self.check_locality(variable, span),
            _ => drop(self.env.require(Feature::ComponentAsCounter, span)),
        }
        self.note_changed(&access);
        Some(access)
    }

    /// A variable of no storage that stands for a part of another, as `absolute` makes one.
    fn alias_of(&mut self, access: Expr) -> VarId {
        let definition = Definition {
            name: "counter".into(),
            span: access.span,
            owner: Some(self.env.blocks.routine()),
        };
        self.env
            .add_variable(definition, access.ty, VariableKind::Absolute(access))
    }

    fn check_locality(&mut self, id: VarId, span: Span) {
        let variable = &self.env.program[id];
        let (name, declaration) = (
            variable.definition.name.to_string(),
            variable.definition.span,
        );
        if variable.definition.owner != Some(self.env.blocks.routine())
            || !matches!(variable.kind, VariableKind::Declared)
        {
            let report = problem::ControlVariableNotLocal(name).at(span);
            self.report_lax(report.see(declaration, "it is declared here"));
        } else if let Some(threat) = self.env.usage.of(id).inner_threat.take() {
            let report = problem::ControlVariableThreatened(name).at(threat);
            self.report_lax(report.see(span, "it controls this loop"));
        }
    }

    /// The initial-value or the final-value.
    fn limit(&mut self, expr: &ast::Expr, ty: TypeId) -> Expr {
        let value = self.expression(expr);
        if !self.types().is_invalid(ty)
            && !self.types().is_invalid(value.ty)
            && !self.types().compatible_ordinals(ty, value.ty)
        {
            let report =
                problem::Mismatch(self.types().describe(ty), self.types().describe(value.ty))
                    .at(expr.span);
            self.report(report.under(CLAUSE));
        } else if self.rules().for_assigns_limits {
            self.warn_if_outside(&value, ty);
        }
        value
    }
}

/// Whether the access denotes the same variable each time.
fn has_fixed_place(access: &Expr) -> bool {
    match &access.kind {
        ExprKind::Variable(_) | ExprKind::WithRecord(_) => true,
        ExprKind::Field { record: whole, .. } | ExprKind::Reinterpret(whole) => {
            has_fixed_place(whole)
        }
        _ => false,
    }
}
