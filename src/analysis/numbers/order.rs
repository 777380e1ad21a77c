//! The operators whose result shows the order of their operands, which is not Turbo Pascal's.

use super::{inner_parts, statements};
use crate::analysis::walk::{self, Access, Part};
use crate::analysis::{Effects, SideEffects, Usage};
use crate::diagnostics::{Report, order_shows};
use crate::program::{BinaryOp, Callee, Expr, ExprKind, Function, Program, TypeKind};
use crate::source::SourceMap;
use std::cell::OnceCell;

pub fn warnings(program: &Program, sources: &SourceMap) -> Vec<Report> {
    let search = Search {
        program,
        sources,
        facts: OnceCell::new(),
    };
    let mut reports = Vec::new();
    for part in statements(program, |it| it.reorders_operands) {
        search.part(part, &mut reports);
    }
    reports
}

struct Search<'p> {
    program: &'p Program,
    sources: &'p SourceMap,
    /// Only a program with a call among operands needs them.
    facts: OnceCell<(Usage<'p>, SideEffects)>,
}

impl<'p> Search<'p> {
    fn part(&self, part: Part<'p>, reports: &mut Vec<Report>) {
        match part {
            Part::Expr(expr, _)
                if self.operands(expr).is_some_and(|(_, left, right)| {
                    left.value.is_none() && right.value.is_none()
                }) =>
            {
                if self.may_change(expr) {
                    self.chain(expr, reports);
                }
            }
            _ => inner_parts(self.program, part, &mut |inner| self.part(inner, reports)),
        }
    }

    fn facts(&self) -> &(Usage<'p>, SideEffects) {
        self.facts.get_or_init(|| {
            let usage = Usage::of(self.program);
            let effects = SideEffects::of(&usage);
            (usage, effects)
        })
    }

    /// Whether it has a call that can change another operand. The library's functions only answer
    /// questions, such as `FilePos`, apart from `Random` and those that give the next key.
    fn may_change(&self, expr: &Expr) -> bool {
        let program = self.program;
        let changes = |part: &Part| match part {
            Part::Expr(it, _) => match &it.kind {
                ExprKind::Call(call) => match call.callee {
                    Callee::Routine(id) if program.is_library_routine(id) => {
                        call.arguments.is_empty() && program.is_character(it.ty)
                    }
                    _ => {
                        let (usage, effects) = self.facts();
                        effects.gather(usage, Part::Call(call)).changes_anything()
                    }
                },
                kind => matches!(kind, ExprKind::Function(Function::Random, _)),
            },
            _ => false,
        };
        walk::any_part(program, Part::Expr(expr, Access::Read), &|_| true, &changes)
    }

    /// Those of an operator on numbers or characters. Turbo Pascal takes the others from the left.
    fn operands(&self, expr: &'p Expr) -> Option<(BinaryOp, &'p Expr, &'p Expr)> {
        let ExprKind::Binary(op, left, right) = &expr.kind else {
            return None;
        };
        let is_scalar = matches!(
            self.program.kind(self.program.host(left.ty)),
            TypeKind::Integer(_) | TypeKind::Real(_) | TypeKind::Char | TypeKind::Enum(_)
        );
        (is_scalar && *op != BinaryOp::In).then_some((*op, left, right))
    }

    /// Gives the effects of `expr`. A chain of operators gets at most one warning.
    fn chain(&self, expr: &'p Expr, reports: &mut Vec<Report>) -> Effects {
        let Some((op, left, right)) = self.operands(expr) else {
            self.part(Part::Expr(expr, Access::Read), reports);
            let (usage, effects) = self.facts();
            return effects.expression(usage, expr, Access::Read);
        };
        let count = reports.len();
        let (mut effects, later) = (self.chain(left, reports), self.chain(right, reports));
        // Both read a variable on the right last.
        let is_harmless = || {
            matches!(right.kind, ExprKind::Variable(_))
                || matches!(op, BinaryOp::Add | BinaryOp::Multiply)
                    && (self.sources.text(left.span))
                        .eq_ignore_ascii_case(&self.sources.text(right.span))
        };
        let shows = effects.disturbs(&later) || later.disturbs(&effects);
        if shows && reports.len() == count && !is_harmless() {
            reports.push(order_shows(left.span, right.span));
        }
        effects.add(&later);
        effects
    }
}
