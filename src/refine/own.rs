//! Afterwards, whatever an activation must release is released by a guard.

use crate::analysis::Facts;
use crate::dialect::FileModel;
use crate::program::{Program, TypeKind, VarId, VariableKind};
use crate::steps::{Entry, Routine, Step, StepKind};

pub fn own(routine: &mut Routine, facts: &Facts) {
    let program = facts.usage.program;
    let mut owned = 0;
    for step in std::mem::take(&mut routine.entry) {
        match step.kind {
            StepKind::Entry(Entry::Declare(id)) if has_files_to_close(program, id) => {
                routine
                    .entry
                    .push(Step::implied(StepKind::Entry(Entry::OwnFiles(id))));
                owned += 1;
            }
            // The size of such a copy is not known before the call, so it is on the heap.
            StepKind::Entry(Entry::CopyParameter(id)) => {
                owned += usize::from(matches!(
                    program.kind(program[id].ty),
                    TypeKind::Conformant { .. }
                ));
            }
            _ => {}
        }
        routine.entry.push(step);
    }
    // What the program itself owns ends with the process.
    if owned > 0 && !program.is_main_program(routine.id) {
        routine.guard(vec![Step::implied(StepKind::Release(owned))]);
    }
}

fn has_files_to_close(program: &Program, id: VarId) -> bool {
    program.rules.files == FileModel::Standard
        && matches!(program[id].kind, VariableKind::Declared)
        && program.holds_files(program[id].ty)
}
