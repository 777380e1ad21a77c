//! What a function does before the Pascal's own statements (6.2.3.2, 6.10).

use crate::lower::prelude::*;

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
    pub(super) fn enter_routine(&mut self) -> usize {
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
            .filter(|&&it| !self.facts.nesting.is_in_frame(it) && self.has_storage(it))
            .collect::<Vec<_>>()
        {
            let (own_name, ty) = (
                self.name_of(Entity::Variable(copy)),
                self.variable_type(copy),
            );
            self.body.aggregates.extend(
                program
                    .is_structured(program[copy].ty)
                    .then(|| own_name.clone()),
            );
            let is_static = self.is_better_static(id, program.size_of(program[copy].ty));
            let storage = if is_static {
                c::Storage::Static
            } else {
                c::Storage::Plain
            };
            self.push(c::Stmt::Declaration(declaration(
                storage,
                vec![declarator(&own_name, ty, None)],
            )));
        }
        self.open_frame();
        self.note_entry();
        let owned_copies = copies
            .into_iter()
            .filter(|&copy| self.copy_parameter(copy))
            .count();
        if let Some(result) = program[id].result.map(|it| self.twin_of(it)).filter(|&it| {
            self.facts.assignment.may_be_read_unassigned(it) && !self.is_copied_on_entry(it)
        }) && let TypeKind::String { .. } = program.kind(program[result].ty)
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
            self.emit(
                target
                    .expr
                    .clone()
                    .assign(call(Runtime::OwnCopy, arguments)),
            );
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
                && !self.has_turbo_files()
                && self.program.holds_files(*ty)
            {
                let place = self.variable(id);
                let arguments = [
                    self.address(place),
                    size_of(self.c_type(*ty)),
                    text(&definition.name),
                ];
                self.emit(call(Runtime::OwnFiles, arguments));
                owned += 1;
            }
            self.start_tracking(id);
        }
        owned
    }

    pub(super) fn enter_module(&mut self) -> usize {
        let module = &self.program[self.program[self.body.routine].module];
        if module.kind != ModuleKind::Program {
            self.note_entry();
            return self.start_variables();
        }
        if self.survey.has_externals {
            self.emit(call(Runtime::ShareStdout, []));
        }
        let arguments = self.main_parameters().map(|it| name(&it));
        self.emit(call(
            if self.needs_turbo_runtime() {
                Runtime::StartTurbo
            } else {
                Runtime::Start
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
                    if matches!(
                        self.program[id].body,
                        Body::External {
                            is_startup: true,
                            ..
                        }
                    ) =>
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
        if self.has_turbo_files() {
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
            self.emit(call(Runtime::BindFiles, arguments));
        }
        if !self.program_rules.has_terminal_files {
            return;
        }
        for &id in self.survey.variables_of(module.body) {
            let Variable { ty, definition, .. } = &program[id];
            let is_terminal = TERMINAL_NAMES
                .iter()
                .any(|it| it.eq_ignore_ascii_case(&definition.name));
            if is_terminal && self.is_text(*ty) && !files.contains(&id) {
                let file = self.variable(id).expr.address();
                self.emit(call(Runtime::BindTerminal, [file]));
            }
        }
    }
}
