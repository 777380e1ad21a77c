//! What readies an activation (6.2.3.2, 6.10).

use super::Expander;
use crate::analysis::Facts;
use crate::analysis::walk::Access;
use crate::program::{Module, ModuleKind, Program, RoutineId, TypeKind, VarId};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::build::{node, number, runtime, text};
use crate::steps::{Block, Entry, Kind, PointerOp, Step, StepKind, Touch, Value};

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

impl Expander<'_, '_> {
    pub(super) fn entry(&mut self) -> Block {
        let (program, facts, id) = (self.program, self.facts, self.routine);
        let variables = facts.survey.variables_of(id).iter().copied();
        let declared = variables.map(Entry::Declare).map(StepKind::Entry);
        let mut steps = Vec::new();
        if !facts.usage.is_module_body(id) {
            let parameters = program[id].parameters.iter().copied();
            let copied = parameters.filter(|&it| facts.is_copied_on_entry(it));
            let entries = [Entry::OpenFrame]
                .into_iter()
                .chain(copied.map(Entry::CopyParameter));
            let emptied = unassigned_string_result(facts, id).map(Entry::EmptyString);
            steps.extend(entries.chain(emptied).map(StepKind::Entry));
            steps.extend(declared);
        } else if program.is_main_program(id) {
            if facts.survey.has_externals {
                steps.push(StepKind::Do(runtime(
                    Runtime::ShareStdout,
                    Touch::Library,
                    [],
                )));
            }
            steps.push(StepKind::Entry(Entry::StartProgram(
                match self.needs_turbo_runtime() {
                    true => Runtime::StartTurbo,
                    false => Runtime::Start,
                },
            )));
            steps.extend(declared);
            steps.extend(self.table_links().into_iter().map(StepKind::Do));
            if !facts.has_turbo_files() {
                let bindings = self.file_bindings(&program[program[id].module]);
                steps.extend(bindings.into_iter().map(StepKind::Do));
            }
            let starts = program
                .order
                .iter()
                .filter_map(|&it| start_routine(program, &program[it]));
            steps.extend(starts.map(Entry::StartUnit).map(StepKind::Entry));
        } else {
            steps.extend(declared);
        }
        steps.into_iter().map(Step::implied).collect()
    }

    /// Tells the runtime which table of methods each number stands for.
    fn table_links(&self) -> Vec<Value> {
        let links = &self.program.memory.table_links;
        let link = |ty| {
            let (kind, pointer) = (PointerOp::Table(ty), self.program.required.pointer);
            let table = node(Kind::Pointer(kind), [], pointer, Span::default());
            let operands = [number(*links.get(&ty)?), table];
            Some(runtime(Runtime::LinkTable, Touch::Library, operands))
        };
        self.program.type_ids().filter_map(link).collect()
    }

    /// 6.10: binds the program parameters to the command line.
    fn file_bindings(&mut self, module: &Module) -> Vec<Value> {
        let (program, facts) = (self.program, self.facts);
        let mut address =
            |id| (self.variable(id, Access::Escape, Span::default())).address(Access::Escape);
        let mut files = module.parameters.clone();
        files.retain(|&id| program.is_file_type(program[id].ty));
        let mut bindings = Vec::new();
        if !files.is_empty() {
            let mut arguments = vec![number(files.len())];
            for &id in &files {
                arguments.extend([address(id), text(&program[id].definition.name)]);
            }
            bindings.push(runtime(Runtime::BindFiles, Touch::ChangesFile, arguments));
        }
        let is_terminal = |id: &&VarId| {
            let name = &program[**id].definition.name;
            facts.rules.has_terminal_files
                && TERMINAL_NAMES
                    .iter()
                    .any(|it| it.eq_ignore_ascii_case(name))
                && facts.is_text(program[**id].ty)
                && !files.contains(id)
        };
        for &id in facts
            .survey
            .variables_of(module.body)
            .iter()
            .filter(is_terminal)
        {
            bindings.push(runtime(
                Runtime::BindTerminal,
                Touch::ChangesFile,
                [address(id)],
            ));
        }
        bindings
    }
}

/// What has to run before a module that uses this one.
fn start_routine(program: &Program, unit: &Module) -> Option<RoutineId> {
    match unit.kind {
        ModuleKind::Unit => program.has_statements(unit.body).then_some(unit.body),
        _ => program.startup_routine(unit),
    }
}

/// The place for a string result is the caller's, and may hold anything.
fn unassigned_string_result(facts: &Facts, id: RoutineId) -> Option<VarId> {
    let program = facts.usage.program;
    let result = facts.survey.twin_of(program[id].result?);
    let is_string = matches!(program.kind(program[result].ty), TypeKind::String { .. });
    let is_doubtful = facts.assignment.may_be_read_unassigned(result);
    (is_string && is_doubtful && !facts.is_copied_on_entry(result)).then_some(result)
}
