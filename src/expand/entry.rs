//! What readies an activation (6.2.3.2, 6.10).

use crate::analysis::Facts;
use crate::program::{ModuleKind, RoutineId, TypeKind, VarId};
use crate::steps::{Block, Entry, Step, StepKind};

pub fn entry<'p>(facts: &Facts, id: RoutineId) -> Block<'p> {
    let program = facts.usage.program;
    let variables = facts.survey.variables_of(id).iter().copied();
    let declared = variables.map(Entry::Declare);
    let mut entries = Vec::new();
    if !facts.usage.is_module_body(id) {
        let parameters = program[id].parameters.iter().copied();
        let copied = parameters.filter(|&it| facts.is_copied_on_entry(it));
        entries.push(Entry::OpenFrame);
        entries.extend(copied.map(Entry::CopyParameter));
        entries.extend(unassigned_string_result(facts, id).map(Entry::EmptyString));
        entries.extend(declared);
    } else if program[program[id].module].kind == ModuleKind::Program {
        entries.push(Entry::StartProgram);
        entries.extend(declared);
        entries.extend([Entry::BindFiles, Entry::StartUnits]);
    } else {
        entries.extend(declared);
    }
    let steps = entries.into_iter().map(StepKind::Entry);
    steps.map(Step::implied).collect()
}

/// The place for a string result is the caller's, and may hold anything.
fn unassigned_string_result(facts: &Facts, id: RoutineId) -> Option<VarId> {
    let program = facts.usage.program;
    let result = facts.survey.twin_of(program[id].result?);
    let is_string = matches!(program.kind(program[result].ty), TypeKind::String { .. });
    let is_doubtful = facts.assignment.may_be_read_unassigned(result);
    (is_string && is_doubtful && !facts.is_copied_on_entry(result)).then_some(result)
}
