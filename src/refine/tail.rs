//! Afterwards, each assignment after which its routine does nothing more says so. One to the
//! result can then be a `return`.

use crate::analysis::Facts;
use crate::steps::{Action, Block, Kind, Routine, StepKind, Target};

pub fn mark_last_assignments(routine: &mut Routine, _: &Facts) {
    mark(&mut routine.body, false);
}

/// `is_tail` says that the routine ends after these steps.
fn mark(steps: &mut Block, mut is_tail: bool) {
    for step in steps.iter_mut().rev() {
        match &mut step.kind {
            StepKind::Do(action) => {
                if let Kind::Action(Action::Store(store)) = &mut action.kind {
                    store.is_last = is_tail && store.is_statement;
                }
            }
            // The clean-up follows every way out.
            StepKind::Guard(_) => {}
            StepKind::Loop(looping) => mark(&mut looping.body.steps, false),
            // Of these blocks at most one runs, and it ends the step.
            StepKind::Group(_)
            | StepKind::Compound(_)
            | StepKind::If { .. }
            | StepKind::Case(_)
            | StepKind::With(_) => step
                .blocks_mut()
                .into_iter()
                .for_each(|it| mark(it, is_tail)),
            _ => {}
        }
        is_tail = matches!(
            step.kind,
            StepKind::Leave(Target::Routine { is_success: true })
        );
    }
}
