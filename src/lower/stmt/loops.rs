//! Loops, and the C of while- and repeat-statements (6.8.3.7, 6.8.3.8).

use super::Scope;
use super::StepWriter;
use crate::c;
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
        let test = self
            .values
            .self_contained(|values| values.condition(condition));
        let body = self.controlled(&looping.body);
        self.push_structured(c::Stmt::While(test, body.block), body.opening, body.closing);
    }

    fn until_loop(&mut self, looping: &'s Loop, condition: &Value) {
        let (opening, block) = self.opened_block(&looping.body, |_| {});
        // `until i > n` reads best as `while (i <= n)`, which for reals would not be the same.
        let is_total = matches!(
            condition.kind,
            Kind::Compare(_) | Kind::Ordinal(OrdinalOp::In { .. })
        ) && !matches!(self.program.kind(condition.first().ty), TypeKind::Real(_));
        let test = self.values.self_contained(|values| match is_total {
            true => values.condition(condition).opposite(),
            false => values.condition(condition).negation(),
        });
        let mut closing = self.values.file.comments.within(condition.span);
        closing.extend(self.values.file.comments.after(self.values.origin().end));
        self.push_structured(c::Stmt::DoWhile(block, test), opening, closing);
    }
}
