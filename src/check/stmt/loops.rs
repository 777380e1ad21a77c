//! The for-statement (6.8.3.9).

use crate::check::expr::{Context, Designator, Need};
use crate::check::{Checker, Kind, problem};
use crate::program::{Expr, ExprKind, For, StmtKind, TypeId, VarId, VariableKind};
use crate::source::Span;
use crate::syntax::ast::{self, QualifiedName};

const CLAUSE: &str = "6.8.3.9";

impl Checker<'_> {
    pub fn in_loop<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        self.frame().loop_depth += 1;
        let checked = check(self);
        self.frame().loop_depth -= 1;
        checked
    }

    pub fn for_statement(&mut self, header: &ast::For) -> StmtKind {
        let span = header
            .qualifier
            .unwrap_or(header.variable)
            .span
            .to(header.variable.span);
        let control = self.control_variable(QualifiedName {
            qualifier: header.qualifier,
            name: header.variable,
            span,
        });
        let ty = control.map_or(self.basic.invalid, |variable| self.program[variable].ty);
        let (first, last) = (self.limit(&header.first, ty), self.limit(&header.last, ty));
        let outer = control.map(|variable| self.usage_of(variable).controls.replace(span));
        let body = self.in_loop(|checker| checker.statement(&header.body));
        let Some((variable, outer)) = control.zip(outer) else {
            return StmtKind::Empty;
        };
        self.usage_of(variable).controls = outer;
        StmtKind::For(Box::new(For {
            variable,
            first,
            last,
            downward: header.is_downward,
            body,
        }))
    }

    fn control_variable(&mut self, name: QualifiedName) -> Option<VarId> {
        let span = name.span;

        let context = if self.is_turbo() {
            Context::Target
        } else {
            Context::Value
        };
        let first = name.qualifier.unwrap_or(name.name);
        let found = self.lookup(first);
        let mut designator = self.denotation(found, first, first.span, context);
        if name.qualifier.is_some() {
            let selector = ast::Selector {
                kind: ast::SelectorKind::Field(name.name),
                span,
            };
            designator = self.select(designator, &selector, span, context);
        }
        let access = match designator {
            Designator::Value(value) if self.is_variable(&value) || self.is_invalid(value.ty) => {
                value
            }
            _ => {
                self.report(
                    problem::NotVariable(self.quote(span))
                        .at(span)
                        .under(CLAUSE),
                );
                return None;
            }
        };
        let access = self.expect(access, Need::Ordinal, CLAUSE);
        match access.kind {
            _ if self.is_invalid(access.ty) => {}
            ExprKind::Variable(variable) => {
                self.check_locality(variable, span);
                self.note_changed(&access);
                return Some(variable);
            }
            _ if self.is_turbo() => {
                self.note_unsupported("a field as the control variable of a `for`", span)
            }
            _ => self.error(span, problem::ControlVariableNotLocal(self.quote(span))),
        }
        None
    }

    fn check_locality(&mut self, id: VarId, span: Span) {
        let variable = &self.program[id];
        let (name, declaration) = (
            variable.definition.name.to_string(),
            variable.definition.span,
        );
        if variable.definition.owner != Some(self.routine())
            || !matches!(variable.kind, VariableKind::Declared)
        {
            let report = problem::ControlVariableNotLocal(name).at(span);
            self.report_lax(report.see(declaration, "it is declared here"));
        } else if let Some(threat) = self.usage_of(id).inner_threat.take() {
            let report = problem::ControlVariableThreatened(name).at(threat);
            self.report_lax(report.see(span, "it controls this loop"));
        }
    }

    /// The initial-value or the final-value.
    fn limit(&mut self, expr: &ast::Expr, ty: TypeId) -> Expr {
        let value = self.expression(expr);
        if !self.is_invalid(ty)
            && !self.is_invalid(value.ty)
            && !self.compatible_ordinals(ty, value.ty)
        {
            let report =
                problem::Mismatch(self.describe(ty), self.describe(value.ty)).at(expr.span);
            self.report(report.under(CLAUSE));
        }
        value
    }
}
