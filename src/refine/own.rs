//! Afterwards, each value that needs a copy has one, each copy says whether it may overlap, and
//! whatever must be released is: by a guard of the activation, or after the call that needed it.

use crate::analysis::walk::Access;
use crate::analysis::{Effects, Facts};
use crate::dialect::FileModel;
use crate::program::{Program, TypeKind, VarId, VariableKind};
use crate::runtime::Runtime;
use crate::steps::build::{number, runtime};
use crate::steps::{Action, Entry, Kind, Routine, Step, StepKind, Touch, Value};

pub fn own(routine: &mut Routine, facts: &Facts) {
    routine.each_step_mut(|step| step.each_value_mut(|value| own_operands(value, facts)));
    own_variables(routine, facts);
}

fn own_operands(value: &mut Value, facts: &Facts) {
    for operand in &mut value.operands {
        own_operands(operand, facts);
    }
    match (&mut value.kind, &mut value.operands[..]) {
        (Kind::Call(call), arguments) => {
            let mut heap_copies = 0;
            for argument in arguments {
                heap_copies += usize::from(copy_argument(argument, &call.effects, facts));
            }
            if heap_copies > 0 {
                let release = runtime(Runtime::Release, Touch::Nothing, [number(heap_copies)]);
                value.finish_with(vec![release]);
            }
        }
        (Kind::Action(Action::Store(store)), [target, source]) => {
            store.may_overlap = source
                .loaded()
                .is_some_and(|it| may_overlap(target, it, facts));
        }
        (Kind::Action(Action::Pack { may_overlap: it }), [source, target]) => {
            *it = may_overlap(target, source, facts);
        }
        _ => {}
    }
}

/// 6.6.3.2: a value that travels by address must not change during the call, and C must be able to
/// take its address. Gives whether the copy is on the heap, for want of a size known beforehand.
fn copy_argument(argument: &mut Value, call: &Effects, facts: &Facts) -> bool {
    let program = facts.usage.program;
    let (Kind::Reference(reference), [value]) = (&argument.kind, &mut argument.operands[..]) else {
        return false;
    };
    if let Some(variable) = value.loaded()
        && (reference.must_stay && call.disturbs(&variable.using(facts, Access::Read))
            || variable.is_misaligned(program))
    {
        value.wrap(Kind::Keep);
    }
    let is_on_heap = matches!(value.kind, Kind::Keep) && program.is_conformant(value.ty);
    if is_on_heap {
        value.kind = Kind::HeapCopy;
    }
    is_on_heap
}

fn may_overlap(target: &Value, source: &Value, facts: &Facts) -> bool {
    target.site.is_overlaid
        && source.site.is_overlaid
        && (target.using(facts, Access::Write)).disturbs(&source.using(facts, Access::Read))
}

fn own_variables(routine: &mut Routine, facts: &Facts) {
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
