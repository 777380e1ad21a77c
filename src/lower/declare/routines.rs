//! The functions that routines and module bodies become (6.6.1, 6.6.2, 6.10).
//!
//! A routine that inner routines jump into is split: its statements move to a second function,
//! which the runtime starts again at the label. So no `setjmp` stands among its variables.

use std::mem::take;

use super::variables::Group;
use crate::analysis::recurses_on_every_path;
use crate::c::build::{call, declarator, local, name, null};
use crate::c::{self, Name, Noted};
use crate::lower::Lowerer;
use crate::lower::body::Body as Function;
use crate::lower::comments::{self, noted};
use crate::lower::names::Entity;
use crate::lower::tidy::{self, Mentions};
use crate::program::{Declaration, DeclarationKind, Module, ModuleKind, RoutineId, VarId};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::Restartable;

impl<'p> Lowerer<'p> {
    pub(super) fn define_routine(&mut self, id: RoutineId, heading: Span) {
        let block = self.block_of(id);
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
        let body = self.activation(id, locals);
        notes.closing = self.comments.after(block.span.end);
        let (name, result) = (self.function_name(id), self.routine_result(id));
        let function = c::Function {
            storage: self.storage_of(id),
            unused: false,
            name,
            result,
            parameters,
            body,
        };
        let is_endless = self.facts.usage.routine(id).mentions.contains(&id)
            && recurses_on_every_path(self.program, id);
        self.bracket(is_endless, "P2C_BEGIN_RECURSION");
        self.add_function(noted(function, notes, Some(heading.to(block.span))));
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
        let (id, span) = (module.body, self.block_of(module.body).span);
        let mut notes = self.comments.above(span.start);
        let body = self.activation(id, Locals::default());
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
        self.add_function(noted(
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
        ));
    }

    fn storage_of(&self, id: RoutineId) -> c::Storage {
        if self.types.exported.contains(&id) {
            c::Storage::Plain
        } else {
            c::Storage::Static
        }
    }

    pub(super) fn main_parameters(&mut self) -> [Name; 2] {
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
        self.body = Function::new(id);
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
                        self.place_group(group, &mut locals.declarations, &mut kept);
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
        locals.aggregates = take(&mut self.body.aggregates);
        locals
    }

    fn place_group(&mut self, mut group: Group, locals: &mut c::Block, kept: &mut Vec<Group>) {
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
    fn activation(&mut self, id: RoutineId, locals: Locals) -> c::Block {
        let (routine, mut locals) = (&self.routines[&id], Some(locals));
        if let Some(restartable) = &routine.restartable {
            self.define_restartable(id, restartable, locals.take());
        }
        self.start_function(id, locals);
        self.body.is_own_function = true;
        let mut declarations = take(&mut self.body.block);
        self.steps(&routine.entry);
        let first_declarations = self
            .body
            .block
            .iter()
            .take_while(|stmt| matches!(stmt.node, c::Stmt::Declaration(_)))
            .count();
        declarations.splice(..0, self.body.block.drain(..first_declarations));
        self.steps(&routine.body);
        // The end of the function does what the last step does; an `exit` that was written stays.
        let end = routine.body.last().map(|step| step.span);
        let is_needless = |stmt: &mut Noted<c::Stmt>| {
            matches!(stmt.node, c::Stmt::Return(None)) && stmt.origin == end
        };
        self.body.block.pop_if(is_needless);
        self.types.declared.insert(Entity::Routine(id));
        self.assemble(declarations)
    }

    fn start_function(&mut self, id: RoutineId, locals: Option<Locals>) {
        let locals = locals.unwrap_or_default();
        self.body = Function::new(id);
        self.body.block = locals.declarations;
        self.body.aggregates = locals.aggregates;
    }

    /// Puts the declarations, with those of the display and the result, before the statements.
    fn assemble(&mut self, mut declarations: c::Block) -> c::Block {
        let mut statements = take(&mut self.body.block);
        declarations.append(&mut self.display_declarations());
        if let Some(result) = self.program[self.body.routine].result
            && self.is_plain_result(result)
            && Mentions::in_block(&statements).has(&self.name_of(Entity::Variable(result)))
        {
            let (own_name, ty) = (
                self.name_of(Entity::Variable(result)),
                self.variable_type(result),
            );
            let zero = self
                .needs_zero(result)
                .then(|| self.zero(self.program[result].ty));
            declarations.push(local(&own_name, ty, zero).into());
        }
        if !self.options.line_directives {
            tidy::initialize_in_declarations(&mut declarations, &mut statements);
        }
        if let Some(first) = statements.first_mut().filter(|_| !declarations.is_empty()) {
            first.notes_mut().blank_before = true;
        }
        declarations.append(&mut statements);
        declarations
    }

    /// Whether the result is a local variable of the function.
    pub(in crate::lower) fn is_plain_result(&self, result: VarId) -> bool {
        !self.facts.nesting.is_in_frame(result)
            && !self.facts.is_returned_by_address(self.program[result].ty)
    }

    /// Writes the function that holds the statements of a routine that is jumped into.
    fn define_restartable(
        &mut self,
        id: RoutineId,
        restartable: &'p Restartable<'p>,
        locals: Option<Locals>,
    ) {
        self.start_function(id, locals);
        self.body.is_restartable = true;
        let [context, label] = ["context", "label"].map(|spelling| self.local_name(id, spelling));
        let mut declarations = take(&mut self.body.block);
        if !self.facts.usage.is_module_body(id) {
            let (frame, ty) = (self.local_name(id, "frame"), self.frame_type(id).pointer());
            self.push(local(&frame, ty, Some(name(&context))));
        }
        if let Some(ty) = self.display_parameter(id) {
            let up = self.local_name(id, "up");
            let kept = self.frame(id).member(&up);
            self.push(local(&up, ty, Some(kept)));
        }
        declarations.splice(..0, take(&mut self.body.block));
        self.steps(&restartable.restart);
        self.dispatch_jump(name(&label));
        self.steps(&restartable.body);
        let parameters = vec![
            declarator(&context, c::Type::VOID.pointer(), None).into(),
            declarator(&label, c::Type::INT, None).into(),
        ];
        let (name, body) = (self.routine_part(id, "body"), self.assemble(declarations));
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
        self.add_function(noted(
            function,
            c::Notes {
                leading,
                ..c::Notes::default()
            },
            Some(self.block_of(id).span),
        ));
    }

    pub(in crate::lower) fn run_restartable(&mut self) {
        let id = self.body.routine;
        let function = self.routine_part(id, "body");
        let context = if self.facts.usage.is_module_body(id) {
            null()
        } else {
            self.frame(id).address()
        };
        let arguments = [self.jump_target(id), name(&function), context];
        self.emit(call(Runtime::RunWithLabels, arguments));
    }
}

/// The declarations that stand inside a routine's function.
#[derive(Default)]
struct Locals {
    declarations: c::Block,
    aggregates: rustc_hash::FxHashSet<Name>,
}
