//! The body of a routine's function: its declarations, and then its statements.

use std::mem::take;

use rustc_hash::FxHashSet;

use super::StepWriter;
use crate::c::build::{call, local, name, null};
use crate::c::{self, Name, Noted};
use crate::lower::declare::{Entity, Mentions, OwnNames, initialize_in_declarations};
use crate::runtime::Runtime;
use crate::steps::{Restartable, Routine};

/// The declarations that stand inside a routine's function.
#[derive(Default)]
pub struct Locals {
    pub declarations: c::Block,
    /// Arrays and records, as opposed to pointers.
    pub aggregates: FxHashSet<Name>,
}

impl<'s, 'p> StepWriter<'s, 'p> {
    pub fn function(mut self, routine: &'s Routine, locals: Locals) -> (c::Block, OwnNames) {
        let mut declarations = locals.declarations;
        self.values.body.own_names.aggregates = locals.aggregates;
        self.steps(&routine.entry);
        let first_declarations = self
            .values
            .body
            .block
            .iter()
            .take_while(|stmt| matches!(stmt.node, c::Stmt::Declaration(_)))
            .count();
        declarations.splice(..0, self.values.body.block.drain(..first_declarations));
        self.steps(&routine.body);
        // The end of the function does what the last step does; an `exit` that was written stays.
        let end = routine.body.last().map(|step| step.span);
        let is_needless = |stmt: &mut Noted<c::Stmt>| {
            matches!(stmt.node, c::Stmt::Return(None)) && stmt.origin == end
        };
        self.values.body.block.pop_if(is_needless);
        self.assemble(declarations)
    }

    /// The function that holds the statements of a routine that is jumped into.
    pub fn restartable(
        mut self,
        restartable: &'s Restartable,
        [context, label]: [Name; 2],
        locals: Locals,
    ) -> (c::Block, OwnNames) {
        let (id, mut declarations) = (self.values.file.routine, locals.declarations);
        self.values.body.own_names.aggregates = locals.aggregates;
        self.values.body.is_restartable = true;
        if !self.facts.usage.is_module_body(id) {
            let (frame, ty) = (
                self.values.file.local_name(id, "frame"),
                self.values.file.frame_type(id).pointer(),
            );
            self.values.push(local(&frame, ty, Some(name(&context))));
        }
        if let Some(ty) = self.values.file.display_parameter(id) {
            let up = self.values.file.local_name(id, "up");
            let kept = self.values.frame(id).member(&up);
            self.values.push(local(&up, ty, Some(kept)));
        }
        declarations.splice(..0, take(&mut self.values.body.block));
        self.steps(&restartable.restart);
        self.dispatch_jump(name(&label));
        self.steps(&restartable.body);
        self.assemble(declarations)
    }

    /// Puts the declarations, with those of the display and the result, before the statements.
    fn assemble(mut self, mut declarations: c::Block) -> (c::Block, OwnNames) {
        let mut statements = take(&mut self.values.body.block);
        declarations.append(&mut self.values.display_declarations());
        if let Some(result) = self.program[self.values.file.routine].result
            && self.values.file.is_plain_result(result)
            && Mentions::in_block(&statements)
                .has(&self.values.file.name_of(Entity::Variable(result)))
        {
            let (own_name, ty) = (
                self.values.file.name_of(Entity::Variable(result)),
                self.values.file.variable_type(result),
            );
            let zero = self
                .values
                .file
                .needs_zero(result)
                .then(|| self.values.file.zero(self.program[result].ty));
            declarations.push(local(&own_name, ty, zero).into());
        }
        if !self.values.file.options.line_directives {
            initialize_in_declarations(&mut declarations, &mut statements);
        }
        if let Some(first) = statements.first_mut().filter(|_| !declarations.is_empty()) {
            first.notes_mut().blank_before = true;
        }
        declarations.append(&mut statements);
        (declarations, self.values.body.own_names)
    }

    pub fn run_restartable(&mut self) {
        let id = self.values.file.routine;
        let function = self.values.file.routine_part(id, "body");
        let context = if self.facts.usage.is_module_body(id) {
            null()
        } else {
            self.values.frame(id).address()
        };
        let arguments = [self.values.jump_target(id), name(&function), context];
        self.values.emit(call(Runtime::RunWithLabels, arguments));
    }
}
