//! Loops, and the C of while- and repeat-statements (6.8.3.7, 6.8.3.8).

use super::Scope;
use super::StepWriter;
use crate::c;
use crate::c::build::boolean;
use crate::lower::comments::noted;
use crate::program::TypeKind;
use crate::steps::{Kind, Loop, LoopKind, OrdinalOp, Value};

impl<'s, 'p> StepWriter<'s, 'p> {
    pub(super) fn loop_statement(&mut self, looping: &'s Loop) {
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

    /// Runs `write`, which adds the C loop.
    pub(super) fn looping(&mut self, looping: &Loop, write: impl FnOnce(&mut Self)) {
        self.scopes.push(Scope::Loop {
            id: looping.id,
            end: None,
            next: None,
        });
        write(self);
        if let Some(Scope::Loop {
            end: Some(label), ..
        }) = self.scopes.pop()
        {
            self.values.push(c::Stmt::Label(label));
        }
    }

    fn while_loop(&mut self, looping: &'s Loop, condition: &Value) {
        let (mut steps, test) = self.values.detached(|values| values.condition(condition));
        let mut body = self.controlled(&looping.body);
        let stmt = if steps.is_empty() {
            c::Stmt::While(test, body.block)
        } else {
            let arms = vec![(self.denial(condition, test), vec![c::Stmt::Break.into()]).into()];
            steps.push(noted(
                c::Stmt::If {
                    arms,
                    otherwise: None,
                },
                c::Notes::default(),
                Some(condition.span),
            ));
            steps.append(&mut body.block);
            c::Stmt::While(boolean(true), steps)
        };
        self.push_structured(stmt, body.opening, body.closing);
    }

    fn until_loop(&mut self, looping: &'s Loop, condition: &Value) {
        // The condition comes first, so that no temporary of the body hides one of its own.
        let (mut steps, test) = self.values.detached(|values| values.condition(condition));
        if looping.is_continued && !steps.is_empty() {
            let label = self.fresh_label("loop_test");
            if let Some(Scope::Loop { next, .. }) = self.scopes.last_mut() {
                *next = Some(label.clone());
            }
            steps.insert(0, c::Stmt::Label(label).into());
        }
        let (opening, mut block) = self.opened_block(&looping.body, |_| {});
        block.append(&mut steps);
        let mut closing = self.values.file.comments.within(condition.span);
        closing.extend(self.values.file.comments.after(self.values.origin().end));
        let test = self.denial(condition, test);
        self.push_structured(c::Stmt::DoWhile(block, test), opening, closing);
    }

    /// `!(i > n)` reads best as `i <= n`, which for reals would not be the same.
    fn denial(&self, condition: &Value, test: c::Expr) -> c::Expr {
        let is_total = matches!(
            condition.kind,
            Kind::Compare(_) | Kind::Ordinal(OrdinalOp::In { .. })
        ) && !matches!(self.program.kind(condition.first().ty), TypeKind::Real(_));
        if is_total {
            test.opposite()
        } else {
            test.negation()
        }
    }
}
