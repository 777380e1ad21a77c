//! Whether a Turbo Pascal program can leave an error waiting in `IOResult`. If it cannot, writing
//! to the screen needs no check.

use crate::analysis::walk::{self, Access, Part};
use crate::program::{BinaryOp, Body, Call, Callee, Expr, ExprKind, Program, Role, Stmt, StmtKind};
use crate::source::SourceMap;

/// Whether some operation under `{$I-}` is not followed at once by a call of `IOResult`.
pub fn may_linger(program: &Program, sources: &SourceMap) -> bool {
    let search = Search { program, sources };
    walk::blocks(program).any(|(_, block)| search.lingers(&block.statements, false))
}

struct Search<'p> {
    program: &'p Program,
    sources: &'p SourceMap,
}

impl Search<'_> {
    /// `is_asked` says that `IOResult` is called right after the statements.
    fn lingers(&self, list: &[Stmt], mut is_asked: bool) -> bool {
        list.iter().rev().any(|stmt| {
            let is_unchecked = self.has(Part::Stmt(stmt), &|part| self.is_unchecked(part));
            let mut lingers = is_unchecked && !is_asked;
            match &stmt.kind {
                StmtKind::Compound(body) => lingers |= self.lingers(body, is_asked),
                StmtKind::Repeat { body, condition } => {
                    lingers |= self.lingers(body, self.asks(Part::Expr(condition, Access::Read)))
                }
                kind => walk::statement_parts(self.program, stmt, &mut |part| {
                    if let Part::Stmt(inner) = part {
                        let is_last = matches!(
                            kind,
                            StmtKind::If { .. } | StmtKind::Case { .. } | StmtKind::With { .. }
                        );
                        lingers |= is_unchecked
                            || self.lingers(std::slice::from_ref(inner), is_asked && is_last);
                    }
                }),
            }
            is_asked = match &stmt.kind {
                StmtKind::If { arms, .. } => arms
                    .first()
                    .is_some_and(|arm| self.asks(Part::Expr(&arm.condition, Access::Read))),
                StmtKind::Assign { .. } | StmtKind::Case { .. } => self.asks(Part::Stmt(stmt)),
                kind => is_asked && (is_unchecked || matches!(kind, StmtKind::Empty)),
            };
            lingers
        })
    }

    /// Whether `IOResult` is sure to be called, which it is not on the right of `and` or `or`.
    fn asks(&self, part: Part) -> bool {
        let mut found = matches!(
            self.callee(&part),
            Some(Body::External {
                role: Some(Role::IoResult),
                ..
            })
        );
        let mut visit = |inner: Part| {
            found = found || !matches!(inner, Part::Stmt(_)) && self.asks(inner);
        };
        match part {
            Part::Expr(expr, access) => match &expr.kind {
                ExprKind::Binary(BinaryOp::And | BinaryOp::Or, left, _) => {
                    visit(Part::Expr(left, access))
                }
                _ => walk::expression_parts(self.program, expr, access, &mut visit),
            },
            Part::Stmt(stmt) => walk::statement_parts(self.program, stmt, &mut visit),
            Part::Call(_) => {}
        }
        found
    }

    fn is_unchecked(&self, part: &Part) -> bool {
        let span = match part {
            Part::Stmt(Stmt {
                kind: StmtKind::Read { .. } | StmtKind::Write { .. },
                span,
            }) => span,
            Part::Stmt(Stmt {
                kind: StmtKind::Procedure(_, arguments),
                span,
            }) if arguments
                .first()
                .is_some_and(|it| self.program.is_file_type(it.ty)) =>
            {
                span
            }
            Part::Expr(
                Expr {
                    kind: ExprKind::Function(_, arguments),
                    span,
                    ..
                },
                _,
            ) if arguments
                .first()
                .is_some_and(|it| self.program.is_file_type(it.ty)) =>
            {
                span
            }
            Part::Call(call)
                if matches!(
                    self.callee(part),
                    Some(Body::External {
                        checks_io: true,
                        ..
                    })
                ) =>
            {
                &call.span
            }
            _ => return false,
        };
        !self.sources.switches_at(span.start).io
    }

    fn callee(&self, part: &Part) -> Option<&Body> {
        match part {
            Part::Call(Call {
                callee: Callee::Routine(id),
                ..
            }) => Some(&self.program[*id].body),
            _ => None,
        }
    }

    /// Whether `part`, or one of the expressions and calls in it, passes `test`.
    fn has(&self, part: Part, test: &dyn Fn(&Part) -> bool) -> bool {
        walk::any_part(
            self.program,
            part,
            &|inner| !matches!(inner, Part::Stmt(_)),
            test,
        )
    }
}
