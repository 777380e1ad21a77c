//! What a function does before the Pascal's own statements (6.2.3.2, 6.10).

use crate::c;
use crate::c::build::{call, declaration, declarator, int, local, name, size_of, text};
use crate::lower::Lowerer;
use crate::lower::names::Entity;
use crate::program::{
    Body, DeclarationKind, Module, ModuleKind, RoutineId, TypeKind, VarId, Variable,
};
use crate::runtime::Runtime;
use crate::steps::Entry;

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
    pub(in crate::lower) fn entry(&mut self, entry: Entry) {
        match entry {
            Entry::StartProgram => self.start_program(),
            Entry::BindFiles => self.bind_files(self.main_module()),
            Entry::StartUnits => self.start_units(),
            Entry::OpenFrame => {
                self.declare_stand_ins();
                self.open_frame();
            }
            Entry::CopyParameter(id) => self.copy_parameter(id),
            Entry::EmptyString(id) => {
                let string = self.variable(id).expr;
                self.emit(string.index(int(0)).assign(int(0)));
            }
            // Its C declaration stands where the Pascal's does.
            Entry::Declare(_) => {}
            Entry::OwnFiles(id) => {
                let place = self.variable(id);
                let arguments = [
                    self.address(place),
                    size_of(self.c_type(self.program[id].ty)),
                    text(&self.program[id].definition.name),
                ];
                self.emit(call(Runtime::OwnFiles, arguments));
            }
        }
    }

    /// The variables that stand for `Self` and for the parameters that are copied.
    fn declare_stand_ins(&mut self) {
        let (program, id) = (self.program, self.body.routine);
        if let Some(method) = self.as_method(id).filter(|method| method.slot.is_some()) {
            let (this, ty) = (
                self.name_of(Entity::Variable(method.this)),
                self.variable_type(method.this),
            );
            let object = name(&self.local_name(id, "object"));
            self.push(local(&this, ty, Some(object)));
        }
        for &copy in &program[id].parameters {
            let is_local = !self.facts.nesting.is_in_frame(copy) && self.has_storage(copy);
            if !is_local || !self.facts.is_copied_on_entry(copy) {
                continue;
            }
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
    }

    fn copy_parameter(&mut self, id: VarId) {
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
    }

    fn start_program(&mut self) {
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
    }

    fn start_units(&mut self) {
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
