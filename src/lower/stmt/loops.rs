//! Loops, and the C of while- and repeat-statements (6.8.3.7, 6.8.3.8).

use super::Scope;
use crate::c;
use crate::lower::Lowerer;
use crate::program::{BinaryOp, Expr, ExprKind, TypeKind};
use crate::steps::{Loop, LoopKind};

impl<'p> Lowerer<'p> {
    pub(super) fn loop_statement(&mut self, looping: &'p Loop<'p>) {
        match &looping.kind {
            LoopKind::While(condition) => {
                self.looping(looping, |this| this.while_loop(looping, condition))
            }
            LoopKind::Until(condition) => {
                self.looping(looping, |this| this.until_loop(looping, condition))
            }
            LoopKind::Count(count) => self.counting_loop(looping, count),
        }
    }

    /// Runs `write`, which adds the C loop, knowing only what holds in each of its turns.
    pub(super) fn looping(&mut self, looping: &Loop, write: impl FnOnce(&mut Self)) {
        self.forget(|_| looping.changes);
        if looping.has_labels {
            self.body.knowledge = Default::default();
        }
        let invariant = self.body.knowledge.clone();
        self.body.scopes.push(Scope::Loop {
            id: looping.id,
            end: None,
        });
        write(self);
        self.body.knowledge = invariant;
        if let Some(Scope::Loop {
            end: Some(label), ..
        }) = self.body.scopes.pop()
        {
            self.push(c::Stmt::Label(label));
        }
    }

    fn while_loop(&mut self, looping: &'p Loop<'p>, condition: &'p Expr) {
        let test = self.self_contained(|this| this.condition(condition));
        self.assume(condition, true);
        let body = self.controlled(&looping.body);
        self.push_structured(c::Stmt::While(test, body.block), body.opening, body.closing);
    }

    fn until_loop(&mut self, looping: &'p Loop<'p>, condition: &'p Expr) {
        let invariant = self.body.knowledge.clone();
        let (opening, block) = self.opened_block(&looping.body, |_| {});
        if looping.is_continued {
            self.body.knowledge = invariant;
        }
        let test = self.self_contained(|this| this.opposite_condition(condition));
        let mut closing = self.comments.within(condition.span);
        closing.extend(self.comments.after(self.origin().end));
        self.push_structured(c::Stmt::DoWhile(block, test), opening, closing);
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
}
