//! What must hold of a routine's steps after each pass.

use rustc_hash::FxHashSet;

use super::{Action, BindId, Block, Kind, LoopId, Place, Routine, Step, StepKind, Target, Value};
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
    bindings: FxHashSet<BindId>,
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

    fn value(&mut self, value: &Value) -> Result<(), &'static str> {
        if let Kind::Action(Action::Update(id, _)) = value.kind {
            self.bindings.insert(id);
        }
        value.operands.iter().try_for_each(|it| self.value(it))?;
        match &value.kind {
            Kind::Bind(binding) if !self.bindings.insert(binding.id) => {
                Err("a name is bound twice")
            }
            Kind::Bound(id) | Kind::Place(Place::Bound(id)) if !self.bindings.contains(id) => {
                Err("a name is used before it is bound")
            }
            Kind::Load
            | Kind::Peek
            | Kind::Watch(_)
            | Kind::Address(_)
            | Kind::Place(Place::Element { .. } | Place::Field(_) | Place::Pinned)
            | Kind::Action(Action::Store(_) | Action::Update(..) | Action::Append)
                if !value.first().is_place() =>
            {
                Err("a value stands where a place must")
            }
            Kind::Keep | Kind::Check(_) | Kind::Convert if value.first().is_place() => {
                Err("a place stands where a value must")
            }
            _ => Ok(()),
        }
    }

    fn step(&mut self, step: &Step) -> Result<(), &'static str> {
        let mut verdict = Ok(());
        step.each_value(|value| verdict = verdict.and_then(|()| self.value(value)));
        verdict?;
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
