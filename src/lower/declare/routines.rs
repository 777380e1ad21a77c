//! The functions that routines and module bodies become (6.6.1, 6.6.2, 6.10).
//!
//! A routine that inner routines jump into is split: its statements move to a second function,
//! which the runtime starts again at the label. So no `setjmp` stands among its variables.

use std::mem::take;

use super::variables::Group;
use super::{Entity, FileWriter, OwnNames};
use crate::analysis::recurses_on_every_path;
use crate::c::build::declarator;
use crate::c::{self, Name};
use crate::lower::comments::{self, noted};
use crate::lower::stmt::{Locals, StepWriter};
use crate::program::{
    Declaration, DeclarationKind, Module, ModuleKind, RoutineId, TypeKind, VarId,
};
use crate::span::Span;
use crate::steps::Restartable;

impl<'p> FileWriter<'p> {
    pub(super) fn define_routine(&mut self, id: RoutineId, heading: Span) {
        let block = self.program.block_of(id);
        let mut notes = self.comments.above(heading.start);
        self.comments.floor = heading.start;
        let parameters = self.commented_parameters(id, heading);
        notes.leading.extend(self.comments.within(heading));
        notes
            .leading
            .extend(self.comments.under_heading(heading.end, block.span.start));

        let declarations = self.with_floors(&block.declarations, heading.end);
        let locals = self.local_declarations(id, &declarations);
        for &(floor, declaration) in &declarations {
            if let DeclarationKind::Forward(_) | DeclarationKind::Routine(_) = declaration.kind {
                self.comments.floor = floor;
                self.file_scope_declaration(declaration);
            }
        }
        self.comments.floor = heading.end;
        let (body, own_names) = self.activation(id, locals);
        notes.closing = self.comments.after(block.span.end);
        let (name, result) = (self.function_name(id), self.routine_result(id));
        // Where such a routine is inlined, the call of its argument becomes a direct one.
        let is_code =
            |&it: &VarId| matches!(self.program.kind(self.program[it].ty), TypeKind::Routine(_));
        let takes_routine = self.program[id].parameters.iter().any(is_code);
        let function = c::Function {
            storage: match self.storage_of(id) {
                c::Storage::Static
                    if takes_routine && !self.facts.usage.routine(id).mentions.contains(&id) =>
                {
                    c::Storage::Inline
                }
                storage => storage,
            },
            unused: false,
            name,
            result,
            parameters,
            body,
        };
        let is_endless = self.facts.usage.routine(id).mentions.contains(&id)
            && recurses_on_every_path(self.program, id);
        self.bracket(is_endless, "P2C_BEGIN_RECURSION");
        self.add_function(
            noted(function, notes, Some(heading.to(block.span))),
            own_names,
        );
        self.bracket(is_endless, "P2C_END_RECURSION");
    }

    fn bracket(&mut self, is_needed: bool, bracket: &str) {
        if is_needed {
            self.runtime_names.insert(bracket.into());
            self.output
                .items
                .push(c::Item::Directive(bracket.into()).into());
        }
    }

    pub(super) fn define_module_body(&mut self, module: &'p Module) {
        let (id, span) = (module.body, self.program.block_of(module.body).span);
        let mut notes = self.comments.above(span.start);
        let start = self.is_library().then(|| self.library_start(module));
        let (mut body, own_names) = self.activation(id, Locals::default());
        if let Some(start) = start {
            if let Some(first) = body.first_mut() {
                first.notes_mut().blank_before = true;
            }
            body.splice(..0, start);
        } else if module.kind == ModuleKind::Program {
            body.splice(
                ..0,
                self.debugging_start().map(|it| c::Stmt::Expr(it).into()),
            );
        }
        notes.closing = self.comments.after(span.end);
        let (name, result, parameters, storage) = if module.kind == ModuleKind::Program {
            let [argc, argv] = self.main_parameters();
            let strings = c::Type::Builtin("char").pointer().pointer();
            let parameters = vec![
                declarator(&argc, c::Type::INT, None).into(),
                declarator(&argv, strings, None).into(),
            ];
            (
                Name::word("main"),
                c::Type::INT,
                parameters,
                c::Storage::Plain,
            )
        } else {
            (
                self.function_name(id),
                c::Type::VOID,
                Vec::new(),
                self.storage_of(id),
            )
        };
        self.add_function(
            noted(
                c::Function {
                    storage,
                    unused: false,
                    name,
                    result,
                    parameters,
                    body,
                },
                notes,
                Some(span),
            ),
            own_names,
        );
    }

    fn storage_of(&self, id: RoutineId) -> c::Storage {
        if self.types.exported.contains(&id) {
            c::Storage::Plain
        } else {
            c::Storage::Static
        }
    }

    pub fn main_parameters(&mut self) -> [Name; 2] {
        ["argc", "argv"].map(|spelling| self.local_name(self.main_module().body, spelling))
    }

    /// Moves to file scope what inner routines or C's rules need there, and gives the rest.
    fn local_declarations(
        &mut self,
        id: RoutineId,
        declarations: &[(u32, &'p Declaration)],
    ) -> Locals {
        let (mut locals, mut kept) = (Locals::default(), Vec::new());
        let first_hoisted = self.output.items.len();
        (self.routine, self.is_in_own_function) = (id, false);
        for &(floor, declaration) in declarations {
            self.comments.floor = floor;
            match &declaration.kind {
                DeclarationKind::Constant(constant) if self.survey.keeps_constants(id) => {
                    self.declare_local_constant(
                        *constant,
                        declaration.span,
                        &mut locals.declarations,
                    );
                }
                DeclarationKind::Constant(_) | DeclarationKind::Type(_) => {
                    self.file_scope_declaration(declaration)
                }
                DeclarationKind::Variables(ids) => {
                    for group in self.variable_groups(ids, declaration.span) {
                        self.place_group(group, &mut locals, &mut kept);
                    }
                }
                DeclarationKind::Forward(_) | DeclarationKind::Routine(_) => {}
            }
        }
        self.define_frame_types(id, kept);
        self.output
            .items
            .iter_mut()
            .skip(first_hoisted)
            .take(1)
            .for_each(|item| item.notes_mut().blank_before = true);
        locals
    }

    fn place_group(&mut self, mut group: Group, locals: &mut Locals, kept: &mut Vec<Group>) {
        let is_hoisted =
            |&id: &VarId| self.facts.usage.activation(id).is_none() && !self.is_static_local(id);
        if group.variables.iter().any(is_hoisted) {
            return self.define_group(group);
        }
        let (in_frame, own): (Vec<_>, Vec<_>) = group
            .variables
            .iter()
            .partition(|&&id| self.facts.nesting.is_in_frame(id));
        if !in_frame.is_empty() {
            kept.push(Group {
                variables: in_frame,
                notes: take(&mut group.notes),
            });
        }
        self.declare_locals(
            Group {
                variables: own,
                notes: group.notes,
            },
            locals,
        );
    }

    /// The body of a routine's function.
    fn activation(&mut self, id: RoutineId, mut locals: Locals) -> (c::Block, OwnNames) {
        let routine = self.supply.routine(id);
        (self.routine, self.is_in_own_function) = (id, false);
        if let Some(restartable) = &routine.restartable {
            self.define_restartable(id, restartable, take(&mut locals));
        }
        self.is_in_own_function = true;
        let function = StepWriter::new(self).function(&routine, locals);
        self.types.declared.insert(Entity::Routine(id));
        function
    }

    /// Whether the result is a local variable of the function.
    pub fn is_plain_result(&self, result: VarId) -> bool {
        !self.facts.nesting.is_in_frame(result)
            && !self.facts.is_returned_by_address(self.program[result].ty)
    }

    /// Writes the function that holds the statements of a routine that is jumped into.
    fn define_restartable(&mut self, id: RoutineId, restartable: &Restartable, locals: Locals) {
        let [context, label] = ["context", "label"].map(|spelling| self.local_name(id, spelling));
        let parameters = vec![
            declarator(&context, c::Type::VOID.pointer(), None).into(),
            declarator(&label, c::Type::INT, None).into(),
        ];
        let (body, own_names) =
            StepWriter::new(self).restartable(restartable, [context, label], locals);
        let name = self.routine_part(id, "body");
        let function = c::Function {
            storage: c::Storage::Static,
            unused: false,
            name,
            result: c::Type::VOID,
            parameters,
            body,
        };
        let leading = vec![comments::remark(
            "Runs from the start, and again from the label of each goto out of an inner routine.",
        )];
        self.add_function(
            noted(
                function,
                c::Notes {
                    leading,
                    ..c::Notes::default()
                },
                Some(self.program.block_of(id).span),
            ),
            own_names,
        );
    }
}
