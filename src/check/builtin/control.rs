//! The procedures that leave a loop, a routine or the program.

use super::Invocation;
use crate::check::scope::{Entity, Found};
use crate::check::{Checker, problem};
use crate::program::{Procedure, Stmt, StmtKind};
use crate::syntax::ast;

impl Checker<'_> {
    fn misplaced(&mut self, call: &Invocation, place: &'static str) -> Option<StmtKind> {
        self.error(call.span, problem::Misplaced(self.quote(call.span), place));
        None
    }

    /// `Break` and `Continue`.
    pub fn loop_jump(&mut self, jump: StmtKind, call: &Invocation) -> Option<StmtKind> {
        self.given(call, 0..=0)?;
        match self.frame().loop_depth {
            0 => self.misplaced(call, "inside a loop"),
            _ => Some(jump),
        }
    }

    pub fn halt(&mut self, call: &Invocation) -> Option<StmtKind> {
        let status = self
            .given(call, 0..=1)?
            .iter()
            .map(|it| self.integer_argument(it))
            .collect();
        Some(StmtKind::Procedure(Procedure::Halt, status))
    }

    pub fn fail(&mut self, call: &Invocation) -> Option<StmtKind> {
        self.given(call, 0..=0)?;
        match self.method(self.routine()) {
            Some(method) if method.is_constructor => Some(StmtKind::Fail),
            _ => self.misplaced(call, "in a constructor"),
        }
    }

    /// Turbo's `Exit`, Free Pascal's `Exit(result)`, and UCSD's `exit(routine)`.
    pub fn exit(&mut self, call: &Invocation) -> Option<StmtKind> {
        let current = self.routine();
        let Some(argument) = self.given(call, 0..=1)?.pop() else {
            return Some(StmtKind::Exit(current));
        };
        if let ast::ExprKind::Name(name) = argument.kind {
            match self.peek(name.key) {
                Some((_, Found::Entity(Entity::Routine(id)))) if self.is_inside(id) => {
                    return Some(StmtKind::Exit(id));
                }
                Some((_, Found::Entity(Entity::Routine(id))))
                    if self.program[id].result.is_none() =>
                {
                    self.note_unsupported(
                        "`exit` of a routine that does not enclose it",
                        call.span,
                    );
                    return None;
                }
                Some((_, Found::Entity(Entity::Unit(_)))) => {
                    return Some(StmtKind::Procedure(Procedure::Halt, Vec::new()));
                }
                None if self.key_text(name) == "program" => {
                    return Some(StmtKind::Procedure(Procedure::Halt, Vec::new()));
                }
                _ => {}
            }
        }
        let Some(result) = self.program[current].result else {
            return self.misplaced(call, "in a function");
        };
        let target = self.variable(result, call.name.span);
        self.note_changed(&target);
        let value = self.expression_for(argument, target.ty);
        let steps = [
            StmtKind::Assign {
                value: self.convert(value, target.ty),
                target,
            },
            StmtKind::Exit(current),
        ];
        Some(StmtKind::Compound(
            steps
                .map(|kind| Stmt {
                    kind,
                    span: call.span,
                })
                .into(),
        ))
    }
}
