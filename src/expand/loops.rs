//! Repetitive-statements (6.8.3.6), and who can see the variable of a `for`.

use super::{Expander, OpenLoop};
use crate::analysis::Root;
use crate::analysis::checking::Check as Switch;
use crate::analysis::walk::{self, Access, Part};
use crate::dialect::ControlVariable;
use crate::program::{Expr, For, Passing, Stmt, StmtKind, VariableKind};
use crate::span::Span;
use crate::steps::{Branch, Count, Limits, Loop, LoopId, LoopKind, StepKind};

impl Expander<'_, '_> {
    pub(super) fn looping(
        &mut self,
        stmt: &Stmt,
        kind: LoopKind,
        body: impl FnOnce(&mut Self) -> Branch,
    ) -> StepKind {
        let id = LoopId(self.loop_count);
        self.loop_count += 1;
        self.open_loops.push(OpenLoop {
            id,
            is_continued: false,
        });
        let body = body(self);
        StepKind::Loop(Box::new(Loop {
            id,
            kind,
            body,
            changes: self.changes_of(stmt),
            has_labels: self.has_labels_inside(stmt),
            is_continued: self.open_loops.pop().is_some_and(|it| it.is_continued),
        }))
    }

    pub(super) fn has_labels_inside(&self, stmt: &Stmt) -> bool {
        let mut found = false;
        if !self.program.labels.is_empty() {
            walk::each_statement(self.program, stmt, &mut |inner| {
                found |= matches!(inner.kind, StmtKind::Labeled(..))
            });
        }
        found
    }

    /// 6.8.3.7
    pub(super) fn repeat_statement(
        &mut self,
        stmt: &Stmt,
        body: &[Stmt],
        condition: &Expr,
    ) -> StepKind {
        let kind = LoopKind::Until(self.ordinal(condition));
        self.looping(stmt, kind, |this| Branch {
            steps: this.statements(body),
            span: Span::new(stmt.span.start, condition.span.start),
        })
    }

    /// 6.8.3.9
    pub(super) fn for_statement(&mut self, stmt: &Stmt, looping: &For) -> StepKind {
        let (id, facts) = (looping.variable, self.facts);
        let is_entered_by_goto = facts.loops.is_entered_by_goto(looping);
        let is_disturbed = facts.loops.is_threatened(looping) || is_entered_by_goto;
        let is_read_later = self.is_read_later(looping);
        // The standard leaves the variable undefined; the compilers left the final value in it.
        let is_forgotten =
            self.rules.control_variable == ControlVariable::Protected || !is_read_later;
        let is_own = facts.lives_only_in_loops(id);
        let [first, last] = [&looping.first, &looping.last].map(|limit| {
            let value = self.ordinal(limit);
            match self.wraps_ordinals() {
                true => self.converted(value, self.program[id].ty, limit.span),
                false => value,
            }
        });
        let limits = match !self.wraps_ordinals() && self.checks(Switch::Range, stmt.span) {
            true => Limits::Checked,
            false => Limits::Trusted,
        };
        let count = Count {
            variable: id,
            place: self.variable(id, Access::Update, stmt.span),
            first,
            last,
            downward: looping.downward,
            limits,
            is_own,
            is_hidden: is_own || !is_disturbed && !is_read_later && self.is_unseen(looping),
            may_overshoot: !is_disturbed && is_forgotten,
            is_disturbed,
            is_entered_by_goto,
            counts_turns: self.rules.for_counts_turns && is_disturbed && !is_entered_by_goto,
            range: self.program.trusted(self.program[id].ty),
            stepped: self.program.trusted(self.program[id].ty),
            is_last_steady: false,
            is_noted: false,
        };
        self.looping(stmt, LoopKind::Count(Box::new(count)), |this| {
            this.branch(&looping.body)
        })
    }

    fn is_read_later(&self, looping: &For) -> bool {
        let (id, facts) = (looping.variable, self.facts);
        let is_local = matches!(
            self.program[id].kind,
            VariableKind::Declared | VariableKind::Parameter(Passing::Value)
        );
        facts.assignment.may_be_read_after_loop(id)
            || facts.usage.variable(id).escapes
            || !is_local
            || self.program.is_in_interface(id)
    }

    /// Whether nothing but the body's own statements can look at the variable during the loop.
    fn is_unseen(&self, looping: &For) -> bool {
        let (facts, id) = (self.facts, looping.variable);
        let (effects, usage) = (&facts.effects, &facts.usage);
        let variable = effects.using(usage, Root::Variable(id), Access::Read);
        // A variable of the loop's own would hide the old one from the bounds.
        let is_in_bounds = [&looping.first, &looping.last].iter().any(|it| {
            effects
                .expression(usage, it, Access::Read)
                .observes(&variable)
        });
        let is_shared = usage.variable(id).is_nonlocal || facts.nesting.is_in_frame(id);
        let has_call = || {
            let is_call = |part: &Part| matches!(part, Part::Call(_));
            walk::any_part(self.program, Part::Stmt(&looping.body), &|_| true, &is_call)
        };
        !(usage.variable(id).is_referenced || is_in_bounds || is_shared && has_call())
    }
}
