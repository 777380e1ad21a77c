//! While- and repeat-statements (6.8.3.7, 6.8.3.8), and Turbo Pascal's `Break` and `Continue`.

use crate::analysis::walk;
use crate::lower::prelude::*;

/// How the statements inside a loop leave it.
#[derive(Default)]
pub struct LoopExit {
    /// The number of `switch` statements in between, any of which would catch a `break`.
    switches: isize,
    label: Option<Name>,
    has_continue: bool,
}

impl<'p> Lowerer<'p> {
    /// Runs `write`, which adds the C loop, knowing only what holds in each of its turns.
    pub(super) fn looping(&mut self, stmt: &Stmt, write: impl FnOnce(&mut Self)) {
        self.forget_changes_of(stmt);
        if self.has_labels_inside(stmt) {
            self.body.knowledge = Default::default();
        }
        let invariant = self.body.knowledge.clone();
        self.body.loops.push(LoopExit::default());
        write(self);
        self.body.knowledge = invariant;
        if let Some(label) = self.body.loops.pop().and_then(|exit| exit.label) {
            self.push(c::Stmt::Label(label));
        }
    }

    fn has_labels_inside(&self, stmt: &Stmt) -> bool {
        let mut found = false;
        if !self.program.labels.is_empty() && !self.body.knowledge.is_empty() {
            walk::each_statement(self.program, stmt, &mut |inner| {
                found |= matches!(inner.kind, StmtKind::Labeled(..))
            });
        }
        found
    }

    pub(super) fn while_statement(&mut self, stmt: &Stmt, condition: &'p Expr, body: &'p Stmt) {
        self.looping(stmt, |this| {
            let test = this.self_contained(|this| this.condition(condition));
            this.assume(condition, true);
            let body = this.controlled(body, false);
            this.push_structured(c::Stmt::While(test, body.block), body.opening, body.closing);
        });
    }

    pub(super) fn repeat_statement(&mut self, stmt: &Stmt, body: &'p [Stmt], condition: &'p Expr) {
        self.looping(stmt, |this| {
            let (invariant, opening) = (
                this.body.knowledge.clone(),
                this.opening_comments_of(body, condition.span.start),
            );
            let block = this.inner_block(|this| {
                this.statements(body, false);
                this.keep_comments_before(condition.span.start);
            });
            if this.body.loops.last().is_some_and(|exit| exit.has_continue) {
                this.body.knowledge = invariant;
            }
            let test = this.self_contained(|this| this.opposite_condition(condition));
            let mut closing = this.comments.within(condition.span);
            closing.extend(this.comments.after(stmt.span.end));
            this.push_structured(c::Stmt::DoWhile(block, test), opening, closing);
        });
    }

    /// `until i > n` reads best as `while (i <= n)`, which for reals would not be the same.
    fn opposite_condition(&mut self, condition: &'p Expr) -> c::Expr {
        let is_total = matches!(&condition.kind, ExprKind::Binary(op, left, _)
            if !matches!(op, BinaryOp::And | BinaryOp::Or) && !matches!(self.program.kind(left.ty), TypeKind::Real(_)));
        let test = self.condition(condition);
        if is_total {
            test.opposite()
        } else {
            test.negation()
        }
    }

    pub(super) fn enter_switch(&mut self, depth: isize) {
        self.body
            .loops
            .last_mut()
            .into_iter()
            .for_each(|exit| exit.switches += depth);
    }

    pub(super) fn break_loop(&mut self) {
        let Some(mut exit) = self.body.loops.pop() else {
            return;
        };
        let jump = match exit.switches {
            0 => c::Stmt::Break,
            _ => c::Stmt::Goto(
                exit.label
                    .get_or_insert_with(|| self.fresh_label("loop_end"))
                    .clone(),
            ),
        };
        self.body.loops.push(exit);
        self.push(jump);
    }

    pub(super) fn continue_loop(&mut self) {
        self.body
            .loops
            .last_mut()
            .into_iter()
            .for_each(|exit| exit.has_continue = true);
        self.push(c::Stmt::Continue);
    }
}
