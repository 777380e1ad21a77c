//! The way to the variables of enclosing routines (6.2.3), and the displays that calls pass on.

use super::OperandWriter;
use crate::c;
use crate::c::build::{local, name};
use crate::program::RoutineId;

impl<'p> OperandWriter<'_, 'p> {
    /// The frame of the current routine or of one that encloses it.
    pub fn frame(&mut self, owner: RoutineId) -> c::Expr {
        let current = self.file.routine;
        if owner != current {
            let up = name(&self.file.local_name(current, "up"));
            return up
                .pointee()
                .member(&self.file.function_name(owner))
                .pointee();
        }
        let frame = name(&self.file.local_name(current, "frame"));
        if self.body.is_restartable {
            frame.pointee()
        } else {
            frame
        }
    }

    /// The display that the current routine passes to `callee`, if that takes one.
    pub fn display_argument(&mut self, callee: RoutineId) -> Option<c::Expr> {
        let (owner, current) = (self.file.display_taken_by(callee)?, self.file.routine);
        if self.file.display_taken_by(current) == Some(owner) {
            return Some(name(&self.file.local_name(current, "up")));
        }
        self.body.displays.insert(owner);
        Some(name(&self.file.display_name(owner)).address())
    }

    /// The declarations of the displays that the current function passes.
    pub fn display_declarations(&mut self) -> c::Block {
        let displays = std::mem::take(&mut self.body.displays);
        let (nesting, current) = (&self.facts.nesting, self.file.routine);
        let declare = |owner: RoutineId| {
            let is_own = owner == current;
            let frames = nesting
                .display(owner)
                .iter()
                .filter(|it| is_own || nesting.needs(current).contains(it));
            let links = frames.map(|&it| {
                (
                    Vec::from_iter((!is_own).then(|| self.file.function_name(it))),
                    self.frame(it).address(),
                )
            });
            let value = c::Expr::Braces(links.collect());
            local(
                &self.file.display_name(owner),
                self.file.display_type(owner),
                Some(value),
            )
            .into()
        };
        displays.into_iter().map(declare).collect()
    }

    /// The address of the `p2c_jump_target` of the current routine or of one that encloses it.
    pub fn jump_target(&mut self, owner: RoutineId) -> c::Expr {
        if self.facts.usage.is_module_body(owner) {
            name(&self.file.routine_part(owner, "labels")).address()
        } else {
            self.frame(owner)
                .member(&self.file.local_name(owner, "labels"))
                .address()
        }
    }
}
