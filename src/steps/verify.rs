//! What must hold of a routine's steps after each pass.

use super::{Block, LoopId, Routine, Step, StepKind, Target};
use crate::program::LabelId;

/// Says what is wrong with them, if anything is.
pub fn verify(routine: &Routine) -> Result<(), &'static str> {
    let end = routine.body.last().map(|step| &step.kind);
    if !matches!(end, Some(StepKind::Leave(Target::Routine { .. }))) {
        return Err("the body does not end by leaving the routine");
    }
    let mut verifier = Verifier::default();
    verifier.without_leaving(&routine.entry)?;
    verifier.block(&routine.body)?;
    if let Some(restartable) = &routine.restartable {
        verifier.without_leaving(&restartable.restart)?;
        verifier.block(&restartable.body)?;
    }
    verifier.labels.sort_unstable();
    let is_placed = |label| verifier.labels.binary_search(label).is_ok();
    match verifier.targets.iter().all(is_placed) {
        true => Ok(()),
        false => Err("a jump names a label that is not in the routine"),
    }
}

#[derive(Default)]
struct Verifier {
    loops: Vec<LoopId>,
    labels: Vec<LabelId>,
    targets: Vec<LabelId>,
    must_stay: bool,
}

impl Verifier {
    fn block(&mut self, steps: &Block) -> Result<(), &'static str> {
        steps.iter().try_for_each(|step| self.step(step))
    }

    fn without_leaving(&mut self, steps: &Block) -> Result<(), &'static str> {
        let outer = std::mem::replace(&mut self.must_stay, true);
        self.block(steps)?;
        self.must_stay = outer;
        Ok(())
    }

    fn step(&mut self, step: &Step) -> Result<(), &'static str> {
        match &step.kind {
            StepKind::Leave(_) if self.must_stay => return Err("an entry or a clean-up leaves"),
            StepKind::Leave(Target::Break(id) | Target::Continue(id))
                if !self.loops.contains(id) =>
            {
                return Err("a jump names a loop that does not enclose it");
            }
            StepKind::Leave(Target::Label(label)) => self.targets.push(*label),
            StepKind::Label(label) => self.labels.push(*label),
            StepKind::Loop(looping) => {
                self.loops.push(looping.id);
                self.block(&looping.body.steps)?;
                self.loops.pop();
            }
            StepKind::Guard(guard) => {
                self.block(&guard.body)?;
                self.without_leaving(&guard.cleanup)?;
            }
            _ => step
                .blocks()
                .into_iter()
                .try_for_each(|it| self.block(it))?,
        }
        Ok(())
    }
}
