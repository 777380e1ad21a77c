//! The functions that routines and module bodies become (6.6.1, 6.6.2, 6.10).
//!
//! A routine that inner routines jump into is split: its statements move to a second function,
//! which the runtime starts again at the label. So no `setjmp` stands among its variables.

use std::mem::take;

use super::variables::Group;
use crate::lower::body::Body as Function;
use crate::lower::comments::{self, noted};
use crate::lower::prelude::*;
use crate::lower::tidy::Mentions;

/// The text files that DEC-10 programs expect to be the terminal.
const TERMINAL_NAMES: [&str; 8] = [
    "term_in",
    "termin",
    "term_out",
    "termout",
    "tty",
    "ttyin",
    "ttyout",
    "ttyoutput",
];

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
        let body = self.activation(id, locals, Self::enter_routine);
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
        self.add_function(noted(function, notes, Some(heading.to(block.span))));
    }

    pub(super) fn define_module_body(&mut self, module: &'p Module) {
        let (id, span) = (module.body, self.block_of(module.body).span);
        let mut notes = self.comments.above(span.start);
        let body = self.activation(id, Locals::default(), Self::enter_module);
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

    fn main_parameters(&mut self) -> [Name; 2] {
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

    /// The body of a routine's function. `enter` gives how many things it must release at its end.
    fn activation(
        &mut self,
        id: RoutineId,
        locals: Locals,
        enter: fn(&mut Self) -> usize,
    ) -> c::Block {
        let mut locals = Some(locals);
        let restartable = self
            .facts
            .usage
            .routine(id)
            .is_jumped_to()
            .then(|| self.define_restartable(id, locals.take()));
        self.start_function(id, locals);
        self.body.is_own_function = true;
        let mut declarations = take(&mut self.body.block);
        self.body.owned = enter(self);
        let first_declarations = self
            .body
            .block
            .iter()
            .take_while(|stmt| matches!(stmt.node, c::Stmt::Declaration(_)))
            .count();
        declarations.splice(..0, self.body.block.drain(..first_declarations));
        match restartable {
            Some(function) => self.run_with_labels(&function),
            None => self.routine_statements(),
        }
        self.final_return();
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
            declarations.push(self.result_declaration(result, &mut statements));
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
            && !self.is_returned_by_address(self.program[result].ty)
    }

    /// Declares the result, with the value of a first statement that assigns a simple one.
    fn result_declaration(&mut self, id: VarId, statements: &mut c::Block) -> Noted<c::Stmt> {
        let (result, ty) = (self.name_of(Entity::Variable(id)), self.variable_type(id));
        if let Some(Noted {
            node: c::Stmt::Expr(c::Expr::Assign(None, target, value)),
            ..
        }) = statements.first()
            && **target == name(&result)
            && !Mentions::in_expr(value).has(&result)
        {
            let node = local(&result, ty, Some((**value).clone()));
            return Noted {
                node,
                ..statements.remove(0)
            };
        }
        local(
            &result,
            ty,
            self.needs_zero(id).then(|| self.zero(self.program[id].ty)),
        )
        .into()
    }

    fn enter_routine(&mut self) -> usize {
        let (program, id) = (self.program, self.body.routine);
        if let Some(method) = self.as_method(id).filter(|method| method.slot.is_some()) {
            let (this, ty) = (
                self.name_of(Entity::Variable(method.this)),
                self.variable_type(method.this),
            );
            let object = name(&self.local_name(id, "object"));
            self.push(local(&this, ty, Some(object)));
        }
        let copies: Vec<_> = program[id]
            .parameters
            .iter()
            .copied()
            .filter(|&it| self.is_copied_on_entry(it))
            .collect();
        for &copy in copies
            .iter()
            .filter(|&&it| !self.facts.nesting.is_in_frame(it))
        {
            let (own_name, ty) = (
                self.name_of(Entity::Variable(copy)),
                self.variable_type(copy),
            );
            self.body.aggregates.extend(
                program
                    .is_sequence(program[copy].ty)
                    .then(|| own_name.clone()),
            );
            self.push(local(&own_name, ty, None));
        }
        self.open_frame();
        self.note_entry();
        let owned_copies = copies
            .into_iter()
            .filter(|&copy| self.copy_parameter(copy))
            .count();
        if let Some(result) = program[id]
            .result
            .filter(|&it| self.facts.assignment.may_be_read_unassigned(it))
            && let TypeKind::String { .. } = program.kind(program[result].ty)
        {
            let string = self.variable(result).expr;
            self.emit(string.index(int(0)).assign(int(0)));
        }
        owned_copies + self.start_variables()
    }

    /// Copies a value parameter that came by address, and gives whether the copy is on the heap.
    fn copy_parameter(&mut self, id: VarId) -> bool {
        let Variable { ty, definition, .. } = &self.program[id];
        let (target, source) = (
            self.variable(id),
            name(&self.incoming_name(self.body.routine, id)),
        );
        let is_on_heap = matches!(self.program.kind(*ty), TypeKind::Conformant { .. });
        if is_on_heap {
            let arguments = [
                source.clone(),
                self.byte_size(*ty),
                self.at_if_checked(definition.span),
            ];
            self.emit(target.expr.clone().assign(call("p2c_own_copy", arguments)));
        }
        if !is_on_heap || self.is_strict() {
            self.copy_into(target, source, false);
        }
        is_on_heap
    }

    /// Readies the variables of the current routine, and gives how many hold files to close.
    fn start_variables(&mut self) -> usize {
        let mut owned = 0;
        for &id in self.survey.variables_of(self.body.routine) {
            let Variable {
                ty,
                kind,
                definition,
            } = &self.program[id];
            if matches!(kind, VariableKind::Declared)
                && !self.is_turbo()
                && self.program.holds_files(*ty)
            {
                let place = self.variable(id);
                let arguments = [
                    self.address(place),
                    size_of(self.c_type(*ty)),
                    text(&definition.name),
                ];
                self.emit(call("p2c_own_files", arguments));
                owned += 1;
            }
            self.start_tracking(id);
        }
        owned
    }

    fn enter_module(&mut self) -> usize {
        let module = &self.program[self.program[self.body.routine].module];
        if module.kind != ModuleKind::Program {
            self.note_entry();
            return self.start_variables();
        }
        if self.survey.has_externals {
            self.emit(call("p2c_share_stdout", []));
        }
        let arguments = self.main_parameters().map(|it| name(&it));
        self.emit(call(
            if self.needs_turbo_runtime() {
                "p2c_start_turbo"
            } else {
                "p2c_start"
            },
            arguments,
        ));
        self.start_sanitizer();
        let owned = self.start_variables();
        self.bind_files(module);
        for unit in self
            .program
            .order
            .iter()
            .map(|&id| &self.program[id])
            .filter(|it| it.kind != ModuleKind::Program)
        {
            if let Some(start) = self.start_routine(unit) {
                let start = self.callable_name(start);
                self.emit(name(&start).call([]));
            }
        }
        owned
    }

    fn start_routine(&self, unit: &Module) -> Option<RoutineId> {
        if unit.kind == ModuleKind::Unit {
            return self.needs_starting(unit).then_some(unit.body);
        }
        self.block_of(unit.body)
            .declarations
            .iter()
            .find_map(|declaration| match declaration.kind {
                DeclarationKind::Routine(id) | DeclarationKind::Forward(id)
                    if &*self.program[id].definition.name == "StartUnit" =>
                {
                    Some(id)
                }
                _ => None,
            })
    }

    /// 6.10: binds the program parameters to the command line.
    fn bind_files(&mut self, module: &Module) {
        let program = self.program;
        let files: Vec<_> = module
            .parameters
            .iter()
            .copied()
            .filter(|&id| program.is_file_type(program[id].ty))
            .collect();
        if self.is_turbo() {
            return;
        }
        if !files.is_empty() {
            let pairs = files.iter().flat_map(|&id| {
                [
                    self.variable(id).expr.address(),
                    text(&program[id].definition.name),
                ]
            });
            let arguments: Vec<_> = [int(files.len() as i128)]
                .into_iter()
                .chain(pairs)
                .collect();
            self.emit(call("p2c_bind_files", arguments));
        }
        for &id in self
            .survey
            .variables_of(module.body)
            .iter()
            .filter(|_| self.survey.flushes)
        {
            let Variable { ty, definition, .. } = &program[id];
            let is_terminal = TERMINAL_NAMES
                .iter()
                .any(|it| it.eq_ignore_ascii_case(&definition.name));
            if is_terminal && self.is_text(*ty) && !files.contains(&id) {
                let file = self.variable(id).expr.address();
                self.emit(call("p2c_bind_terminal", [file]));
            }
        }
    }

    fn routine_statements(&mut self) {
        let block = self.block_of(self.body.routine);
        self.statements(&block.statements, true);
        self.keep_comments_before(block.span.end);
    }

    /// Writes the function that holds the statements of a routine that is jumped into.
    fn define_restartable(&mut self, id: RoutineId, locals: Option<Locals>) -> Name {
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
        self.dispatch_jump(name(&label));
        self.routine_statements();
        let parameters = vec![
            declarator(&context, c::Type::VOID.pointer(), None).into(),
            declarator(&label, c::Type::INT, None).into(),
        ];
        let (name, body) = (self.routine_part(id, "body"), self.assemble(declarations));
        let function = c::Function {
            storage: c::Storage::Static,
            unused: false,
            name: name.clone(),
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
        name
    }

    fn run_with_labels(&mut self, function: &Name) {
        let id = self.body.routine;
        let context = if self.facts.usage.is_module_body(id) {
            null()
        } else {
            self.frame(id).address()
        };
        let arguments = [self.jump_target(id), name(function), context];
        self.emit(call("p2c_run_with_labels", arguments));
    }
}

/// The declarations that stand inside a routine's function.
#[derive(Default)]
struct Locals {
    declarations: c::Block,
    aggregates: rustc_hash::FxHashSet<Name>,
}
