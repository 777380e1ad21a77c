//! Statements (6.8).

mod case;
mod loops;

use super::body::BodyChecker;
use super::expr::{Context, Designator, node, widen_counts};
use super::isolation::Isolate;
use super::scope::Scope;
use super::types::Need;
use super::unsupported::ConstructId;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::Feature;
use crate::program::{Callee, Else, Expr, ExprKind, IfArm, Stmt, StmtKind};
use crate::span::Span;
use crate::syntax::ast::{self, Operator, StatementKind};

/// Where a statement stands, which decides what may jump to it (6.8.1).
#[derive(Clone, Copy)]
pub enum Position {
    /// In the statement-sequence of a block, which has this span.
    Outermost(Span),
    /// In another statement-sequence.
    InSequence(Span),
    Alone,
}

impl BodyChecker<'_, '_> {
    pub fn statement_part(&mut self, statements: &[ast::Statement], span: Span) -> Vec<Stmt> {
        self.sequence(statements, Position::Outermost(span))
    }

    fn sequence(&mut self, statements: &[ast::Statement], position: Position) -> Vec<Stmt> {
        statements
            .iter()
            .map(|statement| self.statement_at(statement, position))
            .collect()
    }

    fn statement(&mut self, statement: &ast::Statement) -> Stmt {
        self.statement_at(statement, Position::Alone)
    }

    fn statement_at(&mut self, statement: &ast::Statement, position: Position) -> Stmt {
        let (span, first_label) = (statement.span, self.sited_labels.len());
        let check = |checker: &mut Self| checker.statement_kind(statement, position);
        match self.accounted(span, |checker| checker.isolated(check)) {
            (kind, None) => Stmt { kind, span },
            (_, Some(construct)) => self.stopping_statement(construct, first_label, span),
        }
    }

    /// What replaces a statement that cannot be translated. It keeps the labels that were inside.
    fn stopping_statement(
        &mut self,
        construct: ConstructId,
        first_label: usize,
        span: Span,
    ) -> Stmt {
        let construct = self.env.unsupported.words(construct).into();
        let stop = Stmt {
            kind: StmtKind::Unsupported { construct },
            span,
        };
        let labels = self.sited_labels[first_label..].iter();
        labels.fold(stop, |inner, &label| Stmt {
            kind: StmtKind::Labeled(label, Box::new(inner)),
            span,
        })
    }

    fn statement_kind(&mut self, statement: &ast::Statement, position: Position) -> StmtKind {
        let span = statement.span;
        match &statement.kind {
            StatementKind::Empty => StmtKind::Empty,
            StatementKind::Labelled { label, statement } => {
                let label = self.site_label(*label, position, span);
                if let StatementKind::Labelled { label, .. } = statement.kind {
                    self.env.require(Feature::SecondLabel, label.span);
                }
                let inner = self.statement_at(statement, position);
                match label {
                    Some(label) => StmtKind::Labeled(label, Box::new(inner)),
                    None => inner.kind,
                }
            }
            StatementKind::Assign {
                target,
                operator: None,
                value,
            } => self.assignment(target, value),
            StatementKind::Assign {
                target,
                operator: Some(operator),
                value,
            } => self.update(target, *operator, value),
            StatementKind::Call(call) => {
                let mut call = self.procedure_statement(call);
                widen_counts(&mut call, self.types());
                call
            }
            StatementKind::Goto(label) => self.goto(*label),
            StatementKind::Compound(compound) => {
                StmtKind::Compound(self.sequence(&compound.statements, Position::InSequence(span)))
            }
            StatementKind::If { arms, otherwise } => {
                self.if_statement(arms, otherwise.as_deref(), span)
            }
            StatementKind::Case(case) => self.case_statement(case),
            StatementKind::While { condition, body } => StmtKind::While {
                condition: self.condition(condition),
                body: Box::new(self.in_loop(|checker| checker.statement(body))),
            },
            StatementKind::Repeat {
                body, condition, ..
            } => StmtKind::Repeat {
                body: self.in_loop(|checker| checker.sequence(body, Position::InSequence(span))),
                condition: self.condition(condition),
            },
            StatementKind::For(header) => self.for_statement(header, span),
            StatementKind::With { records, body } => self.with_statement(records, body, span),
            StatementKind::Unsupported(syntax) => {
                self.env.note_unsupported_syntax(syntax);
                StmtKind::Empty
            }
        }
    }

    /// 6.7.2.3
    fn condition(&mut self, expr: &ast::Expr) -> Expr {
        let value = self.expression(expr);
        self.expect(value, Need::Boolean, "6.7.2.3")
    }

    /// 6.8.2.2
    fn assignment(&mut self, target: &ast::Expr, value: &ast::Expr) -> StmtKind {
        let target = self.access_in(target, Context::Target);
        self.note_changed(&target);
        let value = self.expression_for(value, target.ty);
        StmtKind::Assign {
            value: self.convert(value, target.ty),
            target,
        }
    }

    /// `target += value` and its kin.
    fn update(&mut self, target: &ast::Expr, operator: Operator, value: &ast::Expr) -> StmtKind {
        let symbol = Span::new(target.span.end, value.span.start);
        self.env.require(Feature::CompoundAssignment, symbol);
        let mut target = self.changed_variable(target);
        if self.types().char_array_length(target.ty).is_some() {
            target = self.expect(target, Need::String, "");
        }
        let value = self.expression(value);
        let span = target.span.to(value.span);
        let result = self.binary(operator, symbol, [target.clone(), value], span);
        let assigned = self.convert(result.clone(), target.ty);
        match result.kind {
            ExprKind::Binary(op, _, operand) if !self.types().is_invalid(assigned.ty) => {
                StmtKind::Update {
                    target,
                    op,
                    operand: *operand,
                }
            }
            _ => StmtKind::Empty,
        }
    }

    /// 6.8.2.3
    fn procedure_statement(&mut self, expr: &ast::Expr) -> StmtKind {
        let designator = match self.designator(expr, Context::Routine) {
            Designator::Value(value) if self.types().signature(value.ty).is_none() => {
                Designator::Value(value)
            }
            callable @ (Designator::Value(_)
            | Designator::Routine(..)
            | Designator::Builtin(..)) => self.apply(callable, &[], expr.span),
            other => other,
        };
        let is = match designator {
            Designator::Statement(kind, _) => return kind,
            Designator::Value(value) if self.types().is_invalid(value.ty) => {
                return StmtKind::Empty;
            }
            Designator::Value(Expr {
                kind: ExprKind::Call(call),
                ..
            }) => {
                if !matches!(call.callee, Callee::Method { .. }) {
                    self.env.require(Feature::DiscardedResult, expr.span);
                }
                return StmtKind::Call(*call);
            }
            Designator::Value(value)
                if matches!(value.kind, ExprKind::Function(..) | ExprKind::New(_)) =>
            {
                self.env.require(Feature::DiscardedResult, expr.span);
                return StmtKind::Discard(value);
            }
            Designator::Value(value) if self.types().is_variable(&value) => "a variable",
            Designator::Type(ty, _) if self.types().is_invalid(ty) => return StmtKind::Empty,
            Designator::Type(..) => "a type",
            Designator::Unit(..) => "a unit",
            _ => "a value",
        };
        let report =
            problem::WrongKind(self.env.source.quote(expr.span), is, "a procedure").at(expr.span);
        self.report(report.under("6.8.2.3"));
        StmtKind::Empty
    }

    /// 6.8.3.4
    fn if_statement(
        &mut self,
        arms: &[ast::IfArm],
        otherwise: Option<&ast::Else>,
        span: Span,
    ) -> StmtKind {
        let mut checked = Vec::with_capacity(arms.len());
        let mut stop = None;
        for arm in arms {
            let (condition, unsupported) =
                self.isolated(|checker| checker.condition(&arm.condition));
            if let (None, Some(construct)) = (stop, unsupported) {
                stop = Some((checked.len(), construct, self.sited_labels.len()));
            }
            checked.push(IfArm {
                condition,
                body: self.statement(&arm.body),
            });
        }
        let mut otherwise = otherwise.map(|it| Else {
            keyword: it.keyword,
            body: Box::new(self.statement(&it.body)),
        });
        // The arms before a condition that cannot be translated still work.
        if let Some((position, construct, first_label)) = stop {
            let rest = arms[position].span.to(span);
            let body = Box::new(self.stopping_statement(construct, first_label, rest));
            if position == 0 {
                return body.kind;
            }
            checked.truncate(position);
            otherwise = Some(Else {
                keyword: Span::new(rest.start, rest.start),
                body,
            });
        }
        StmtKind::If {
            arms: checked,
            otherwise,
        }
    }

    /// 6.8.3.10
    fn with_statement(
        &mut self,
        records: &[ast::Expr],
        body: &ast::Statement,
        span: Span,
    ) -> StmtKind {
        let depth = self.env.scopes.open.len();
        let mut bound = Vec::new();
        for record in records {
            let record = self.variable_access(record);
            let record = self.expect(record, Need::Record, "6.8.3.10");
            let id = self.env.usage.add_with(&self.env.program, &record);
            self.env
                .scopes
                .open
                .push(match self.types().is_invalid(record.ty) {
                    true => Scope::Unknown,
                    false => Scope::Members(node(ExprKind::WithRecord(id), record.ty, record.span)),
                });
            bound.push((id, record));
        }
        let body = self.statement(body);
        self.env.scopes.open.truncate(depth);
        let nest = |body, (id, record)| Stmt {
            kind: StmtKind::With {
                id,
                record,
                body: Box::new(body),
            },
            span,
        };
        bound.into_iter().rfold(body, nest).kind
    }
}
